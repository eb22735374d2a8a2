// What an axis spans, where its ticks fall and how its values are written.
import { compact, fixed } from '../../base/text.js';
import { UNITS, withUnit } from '../../vocabulary/units.js';
import type { Axis, Chart, Series } from '../chart.js';
import { extremes } from './beats.js';

export type Span = readonly [low: number, high: number];

export interface Tick {
  readonly value: number;
  readonly text: string;
}

/** The least span that holds the values. One that would be nearly empty is widened, so that noise looks flat. */
export function spanOf(lists: readonly ArrayLike<number>[], axis: Axis): Span {
  let [low, high] = [Infinity, -Infinity];
  for (const values of lists) {
    const { lowest, highest } = extremes(values);
    if (lowest >= 0) [low, high] = [Math.min(low, values[lowest]), Math.max(high, values[highest])];
  }
  if (low > high) return [0, 1];
  const least =
    axis.decimals === undefined
      ? Math.max(Math.abs(low), Math.abs(high)) * 0.004 || 1
      : 2 * 10 ** -axis.decimals;
  const lack = Math.max(0, least - (high - low)) / 2;
  return [low - lack, high + lack];
}

/** Flow traces show the zero line, so that a reversal is plain. */
export function hasZeroLine(chart: Chart): boolean {
  return chart.kind === 'trace' && chart.y.unit === 'flow';
}

/** What the whole chart covers. A loop is drawn from the origin, so that its width shows the ejection fraction. */
export function chartSpans(chart: Chart): { x: Span; y: Span } {
  const along = (side: 'x' | 'y', fromZero: boolean): Span =>
    spanOf(
      [...chart.series.map((each) => each[side]), chart.marks.map((mark) => mark[side]), fromZero ? [0] : []],
      chart[side],
    );
  const isLoop = chart.kind === 'loop';
  const [low, high] = along('x', isLoop);
  // A trace stops one sample short of its two breaths, and would otherwise miss its last tick.
  const lastStep = ({ x }: Series): number => (x.length > 1 ? 2 * x[x.length - 1] - x[x.length - 2] : high);
  const y = along('y', isLoop || chart.kind === 'guyton' || hasZeroLine(chart));
  // The lines of a loop need room to be seen passing it.
  if (chart.guides?.length) return { x: [low, high * 1.15], y: [y[0], y[1] * 1.08] };
  if (chart.kind === 'trace') return { x: [low, Math.max(high, ...chart.series.map(lastStep))], y };
  return { x: [low, isLoop ? high * 1.04 : high], y };
}

/** The least of 1, 2, 5, 10, 20… that is not below `rough`. */
export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return ([1, 2, 5].find((each) => each * power >= rough * (1 - 1e-9)) ?? 10) * power;
}

/** Every multiple of a round step within the span. */
export function ticksAt([low, high]: Span, step: number): Tick[] {
  const [digits, power] = step.toExponential(1).split('e');
  const decimals = Math.max(0, (digits.endsWith('0') ? 0 : 1) - Number(power));
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, at) => {
    const value = (first + at) * step;
    return { value, text: fixed(value, decimals) };
  });
}

/** Round ticks, with no more than `most` steps between the ends of the span. */
export function roundTicks(span: Span, most: number): Tick[] {
  return ticksAt(span, roundStep((span[1] - span[0]) / most));
}

export function valueText(value: number, { decimals }: Axis): string {
  if (!Number.isFinite(value)) return '-';
  return decimals === undefined ? compact(value) : fixed(value, decimals);
}

/** "3.5 mm". */
export function valueWithUnit(value: number, axis: Axis): string {
  return withUnit(valueText(value, axis), axis.unit);
}

/** "Time (s)". */
export function axisTitle({ label, unit }: Axis): string {
  const { symbol } = UNITS[unit];
  return symbol === '' ? label : `${label} (${symbol})`;
}

export const SECONDS_IN = { second: 1, minute: 60, hour: 3600 } as const;

/** A place on a trend's time axis, in seconds. */
export function secondsAt({ x: { unit } }: Chart, x: number): number {
  return x * SECONDS_IN[unit === 'minute' || unit === 'hour' ? unit : 'second'];
}

/** Where in `values` the nearest to `wanted` is. */
export function nearestIndex(values: ArrayLike<number>, wanted: number): number {
  let best = 0;
  for (let at = 1; at < values.length; at++) {
    if (Math.abs(values[at] - wanted) < Math.abs(values[best] - wanted)) best = at;
  }
  return best;
}
