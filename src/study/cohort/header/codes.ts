// Registries and forms export 0, 1, 2 for none, mild, moderate. Run as millimetres or per cent, those look plausible.
import { InputError } from '../../../case/errors.js';
import { INPUTS } from '../../../case/inputs.js';
import { listedWords } from '../../../case/parse.js';
import { quote } from '../../../case/text.js';
import { UNITS } from '../../../case/units.js';
import { columnName } from './column.js';
import type { Codes, KnownColumn } from './column.js';
import { isInput } from './heading.js';
import type { ColumnKey } from './heading.js';

const LONGEST_LEGEND = 1000;
const HIGHEST_GRADE = 4;
/** What forms use for "not known". */
const UNKNOWN_CODES = [-1, -9, -99, -999, 9, 88, 98, 99, 999];

/** A whole number and nothing else, though a program may have written it as 1.0. */
export function codeIn(cell: string): number | undefined {
  return /^-?\d{1,4}([.,]00?)?$/.test(cell) ? parseInt(cell, 10) : undefined;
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
    codes.set(Number(code), /^(default|unknown|missing|not known|n\/?a)$/i.test(meaning) ? '' : meaning);
  }
  return { name: text.slice(0, start.index).replace(/[\s([:]+$/, ''), codes };
}

/** Whether the whole numbers that make up a column are more likely codes than measurements. */
export function lookLikeCodes(key: ColumnKey, numbers: ReadonlySet<number>): boolean {
  if (!isInput(key) || INPUTS[key].wordsOnly) return key !== 'id' && numbers.size > 0;
  const { unit, words, range } = INPUTS[key];
  const grades = [...numbers].filter((number) => !(numbers.has(1) && UNKNOWN_CODES.includes(number)));
  const highest = Math.max(...grades);
  if (!words || highest < 1 || Math.min(...grades) < 0) return false;
  // Nobody measures a leak or a collateral as 2 %.
  if (unit === 'percent' && words.none === 0) return highest <= HIGHEST_GRADE + Number(numbers.has(1));
  if (highest > HIGHEST_GRADE) return false;
  if (numbers.has(0) && range[0] > 0 && words.none !== 0) return true;
  // 4 mm is the usual fenestration or shunt.
  if (unit === 'mm' && words.none === 0 && highest === HIGHEST_GRADE) return false;
  return numbers.has(1) && ['mm', 'mmHg', 'rpm'].includes(unit);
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

export function codesAdvice(column: KnownColumn, numbers: ReadonlySet<number>): string {
  const { key, heading } = column;
  const seen = [...numbers].sort((a, b) => a - b).join(', ');
  const symbol = isInput(key) && !INPUTS[key].wordsOnly && (UNITS[INPUTS[key].unit].symbol || 'x');
  return (
    `The numbers in ${columnName(column)} look like codes (${seen}). Say what they mean, as in --codes "${key}: ${exampleCodes(key)}".` +
    (symbol ? ` If they are measurements, head the column ${quote(`${heading} (${symbol})`)}.` : '')
  );
}

/** What a cell stands for. `isSuspect` says that the column looks like codes, though none were given. */
export function decoded(cell: string, { key, codes }: KnownColumn, isSuspect: boolean): string {
  const code = codes || isSuspect ? codeIn(cell) : undefined;
  // Whatever the codes are, 0 is none.
  if (code === undefined || (!codes && code === 0 && isInput(key) && INPUTS[key].words?.none === 0))
    return cell;
  const meaning = codes?.get(code);
  if (meaning !== undefined) return meaning;
  const fault = codes
    ? `is not one of its codes. Allowed: ${[...codes.keys()].join(', ')}`
    : 'looks like a code, not a measurement. Say what it means with --codes';
  throw new InputError(`${key}: ${quote(cell)} ${fault}.`, [key]);
}
