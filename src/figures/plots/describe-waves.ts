// A run's trace or loop, in sentences.
import type { Axis, Chart, Mechanics, Rhythm, Series } from '../chart.js';
import { beatExtremes, extremes, mean, meanBeat, smoothed } from './beats.js';
import { slopeText } from './mechanics.js';
import { percent, voiceOf } from './voice.js';
import type { Voice } from './voice.js';

/** A swing below this share of the whole range is not worth a listener's time. */
const SLIGHT = 0.1;
/** Backward flow below this share of forward flow is only a valve closing. */
const LEAST_REVERSAL = 0.005;
/** One part of the cycle "mostly" holds a reversal if it has this share of its volume. */
const MOSTLY = 0.75;

/** Speech synthesizers mispronounce "systole" and "diastole", so they are called contraction and filling. */
function phaseName(share: number, systole: number): string {
  if (share < 0.02 || share > 0.98) return 'at the end of filling';
  if (Math.abs(share - systole) < 0.02) return 'at the end of contraction';
  const [name, part] =
    share < systole ? ['contraction', share / systole] : ['filling', (share - systole) / (1 - systole)];
  return `${['early in', 'in mid', 'late in'][Math.floor(3 * part)]} ${name}`;
}

function rangeOf(values: ArrayLike<number>): number {
  const { lowest, highest } = extremes(values);
  return values[highest] - values[lowest];
}

function isMovedByBeat(y: ArrayLike<number>, beats: number): boolean {
  return rangeOf(meanBeat(y, beats)) >= SLIGHT * rangeOf(y);
}

