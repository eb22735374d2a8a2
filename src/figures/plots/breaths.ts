// When the runs of a time plot breathe in.
import type { Chart } from '../chart.js';
import type { Span } from './axes.js';
import { stretches } from './beats.js';

/** Runs that breathe in at the same times. */
export interface Breathing {
  /** Places in the chart's series. */
  readonly members: number[];
  /** Each inspiration, in seconds. */
  readonly spans: readonly Span[];
}

/** Less than the eye can see on a plot of two breaths. */
const SAME_WITHIN = 0.01;

export function breathingGroups(chart: Chart): Breathing[] {
  const groups: Breathing[] = [];
  chart.series.forEach(({ x, rhythm }, member) => {
    if (!rhythm) return;
    const spans = stretches(x.length, (at) => rhythm.inspiration[at] === 1).map(([first, last]): Span => [
      x[first],
      x[last],
    ]);
    const near = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_WITHIN * x[x.length - 1];
    const group = groups.find(
      (each) =>
        each.spans.length === spans.length &&
        each.spans.every(([from, to], at) => near(from, spans[at][0]) && near(to, spans[at][1])),
    );
    if (group) group.members.push(member);
    else groups.push({ members: [member], spans });
  });
  return groups;
}
