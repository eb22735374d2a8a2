import { InputError } from '../../base/errors.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { readMeasurement } from '../../grammar/measurements.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import type { MeasuredColumn } from '../header/own-columns.js';
import { ownUnit } from '../units/cell-unit.js';
import type { RowLog } from './row-log.js';

/** What a row says was measured; undefined if nothing. A cell that cannot be read is noted and left out. */
export function readMeasured(
  cells: readonly string[],
  columns: readonly MeasuredColumn[],
  patient: Inputs | undefined,
  log: RowLog,
): Measured | undefined {
  let all: Measured | undefined;
  for (const column of columns) {
    const cell = cells[column.at];
    if (!cell) continue;
    try {
      const { measured, notes } = readMeasurement(column.name, cell, { patient, unit: column.unit });
      const twice = (Object.keys(measured) as ResultKey[]).find(
        (key) => (all?.[key] ?? measured[key]) !== measured[key],
      );
      if (twice) throw new InputError(`A column to its left gives ${twice} another value.`);
      if (ownUnit(cell)) for (const note of notes) log.remark([column], note);
      all = { ...all, ...measured };
    } catch (error) {
      log.unused([column], error, cell);
    }
  }
  return all;
}
