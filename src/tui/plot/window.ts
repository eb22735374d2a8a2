// The part of a plot that is in sight.
import { clamp } from '../../base/maths.js';
import type { Chart, Plot } from '../../figures/chart.js';
import { chartSpans } from '../../figures/plots/axes.js';
import type { Span } from '../../figures/plots/axes.js';
import { panelAxes } from '../../figures/chart.js';

/** A place as shares of the whole plot, from its lower left corner. */
export interface Shares {
  x: number;
  y: number;
}

export interface Window {
  /** 0 shows everything; each level halves the width. */
  readonly zoom: number;
  readonly centre: Readonly<Shares>;
}

/** A point of a series, or a cell in a row of a heat map. */
export interface Cursor {
  readonly line: number;
  readonly index: number;
}

export const WHOLE_WINDOW: Window = { zoom: 0, centre: { x: 0.5, y: 0.5 } };

/** A trace is first stretched in time alone, down to about one beat, so that its waves stay whole. */
const LEVELS_IN_TIME_ALONE = 3;

export function lineCount(plot: Plot): number {
  return plot.kind === 'heat' ? plot.ys.length : plot.series.length;
}

export function lineLength(plot: Plot, line: number): number {
  return plot.kind === 'heat' ? plot.xs.length : plot.series[line].x.length;
}

export function magnification(plot: Plot, zoom: number): Shares {
  const full = 2 ** zoom;
  if (plot.kind === 'heat') {
    const most = (count: number): number => clamp(count / 3, 1, full);
    return { x: most(plot.xs.length), y: most(plot.ys.length) };
  }
  if (panelAxes(plot).length > 1) return { x: full, y: 1 };
  return { x: full, y: plot.kind === 'trace' ? 2 ** Math.max(0, zoom - LEVELS_IN_TIME_ALONE) : full };
}

const wholeSpans = new WeakMap<Chart, { x: Span; y: Span }>();

/** What the whole plot covers. A heat map is measured in cells, each centred on its index. */
function spansOf(plot: Plot): { x: Span; y: Span } {
  if (plot.kind === 'heat') return { x: [-0.5, plot.xs.length - 0.5], y: [-0.5, plot.ys.length - 0.5] };
  const spans = wholeSpans.get(plot) ?? chartSpans(plot);
  wholeSpans.set(plot, spans);
  return spans;
}

export function sharesAt(plot: Plot, { line, index }: Cursor): Shares {
  const spans = spansOf(plot);
  const share = (value: number, [low, high]: Span): number => (value - low) / (high - low);
  const [x, y] =
    plot.kind === 'heat' ? [index, line] : [plot.series[line].x[index], plot.series[line].y[index]];
  return { x: share(x, spans.x), y: share(y, spans.y) };
}

export function visibleSpans(plot: Plot, { zoom, centre }: Window): { x: Span; y: Span } {
  const [spans, factors] = [spansOf(plot), magnification(plot, zoom)];
  const part = (side: 'x' | 'y'): Span => {
    const [low, high] = spans[side];
    const half = 0.5 / factors[side];
    return [low + (centre[side] - half) * (high - low), low + (centre[side] + half) * (high - low)];
  };
  return { x: part('x'), y: part('y') };
}
