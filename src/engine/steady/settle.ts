// Finds the state that repeats itself every period, together with whatever else is unknown.
import { assemble } from '../model/assemble.js';
import type { Patient } from '../model/patient.js';
import { Cycle } from '../solver/cycle.js';
import { findFixedPoint } from '../solver/fixed-point.js';
import type { FixedPoint } from '../solver/fixed-point.js';
import { clamp, sum } from '../solver/network.js';
import type { Network } from '../solver/network.js';
import type { Unknowns } from './unknowns.js';

export interface Task {
  /** With a first guess at whatever must be found. */
  readonly patient: Patient;
  readonly volumes: (network: Network) => number[];
  readonly unknowns: readonly Unknowns[];
  /** The stressed volume (ml) that a patient must have, where that follows the unknowns. */
  readonly volumeOf?: (patient: Patient) => number;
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
  /** Whether the unknowns were found too. */
  readonly converged: boolean;
}

/** The relative change over one pass, in all volumes and unknowns together, that counts as none. */
const TOLERANCE = 3e-6;
/** Seconds. A pass is at least this long, so that a correction has shown its effect before the next. */
const SHORTEST_PASS = 1.4;
/** Beats that one attempt may simulate, which bounds the time that a hopeless run takes. */
const MOST_BEATS = 2500;
/** An unknown stays within this factor of its first guess. */
const REACH = Math.log(1e4);

/** Each group of unknowns, with its own part of all their values. */
function groupsOf(values: Float64Array, { unknowns }: Task): [Unknowns, Float64Array][] {
  let at = 0;
  return unknowns.map((group) => [group, values.subarray(at, (at += group.start.length))]);
}

/** A copy of the state with `total` ml in it. The veins give or take the difference. */
function withVolume(state: Float64Array, cycle: Cycle, total: number): Float64Array {
  const shares = cycle.network.nodes.map((node) => (node.kind === 'vein' ? node.compliance : 0));
  const each = (total - sum(cycle.volumesOf(state))) / sum(shares);
  const filled = state.slice();
  shares.forEach((share, i) => cycle.addVolume(filled, i, each * share));
  return filled;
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
  const guesses = task.unknowns.flatMap(({ start }) => start);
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
  const install = (x: Float64Array): { patient: Patient; state: Float64Array } => {
    const patient = groupsOf(x.subarray(length), task).reduce(
      (each, [group, values]) => group.install(values, each),
      task.patient,
    );
    cycle.retune(assemble(patient));
    const state = x.subarray(0, length);
    return { patient, state: task.volumeOf ? withVolume(state, cycle, task.volumeOf(patient)) : state };
  };
  /** Searches the state and the unknowns together. `advance` is what happens between two corrections. */
  const search = (from: Float64Array, advance: typeof pass, mostIterations: number): FixedPoint => {
    const map = (x: Float64Array): Float64Array => {
      const { patient, state: first } = install(x);
      const state = advance(first);
      const unknowns = groupsOf(x.subarray(length), task).flatMap(([group, values]) =>
        group.improve(values, patient, cycle, state),
      );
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
    return { patient: task.patient, cycle, state: x, periodic: converged, converged };
  }
  const start = Float64Array.from([...cycle.stateOf(volumes), ...guesses]);
  let found = search(start, pass, Math.min(passes, 80));
  // Slow compartments can mislead the corrections. Letting each trial settle first is slower but surer.
  if (!found.converged) found = search(start, (state) => pass(relax(state, 10).x), Math.ceil(passes / 6));
  const { patient, state } = install(found.x);
  if (found.converged) return { patient, cycle, state, periodic: true, converged: true };
  const { x, converged } = relax(state, passes);
  return { patient, cycle, state: x, periodic: converged, converged: false };
}
