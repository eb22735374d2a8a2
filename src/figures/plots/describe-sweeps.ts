// A sweep's curve or heat map, in sentences.
import { listOf, plural } from '../../base/text.js';
import type { Chart, HeatMap, Mark, Plot, Series } from '../chart.js';
import { extremes } from './beats.js';
import { marksOf } from './marks.js';
import { inSentence, voiceOf } from './voice.js';
import type { Voice } from './voice.js';

const SHAPES = {
  flat: 'hardly changes',
  rising: 'rises',
  falling: 'falls',
  peak: 'rises to a peak and then falls',
  trough: 'falls to a trough and then rises',
  wavy: 'rises and falls more than once',
} as const;

/** A turn smaller than this share of the range is noise. */
const LEAST_TURN = 0.01;

function shapeOf(values: readonly number[], say: Voice): keyof typeof SHAPES {
  const { lowest, highest } = extremes(values);
  if (say.bare(values[lowest]) === say.bare(values[highest])) return 'flat';
  const least = LEAST_TURN * (values[highest] - values[lowest]);
  const legs: number[] = [];
  let farthest = values[0];
  for (const value of values) {
    const direction = Math.sign(value - farthest);
    if (direction === legs.at(-1)) farthest = value;
    else if (Math.abs(value - farthest) > least) {
      legs.push(direction);
      farthest = value;
    }
  }
  if (legs.length > 2) return 'wavy';
  if (legs.length === 2) return legs[0] > 0 ? 'peak' : 'trough';
  return legs[0] > 0 ? 'rising' : 'falling';
}

interface Point {
  readonly x: number;
  readonly y: number;
  readonly value: number;
}

/** The points that have a result, without the flagged ones unless there are no others. */
function usable(plot: Plot, points: readonly Point[]): Point[] {
  const known = points.filter(({ value }) => Number.isFinite(value));
  const place = ({ x, y }: Point | Mark): string => (plot.kind === 'heat' ? `${x} ${y}` : `${x}`);
  const flagged = new Set(plot.marks.filter((mark) => mark.kind === 'flagged').map(place));
  const trusted = known.filter((point) => !flagged.has(place(point)));
  return trusted.length > 0 ? trusted : known;
}

function doubts(plot: Plot, points: readonly Point[], where: string): string[] {
  const flagged = plot.marks.filter((mark) => mark.kind === 'flagged');
  const missing = points.filter(({ value }) => !Number.isFinite(value)).length;
  const fate =
    flagged.length < points.length ? `, and ${flagged.length > 1 ? 'are' : 'is'} left out of this` : '';
  return [
    ...(flagged.length > 0
      ? [`${flagged.length} of ${plural(points.length, 'point')} cannot be trusted${where}${fate}.`]
      : []),
    ...(missing > 0 ? [`There is no result at ${plural(missing, 'point')}.`] : []),
  ];
}

export function describeCurve(whole: Chart, series: Series, terse: boolean): string {
  const chart = { ...whole, marks: marksOf(whole, series) };
  const [across, say] = [voiceOf(chart.x, terse), voiceOf(chart.y, terse)];
  const all = Array.from(series.x, (x, at) => ({ x, y: series.y[at], value: series.y[at] }));
  const points = usable(chart, all).sort((a, b) => a.x - b.x);
  if (points.length === 0) return 'No point has a result.';
  const values = points.map(({ value }) => value);
  const [first, last] = [points[0], points[points.length - 1]];
  const shape = shapeOf(values, say);
  const { lowest, highest } = extremes(values);
  const at = ({ x, y }: Point | Mark): string => `${say.bare(y)} at ${across.full(x)}`;
  const flaggedAt = chart.marks.filter((mark) => mark.kind === 'flagged').map((mark) => mark.x);
  const where =
    flaggedAt.length > 4
      ? `, between ${across.bare(Math.min(...flaggedAt))} and ${across.bare(Math.max(...flaggedAt))}`
      : `, at ${listOf(flaggedAt.map(across.bare))}`;
  return [
    points.length === 1
      ? `It is ${say.full(first.y)} at ${across.full(first.x)}.`
      : `From ${across.bare(first.x)} to ${across.full(last.x)} it ${SHAPES[shape]}, ` +
        `starting at ${say.full(first.y)} and ending at ${say.bare(last.y)}.`,
    ...(shape === 'peak' || shape === 'wavy' ? [`The peak is ${at(points[highest])}.`] : []),
    ...(shape === 'trough' || shape === 'wavy' ? [`The lowest is ${at(points[lowest])}.`] : []),
    ...chart.marks.filter((mark) => mark.kind === 'baseline').map((mark) => `The baseline is ${at(mark)}.`),
    ...doubts(chart, all, where),
  ].join(' ');
}

