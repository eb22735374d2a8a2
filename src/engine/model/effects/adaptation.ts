// What kidneys, ventricle and marrow do over weeks. Every figure here is ours.
import type { Effect } from '../../../vocabulary/effects.js';
import { saturating } from '../../../base/maths.js';
import { bloodVolume } from '../body.js';
import type { Patient } from '../patient.js';
import { effectOf } from './cause.js';
import type { Signals } from './signals.js';

/** The most that the kidneys can add to blood volume, and take from it, as shares. */
export const MOST_RETAINED = 0.4;
const MOST_SHED = 0.25;
/** The logarithm of the most that a ventricle can dilate. */
export const MOST_DILATATION = 0.55;
/** g/dl. The marrow drives haemoglobin no higher. */
const HIGHEST_HB = 23;

/** `patient` has only what was done to it. */
export function adaptation({ renal, filling, load, saturation }: Signals, patient: Patient): Effect[] {
  const { inputs, baseline, held, factors } = patient;
  // A stretched atrium asks the kidneys for the opposite of what a low pressure does.
  const thirst = Math.log(factors.setPressure) - renal - 0.08 * filling;
  // Size follows filling. A stiff wall is stretched less by the same pressure, and a ventricle shrinks sooner than it dilates.
  const stretch =
    filling - 0.8 * Math.log((inputs.stiffness * factors.ventricularStiffness) / baseline.stiffness);
  const growth = saturating(stretch * (1.2 - 0.4 * Math.tanh(stretch / 0.15)), MOST_DILATATION, 0.8);
  const headroom = Math.max(0.01, Math.log(HIGHEST_HB / inputs.hb));
  return [
    // Blood that was added or lost is made good in full.
    ...effectOf('kidneys', {
      bloodVolume:
        1 + saturating(2 * thirst, MOST_RETAINED, MOST_SHED) - inputs.addBlood / bloodVolume(inputs),
    }),
    ...effectOf('remodelling', {
      ventricleSize: Math.exp(growth),
      // The wall thickens with its load and is spread thinner as it dilates, so weak muscle stays weak.
      ventricleWall: Math.exp(saturating((load > 0 ? 0.6 : 0.9) * load, 0.6) - 0.25 * growth),
    }),
    ...effectOf('marrow', {
      haemoglobin: held.includes('hb') ? 1 : Math.exp(saturating(-0.65 * saturation, headroom, 0.3)),
    }),
  ];
}