/** With `figures`, it gives the average beat's highest and lowest too. */
function timing(y: ArrayLike<number>, { beats, systole }: Rhythm, say: Voice, figures: boolean): string {
  const beat = meanBeat(y, beats);
  const { lowest, highest } = extremes(beat);
  if (!isMovedByBeat(y, beats) || say.bare(beat[lowest]) === say.bare(beat[highest])) {
    return 'The heartbeat barely moves it.';
  }
  const when = (at: number): string => phaseName(at / beat.length, systole);
  if (!figures) return `It peaks ${when(highest)}, and is lowest ${when(lowest)}.`;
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
    inSystole >= MOSTLY * backward && 'during contraction',
    inSystole <= (1 - MOSTLY) * backward && 'during filling',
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

/** What is left of a trace once its average beat is taken out. */
function breathingPart(y: ArrayLike<number>, beats: number): number[] {
  const beat = meanBeat(y, beats);
  return Array.from(y, (value, at) => value - beat[at % beat.length]);
}

/** Flow follows the rate of breathing in, so its means in and out of inspiration are compared. */
function breathingOfFlow(
  y: ArrayLike<number>,
  { beats, inspiration }: Rhythm,
  say: Voice,
): string | undefined {
  const [level, part] = [mean(y), breathingPart(y, beats)];
  const [during, otherwise] = [1, 0].map(
    (wanted) => level + mean(part.filter((_, at) => inspiration[at] === wanted)),
  );
  if (Math.abs(during - otherwise) > 0.03 * Math.abs(level) && say.bare(during) !== say.bare(otherwise)) {
    return `Breathing in ${during > otherwise ? 'raises' : 'lowers'} its mean from ${say.bare(otherwise)} to ${say.bare(during)}.`;
  }
  const swing = rangeOf(smoothed(part, y.length / beats));
  const isClear = swing > SLIGHT * Math.abs(level) && say.bare(swing) !== '0';
  return isClear ? `Breathing swings it by about ${say.bare(swing)}.` : undefined;
}

/** Pressure and volume follow the depth of the breath, so they peak or dip near the end of inspiration. */
function breathingOfLevel(
  y: ArrayLike<number>,
  { beats, inspiration }: Rhythm,
  say: Voice,
): string | undefined {
  const part = smoothed(breathingPart(y, beats), y.length / beats / 3);
  const swing = rangeOf(part);
  if (swing < 0.03 * rangeOf(y) || say.bare(swing) === '0') return undefined;
  const lag = Math.round((y.length / 2) * mean(inspiration) * 0.3);
  const isDeep = (at: number): boolean => inspiration[(at - lag + y.length) % y.length] === 1;
  const { lowest, highest } = extremes(part);
  const effect = isDeep(lowest) === isDeep(highest) ? 'swings' : isDeep(lowest) ? 'in lowers' : 'in raises';
  return `Breathing ${effect} it by about ${say.bare(swing)}.`;
}

/** Whole millimetres are enough for an arterial pressure, as in the results. */
function voiceFor(axis: Axis, y: ArrayLike<number>, terse: boolean): Voice {
  const isArterial = axis.unit === 'mmHg' && y[extremes(y).lowest] >= 20 && rangeOf(y) >= 10;
  return voiceOf(isArterial ? { ...axis, decimals: 0 } : axis, terse);
}

export function describeTrace(chart: Chart, { y, rhythm, pulse }: Series, terse: boolean): string {
  const say = pulse ? voiceOf({ ...chart.y, decimals: pulse.decimals }, terse) : voiceFor(chart.y, y, terse);
  const { lowest, highest } = extremes(y);
  if (say.bare(y[lowest]) === say.bare(y[highest])) return `steady at ${say.full(y[lowest])}.`;
  const range = `from ${say.bare(y[lowest])} to ${say.full(y[highest])}, mean ${say.bare(mean(y))}.`;
  if (!rhythm) return range;
  const [isFlow, isPressure] = [chart.y.unit === 'flow', chart.y.unit === 'mmHg'];
  // A pressure has one highest and one lowest wherever they are given: those of the results.
  const { low, high } = pulse ?? beatExtremes(y, rhythm.beats);
  return [
    isPressure && (pulse ?? isMovedByBeat(y, rhythm.beats))
      ? `a beat runs from ${say.bare(low)} to ${say.full(high)}, mean ${say.bare(mean(y))}.`
      : range,
    timing(y, rhythm, say, !isPressure),
    ...(isFlow ? [reversal(y, rhythm)] : []),
    (isFlow ? breathingOfFlow : breathingOfLevel)(y, rhythm, say) ?? 'Breathing barely changes it.',
  ].join(' ');
}

function describeMechanics({ ees, ea, stiffness }: Mechanics, terse: boolean): string {
  const unit = terse ? '' : ' millimetres of mercury per millilitre';
  return (
    `The end-systolic line has a slope of ${slopeText(ees)}${unit}, and the end-diastolic curve ends at a slope of ${slopeText(stiffness)}. ` +
    `Arterial elastance is ${slopeText(ea)}, which is ${slopeText(ea / ees)} times the end-systolic slope.`
  );
}

/** The loop starts as the ventricle begins to contract, which is the end of diastole. */
export function describeLoop(chart: Chart, { x, y, volumes, mechanics }: Series, terse: boolean): string {
  const volume = voiceOf(chart.x, terse);
  const pressure = voiceOf(chart.y, terse);
  const arterial = voiceOf({ ...chart.y, decimals: 0 }, terse);
  const [ends, pressures] = [extremes(x), extremes(y)];
  const { edv, esv } = volumes ?? { edv: x[ends.highest], esv: x[ends.lowest] };
  return (
    `the ventricle fills to ${volume.full(edv)} and empties to ${volume.bare(esv)}, ` +
    `a stroke volume of ${volume.bare(edv - esv)} and an ejection fraction of ${percent(edv > 0 ? 1 - esv / edv : 0)}. ` +
    `Pressure is ${pressure.full(y[0])} at the end of filling, peaks at ${arterial.bare(y[pressures.highest])}, ` +
    `and falls to ${pressure.bare(y[pressures.lowest])}.` +
    (mechanics ? ` ${describeMechanics(mechanics, terse)}` : '')
  );
}
