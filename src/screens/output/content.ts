// What the output pane holds, laid out for its size. Drawing and key handling both start from this.
import type { Chart, HeatMap } from '../../figures/chart.js';
import type { Sheet } from '../../figures/sheet.js';
import { heartViewOf, plotOf, runOnHeart, sheetOf, tablesOf } from '../../figures/shown.js';
import type { Table } from '../../figures/table.js';
import { drawHeart } from '../../tui/heart/draw.js';
import { paragraph, WARNING } from '../../tui/spans.js';
import type { Line } from '../../tui/spans.js';
import { tableLayout } from '../../tui/table-lines.js';
import type { TableLayout } from '../../tui/table-lines.js';
import type { Size } from '../../tui/terminal.js';
import { layoutOf } from '../layout.js';
import type { Scene } from '../model.js';
import { summaryPage } from './summary.js';

export type Content =
  | { readonly kind: 'heart' }
  | { readonly kind: 'table'; readonly table: Table; readonly layout: TableLayout }
  | { readonly kind: 'page'; readonly title: string; readonly lines: readonly Line[] }
  | {
      readonly kind: 'plot';
      readonly plot: Chart | HeatMap;
      readonly above: readonly Line[];
      readonly size: Size;
    };

/** A plot smaller than this says less than the text above it. */
const LEAST_PLOT_ROWS = 13;

function findingLines({ findings, warnings, plot }: Sheet, width: number): Line[] {
  return [
    ...findings.flatMap((text) => paragraph(text, width, undefined, plot ? '' : '- ')),
    ...warnings.flatMap((text) => paragraph(text, width, WARNING, '! ')),
  ];
}

function tableContent(table: Table, { state, model, size }: Scene): Content {
  const { width, height } = layoutOf(size).output;
  const selected = table.columns.findIndex(
    ({ name }) => name === state.selected || name === `${state.selected} change`,
  );
  return { kind: 'table', table, layout: tableLayout(table, model.scroll, width, height, selected) };
}

/** A study's pages: its plot if it has one, its findings, and each of its tables. */
export function pageCount({ state }: Scene): number {
  if (state.view.kind !== 'study' || !state.study) return 1;
  const { plot, tables } = sheetOf(state.study);
  return (plot ? 2 : 1) + tables.length;
}

function studyContent(sheet: Sheet, scene: Scene): Content {
  const { width, height } = layoutOf(scene.size).output;
  const page = scene.model.page - (sheet.plot ? 1 : 0);
  const lines = findingLines(sheet, width - 1);
  if (sheet.plot && page < 0) {
    const room = Math.max(2, height - LEAST_PLOT_ROWS);
    const above: Line[] =
      lines.length <= room ? lines : [...lines.slice(0, room - 1), [['… Space shows the rest.', WARNING]]];
    return { kind: 'plot', plot: sheet.plot, above, size: { width, height: height - above.length } };
  }
  if (page > 0) return tableContent(sheet.tables[page - 1], scene);
  const tables = sheet.tables.filter(({ rows }) => rows.length <= height && !sheet.plot);
  const tableLines = tables.flatMap((table): Line[] => [
    [],
    [[table.title, { bold: true }]],
    ...tableLayout(table, { row: 0, column: 0 }, width - 1, Infinity).lines,
  ]);
  return { kind: 'page', title: sheet.title, lines: [...lines, ...tableLines] };
}

export function contentOf(scene: Scene): Content {
  const { state, size } = scene;
  const { view, study } = state;
  // Until there are results for what the form describes, the heart is all there is to show.
  if (view.kind === 'heart' || !runOnHeart(state)) return { kind: 'heart' };
  const { output } = layoutOf(size);
  if (view.kind === 'study' && study) return studyContent(sheetOf(study), scene);
  if (view.kind === 'summary')
    return { kind: 'page', title: 'Summary', lines: summaryPage(state, output.width - 1) };
  const plot = plotOf(state);
  return plot ? { kind: 'plot', plot, above: [], size: output } : tableContent(tablesOf(state)[0], scene);
}

/** The heart as the output pane draws it. */
export function paneHeart({
  state,
  model,
  size,
  theme,
}: Scene): ReturnType<typeof drawHeart> & { focus?: string } {
  const { output, summaryRows } = layoutOf(size);
  const view = heartViewOf(state);
  const options = { width: output.width, height: output.height - summaryRows, theme };
  if (model.pane !== 'output' || !view.results) return drawHeart(view, options);
  const wanted = model.label ?? 'aorta';
  const drawn = drawHeart(view, { ...options, focus: wanted });
  if (drawn.labels.some(({ id }) => id === wanted)) return { ...drawn, focus: wanted };
  const focus = drawn.labels.at(0)?.id;
  return { ...drawHeart(view, { ...options, focus }), focus };
}
