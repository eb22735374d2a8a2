// Finds the state that repeats itself every period, tuning the heart and sizing the lesions on the way.
import type { InputKey } from '../../case/inputs.js';
import { assemble } from '../model/assemble.js';
import type { Patient } from '../model/assemble.js';
import type { Sizing } from '../model/lesions.js';
import { clamp, sum } from '../solver/network.js';
import type { Network } from '../solver/network.js';
import { Cycle } from '../solver/cycle.js';
import { findFixedPoint } from '../solver/fixed-point.js';
import type { FixedPoint } from '../solver/fixed-point.js';
import { correctHeart, restrained } from './tuning.js';

/** A lesion whose size must be found, and the effect that it should have. */
export interface LesionTarget {
  readonly key: InputKey;
  readonly sizing: Sizing;
  readonly target: number;
}

export interface Task {
  /** With a first guess at whatever must be found. */
  readonly patient: Patient;
  readonly volumes: (network: Network) => number[];
  readonly tunesHeart: boolean;
  readonly targets: readonly LesionTarget[];
  readonly stepsPerBeat: number;
  readonly onProgress?: (share: number) => void;
}

export interface Solution {
  readonly patient: Patient;
  /** Holds the record of the last period. */
  readonly cycle: Cycle;
  /** At the start of that period. */
  readonly state: Float64Array;
  readonly periodic: boolean;
}

/** The relative change over one pass, in all volumes and unknowns together, that counts as none. */
const TOLERANCE = 3e-6;
/** Seconds. A pass is at least this long, so that a correction has shown its effect before the next. */
const SHORTEST_PASS = 1.4;
/** Beats that one attempt may simulate, which bounds the time that a hopeless run takes. */
const MOST_BEATS = 2500;
/** An unknown stays within this factor of its first guess. */
const REACH = Math.log(1e4);

/** The unknowns of a task, as logarithms. */
function unknownsOf({ heart, lesions }: Patient, { tunesHeart, targets }: Task): number[] {
  const sizes = targets.map(({ key }) => lesions[key] ?? 0);
  return [...sizes, ...(tunesHeart ? [heart.size, heart.strength] : [])].map(Math.log);
}

function patientWith(unknowns: Float64Array, { patient, tunesHeart, targets }: Task): Patient {
  const values = Array.from(unknowns, Math.exp);
  const [size, strength] = values.slice(targets.length);
  return {
    ...patient,
    heart: tunesHeart ? { size, strength } : patient.heart,
    lesions: { ...patient.lesions, ...Object.fromEntries(targets.map(({ key }, n) => [key, values[n]])) },
  };
}

/** The patient that should come nearer to the targets than the cycle just run. */
function corrected(patient: Patient, cycle: Cycle, state: Float64Array, task: Task): Patient {
  const lesions = { ...patient.lesions };
  for (const { key, sizing, target } of task.targets) {
    lesions[key] = (lesions[key] ?? 0) * restrained(sizing.correction(target, sizing.effect(cycle), cycle));
  }
  return {
    ...patient,
    lesions,
    heart: task.tunesHeart ? correctHeart(cycle, patient, state) : patient.heart,
  };
}

/** Reports progress as the residual falls towards the tolerance, and never backwards. */
function progressOf(onProgress: Task['onProgress']): (residual: number) => void {
  let reached = 0;
  return (residual) => {
    const share = Math.log(residual) / Math.log(TOLERANCE);
    if (share > reached + 0.05) onProgress?.((reached = share));
  };
}

export function settle(task: Task): Solution {
  const cycle = new Cycle(assemble(task.patient), task.stepsPerBeat);
  const volumes = task.volumes(cycle.network);
  const guesses = unknownsOf(task.patient, task);
  const length = 2 * cycle.width;
  const periods = Math.ceil(SHORTEST_PASS / (cycle.beats * cycle.network.rhythm.beat));
  const passes = Math.max(40, Math.floor(MOST_BEATS / (periods * cycle.beats)));

  const weights = new Float64Array(length + guesses.length).fill(1, length);
  const floor = 0.01 * sum(volumes);
  volumes.forEach((volume, i) => (weights[cycle.width + i] = 0.5 / (Math.abs(volume) + floor)));
  const chambers = [...cycle.network.nodes.keys()].filter((i) => cycle.network.nodes[i].kind === 'chamber');
  const allows = (x: Float64Array): boolean =>
    chambers.every((i) => x[cycle.width + i] > 0) &&
    x.subarray(length).every((unknown, n) => Math.abs(unknown - guesses[n]) <= REACH);
  const common = { allows, tolerance: TOLERANCE, onResidual: progressOf(task.onProgress) };

  const pass = (state: Float64Array): Float64Array => {
    for (let n = 0; n < periods; n++) state = cycle.run(state);
    return state;
  };
  const relax = (state: Float64Array, mostIterations: number): FixedPoint =>
    findFixedPoint(state, { ...common, map: pass, weights: weights.subarray(0, length), mostIterations });
  const install = (x: Float64Array): Patient => {
    const patient = patientWith(x.subarray(length), task);
    cycle.retune(assemble(patient));
    return patient;
  };
  /** Searches the state and the unknowns together. `advance` is what happens between two corrections. */
  const search = (from: Float64Array, advance: typeof pass, mostIterations: number): FixedPoint => {
    const map = (x: Float64Array): Float64Array => {
      const patient = install(x);
      const state = advance(x.subarray(0, length));
      const unknowns = unknownsOf(corrected(patient, cycle, state, task), task);
      const image = new Float64Array(x.length);
      image.set(state);
      image.set(
        unknowns.map((unknown, n) => clamp(unknown, guesses[n] - REACH, guesses[n] + REACH)),
        length,
      );
      return image;
    };
    return findFixedPoint(from, { ...common, map, weights, mostIterations });
  };

  if (guesses.length === 0) {
    const { x, converged } = relax(cycle.stateOf(volumes), passes);
    return { patient: task.patient, cycle, state: x, periodic: converged };
  }
  const start = Float64Array.from([...cycle.stateOf(volumes), ...guesses]);
  let found = search(start, pass, Math.min(passes, 80));
  // Slow compartments can mislead the corrections. Letting each trial settle first is slower but surer.
  if (!found.converged) found = search(start, (state) => pass(relax(state, 10).x), Math.ceil(passes / 6));
  const patient = install(found.x);
  const state = found.x.slice(0, length);
  if (found.converged) return { patient, cycle, state, periodic: true };
  const { x, converged } = relax(state, passes);
  return { patient, cycle, state: x, periodic: converged };
}
