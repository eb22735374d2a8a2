// A rough urine output. It moves no fluid: the kidneys' and a diuretic's effects on volume are factors. The figures are ours.
import { clamp } from '../../base/maths.js';
import { strengthOf } from './effects/drugs.js';
import type { Patient } from './patient.js';
import { typicalPressure } from './readings.js';
import type { Figures } from './readings.js';

/** ml/kg/h. It levels off at a normal pressure across the kidneys, stops at 0.42 of the typical, and falls as their arteries tighten. */
export function urineOutput(
  { descendingAorta }: Figures,
  venous: number,
  { inputs, factors }: Patient,
): number {
  const usual = 1.5 - 0.6 * clamp((inputs.bsa - 0.3) / 1.2, 0, 1);
  const filtering =
    1.25 * Math.tanh(Math.max(0, (descendingAorta - venous) / typicalPressure(inputs) - 0.42) / 0.4);
  return (
    (usual * filtering * (1 + 1.3 * strengthOf('furosemide', inputs.furosemide))) /
    Math.max(1, factors.organResistance)
  );
}
