// The unit of one cell, which its heading or another column may give it.
import { InputError } from '../../base/errors.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { readQuantity } from '../../grammar/numbers.js';
import { inputName } from '../../grammar/parse.js';
import { quote } from '../../base/text.js';
import type { UnitKey } from '../../vocabulary/units.js';
import type { Column } from '../header/column.js';
import { isUnnamed } from './unit-heading.js';
import { allowedUnits, factorOf, unitAmong } from './unit-text.js';

/** The unit in a cell: '' for a bare number, and undefined for a word. */
export function ownUnit(cell: string): string | undefined {
  // What follows the first number of a cuff reading, such as 11/6 (8), is no unit.
  return readQuantity(cell)?.unit.replace(/^\/\s*\d[\d\s.,/()]*/, '');
}

/** A cell with `unit` written out, unless it is a word or has a unit of its own. */
export function withColumnUnit(cell: string, key: InputKey, unit: string | undefined): string {
  return unit && factorOf(key, unit) !== 1 && ownUnit(cell) === '' ? `${cell} ${unit}` : cell;
}

/** The unit, known or not, that a row gives to a column that passes through. */
export function unitBeside(
  cells: readonly string[],
  units: Column | undefined,
  kinds: readonly UnitKey[],
): string {
  const cell = (units && cells[units.at]) ?? '';
  // A plain "Unit" may be a ward, and a lone letter under no heading a sex.
  if (!units || cell === '' || (units.heading === '' && cell.length === 1)) return '';
  return unitAmong(kinds, cell) ?? (isUnnamed(units) ? '' : cell);
}

/** Throws if the unit that a row gives is unknown, or the cell or its heading gives another. */
export function checkRowUnit(cell: string, key: InputKey, rowUnit: string, headingUnit?: string): void {
  const own = ownUnit(cell);
  if (own === undefined) return;
  const factor = factorOf(key, rowUnit);
  const other = own || headingUnit;
  const refuse = (fault: string): never => {
    throw new InputError(`${inputName(key)}: ${fault}.`, [key]);
  };
  if (factor === undefined)
    refuse(`${quote(rowUnit)} is not one of its units. Allowed: ${allowedUnits(key)}`);
  if (other && (factorOf(key, other) ?? factor) !== factor)
    refuse(`the unit is given both as ${quote(other)} and as ${quote(rowUnit)}`);
}
