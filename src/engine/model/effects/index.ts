// What is done to the patient. The body's answers are in control/.
import type { Effect } from '../../../vocabulary/effects.js';
import type { Given } from '../patient.js';
import { drugs } from './drugs.js';
import { exercise } from './exercise.js';
import { gases } from './gases.js';
import { posture } from './posture.js';
import { rhythm } from './rhythm.js';
import { ventilation } from './ventilation.js';
import { fluidEffects, fluidsOf } from './fluids.js';
import { effectOf, merged } from './cause.js';
import { chest } from './chest.js';
import { states } from './states.js';

/** All that acts as soon as it is set. */
export function settingEffects(given: Given): Effect[] {
  return merged([exercise, ventilation, gases, rhythm, posture, chest].flatMap((cause) => cause(given)));
}

/** What soaks through the whole patient, and so can move the rate unless a run holds that. */
export const bodyEffects = (given: Given): Effect[] => [...states(given), ...drugs(given)];

/** The same for a steady run, with its drugs and fluids at full effect. A rate that the run sets is a pacemaker's. */
export function imposedEffects(given: Given): Effect[] {
  const { inputs, held } = given;
  const paced = held.includes('hr') ? { rate: 1 } : {};
  return merged([
    ...settingEffects(given),
    ...bodyEffects(given).flatMap(({ cause, factors }) => effectOf(cause, { ...factors, ...paced })),
    ...fluidEffects(inputs, fluidsOf(inputs)),
  ]);
}
