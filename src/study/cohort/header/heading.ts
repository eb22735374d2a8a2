// What one heading means: "hr", "Heart Rate (bpm)", "weight_g".
import { INPUT_KEYS, INPUTS } from '../../../case/inputs.js';
import type { InputKey } from '../../../case/inputs.js';
import { findInputKey } from '../../../case/names.js';
import { fold } from '../../../case/text.js';
import { conversionFactor, UNITS } from '../../../case/units.js';
import type { UnitKey } from '../../../case/units.js';

export type ColumnKey = InputKey | 'id' | 'circulation';

export const OTHER_NAMES = {
  id: ['id', 'Patient ID'],
  circulation: ['circulation', 'circulation type', 'type of circulation'],
} as const;

export interface Heading {
  readonly key: ColumnKey;
  /** A spelling that the value parser knows, if the heading gives a unit. */
  readonly unit?: string;
  /** What stands in the place of a unit, but is none of this input's. */
  readonly unknownUnit?: string;
}

const LONGEST_HEADING = 100;
/** Units that no input converts, which must not be taken for a mere word after the name. */
const FOREIGN_UNIT =
  /[/%]|^(oz|ounces?|st|stones?|ft|feet|fr|french|hz|mg|psi|z|z ?score|(per)?centile|fraction)$/i;

const KEYS_BY_NAME = new Map<string, ColumnKey>([
  ...OTHER_NAMES.id.map((name) => [fold(name), 'id'] as const),
  ...OTHER_NAMES.circulation.map((name) => [fold(name), 'circulation'] as const),
  // As our own CSV heads an input that shares its key with a result.
  ...INPUT_KEYS.map((key) => [fold(`${key}Input`), key] as const),
]);

export function findColumnKey(name: string): ColumnKey | undefined {
  return KEYS_BY_NAME.get(fold(name)) ?? findInputKey(name);
}

export function isInput(key: ColumnKey): key is InputKey {
  return key !== 'id' && key !== 'circulation';
}

function spellingsOf(unit: UnitKey): string[] {
  const { symbol, spellings = [], conversions = [] } = UNITS[unit];
  return [symbol, ...spellings, ...conversions.flatMap((conversion) => conversion.spellings)];
}

const FOLDED_UNITS = new Set(
  (Object.keys(UNITS) as UnitKey[]).flatMap((unit) => [UNITS[unit].spoken, ...spellingsOf(unit)]).map(fold),
);

/** A quick test that rules out most text, since a column of remarks is tried row by row. */
export function mayBeUnit(text: string): boolean {
  return FOLDED_UNITS.has(fold(text.replace(/^in[\s_]+/i, ''))) || FOLDED_UNITS.has(fold(text));
}

/** The unit that `text` names. A heading such as hb_g_dl has lost its slash, so punctuation is not needed. */
export function findUnit(unit: UnitKey, text: string): string | undefined {
  if (/^[\s-]*$/.test(text)) return '';
  if (!mayBeUnit(text)) return undefined;
  for (const each of [text, text.replace(/^in[\s_]+/i, '')]) {
    if (conversionFactor(unit, each) !== undefined) return each;
    const found = fold(each) && spellingsOf(unit).find((spelling) => fold(spelling) === fold(each));
    if (found) return found;
  }
  return undefined;
}

/** Each way to cut a heading after a word, the longest name first. */
export function splitsOf(heading: string): [name: string, rest: string][] {
  const text = heading.normalize('NFKC').replace(/\s+/g, ' ');
  if (text.length > LONGEST_HEADING) return [];
  return [...text.matchAll(/[\p{L}\p{N}](?![\p{L}\p{N}])|\p{Ll}(?=\p{Lu})/gu)]
    .map(({ index }): [string, string] => [
      text.slice(0, index + 1),
      text.slice(index + 1).replace(/^[\s_,.:;/*#?-]+|[\s:*]+$/g, ''),
    ])
    .filter(([name]) => name.lastIndexOf('(') <= name.lastIndexOf(')') && !name.includes('['))
    .reverse();
}

/** The unit in what follows a name; undefined if that is some other word, as in "Weight at birth". */
export function unitPart(rest: string): string | undefined {
  const bracketed = /^[([{](.*)[)\]}]$/.exec(rest)?.[1].trim();
  if (bracketed !== undefined) return bracketed;
  if (/^[([{]/.test(rest)) return undefined;
  const isUnit = (unit: string): boolean => findUnit(unit as UnitKey, rest) !== undefined;
  return FOREIGN_UNIT.test(rest) || Object.keys(UNITS).some(isUnit) ? rest : undefined;
}

/** The column that a heading names, or undefined for one of the user's own. */
export function readHeading(heading: string): Heading | undefined {
  for (const [name, rest] of splitsOf(heading)) {
    const key = findColumnKey(name);
    const written = key && unitPart(rest);
    if (!key || written === undefined) continue;
    if (written === '' || findColumnKey(written) === key) return { key };
    if (!isInput(key)) return /^[([{]/.test(rest) ? { key } : undefined;
    const unit = findUnit(INPUTS[key].unit, written);
    return unit === undefined ? { key, unknownUnit: written } : { key, unit };
  }
  return undefined;
}

const UNIT_WORD =
  /(?<!\p{L})(units?(?: of measure(?:ment)?)?|uom|einheit|unités?|unidad(?:es|e)?|unità|eenheid|enhet)(?!\p{L})/iu;

/** A heading such as "Unit", or "Hb unit" and "unit_of_weight", which also say whose. Undefined for any other. */
export function readUnitHeading(heading: string): { readonly key?: InputKey } | undefined {
  if (heading.length > LONGEST_HEADING) return undefined;
  const words = heading.replace(/(?<=[\p{Ll}\d])U/gu, ' U').replaceAll('_', ' ');
  if (!UNIT_WORD.test(words)) return undefined;
  const name = words.replace(UNIT_WORD, '').replace(/^\s*(of|for) /i, '');
  // A program that finds a heading twice numbers the second: "Unit.1".
  if (/^\d*$/.test(fold(name))) return {};
  const key = findInputKey(name);
  return key && { key };
}
