// The values that the command line gives to every patient's baseline.
import { InputError } from '../base/errors.js';
import { fold, quote } from '../base/text.js';
import type { Entries, Notify } from '../case/settings.js';
import { NeedsPatient } from '../grammar/field.js';
import { parseInputName } from '../grammar/names.js';
import { inputName, parseInput } from '../grammar/parse.js';
import { circulationNote, parseCirculation } from '../vocabulary/circulations.js';
import { setsInput } from './header/column.js';
import type { KnownColumn } from './header/column.js';

/** What to say of a value. Throws if it can suit no patient. */
function noteOn(column: KnownColumn, cell: string): string | undefined {
  if (!setsInput(column)) return parseCirculation(cell) && circulationNote(cell);
  try {
    const note = cell && parseInput(column.key, cell, 'baseline', { unit: column.unit }).note;
    return note ? `${inputName(column.key)}: ${note}.` : undefined;
  } catch (error) {
    if (!(error instanceof NeedsPatient)) throw error;
    return `${quote(column.heading)} is worked out for each patient, from their own size.`;
  }
}

/** Each value as a column that is in no file. */
export function everyRowColumns(entries: Entries, notify?: Notify): KnownColumn[] {
  const columns: KnownColumn[] = [];
  for (const [name, raw] of entries) {
    const everyCell = String(raw).trim();
    const named =
      fold(name) === 'circulation' ? { key: 'circulation' as const } : parseInputName(name, 'baseline', raw);
    const column: KnownColumn = {
      ...named,
      at: -1,
      heading: `${name}=${everyCell}`,
      scope: 'baseline',
      everyCell,
    };
    const twin = columns.find(({ key }) => key === column.key);
    if (twin && twin.heading !== column.heading)
      throw new InputError(
        `${quote(twin.heading)} and ${quote(column.heading)} both give ${column.key}. Keep one.`,
      );
    if (twin) continue;
    const note = noteOn(column, everyCell);
    if (note) notify?.(note);
    columns.push(column);
  }
  return columns;
}
