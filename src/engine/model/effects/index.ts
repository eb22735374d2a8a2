import type { Effect } from '../../../case/effects.js';
import type { Inputs } from '../../../case/inputs.js';
import { exercise } from './exercise.js';
import { ventilation } from './ventilation.js';

/** Every cause that acts in this run. */
export function effectsOf(inputs: Inputs): Effect[] {
  return Object.entries({ exercise, ventilation })
    .map(([cause, factorsOf]) => ({ cause, factors: factorsOf(inputs) }))
    .filter(({ factors }) => Object.keys(factors).length > 0);
}
