// What --codes says, laid on the columns that it names.
import { parseCirculation } from '../../vocabulary/circulations.js';
import { InputError, within } from '../../base/errors.js';
import { NeedsPatient } from '../../grammar/field.js';
import { findInputKey, findResultKey } from '../../grammar/names.js';
import { parseInput } from '../../grammar/parse.js';
import { fold, quote } from '../../base/text.js';
import { asCode, meaningIn, splitLegend } from './codes.js';
import type { Codes, KnownColumn } from './column.js';
import { findColumnKey, isInput } from './heading.js';
import type { MeasuredColumn } from './own-columns.js';

type Coded = KnownColumn | MeasuredColumn;

function checkMeaning(column: Coded, meaning: string): void {
  if (!('key' in column))
    throw new InputError(
      `${quote(column.heading)} is a measurement, so a code in it can only mean "unknown".`,
    );
  const { key, scope, unit } = column;
  try {
    if (isInput(key)) parseInput(key, meaning, scope, { unit });
    else parseCirculation(meaning);
  } catch (error) {
    if (!(error instanceof NeedsPatient)) throw error;
  }
}

/** A list whose codes may be words: "Stage: pre-Fontan=glenn, NK=unknown". */
function splitWords(option: string): { name: string; codes?: Codes } {
  const [, name, list] = /^([^=]*):([^:=]+=.*)$/.exec(option.slice(0, 10_000)) ?? [];
  const codes = new Map<number | string, string>();
  for (const entry of list?.split(/[,;](?=[^,;=]+=)/) ?? []) {
    const [code, meaning, ...more] = entry.split('=').map((part) => part.trim());
    if (!code || more.length > 0 || codes.has(asCode(code))) return { name: option };
    codes.set(asCode(code), meaningIn(meaning));
  }
  return list ? { name: name.trim(), codes } : { name: option };
}

function columnNamed(name: string, columns: readonly Coded[]): Coded | undefined {
  const [key, result] = [findColumnKey(name) ?? findInputKey(name), findResultKey(name)];
  return (
    columns.find(({ heading }) => fold(heading) === fold(name)) ??
    columns.find((each) => 'key' in each && each.key === key) ??
    columns.find((each) => result && 'name' in each && findResultKey(each.name) === result)
  );
}

/** The codes for each of `columns` that an option names, by its heading or by what it holds. */
export function codesFor(options: readonly string[], columns: readonly Coded[]): Map<Coded, Codes> {
  const found = new Map<Coded, Codes>();
  for (const option of options) {
    within('--codes', () => {
      const lists = [splitLegend(option), splitWords(option)].filter(({ codes }) => codes);
      const { name = '', codes } =
        lists.find((each) => columnNamed(each.name, columns)) ?? lists.at(-1) ?? {};
      if (!codes)
        throw new InputError(
          `${quote(option)} should name a column and then each code once, such as "fenestration: 0=none, 1=4".`,
        );
      const column = columnNamed(name, columns);
      if (!column || ('key' in column && column.key === 'id'))
        throw new InputError(
          `no column that is read as an input is headed ${quote(name)}. To say what a column holds, add --column "HEADING=key".`,
        );
      if (found.has(column)) throw new InputError(`${quote(name)} is given twice. Keep one.`);
      for (const meaning of codes.values()) if (meaning !== '') checkMeaning(column, meaning);
      found.set(column, codes);
    });
  }
  return found;
}
