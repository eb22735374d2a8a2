// Headings of columns that hold units: "Hb unit", "unit_of_weight", "AGEU".
import { fold } from '../../base/text.js';
import { findInput, findInputKey, findResultKey } from '../../grammar/names.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { meaningOf } from '../header/column.js';
import type { Column } from '../header/column.js';

const LONGEST_HEADING = 100;
const UNIT_WORD =
  /(?<!\p{L})(units?(?: of measure(?:ment)?)?|uom|einheit|unités?|unidad(?:es|e)?|unità|eenheid|enhet)(?!\p{L})/iu;
/** As trial data (CDISC) and old databases run it on. HRU is a unit itself. */
const UNIT_ENDING = /(?:(?:vs|lb)?(?:or|st)resu|units?|uom|(?<!^hr)u)$/i;

interface UnitHeading {
  /** Whose units they are; empty if it does not say. */
  readonly name: string;
  /** It has the word "unit", and not just an ending. */
  readonly isSpelledOut: boolean;
}

export function splitUnitHeading(heading: string): UnitHeading | undefined {
  if (heading.length > LONGEST_HEADING) return undefined;
  const words = heading.replace(/(?<=[\p{Ll}\d])U/gu, ' U').replaceAll('_', ' ');
  const isSpelledOut = UNIT_WORD.test(words);
  if (!isSpelledOut && !UNIT_ENDING.test(heading)) return undefined;
  const name = isSpelledOut
    ? words.replace(UNIT_WORD, '').replace(/^\s*(of|for) /i, '')
    : heading.replace(UNIT_ENDING, '');
  // A program that finds a heading twice numbers the second: "Unit.1".
  return { name: /^\d*$/.test(fold(name)) ? '' : name, isSpelledOut };
}

/** A heading such as "Unit", or "Hb unit", which also says which input's. Undefined for any other. */
export function readUnitHeading(heading: string): { readonly key?: InputKey } | undefined {
  const found = splitUnitHeading(heading);
  if (!found?.isSpelledOut) return undefined;
  const key = findInputKey(found.name);
  return key ? { key } : found.name === '' ? {} : undefined;
}

/** Whether `units` is headed as the units of `column`, by that column's heading or by what it holds. */
export function namesUnitsOf(units: Column, column: Column, key: string): boolean {
  const name = splitUnitHeading(meaningOf(units))?.name;
  if (!name) return false;
  return fold(name) === fold(column.heading) || findInput(name)?.key === key || findResultKey(name) === key;
}

/** Whether a column is headed "Unit" or nothing, so that only its place says whose units it may hold. */
export function isUnnamed(units: Column): boolean {
  return units.heading === '' || splitUnitHeading(meaningOf(units))?.name === '';
}

/** The one of `own` that may hold the units of a column that passes through. */
export function unitColumnOf(column: Column, key: string, own: readonly Column[]): Column | undefined {
  return own.find(
    (each) => namesUnitsOf(each, column, key) || (each.at === column.at + 1 && isUnnamed(each)),
  );
}
