import { isOpen, sum, SURROUNDS } from './network.js';
import type { Network, NodeName } from './network.js';
import { coefficientsOf, DRIVES, stepFor } from './kernel.js';
import type { Step } from './kernel.js';

export const STEPS_PER_BEAT = 128;

function driveTable(
  { rhythm, activation, surroundPressure }: Network,
  beats: number,
  stepsPerBeat: number,
): Float64Array {
  const steps = beats * stepsPerBeat;
  const table = new Float64Array((steps + 1) * DRIVES.length);
  for (const chamber of ['atrium', 'ventricle'] as const) {
    const column = DRIVES.indexOf(chamber);
    for (let first = 0; first < stepsPerBeat; first++) {
      const value = activation(chamber, first / stepsPerBeat, rhythm);
      for (let n = first; n <= steps; n += stepsPerBeat) table[n * DRIVES.length + column] = value;
    }
  }
  const stepsPerBreath = (rhythm.beatsInTwoBreaths * stepsPerBeat) / 2;
  for (const surround of SURROUNDS) {
    const column = DRIVES.indexOf(surround);
    if (rhythm.swing[surround] === 0 && rhythm.lift === 0) continue;
    for (let n = 0; n <= steps; n++) {
      table[n * DRIVES.length + column] = surroundPressure(rhythm, surround, (n / stepsPerBreath) % 1);
    }
  }
  return table;
}

/**
 * One period of a network's rhythm, and the record of its last run: one breath if that holds whole beats, else two.
 * A state is the last two rows of the record (see kernel.ts). Its volumes come first in each row.
 */
export class Cycle {
  readonly beats: number;
  readonly steps: number;
  readonly stepsPerBeat: number;
  /** Numbers in one row. */
  readonly width: number;
  network: Network;
  private coefficients: Float64Array;
  private readonly step: Step;
  private readonly drive: Float64Array;
  private readonly rows: Float64Array;

  constructor(network: Network, stepsPerBeat: number) {
    const { beatsInTwoBreaths, beat } = network.rhythm;
    this.network = network;
    this.stepsPerBeat = stepsPerBeat;
    this.beats = beatsInTwoBreaths % 2 === 0 ? beatsInTwoBreaths / 2 : beatsInTwoBreaths;
    this.steps = this.beats * stepsPerBeat;
    this.width = 2 * network.nodes.length + network.branches.length;
    this.coefficients = coefficientsOf(network, beat / stepsPerBeat);
    this.step = stepFor(network);
    this.drive = driveTable(network, this.beats, stepsPerBeat);
    this.rows = new Float64Array((this.steps + 2) * this.width);
  }

  /** Takes new values for a network of the same shape and rhythm. */
  retune(network: Network): void {
    this.network = network;
    this.coefficients = coefficientsOf(network, network.rhythm.beat / this.stepsPerBeat);
  }

  /** A state with no flow, from each node's volume. */
  stateOf(volumes: readonly number[]): Float64Array {
    const state = new Float64Array(2 * this.width);
    const pressures = this.network.nodes.map((node, i) =>
      node.kind === 'chamber' ? 0 : volumes[i] / node.compliance,
    );
    for (const row of [0, this.width]) state.set([...volumes, ...pressures], row);
    return state;
  }

  volumesOf(state: Float64Array): number[] {
    return this.network.nodes.map((_, i) => state[this.width + i]);
  }

  addVolume(state: Float64Array, node: number, volume: number): void {
    state[node] += volume;
    state[this.width + node] += volume;
  }

  /** Runs one period from `state`, and gives the state at its end. */
  run(state: Float64Array): Float64Array {
    const { rows, width, steps, step, coefficients, drive } = this;
    rows.set(state);
    for (let n = 1; n <= steps; n++) step(rows, (n + 1) * width, coefficients, drive, n * DRIVES.length);
    return rows.slice(steps * width);
  }

  has(branch: string): boolean {
    return this.network.branches.some((each) => each.name === branch && isOpen(each));
  }

  /** ml, at each step from the start of the period. */
  volume(node: NodeName): Float64Array {
    return this.series(this.nodeIndex(node));
  }

  /** mmHg */
  pressure(node: NodeName): Float64Array {
    return this.series(this.network.nodes.length + this.nodeIndex(node));
  }

  /** ml/s */
  flow(branch: string): Float64Array {
    return this.series(this.flowColumn(branch));
  }

  meanPressure(node: NodeName): number {
    return this.mean(this.network.nodes.length + this.nodeIndex(node));
  }

  /** The branches' mean flows, added up. A branch that the network lacks counts as 0. */
  meanFlow(...branches: string[]): number {
    return sum(branches.map((name) => (this.has(name) ? this.mean(this.flowColumn(name)) : 0)));
  }

  /** The mean of `k·Q·|Q|`: the pressure lost to a narrowing, in the direction of flow. */
  meanJetGradient(branch: string): number {
    const k = this.network.branches.find(({ name }) => name === branch)?.k;
    if (!k) return 0;
    return Math.abs((k * this.flow(branch).reduce((total, q) => total + q * Math.abs(q), 0)) / this.steps);
  }

  private nodeIndex(node: NodeName): number {
    return this.network.nodes.findIndex(({ name }) => name === node);
  }

  private flowColumn(branch: string): number {
    return 2 * this.network.nodes.length + this.network.branches.findIndex(({ name }) => name === branch);
  }

  /** The period's last step stands for its start, which may be only a guess. */
  private series(column: number): Float64Array {
    const { rows, width, steps } = this;
    const series = new Float64Array(steps);
    for (let n = 1; n < steps; n++) series[n] = rows[(n + 1) * width + column];
    series[0] = rows[(steps + 1) * width + column];
    return series;
  }

  private mean(column: number): number {
    const { rows, width } = this;
    let total = 0;
    for (let at = 2 * width + column; at < rows.length; at += width) total += rows[at];
    return total / this.steps;
  }
}
