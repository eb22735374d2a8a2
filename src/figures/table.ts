import type { CsvValue } from '../base/csv.js';
import { flaggedName } from '../vocabulary/run.js';
import type { Flag } from '../vocabulary/run.js';
import { UNITS } from '../vocabulary/units.js';
import type { UnitKey } from '../vocabulary/units.js';

export interface TableColumn {
  readonly name: string;
  /** Said in place of the name, where that would not read well aloud. */
  readonly spoken?: string;
  readonly flag: Flag | null;
}

export interface TableCell {
  /** Rounded for reading, without the unit. "-" where nothing applies. */
  readonly text: string;
  /** Unrounded, for a spreadsheet. Left out where the text is all there is. */
  readonly value?: number | null;
  /** It differs from the baseline, or deserves the eye for another reason. */
  readonly changed?: boolean;
}

export interface TableRow {
  /** Of the input or result that the row is for. */
  readonly key?: string;
  readonly label: string;
  readonly spoken: string;
  readonly unit: UnitKey;
  /** Rows of a group are consecutive. */
  readonly group?: string;
  readonly cells: readonly TableCell[];
}

/** A table for any medium: the screen, the ear, plain text, HTML or CSV. */
export interface Table {
  readonly title: string;
  /** What the rows are: "Result", "Input". */
  readonly corner: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly TableRow[];
}

export function tableCsvRows({ corner, columns, rows }: Table): CsvValue[][] {
  const valueOf = ({ text, value }: TableCell): CsvValue =>
    value !== undefined ? value : text === '-' ? null : text;
  return [
    [corner, 'Unit', ...columns.map(flaggedName)],
    ...rows.map((row) => [row.label, UNITS[row.unit].symbol, ...row.cells.map(valueOf)]),
  ];
}