/** Its two ends. A venous return that comes to nothing ends at the mean filling pressure. */
export function describeGuytonCurve(chart: Chart, { x, y }: Series, terse: boolean): string {
  const [across, say, last] = [voiceOf(chart.x, terse), voiceOf(chart.y, terse), x.length - 1];
  const start = `${say.full(y[0])} at ${across.full(x[0])}`;
  if (last === 0) return `only one point could be found, ${start}.`;
  const end =
    y[last] === 0
      ? `nothing at ${across.bare(x[last])}, the mean filling pressure`
      : `${say.bare(y[last])} at ${across.bare(x[last])}`;
  return `it ${SHAPES[shapeOf(Array.from(y), say)]}, from ${start} to ${end}.`;
}

/** How the result goes along one input, taken at each value of the other. */
function trend(points: readonly Point[], along: 'x' | 'y', map: HeatMap, say: Voice): string[] {
  const other = along === 'x' ? 'y' : 'x';
  const lines = new Map<number, number[]>();
  for (const point of points.toSorted((a, b) => a[along] - b[along])) {
    lines.set(point[other], [...(lines.get(point[other]) ?? []), point.value]);
  }
  const shapes = [...lines]
    .filter(([, values]) => values.length > 1)
    .sort(([a], [b]) => a - b)
    .map(([, values]) => SHAPES[shapeOf(values, say)]);
  if (shapes.length === 0) return [];
  const [name, otherName] = [inSentence(map[along].spoken), inSentence(map[other].spoken)];
  const [low, high] = [shapes[0], shapes[shapes.length - 1]];
  if (low !== high) {
    return [`As ${name} goes up, it ${low} at the lowest ${otherName}, but ${high} at the highest.`];
  }
  const where = shapes.every((shape) => shape === low) ? 'every' : 'both the lowest and the highest';
  return [`As ${name} goes up, it ${low}, at ${where} ${otherName}.`];
}

export function describeHeatMap(map: HeatMap, terse: boolean): string[] {
  const [across, up, say] = [map.x, map.y, map.value].map((axis) => voiceOf(axis, terse));
  const swept = (values: readonly number[], voice: Voice): string =>
    `from ${voice.bare(Math.min(...values))} to ${voice.full(Math.max(...values))}`;
  const [xName, yName] = [inSentence(map.x.spoken), inSentence(map.y.spoken)];
  const opening = `${map.value.spoken}, for ${xName} ${swept(map.xs, across)}, and ${yName} ${swept(map.ys, up)}.`;
  const all = map.ys.flatMap((y, row) =>
    map.xs.map((x, at) => ({ x, y, value: map.values[row][at] ?? NaN })),
  );
  const points = usable(map, all);
  if (points.length === 0) return [opening, 'No point has a result.'];
  const { lowest, highest } = extremes(points.map(({ value }) => value));
  const place = ({ x, y }: Point | Mark): string => `${xName} ${across.bare(x)} and ${yName} ${up.bare(y)}`;
  const baseline = (mark: Mark): string => {
    const point = points.find(({ x, y }) => x === mark.x && y === mark.y);
    return `The baseline has ${place(mark)}${point ? `, where it is ${say.bare(point.value)}` : ''}.`;
  };
  return [
    opening,
    [
      `It is highest, ${say.full(points[highest].value)}, at ${place(points[highest])}.`,
      `It is lowest, ${say.bare(points[lowest].value)}, at ${place(points[lowest])}.`,
      ...map.marks.filter((mark) => mark.kind === 'baseline').map(baseline),
    ].join(' '),
    [...trend(points, 'x', map, say), ...trend(points, 'y', map, say), ...doubts(map, all, '')].join(' '),
  ].filter((paragraph) => paragraph !== '');
}
