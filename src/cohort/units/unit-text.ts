// Tells a unit that stands alone in a cell from a title, a ward or a remark.
import { INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { fold, listOf } from '../../base/text.js';
import { conversionFactor, findConversion, UNITS } from '../../vocabulary/units.js';
import type { UnitKey } from '../../vocabulary/units.js';

const LONGEST_UNIT = 40;
const OTHER_UNIT =
  /^(oz|ounces?|st|stones?|ft|feet|fr|french|hz|psi|imperial|[mµμun](g|mol|eq)|z[ -]?score|(per)?centile|fraction)$/i;
const PART_OF_UNIT = /^([gl]|dl|m|min|h)$/i;

/** Any size will do to tell one unit from another, so long as no factor comes out as 1. */
const SOME_SIZE = { bsa: 0.7, weight: 17 };
/** "Weight day 1" and "Hb months" are no attempts at a unit. */
const ORDINARY_WORDS: readonly string[] = ['years', 'months', 'dose', 'degree'];

function spellingsOf(unit: UnitKey): string[] {
  const { symbol, spoken, spellings = [], conversions = [] } = UNITS[unit];
  return [symbol, spoken, ...spellings, ...conversions.flatMap((conversion) => conversion.spellings)];
}

const FOLDED_UNITS = new Set(
  (Object.keys(UNITS) as UnitKey[])
    .filter((unit) => !ORDINARY_WORDS.includes(unit))
    .flatMap(spellingsOf)
    .map(fold),
);

const withoutIn = (text: string): string => text.replace(/^in[\s_]+/i, '');

/** Whether `text` is empty, or a listed spelling of some unit. It is quick, since a column of remarks is tried row by row. */
export function isPlainUnit(text: string): boolean {
  if (fold(text) === '') return /^[\s%"#-]*$/.test(text);
  return FOLDED_UNITS.has(fold(withoutIn(text))) || FOLDED_UNITS.has(fold(text));
}

/** The unit that `text` names. A heading such as hr_min has lost its slash, so punctuation is not needed. */
export function findUnit(unit: UnitKey, text: string): string | undefined {
  if (/^[\s-]*$/.test(text)) return '';
  for (const each of new Set([text, withoutIn(text)])) {
    if (findConversion(unit, each)) return each;
    const folded = fold(each);
    const found =
      FOLDED_UNITS.has(folded) && folded && spellingsOf(unit).find((spelling) => fold(spelling) === folded);
    if (found) return found;
  }
  // Where it is not pounds, # is only "number".
  return text === '#' ? '' : undefined;
}

export function withoutBrackets(cell: string): string {
  return cell.replace(/^[([](.*)[)\]]$/, '$1').trim();
}

/** The unit of any of these quantities that a cell names; '' for a cell that is empty or a dash. */
export function unitAmong(units: readonly UnitKey[], cell: string): string | undefined {
  if (cell.length > LONGEST_UNIT) return undefined;
  return units.map((unit) => findUnit(unit, withoutBrackets(cell))).find((each) => each !== undefined);
}

/** The same for one input. */
export function unitOf(key: InputKey, cell: string): string | undefined {
  return unitAmong([INPUTS[key].unit], cell);
}

/** 1 if `unit` changes no value of `key`, and the same number for two spellings of one unit. */
export function factorOf(key: InputKey, unit: string): number | undefined {
  return conversionFactor(INPUTS[key].unit, unit, SOME_SIZE);
}

export function allowedUnits(key: InputKey): string {
  const { symbol, conversions = [] } = UNITS[INPUTS[key].unit];
  return listOf([symbol || 'no unit', ...conversions.map(({ spellings }) => spellings[0])], 'or');
}

function isOneUnit(text: string): boolean {
  // A lone letter is more often a sex, a ward or a tick.
  if (/^\p{L}?$/u.test(text)) return false;
  return OTHER_UNIT.test(text) || (fold(text) !== '' && isPlainUnit(text));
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
