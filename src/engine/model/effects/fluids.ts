// Saline, packed cells and bleeding. The figures are ours, and saline's are set by the study in its help.
import { sum } from '../../../base/maths.js';
import type { Effect } from '../../../vocabulary/effects.js';
import { weightOf } from '../../../vocabulary/growth.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { bloodVolume } from '../patient.js';
import { between, effectOf } from './cause.js';

/** Each fluid's volume in parts, with the time constant (s) at which each part leaves the vessels, or is made good. */
// prettier-ignore
export const POOLS = {
  bolus: [{ share: 0.85, lasts: 480 }, { share: 0.15, lasts: 2400 }],
  transfuse: [{ share: 0.6, lasts: 150 }, { share: 0.4, lasts: 21_600 }],
  bleed: [{ share: 0.4, lasts: 7200 }, { share: 0.6, lasts: Infinity }],
} as const;
export type FluidKey = keyof typeof POOLS;

/** g/dl */
export const PACKED_CELL_HB = 22;
/** s from the end of a bolus or a transfusion to a steady run of it. */
const STEADY_AFTER = 300;

/** What is in the vessels from one cause. A loss is negative. */
export interface Fluid {
  readonly cause: FluidKey;
  /** ml */
  readonly volume: number;
  /** g/dl times ml */
  readonly haemoglobin: number;
}

/** Those of a steady run. After weeks only the red cells are left. */
export function fluidsOf(inputs: Inputs): Fluid[] {
  const elapsed = inputs.response === 'adapted' ? Infinity : STEADY_AFTER;
  return (['bolus', 'transfuse'] as const)
    .filter((cause) => inputs[cause] > 0)
    .map((cause) => {
      const given = inputs[cause] * weightOf(inputs);
      const left = sum(POOLS[cause].map(({ share, lasts }) => share * Math.exp(-elapsed / lasts)));
      return { cause, volume: given * left, haemoglobin: cause === 'transfuse' ? given * PACKED_CELL_HB : 0 };
    });
}

export function fluidEffects(inputs: Inputs, fluids: readonly Fluid[]): Effect[] {
  const usual = fluids.length > 0 ? bloodVolume(inputs) : 0;
  let [volume, haemoglobin, before] = [usual, usual * inputs.hb, { fluid: 1, haemoglobin: 1 }];
  return fluids.flatMap((each) => {
    volume += each.volume;
    haemoglobin += each.haemoglobin;
    const from = before;
    // However much is lost, some is left to take the logarithm of.
    const fluid = Math.max(0.05, volume / usual);
    before = { fluid, haemoglobin: Math.max(0.02, haemoglobin / (fluid * usual * inputs.hb)) };
    return effectOf(each.cause, between(from, before));
  });
}
