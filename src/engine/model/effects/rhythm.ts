import { typicalValue } from '../../../vocabulary/defaults.js';
import type { Effect } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { saturating } from '../../../base/maths.js';
import type { Given } from '../patient.js';
import { effectOf } from './cause.js';

/** The junction escapes more slowly than the sinus node fires (ours). The atrium's timing is in heart.ts. */
const rateOf = ({ rhythm }: Inputs): number => (rhythm === 'junctional' ? 0.85 : 1);

/** Driven fast for minutes, a ventricle no longer relaxes fully: the factor on its stiffness (ours). */
function strain({ baseline, inputs }: Given): number {
  const usual = Math.max(baseline.hr, typicalValue('hr', inputs.circulation, inputs.bsa) ?? 0);
  const excess = Math.max(0, Math.log(inputs.hr / usual) - 0.1);
  return inputs.response === 'fixed' ? 1 : Math.exp(saturating((4.4 * excess ** 2) / (excess + 0.1), 2.4));
}

export function rhythm(given: Given): Effect[] {
  const { baseline, inputs, held } = given;
  return held.includes('hr')
    ? effectOf('hr', { ventricularStiffness: strain(given) })
    : effectOf('rhythm', { rate: rateOf(inputs) / rateOf(baseline) });
}
