// Where the user is looking in a plot. A view holds shares, not values, so it outlives a change of data or size.
import type { Chart, Plot } from '../../figures/chart.js';
import { nearestIndex } from '../../figures/plots/axes.js';
import { frameOf } from './frame.js';
import type { Size } from './box.js';
import { lineCount, lineLength, magnification, sharesAt, WHOLE_WINDOW } from './window.js';
import { clamp } from '../../base/maths.js';
import type { Cursor, Shares, Window } from './window.js';

export interface PlotView extends Window {
  /** Which series or heat-map row, and how far along it, from 0 to 1. Left out until the user moves it. */
  readonly cursor?: { readonly line: number; readonly along: number };
}

export const WHOLE_PLOT: PlotView = WHOLE_WINDOW;

export type PlotMove =
  | 'left'
  | 'right'
  | 'up'
  | 'down'
  | 'panLeft'
  | 'panRight'
  | 'panUp'
  | 'panDown'
  | 'zoomIn'
  | 'zoomOut'
  | 'reset';

const MOST_ZOOM = 6;
/** The share of the window that one pan moves. */
const PAN = 0.25;

/** A sweep's cursor starts at the baseline, or else at the highest point. */
function startingCursor(plot: Plot): Cursor {
  const mark = ['baseline', 'operating', 'highest']
    .flatMap((kind) => plot.marks.filter((each) => each.kind === kind))
    .at(0);
  if (!mark) return { line: 0, index: 0 };
  return plot.kind === 'heat'
    ? { line: nearestIndex(plot.ys, mark.y), index: nearestIndex(plot.xs, mark.x) }
    : { line: 0, index: nearestIndex(plot.series[0].x, mark.x) };
}

/** The point under the cursor; undefined if the plot has none. */
export function cursorOf(plot: Plot, { cursor }: PlotView): Cursor | undefined {
  if (lineCount(plot) === 0) return undefined;
  const line = Math.min(cursor?.line ?? 0, lineCount(plot) - 1);
  const last = lineLength(plot, line) - 1;
  if (last < 0) return undefined;
  return cursor ? { line, index: Math.round(cursor.along * last) } : startingCursor(plot);
}

/** The data under the cursor; for a heat map, the two swept values. In a curve's gap, y is NaN. */
export function cursorPoint(plot: Plot, view: PlotView): { x: number; y: number } | undefined {
  const cursor = cursorOf(plot, view);
  if (!cursor) return undefined;
  const { line, index } = cursor;
  return plot.kind === 'heat'
    ? { x: plot.xs[index], y: plot.ys[line] }
    : { x: plot.series[line].x[index], y: plot.series[line].y[index] };
}

function withCursor(plot: Plot, view: PlotView, { line, index }: Cursor): PlotView {
  return { ...view, cursor: { line, along: index / Math.max(1, lineLength(plot, line) - 1) } };
}

/** The centre nearest to `wanted` that keeps the window within the data. */
function within(plot: Plot, zoom: number, wanted: Shares): Shares {
  const { x, y } = magnification(plot, zoom);
  return { x: clamp(wanted.x, 0.5 / x, 1 - 0.5 / x), y: clamp(wanted.y, 0.5 / y, 1 - 0.5 / y) };
}

/** How far outside the window a point lies on one side, in windows; 0 if inside or in a gap. */
function outside(plot: Plot, view: PlotView, point: Shares, side: 'x' | 'y'): number {
  const distance = Math.abs(point[side] - view.centre[side]) * magnification(plot, view.zoom)[side] - 0.5;
  return distance > 1e-9 ? distance : 0;
}

/** The window jumps to centre on a cursor that has left it, so that most steps redraw only the cursor. */
function follow(plot: Plot, view: PlotView, cursor: Cursor): PlotView {
  const point = sharesAt(plot, cursor);
  const onCursor = within(plot, view.zoom, point);
  const pick = (side: 'x' | 'y'): number => (outside(plot, view, point, side) ? onCursor : view.centre)[side];
  return withCursor(plot, { ...view, centre: { x: pick('x'), y: pick('y') } }, cursor);
}

/** A sweep is walked point by point. A waveform has more samples than cells, so it is walked cell by cell. */
function step(plot: Plot, view: PlotView, { line, index }: Cursor, by: 1 | -1, size: Size): Cursor {
  const length = lineLength(plot, line);
  if (plot.kind === 'heat') return { line, index: clamp(index + by, 0, length - 1) };
  const { x, y } = plot.series[line];
  if (plot.kind === 'curve' || plot.kind === 'guyton') {
    return { line, index: clamp(index + (x[0] > x[length - 1] ? -by : by), 0, length - 1) };
  }
  const frame = frameOf(plot, size, view, true);
  const cell = (at: number): string =>
    `${Math.round(frame.column(x[at]))} ${plot.kind === 'loop' ? Math.round(frame.panels[0].row(y[at])) : ''}`;
  let next = index;
  for (let tries = 1; tries < length && cell(next) === cell(index); tries++) {
    // A loop's last point repeats its first.
    next = plot.kind === 'loop' ? (next + by + length - 1) % (length - 1) : clamp(next + by, 0, length - 1);
  }
  return { line, index: next };
}

