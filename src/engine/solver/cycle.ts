import { isOpen, SURROUNDS } from './network.js';
import type { Network, NodeName } from './network.js';
import { DRIVES } from './step-source.js';
import { kernelFor } from './kernel.js';
import type { Kernel } from './kernel.js';

export const STEPS_PER_BEAT = 128;

function fillActivation(table: Float64Array, { rhythm, activation }: Network, stepsPerBeat: number): void {
  for (const chamber of ['atrium', 'ventricle'] as const) {
    for (let first = 0; first < stepsPerBeat; first++) {
      const value = activation(chamber, first / stepsPerBeat, rhythm);
      const stride = stepsPerBeat * DRIVES.length;
      for (let at = first * DRIVES.length + DRIVES.indexOf(chamber); at < table.length; at += stride)
        table[at] = value;
    }
  }
}

function driveTable(network: Network, steps: number, stepsPerBeat: number): Float64Array {
  const { rhythm, surroundPressure } = network;
  const table = new Float64Array((steps + 1) * DRIVES.length);
  fillActivation(table, network, stepsPerBeat);
  const stepsPerBreath = (rhythm.beatsInTwoBreaths * stepsPerBeat) / 2;
  for (const surround of SURROUNDS) {
    if (surround === 'air') continue;
    for (let first = 0; first < stepsPerBreath; first++) {
      const value = surroundPressure(rhythm, surround, first / stepsPerBreath);
      const stride = stepsPerBreath * DRIVES.length;
      for (let at = first * DRIVES.length + DRIVES.indexOf(surround); at < table.length; at += stride)
        table[at] = value;
    }
  }
  return table;
}

/**
 * One period of a network's rhythm, and the record of its last run: one breath if that holds whole beats, else two.
 * A state is two rows of the record's form (see Step in kernel.ts): how fast each number changes in a beat, then the numbers.
 * It therefore means the same at any length of step.
 */
export class Cycle {
  readonly beats: number;
  readonly steps: number;
  readonly stepsPerBeat: number;
  /** Numbers in one row. */
  readonly width: number;
  network: Network;
  private readonly kernel: Kernel;
  private coefficients: Float64Array;
  /** Those of the general step, once it has been needed. */
  private generalCoefficients?: Float64Array;
  private readonly drive: Float64Array;
  private readonly rows: Float64Array;
  /** Of each column over the last run, or NaN until it is asked for. */
  private readonly means: Float64Array;

  constructor(network: Network, stepsPerBeat: number, kernel: Kernel = kernelFor(network)) {
    const { beatsInTwoBreaths, beat } = network.rhythm;
    this.network = network;
    this.stepsPerBeat = stepsPerBeat;
    this.beats = beatsInTwoBreaths % 2 === 0 ? beatsInTwoBreaths / 2 : beatsInTwoBreaths;
    this.steps = this.beats * stepsPerBeat;
    this.width = 2 * network.nodes.length + network.branches.length;
    this.kernel = kernel;
    this.coefficients = kernel.distended.coefficients(network, beat / stepsPerBeat);
    this.drive = driveTable(network, this.steps, stepsPerBeat);
    // Every row is written before it is read, so the memory need not be cleared.
    this.rows = new Float64Array(Buffer.allocUnsafeSlow(8 * (this.steps + 2) * this.width).buffer);
    this.means = new Float64Array(this.width);
  }

  /** The same network, with another length of step. */
  withSteps(stepsPerBeat: number): Cycle {
    return new Cycle(this.network, stepsPerBeat, this.kernel);
  }

  /** Takes new values for a network of the same shape and breathing. */
  retune(network: Network): void {
    const [was, now] = [this.network.rhythm, network.rhythm];
    if (was.beat !== now.beat || was.systole !== now.systole)
      fillActivation(this.drive, network, this.stepsPerBeat);
    this.network = network;
    this.coefficients = this.kernel.distended.coefficients(network, now.beat / this.stepsPerBeat);
    this.generalCoefficients = undefined;
  }

  /** A state with no flow, from each node's volume. */
  stateOf(volumes: readonly number[]): Float64Array {
    const state = new Float64Array(2 * this.width);
    const pressures = this.network.nodes.map((node, i) =>
      node.kind === 'chamber' ? 0 : volumes[i] / node.compliance,
    );
    state.set([...volumes, ...pressures], this.width);
    return state;
  }

  volumesOf(state: Float64Array): number[] {
    return this.network.nodes.map((_, i) => state[this.width + i]);
  }

  addVolume(state: Float64Array, node: number, volume: number): void {
    state[this.width + node] += volume;
  }

  /** Runs one period from `state`, and gives the state at its end. */
  run(state: Float64Array): Float64Array {
    const { rows, width, steps, stepsPerBeat, coefficients, drive } = this;
    const { step } = this.kernel.distended;
    rows.set(state);
    for (let i = 0; i < width; i++) rows[i] = state[width + i] - state[i] / stepsPerBeat;
    for (let n = 1; n <= steps; n++)
      if (!step(rows, (n + 1) * width, coefficients, drive, n * DRIVES.length)) n = this.stepGenerally(n);
    this.means.fill(NaN);
    const end = rows.slice(steps * width);
    for (let i = 0; i < width; i++) end[i] = (end[width + i] - end[i]) * stepsPerBeat;
    return end;
  }

  has(branch: string): boolean {
    const at = this.kernel.branchAt.get(branch);
    return at !== undefined && isOpen(this.network.branches[at]);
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
    let total = 0;
    for (const name of branches) if (this.has(name)) total += this.mean(this.flowColumn(name));
    return total;
  }

  /** The mean of `k·Q·|Q|`: the pressure lost to a narrowing, in the direction of flow. */
  meanJetGradient(
    branch: string,
    k = this.network.branches[this.kernel.branchAt.get(branch) ?? 0].k,
  ): number {
    if (!k) return 0;
    let total = 0;
    for (const q of this.flow(branch)) total += q * Math.abs(q);
    return Math.abs((k * total) / this.steps);
  }

  /** Each open branch's mean flow, with the indices of its nodes. */
  eachMeanFlow(take: (from: number, to: number, flow: number) => void): void {
    const { nodes, branches } = this.network;
    branches.forEach((each, j) => {
      if (isOpen(each))
        take(this.nodeIndex(each.from), this.nodeIndex(each.to), this.mean(2 * nodes.length + j));
    });
  }

  nodeIndex(node: NodeName): number {
    return this.kernel.nodeAt.get(node) ?? -1;
  }

  /** A vein that has flattened or shut stays so for a while. Takes a few steps that allow for it, and gives the last. */
  private stepGenerally(first: number): number {
    const { step, coefficients } = this.kernel.general();
    const all = (this.generalCoefficients ??= coefficients(
      this.network,
      this.network.rhythm.beat / this.stepsPerBeat,
    ));
    const last = Math.min(this.steps, first + 3);
    for (let n = first; n <= last; n++)
      step(this.rows, (n + 1) * this.width, all, this.drive, n * DRIVES.length);
    return last;
  }

  private flowColumn(branch: string): number {
    return 2 * this.network.nodes.length + (this.kernel.branchAt.get(branch) ?? -1);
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
    const { rows, width, means } = this;
    if (!Number.isNaN(means[column])) return means[column];
    let total = 0;
    for (let at = 2 * width + column; at < rows.length; at += width) total += rows[at];
    return (means[column] = total / this.steps);
  }
}
