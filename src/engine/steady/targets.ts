import { INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { fixed } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import type { Solution } from './settle.js';
import type { LesionTarget } from './sizing.js';
import { aorticPulse, ventricularVolumes } from '../model/beats.js';

/** A sentence for each target of tuning or sizing that was not met. */
export function missedTargets(
  { cycle, patient }: Solution,
  targets: readonly LesionTarget[],
  tunesHeart: boolean,
): string[] {
  const { map, sap, ef, pulsePressure } = patient.inputs;
  const aims: [key: InputKey, target: number, reached: number, within: number][] = targets.map(
    ({ key, sizing, target }) => [
      key,
      target,
      sizing.effect(cycle, patient.lesions[key] ?? 0),
      0.01 * target,
    ],
  );
  if (tunesHeart) {
    aims.push(
      ['map', map, cycle.meanPressure('arch'), 0.25],
      ['sap', sap, cycle.meanPressure('atrium'), 0.1],
      ['ef', ef, ventricularVolumes(cycle).ef, 0.5],
    );
    const { systolic, diastolic } = aorticPulse(cycle);
    if (pulsePressure !== null) aims.push(['pulsePressure', pulsePressure, systolic - diastolic, 0.5]);
  }
  return aims
    .filter(([, target, reached, within]) => !(Math.abs(reached - target) <= within))
    .map(([key, target, reached]) => {
      const { spoken, unit } = INPUTS[key];
      const nearest = Number.isFinite(reached)
        ? `; the model came to ${withUnit(fixed(reached, 1), unit)}`
        : '';
      return `${spoken} of ${withUnit(fixed(target, 1), unit)} cannot be reached with these inputs${nearest}.`;
    });
}
