// The values that a sweep gives to one input: FROM:TO:STEP, or a list.
import { InputError } from '../../base/errors.js';
import { NeedsPatient, sizeOf } from '../../grammar/field.js';
import { INPUTS, isChangeByDefault, usualRange } from '../../vocabulary/inputs.js';
import type { InputKey, Inputs, InputValue, Range } from '../../vocabulary/inputs.js';
import { LIMITS } from '../../base/limits.js';
import { readQuantity } from '../../grammar/numbers.js';
import { formatInputWithUnit, inputName, listedWords, parseInput, rangeText } from '../../grammar/parse.js';
import type { Notify } from '../../case/settings.js';
import { compact, listOf, oneLine, plural, quote } from '../../base/text.js';
import { conversionFactor, findConversion, needsSize, withUnit } from '../../vocabulary/units.js';
import type { Conversion } from '../../vocabulary/units.js';
import { checkRunInput, likelyRange, presentValue } from '../varied-input.js';

export interface SweepAxis {
  readonly key: InputKey;
  readonly values: readonly InputValue[];
}

/** FROM, TO and STEP as they were typed, and whose they are. */
interface Typed {
  readonly key: InputKey;
  readonly parts: readonly string[];
  readonly patient?: Inputs;
}

const SUGGESTED_STEPS = 12;
const LIST_MARK = /[,;]/;

/** Without the binary residue that makes 0.1 + 0.2 miss 0.3. */
function tidy(value: number): number {
  return Number(value.toFixed(10)) + 0;
}

export function checkPointCount(count: number, keys: readonly InputKey[]): void {
  if (count <= LIMITS.sweepPoints) return;
  const shown = count < 1e12 ? count.toLocaleString('en') : 'far too many';
  throw new InputError(
    `The sweep of ${listOf(keys.map(inputName))} would have ${shown} points. The limit is ${LIMITS.sweepPoints.toLocaleString('en')}; take a larger step.`,
    keys,
  );
}

/** A swept value as it is shown: in full, since points may lie close together. */
export function sweptText(key: InputKey, value: InputValue): string {
  const { unit } = INPUTS[key];
  if (unit === 'months' && typeof value === 'number') return plural(value, 'month');
  return typeof value === 'number' && unit !== 'dose'
    ? withUnit(String(value), unit)
    : formatInputWithUnit(key, value);
}

/** Whether an input is best swept by its words, as a response or a drug is. */
export function sweepsByWords(key: InputKey): boolean {
  return INPUTS[key].wordsOnly ?? INPUTS[key].unit === 'dose';
}

const isChange = (key: InputKey, text: string): boolean =>
  INPUTS[key].range[0] >= 0 && INPUTS[key].unit !== 'dose' && /^\s*[-+−–x×*]/i.test(text);

function parseEnds({ key, parts, patient }: Typed): [from: number, to: number] {
  const [from, to] = parts.slice(0, 2).map((text) => {
    const { value } = parseInput(key, text, 'run', { patient });
    if (typeof value === 'number') return value;
    const allowed = rangeText(INPUTS[key].range, INPUTS[key].unit);
    throw new InputError(
      `${inputName(key)}: a sweep needs a number at each end, not ${quote(text)}. Allowed: ${allowed}.`,
      [key],
    );
  });
  if (isChange(key, parts[0]) === isChange(key, parts[1])) return [from, to];
  throw new InputError(
    `${inputName(key)}: of ${quote(parts[0].trim())} and ${quote(parts[1].trim())}, one is a change from the baseline and one is a value. Give both a sign, or neither.`,
    [key],
  );
}

/** What one of the step's units is worth. Between ends such as -50% or x2, it is a share of the present value. */
function stepFactor({ key, parts, patient }: Typed, unit: string, reading: number): number | undefined {
  if (patient && isChange(key, parts[0])) {
    const inShares = /[%x×*]/i.test(parts[0]);
    const share = unit === '%' || (unit === '' && parts[0].includes('%')) ? 0.01 : 1;
    if (unit === '%' || (inShares && unit === '')) return share * presentValue(key, patient);
  }
  const amongFractions = key === 'fio2' && parts.slice(0, 2).some((end) => /^\s*[-+]?0?[.,]\d/.test(end));
  if (amongFractions && unit === '' && Math.abs(reading) < 1) return 100;
  return conversionFactor(INPUTS[key].unit, unit, patient && sizeOf(patient));
}

