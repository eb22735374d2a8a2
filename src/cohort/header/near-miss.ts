// Tells a slip for a known heading, which would silently leave an input at its default, from a column of the user's own.
import { distance } from 'fastest-levenshtein';
import { findResultKey, namesOfInput } from '../../grammar/names.js';
import { INPUT_KEYS } from '../../vocabulary/inputs.js';
import { fold } from '../../base/text.js';
import { splitUnitHeading } from '../units/unit-heading.js';
import { COLUMN_NAMES, findColumnKey, isInput, splitsOf, unitPart } from './heading.js';
import type { ColumnKey } from './heading.js';

/** Common in clinical sheets, and only by chance one letter from a known name. */
const OWN_WORDS = new Set(
  'sat sats sbp svp spap mpap asc spa sad sam max may man mpa mrp rh avr bna bsi vco2 pvo2 svo2 patient patients patientno patientnr eight pulses'.split(
    ' ',
  ),
);

function isSwap(typed: string, known: string): boolean {
  const at = [...known].findIndex((letter, index) => letter !== typed[index]);
  return typed === known.slice(0, at) + known[at + 1] + known[at] + known.slice(at + 2);
}

/** The shorter a name, the more real words lie near it, and the closer a slip must be. */
function isSlip(typed: string, known: string): boolean {
  if (Math.abs(typed.length - known.length) > 2) return false;
  if (isSwap(typed, known) || typed.replace(/(.)\1/, '$1') === known) return true;
  if (known.length < 3 || typed.length < 3) return false;
  const edits = distance(typed, known);
  if (known.length === 3) return edits === 1 && typed[0] === known[0];
  return edits <= (known.length >= 9 ? 2 : 1);
}

function isCutShort(typed: string, key: ColumnKey): boolean {
  return typed.length >= Math.max(5, key.length / 2) && fold(key).startsWith(typed) && typed !== 'aortic';
}

/** A heading's name without its unit, or the heading itself. */
function namesIn(heading: string): string[] {
  return splitsOf(heading).flatMap(([name, rest]) => (unitPart(rest) === undefined ? [] : [name]));
}

/** The column that an unknown heading was probably meant to be. `present` are the columns that the file has. */
export function nearMiss(heading: string, present: ReadonlySet<ColumnKey>): ColumnKey | undefined {
  const unitsOf = findColumnKey(splitUnitHeading(heading)?.name ?? '');
  if (unitsOf && present.has(unitsOf)) return undefined;
  const names = namesIn(heading);
  if (names.some((name) => findResultKey(name) ?? OWN_WORDS.has(fold(name)))) return undefined;
  for (const typed of names.map(fold)) {
    const [, key] =
      COLUMN_NAMES.filter(([known, key]) => isSlip(typed, known) || isCutShort(typed, key)).sort(
        ([a], [b]) => distance(typed, a) - distance(typed, b),
      )[0] ?? [];
    if (!key) continue;
    // Beside the real column, "pvri2" is a second reading and "PVR" is the value before indexing.
    const isSibling = findColumnKey(typed.replace(/\d+$/, '')) === key || `${typed}i` === key;
    return isSibling && (present.has(key) || key === 'id') ? undefined : key;
  }
  return undefined;
}

/** The same for an input that claims no column, which only earns a note. Short names are left out, since real words lie near them. */
export function ownNearMiss(heading: string): ColumnKey | undefined {
  const typed = namesIn(heading).map(fold);
  return INPUT_KEYS.find(
    (key) =>
      !findColumnKey(key) &&
      namesOfInput(key).some((name) => name.length > 6 && typed.some((each) => isSlip(each, fold(name)))),
  );
}

/** An input that the heading names among other words, as "PVRI before" does. */
export function mentionedInput(heading: string): ColumnKey | undefined {
  if (namesIn(heading).some((name) => findResultKey(name))) return undefined;
  const words = heading.slice(0, 100).match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu) ?? [];
  return words
    .flatMap((_, at) => [3, 2, 1].map((count) => findColumnKey(words.slice(at, at + count).join(''))))
    .find((key) => key && isInput(key));
}
