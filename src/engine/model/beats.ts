// Figures taken beat by beat from a periodic series, then averaged over the beats.
import { meanPleuralPressure, surroundPressure } from './breathing.js';
import type { Recording } from './circuit.js';

/** The mean of each beat's peak (`sign` 1) or trough (−1). A parabola places it between the samples. */
function meanExtreme(series: Float64Array, { beats, stepsPerBeat, steps }: Recording, sign: 1 | -1): number {
  let total = 0;
  for (let start = 0; start < steps; start += stepsPerBeat) {
    let at = start;
    for (let n = start; n < start + stepsPerBeat; n++) if (sign * series[n] > sign * series[at]) at = n;
    const before = sign * (series[at] - series[(at + steps - 1) % steps]);
    const after = sign * (series[at] - series[(at + 1) % steps]);
    const isTurn = before >= 0 && after >= 0 && before + after > 0;
    total += series[at] + (isTurn ? (sign * (before - after) ** 2) / (8 * (before + after)) : 0);
  }
  return total / beats;
}

/**
 * The same series, starting half a beat later. An extreme that falls where beats meet needs this: otherwise each
 * beat offers two of them, and the larger is always the one counted.
 */
export function fromMidBeat(series: Float64Array, { stepsPerBeat, steps }: Recording): Float64Array {
  const half = stepsPerBeat >> 1;
  const shifted = new Float64Array(steps);
  shifted.set(series.subarray(half, steps));
  shifted.set(series.subarray(0, half), steps - half);
  return shifted;
}

export function meanPeak(series: Float64Array, recording: Recording): number {
  return meanExtreme(series, recording, 1);
}

export function meanTrough(series: Float64Array, recording: Recording): number {
  return meanExtreme(series, recording, -1);
}

/**
 * Ventricular pressure as contraction starts. Beats are locked to breaths here, as they are not in a patient, so the
 * pleural pressure that each happens to meet is replaced by its mean.
 */
export function endDiastolicPressure(recording: Recording): number {
  const { rhythm } = recording.network;
  const pressure = recording.pressure('ventricle');
  let total = 0;
  for (let beat = 0; beat < recording.beats; beat++) {
    const pleural = surroundPressure(rhythm, 'chest', ((2 * beat) / rhythm.beatsInTwoBreaths) % 1);
    total += pressure[beat * recording.stepsPerBeat] - pleural;
  }
  return total / recording.beats + meanPleuralPressure(rhythm);
}

/** End-diastolic and end-systolic volume in ml, and ejection fraction in percent. */
export function ventricularVolumes(recording: Recording): { edv: number; esv: number; ef: number } {
  const volume = recording.volume('ventricle');
  const [edv, esv] = [meanPeak(fromMidBeat(volume, recording), recording), meanTrough(volume, recording)];
  return { edv, esv, ef: 100 * (1 - esv / edv) };
}

/** mmHg, in the arch. */
export function aorticPulse(recording: Recording): { systolic: number; diastolic: number } {
  const pressure = recording.pressure('arch');
  return {
    systolic: meanPeak(pressure, recording),
    diastolic: meanTrough(fromMidBeat(pressure, recording), recording),
  };
}
