// Takes a network through time, a step at a time. It keeps no record, and does not care whether anything repeats.
import { kernelFor } from './kernel.js';
import type { Kernel } from './kernel.js';
import type { Network } from './network.js';
import { sum } from '../../base/maths.js';

/**
 * A row is every node's volume, every node's pressure, then every branch's flow. A state is two rows: how fast each
 * number changes in a beat, then the numbers. It therefore means the same at any length of step.
 */
export class Stepper {
  /** Numbers in one row. */
  readonly width: number;
  readonly stepsPerBeat: number;
  readonly kernel: Kernel;
  private network: Network;
  private coefficients?: Float64Array;
  /** Those of the general step, once it has been needed. */
  private generalCoefficients?: Float64Array;

  constructor(network: Network, stepsPerBeat: number, kernel: Kernel = kernelFor(network)) {
    this.width = 2 * network.nodes.length + network.branches.length;
    this.stepsPerBeat = stepsPerBeat;
    this.kernel = kernel;
    this.network = network;
  }

  /** Takes new values for a network of the same shape. */
  retune(network: Network): void {
    this.network = network;
    this.coefficients = this.generalCoefficients = undefined;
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

  /** A copy of the state with `total` ml in it. The veins give or take the difference. */
  filled(state: Float64Array, total: number): Float64Array {
    const shares = this.network.nodes.map((node) => (node.kind === 'vein' ? node.compliance : 0));
    const each = (total - sum(this.volumesOf(state))) / sum(shares);
    const filled = state.slice();
    shares.forEach((share, i) => this.addVolume(filled, i, each * share));
    return filled;
  }

  /**
   * Takes a step from `state` for each row of `rows` after the first two, and gives the state at the end.
   * `drives` has a row of the drives' values for the start, and one for the end of each step.
   */
  advance(state: Float64Array, drives: Float64Array, rows: Float64Array): Float64Array {
    const { width, stepsPerBeat, network, kernel } = this;
    const [steps, count] = [rows.length / width - 2, network.drives.length];
    const length = network.rhythm.beat / stepsPerBeat;
    const { step } = kernel.distended;
    const coefficients = (this.coefficients ??= kernel.distended.coefficients(network, length));
    rows.set(state);
    for (let i = 0; i < width; i++) rows[i] = state[width + i] - state[i] / stepsPerBeat;
    for (let n = 1; n <= steps; n++) {
      if (step(rows, (n + 1) * width, coefficients, drives, n * count)) continue;
      // A vein that has flattened or shut stays so for a while, so a few steps allow for it.
      const general = kernel.general();
      const all = (this.generalCoefficients ??= general.coefficients(network, length));
      const last = Math.min(steps, n + 3);
      for (; n <= last; n++) general.step(rows, (n + 1) * width, all, drives, n * count);
      n = last;
    }
    const end = rows.slice(steps * width);
    for (let i = 0; i < width; i++) end[i] = (end[width + i] - end[i]) * stepsPerBeat;
    return end;
  }
}
