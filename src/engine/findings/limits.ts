// Where the model is known to differ from patients, and which way. docs/validation.md has the figures.
import { byVenousReturn, CIRCULATIONS, isFontan, isParallel } from '../../case/circulations.js';
import { usualRange } from '../../case/inputs.js';
import { runDefaults } from '../../case/resolve.js';
import type { Results } from '../../case/results.js';
import type { Patient } from '../model/assemble.js';

interface Limit {
  readonly affects: (patient: Patient, results: Results) => boolean;
  readonly says: string;
}

const leavesStage1 = ({ baseline, inputs }: Patient): boolean =>
  isParallel(baseline.circulation) && !isParallel(inputs.circulation);

/** The change in MAP, as a share of the baseline's. */
const mapShift = ({ baseline }: Patient, { aortaMean }: Results): number =>
  (aortaMean ?? baseline.map) / baseline.map - 1;

/** A change in MAP that a patient's reflexes would plainly resist. */
const MARKED_SHIFT = 0.2;

const LIMITS: readonly Limit[] = [
  {
    affects: ({ baseline, inputs }) =>
      inputs.hr > Math.max(1.2 * baseline.hr, usualRange('hr', baseline.circulation)[1]),
    says: 'this is a fast sinus rhythm with no ischaemia; a real tachyarrhythmia lowers output more.',
  },
  {
    affects: (patient, results) => leavesStage1(patient) && mapShift(patient, results) > 0.1,
    says: 'with no reflex to relax the arteries after Stage 1, MAP comes out too high and EF too low. Try a lower SVRI.',
  },
  {
    affects: (patient, results) =>
      patient.inputs.met === 1 &&
      !leavesStage1(patient) &&
      Math.abs(mapShift(patient, results)) > MARKED_SHIFT,
    says: 'there are no reflexes, so MAP changes more than it would in a patient.',
  },
  {
    affects: (patient, results) =>
      !isFontan(patient.baseline.circulation) &&
      isFontan(patient.inputs.circulation) &&
      (results.atriumMean ?? Infinity) < patient.baseline.sap - 1 &&
      !(patient.inputs.addBlood > 0 && mapShift(patient, results) > -0.05),
    says: 'a patient retains fluid after a Fontan, so filling pressures are too low until enough blood is added.',
  },
  {
    affects: ({ baseline, inputs }) =>
      byVenousReturn(inputs.circulation, 0, 1, 2) < byVenousReturn(baseline.circulation, 0, 1, 2),
    says: "a run keeps the baseline's Qu/Ql and haemoglobin, which would both rise after a takedown, so saturation is probably too low.",
  },
  {
    affects: ({ baseline, inputs }) =>
      CIRCULATIONS[inputs.circulation].lungsFedBy === 'ventricle' && inputs.hr > 1.2 * baseline.hr,
    says: 'a shorter diastole leaves the conduit less time to leak back, which probably raises saturation too much.',
  },
  {
    affects: ({ baseline, inputs }) =>
      // Against what the run would have had, since a Glenn's Fontan comes fenestrated.
      inputs.fenestration !== null &&
      Math.abs(inputs.fenestration - (runDefaults(baseline, inputs.circulation).fenestration ?? 0)) >= 2,
    says: 'closing or opening a fenestration changes output less than in patients, who lose about 20% on closure.',
  },
  {
    affects: ({ baseline, inputs }) =>
      Math.abs(inputs.lungSat - baseline.lungSat) >= 2 ||
      (inputs.met === 1 && Math.abs(inputs.rr / baseline.rr - 1) > 0.25),
    says: 'oxygen and carbon dioxide do not act on the vessels. More oxygen or faster breathing would lower PVRI, and less would raise it.',
  },
  {
    affects: ({ inputs }) => isFontan(inputs.circulation) && inputs.met === 1 && inputs.respAmplitude >= 2,
    says: 'forced ventilation costs less output here than it does soon after surgery.',
  },
  {
    affects: ({ inputs }) => isFontan(inputs.circulation) && inputs.met >= 5,
    says: 'the lungs stay fully efficient in exercise, so saturation is about 3 points too high.',
  },
  {
    affects: ({ inputs }, { aortaSat }) =>
      !isFontan(inputs.circulation) && inputs.met > 1 && (aortaSat ?? 100) < 70,
    says: 'little of the extra flow of exercise reaches the lungs, so saturation probably falls too far.',
  },
];

export function modelLimits(patient: Patient, results: Results): string[] {
  return LIMITS.filter(({ affects }) => affects(patient, results)).map(({ says }) => `Model limit: ${says}`);
}
