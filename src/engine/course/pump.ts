// Marches the circulation one beat at a time, and keeps the record of the last period.
import type { Inputs } from '../../vocabulary/inputs.js';
import type { Circuit, Recording as CircuitRecording } from '../model/circuit.js';
import { readingsOf } from '../model/readings.js';
import type { Figures, Readings } from '../model/readings.js';
import { beatsInPeriod, DriveTable } from '../solver/drives.js';
import { shapeOf } from '../solver/kernel.js';
import { Recording } from '../solver/recording.js';
import { Stepper } from '../solver/stepper.js';
import { STEPS_PER_BEAT } from '../steady/cycle.js';
import type { Flow } from './state.js';
import type { Stores } from './stores.js';

export const namesOf = (parts: readonly { readonly name: string }[]): string[] =>
  parts.map(({ name }) => name);

/** The values of the parts that are kept, in their new order. A new part has `absent`. */
function reordered(
  values: ArrayLike<number>,
  from: readonly string[],
  to: readonly string[],
  absent = 0,
): number[] {
  return to.map((name) => values[from.indexOf(name)] ?? absent);
}

/** Carries the blood over to a circuit with other parts, as after an operation or a new lesion. */
function replumb(flow: Flow, stores: Stores, circuit: Circuit): void {
  const [nodes, branches] = [namesOf(circuit.nodes), namesOf(circuit.branches)];
  const [count, width] = [flow.nodes.length, flow.rows.length / 2];
  flow.rows = Float64Array.from(
    [0, width].flatMap((row) => [
      ...reordered(flow.rows.subarray(row), flow.nodes, nodes),
      ...reordered(flow.rows.subarray(row + count), flow.nodes, nodes),
      ...reordered(flow.rows.subarray(row + 2 * count), flow.branches, branches),
    ]),
  );
  flow.recent = flow.recent.map((beat) => ({
    ...beat,
    flows: Float64Array.from(reordered(beat.flows, flow.branches, branches)),
  }));
  const svc = flow.nodes.indexOf('svc');
  for (const key of ['oxygen', 'co2'] as const)
    stores[key] = Float64Array.from(reordered(stores[key], flow.nodes, nodes, stores[key][svc]));
  // A new conduit is filled from the SVC, and one that is taken down empties into it.
  const blood = Float64Array.from(reordered(stores.blood, flow.nodes, nodes, 0.1 * stores.blood[svc]));
  blood[nodes.indexOf('svc')] += stores.blood.reduce((a, b) => a + b) - blood.reduce((a, b) => a + b);
  Object.assign(flow, { nodes, branches });
  stores.blood = blood;
}

/** The mean of one breath, which leaves out the swing of breathing. It may hold half of its oldest beat. */
export function lastBreath({ recent }: Flow, circuit: Circuit): Readings {
  const beats = Math.min(recent.length, circuit.rhythm.beatsInTwoBreaths / 2);
  const flows = new Float64Array(circuit.branches.length);
  const figures = { ...recent[0].figures };
  const keys = Object.keys(figures) as (keyof Figures)[];
  for (const key of keys) figures[key] = 0;
  for (let n = 0; n < beats; n++) {
    const [weight, beat] = [Math.min(1, beats - n) / beats, recent[n]];
    for (let j = 0; j < flows.length; j++) flows[j] += weight * beat.flows[j];
    for (const key of keys) figures[key] += weight * beat.figures[key];
  }
  return { circuit, flows, figures };
}

/** For one shape of circuit, and one count of beats in a breath. */
export class Pump {
  /** Each beat is written over the one at the same place in the period before. */
  readonly period: CircuitRecording;
  /** s, by place. It is full once a whole period has been marched. */
  readonly lengths: number[] = [];
  /** The place in the period of the next beat. */
  place = 0;
  private readonly shape: string;
  private readonly stepper: Stepper;
  private readonly drives: DriveTable;
  private readonly beat: CircuitRecording;

  constructor(circuit: Circuit, flow: Flow, stores: Stores) {
    this.shape = shapeOf(circuit);
    this.stepper = new Stepper(circuit, STEPS_PER_BEAT);
    this.drives = new DriveTable(circuit, STEPS_PER_BEAT);
    this.period = new Recording(circuit, this.stepper, beatsInPeriod(circuit));
    this.beat = new Recording(circuit, this.stepper, 1);
    const isSame =
      [...flow.nodes, ...flow.branches].join() === namesOf([...circuit.nodes, ...circuit.branches]).join();
    if (!isSame) replumb(flow, stores, circuit);
  }

  get isFull(): boolean {
    return this.lengths.length === this.period.beats;
  }

  suits(circuit: Circuit): boolean {
    return (
      circuit.rhythm.beatsInTwoBreaths === this.period.network.rhythm.beatsInTwoBreaths &&
      shapeOf(circuit) === this.shape
    );
  }

  /** Takes one beat, with `stressed` ml stretching the vessels. */
  march(flow: Flow, circuit: Circuit, stressed: number, inputs: Inputs): void {
    const { stepper, drives, beat, period, place } = this;
    const { width } = stepper;
    stepper.retune(circuit);
    drives.retune(circuit);
    const start = stepper.filled(flow.rows, stressed);
    // The first row is in changes for each beat, and this beat has another length.
    for (let i = 0; i < width; i++) start[i] *= circuit.rhythm.beat / flow.beat;
    flow.rows = stepper.advance(
      start,
      drives.values.subarray(place * STEPS_PER_BEAT * circuit.drives.length),
      beat.rows,
    );
    flow.beat = this.lengths[place] = circuit.rhythm.beat;
    for (const each of [beat, period]) {
      each.network = circuit;
      each.refresh();
    }
    period.rows.set(beat.rows.subarray(2 * width), (2 + place * STEPS_PER_BEAT) * width);
    const { flows, figures } = readingsOf(beat, inputs);
    flow.recent = [{ flows, figures }, ...flow.recent.slice(0, circuit.rhythm.beatsInTwoBreaths >> 1)];
    this.place = (place + 1) % period.beats;
  }
}
