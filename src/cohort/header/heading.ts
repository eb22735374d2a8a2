// What one heading means: "hr", "Heart Rate (bpm)", "weight_g".
import { INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey, Scope } from '../../vocabulary/inputs.js';
import { fold } from '../../base/text.js';
import { memo } from '../../base/memo.js';
import { findUnit, isPlainUnit } from '../units/unit-text.js';

export type ColumnKey = InputKey | 'id' | 'circulation';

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

/** The inputs that claim a column outright, each with the names that it has besides its key and labels. */
// prettier-ignore
const CLAIMING: Partial<Record<InputKey, readonly string[]>> = {
  bsa: [], weight: ['wt'], height: ['ht', 'length'], hr: ['pulse'], map: ['bp', 'blood pressure'],
  sap: ['single atrium pressure', 'atrial pressure'], svri: [], pvri: [], shunt: [], fenestration: ['fenes'],
  vo2: ['O2 consumption', 'vo2i'], hb: ['hemoglobin', 'hgb'], coarctation: ['coarc'],
  apCollateral: ['ap collaterals', 'apc'], svcCollateral: [], ivcCollateral: [], quQl: [], qrQl: [], met: [],
  contractility: [], rpaStenosis: [], lpaStenosis: [], aorticCompliance: [], rr: ['respiratory rate'],
  respAmplitude: [], pumpRpm: ['pump'], addBlood: [], ef: [], avRegurgitation: ['avvr'], stiffness: [], lungSat: [],
  svcStenosis: [], ivcStenosis: [],
};
const CLAIMING_KEYS = Object.keys(CLAIMING) as InputKey[];

/**
 * The names under which a column is an input and nothing else. The list is closed: a name that joined it would take
 * someone's column out of their output. Every other name of an input is read in own-columns.ts.
 */
export const COLUMN_NAMES: readonly (readonly [folded: string, key: ColumnKey])[] = [
  ...['circulation', 'circulation type', 'type of circulation'].map(
    (name) => [fold(name), 'circulation'] as const,
  ),
  [fold('Patient ID'), 'id'],
  ...CLAIMING_KEYS.flatMap((key) =>
    [key, INPUTS[key].label, INPUTS[key].spoken, ...(CLAIMING[key] ?? [])].map(
      (name) => [fold(name), key] as const,
    ),
  ),
];

const KEYS_BY_NAME = new Map<string, ColumnKey>([
  ...COLUMN_NAMES,
  ['id', 'id'],
  // As our own CSV heads an input that shares its key with a result.
  ...CLAIMING_KEYS.map((key) => [fold(`${key}Input`), key] as const),
]);

/** Rules out most cells at a glance, since every one in a file's first rows is tried as a heading. */
const STARTS_WITH_NAME = new RegExp(`^(${[...KEYS_BY_NAME.keys()].join('|')})`);

export function findColumnKey(name: string): ColumnKey | undefined {
  return KEYS_BY_NAME.get(fold(name));
}

/** The run that such a column sets. A column of breathing has always made a modified run, and its output shows that. */
export function columnScope(key: ColumnKey): Scope {
  if (key === 'rr' || key === 'respAmplitude') return 'run';
  return (isInput(key) && INPUTS[key].only) || 'baseline';
}

export function isInput(key: ColumnKey): key is InputKey {
  return key !== 'id' && key !== 'circulation';
}

/** Each way to cut a heading after a word, the longest name first. A # at the end is kept, since it may be pounds. */
export function splitsOf(heading: string): [name: string, rest: string][] {
  if (heading.length > 10 * LONGEST_HEADING || !/\p{L}/u.test(heading)) return [];
  const text = heading.normalize('NFKC').replace(/\s+/g, ' ');
  if (text.length > LONGEST_HEADING) return [];
  return [...text.matchAll(/[\p{L}\p{N}](?![\p{L}\p{N}])|\p{Ll}(?=\p{Lu})/gu)]
    .map(({ index }): [string, string] => [
      text.slice(0, index + 1),
      text.slice(index + 1).replace(/^(?:[\s_,.:;/*?-]|#(?![\s:*]*$))+|[\s:*]+$/g, ''),
    ])
    .filter(([name]) => name.lastIndexOf('(') <= name.lastIndexOf(')') && !name.includes('['))
    .reverse();
}

/** What is inside the brackets, if they are the whole of `text`. */
export function bracketed(text: string): string | undefined {
  return /^[([{](.*)[)\]}]$/.exec(text)?.[1].trim();
}

/** The unit in what follows a name; undefined if that is some other word, as in "Weight at birth". */
export function unitPart(rest: string): string | undefined {
  if (/^[([{]/.test(rest)) return bracketed(rest);
  // In "HR reserve (%)" the unit is that of something else.
  if (/^[\p{L} ]{3,} [([]/u.test(rest) && !isPlainUnit(rest)) return undefined;
  return FOREIGN_UNIT.test(rest) || isPlainUnit(rest) ? rest : undefined;
}

/** The column that a heading names, or undefined for one of the user's own. */
export const readHeading = memo((heading): Heading | undefined => {
  if (!STARTS_WITH_NAME.test(fold(heading.slice(0, 10 * LONGEST_HEADING)))) return undefined;
  for (const [name, rest] of splitsOf(heading)) {
    const key = findColumnKey(name);
    const written = key && unitPart(rest);
    if (!key || written === undefined) continue;
    if (written === '' || findColumnKey(written) === key) return { key };
    if (!isInput(key)) return /^[([{#]/.test(rest) ? { key } : undefined;
    const unit = findUnit(INPUTS[key].unit, written);
    return unit === undefined ? { key, unknownUnit: written } : { key, unit };
  }
  return undefined;
});
