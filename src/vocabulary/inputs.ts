// The one table of inputs. Its rows are in input-rows/ and lesions.ts.
import { CIRCULATIONS, hasDevice } from './circulations.js';
import type { Circulation } from './circulations.js';
import { CORE_INPUTS } from './input-rows/core.js';
import { INTENSIVE_CARE_INPUTS } from './input-rows/intensive-care.js';
import { PATIENT_INPUTS } from './input-rows/patient.js';
import type { InputSpec, InputValue, InputWord, Range } from './input-rows/spec.js';
import { TREATMENT_INPUTS } from './input-rows/treatments.js';
import { inColumnOrder } from './column-list.js';
import { LESION_INPUTS } from './lesions.js';

export type { Grade, InputSpec, InputValue, InputWord, Range, Response } from './input-rows/spec.js';

const INPUT_TABLE = inColumnOrder(
  { ...CORE_INPUTS, ...PATIENT_INPUTS, ...LESION_INPUTS, ...TREATMENT_INPUTS, ...INTENSIVE_CARE_INPUTS },
  'Input',
);

export type InputKey = keyof typeof INPUT_TABLE;
export const INPUTS: Record<InputKey, InputSpec> = INPUT_TABLE;
export const INPUT_KEYS = Object.keys(INPUTS) as InputKey[];

type Row<K extends InputKey> = (typeof INPUT_TABLE)[K];
type WordOf<R> = R extends { words: infer Words } ? Extract<Words[keyof Words], InputWord> : never;
type NullOf<R> = R extends { applies: object } | { optional: true } ? null : never;
type NumberOf<R> = R extends { wordsOnly: true } ? never : number;

/** Every input of one run, defaults filled in. An input that does not apply is null. */
export type Inputs = { circulation: Circulation } & {
  [K in InputKey]: NumberOf<Row<K>> | WordOf<Row<K>> | NullOf<Row<K>>;
};

/** Only the inputs that someone set. */
export type Settings = { [K in InputKey]?: InputValue };
/** What the user said about the patient at rest. */
export type Baseline = Settings & { circulation: Circulation };
/** How a modified run differs from its baseline. */
export type Changes = Settings & { circulation?: Circulation };

export type Scope = 'baseline' | 'run';

export function inputKeysOf(scope: Scope): InputKey[] {
  return INPUT_KEYS.filter((key) => (INPUTS[key].only ?? scope) === scope && !INPUTS[key].inTimeOnly);
}

export function appliesTo(key: InputKey, circulation: Circulation): boolean {
  return INPUTS[key].applies?.to.includes(circulation) ?? true;
}

export function usualRange(key: InputKey, circulation: Circulation): Range {
  const usual = INPUTS[key].usualIn?.[circulation] ?? INPUTS[key].usual;
  return 'infant' in usual ? usual[CIRCULATIONS[circulation].size] : usual;
}

/** Whether the engine sizes an element to give this input, and a run can keep that element as it is. */
export function isSized(key: InputKey): boolean {
  return INPUTS[key].words?.baseline !== undefined;
}

/** Whether this stenosis is a surgeon's band in this circulation. */
export function isBand(key: InputKey, circulation: Circulation): boolean {
  return (key === 'rpaStenosis' || key === 'lpaStenosis') && hasDevice(circulation, 'bands');
}

/** The inputs of a run, or of a baseline, that the Treat menu offers and that are in use. */
export function treatmentsIn(inputs: Inputs): InputKey[] {
  return INPUT_KEYS.filter(
    (key) =>
      INPUTS[key].section === 'treatment' && ![INPUTS[key].default, null, 'baseline'].includes(inputs[key]),
  );
}

/** Whether it means a change unless the baseline is named. A baseline may be on a drug, but a drug is usually given. */
export function isChangeByDefault(key: InputKey): boolean {
  return INPUTS[key].only === 'run' || INPUTS[key].unit === 'dose';
}

/** Whether it is usually given as one of its words, though it may take a number between them. */
export function isChosen(key: InputKey): boolean {
  const { unit, words, wordsOnly, default: resting } = INPUTS[key];
  // A grade rests at 0. A factor, which rests at 1, is typed as a number even if it has words.
  return wordsOnly ?? (unit === 'dose' || (unit === 'none' && words !== undefined && resting === 0));
}
