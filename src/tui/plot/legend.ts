// The legend, which also holds the cursor's reading of each series.
import { FLAGS } from '../../vocabulary/run.js';
import { oneLine } from '../../base/text.js';
import type { Chart } from '../../figures/chart.js';
import { valueText } from '../../figures/plots/axes.js';
import { padStart, shortenedRun, widthOf } from '../fit.js';
import type { Grid } from '../grid.js';
import type { Theme } from '../theme.js';
import type { Box, Size } from './box.js';
import { lineSample, seriesNumber, seriesStyle } from './looks.js';
import type { Piece } from './looks.js';
import { piecesWidth, writePieces } from './text.js';
import { visibleSpans, WHOLE_WINDOW } from './window.js';

export interface LegendPlan {
  /** What it takes from the plot. */
  readonly rowsBelow: number;
  readonly columnsBeside: number;
  readonly box: Box;
  readonly entryWidth: number;
  readonly numberWidth: number;
  readonly readingWidth: number;
  /** How many entries stand side by side. */
  readonly across: number;
  /** Fewer than the series when they do not all fit; the cursor then turns the pages. */
  readonly perPage: number;
}

const GAP = 3;
const SHORTEST_NAME = 10;
const LONGEST_NAME = 44;
const BESIDE_FROM_WIDTH = 100;

/** A sweep's one curve needs no name: the row holds the cursor's reading instead. */
export function isLoneCurve({ kind, series }: Chart): boolean {
  return kind === 'curve' && series.length === 1 && !series[0].flag;
}

function readingWidthOf(chart: Chart): number {
  const spans = visibleSpans(chart, WHOLE_WINDOW);
  const widest = (side: 'x' | 'y'): number =>
    Math.max(
      chart[side].decimals === undefined ? 6 : 0,
      ...spans[side].map((end) => valueText(end, chart[side]).length),
    );
  return 2 + widest('y') + (chart.kind === 'loop' ? widest('x') + 2 : 0);
}

export function planLegend(chart: Chart, { width, height }: Size, withCursor: boolean): LegendPlan {
  const count = isLoneCurve(chart) ? 0 : chart.series.length;
  const numberWidth = String(Math.max(1, ...chart.series.map((_, line) => seriesNumber(chart, line)))).length;
  const readingWidth = withCursor ? readingWidthOf(chart) : 0;
  const fixed = 4 + numberWidth + readingWidth + GAP;
  const names = chart.series.map(
    ({ name, flag, part }) =>
      widthOf(oneLine(name)) + (part ? part.spoken.length + 2 : 0) + (flag ? FLAGS[flag].length + 3 : 0),
  );
  const natural = Math.min(width + GAP, fixed + Math.min(LONGEST_NAME, Math.max(0, ...names)));
  const noteRows =
    (chart.absent?.length ? 1 : 0) + (chart.key ? 1 : 0) + (isLoneCurve(chart) && withCursor ? 1 : 0);
  const mostRows = Math.max(2, Math.floor(height / 5));
  const shared = { numberWidth, readingWidth };

  const acrossAt = (entryWidth: number): number => Math.max(1, Math.floor((width + GAP) / entryWidth));
  if (width >= BESIDE_FROM_WIDTH && Math.ceil(count / acrossAt(natural)) > 3) {
    const entryWidth = Math.min(natural, Math.floor(0.42 * width));
    const rows = height - 1 - noteRows;
    const box = { left: width - entryWidth + GAP, top: 1, width: entryWidth - GAP, height: rows };
    const perPage = count <= rows ? count : Math.max(1, rows - 1);
    return { ...shared, rowsBelow: noteRows, columnsBeside: entryWidth, box, entryWidth, across: 1, perPage };
  }
  const most = acrossAt(Math.min(natural, fixed + SHORTEST_NAME));
  const across = Math.max(acrossAt(natural), Math.min(most, Math.ceil(count / mostRows)));
  const rows = Math.min(mostRows, Math.ceil(count / across));
  return {
    ...shared,
    rowsBelow: rows + noteRows,
    columnsBeside: 0,
    box: { left: 0, top: height - rows - noteRows, width, height: rows },
    entryWidth: Math.min(natural, Math.floor((width + GAP) / across)),
    across,
    perPage: count <= rows * across ? count : rows * across - 1,
  };
}

