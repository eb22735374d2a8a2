// The entry point of each worker thread.
import type { MessagePort } from 'node:worker_threads';
import type { Scenario, Simulation } from '../../vocabulary/run.js';
import { simulate } from '../simulate.js';

export interface Job {
  readonly scenario: Scenario;
  readonly traces: boolean;
  /** Receives the share of the work done. */
  readonly progress?: MessagePort;
}

/** Several scenarios as one job. */
export function workAll(scenarios: readonly Scenario[]): Simulation[] {
  return scenarios.map((scenario) => simulate(scenario));
}

export default function work({ scenario, traces, progress }: Job): Simulation {
  try {
    return simulate(scenario, { traces, onProgress: progress && ((share) => progress.postMessage(share)) });
  } finally {
    progress?.close();
  }
}
