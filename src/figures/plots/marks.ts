// Points of note on a sweep.
import type { Mark, Plot } from '../chart.js';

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

/** The kinds of mark on one swept point. A curve's point is known by its x, but its baseline may lie off the curve. */
export function marksAt(plot: Plot, x: number, y: number): Mark['kind'][] {
  return plot.marks
    .filter((mark) => same(mark.x, x))
    .filter((mark) =>
      plot.kind === 'heat' || mark.kind === 'operating'
        ? same(mark.y, y)
        : mark.kind !== 'baseline' || Math.abs(mark.y - y) <= 0.005 * Math.abs(y),
    )
    .map((mark) => mark.kind);
}
