import type { InputKey, Scope } from '../../vocabulary/inputs.js';
import { quote } from '../../base/text.js';
import { isInput } from './heading.js';
import type { ColumnKey, Heading } from './heading.js';
import { columnLetter } from '../spreadsheet/sheet.js';

export interface Column {
  /** Counts from 0. */
  readonly at: number;
  readonly heading: string;
  /** The heading that it is read as having, if that is not its own. */
  readonly readAs?: string;
}

/** What each code stands for, as it would be typed. A word is in lower case, and an empty meaning is "not known". */
export type Codes = ReadonlyMap<number | string, string>;

export interface KnownColumn extends Column, Heading {
  /** The run whose input it sets. */
  readonly scope: Scope;
  readonly codes?: Codes;
  /** It passes through as well, and a cell of it that cannot be used is only noted. */
  readonly isOwn?: boolean;
  /** For such a column, the one that may hold its units. */
  readonly unitColumn?: Column;
  /** What every row is taken to hold, for a value from the command line. */
  readonly everyCell?: string;
}

export type InputColumn = KnownColumn & { readonly key: InputKey };

export function setsInput(column: KnownColumn): column is InputColumn {
  return isInput(column.key);
}

export function columnName({ at, heading }: Column): string {
  return `column ${columnLetter(at)}${heading === '' ? '' : ` (${quote(heading)})`}`;
}

export function passHint({ heading }: Column): string {
  return `--pass-through ${quote(heading)}`;
}

export function columnHint({ heading }: Column, meaning: string): string {
  return `--column ${quote(`${heading}=${meaning}`)}`;
}

export function meaningOf({ heading, readAs }: Column): string {
  return readAs ?? heading;
}

export interface InputColumns {
  readonly known: ReadonlyMap<ColumnKey, KnownColumn>;
  /** The user's own columns that name an input. */
  readonly ownInputs: readonly KnownColumn[];
  /** The user's own columns that may give an input's unit. */
  readonly mayHoldUnits: readonly Column[];
}
