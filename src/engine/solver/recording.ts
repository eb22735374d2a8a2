import type { Kernel } from './kernel.js';
import { isOpen } from './network.js';
import type { Network } from './network.js';
import type { Stepper } from './stepper.js';

/** Every step of some whole beats, and what can be read from them. */
export class Recording<Of extends Network = Network> {
  readonly beats: number;
  readonly steps: number;
  readonly stepsPerBeat: number;
  /** Numbers in one row. */
  readonly width: number;
  /** As a stepper fills them. */
  readonly rows: Float64Array;
  network: Of;
  private readonly kernel: Kernel;
  /** Of each column, or NaN until it is asked for. */
  private readonly means: Float64Array;

  constructor(network: Of, { kernel, width, stepsPerBeat }: Stepper, beats: number) {
    this.network = network;
    this.kernel = kernel;
    this.beats = beats;
    this.stepsPerBeat = stepsPerBeat;
    this.steps = beats * stepsPerBeat;
    this.width = width;
    // Every row is written before it is read, so the memory need not be cleared.
    this.rows = new Float64Array(Buffer.allocUnsafeSlow(8 * (this.steps + 2) * width).buffer);
    this.means = new Float64Array(width);
  }

  /** To be called once the rows have been written again. */
  refresh(): void {
    this.means.fill(NaN);
  }

  has(branch: string): boolean {
    const at = this.kernel.branchAt.get(branch);
    return at !== undefined && isOpen(this.network.branches[at]);
  }

  /** ml, at each step from the start of the period. */
  volume(node: Of['nodes'][number]['name']): Float64Array {
    return this.series(this.nodeIndex(node));
  }

  /** mmHg */
  pressure(node: Of['nodes'][number]['name']): Float64Array {
    return this.series(this.network.nodes.length + this.nodeIndex(node));
  }

  /** ml/s */
  flow(branch: string): Float64Array {
    return this.series(this.flowColumn(branch));
  }

  /** mmHg, at the end of one step. */
  pressureAfter(step: number, node: Of['nodes'][number]['name']): number {
    return this.rows[(step + 2) * this.width + this.network.nodes.length + this.nodeIndex(node)];
  }

  meanPressure(node: Of['nodes'][number]['name']): number {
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

  /** Of each branch, in the network's order. */
  meanFlows(): Float64Array {
    const { nodes, branches } = this.network;
    const flows = new Float64Array(branches.length);
    for (let j = 0; j < flows.length; j++)
      if (isOpen(branches[j])) flows[j] = this.mean(2 * nodes.length + j);
    return flows;
  }

  nodeIndex(node: Of['nodes'][number]['name']): number {
    return this.kernel.nodeAt.get(node) ?? -1;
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
