// What is done to the patient. The body's answers are in control/.
import type { Effect } from '../../../vocabulary/effects.js';
import type { Given } from '../patient.js';
import { drugs } from './drugs.js';
import { exercise } from './exercise.js';
import { gases } from './gases.js';
import { posture } from './posture.js';
import { rhythm } from './rhythm.js';
import { ventilation } from './ventilation.js';

export function imposedEffects(given: Given): Effect[] {
  return [exercise, ventilation, gases, drugs, rhythm, posture].flatMap((cause) => cause(given));
}
