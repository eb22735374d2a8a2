// Whether a run's numbers can be trusted, and if not, why.
import type { Inputs } from '../../vocabulary/inputs.js';
import { formatResult, RESULTS } from '../../vocabulary/results.js';
import type { ResultKey, Results } from '../../vocabulary/results.js';
import { withUnit } from '../../vocabulary/units.js';
import type { Patient } from '../model/patient.js';
import { meanPleuralPressure } from '../model/breathing.js';
import { clamp } from '../../base/maths.js';
import type { Rhythm } from '../model/circuit.js';
import { restingLowerShare } from '../model/gases/oxygen.js';

interface Bound {
  readonly key: ResultKey;
  readonly low?: (patient: Patient) => number;
  readonly high?: number;
  /** Completes "Mean aortic pressure is 20 mmHg, …". */
  readonly means: string;
}

/** Ours. They are set wide, to mark only what no patient could live with. */
const BOUNDS: readonly Bound[] = [
  {
    key: 'aortaMean',
    low: ({ inputs: { bsa } }) => 25 + 15 * clamp((bsa - 0.3) / 1.2, 0, 1),
    means: 'too low to perfuse the heart and brain',
  },
  { key: 'aortaMean', high: 200, means: 'more than arteries can bear' },
  { key: 'aortaSat', low: () => 40, means: 'too low to sustain life' },
  { key: 'superiorO2', low: () => 75, means: 'so the brain is starved of oxygen' },
  {
    key: 'inferiorO2',
    // Exercise may outrun the supply, but not leave the organs short of what they need at rest.
    low: (patient) => 75 * restingLowerShare(patient),
    means: 'far short of what the organs need even at rest',
  },
  { key: 'myocardialO2', low: () => 0.6, means: 'so the heart muscle is starved, and fails' },
  { key: 'lactate', high: 18, means: 'so the body has long been starved of oxygen' },
  { key: 'ph', low: () => 6.9, means: 'too acid to sustain life' },
  { key: 'coi', low: () => 0.8, means: 'too little to sustain life' },
  { key: 'coi', high: 20, means: 'more than a heart can pump' },
  { key: 'qpQs', high: 8, means: 'so the lungs leave the body almost nothing' },
  { key: 'ventricleSys', high: 280, means: 'more than a heart can raise' },
  { key: 'atriumMean', high: 35, means: 'enough to flood the lungs' },
  { key: 'wedgePressure', high: 35, means: 'enough to flood the lungs' },
  { key: 'svcPressure', high: 40, means: 'more than the brain can drain against' },
  { key: 'liverPressure', high: 40, means: 'more than the liver and gut can drain against' },
];

/** mmHg below the pleura's mean pressure, at which the venae cavae are sucked flat. */
const SUCTION = 3;
/** g/dl, in a cyanotic patient. */
const ANAEMIA = 12;

export function stated(key: ResultKey, results: Results): string {
  return `${RESULTS[key].spoken} is ${withUnit(formatResult(key, results[key]), RESULTS[key].unit)}`;
}

export function anaemiaAdvice({ superiorO2 }: Results, { hb, response }: Inputs): string[] {
  return hb < ANAEMIA && response === 'fixed' && (superiorO2 ?? 100) < 99.5
    ? [
        'An anaemic patient would raise output. To see that, lower Hb in a modified run that is looked at minutes later (response reflex).',
      ]
    : [];
}

/** A sentence for each reason why no patient would survive the run. */
export function lethalFindings(results: Results, patient: Patient, rhythm: Rhythm): string[] {
  const meanPleural = meanPleuralPressure(rhythm);

  const findings = BOUNDS.filter(({ key, low, high = Infinity }) => {
    const value = results[key];
    return value !== null && (value < (low?.(patient) ?? -Infinity) || value > high);
  })
    // Where two results tell one story, the first tells it.
    .filter(({ means }, at, all) => all.findIndex((each) => each.means === means) === at)
    .map(({ key, means }) => `${stated(key, results)}, ${means}.`);
  if ((results.cavalPressure ?? Infinity) < meanPleural - SUCTION) {
    findings.push(`${stated('cavalPressure', results)}, so the venae cavae are sucked flat.`);
  }
  return findings.length > 0 ? [...findings, ...anaemiaAdvice(results, patient.inputs)] : [];
}

/** For a run whose responses never came to rest. Where the heart or the tissues are starved, that is a spiral and no fault of the search. */
export function collapsing({ myocardialO2, lactate }: Results): string[] {
  const cause =
    (myocardialO2 ?? Infinity) < 1.15
      ? 'the heart muscle is short of oxygen'
      : (lactate ?? 0) > 6 && 'acid builds up';
  return cause
    ? [
        `The circulation collapses: ${cause}, which weakens it further. These are figures on the way down; a course shows how fast.`,
      ]
    : [];
}
