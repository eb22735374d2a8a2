import type { Effect } from '../../../case/effects.js';
import type { Inputs } from '../../../case/inputs.js';
import type { Given } from '../patient.js';
import { effectOf } from './cause.js';

/** The junction escapes more slowly than the sinus node fires (ours). The atrium's timing is in heart.ts. */
const rateOf = ({ rhythm }: Inputs): number => (rhythm === 'junctional' ? 0.85 : 1);

export function rhythm({ baseline, inputs, held }: Given): Effect[] {
  return held.includes('hr') ? [] : effectOf('rhythm', { rate: rateOf(inputs) / rateOf(baseline) });
}