function changeLine(plot: Plot, { line, index }: Cursor, by: 1 | -1): Cursor {
  if (plot.kind === 'heat') return { line: clamp(line - by, 0, plot.ys.length - 1), index };
  const next = (line + by + plot.series.length) % plot.series.length;
  return { line: next, index: matchingIndex(plot, { line, index }, next) };
}

/** The point of another series at the cursor's time or swept value; on a loop, at the same share of the beat. */
export function matchingIndex(plot: Chart, cursor: Cursor, line: number): number {
  const [from, to] = [plot.series[cursor.line].x, plot.series[line].x];
  if (line === cursor.line) return cursor.index;
  return plot.kind === 'loop'
    ? Math.round((cursor.index / Math.max(1, from.length - 1)) * (to.length - 1))
    : nearestIndex(to, from[cursor.index]);
}

/** A cursor that the window has left behind comes along, to the nearest point that is still in sight. */
function bringAlong(plot: Plot, view: PlotView, cursor: Cursor): PlotView {
  const inSight = (candidate: Cursor): boolean => {
    const point = sharesAt(plot, candidate);
    return outside(plot, view, point, 'x') + outside(plot, view, point, 'y') === 0;
  };
  const nearestFirst = (count: number, from: number): number[] =>
    Array.from({ length: count }, (_, at) => at).sort((a, b) => Math.abs(a - from) - Math.abs(b - from));
  const indices = nearestFirst(lineLength(plot, cursor.line), cursor.index);
  for (const line of plot.kind === 'heat' ? nearestFirst(plot.ys.length, cursor.line) : [cursor.line]) {
    const index = indices.find((each) => inSight({ line, index: each }));
    if (index !== undefined) return withCursor(plot, view, { line, index });
  }
  return view;
}

function pan(plot: Plot, view: PlotView, cursor: Cursor, right: number, up: number): PlotView {
  if (view.zoom === 0) return view;
  const { x, y } = magnification(plot, view.zoom);
  const wanted = { x: view.centre.x + (right * PAN) / x, y: view.centre.y + (up * PAN) / y };
  const centre = within(plot, view.zoom, wanted);
  // A trace that is zoomed in time alone can still be slid up and down.
  if (plot.kind === 'trace') centre.y = clamp(wanted.y, 0, 1);
  return bringAlong(plot, { ...view, centre }, cursor);
}

/** The cursor keeps its place on the screen, as far as the edges of the data allow. */
function zoom(plot: Plot, view: PlotView, cursor: Cursor, by: 1 | -1): PlotView {
  const level = clamp(view.zoom + by, 0, MOST_ZOOM);
  const [before, after] = [magnification(plot, view.zoom), magnification(plot, level)];
  if (before.x === after.x && before.y === after.y) return view;
  const point = sharesAt(plot, cursor);
  const about = (side: 'x' | 'y'): number => {
    const anchor = Number.isFinite(point[side]) ? point[side] : view.centre[side];
    return anchor + ((view.centre[side] - anchor) * before[side]) / after[side];
  };
  return follow(plot, { zoom: level, centre: within(plot, level, { x: about('x'), y: about('y') }) }, cursor);
}

export function movePlotView(plot: Plot, view: PlotView, move: PlotMove, size: Size): PlotView {
  const cursor = cursorOf(plot, view);
  if (!cursor) return WHOLE_PLOT;
  switch (move) {
    case 'left':
    case 'right':
      return follow(plot, view, step(plot, view, cursor, move === 'left' ? -1 : 1, size));
    case 'up':
    case 'down':
      return follow(plot, view, changeLine(plot, cursor, move === 'up' ? -1 : 1));
    case 'panLeft':
    case 'panRight':
      return pan(plot, view, cursor, move === 'panLeft' ? -1 : 1, 0);
    case 'panUp':
    case 'panDown':
      return pan(plot, view, cursor, 0, move === 'panDown' ? -1 : 1);
    case 'zoomIn':
    case 'zoomOut':
      return zoom(plot, view, cursor, move === 'zoomIn' ? 1 : -1);
    case 'reset':
      return { ...view, ...WHOLE_WINDOW };
  }
}
