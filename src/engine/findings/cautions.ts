// Findings that are grave, though a patient might live with them for a while, or that are easily misread.
import { isDuctFed } from '../../vocabulary/circulations.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { usualRange } from '../../vocabulary/inputs.js';
import { formatResult } from '../../vocabulary/results.js';
import type { ResultKey, Results } from '../../vocabulary/results.js';
import { fixed } from '../../base/text.js';
import type { Patient } from '../model/patient.js';
import { restingLowerShare } from '../model/gases/oxygen.js';
import { anaemiaAdvice, stated } from './verdict.js';

interface Caution {
  /** Results that tell the same story. Only the worst is named. */
  readonly keys: readonly ResultKey[];
  readonly low?: (inputs: Inputs) => number;
  readonly high?: number;
  /** Exercise passes these bounds in any single ventricle. */
  readonly atRest?: true;
  /** Left unsaid when a graver sentence covers it. */
  readonly unless?: (results: Results) => boolean;
  /** Completes "Aortic saturation is 55% at rest, …". */
  readonly means: string;
}

const hasOxygenDebt = ({ superiorO2, inferiorO2 }: Results): boolean =>
  Math.min(superiorO2 ?? 100, inferiorO2 ?? 100) < 99.5;

/** Ours. */
// prettier-ignore
const CAUTIONS: readonly Caution[] = [
  { keys: ['aortaSat'], low: () => 60, atRest: true, means: 'which is gravely low' },
  { keys: ['superiorO2'], low: () => 100, means: 'so the brain may be short of oxygen' },
  { keys: ['svcSat', 'ivcSat'], low: () => 30, atRest: true, unless: hasOxygenDebt, means: 'so the body has almost no oxygen in reserve' },
  { keys: ['aortaMean'], low: ({ circulation }) => 0.85 * usualRange('map', circulation)[0], means: 'which is marked hypotension' },
  { keys: ['svcPressure', 'cavalPressure'], high: 20, atRest: true, means: 'which is severe venous congestion' },
  { keys: ['qpQs'], high: 3, means: 'so the lungs are flooded with flow at the body\'s expense' },
  { keys: ['myocardialO2'], low: () => 1.3, means: 'so the heart muscle may be short of blood' },
  { keys: ['coronaryPerfusion'], low: () => 18, unless: ({ myocardialO2 }) => (myocardialO2 ?? 0) < 1.3, means: 'so the heart muscle may be short of blood' },
  { keys: ['lactate'], high: 4, atRest: true, means: 'which is a lactic acidosis' },
  { keys: ['paco2Reached'], high: 70, means: 'which is a severe respiratory acidosis' },
  { keys: ['ventricleSys'], high: 170, atRest: true, means: 'which is a severe pressure load' },
  { keys: ['atriumMean', 'wedgePressure'], high: 20, means: 'enough to cause pulmonary oedema' },
];

/** l/min/m² */
const LOW_OUTPUT = 1.8;
/** ml/m² */
const HUGE_VENTRICLE = 220;

function passedBounds(results: Results, inputs: Inputs): string[] {
  return CAUTIONS.flatMap(({ keys, low, high = Infinity, atRest, unless, means }) => {
    if ((atRest && inputs.met > 1) || unless?.(results)) return [];
    // As rounded, so that a sentence never names a value that is within its bound.
    const excess = (key: ResultKey): number => {
      const value = Number(formatResult(key, results[key]));
      return Math.max(value - high, (low?.(inputs) ?? -Infinity) - value);
    };
    const [worst] = keys.filter((key) => excess(key) > 0).sort((a, b) => excess(b) - excess(a));
    return worst ? [`${stated(worst, results)}${atRest ? ' at rest' : ''}, ${means}.`] : [];
  });
}

export function cautions(results: Results, patient: Patient): string[] {
  const { inferiorO2, aortaMean, coarctationGradient, qs, edv } = results;
  const { bsa, circulation } = patient.inputs;
  const ofRestingNeed = (inferiorO2 ?? 100) / restingLowerShare(patient);
  const acrossDuct =
    (results.ventricleSys ?? 0) -
    (results.aortaSys ?? 0) -
    2 * ((coarctationGradient ?? 0) + (results.outflowGradient ?? 0));
  const belowArch = (aortaMean ?? 0) + (coarctationGradient ?? 0);
  return [
    ...passedBounds(results, patient.inputs),
    ofRestingNeed < 99.5 &&
      `The lower body gets only ${fixed(ofRestingNeed, 0)}% of the oxygen that it needs at rest.`,
    ...anaemiaAdvice(results, patient.inputs),
    qs !== null &&
      qs / bsa < LOW_OUTPUT - 0.05 &&
      `Flow to the body is only ${fixed(qs / bsa, 1)} l/min/m², which is a low-output state.`,
    edv !== null &&
      edv / bsa > HUGE_VENTRICLE &&
      `End-diastolic volume is ${fixed(edv / bsa, 0)} ml/m², which few ventricles reach. Check EF, valve leak and collaterals.`,
    isDuctFed(circulation) &&
      acrossDuct >= 30 &&
      `The duct is restrictive: the ventricle's peak is ${fixed(acrossDuct, 0)} mmHg above the aorta's.`,
    isDuctFed(circulation) &&
      (coarctationGradient ?? 0) >= 5 &&
      `This arch lies beyond the coarctation, and MAP is the arch's. The ventricle and the lower body are at about ${fixed(belowArch, 0)} mmHg.`,
  ].filter((sentence) => sentence !== false);
}
