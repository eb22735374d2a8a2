import type { Size } from '../tui/terminal.js';
import { hasGivenHeart } from '../workflow/select.js';
import { panelOf, panelRows } from './dialogs/panel.js';
import type { Scene } from './model.js';

export const SMALLEST: Size = { width: 60, height: 20 };

/** From this width the controls and the output stand side by side. */
const TWO_PANES_FROM = 120;
export const FORM_WIDTH = 35;
const WIDEST_PANEL = 56;
/** The least width in which the heart is worth drawing. */
export const PREVIEW_WIDTH = 40;
/** The heart needs this many rows more than the summary needs any. */
const HEART_ROWS = 20;
const SUMMARY_ROWS = 8;

export interface Layout {
  readonly wide: boolean;
  /** Between the header and the status line. */
  readonly body: Size;
  /** Under the output's title. */
  readonly output: Size;
  /** Rows of the output that go to the summary under the heart. */
  readonly summaryRows: number;
  /** A question that stands beside the output, or under it. */
  readonly panel?: Size & { readonly under: boolean };
}

export const isWide = ({ width }: Size): boolean => width >= TWO_PANES_FROM;

/** The layout with no panel. */
export function plainLayout(size: Size): Layout {
  const wide = isWide(size);
  const body = { width: size.width, height: size.height - 3 };
  const output = { width: wide ? body.width - FORM_WIDTH - 2 : body.width, height: body.height - 1 };
  return { wide, body, output, summaryRows: output.height >= HEART_ROWS + SUMMARY_ROWS ? SUMMARY_ROWS : 0 };
}

export function layoutOf({ size, model, state }: Scene): Layout {
  const plain = plainLayout(size);
  const { wide, body, output } = plain;
  const dialog = panelOf(model);
  // The form is that of the steady runs, so at the bedside a plot has the whole width.
  if (state.bedside) return { ...plain, wide: false, output: { ...output, width: body.width } };
  if (!dialog) return plain;
  // The heart is tall, and tables and plots are wide.
  if (wide || (state.view.kind === 'heart' && body.width > FORM_WIDTH + PREVIEW_WIDTH + 1)) {
    const width = Math.min(WIDEST_PANEL, Math.max(FORM_WIDTH, Math.floor(body.width / 3)));
    return {
      ...plain,
      output: { ...output, width: body.width - width - 2 },
      // A mystery's heart, or a catheter sheet's, has no summary.
      summaryRows: hasGivenHeart(state) ? 0 : plain.summaryRows,
      panel: { width, height: body.height, under: false },
    };
  }
  const height = Math.min(panelRows(dialog, body.width), Math.floor(body.height / 2));
  return {
    ...plain,
    output: { ...output, height: output.height - height },
    summaryRows: 0,
    panel: { width: body.width, height, under: true },
  };
}
