// How far a default may be from the truth, and seeded samples of it.
import { randomLcg } from 'd3-random';
import { shuffle } from 'simple-statistics';
import { INPUT_KEYS, INPUTS } from '../../vocabulary/inputs.js';
import type { Baseline, InputKey, Inputs, Range, Settings } from '../../vocabulary/inputs.js';
import { trappedPressure } from '../../vocabulary/pleura.js';

/**
 * Multiples of the default. They are a judgement of how patients of one stage and size differ, not measured
 * spreads. The size of the patient is not here, nor is any lesion: one that was not typed is taken to be absent.
 */
export const PLAUSIBLE_FACTORS: Partial<Record<InputKey, Range>> = {
  hr: [0.75, 1.25],
  map: [0.8, 1.2],
  sap: [0.5, 1.7],
  svri: [0.6, 1.6],
  pvri: [0.5, 2],
  shunt: [0.85, 1.15],
  band: [0.85, 1.15],
  vo2: [0.7, 1.3],
  hb: [0.8, 1.2],
  quQl: [0.7, 1.4],
  qrQl: [0.7, 1.4],
  // The bands of a Hybrid; elsewhere the default is no stenosis.
  rpaStenosis: [0.85, 1.15],
  lpaStenosis: [0.85, 1.15],
  aorticCompliance: [0.4, 1.4],
  ef: [0.75, 1.2],
  stiffness: [0.7, 1.6],
  lungSat: [0.95, 1.02],
};

export interface SampledInput {
  readonly key: InputKey;
  readonly default: number;
  readonly low: number;
  readonly high: number;
}

/** Tuning to a typed pulse overrides the compliance, and a saturation typed for each lung overrides that for both. */
function isFixedByOthers(key: InputKey, typed: Baseline): boolean {
  if (key === 'aorticCompliance') return typed.pulsePressure !== undefined;
  return key === 'lungSat' && typed.rightLungSat !== undefined && typed.leftLungSat !== undefined;
}

/** The inputs of a baseline that are only guesses. */
export function sampledInputs(typed: Baseline, inputs: Inputs): SampledInput[] {
  return INPUT_KEYS.flatMap((key) => {
    const [factors, value, { range }] = [PLAUSIBLE_FACTORS[key], inputs[key], INPUTS[key]];
    if (!factors || isFixedByOthers(key, typed) || typed[key] !== undefined || typeof value !== 'number')
      return [];
    // What fluid or air presses on the heart was typed, so only the rest of the atrium's pressure is a guess.
    const known = key === 'sap' ? Number(inputs.tamponade) + trappedPressure(inputs) : 0;
    const [low, high] = factors.map((factor) => Number((known + factor * (value - known)).toPrecision(3)));
    return [{ key, default: value, low: Math.max(range[0], low), high: Math.min(range[1], high) }];
  });
}

/** Half of the values lie on each side of the default, thinning out in a straight line to the end of the range. */
function valueAtQuantile({ default: middle, low, high }: SampledInput, quantile: number): number {
  const [end, tail] = quantile < 0.5 ? [low, quantile] : [high, 1 - quantile];
  return end + (middle - end) * Math.sqrt(2 * tail);
}

/** A Latin hypercube: each input's range is cut into `count` equally likely parts, and each part is used once. */
export function drawSamples(inputs: readonly SampledInput[], count: number, seed: number): Settings[] {
  const random = randomLcg(seed);
  const parts = Array.from({ length: count }, (_, part) => part);
  const columns = inputs.map((input) =>
    shuffle(parts, random).map((part) => valueAtQuantile(input, (part + random()) / count)),
  );
  return parts.map((at) => Object.fromEntries(inputs.map(({ key }, column) => [key, columns[column][at]])));
}
