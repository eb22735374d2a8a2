// Whether a run's numbers can be trusted, and if not, why.
import { INPUTS } from '../case/inputs.js';
import type { InputKey, Inputs } from '../case/inputs.js';
import { formatResult, RESULTS } from '../case/results.js';
import type { ResultKey, Results } from '../case/results.js';
import { fixed } from '../case/text.js';
import { withUnit } from '../case/units.js';
import { ventricularVolumes } from './beats.js';
import { clamp } from './network.js';
import type { LesionTarget, Solution } from './settle.js';

/** A sentence for each target of tuning or sizing that was not met. */
export function missedTargets(
  { cycle, patient }: Solution,
  targets: readonly LesionTarget[],
  tunesHeart: boolean,
): string[] {
  const { map, sap, ef } = patient.inputs;
  const aims: [key: InputKey, target: number, reached: number, within: number][] = targets.map(
    ({ key, sizing, target }) => [key, target, sizing.effect(cycle), 0.01 * target],
  );
  if (tunesHeart) {
    aims.push(
      ['map', map, cycle.meanPressure('arch'), 0.25],
      ['sap', sap, cycle.meanPressure('atrium'), 0.1],
      ['ef', ef, ventricularVolumes(cycle).ef, 0.5],
    );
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

interface Bound {
  readonly key: ResultKey;
  readonly low?: (inputs: Inputs) => number;
  readonly high?: number;
  /** Completes "Mean aortic pressure is 20 mmHg, …". */
  readonly means: string;
}

/** Ours. They are set wide, to mark only what no patient could live with. */
const BOUNDS: readonly Bound[] = [
  {
    key: 'aortaMean',
    low: ({ bsa }) => 25 + 15 * clamp((bsa - 0.3) / 1.2, 0, 1),
    means: 'too low to perfuse the heart and brain',
  },
  { key: 'aortaMean', high: 200, means: 'more than arteries can bear' },
  { key: 'aortaSat', low: () => 40, means: 'too low to sustain life' },
  { key: 'superiorO2', low: () => 99.95, means: 'so the brain is short of oxygen' },
  {
    key: 'inferiorO2',
    low: ({ met }) => (met > 1 ? 0 : 75),
    means: 'so the organs are starved of oxygen even at rest',
  },
  { key: 'coi', low: () => 0.8, means: 'too low to sustain life' },
  { key: 'coi', high: 20, means: 'more than a heart can pump' },
  { key: 'ventricleSys', high: 280, means: 'more than a heart can raise' },
  { key: 'atriumMean', high: 35, means: 'enough to flood the lungs' },
  { key: 'svcPressure', high: 40, means: 'more than the brain can drain against' },
  { key: 'liverPressure', high: 40, means: 'more than the liver and gut can drain against' },
];

/** mmHg below the pleura's mean pressure, at which the venae cavae are sucked flat. */
const SUCTION = 3;

/** A sentence for each reason why no patient would survive the run. */
export function lethalFindings(results: Results, inputs: Inputs, meanPleural: number): string[] {
  const stated = (key: ResultKey): string => {
    const shown = withUnit(formatResult(key, results[key]), RESULTS[key].unit);
    return `${RESULTS[key].spoken} is ${shown === '100%' ? 'just under ' : ''}${shown}`;
  };
  const findings = BOUNDS.filter(({ key, low, high = Infinity }) => {
    const value = results[key];
    return value !== null && (value < (low?.(inputs) ?? -Infinity) || value > high);
  }).map(({ key, means }) => `${stated(key)}, ${means}.`);
  if ((results.cavalPressure ?? Infinity) < meanPleural - SUCTION) {
    findings.push(`${stated('cavalPressure')}, so the venae cavae are sucked flat.`);
  }
  return findings;
}

/** A sentence for each finding that is grave, though a patient might live with it for a while. */
export function cautions({ inferiorO2 }: Results, { met }: Inputs): string[] {
  if (met > 1 || inferiorO2 === null || inferiorO2 >= 99.5) return [];
  return [`The lower body gets only ${fixed(inferiorO2, 0)}% of the oxygen that it needs at rest.`];
}
