import type { Circuit } from '../model/circuit.js';
import { beatsInPeriod, DriveTable } from '../solver/drives.js';
import { Recording } from '../solver/recording.js';
import { Stepper } from '../solver/stepper.js';

export const STEPS_PER_BEAT = 128;

/** One period of a circuit's rhythm, run again and again. It holds the recording of the last run. */
export class Cycle extends Recording<Circuit> {
  readonly stepper: Stepper;
  private readonly drives: DriveTable;

  constructor(network: Circuit, stepper: Stepper) {
    super(network, stepper, beatsInPeriod(network));
    this.stepper = stepper;
    this.drives = new DriveTable(network, stepper.stepsPerBeat);
  }

  /** The same circuit, with another length of step. */
  withSteps(stepsPerBeat: number): Cycle {
    return new Cycle(this.network, new Stepper(this.network, stepsPerBeat, this.stepper.kernel));
  }

  /** Takes new values for a circuit of the same shape, with as many beats in a breath. */
  retune(network: Circuit): void {
    this.network = network;
    this.stepper.retune(network);
    this.drives.retune(network);
  }

  /** Runs one period from `state`, and gives the state at its end. */
  run(state: Float64Array): Float64Array {
    this.refresh();
    return this.stepper.advance(state, this.drives.values, this.rows);
  }
}
