// From a scenario to its periodic state. Everything here is a function of the scenario alone.
import { combined } from '../../case/effects.js';
import { INPUT_KEYS } from '../../case/inputs.js';
import type { Inputs } from '../../case/inputs.js';
import type { Scenario } from '../../case/run.js';
import type { Patient } from '../model/assemble.js';
import { effectsOf } from '../model/effects/index.js';
import { LESION_ROWS } from '../model/lesions.js';
import type { LesionSizes } from '../model/lesions.js';
import { sum } from '../solver/network.js';
import type { Network, NodeName } from '../solver/network.js';
import { settle } from './settle.js';
import type { LesionTarget, Solution } from './settle.js';
import { STEPS_PER_BEAT } from '../solver/cycle.js';
import { guessHeart, guessVolumes } from './tuning.js';
import { missedTargets } from '../findings/verdict.js';

/** What a modified run needs of its baseline. */
export interface Tuned {
  readonly patient: Patient;
  /** At end-diastole, in ml. Their sum is the stressed blood volume. */
  readonly volumes: ReadonlyMap<NodeName, number>;
  /** Why the baseline cannot be built on, if it cannot. */
  readonly fault: string | undefined;
}

export interface Solved {
  readonly tuned: Tuned;
  /** Left out when the run has lost so much blood that nothing circulates. */
  readonly solution?: Solution;
  readonly misses: readonly string[];
}

export interface SolveOptions {
  readonly stepsPerBeat?: number;
  readonly onProgress?: (share: number) => void;
}

/** With less than this share of its stressed volume, a circulation has stopped. */
const LEAST_VOLUME = 0.1;
const MOST_KEPT = 32;
const tunedBaselines = new Map<string, Tuned>();

/** The lesions of a run: their sizes or first guesses, and the targets of those that must be sized. */
function lesionsOf(inputs: Inputs, kept: LesionSizes): { lesions: LesionSizes; targets: LesionTarget[] } {
  const lesions: LesionSizes = {};
  const targets: LesionTarget[] = [];
  for (const [key, { sizing }] of LESION_ROWS) {
    const value = inputs[key];
    if (value === 'baseline') lesions[key] = kept[key];
    if (typeof value !== 'number' || value < 1e-6) continue;
    lesions[key] = sizing ? sizing.guess(value, inputs) : value;
    if (sizing) targets.push({ key, sizing, target: value });
  }
  return { lesions, targets };
}

function solveBaseline(
  baseline: Inputs,
  stepsPerBeat: number,
  onProgress: SolveOptions['onProgress'],
): Solved {
  const { lesions, targets } = lesionsOf(baseline, {});
  const patient = {
    baseline,
    inputs: baseline,
    effects: [],
    factors: combined([]),
    heart: guessHeart(baseline),
    lesions,
  };
  const volumes = (network: Network): number[] => guessVolumes(network, patient);
  const solution = settle({ patient, volumes, tunesHeart: true, targets, stepsPerBeat, onProgress });
  const { cycle, state, periodic } = solution;
  const misses = missedTargets(solution, targets, true);
  const tuned = {
    patient: solution.patient,
    volumes: new Map(cycle.volumesOf(state).map((volume, i) => [cycle.network.nodes[i].name, volume])),
    fault: periodic ? misses[0] : 'It did not settle.',
  };
  return { tuned, solution, misses };
}

export function stressedVolume({ volumes }: Tuned): number {
  return sum([...volumes.values()]);
}

/** The baseline's volumes, brought to `total`. Added blood goes to the veins; lost blood comes from everywhere. */
function startingVolumes({ nodes }: Network, { volumes }: Tuned, total: number): number[] {
  const kept = nodes.map(({ name }) => volumes.get(name) ?? 0);
  const shares = nodes.map((node, i) => {
    if (total < sum(kept)) return Math.max(kept[i], 0);
    return node.kind === 'vein' ? node.compliance : 0;
  });
  const each = (total - sum(kept)) / sum(shares);
  return kept.map((volume, i) => volume + each * shares[i]);
}

function solveRun(
  tuned: Tuned,
  inputs: Inputs,
  stepsPerBeat: number,
  onProgress: SolveOptions['onProgress'],
): Solved {
  const { baseline, heart } = tuned.patient;
  const { lesions, targets } = lesionsOf(inputs, tuned.patient.lesions);
  const effects = effectsOf(inputs);
  const factors = combined(effects);
  const stressed = stressedVolume(tuned);
  if (!(stressed + inputs.addBlood > LEAST_VOLUME * stressed)) return { tuned, misses: [] };
  const solution = settle({
    patient: { baseline, inputs, effects, factors, heart, lesions },
    volumes: (network) => startingVolumes(network, tuned, stressed * factors.venousTone + inputs.addBlood),
    tunesHeart: false,
    targets,
    stepsPerBeat,
    onProgress,
  });
  return { tuned, solution, misses: missedTargets(solution, targets, false) };
}

function remember(key: string, tuned: Tuned): void {
  tunedBaselines.delete(key);
  tunedBaselines.set(key, tuned);
  if (tunedBaselines.size > MOST_KEPT) tunedBaselines.delete([...tunedBaselines.keys()][0]);
}

export function solve({ baseline, run }: Scenario, options: SolveOptions = {}): Solved {
  const { stepsPerBeat = STEPS_PER_BEAT, onProgress } = options;
  const key = [stepsPerBeat, baseline.circulation, ...INPUT_KEYS.map((input) => baseline[input])].join();
  // A copy goes into the cache, since the caller may go on to change its own.
  const tune = (report: typeof onProgress): Solved => solveBaseline({ ...baseline }, stepsPerBeat, report);
  if (!run) {
    const solved = tune(onProgress);
    remember(key, solved.tuned);
    return solved;
  }
  const tuned = tunedBaselines.get(key) ?? tune((share) => onProgress?.(share / 2)).tuned;
  remember(key, tuned);
  return solveRun(tuned, run, stepsPerBeat, (share) => onProgress?.((1 + share) / 2));
}