/** The size of the step. A sweep downwards takes it with either sign. */
function parseStep(typed: Typed, span: number): number {
  const { key, parts } = typed;
  const { unit, whole } = INPUTS[key];
  const size = tidy(Math.abs(span));
  const refuse = (fault: string): never => {
    const allowed = size > 0 ? `above 0, up to ${withUnit(String(size), unit)}` : 'any number above 0';
    throw new InputError(`${inputName(key)}: the step ${quote(parts[2])} ${fault}. Allowed: ${allowed}.`, [
      key,
    ]);
  };
  const text = isChange(key, parts[0]) ? parts[2].replace(/^\s*[x×*]/i, '') : parts[2];
  const quantity = readQuantity(text, whole) ?? refuse('is not a number');
  const factor =
    stepFactor(typed, quantity.unit, quantity.readings[0]) ?? refuse('is not a number in a known unit');
  if (quantity.readings[0] * factor === 0) refuse('goes nowhere');
  if (quantity.readings[0] < 0 && span > 0) refuse('leads away from the end');
  const steps = quantity.readings
    .map((reading) => Math.abs(reading * factor))
    .filter((step) => size === 0 || tidy(step) <= size);
  if (steps.length === 0) refuse('is longer than the sweep');
  if (steps.length > 1 && size > 0) refuse(`could be ${listOf(steps.map(String), 'or')}`);
  return steps[0];
}

/** FROM, TO and STEP, with a unit that was typed on any of them given to each bare number. */
function shareUnit(key: InputKey, parts: readonly string[]): { shared: string[]; converted: boolean } {
  const quantities = parts.map((part) => readQuantity(part, INPUTS[key].whole));
  const spellings = new Map<string, string>();
  const scaleOf = ({ factor, times, over }: Conversion): string => [factor, times, over].join();
  let converted = false;
  for (const quantity of quantities) {
    // After a sign, % is a share of the present value and no unit.
    const isUnit = quantity?.unit && !(quantity.unit === '%' && isChange(key, parts[0]));
    const conversion = isUnit ? findConversion(INPUTS[key].unit, quantity.unit) : undefined;
    if (!quantity || !conversion) continue;
    spellings.set(scaleOf(conversion), quantity.unit);
    converted ||= conversion.factor !== 1 || needsSize(conversion);
  }
  const units = [...spellings.values()];
  const shared = parts.map((part, at) => {
    const quantity = quantities[at];
    // Zero is the same in any unit.
    if (!converted || quantity?.unit !== '' || quantity.readings[0] === 0) return part;
    if (units.length === 1) return `${part.trim()} ${units[0]}`;
    throw new InputError(
      `${inputName(key)}: ${quote(part.trim())} could be in ${oneLine(listOf(units, 'or'))}. Give it a unit too.`,
      [key],
    );
  });
  return { shared, converted };
}

/** The last value is TO if a step lands on it, and never lies beyond it. */
function parseRange(key: InputKey, text: string, patient?: Inputs, notify?: Notify): number[] {
  const { shared, converted } = shareUnit(key, text.split(':'));
  const typed = { key, parts: shared, patient };
  const [from, to] = parseEnds(typed);
  const step = parseStep(typed, to - from);
  const count = Math.floor(Math.abs(to - from) / step + 1e-9) + 1;
  checkPointCount(count, [key]);
  const values = Array.from({ length: count }, (_, at) => tidy(from + Math.sign(to - from) * at * step));
  if (!converted && !isChange(key, shared[0])) return values;
  const range = rangeText([from, to], INPUTS[key].unit);
  notify?.(`${inputName(key)}: ${oneLine(text.trim())} is ${range} in steps of ${compact(step)}.`);
  // An estimated weight has many digits, which would fill the name of every point.
  const short = values.map((value) => Number(value.toPrecision(5)));
  return new Set(short).size === count ? short : values;
}

