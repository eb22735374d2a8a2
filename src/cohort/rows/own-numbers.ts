// A comma in the user's own column may mark decimals, thousands or a list. It becomes a point only where that is sure.
import { findInputKey, findResultKey } from '../../grammar/names.js';
import { splitsOf, unitPart } from '../header/heading.js';
import { isUnit } from '../units/unit-text.js';

const WITH_COMMA = /^[+-]?\d+,\d+$/;
const THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** Whether a heading names a result, an input or a unit, so that 1,2 under it is one number. */
export function isMeasurement(heading: string): boolean {
  return splitsOf(heading).some(([name, rest]) => {
    const unit = unitPart(rest);
    return unit !== undefined && (isUnit(unit) || (findResultKey(name) ?? findInputKey(name)) !== undefined);
  });
}

export function isCommaNumber(cell: string): boolean {
  return WITH_COMMA.test(cell);
}

/** Whether a cell casts doubt on its column's commas, as 12,500 and 1.250 and 1,2,3 do. */
export function isDoubtful(cell: string): boolean {
  return /\d[.,]\d/.test(cell) && (!WITH_COMMA.test(cell) || THOUSANDS.test(cell));
}
