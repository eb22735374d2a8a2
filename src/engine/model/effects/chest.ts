// What airless lung and an open sternum do. Their pressures act through breathing.ts.
import type { Effect, Factors } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { lungConductances, SIDES } from '../chest.js';
import type { Given } from '../patient.js';
import { stepwise } from './cause.js';

// prettier-ignore
const KEYS = [
  'sternum', 'rightCollapse', 'leftCollapse', 'rightEffusion', 'leftEffusion', 'pneumothorax', 'diaphragmPalsy', 'respAmplitude', 'peep',
] as const;

/** The factor on the resistance of what still has air: fluid presses on it, and a lung that is not drawn open kinks (ours). */
function squeezed(inputs: Inputs, side: (typeof SIDES)[number]): number {
  const isSlack = inputs.diaphragmPalsy === side && inputs.respAmplitude < 0;
  return (1 + 0.15 * inputs[`${side}Effusion`]) * (isSlack ? 1.5 : 1);
}

export function chest(given: Given): Effect[] {
  return stepwise(given, KEYS, (inputs: Inputs): Partial<Factors> => {
    const [right, left] = lungConductances({ ...given, inputs }).map(
      (open, n) => open / squeezed(inputs, SIDES[n]),
    );
    // A closed chest hems in a heart that is swollen after surgery (ours).
    const ventricularStiffness = inputs.sternum === 'open' ? 0.8 : 1;
    return { rightLungResistance: 1 / right, leftLungResistance: 1 / left, ventricularStiffness };
  });
}
