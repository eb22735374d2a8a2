import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/text.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { readMeasurement } from '../../grammar/measurements.js';
import type { Measurement } from '../../grammar/measurements.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { unitsOfResult } from '../header/own-columns.js';
import type { MeasuredColumn } from '../header/own-columns.js';
import { ownUnit, unitBeside } from '../units/cell-unit.js';
import { checkPossible } from './possible.js';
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
      const rowUnit = column.unitColumn && unitBeside(cells, column.unitColumn, unitsOfResult(column.name));
      const readIn = (unit?: string): Measurement => readMeasurement(column.name, cell, { patient, unit });
      const { measured, notes } = readIn(rowUnit || column.unit);
      if (rowUnit && column.unit && !isDeepStrictEqual(readIn(column.unit).measured, measured))
        throw new InputError(`The unit is given both as ${quote(column.unit)} and as ${quote(rowUnit)}.`);
      checkPossible(measured);
      const twice = (Object.keys(measured) as ResultKey[]).find(
        (key) => (all?.[key] ?? measured[key]) !== measured[key],
      );
      if (twice) throw new InputError(`Another column gives ${twice} another value.`);
      if (ownUnit(cell)) for (const note of notes) log.remark([column], note);
      all = { ...all, ...measured };
    } catch (error) {
      log.unused([column], error, cell);
    }
  }
  return all;
}
