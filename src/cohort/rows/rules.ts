import type { InputKey } from '../../vocabulary/inputs.js';
import type { Suspicion } from '../header/codes.js';
import type { Column, InputColumn, KnownColumn } from '../header/column.js';
import type { ColumnKey } from '../header/heading.js';
import type { MeasuredColumn } from '../header/own-columns.js';
import type { UnitColumn } from '../units/unit-columns.js';

/** A row's cells, with those that say "not known" emptied. */
export type WithoutMissing = (cells: readonly string[]) => readonly string[];

/** What holds for every row of a cohort. */
export interface RowRules {
  readonly known: ReadonlyMap<ColumnKey, KnownColumn>;
  /** A column of the file, or a value for every row. */
  readonly circulation?: KnownColumn;
  readonly withoutMissing: WithoutMissing;
  /** Every column that sets an input, in the order in which they are read. */
  readonly inputs: readonly InputColumn[];
  /** Systolic and diastolic pressure, if both have a column. */
  readonly pressures?: readonly MeasuredColumn[];
  /** Empty unless the cohort is to be fitted. */
  readonly measured: readonly MeasuredColumn[];
  readonly extras: readonly Column[];
  readonly unitColumns: ReadonlyMap<InputKey, UnitColumn>;
  /** The columns that look like codes, though none were given. */
  readonly suspects: ReadonlyMap<KnownColumn, Suspicion>;
  /** The `--change` flags. */
  readonly changes: readonly (readonly [name: string, raw: unknown])[];
  /** The extras in which 3,5 is surely 3.5. */
  readonly decimalCommas: ReadonlySet<Column>;
  /** Why a row's cells may not lie under their headings, and whether that is bad enough to refuse it. */
  misfit(cells: readonly string[]): { message: string; refused: boolean } | undefined;
}
