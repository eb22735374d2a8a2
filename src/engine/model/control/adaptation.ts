// What kidneys, ventricle and marrow do over weeks. Every figure here is ours.
import { saturating } from '../../../base/maths.js';
import { bloodVolume } from '../patient.js';
import type { Mechanism } from './response.js';

/** The most that the kidneys can add to blood volume, and take from it, as shares. */
export const MOST_RETAINED = 0.4;
const MOST_SHED = 0.25;
/** The logarithm of the most that a ventricle can dilate. */
export const MOST_DILATATION = 0.55;
/** g/dl. The marrow drives haemoglobin no higher. */
const HIGHEST_HB = 23;

export const kidneys: Mechanism = {
  reads: ['renal', 'filling'],
  lag: () => 48 * 3600,
  answer({ signals: { renal, filling }, patient: { inputs, factors } }) {
    // A stretched atrium asks the kidneys for the opposite of what a low pressure does.
    const thirst = Math.log(factors.setPressure) - renal - 0.08 * filling;
    // Blood that was added or lost is made good in full.
    return {
      bloodVolume:
        1 + saturating(2 * thirst, MOST_RETAINED, MOST_SHED) - inputs.addBlood / bloodVolume(inputs),
    };
  },
};

export const remodelling: Mechanism = {
  reads: ['filling', 'load'],
  answer({ signals: { filling, load }, patient: { baseline, inputs, factors } }) {
    // Size follows filling. A stiff wall is stretched less by the same pressure, and a ventricle shrinks sooner than it dilates.
    const stretch =
      filling - 0.8 * Math.log((inputs.stiffness * factors.ventricularStiffness) / baseline.stiffness);
    const growth = saturating(stretch * (1.2 - 0.4 * Math.tanh(stretch / 0.15)), MOST_DILATATION, 0.8);
    return {
      ventricleSize: Math.exp(growth),
      // The wall thickens with its load and is spread thinner as it dilates, so weak muscle stays weak.
      ventricleWall: Math.exp(saturating((load > 0 ? 0.6 : 0.9) * load, 0.6) - 0.25 * growth),
    };
  },
};

export const marrow: Mechanism = {
  reads: ['saturation'],
  yields: true,
  answer({ signals: { saturation }, patient: { inputs } }) {
    const headroom = Math.max(0.01, Math.log(HIGHEST_HB / inputs.hb));
    return { haemoglobin: Math.exp(saturating(-0.65 * saturation, headroom, 0.3)) };
  },
};
