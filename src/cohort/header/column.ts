import type { InputKey, Scope } from '../../vocabulary/inputs.js';
import { quote } from '../../base/text.js';
import { isInput } from './heading.js';
import type { ColumnKey, Heading } from './heading.js';
import { columnLetter } from '../spreadsheet/sheet.js';

export interface Column {
  /** Counts from 0. */
  readonly at: number;
  readonly heading: string;
}

/** What each code stands for, as it would be typed. An empty meaning is the default. */
export type Codes = ReadonlyMap<number, string>;

export interface KnownColumn extends Column, Heading {
  /** The run whose input it sets. */
  readonly scope: Scope;
  readonly codes?: Codes;
  /** It passes through as well, and a cell of it that cannot be used is only noted. */
  readonly isOwn?: boolean;
  /** For such a column, the one that may hold its units. */
  readonly unitColumn?: Column;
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

export interface InputColumns {
  readonly known: ReadonlyMap<ColumnKey, KnownColumn>;
  /** The user's own columns that may give an input's unit. */
  readonly mayHoldUnits: readonly Column[];
}
