// The user's own columns always pass through. Some also name an input or a measurement, and are read as well.
import { INPUTS } from '../../vocabulary/inputs.js';
import { findInput, findInputKey, findResultKey, findSite, resultsNamed } from '../../grammar/names.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { UnitKey } from '../../vocabulary/units.js';
import { unitColumnOf } from '../units/unit-heading.js';
import { findUnit } from '../units/unit-text.js';
import { splitLegend } from './codes.js';
import { meaningOf } from './column.js';
import type { Codes, Column, KnownColumn } from './column.js';
import { bracketed, splitsOf } from './heading.js';
import { reworded, withoutRest } from './paper-names.js';

export interface MeasuredColumn extends Column {
  /** A result or a site, as the grammar knows it. */
  readonly name: string;
  readonly unit?: string;
  /** What stands in the place of a unit, but is none of this result's. */
  readonly unknownUnit?: string;
  readonly unitColumn?: Column;
  readonly codes?: Codes;
}

/** What the results that a name could stand for are measured in. */
export function unitsOfResult(name: string): UnitKey[] {
  return resultsNamed(name).map((key) => RESULTS[key].unit);
}

/** Each name that a heading may give, with what follows it, and whether that stood in brackets. */
function namesIn(heading: string): [name: string, unit: string, isBracketed: boolean][] {
  return (
    [...new Set([heading, withoutRest(heading), reworded(heading)])]
      .flatMap(splitsOf)
      // "Age a" is a label, though "Age (a)" is in years.
      .filter(([, rest]) => rest !== 'a')
      .sort(([, a], [, b]) => a.length - b.length)
      .map(([name, rest]) => [name, bracketed(rest) ?? rest, bracketed(rest) !== undefined])
  );
}

/** The input that one of the user's columns names. `own` may hold a column with its units. */
export function ownInput(column: Column, own: readonly Column[]): KnownColumn | undefined {
  const { name: heading, codes } = splitLegend(meaningOf(column));
  for (const [name, written, isBracketed] of namesIn(heading)) {
    const named = findInput(name, findUnit('resistance', written) ?? '');
    if (!named) continue;
    const { key } = named;
    const { unit: unitKey, wordsOnly, only = 'baseline' } = INPUTS[key];
    // "Sildenafil" is a change, and "Baseline sildenafil" is what the patient is on.
    const isAtRest = withoutRest(heading) !== heading;
    if (only === 'run' && isAtRest) return undefined;
    const scope = unitKey === 'dose' && !isAtRest ? 'run' : only;
    // "Sex (M/F)" and "Haematocrit (Hct)" only explain themselves.
    const isRemark = isBracketed && (wordsOnly ?? findInput(written)?.key === key);
    const unit = isRemark ? '' : findUnit(unitKey, written);
    if (unit === undefined && !isBracketed) continue;
    const unitColumn = unitColumnOf(column, key, own);
    const units = unit === undefined ? { unknownUnit: written } : { unit: unit || named.unit, unitColumn };
    return { ...column, key, scope, isOwn: true, codes, ...units };
  }
  return undefined;
}

/** The measurement that one of the user's columns names. Our own output marks some with "Given". */
export function ownMeasurement(column: Column, own: readonly Column[]): MeasuredColumn | undefined {
  const { name: heading, codes } = splitLegend(meaningOf(column));
  // Under "mPAP (0 = normal, 1 = raised)" stand no pressures.
  if ([...(codes?.values() ?? [])].some(Boolean)) return undefined;
  for (const [name, written, isBracketed] of namesIn(heading.replace(/Given$/, ''))) {
    const keys = resultsNamed(name);
    if (keys.length === 0 || (findInputKey(name) && !findSite(name))) continue;
    const isRemark = isBracketed && findResultKey(written) === keys[0];
    const unit = isRemark
      ? ''
      : keys.map((key) => findUnit(RESULTS[key].unit, written)).find((each) => each !== undefined);
    // A column headed "Conduit" or "Fontan" holds a size or a date more often than a pressure.
    if (!unit && keys.length === 1 && findSite(name) && !/pressure|bp/i.test(name)) continue;
    if (unit !== undefined)
      return { ...column, name, unit, codes, unitColumn: unitColumnOf(column, keys[0], own) };
    if (isBracketed) return { ...column, name, unknownUnit: written };
  }
  return undefined;
}
