// Where a run is known to differ from patients, and which way. docs/validation.md has the figures.
import { CIRCULATIONS, isFontan } from '../../vocabulary/circulations.js';
import { usualRange } from '../../vocabulary/inputs.js';
import { changedInputs, runDefaults } from '../../case/resolve-run.js';
import type { Results } from '../../vocabulary/results.js';
import type { Patient } from '../model/patient.js';

interface Limit {
  readonly affects: (patient: Patient, results: Results) => boolean;
  readonly says: string;
}

const LIMITS: readonly Limit[] = [
  {
    affects: ({ baseline, inputs }) =>
      inputs.response === 'fixed' &&
      inputs.hr > Math.max(1.2 * baseline.hr, usualRange('hr', baseline.circulation)[1]),
    says: 'at once the ventricle still relaxes well at this rate. A tachyarrhythmia that lasts lowers output more: choose the response reflex.',
  },
  {
    affects: ({ baseline, inputs }) =>
      CIRCULATIONS[inputs.circulation].lungsFedBy === 'ventricle' && inputs.hr > 1.2 * baseline.hr,
    says: 'a shorter diastole leaves the conduit less time to leak back, which probably raises saturation too much.',
  },
  {
    affects: ({ baseline, inputs }) =>
      inputs.met === 1 &&
      Math.abs(inputs.rr / baseline.rr - 1) > 0.25 &&
      inputs.paco2 === baseline.paco2 &&
      inputs.ventilation === 1,
    says: 'the breathing rate does not move PaCO2. To hyperventilate or hypoventilate, set Ventilation too.',
  },
  {
    affects: ({ baseline, inputs }) =>
      isFontan(inputs.circulation) &&
      inputs.met === 1 &&
      inputs.respAmplitude >= 2 &&
      baseline.respAmplitude < 0,
    says: 'forced ventilation costs less output here than it does soon after surgery.',
  },
  {
    affects: ({ baseline, inputs, lesions }, { svcPressure, cavalPressure }) =>
      changedInputs(inputs, baseline).length > 0 &&
      inputs.met === 1 &&
      inputs.cavalCollateral !== null &&
      !lesions.cavalCollateral &&
      !lesions.svcCollateral &&
      (svcPressure ?? 0) - (cavalPressure ?? 0) > 9,
    says: 'at this pressure a Glenn soon opens veins that bypass the lungs, and gets bluer. Add Caval Coll to see that.',
  },
];

/** A change in MAP, as a share, that a patient's reflexes would plainly resist. */
const MARKED_SHIFT = 0.2;

/** A `fixed` run of a change that no patient takes without answering. */
function unanswered({ baseline, inputs }: Patient, { aortaMean }: Results): string[] {
  if (inputs.response !== 'fixed' || inputs.met > 1) return [];
  const [from, to] = [baseline, inputs].map(({ circulation }) => CIRCULATIONS[circulation].drains);
  if (from.svc !== to.svc || from.hepatic !== to.hepatic)
    return [
      'This is the operation at once, before the body answers. For the patient weeks later, choose the response adapted.',
    ];
  const shift = Math.abs((aortaMean ?? baseline.map) / baseline.map - 1);
  const resized = Math.abs(
    (inputs.fenestration ?? 0) - (runDefaults(baseline, inputs.circulation).fenestration ?? 0),
  );
  return shift > MARKED_SHIFT || resized >= 2
    ? [
        'This is the change at once, before the body answers. For the patient minutes later, choose the response reflex.',
      ]
    : [];
}

export function modelLimits(patient: Patient, results: Results): string[] {
  const limits = LIMITS.filter(({ affects }) => affects(patient, results)).map(
    ({ says }) => `Model limit: ${says}`,
  );
  return [...unanswered(patient, results), ...limits];
}
