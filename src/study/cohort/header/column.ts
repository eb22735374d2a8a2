import { quote } from '../../../case/text.js';
import type { ColumnKey, Heading } from './heading.js';
import { columnLetter } from '../../../spreadsheet/sheet.js';

export interface Column {
  /** Counts from 0. */
  readonly at: number;
  readonly heading: string;
}

export type KnownColumn = Column & Heading;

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