/** A name gives way before its flag does, and the flag shrinks to "!" at the last. */
function namePieces(chart: Chart, line: number, room: number, selected: boolean): Piece[] {
  const { flag, dashed, part } = chart.series[line];
  const name = oneLine(chart.series[line].name);
  const full = flag ? ` (${FLAGS[flag]})` : '';
  const warning = flag && room - full.length < Math.min(widthOf(name), 8) ? ' !' : full;
  const which = part
    ? `, ${room - warning.length - part.spoken.length - 2 >= Math.min(widthOf(name), 10) ? part.spoken : part.label}`
    : '';
  return [
    [
      shortenedRun(name, dashed && !part, room - warning.length - which.length) + which,
      { bold: selected, underline: selected },
    ],
    [warning, { color: 'danger', bold: true }],
  ];
}

export interface Reading {
  /** The series that the cursor is on. */
  readonly line: number;
  textOf(line: number): string;
}

export function drawLegend(
  grid: Grid,
  chart: Chart,
  plan: LegendPlan,
  theme: Theme,
  reading?: Reading,
): void {
  const { box, entryWidth, numberWidth, readingWidth, across, perPage } = plan;
  const place = (slot: number): [number, number] => [
    box.left + (slot % across) * entryWidth,
    box.top + Math.floor(slot / across),
  ];
  const first = perPage > 0 ? Math.floor((reading?.line ?? 0) / perPage) * perPage : 0;
  const shown = Math.min(perPage, chart.series.length - first);
  for (let slot = 0; slot < shown; slot++) {
    const line = first + slot;
    const [x, y] = place(slot);
    const style = seriesStyle(chart, line);
    const selected = line === reading?.line && chart.series.length > 1;
    const room = entryWidth - GAP - readingWidth;
    const pieces: Piece[] = [
      [padStart(String(seriesNumber(chart, line)), numberWidth), { ...style, bold: true, inverse: selected }],
      [` ${lineSample(chart.series[line].dashed, theme)} `, style],
      ...namePieces(chart, line, room - numberWidth - 4, selected),
    ];
    writePieces(grid, x, y, pieces, room);
    // Side by side, a reading keeps close to its own name, so that it is not taken for the next one's.
    const end = across > 1 ? Math.min(room, piecesWidth(pieces)) : room;
    if (reading) grid.write(x + end, y, padStart(reading.textOf(line), readingWidth));
  }
  if (perPage > 0 && perPage < chart.series.length) {
    const hidden = chart.series.filter((_, line) => line < first || line >= first + shown);
    const flagged = hidden.filter(({ flag }) => flag).length;
    const pieces: Piece[] = [
      [`+${hidden.length} more`, { color: 'muted' }],
      [flagged > 0 ? ` (${flagged} !)` : '', { color: 'danger' }],
      [reading ? ' ↑↓' : '', { color: 'muted' }],
    ];
    writePieces(grid, ...place(perPage), pieces, entryWidth - GAP);
  }
  if (chart.key) {
    const text = chart.key.find((each) => widthOf(each) <= grid.width) ?? chart.key[chart.key.length - 1];
    writePieces(grid, 0, grid.height - (chart.absent?.length ? 2 : 1), [[text]], grid.width);
  }
  if (chart.absent?.length) {
    const many = chart.absent.length > 2 ? ` ${chart.absent.length} runs:` : '';
    const text = `No such trace in${many} ${chart.absent.map(oneLine).join(', ')}`;
    writePieces(grid, 0, grid.height - 1, [[text, { color: 'muted' }]], grid.width);
  }
}
