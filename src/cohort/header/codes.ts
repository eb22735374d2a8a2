// Registries and forms export 0, 1, 2 for none, mild, moderate. Run as millimetres or per cent, those look plausible.
import { InputError } from '../../base/errors.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import { listedWords } from '../../grammar/parse.js';
import { quote } from '../../base/text.js';
import { UNITS } from '../../vocabulary/units.js';
import { columnHint, columnName } from './column.js';
import type { Codes, KnownColumn } from './column.js';
import { isInput } from './heading.js';
import type { ColumnKey } from './heading.js';

const LONGEST_LEGEND = 1000;
const HIGHEST_GRADE = 4;
const NOT_KNOWN =
  /^(default|unk(nown)?|missing|n\/?[ad]|not (known|done|recorded|measured|available|applicable|assessed))$/i;

/** Whether forms use such a number for "not known": -8, 9, 77, 98, 999. */
export function isUnknownCode(number: number): boolean {
  return number < 0 || /^(9+|77+|88+|9+[78])$/.test(String(number));
}

/** Empty for a code that says that the value is not known. */
export function meaningIn(text: string): string {
  return NOT_KNOWN.test(text) ? '' : text;
}

/** Whether the codes say what a column's numbers mean. Those for "not known" alone leave the rest as measurements. */
export function isCoded({ codes }: KnownColumn): boolean {
  return [...(codes ?? [])].some(([code, meaning]) => typeof code === 'number' && meaning !== '');
}

/** A whole number and nothing else, though a program may have written it as 1.0. */
export function codeIn(cell: string): number | undefined {
  return /^-?\d{1,4}([.,]00?)?$/.test(cell) ? parseInt(cell, 10) : undefined;
}

/** The code that a cell would be, as `Codes` lists it. */
export function asCode(cell: string): number | string {
  return codeIn(cell.replace(/^[\u2212\u2013]/, '-')) ?? cell.toLowerCase();
}

/** Cuts "Fenestration (0 = no, 1 = yes)" or "fenestration: 0=none, 1=4" into the name and the codes. */
export function splitLegend(text: string): { name: string; codes?: Codes } {
  const start = text.length > LONGEST_LEGEND ? null : /[\s([:]-?\d+\s*=/.exec(text);
  if (!start) return { name: text };
  const legend = text.slice(start.index + 1).replace(/[\s)\].]+$/, '');
  const codes = new Map<number, string>();
  for (const entry of legend.split(/[\s,;|/]+(?=-?\d+\s*=)/)) {
    const [, code, meaning] = /^(-?\d+)\s*=\s*([^=]*)$/.exec(entry) ?? [];
    if (code === undefined || codes.has(Number(code))) return { name: text };
    codes.set(Number(code), meaningIn(meaning));
  }
  const name = text.slice(0, start.index).replace(/[\s([:;,]+$/, '');
  // The legend may share its brackets with a unit: "Weight (lb; -8 = unknown)".
  return { name: name.replace(/[([]([^()[\]]*)$/, '($1)'), codes };
}

/** A column of whole numbers that may be codes. */
export interface Suspicion {
  readonly numbers: ReadonlySet<number>;
  /** They are no credible measurements, so they are not run. Otherwise they run, with a note. */
  readonly isStrong: boolean;
}

/** Low grades beside a 5, or beside a 7 or an 8 that may stand for "not done". */
function mayBeGrades(numbers: readonly number[]): boolean {
  return (
    numbers.every((number) => number <= 8) && numbers.some((number) => number > 0 && number < HIGHEST_GRADE)
  );
}

function strengthOf(key: ColumnKey, numbers: ReadonlySet<number>): 'strong' | 'weak' | undefined {
  if (key === 'id' || numbers.size === 0) return undefined;
  if (!isInput(key) || INPUTS[key].wordsOnly) return 'strong';
  const { unit, words, range } = INPUTS[key];
  const grades = [...numbers].filter((number) => !isUnknownCode(number));
  const highest = Math.max(...grades);
  if (!words || highest < 1 || Math.min(...grades) < 0) return undefined;
  const hasNone = words.none === 0;
  // A scale may run from 1 to 5. No cohort's leaks or collaterals all measure 1 to 3 %.
  if (unit === 'percent' && hasNone && highest <= HIGHEST_GRADE + Number(numbers.has(1)))
    return grades.some((grade) => grade > 0 && grade < HIGHEST_GRADE) ? 'strong' : 'weak';
  if (highest > HIGHEST_GRADE)
    return unit === 'percent' && hasNone && mayBeGrades(grades) ? 'weak' : undefined;
  if (numbers.has(0) && range[0] > 0 && !hasNone) return 'strong';
  if (!numbers.has(1)) return undefined;
  // A catheter often finds a gradient of 2 or 3 mmHg, and 4 mm is the usual fenestration.
  if (unit === 'mmHg') return highest > 1 ? 'weak' : 'strong';
  if (unit === 'mm') return hasNone && highest === HIGHEST_GRADE ? 'weak' : 'strong';
  return unit === 'rpm' ? 'strong' : undefined;
}

/** Undefined if the whole numbers that make up a column are plainly measurements. */
export function suspicionOf(key: ColumnKey, numbers: ReadonlySet<number>): Suspicion | undefined {
  const strength = strengthOf(key, numbers);
  return strength && { numbers, isStrong: strength === 'strong' };
}

function exampleCodes(key: ColumnKey): string {
  if (!isInput(key)) return '1=mbt, 2=glenn, 3=fontan';
  if (INPUTS[key].words?.yes !== undefined) return '0=no, 1=yes';
  const words = listedWords(key, 'baseline')
    .filter(([, value], at, all) => all.findIndex(([, other]) => other === value) === at)
    .map(([word]) => word);
  const meanings = words.length > 1 ? words : [words.at(0) ?? 'default', String(INPUTS[key].range[1] / 4)];
  return meanings.map((word, at) => `${at + Number(INPUTS[key].wordsOnly ?? 0)}=${word}`).join(', ');
}

export function codesAdvice(column: KnownColumn, { numbers, isStrong }: Suspicion): string {
  const { key, heading } = column;
  const seen = [...numbers].sort((a, b) => a - b).join(', ');
  const symbol = isInput(key) && !INPUTS[key].wordsOnly && (UNITS[INPUTS[key].unit].symbol || 'x');
  const start = `The numbers in ${columnName(column)} look like codes (${seen})`;
  const cure = `what they mean, as in --codes "${key}: ${exampleCodes(key)}".`;
  if (!isStrong)
    return `${start}, but may be measurements, and run as ${symbol}. If they are codes, say ${cure}`;
  return `${start}. Say ${cure}${symbol ? ` If they are measurements, head the column ${quote(`${heading} (${symbol})`)} or add ${columnHint(column, `${key} (${symbol})`)}.` : ''}`;
}

/** What a cell stands for. */
export function decoded(cell: string, column: KnownColumn, suspicion?: Suspicion): string {
  const { key } = column;
  const meaning = column.codes?.get(asCode(cell));
  if (meaning !== undefined) return meaning;
  const codes = column.codes && isCoded(column) ? column.codes : undefined;
  const code = codes || suspicion?.isStrong ? codeIn(cell) : undefined;
  // Whatever the codes are, 0 is none.
  if (code === undefined || (!codes && code === 0 && isInput(key) && INPUTS[key].words?.none === 0))
    return cell;
  const fault = codes
    ? `is not one of its codes. Allowed: ${[...codes.keys()].join(', ')}`
    : 'looks like a code, not a measurement. Say what it means with --codes';
  throw new InputError(`${key}: ${quote(cell)} ${fault}.`, [key]);
}
