// Points of note on a sweep.
import type { Chart, Mark, Plot, Series } from '../chart.js';

export const MARK_NAMES: Record<Mark['kind'], string> = {
  baseline: 'baseline',
  highest: 'highest',
  lowest: 'lowest',
  flagged: 'not to be trusted',
  operating: 'operating point',
};

function same(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(a));
}

/** Among several series, a mark belongs to those that pass through it. A lone series has them all. */
export function marksOf({ series, marks }: Chart, { x, y }: Series): readonly Mark[] {
  const passes = (mark: Mark): boolean =>
    Array.from(x).some((each, at) => same(each, mark.x) && same(y[at], mark.y));
  return series.length > 1 ? marks.filter(passes) : marks;
}

/** The kinds of mark on one swept point. A lone curve's point is known by its x, but its baseline may lie off the curve. */
export function marksAt(plot: Plot, x: number, y: number): Mark['kind'][] {
  return plot.marks
    .filter((mark) => same(mark.x, x))
    .filter((mark) =>
      plot.kind === 'heat' || plot.series.length > 1
        ? same(mark.y, y)
        : mark.kind !== 'baseline' || Math.abs(mark.y - y) <= 0.005 * Math.abs(y),
    )
    .map((mark) => mark.kind);
}
