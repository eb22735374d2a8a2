// Results through a course, each in a panel of its own. A second attempt is laid over the first.
import { oneLine } from '../../base/text.js';
import { spokenTime } from '../../grammar/time.js';
import type { Followed } from '../../study/course/follow.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { UNITS } from '../../vocabulary/units.js';
import type { Axis, Chart, Incident, Series } from '../chart.js';
import { SECONDS_IN } from '../plots/axes.js';
import { axisOf } from '../studies/words.js';
import { actionsTaken, actionWords } from './words.js';

export const USUAL_TRENDS: readonly ResultKey[] = ['aortaSat', 'aortaMean', 'hr', 'qsi', 'lactate'];
export const MOST_TRENDS = 6;

/** As on a monitor, where there is little room. */
// prettier-ignore
const SHORT: Partial<Record<ResultKey, string>> = {
  aortaSat: 'SaO2', aortaMean: 'MAP', hr: 'HR', mixedVenousSat: 'SvO2', paco2Reached: 'PaCO2', etco2: 'EtCO2', atriumMean: 'Atrium',
};
/** A panel spans at least this share of the first value on each side, so that a steady patient looks steady. */
const LEAST_SWING: Partial<Record<ResultKey, number>> = { ph: 0.005, lactate: 1 };
const LETTERS = ['A', 'B'];

function panelOf(key: ResultKey, start: number | null): Axis {
  const swing = (LEAST_SWING[key] ?? 0.05) * (start ?? 0);
  return { ...axisOf(RESULTS[key]), includes: start === null ? [] : [start - swing, start + swing] };
}

function incidentsOf(followed: Followed, number: number, letter: string, scale: number): Incident[] {
  const { arrest } = followed;
  const incident = (label: string, time: number, what: string): Incident => ({
    label: letter + label,
    spoken: `At ${spokenTime(time)}, ${what}.`,
    x: time / scale,
    number,
  });
  return [
    ...actionsTaken(followed).map((action, n) => incident(String(n + 1), action.at, actionWords(action))),
    ...(arrest ? [incident('X', arrest.time, `cardiac arrest from ${arrest.cause}`)] : []),
  ];
}

/** Of one attempt, or of two. */
export function trendsChart(attempts: readonly Followed[], keys: readonly ResultKey[] = USUAL_TRENDS): Chart {
  const length = Math.max(...attempts.map(({ trend }) => trend[trend.length - 1].time));
  const unit = length > 3 * 3600 ? 'hour' : length > 180 ? 'minute' : 'second';
  const letterOf = (at: number): string => (attempts.length > 1 ? LETTERS[at] : '');
  const axes = keys.map((key) => panelOf(key, attempts[0].trend[0].results[key]));
  const series = keys.flatMap((key, panel) =>
    attempts.map(({ course, trend }, at): Series => {
      const label = `${letterOf(at)} ${SHORT[key] ?? RESULTS[key].label}`.trim();
      return {
        name: course.name,
        flag: null,
        dashed: at > 0,
        number: at + 1,
        axis: axes[panel],
        part: { label, spoken: RESULTS[key].spoken },
        x: trend.map(({ time }) => time / SECONDS_IN[unit]),
        y: trend.map(({ results }) => results[key] ?? NaN),
        states: trend.map(({ state }) => state),
      };
    }),
  );
  const incidents = attempts.flatMap((each, at) => incidentsOf(each, at + 1, letterOf(at), SECONDS_IN[unit]));
  const names = attempts.map(
    ({ course }, at) => `${letterOf(at) && `${letterOf(at)} is `}${oneLine(course.name)}`,
  );
  const about = [
    ...(attempts.some((each) => actionsTaken(each).length > 0) ? ['Numbers mark the actions.'] : []),
    ...(attempts.some(({ arrest }) => arrest) ? ['X marks an arrest.'] : []),
  ];
  return {
    kind: 'trend',
    title: `Trends: ${names.join(', ')}`,
    x: { label: 'Time', spoken: 'Time', unit },
    y: axes[0],
    series,
    incidents,
    caption: { axis: `Time (${UNITS[unit].symbol})`, about: about.join(' ') },
    marks: [],
  };
}
