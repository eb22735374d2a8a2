// A run's trace or loop, in sentences.
import type { Axis, Chart, Rhythm, Series } from '../chart.js';
import { extremes, mean, meanBeat, stretches } from './beats.js';
import { percent, voiceOf } from './voice.js';
import type { Voice } from './voice.js';

/** A swing below this share of the whole range is not worth a listener's time. */
const SLIGHT = 0.1;
/** Backward flow below this share of forward flow is only a valve closing. */
const LEAST_REVERSAL = 0.005;
/** One part of the cycle "mostly" holds a reversal if it has this share of its volume. */
const MOSTLY = 0.75;

function phaseName(share: number, systole: number): string {
  if (share < 0.02 || share > 0.98) return 'at the end of diastole';
  if (Math.abs(share - systole) < 0.02) return 'at the end of systole';
  const [name, part] =
    share < systole ? ['systole', share / systole] : ['diastole', (share - systole) / (1 - systole)];
  return `in ${['early', 'mid', 'late'][Math.floor(3 * part)]} ${name}`;
}

function rangeOf(values: ArrayLike<number>): number {
  const { lowest, highest } = extremes(values);
  return values[highest] - values[lowest];
}

function timing(y: ArrayLike<number>, { beats, systole }: Rhythm, say: Voice): string {
  const beat = meanBeat(y, beats);
  const { lowest, highest } = extremes(beat);
  if (rangeOf(beat) < SLIGHT * rangeOf(y) || say.bare(beat[lowest]) === say.bare(beat[highest])) {
    return 'The heartbeat barely moves it.';
  }
  const when = (at: number): string => phaseName(at / beat.length, systole);
  const peak = `An average beat peaks at ${say.bare(beat[highest])} ${when(highest)}`;
  // Flow through a closed valve has no one lowest moment.
  const still = beat.filter((value) => Math.abs(value) < 0.005 * rangeOf(beat)).length / beat.length;
  if (still > 0.25 && beat[lowest] > -0.02 * rangeOf(beat)) {
    return `${peak}, and is zero for ${percent(still)} of the time.`;
  }
  return `${peak}, and is lowest, at ${say.bare(beat[lowest])}, ${when(lowest)}.`;
}

function reversal(y: ArrayLike<number>, { beats, systole, inspiration }: Rhythm): string {
  const perBeat = y.length / beats;
  let [forward, backward, samples, inSystole, breathingIn] = [0, 0, 0, 0, 0];
  const noise = 0.002 * rangeOf(y);
  for (let at = 0; at < y.length; at++) {
    if (y[at] >= -noise) {
      forward += Math.max(0, y[at]);
      continue;
    }
    backward -= y[at];
    samples++;
    if (at % perBeat < systole * perBeat) inSystole -= y[at];
    if (inspiration[at]) breathingIn -= y[at];
  }
  if (samples === 0) return 'The flow never reverses.';
  if (samples === y.length) return 'The flow runs backwards throughout.';
  if (backward < LEAST_REVERSAL * forward) return 'The flow reverses only by a trace.';
  const clauses = [
    inSystole >= MOSTLY * backward && 'in systole',
    inSystole <= (1 - MOSTLY) * backward && 'in diastole',
    breathingIn >= MOSTLY * backward && 'while breathing in',
    // Most of a breath is not inspiration, so only a near absence there says anything.
    breathingIn <= 0.05 * backward && 'while breathing out',
  ].filter((clause) => clause !== false);
  const when = clauses.length > 0 ? `, mostly ${clauses.join(' and ')}` : '';
  const amount =
    backward > forward
      ? 'more goes back than forward'
      : `${percent(backward / forward)} of the forward volume goes back`;
  return `The flow reverses for ${percent(samples / y.length)} of the time${when}; ${amount}.`;
}

