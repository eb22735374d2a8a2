// Finds the state that repeats itself every period, together with whatever else is unknown.
import { assemble } from '../model/assemble.js';
import type { Patient } from '../model/patient.js';
import { Cycle } from './cycle.js';
import { findFixedPoint } from '../solver/fixed-point.js';
import type { FixedPoint, Slope } from '../solver/fixed-point.js';
import { clamp, sum } from '../../base/maths.js';
import type { Circuit } from '../model/circuit.js';
import type { Unknowns } from './unknowns.js';
import { Stepper } from '../solver/stepper.js';

export interface Task {
  /** With a first guess at whatever must be found. */
  readonly patient: Patient;
  readonly volumes: (network: Circuit) => number[];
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
const TOLERANCE = 2e-5;
/** A search starts with steps this many times longer, and goes on to the true ones when it is within `ROUGHLY`. */
const COARSENING = 4;
const ROUGHLY = 3e-4;
/** Seconds. A pass is at least this long, so that a correction has shown its effect before the next. */
const SHORTEST_PASS = 1.4;
/** Beats that one attempt may simulate, which bounds the time that a hopeless run takes. */
const MOST_BEATS = 2500;
const [GENTLE_SHARE, GENTLE_PASSES] = [0.3, 120];
/** An unknown stays within this factor of its first guess. */
const REACH = Math.log(1e4);

/** Each group of unknowns, with its own part of all their values. */
function groupsOf(values: Float64Array, { unknowns }: Task): [Unknowns, Float64Array][] {
  let at = 0;
  return unknowns.map((group) => [group, values.subarray(at, (at += group.start.length))]);
}

/** Reports progress as the residual falls towards the tolerance, and never backwards. */
function progressOf(onProgress: Task['onProgress']): (residual: number) => void {
  let reached = 0;
  return (residual) => {
    const share = Math.log(residual) / Math.log(TOLERANCE);
    if (share > reached + 0.05 && share < 1) onProgress?.((reached = share));
  };
}

/** The ways to iterate towards a task's answer on one cycle. A point is a state, then the unknowns. */
interface Searches {
  readonly install: (x: Float64Array) => { patient: Patient; state: Float64Array };
  /** The state and the unknowns together, corrected after every pass. */
  readonly quick: (from: Float64Array, tolerance: number, slopes?: readonly Slope[]) => FixedPoint;
  /** Slow compartments can mislead the corrections. Letting each trial settle first is slower but surer. */
  readonly sure: (from: Float64Array, tolerance: number) => FixedPoint;
  /** Loops that feed one another can make the search circle. Small corrections let it drift in, as the patient would. */
  readonly gentle: (from: Float64Array) => Float64Array;
  /** The state alone. */
  readonly relax: (state: Float64Array) => FixedPoint;
}

function searchesOn(
  cycle: Cycle,
  task: Task,
  start: Float64Array,
  onResidual: (residual: number) => void,
): Searches {
  const length = 2 * cycle.width;
  const guesses = start.subarray(length);
  const periods = Math.ceil(SHORTEST_PASS / (cycle.beats * cycle.network.rhythm.beat));
  const passes = Math.max(40, Math.floor(MOST_BEATS / (periods * cycle.beats)));

  const volumes = cycle.stepper.volumesOf(start);
  const weights = new Float64Array(start.length).fill(1, length);
  const floor = 0.01 * sum(volumes);
  volumes.forEach((volume, i) => (weights[cycle.width + i] = 0.5 / (Math.abs(volume) + floor)));
  const chambers = cycle.network.nodes.flatMap(({ kind }, i) => (kind === 'chamber' ? i : []));
  const allows = (x: Float64Array): boolean =>
    chambers.every((i) => x[cycle.width + i] > 0) &&
    x.subarray(length).every((unknown, n) => Math.abs(unknown - guesses[n]) <= REACH);

  const pass = (state: Float64Array): Float64Array => {
    for (let n = 0; n < periods; n++) state = cycle.run(state);
    return state;
  };
  const relax = (state: Float64Array, mostIterations = passes, tolerance = TOLERANCE): FixedPoint =>
    findFixedPoint(state, {
      map: pass,
      weights: weights.subarray(0, length),
      allows,
      tolerance,
      mostIterations,
      onResidual,
    });
  const install: Searches['install'] = (x) => {
    const state = x.subarray(0, length);
    if (guesses.length === 0) return { patient: task.patient, state };
    const patient = groupsOf(x.subarray(length), task).reduce(
      (each, [group, values]) => group.install(values, each),
      task.patient,
    );
    cycle.retune(assemble(patient));
    return {
      patient,
      state: task.volumeOf ? cycle.stepper.filled(state, task.volumeOf(patient)) : state,
    };
  };
  /** `advance` is what happens between two corrections, of which this `share` is made. */
  const mapOf =
    (advance: typeof pass, share = 1) =>
    (x: Float64Array): Float64Array => {
      const { patient, state: first } = install(x);
      const state = advance(first);
      const unknowns = groupsOf(x.subarray(length), task).flatMap(([group, values]) =>
        group.improve(values, patient, cycle, state),
      );
      const image = new Float64Array(x.length);
      image.set(state);
      unknowns.forEach((unknown, n) => {
        const taken = unknown + (share - 1) * (unknown - x[length + n]);
        image[length + n] = clamp(taken, guesses[n] - REACH, guesses[n] + REACH);
      });
      return image;
    };
  const common = { weights, allows, onResidual };
  return {
    install,
    relax,
    gentle(from) {
      const map = mapOf(pass, GENTLE_SHARE);
      for (let n = 0; n < GENTLE_PASSES; n++) {
        const next = map(from);
        if (!next.every(Number.isFinite)) break;
        from = next;
      }
      return from;
    },
    quick: (from, tolerance, slopes) =>
      findFixedPoint(from, {
        ...common,
        tolerance,
        slopes,
        map: mapOf(pass),
        mostIterations: Math.min(passes, 80),
      }),
    sure: (from, tolerance) =>
      findFixedPoint(from, {
        ...common,
        tolerance,
        map: mapOf((state) => pass(relax(state, 10, tolerance).next)),
        mostIterations: Math.ceil(passes / 4),
      }),
  };
}

export function settle(task: Task): Solution {
  const network = assemble(task.patient);
  const cycle = new Cycle(network, new Stepper(network, task.stepsPerBeat));
  const guesses = task.unknowns.flatMap(({ start }) => start);
  const start = new Float64Array(2 * cycle.width + guesses.length);
  start.set(cycle.stepper.stateOf(task.volumes(network)));
  start.set(guesses, 2 * cycle.width);
  const onResidual = progressOf(task.onProgress);
  const [coarse, fine] = [cycle.withSteps(task.stepsPerBeat / COARSENING), cycle].map((each) =>
    searchesOn(each, task, start, onResidual),
  );

  // Most of the way is gone in long steps, and the slopes that they taught then serve for the rest.
  let rough = coarse.quick(start, ROUGHLY);
  const slopes = rough.slopes;
  if (!rough.converged && guesses.length > 0) rough = coarse.sure(start, ROUGHLY);
  if (!rough.converged && task.volumeOf) rough = coarse.quick(coarse.gentle(start), ROUGHLY);
  const from = rough.converged ? rough.next : start;
  let found = fine.quick(from, TOLERANCE, slopes);
  if (!found.converged && rough.converged && guesses.length > 0) found = fine.sure(from, TOLERANCE);
  const { patient, state } = fine.install(found.x);
  if (found.converged) return { patient, cycle, state, periodic: true, converged: true };
  const { x, converged } = fine.relax(state);
  // The search may have ended on a trial that broke down, so the record is made again.
  if (!converged) cycle.run(x);
  return { patient, cycle, state: x, periodic: converged, converged: converged && guesses.length === 0 };
}
