// What a rhythm or a pacemaker does to the rate, and a fast rate to the muscle. The atrium's timing is in atrium.ts.
import { saturating } from '../../../base/maths.js';
import { typicalValue } from '../../../vocabulary/defaults.js';
import { combined } from '../../../vocabulary/effects.js';
import type { Effect } from '../../../vocabulary/effects.js';
import { sinusRate } from '../../../vocabulary/rhythms.js';
import { atRest, drivenRate, lowestRate, ownRate } from '../pacemaker.js';
import type { Given } from '../patient.js';
import { effectOf } from './cause.js';
import { drugs } from './drugs.js';
import { states } from './states.js';

/** Driven fast for minutes, a ventricle no longer relaxes fully: the factor on its stiffness at this rate (ours). */
function strain({ baseline, inputs }: Given, rate: number): number {
  const usual = Math.max(sinusRate(baseline), typicalValue('hr', inputs.circulation, inputs.bsa) ?? 0);
  const excess = Math.max(0, Math.log(rate / usual) - 0.1);
  return inputs.response === 'fixed' ? 1 : Math.exp(saturating((4.4 * excess ** 2) / (excess + 0.1), 2.4));
}

export function rhythm(given: Given): Effect[] {
  const { baseline, inputs, held } = given;
  const isHeld = held.includes('hr');
  if (!isHeld && [baseline, inputs].every(({ rhythm, pacing }) => rhythm === 'sinus' && pacing === 'off')) return [];
  const rest = atRest(baseline);
  // Whatever slows a tachycardia also eases it.
  const isRacing = !isHeld && (inputs.rhythm === 'jet' || inputs.rhythm === 'flutter');
  const own = ownRate(given) * (isRacing ? combined([...states(given), ...drugs(given)]).rate : 1);
  const paced = lowestRate(given);
  const ventricularStiffness = strain(given, Math.max(own, paced)) / strain(given, drivenRate(rest));
  const rate = ownRate(given) / inputs.hr / (ownRate(rest) / baseline.hr);
  const isRepaced = inputs.pacing !== baseline.pacing || inputs.pacedRate !== baseline.pacedRate;
  const byRhythm = inputs.rhythm !== baseline.rhythm || !isRepaced ? 'rhythm' : 'pacing';
  return [
    ...effectOf(byRhythm, { rate }),
    ...effectOf(paced > own && isRepaced ? 'pacing' : isHeld ? 'hr' : byRhythm, { ventricularStiffness }),
  ];
}
