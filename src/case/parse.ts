import { CIRCULATIONS } from './circulations.js';
import { InputError } from './errors.js';
import { INPUTS } from './inputs.js';
import type { InputKey, InputValue, Range, Scope } from './inputs.js';
import { readQuantity } from './numbers.js';
import { RESULTS } from './results.js';
import type { ResultKey } from './results.js';
import { compact, listOf, oneLine, quote } from './text.js';
import { conversionFactor, UNITS, withUnit } from './units.js';
import type { UnitKey } from './units.js';

export interface Parsed<T> {
  readonly value: T;
  /** Set when the value was converted: "4500 g is 4.5 kg". */
  readonly note?: string;
}

/** What the number parser needs to know of an input or a result. */
interface Field {
  readonly key: string;
  readonly name: string;
  readonly unit: UnitKey;
  readonly whole?: boolean;
  readonly allowed: string;
  accepts(value: number): boolean;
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

export function rangeText([low, high]: Range, unit: UnitKey): string {
  return withUnit(`${compact(low)} to ${compact(high)}`, unit);
}

/** The words that an input takes in this scope. "baseline" only means something in a modified run. */
export function wordsOf(key: InputKey, scope: Scope): [word: string, value: InputValue][] {
  return Object.entries(INPUTS[key].words ?? {}).filter(
    ([, value]) => scope === 'run' || value !== 'baseline',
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

function refuse(field: Field, raw: unknown, fault: string, hint = ''): never {
  throw new InputError(`${field.name}: ${quote(raw)} ${fault}. ${hint}Allowed: ${field.allowed}.`, [
    field.key,
  ]);
}

function likelyUnitHint(field: Field, readings: readonly number[]): string {
  for (const reading of readings) {
    const likely = UNITS[field.unit].conversions?.find(
      (each) => each.likely && field.accepts(reading * each.factor),
    );
    if (likely) return `If it is in ${likely.spellings[0]}, type "${reading} ${likely.spellings[0]}". `;
    if (field.unit === 'percent' && reading > 0 && reading <= 1 && field.accepts(reading * 100)) {
      return `If it is a fraction, type ${compact(reading * 100)}. `;
    }
  }
  return '';
}

function parseNumber(field: Field, raw: unknown): Parsed<number> {
  const quantity =
    typeof raw === 'string'
      ? readQuantity(raw, field.whole)
      : typeof raw === 'number' && Number.isFinite(raw)
        ? { readings: [raw + 0], unit: '' }
        : undefined;
  if (!quantity) refuse(field, raw, 'is not a number');
  const factor = conversionFactor(field.unit, quantity.unit);
  if (factor === undefined) refuse(field, raw, 'is not a number in a known unit');

  const values = quantity.readings
    .map((reading) => (factor === 1 ? reading : Number((reading * factor).toPrecision(12))))
    .filter((value) => field.accepts(value));
  if (values.length === 0) {
    refuse(
      field,
      raw,
      'is out of range',
      quantity.unit === '' ? likelyUnitHint(field, quantity.readings) : '',
    );
  }
  if (values.length > 1) {
    refuse(field, raw, `could be ${listOf(values.map(String), 'or')}`, 'Type the one that you mean. ');
  }
  const [value] = values;
  if (field.unit === 'resistance' && /^(wu|woods?( units?)?)$/i.test(quantity.unit)) {
    return {
      value,
      note: `${oneLine(String(raw).trim())} is taken as indexed; if it is not, multiply it by BSA`,
    };
  }
  if (factor === 1) return { value };
  return { value, note: `${oneLine(String(raw).trim())} is ${withUnit(compact(value), field.unit)}` };
}

/** MAP from a cuff reading such as 85/45. */
function parseCuff(field: Field, raw: string, systolicText: string, diastolicText: string): Parsed<number> {
  const pressure: Field = { ...field, accepts: (value) => value > 0 && value <= 300 };
  const unit = readQuantity(diastolicText)?.unit ?? '';
  const [systolic, diastolic] = [`${systolicText} ${unit}`, diastolicText].map(
    (text) => parseNumber(pressure, text).value,
  );
  if (systolic <= diastolic) refuse(field, raw, 'needs systolic first, and higher than diastolic');
  const value = Number(((systolic + 2 * diastolic) / 3).toFixed(2));
  if (!field.accepts(value)) refuse(field, raw, `gives a mean of ${compact(value)}, which is out of range`);
  return { value, note: `${oneLine(raw.trim())} is a mean of ${withUnit(compact(value), field.unit)}` };
}

/** The one parser of input values, for forms, the line mode, the command line, case files and cells. */
export function parseInput(key: InputKey, raw: unknown, scope: Scope): Parsed<InputValue> {
  const { unit, whole, range } = INPUTS[key];
  const words = new Map(wordsOf(key, scope));
  const field: Field = {
    key,
    name: inputName(key),
    unit,
    whole,
    allowed: allowedText(key, scope),
    accepts: (value) => (value >= range[0] && value <= range[1]) || [...words.values()].includes(value),
  };
  if (typeof raw === 'string') {
    const word = raw.trim().toLowerCase();
    const value = words.get(word);
    if (value !== undefined) return { value };
    if (word === 'baseline' && scope === 'baseline')
      refuse(field, raw, 'only has a meaning in a modified run');
    const cuff = key === 'map' ? /^([\d.,\s]{1,12})\/(\s*\d.*)$/.exec(word) : null;
    if (cuff) return parseCuff(field, raw, cuff[1], cuff[2]);
  }
  if (INPUTS[key].wordsOnly) refuse(field, raw, 'is not known');
  return parseNumber(field, raw);
}

/** Wide bounds that only catch a wrong unit or a slipped key. */
function possibleRange(key: ResultKey): Range {
  const { unit, group } = RESULTS[key];
  if (unit === 'percent') return [5, 100];
  if (unit === 'mmHg') return [group === 'Pressures' ? -20 : -100, 300];
  if (unit === 'flow') return [group === 'Flows' ? -10 : 0, 50];
  if (unit === 'oxygen' || unit === 'ml') return [0, unit === 'ml' ? 1000 : 5000];
  return [0, unit === 'beats' || unit === 'breaths' || unit === 'resistance' ? 300 : 30];
}

/** A measured or wanted value of a result. */
export function parseResult(key: ResultKey, raw: unknown): Parsed<number> {
  const { label, unit } = RESULTS[key];
  const [low, high] = possibleRange(key);
  const accepts = (value: number): boolean => value >= low && value <= high;
  return parseNumber(
    { key, name: `${label} (${key})`, unit, allowed: rangeText([low, high], unit), accepts },
    raw,
  );
}

/** An input's value as a form shows it, without its unit. */
export function formatInput(key: InputKey, value: InputValue | null | undefined): string {
  if (value === null || value === undefined) return '-';
  if (typeof value === 'string') return value;
  if (INPUTS[key].unit === 'dose')
    return wordsOf(key, 'run').find(([, dose]) => dose === value)?.[0] ?? compact(value);
  return value === 0 && INPUTS[key].words?.none === 0 ? 'none' : compact(value);
}

/** The same, with its unit if it is a number. */
export function formatInputWithUnit(key: InputKey, value: InputValue | null | undefined): string {
  const text = formatInput(key, value);
  return /\d/.test(text) ? withUnit(text, INPUTS[key].unit) : text;
}
