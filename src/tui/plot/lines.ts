// The series of a chart, each with its number along it.
import type { Chart, Series } from '../../figures/chart.js';
import type { Grid, Style } from '../grid.js';
import type { Theme } from '../theme.js';
import type { Pane } from './frame.js';
import { seriesNumber, seriesStyle } from './looks.js';
import { brailleStroke, joinedStroke, overlay, slopeStroke } from './strokes.js';
import type { Stroke } from './strokes.js';

/** A joined line is bolder than braille, but it has one level to the cell, so a wave needs this much room. */
const JOINED_FROM = { columnsPerBeat: 15, rows: 22 };
/** With more series than this, the colours run out and lines smother each other, so one stands in front. */
const MOST_IN_COLOUR = 6;
const DEEP_IN_CROWD = 8;

/** Loops nest, where traces cross, so the dashed loops of a Compare Case can use the colours again. */
function isCrowded({ kind, series }: Chart): boolean {
  const dashed = kind === 'loop' || kind === 'guyton' ? series.filter((each) => each.dashed).length : 0;
  return Math.max(dashed, series.length - dashed) > MOST_IN_COLOUR;
}

/** The series that is drawn over the others: in a crowd, the one that the cursor is on. */
export function frontOf(chart: Chart, cursorLine: number): number {
  return isCrowded(chart) ? cursorLine : 0;
}

/** asciichart joins up an undashed trace in ASCII, in front of a crowd, or alone with room to spare. */
function strokeOf(chart: Chart, line: number, frame: Pane, theme: Theme, isBehind: boolean): Stroke {
  const { x, y, dashed, rhythm } = chart.series[line];
  const path = { columns: Array.from(x, frame.column), rows: Array.from(y, frame.row) };
  const columnsPerBeat = (path.columns[x.length - 1] - path.columns[0]) / (rhythm?.beats ?? 1);
  const isRoomy = columnsPerBeat >= JOINED_FROM.columnsPerBeat && frame.area.height >= JOINED_FROM.rows;
  const suitsJoining = theme.ascii || isCrowded(chart) || (isRoomy && chart.series.length === 1);
  if (chart.kind === 'trace' && !dashed && !isBehind && suitsJoining)
    return joinedStroke(path, frame.area, theme.ascii);
  const pen = isBehind ? 'faint' : dashed ? 'dashed' : 'solid';
  return (theme.ascii ? slopeStroke : brailleStroke)(path, frame.area, pen);
}

/** The last faint stroke of each series, since bringing another line to the front leaves it as it was. */
const faintStrokes = new WeakMap<Series, { key: string; stroke: Stroke }>();

function faintStrokeOf(chart: Chart, line: number, frame: Pane, theme: Theme): Stroke {
  const { area, column, row } = frame;
  const key = [area.width, area.height, column(0), column(1), row(0), row(1), theme.ascii].join();
  const known = faintStrokes.get(chart.series[line]);
  if (known?.key === key) return known.stroke;
  const stroke = strokeOf(chart, line, frame, theme, true);
  faintStrokes.set(chart.series[line], { key, stroke });
  return stroke;
}

/** Puts each series' number on its line, spread along it, where other lines are farthest away. */
function drawNumbers(
  grid: Grid,
  chart: Chart,
  { area }: Pane,
  strokes: readonly Stroke[],
  front: number,
): void {
  const crowd = new Uint16Array(area.width * area.height);
  for (const stroke of strokes) for (const cell of stroke.keys()) crowd[cell]++;
  const taken = new Set<number>();
  const around = [-area.width, -2, -1, 1, 2, area.width];
  for (const line of [front, ...[...strokes.keys()].filter((each) => each !== front)]) {
    const stroke = strokes[line];
    const text = String(seriesNumber(chart, line));
    const others = (cell: number): number => (crowd[cell] ?? 0) - (stroke.has(cell) ? 1 : 0);
    const cells = [...stroke.keys()];
    if (chart.kind !== 'loop') cells.sort((a, b) => (a % area.width) - (b % area.width));
    const isBehind = isCrowded(chart) && line !== front;
    const count = isBehind ? 1 : Math.max(3, Math.round(area.width / 28));
    for (let part = 0; part < count; part++) {
      const stretch = cells.slice((part * cells.length) / count, ((part + 1) * cells.length) / count);
      const home = ((line + 1) / (strokes.length + 1)) * stretch.length;
      const cost = (cell: number, at: number): number =>
        4 * others(cell) +
        around.reduce((sum, by) => sum + others(cell + by), 0) +
        Math.abs(at - home) / stretch.length;
      const isFree = (cell: number): boolean =>
        (cell % area.width) + text.length <= area.width &&
        Array.from({ length: text.length + 2 }, (_, at) => cell + at - 1).every((each) => !taken.has(each));
      const best = stretch
        .map((cell, at) => ({ cell, cost: cost(cell, at) }))
        .sort((a, b) => a.cost - b.cost)
        .find(({ cell }) => isFree(cell));
      // Deep in a crowd, a number would belong to any line or none.
      if (!best || (isBehind && best.cost > DEEP_IN_CROWD)) continue;
      for (let at = 0; at < text.length; at++) taken.add(best.cell + at);
      const [x, y] = [area.left + (best.cell % area.width), area.top + Math.floor(best.cell / area.width)];
      grid.write(x, y, text, { ...seriesStyle(chart, line), bold: true });
    }
  }
}

export function drawLines(grid: Grid, chart: Chart, frame: Pane, theme: Theme, front: number): void {
  const { area } = frame;
  const isBehind = (line: number): boolean => isCrowded(chart) && line !== front;
  const strokes = chart.series.map((_, line) =>
    isBehind(line) ? faintStrokeOf(chart, line, frame, theme) : strokeOf(chart, line, frame, theme, false),
  );
  if (strokes.length === 0) return;
  for (const line of [...[...strokes.keys()].filter((each) => each !== front).reverse(), front]) {
    const standsOut = isCrowded(chart) && line === front;
    const style: Style = isBehind(line)
      ? { color: 'muted' }
      : { ...seriesStyle(chart, line), bold: standsOut };
    for (const [cell, char] of strokes[line]) {
      const [x, y] = [area.left + (cell % area.width), area.top + Math.floor(cell / area.width)];
      const under = isCrowded(chart) ? '' : (grid.rows[y]?.[x]?.char ?? '');
      grid.set(x, y, overlay(under, char), style);
    }
  }
  if (strokes.length > 1) drawNumbers(grid, chart, frame, strokes, front);
}
