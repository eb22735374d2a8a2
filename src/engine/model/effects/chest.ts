// What airless lung and an open sternum do. Their pressures act through breathing.ts.
import type { Effect, Factors } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { lungConductances } from '../chest.js';
import type { Given } from '../patient.js';
import { stepwise } from './cause.js';

// prettier-ignore
const KEYS = [
  'sternum', 'rightCollapse', 'leftCollapse', 'rightEffusion', 'leftEffusion', 'pneumothorax', 'diaphragmPalsy', 'respAmplitude', 'peep',
] as const;

export function chest(given: Given): Effect[] {
  return stepwise(given, KEYS, (inputs: Inputs): Partial<Factors> => {
    const [right, left] = lungConductances({ ...given, inputs });
    // A closed chest hems in a heart that is swollen after surgery (ours).
    const ventricularStiffness = inputs.sternum === 'open' ? 0.8 : 1;
    return { rightLungResistance: 1 / right, leftLungResistance: 1 / left, ventricularStiffness };
  });
}
