// Everything that a network is built from.
import { combined } from '../../vocabulary/effects.js';
import type { Effect, Factors } from '../../vocabulary/effects.js';
import type { InputKey, Inputs } from '../../vocabulary/inputs.js';

/** What tuning finds, and a modified run keeps. */
export interface Build {
  /** Close to the ventricle's end-diastolic volume at baseline, in ml. */
  readonly size: number;
  /** End-systolic elastance times size, in mmHg. */
  readonly strength: number;
  /** Factors on the arteries' stiffness and on the root's impedance. They are 1 unless a pulse is typed. */
  readonly stiffness: number;
  readonly impedance: number;
}

/** The size of each lesion that a run has. */
export type LesionSizes = Partial<Record<InputKey, number>>;

/** What a run is given, before anything has been solved. In a baseline run, `inputs` is `baseline`. */
export interface Given {
  readonly baseline: Inputs;
  readonly inputs: Inputs;
  /** The inputs that the run sets itself, which the body's responses leave alone. */
  readonly held: readonly InputKey[];
}

export interface Patient extends Given {
  readonly conduitBsa: number;
  readonly build: Build;
  readonly lesions: LesionSizes;
  readonly effects: readonly Effect[];
  /** The effects, multiplied together. */
  readonly factors: Factors;
  /** It stays as the reflex moves the heart rate, so breathing quickens with the pulse and a sweep has no jumps. */
  readonly beatsInTwoBreaths: number;
  /** Points of saturation that each lung lost at baseline to uneven matching, and that its typed saturation includes. */
  readonly usualShortfall?: readonly number[];
}

export function withEffects(patient: Patient, effects: readonly Effect[]): Patient {
  return { ...patient, effects, factors: combined(effects) };
}

export const heartRateOf = ({ inputs, factors }: Pick<Patient, 'inputs' | 'factors'>): number =>
  inputs.hr * factors.rate;

/** g/dl */
export const haemoglobinOf = ({ inputs, factors }: Patient): number => inputs.hb * factors.haemoglobin;
