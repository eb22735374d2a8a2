// Tells a unit that stands alone in a cell from a title, a ward or a remark.
import { INPUTS } from '../../../case/inputs.js';
import type { InputKey } from '../../../case/inputs.js';
import { listOf } from '../../../case/text.js';
import { conversionFactor, UNITS } from '../../../case/units.js';
import type { UnitKey } from '../../../case/units.js';
import { findUnit, mayBeUnit } from '../header/heading.js';

const LONGEST_UNIT = 40;
const OTHER_UNIT =
  /^(oz|ounces?|st|stones?|ft|feet|fr|french|hz|psi|imperial|[mµμun](g|mol|eq)|z[ -]?score|(per)?centile|fraction)$/i;
const PART_OF_UNIT = /^([gl]|dl|m|min|h)$/i;

export function withoutBrackets(cell: string): string {
  return cell.replace(/^[([](.*)[)\]]$/, '$1').trim();
}

/** The unit of `key` that a cell names; '' for a cell that is empty or a dash. */
export function unitOf(key: InputKey, cell: string): string | undefined {
  return cell.length > LONGEST_UNIT ? undefined : findUnit(INPUTS[key].unit, withoutBrackets(cell));
}

/** What a value of `key` in `unit` is multiplied by. */
export function factorOf(key: InputKey, unit: string): number | undefined {
  return conversionFactor(INPUTS[key].unit, unit);
}

export function allowedUnits(key: InputKey): string {
  const { symbol, conversions = [] } = UNITS[INPUTS[key].unit];
  return listOf([symbol || 'no unit', ...conversions.map(({ spellings }) => spellings[0])], 'or');
}

function isOneUnit(text: string): boolean {
  // A lone letter is more often a sex, a ward or a tick.
  if (/^\p{L}?$/u.test(text)) return false;
  return (
    OTHER_UNIT.test(text) ||
    (mayBeUnit(text) && Object.keys(UNITS).some((unit) => findUnit(unit as UnitKey, text)))
  );
}

/** Whether a cell is plainly a unit of something, such as "oz" or "mg/dl", but not "PICU" or "n/a". */
export function isUnit(cell: string): boolean {
  if (cell.length > LONGEST_UNIT || /^[\d\s.,/:-]*$/.test(cell)) return false;
  const text = withoutBrackets(cell);
  const parts = text.split(/\s*[/, ]\s*/);
  return (
    isOneUnit(text) ||
    (parts.some(isOneUnit) && parts.every((part) => isOneUnit(part) || PART_OF_UNIT.test(part)))
  );
}