function parseList(key: InputKey, text: string, patient?: Inputs, notify?: Notify): InputValue[] {
  // With semicolons between the values, a comma is a decimal mark.
  const items = text.split(text.includes(';') ? ';' : ',').filter((item) => item.trim() !== '');
  checkPointCount(items.length, [key]);
  const values = shareUnit(key, items).shared.map((item) => {
    const { value, note } = parseInput(key, item.trim(), 'run', { patient });
    if (note && !sweepsByWords(key)) notify?.(`${inputName(key)}: ${note}.`);
    return value;
  });
  const twice = values.find((value, at) => values.indexOf(value) < at);
  if (twice === undefined) return values;
  throw new InputError(`${inputName(key)}: ${quote(text)} gives ${sweptText(key, twice)} twice.`, [key]);
}

/** Whether `text` asks for a sweep, and is not one value such as 3,5 or 46:54. */
export function isSweepText(key: InputKey, text: string): boolean {
  if (!text.includes(':') && !LIST_MARK.test(text)) return false;
  if (isChangeByDefault(key)) return true;
  try {
    parseInput(key, text, 'baseline');
    return false;
  } catch (error) {
    if (error instanceof NeedsPatient) return false;
    return text.includes(':') || INPUTS[key].only !== 'baseline';
  }
}

function wordList(key: InputKey): string {
  return listedWords(key, 'run')
    .map(([word]) => word)
    .join(',');
}

/** Reads FROM:TO:STEP or a list. `patient` is the run without the sweep, for ends such as -50% or 20 ml/kg. */
export function parseSweepAxis(key: InputKey, text: string, notify?: Notify, patient?: Inputs): SweepAxis {
  checkRunInput(key);
  const parts = text.split(':');
  const given = text.trim() === '' && sweepsByWords(key) ? wordList(key) : text;
  if (parts.length === 1 && /[^\s,;]\s*[,;]\s*[^\s,;]/.test(given))
    return { key, values: parseList(key, given, patient, notify) };
  if (parts.length === 3 && !INPUTS[key].wordsOnly && parts.every((part) => part.trim() !== ''))
    return { key, values: parseRange(key, text, patient, notify) };
  const form = sweepsByWords(key)
    ? `be a list, such as ${wordList(key)}`
    : `have the form FROM:TO:STEP, such as ${roundSweep(key, usualRange(key, 'tcpc-child'))}, or be a list of values with commas between them`;
  throw new InputError(`${inputName(key)}: ${quote(text)} should ${form}.`, [key]);
}

/** FROM:TO:STEP in round numbers: inside the given range, but taking in `now` as far as is allowed. */
function roundSweep(key: InputKey, [low, high]: Range, now = (low + high) / 2): string {
  const rough = (high - low) / SUGGESTED_STEPS;
  const decade = Number(`1e${Math.floor(Math.log10(rough))}`);
  // A step that lands on the present value is worth being a little off.
  const misfit = (step: number): number =>
    Math.abs(Math.log(step / rough)) + (Number.isInteger(tidy(now / step)) ? 0 : 0.3);
  const [step] = [1, 2, 2.5, 5, 10].map((each) => each * decade).sort((a, b) => misfit(a) - misfit(b));
  const { range } = INPUTS[key];
  const stepsUpTo = (value: number): number => Math.floor(tidy(value / step));
  const stepsFrom = (value: number): number => Math.ceil(tidy(value / step));
  const from = Math.max(Math.min(stepsFrom(low), stepsUpTo(now)), stepsFrom(range[0])) * step;
  const to = Math.min(Math.max(stepsUpTo(high), stepsFrom(now)), stepsUpTo(range[1])) * step;
  return [from, to, step].map(tidy).join(':');
}

/** A good sweep for a run with these inputs. */
export function suggestSweep(key: InputKey, inputs: Inputs): string {
  if (sweepsByWords(key)) return wordList(key);
  const [now, [low, high]] = [inputs[key], likelyRange(key, inputs)];
  if (key === 'grow') return `${low}:${high}:${high / SUGGESTED_STEPS}`;
  return roundSweep(key, [low, high], typeof now === 'number' ? now : undefined);
}
