import type { Patient } from '../model/patient.js';
import type { Cycle } from './cycle.js';
import { clamp } from '../../base/maths.js';

/** Some numbers that are searched for together with the periodic state. Each is a logarithm. */
export interface Unknowns {
  readonly start: readonly number[];
  /** The patient that has these values. */
  readonly install: (values: Float64Array, patient: Patient) => Patient;
  /** Better values, judging by the cycle that was just run with them. It may move blood in `state` to suit. */
  readonly improve: (values: Float64Array, patient: Patient, cycle: Cycle, state: Float64Array) => number[];
}

/** One correction is held to within a factor of 2, since its formula holds only nearby. */
export function restrained(factor: number): number {
  return factor > 0 ? clamp(factor, 0.5, 2) : 2;
}
