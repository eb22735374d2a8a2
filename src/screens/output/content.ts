// What the output pane holds, laid out for its size. Drawing and key handling both start from this.
import type { Chart, HeatMap } from '../../figures/chart.js';
import type { Sheet } from '../../figures/sheet.js';
import { heartViewOf, plotOf, runOnHeart, shownSheet, tablesOf } from '../../workflow/shown.js';
import type { Table } from '../../figures/table.js';
import { drawHeart } from '../../tui/heart/draw.js';
import { paragraph, WARNING } from '../../tui/spans.js';
import type { Line } from '../../tui/spans.js';
import { tableLayout } from '../../tui/table-lines.js';
import type { Scroll, TableLayout, TableOptions } from '../../tui/table-lines.js';
import type { Size } from '../../tui/terminal.js';
import { layoutOf } from '../layout.js';
import { hasOutputFocus } from '../model.js';
import type { Scene } from '../model.js';
import { summaryText } from './summary.js';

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

function tableContent(table: Table, scene: Scene, text?: TableOptions): Content {
  const { state, model } = scene;
  const { output, panel } = layoutOf(scene);
  const { width, height } = output;
  const selected = table.columns.findIndex(
    ({ name }) => name === state.selected || name === `${state.selected} change`,
  );
  // The summary of a comparison starts with the two baselines.
  const reveal = state.view.kind === 'summary' && state.compare ? 0 : selected;
  const laidOut = (scroll: Scroll): TableLayout =>
    tableLayout(table, scroll, width, height, { reveal, marked: model.marked, ...text });
  const layout = laidOut(model.scroll);
  // An explanation under the table must not cover the row that it explains.
  const line = panel?.under && !model.looking ? layout.lineOf.get(model.marked ?? '') : undefined;
  const covered = line !== undefined && line >= layout.top + layout.page;
  return {
    kind: 'table',
    table,
    layout: covered ? laidOut({ ...model.scroll, row: line - layout.page + 1 }) : layout,
  };
}

type Page = 'plot' | 'findings' | Table;

/** The tables that follow a sheet's findings on their page: those that show whole there. */
function inlineTables({ plot, tables }: Sheet, { width, height }: Size): Table[] {
  const fits = (table: Table): boolean =>
    table.rows.length <= height && tableLayout(table, { row: 0, column: 0 }, width - 1, 0).position === '';
  return plot ? [] : tables.filter(fits);
}

/** A sheet's plot, its findings, and each of its tables. No page repeats another. */
function pagesOf(sheet: Sheet, size: Size): Page[] {
  const told = findingLines(sheet, size.width - 1).length;
  const inline = inlineTables(sheet, size);
  const hasText = sheet.plot ? told > textRoom(size) : told + inline.length > 0 || sheet.tables.length === 0;
  return [
    ...(sheet.plot ? (['plot'] as const) : []),
    ...(hasText ? (['findings'] as const) : []),
    ...sheet.tables.filter((table) => !inline.includes(table)),
  ];
}

/** The rows of findings that can stand above a plot. */
function textRoom({ height }: Size): number {
  return Math.max(2, height - LEAST_PLOT_ROWS);
}

export function pageCount(scene: Scene): number {
  const sheet = shownSheet(scene.state);
  return sheet && !sheet.tableFirst ? pagesOf(sheet, layoutOf(scene).output).length : 1;
}

function sheetContent(sheet: Sheet, scene: Scene): Content {
  const { output } = layoutOf(scene);
  const { width, height } = output;
  if (sheet.tableFirst)
    return tableContent(sheet.tables[0], scene, { below: [[], ...findingLines(sheet, width - 1)] });
  const pages = pagesOf(sheet, output);
  const page = pages[scene.model.page % pages.length];
  if (typeof page === 'object') return tableContent(page, scene);
  const lines = findingLines(sheet, width - 1);
  if (sheet.plot && page === 'plot') {
    const room = textRoom(output);
    const above: Line[] =
      lines.length <= room ? lines : [...lines.slice(0, room - 1), [['… Space shows the rest.', WARNING]]];
    return { kind: 'plot', plot: sheet.plot, above, size: { width, height: height - above.length } };
  }
  const tableLines = inlineTables(sheet, output).flatMap((table): Line[] => [
    [],
    [[table.title, { bold: true }]],
    ...tableLayout(table, { row: 0, column: 0 }, width - 1, Infinity).lines,
  ]);
  return { kind: 'page', title: sheet.title, lines: [...lines, ...tableLines] };
}

export function contentOf(scene: Scene): Content {
  const { state } = scene;
  const { view } = state;
  if (view.kind === 'sheet') return sheetContent(view.sheet, scene);
  // Until there are results for what the form describes, the heart is all there is to show.
  if (view.kind === 'heart' || !runOnHeart(state)) return { kind: 'heart' };
  const { output } = layoutOf(scene);
  const sheet = shownSheet(state);
  if (sheet) return sheetContent(sheet, scene);
  if (view.kind === 'summary')
    return tableContent(tablesOf(state)[0], scene, summaryText(state, output.width - 1));
  const plot = plotOf(state);
  return plot ? { kind: 'plot', plot, above: [], size: output } : tableContent(tablesOf(state)[0], scene);
}

/** The heart as the output pane draws it. */
export function paneHeart(scene: Scene): ReturnType<typeof drawHeart> & { focus?: string } {
  const { state, model, theme } = scene;
  const { output, summaryRows } = layoutOf(scene);
  const view = heartViewOf(state);
  const options = { width: output.width, height: output.height - summaryRows, theme };
  if (state.view.kind === 'heart' && state.view.given)
    return drawHeart(view, { ...options, focus: state.view.given.focus });
  if (!hasOutputFocus(model) || !runOnHeart(state)) return drawHeart(view, options);
  const wanted = model.label ?? 'aorta';
  const drawn = drawHeart(view, { ...options, focus: wanted });
  if (drawn.labels.some(({ id }) => id === wanted)) return { ...drawn, focus: wanted };
  const focus = drawn.labels.at(0)?.id;
  return { ...drawHeart(view, { ...options, focus }), focus };
}
