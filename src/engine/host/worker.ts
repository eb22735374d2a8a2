// The entry point of each worker thread.
import type { MessagePort } from 'node:worker_threads';
import type { Scenario, Simulation } from '../../vocabulary/run.js';
import { simulate } from '../simulate.js';
import type { CourseRequest, Stretch } from '../../vocabulary/course.js';
import { InputError } from '../../base/errors.js';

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

/** Bad input comes back as its message, since an error loses its kind between threads. */
export async function workCourse(request: CourseRequest): Promise<Stretch | string> {
  try {
    return (await import('../course/march.js')).march(request);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export default function work({ scenario, traces, progress }: Job): Simulation {
  try {
    return simulate(scenario, { traces, onProgress: progress && ((share) => progress.postMessage(share)) });
  } finally {
    progress?.close();
  }
}
