import type { Size } from '../tui/terminal.js';

export const SMALLEST: Size = { width: 60, height: 20 };

/** From this width the controls and the output stand side by side. */
const TWO_PANES_FROM = 120;
export const FORM_WIDTH = 35;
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
}

export function layoutOf({ width, height }: Size): Layout {
  const wide = width >= TWO_PANES_FROM;
  const body = { width, height: height - 3 };
  const output = { width: wide ? width - FORM_WIDTH - 2 : width, height: body.height - 1 };
  return { wide, body, output, summaryRows: output.height >= HEART_ROWS + SUMMARY_ROWS ? SUMMARY_ROWS : 0 };
}
