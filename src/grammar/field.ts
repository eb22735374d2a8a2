// What every form of value is read against, and how it is refused.
import { InputError } from '../base/errors.js';
import { weightOf } from '../vocabulary/growth.js';
import type { Inputs, Range } from '../vocabulary/inputs.js';
import { compact, oneLine, quote } from '../base/text.js';
import { withUnit } from '../vocabulary/units.js';
import type { Size, UnitKey } from '../vocabulary/units.js';

export interface Parsed<T> {
  readonly value: T;
  /** Set when the value was converted, or could have been meant otherwise: "4500 g is 4.5 kg". */
  readonly note?: string;
}

/** What is known besides the text. */
export interface Context {
  /** For units that depend on size, and for a change such as +1. In a run, it is the run without this change. */
  readonly patient?: Inputs;
  /** What a bare number is in, as a column's heading gives it. */
  readonly unit?: string;
}

/** An input or a result, and what was typed for it. */
export interface Field {
  readonly key: string;
  readonly name: string;
  readonly unit: UnitKey;
  readonly whole?: boolean;
  /** A bare number up to 1 is a fraction, as in an FiO2 of 0.4. */
  readonly fractions?: boolean;
  readonly raw: unknown;
  readonly context: Context;
  allowed(): string;
  accepts(value: number): boolean;
}

/** The text is sound, but has no value until there is a patient. */
export class NeedsPatient extends InputError {}

export function refuse(field: Field, fault: string, hint = ''): never {
  throw new InputError(`${field.name}: ${quote(field.raw)} ${fault}. ${hint}Allowed: ${field.allowed()}.`, [
    field.key,
  ]);
}

export function patientOf({ name, raw, key, context }: Field): Inputs {
  if (context.patient) return context.patient;
  throw new NeedsPatient(`${name}: ${quote(raw)} depends on the patient, who is not known here.`, [key]);
}

export function sizeOf(patient: Inputs): Size {
  return { bsa: patient.bsa, weight: weightOf(patient) };
}

/** What was typed, as a note repeats it. */
export function typedText({ raw }: Field): string {
  return oneLine(String(raw).trim());
}

export function shown(value: number, unit: UnitKey): string {
  return withUnit(compact(value), unit);
}

export function rangeText([low, high]: Range, unit: UnitKey): string {
  return withUnit(`${compact(low)} to ${compact(high)}`, unit);
}

/** Without the binary residue of a conversion. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}
