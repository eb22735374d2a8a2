// The one parser of values, for forms, the line mode, the command line, case files and cells. Its forms are in grammar/.
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import { InputError } from '../base/errors.js';
import { parseAmount } from './amount.js';
import { patientOf, rangeText, refuse, shown, typedText } from './field.js';
import type { Context, Field, Parsed } from './field.js';
import { parsedMean, parseRatio, pulseOf, readReading, venousMeanOf } from './reading.js';
import type { Pulse } from './reading.js';
import { parseRelative, readRelative } from './relative.js';
import { parseWord, wordsOf } from './words.js';
import { INPUTS, isChosen } from '../vocabulary/inputs.js';
import type { InputKey, Inputs, InputValue, Scope, Settings } from '../vocabulary/inputs.js';
import { readQuantity } from './numbers.js';
import { RESULTS } from '../vocabulary/results.js';
import { compact, listOf, plural, quote } from '../base/text.js';
import { findConversion, withUnit } from '../vocabulary/units.js';

export type { Context, Parsed } from './field.js';
export { rangeText } from './field.js';
export { parseResult } from './result-value.js';
export { wordsOf } from './words.js';

export interface ParsedInput extends Parsed<InputValue> {
  /** Other inputs that the text gives, as 120/80 gives a pulse pressure. */
  readonly implied?: Settings;
}

/** An empty field or cell, which stands for the default. */
export function isBlank(raw: unknown): boolean {
  return raw === undefined || raw === null || (typeof raw === 'string' && raw.trim() === '');
}

/** "Shunt Dia (shunt)": the name on the form, and the key for a file. */
export function inputName(key: InputKey): string {
  return `${INPUTS[key].label} (${key})`;
}

/** A message for a form or the ear, where nobody needs an input's key. */
export function withoutKeys(message: string): string {
  return message.replace(/ \(([\w-]+)\)/g, (whole, key: string) =>
    [INPUTS, RESULTS, CIRCULATIONS].some((table) => Object.hasOwn(table, key)) ? '' : whole,
  );
}

export function listedWords(key: InputKey, scope: Scope): [word: string, value: InputValue][] {
  return wordsOf(key, scope).filter(([word]) => !INPUTS[key].unlisted?.includes(word));
}

export function allowedText(key: InputKey, scope: Scope): string {
  const words = listedWords(key, scope).map(([word]) => word);
  if (INPUTS[key].wordsOnly) return listOf(words, 'or');
  const range = rangeText(INPUTS[key].range, INPUTS[key].unit);
  return words.length === 0 ? range : `${range}, or ${words.length > 1 ? 'one of ' : ''}${words.join(', ')}`;
}

/** Whether a baseline is tuned to meet this input, which in a modified run is then a result. */
export function isTuningTarget(key: InputKey): boolean {
  return ['map', 'sap', 'ef', 'pulsePressure', 'formFactor'].includes(key);
}

function whyOnlyBaseline(key: InputKey): string {
  if (isTuningTarget(key)) return 'in a modified run it is a result';
  const grows = key === 'age' || INPUTS[key].section === 'size';
  return `a modified run is the same patient${grows ? '. To let months pass, use Grow (grow)' : ''}`;
}

/** Refuses an input that cannot be set in this scope. */
export function checkScope(key: InputKey, scope: Scope): void {
  const { only = scope } = INPUTS[key];
  if (only === scope) return;
  const reason =
    only === 'baseline'
      ? `can only be set in the baseline; ${whyOnlyBaseline(key)}`
      : 'can only be set in a modified run; a baseline is the patient at rest';
  throw new InputError(`${inputName(key)} ${reason}.`, [key]);
}

function parsePulse(field: Field, { systolic, diastolic, mean, estimated }: Pulse): ParsedInput {
  const { value, note } = parsedMean(field, mean);
  const pulsePressure = Number((systolic - diastolic).toFixed(2));
  const formFactor = Number((estimated ? 1 / 3 : (mean - diastolic) / pulsePressure).toFixed(4));
  const fits = (key: InputKey, each: number): boolean =>
    each >= INPUTS[key].range[0] && each <= INPUTS[key].range[1];
  if (!fits('pulsePressure', pulsePressure)) {
    const allowed = rangeText(INPUTS.pulsePressure.range, 'mmHg');
    return { value, note: `${note}; its pulse pressure is outside ${allowed}, and is not used` };
  }
  const [least, most] = INPUTS.formFactor.range;
  return { value, note, implied: { pulsePressure, formFactor: Math.min(most, Math.max(least, formFactor)) } };
}

/** A drug takes a word or a multiple, and never a dose as it is prescribed. */
function parseDose(field: Field, running: number): Parsed<number> {
  const quantity = typeof field.raw === 'string' ? readQuantity(field.raw) : undefined;
  const unit = quantity?.unit || (field.context.unit ?? '');
  const hasUnit = quantity && /^\p{L}/u.test(unit) && !findConversion('dose', unit);
  // As in ino=20, where only the unit was left out.
  const isLarge = quantity?.unit === '' && quantity.readings[0] > INPUTS.ino.range[1];
  if (hasUnit || isLarge) {
    throw new InputError(
      `${field.name}: ${quote(field.raw)} ${hasUnit ? 'is' : 'looks like'} a dose with a unit. svsim is for education, and takes and gives no doses to use. Type low, usual or high, or a multiple of usual up to ${INPUTS.ino.range[1]}.`,
      [field.key],
    );
  }
  // x2 and "half" are multiples of the dose that the patient is on, or else of the usual one.
  const change = readRelative(field);
  if (change && running > 0) return parseRelative(field, change, () => running);
  const { value } = parseAmount(field, change?.kind === 'times' ? change.factors[0] : field.raw);
  if (quantity?.unit !== '' || value === 0) return { value };
  return {
    value,
    note: `${typedText(field)} is taken as ${compact(value)} times the usual dose, not as a dose in any unit`,
  };
}

