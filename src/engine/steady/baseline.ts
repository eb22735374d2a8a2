// A baseline, tuned to its targets, and what a modified run needs of it.
import { combined } from '../../case/effects.js';
import { INPUT_KEYS } from '../../case/inputs.js';
import type { Inputs } from '../../case/inputs.js';
import { missedTargets } from '../findings/targets.js';
import { beatsInTwoBreaths } from '../model/breathing.js';
import type { Signals } from '../model/effects/signals.js';
import { oxygenOf } from '../model/oxygen.js';
import type { Patient } from '../model/patient.js';
import type { NodeName } from '../solver/network.js';
import { sensed } from './regulation.js';
import { settle } from './settle.js';
import type { Solution, Task } from './settle.js';
import { lesionSizes, lesionsOf } from './sizing.js';
import { guessBuild, guessVolumes, tuning } from './tuning.js';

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
}

export type Effort = Pick<Task, 'stepsPerBeat' | 'onProgress'>;

export function restOf({ cycle, state, patient }: Solution): Rest {
  const oxygen = oxygenOf(cycle, patient);
  return {
    patient: { usualShortfall: oxygen.shortfall, ...patient },
    volumes: new Map(cycle.volumesOf(state).map((volume, i) => [cycle.network.nodes[i].name, volume])),
    setPoint: sensed(cycle, oxygen),
  };
}

const MOST_KEPT = 32;
const kept = new Map<string, Tuned>();

const keyOf = (baseline: Inputs, { stepsPerBeat }: Effort): string =>
  [stepsPerBeat, baseline.circulation, ...INPUT_KEYS.map((input) => baseline[input])].join();

function remember(key: string, tuned: Tuned): Tuned {
  kept.delete(key);
  kept.set(key, tuned);
  if (kept.size > MOST_KEPT) kept.delete([...kept.keys()][0]);
  return tuned;
}

export function solveBaseline(inputs: Inputs, effort: Effort): Solved {
  // A copy is kept, since the caller may go on to change its own.
  const baseline = { ...inputs };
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
  const misses = missedTargets(solution, targets, true);
  const tuned = { ...restOf(solution), fault: solution.periodic ? misses[0] : 'It did not settle.' };
  return { tuned: remember(keyOf(baseline, effort), tuned), solution, misses };
}

/** The tuned baseline, from among the last few if it is there. */
export function tunedBaseline(baseline: Inputs, effort: Effort): Tuned {
  const key = keyOf(baseline, effort);
  const tuned = kept.get(key);
  return tuned ? remember(key, tuned) : solveBaseline(baseline, effort).tuned;
}
