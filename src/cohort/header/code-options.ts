// What --codes says, laid on the columns that it names.
import { parseCirculation } from '../../vocabulary/circulations.js';
import { InputError, within } from '../../base/errors.js';
import { NeedsPatient } from '../../grammar/field.js';
import { findInputKey } from '../../grammar/names.js';
import { parseInput } from '../../grammar/parse.js';
import { fold, quote } from '../../base/text.js';
import { splitLegend } from './codes.js';
import type { Codes, KnownColumn } from './column.js';
import { findColumnKey, isInput } from './heading.js';

function checkMeaning({ key, scope, unit }: KnownColumn, meaning: string): void {
  try {
    if (isInput(key)) parseInput(key, meaning, scope, { unit });
    else parseCirculation(meaning);
  } catch (error) {
    if (!(error instanceof NeedsPatient)) throw error;
  }
}

/** The codes for each of `columns` that an option names, by its heading or its input. */
export function codesFor(
  options: readonly string[],
  columns: readonly KnownColumn[],
): Map<KnownColumn, Codes> {
  const found = new Map<KnownColumn, Codes>();
  for (const option of options) {
    within('--codes', () => {
      const { name, codes } = splitLegend(option);
      if (!codes)
        throw new InputError(
          `${quote(option)} should name a column and then each code once, such as "fenestration: 0=none, 1=4".`,
        );
      const key = findColumnKey(name) ?? findInputKey(name);
      const column =
        columns.find(({ heading }) => fold(heading) === fold(name)) ??
        columns.find((each) => each.key === key);
      if (!column || column.key === 'id')
        throw new InputError(`no column that is read as an input is headed ${quote(name)}.`);
      if (found.has(column)) throw new InputError(`${quote(name)} is given twice. Keep one.`);
      for (const meaning of codes.values()) if (meaning !== '') checkMeaning(column, meaning);
      found.set(column, codes);
    });
  }
  return found;
}
