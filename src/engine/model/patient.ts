// Everything that a network is built from.
import { combined } from '../../vocabulary/effects.js';
import type { Effect, Factors } from '../../vocabulary/effects.js';
import type { InputKey, Inputs } from '../../vocabulary/inputs.js';
import { power } from '../../base/maths.js';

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

/** mmHg, in the arteries and the alveoli. */
export interface Gases {
  readonly paco2: number;
  readonly po2: number;
}

/** What was found at baseline, and a run is measured against. */
export interface Usual {
  /** Points of saturation that each lung lost to uneven matching, and that its typed saturation includes. */
  readonly shortfall: readonly number[];
  /** The heart's own oxygen use in ml/min, and the peak pressure times the rate and times the output that it paid for. */
  readonly heart: { readonly demand: number; readonly pressureRate: number; readonly work: number };
  /** ml of CO2 that the breaths remove in a minute, for each mmHg in the alveoli. */
  readonly clearance: number;
  /** mmol/l */
  readonly lactate: number;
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
  /** Left out of a baseline, which sets them. */
  readonly usual?: Usual;
  /** Those that the patient has come to, where they are not just what the inputs say. */
  readonly gases?: Gases;
}

export function withEffects(patient: Patient, effects: readonly Effect[]): Patient {
  return { ...patient, effects, factors: combined(effects) };
}

/** ml that the kidneys have added. */
export function retainedVolume({ inputs, factors }: Patient): number {
  return (factors.bloodVolume - 1) * bloodVolume(inputs);
}

/** ml that the vessels hold beyond the baseline's, for whatever reason. */
export function addedVolume(patient: Patient): number {
  const { inputs, factors } = patient;
  return inputs.addBlood + retainedVolume(patient) + (factors.fluid - 1) * bloodVolume(inputs);
}

/** ml at baseline, at about 75 ml/kg. */
export function bloodVolume({ bsa }: Inputs): number {
  return 2200 * power(bsa, 1.3);
}

/** g/dl */
export const haemoglobinOf = ({ inputs, factors }: Patient): number => inputs.hb * factors.haemoglobin;