/** The number that an input has in this patient, if it has one. A lung with none of its own has that of both. */
export function numberOf(key: InputKey, patient: Inputs): number | undefined {
  const value = patient[key] ?? (key === 'rightLungSat' || key === 'leftLungSat' ? patient.lungSat : null);
  return typeof value === 'number' ? value : undefined;
}

function presentValue(field: Field, key: InputKey): number {
  const patient = patientOf(field);
  const [number, value] = [numberOf(key, patient), patient[key]];
  if (number !== undefined) return number;
  const has = value === null ? 'has none' : `has it as ${value}`;
  refuse(field, `is a change from the baseline, which ${has}`, 'Type the value itself. ');
}

function parseNumeric(field: Field, key: InputKey, scope: Scope): Parsed<number> {
  const change = readRelative(field);
  if (!change) {
    const parsed = parseAmount(field);
    const now = scope === 'run' ? field.context.patient?.[key] : undefined;
    // A factor's unit is "x", so 2x is the value 2, which is twice the baseline's only if that is 1.
    if (typeof now !== 'number' || now === 1 || !/\d\s*[x×]\s*$/i.test(String(field.raw))) return parsed;
    const value = compact(parsed.value);
    return {
      ...parsed,
      note: `${typedText(field)} is taken as ${value}; for a multiple of the baseline's ${compact(now)}, type x${value}`,
    };
  }
  // Its sign is part of the value: -150 ml is bleeding.
  if (INPUTS[key].range[0] < 0) {
    if (change.kind === 'step') return parseAmount(field);
    refuse(
      field,
      'cannot be a change here, since this input has a sign of its own',
      'Type the value itself. ',
    );
  }
  if (scope === 'run') return parseRelative(field, change, () => presentValue(field, key));
  const isValue = change.kind === 'step' || (change.kind === 'percent' && field.unit === 'percent');
  if (!isValue) refuse(field, 'is a change, which only has a meaning in a modified run');
  const { value, note } = parseAmount(field);
  if (value === 0) return { value, note };
  const taken = note ?? `${typedText(field)} is taken as ${shown(value, field.unit)}`;
  return { value, note: `${taken}; only in a modified run does a sign make it a change` };
}

/** One value of one input. `readInput` is the whole of what typing it does. */
export function parseInput(key: InputKey, raw: unknown, scope: Scope, context: Context = {}): ParsedInput {
  const { unit, whole, range, words = {}, wordsOnly } = INPUTS[key];
  const field: Field = {
    key,
    name: inputName(key),
    unit,
    whole,
    fractions: key === 'fio2' || undefined,
    raw,
    context,
    allowed: () => allowedText(key, scope),
    accepts: (value) => (value >= range[0] && value <= range[1]) || Object.values(words).includes(value),
  };
  const word = parseWord(field, key, scope);
  if (word) return word;
  if (typeof raw === 'string' && raw.trim().toLowerCase() === 'baseline' && scope === 'baseline')
    refuse(field, 'only has a meaning in a modified run');
  if (wordsOnly) refuse(field, 'is not known');
  if (unit === 'dose') return parseDose(field, scope === 'run' ? Number(context.patient?.[key] ?? 0) : 0);
  const reading = key === 'map' || key === 'sap' ? readReading(field) : undefined;
  if (reading)
    return key === 'map'
      ? parsePulse(field, pulseOf(field, reading))
      : parsedMean(field, venousMeanOf(field, reading));
  return ((key === 'qrQl' || key === 'quQl') && parseRatio(field)) || parseNumeric(field, key, scope);
}

/** What typing `raw` for an input sets, and what to tell the user about it. */
export function readInput(
  key: InputKey,
  raw: unknown,
  { scope, ...context }: Context & { readonly scope: Scope },
): { settings: Settings; notes: string[] } {
  checkScope(key, scope);
  const { value, note, implied } = parseInput(key, raw, scope, context);
  return { settings: { [key]: value, ...implied }, notes: note ? [`${note}.`] : [] };
}

const INITIALS: readonly InputValue[] = ['jet', 'aai', 'vvi', 'ddd'];

/** An input's value as a form shows it, without its unit. */
export function formatInput(key: InputKey, value: InputValue | null | undefined): string {
  if (value === null || value === undefined) return '-';
  if (typeof value === 'string') return INITIALS.includes(value) ? value.toUpperCase() : value;
  if (isChosen(key)) return wordsOf(key, 'run').find(([, dose]) => dose === value)?.[0] ?? compact(value);
  return value === 0 && INPUTS[key].words?.none === 0 ? 'none' : compact(value);
}

function infantAge(years: number): string {
  const [count, unit] = years < 1 / 12 - 1e-9 ? [years * 365.25, 'day'] : [years * 12, 'month'];
  return plural(Number(count.toFixed(1)), unit);
}

/** The same, with its unit if it is a number. */
export function formatInputWithUnit(key: InputKey, value: InputValue | null | undefined): string {
  if (key === 'age' && typeof value === 'number' && value > 0 && value < 2) return infantAge(value);
  if (key === 'grow' && value === 1) return '1 month';
  const text = formatInput(key, value);
  return /\d/.test(text) ? withUnit(text, INPUTS[key].unit) : text;
}