/** Flow follows the rate of breathing in, so its two averages are compared, with the heartbeat taken out. */
function breathingOfFlow(
  y: ArrayLike<number>,
  { beats, inspiration }: Rhythm,
  say: Voice,
): string | undefined {
  const beat = meanBeat(y, beats);
  const level = mean(y);
  const averageWhile = (wanted: number): number =>
    level +
    mean(
      Array.from(y, (value, at) => value - beat[at % beat.length]).filter(
        (_, at) => inspiration[at] === wanted,
      ),
    );
  const [during, otherwise] = [averageWhile(1), averageWhile(0)];
  if (!(Math.abs(during - otherwise) > 0.03 * Math.abs(level))) return undefined;
  if (say.bare(during) === say.bare(otherwise)) return undefined;
  return `Breathing in ${during > otherwise ? 'raises' : 'lowers'} its mean from ${say.bare(otherwise)} to ${say.bare(during)}.`;
}

/** Pressure and volume follow the depth of the breath, so the start of inspiration is compared with its end. */
function breathingOfLevel(
  y: ArrayLike<number>,
  { beats, inspiration }: Rhythm,
  say: Voice,
): string | undefined {
  const breaths = stretches(y.length, (at) => inspiration[at] === 1);
  if (breaths.length === 0) return undefined;
  const [first, last] = breaths.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
  const pulsatile = rangeOf(meanBeat(y, beats)) >= SLIGHT * rangeOf(y);
  const window = pulsatile ? Math.round(y.length / beats) : 1;
  const around = (centre: number): number =>
    mean(Array.from({ length: window }, (_, at) => y[(centre + at - (window >> 1) + y.length) % y.length]));
  const change = around(last) - around(first);
  if (Math.abs(change) < 0.02 * rangeOf(y) || say.bare(change) === '0') return undefined;
  return `Breathing in ${change > 0 ? 'raises' : 'lowers'} it by about ${say.bare(Math.abs(change))}.`;
}

/** Whole millimetres are enough for an arterial pressure, as in the results. */
function voiceFor(axis: Axis, y: ArrayLike<number>, terse: boolean): Voice {
  const isArterial = axis.unit === 'mmHg' && y[extremes(y).lowest] >= 20 && rangeOf(y) >= 10;
  return voiceOf(isArterial ? { ...axis, decimals: 0 } : axis, terse);
}

export function describeTrace(chart: Chart, { y, rhythm }: Series, terse: boolean): string {
  const say = voiceFor(chart.y, y, terse);
  const { lowest, highest } = extremes(y);
  if (say.bare(y[lowest]) === say.bare(y[highest])) return `steady at ${say.full(y[lowest])}.`;
  const range = `from ${say.bare(y[lowest])} to ${say.full(y[highest])}, mean ${say.bare(mean(y))}.`;
  if (!rhythm) return range;
  const isFlow = chart.y.unit === 'flow';
  return [
    range,
    timing(y, rhythm, say),
    ...(isFlow ? [reversal(y, rhythm)] : []),
    (isFlow ? breathingOfFlow : breathingOfLevel)(y, rhythm, say) ?? 'Breathing barely changes it.',
  ].join(' ');
}

/** The loop starts as the ventricle begins to contract, which is the end of diastole. */
export function describeLoop(chart: Chart, { x, y }: Series, terse: boolean): string {
  const volume = voiceOf(chart.x, terse);
  const pressure = voiceOf(chart.y, terse);
  const arterial = voiceOf({ ...chart.y, decimals: 0 }, terse);
  const [volumes, pressures] = [extremes(x), extremes(y)];
  const [edv, esv] = [x[volumes.highest], x[volumes.lowest]];
  return (
    `the ventricle fills to ${volume.full(edv)} and empties to ${volume.bare(esv)}, ` +
    `a stroke volume of ${volume.bare(edv - esv)} and an ejection fraction of ${percent(edv > 0 ? 1 - esv / edv : 0)}. ` +
    `Pressure is ${pressure.full(y[0])} at the end of filling, peaks at ${arterial.bare(y[pressures.highest])}, ` +
    `and falls to ${pressure.bare(y[pressures.lowest])}.`
  );
}
