// Lesions that are typed as their effect, such as a gradient, are sized until the run gives it.
import type { InputKey, Inputs } from '../../vocabulary/inputs.js';
import { LESION_ROWS } from '../model/lesions.js';
import type { Sizing } from '../model/lesions.js';
import type { LesionSizes } from '../model/patient.js';
import { restrained } from './unknowns.js';
import type { Unknowns } from './unknowns.js';

/** A lesion whose size must be found, and the effect that it should have. */
export interface LesionTarget {
  readonly key: InputKey;
  readonly sizing: Sizing;
  readonly target: number;
}

/** The lesions of a run: their sizes or first guesses, and the targets of those that must be sized. */
export function lesionsOf(
  inputs: Inputs,
  kept: LesionSizes,
): { lesions: LesionSizes; targets: LesionTarget[] } {
  const lesions: LesionSizes = {};
  const targets: LesionTarget[] = [];
  for (const [key, { sizing }] of LESION_ROWS) {
    const value = inputs[key];
    if (value === 'baseline') lesions[key] = kept[key];
    if (typeof value !== 'number' || value < 1e-6) continue;
    lesions[key] = sizing ? sizing.guess(value, inputs) : value;
    if (sizing) targets.push({ key, sizing, target: value });
  }
  return { lesions, targets };
}

export function lesionSizes(targets: readonly LesionTarget[], guesses: LesionSizes): Unknowns {
  return {
    start: targets.map(({ key }) => Math.log(guesses[key] ?? 0)),
    install: (values, patient) => ({
      ...patient,
      lesions: {
        ...patient.lesions,
        ...Object.fromEntries(targets.map(({ key }, n) => [key, Math.exp(values[n])])),
      },
    }),
    improve: (values, _, cycle) =>
      targets.map(({ sizing, target }, n) => {
        const effect = sizing.effect(cycle, Math.exp(values[n]));
        return values[n] + Math.log(restrained(sizing.correction(target, effect, cycle)));
      }),
  };
}
