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
import { effectOf } from './cause.js';

/** All that acts as soon as it is set. */
export function settingEffects(given: Given): Effect[] {
  return [exercise, ventilation, gases, rhythm, posture].flatMap((cause) => cause(given));
}

/** The same for a steady run, with its drugs and fluids at full effect. A rate that the run sets is a pacemaker's. */
export function imposedEffects(given: Given): Effect[] {
  const { inputs, held } = given;
  const paced = held.includes('hr') ? { rate: 1 } : {};
  return [
    ...settingEffects(given),
    ...drugs(inputs).flatMap(({ cause, factors }) => effectOf(cause, { ...factors, ...paced })),
    ...fluidEffects(inputs, fluidsOf(inputs)),
  ];
}
