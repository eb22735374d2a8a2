import type { Factors } from '../../../vocabulary/effects.js';
import type { Patient } from '../patient.js';
import type { Signal, Signals } from './signals.js';

/** What the body has to answer. */
export interface Situation {
  readonly signals: Signals;
  readonly setPoint: Signals;
  /** With only what was done to it. */
  readonly patient: Patient;
  /** The haemoglobin that the patient has come to, in g/dl. */
  readonly hb: number;
  /** Weeks have passed. */
  readonly isLasting: boolean;
}

/** One of the body's responses. A steady run solves for its answer, and a course lags behind it. */
export interface Mechanism {
  readonly reads: readonly Signal[];
  /** The factors that it would come to, given time. */
  readonly answer: (situation: Situation) => Partial<Factors>;
}
