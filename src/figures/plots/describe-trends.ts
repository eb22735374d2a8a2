// The trends of a course for the ear: what was done, then where each line went and when.
import { listOf, oneLine } from '../../base/text.js';
import { spokenTime } from '../../grammar/time.js';
import { panelAxes } from '../chart.js';
import type { Chart, Series } from '../chart.js';
import { secondsAt } from './axes.js';
import { extremes } from './beats.js';
import { inSentence, voiceOf } from './voice.js';

/** More are left to the table of actions. */
const MOST_INCIDENTS = 8;

function describeLine(chart: Chart, { x, y, axis = chart.y }: Series, terse: boolean): string {
  const { lowest, highest } = extremes(y);
  if (lowest < 0) return `${axis.spoken} does not apply.`;
  const voice = voiceOf(axis, terse);
  const known = Array.from(y, (_, at) => at).filter((at) => Number.isFinite(y[at]));
  const [first, last] = [known[0], known[known.length - 1]];
  const [low = 0, high = 0] = axis.includes ?? [];
  const range = y[highest] - y[lowest];
  const least = Math.max(10 ** -(axis.decimals ?? 2), (high - low) / 5, range / 10);
  if (range < least) return `${axis.spoken} stays at about ${voice.full(y[first])}.`;
  // A peak or a trough counts if the line comes back from it.
  const turns = [lowest, highest]
    .filter((at) => Math.min(Math.abs(y[at] - y[first]), Math.abs(y[at] - y[last])) >= least)
    .sort((a, b) => a - b);
  const legs = [...turns, last].map((at, n) => {
    const from = y[n > 0 ? turns[n - 1] : first];
    // Where it levels off, the time is when it has all but got there.
    const isThere = (each: number): boolean => Math.abs(y[each] - y[at]) < Math.abs(from - y[at]) / 20;
    const reached = at === last ? (known.findLast((each) => !isThere(each)) ?? first) + 1 : at;
    const when = spokenTime(secondsAt(chart, x[Math.min(reached, last)]));
    return `${y[at] > from ? 'rises' : 'falls'} to ${voice.bare(y[at])} by ${when}`;
  });
  return `${axis.spoken} starts at ${voice.full(y[first])}, ${legs.length > 1 ? '' : 'and '}${legs.join(', then ')}.`;
}

export function describeTrends(chart: Chart, terse: boolean): string[] {
  const { series, incidents = [] } = chart;
  const numbers = [...new Set(series.map(({ number }) => number))];
  const paragraphs = numbers.flatMap((number) => {
    const lines = series.filter((each) => each.number === number);
    const [{ name, x, states = [] }] = lines;
    const said = incidents.filter((each) => each.number === number).map(({ spoken }) => spoken);
    const skipped = said.length - MOST_INCIDENTS;
    if (skipped > 1) said.splice(MOST_INCIDENTS - 1, skipped, `Then ${skipped} more actions.`);
    const failing = states.indexOf('failing');
    if (failing >= 0) said.push(`The patient starts to fail at ${spokenTime(secondsAt(chart, x[failing]))}.`);
    return [
      `${oneLine(name)}, over ${spokenTime(secondsAt(chart, x[x.length - 1]))}. ${said.join(' ') || 'Nothing is done.'}`,
      ...lines.map((line) => describeLine(chart, line, terse)),
    ];
  });
  return [`Trends of ${listOf(panelAxes(chart).map(({ spoken }) => inSentence(spoken)))}.`, ...paragraphs];
}
