// What a rhythm or a pacemaker does to the rate, and a fast rate to the muscle. The atrium's timing is in atrium.ts.
import { saturating } from '../../../base/maths.js';
import { typicalValue } from '../../../vocabulary/defaults.js';
import { combined } from '../../../vocabulary/effects.js';
import type { Effect } from '../../../vocabulary/effects.js';
import { sinusRate } from '../../../vocabulary/rhythms.js';
import { systole } from '../heart.js';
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

/** s. With a shorter diastole than this, no muscle can take its calcium back in time, whatever its usual rate (ours). */
const LEAST_DIASTOLE = 0.22;

/** The factor on contractility. */
function fatigue({ inputs }: Given, rate: number): number {
  const diastole = 60 / rate - systole(60 / rate);
  return inputs.response === 'fixed' ? 1 : Math.exp(-3 * Math.max(0, 1 - diastole / LEAST_DIASTOLE));
}

export function rhythm(given: Given): Effect[] {
  const { baseline, inputs, held } = given;
  const isHeld = held.includes('hr');
  if (!isHeld && [baseline, inputs].every(({ rhythm, pacing }) => rhythm === 'sinus' && pacing === 'off'))
    return [];
  const rest = atRest(baseline);
  // Whatever slows a tachycardia also eases it.
  const isRacing = !isHeld && (inputs.rhythm === 'jet' || inputs.rhythm === 'flutter');
  const own = ownRate(given) * (isRacing ? combined([...states(given), ...drugs(given)]).rate : 1);
  const paced = lowestRate(given);
  const [now, before] = [Math.max(own, paced), drivenRate(rest)];
  const ventricularStiffness = strain(given, now) / strain(given, before);
  const contractility = fatigue(given, now) / fatigue(given, before);
  const rate = ownRate(given) / inputs.hr / (ownRate(rest) / baseline.hr);
  const isRepaced = inputs.pacing !== baseline.pacing || inputs.pacedRate !== baseline.pacedRate;
  const byRhythm = inputs.rhythm !== baseline.rhythm || !isRepaced ? 'rhythm' : 'pacing';
  return [
    ...effectOf(byRhythm, { rate }),
    ...effectOf(paced > own && isRepaced ? 'pacing' : isHeld ? 'hr' : byRhythm, {
      ventricularStiffness,
      contractility,
    }),
  ];
}
