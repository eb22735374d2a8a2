import type { Channel, Factors } from '../../../vocabulary/effects.js';
import type { Patient } from '../patient.js';
import type { Signal, Signals } from './signals.js';

/** What the body has to answer. */
export interface Situation {
  readonly signals: Signals;
  readonly setPoint: Signals;
  /** With only what was done to it, and the gases that it has come to. */
  readonly patient: Patient;
  /** The haemoglobin that the patient has come to, in g/dl. */
  readonly hb: number;
  /** Weeks have passed. */
  readonly isLasting: boolean;
}

/** One of the body's responses. A steady run solves for its answer, and a course lags behind it. */
export interface Mechanism {
  readonly reads: readonly Signal[];
  /** It leaves alone whatever a run holds. What harms the patient does not. */
  readonly yields?: true;
  /** The time constant in s with which a channel follows it. Left out: it takes weeks, and a course does without it. */
  readonly lag?: (channel: Channel) => number;
  /** The factors that it would come to, given time. */
  readonly answer: (situation: Situation) => Partial<Factors>;
}

/** A signal's own figure, and not its ratio to the set point. */
export function levelOf(signal: Signal, { signals, setPoint }: Situation): number {
  return setPoint[signal] * Math.exp(signals[signal]);
}
