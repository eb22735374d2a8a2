import type { Scenario, Simulation } from '../case/run.js';

export interface SimulateOptions {
  /** Also return the waveforms. */
  readonly traces?: boolean;
  /** Called now and then with the share of the work done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** Tunes the baseline, and runs it or a modified run of it. */
export declare function simulate(scenario: Scenario, options?: SimulateOptions): Simulation;
