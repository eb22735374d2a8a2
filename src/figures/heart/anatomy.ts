import type { Circulation } from '../../case/circulations.js';
import type { InputKey, Inputs } from '../../case/inputs.js';

const FEATURES = [
  'fenestration',
  'coarctation',
  'apCollateral',
  'svcCollateral',
  'ivcCollateral',
  'rpaStenosis',
  'lpaStenosis',
  'svcStenosis',
  'ivcStenosis',
  'avRegurgitation',
] as const satisfies readonly InputKey[];

/** Which parts a patient has. Two patients with equal anatomy have the same drawing. */
export type Anatomy = Readonly<
  { circulation: Circulation; pump: boolean } & Record<(typeof FEATURES)[number], boolean>
>;

export function anatomyOf(inputs: Inputs): Anatomy {
  const present = FEATURES.map((key) => [key, typeof inputs[key] === 'number' && inputs[key] > 0]);
  // A pump at 0 rpm is still in place.
  const pump = typeof inputs.pumpRpm === 'number';
  return { circulation: inputs.circulation, pump, ...Object.fromEntries(present) };
}
