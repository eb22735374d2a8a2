import type { Scenario, Simulation } from '../../vocabulary/run.js';
import type { CourseRequest, Stretch } from '../../vocabulary/course.js';

export interface Request {
  /** Also return the waveforms. */
  readonly traces?: boolean;
  /** Stops the work; the promise then rejects. */
  readonly signal?: AbortSignal;
  /** Called now and then with the share of the work done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** Somewhere to run simulations: this thread, or a pool of workers. The answers are the same. */
export interface Engine {
  /** How many simulations can run at once. */
  readonly jobs: number;
  simulate(scenario: Scenario, request?: Request): Promise<Simulation>;
  /** A stretch of a course. Ask for a long one in parts, to show progress and to be able to stop. */
  course(request: CourseRequest, signal?: AbortSignal): Promise<Stretch>;
  close(): Promise<void>;
}
