// A baseline, tuned to its targets, and what a modified run needs of it.
import { LRUCache } from 'lru-cache';
import { combined } from '../../vocabulary/effects.js';
import { INPUT_KEYS, INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey, Inputs } from '../../vocabulary/inputs.js';
import { missedTargets } from './targets.js';
import { beatsInTwoBreaths } from '../model/breathing.js';
import type { Signals } from '../model/control/signals.js';
import { bloodOf } from './gases.js';
import type { Patient } from '../model/patient.js';
import type { NodeName } from '../model/circuit.js';
import { sensed } from '../model/control/signals.js';
import { settle } from './settle.js';
import type { Solution, Task } from './settle.js';
import { lesionSizes, lesionsOf } from './sizing.js';
import { guessBuild, guessVolumes, tuning } from './tuning.js';
import { readingsOf } from '../model/readings.js';
import { effortsOf } from '../model/gases/myocardium.js';
import { co2Output } from '../model/gases/carbon-dioxide.js';

/** A state that a run starts from, and that the body defends. */
export interface Rest {
  readonly patient: Patient;
  /** At end-diastole, in ml. Their sum is the stressed blood volume. */
  readonly volumes: ReadonlyMap<NodeName, number>;
  readonly setPoint: Signals;
}

export interface Tuned extends Rest {
  /** Why the baseline cannot be built on, if it cannot. */
  readonly fault: string | undefined;
}

export interface Solved {
  readonly tuned: Tuned;
  /** Left out when the run has lost so much blood that nothing circulates. */
  readonly solution?: Solution;
  readonly misses: readonly string[];
  /** The body's answers never came to rest. */
  readonly isRestless?: boolean;
}

export type SolvedBaseline = Solved & { readonly solution: Solution };

export type Effort = Pick<Task, 'stepsPerBeat' | 'onProgress'>;

export function restOf({ cycle, state, patient }: Solution): Rest {
  const readings = readingsOf(cycle, patient.inputs);
  const blood = bloodOf(readings, patient);
  const usual = patient.usual ?? {
    shortfall: blood.shortfall,
    heart: { demand: blood.heart.demand, ...effortsOf(readings.figures) },
    clearance: co2Output(blood) / blood.alveolarPco2,
    lactate: blood.lactate,
  };
  return {
    patient: { ...patient, usual },
    volumes: new Map(
      cycle.stepper.volumesOf(state).map((volume, i) => [cycle.network.nodes[i].name, volume]),
    ),
    setPoint: sensed(readings.figures, blood, patient),
  };
}

/** Makes a value, unless it is among the last `max` that were made. */
function recent<T extends object>(max: number): (key: string, make: () => T) => T {
  const kept = new LRUCache<string, T, () => T>({ max, memoMethod: (_key, _old, { context }) => context() });
  return (key, context) => kept.memo(key, { context });
}

const tunedBaselines = recent<Tuned>(32);
/** Each holds the record of a period, about 1 MB. */
const settledBaselines = recent<Pick<SolvedBaseline, 'solution' | 'misses'>>(3);

/** In a baseline these move no blood, so a fit that varies them need not settle the circulation again. */
// prettier-ignore
const OXYGEN_ONLY: readonly InputKey[] = ['hb', 'vo2', 'lungSat', 'rightLungSat', 'leftLungSat', 'lungShunt', 'upperExtraction', 'fio2', 'paco2'];
const FLOW_KEYS = INPUT_KEYS.filter((key) => !OXYGEN_ONLY.includes(key) && INPUTS[key].only !== 'run');

const keyOf = (baseline: Inputs, keys: readonly InputKey[], { stepsPerBeat }: Effort): string =>
  `${stepsPerBeat} ${baseline.circulation} ${keys.map((input) => baseline[input]).join()}`;

function settleBaseline(baseline: Inputs, effort: Effort): Pick<SolvedBaseline, 'solution' | 'misses'> {
  const { lesions, targets } = lesionsOf(baseline, {});
  const given = { baseline, inputs: baseline, held: [] };
  const patient: Patient = {
    ...given,
    conduitBsa: baseline.bsa,
    build: guessBuild(baseline),
    lesions,
    effects: [],
    factors: combined([]),
    beatsInTwoBreaths: beatsInTwoBreaths(given, baseline.hr),
  };
  const solution = settle({
    patient,
    volumes: (network) => guessVolumes(network, patient),
    unknowns: [lesionSizes(targets, lesions), tuning(patient)],
    ...effort,
  });
  return { solution, misses: missedTargets(solution, targets, true) };
}

export function solveBaseline(inputs: Inputs, effort: Effort): SolvedBaseline {
  // A copy is kept, since the caller may go on to change its own.
  const baseline = { ...inputs };
  const { solution: alike, misses } = settledBaselines(keyOf(baseline, FLOW_KEYS, effort), () =>
    settleBaseline(baseline, effort),
  );
  const solution = { ...alike, patient: { ...alike.patient, baseline, inputs: baseline } };
  const tuned = tunedBaselines(keyOf(baseline, INPUT_KEYS, effort), () => ({
    ...restOf(solution),
    fault: solution.periodic ? misses[0] : 'It did not settle.',
  }));
  return { tuned, solution, misses };
}

/** The tuned baseline, from among the last few if it is there. */
export function tunedBaseline(baseline: Inputs, effort: Effort): Tuned {
  return tunedBaselines(keyOf(baseline, INPUT_KEYS, effort), () => solveBaseline(baseline, effort).tuned);
}
