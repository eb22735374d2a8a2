// What a trace's sound and its braille have in common: one scale for all the runs, which is said first.
import { InputError } from '../../base/errors.js';
import { flaggedName } from '../../vocabulary/run.js';
import { listOf, oneLine } from '../../base/text.js';
import type { Chart, Series } from '../chart.js';
import { spanOf } from '../plots/axes.js';
import type { Span } from '../plots/axes.js';
import { inSentence, voiceOf } from '../plots/voice.js';

export interface Scale {
  readonly span: Span;
  /** "Aortic pressure, from 31 to 78 millimetres of mercury." */
  readonly range: string;
  /** Which runs have no such trace, if any. */
  readonly absent: readonly string[];
}

export function scaleOf(chart: Chart, values: readonly ArrayLike<number>[]): Scale {
  const lacking = listOf((chart.absent ?? []).map(oneLine));
  if (values.length === 0)
    throw new InputError(`There is no trace of ${inSentence(chart.y.spoken)} in ${lacking}.`);
  const [span, say] = [spanOf(values, chart.y), voiceOf(chart.y, false)];
  return {
    span,
    range: `${chart.y.spoken}, from ${say.bare(span[0])} to ${say.full(span[1])}.`,
    absent: lacking === '' ? [] : [`There is no such trace in ${lacking}.`],
  };
}

/** From 0 at the foot of the span to 1 at its top. */
export function heightIn([low, high]: Span, value: number): number {
  return (value - low) / (high - low);
}

/** A shut valve's flow dips below zero by a rounding error, which is no reversal. */
export function isBelowZero([low, high]: Span, value: number): boolean {
  return value < -0.002 * (high - low);
}

export function runName(series: Series): string {
  return oneLine(flaggedName(series));
}

/** The whole length of a trace, in seconds. */
export function secondsOf({ x }: Series): number {
  return x.length * (x[1] - x[0]);
}
