// Which of the user's columns give an input's unit, row by row. "Unit" may be a ward, so the cells decide too.
import { InputError } from '../../base/errors.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { readQuantity } from '../../grammar/numbers.js';
import { quote } from '../../base/text.js';
import { columnHint, columnName, meaningOf, passHint, setsInput } from '../header/column.js';
import type { Column, InputColumns } from '../header/column.js';
import { memo } from '../../base/memo.js';
import { isUnnamed, namesUnitsOf, readUnitHeading } from './unit-heading.js';
import { factorOf, isUnit, unitOf } from './unit-text.js';

export interface UnitColumn {
  readonly column: Column;
  /** It holds nothing but units, which would be false beside the converted values in the output. */
  readonly isUsedUp: boolean;
  /** The unit, known or not, that a cell gives. Empty if it is a ward or a remark. */
  unitIn(cell: string): string;
}

/** A column that may hold the units of `key`, and what has been seen in it. */
interface Tally {
  readonly column: Column;
  readonly key: InputKey;
  /** Headed "Weight unit"; "Unit" or nothing, right after the input; "Unit" elsewhere; or anything else after it. */
  readonly kind: 'named' | 'beside' | 'apart' | 'other';
  /** It stays in the output, though it holds nothing but units. */
  readonly isKept: boolean;
  readonly unitOf: (cell: string) => string | undefined;
  readonly isUnit: (cell: string) => boolean;
  units: number;
  others: number;
  /** A cell that would change the value. */
  converting?: string;
  /** The column to its left holds numbers, which the units may be for. */
  followsNumbers?: boolean;
}

function talliesFor({ known, ownInputs, mayHoldUnits }: InputColumns): Tally[] {
  const inputs = [...known.values()].filter(setsInput);
  const unitless = ownInputs.filter(setsInput).filter(({ unit, unitColumn }) => !unit && !unitColumn);
  const tally = (column: Column, key: InputKey, kind: Tally['kind'], isKept = false): Tally => {
    const readers = { unitOf: memo((cell) => unitOf(key, cell)), isUnit: memo(isUnit) };
    return { column, key, kind, isKept, ...readers, units: 0, others: 0 };
  };
  return mayHoldUnits.flatMap((column) => {
    const heading = readUnitHeading(meaningOf(column));
    if (heading?.key) return known.has(heading.key) ? tally(column, heading.key, 'named') : [];
    const named = inputs.find((input) => namesUnitsOf(column, input, input.key));
    if (named) return tally(column, named.key, 'named', true);
    const [left, own] = [inputs, unitless].map((each) => each.find(({ at }) => at === column.at - 1));
    if (left)
      return tally(
        column,
        left.key,
        isUnnamed(column) ? 'beside' : 'other',
        !heading && column.heading !== '',
      );
    if (own) return tally(column, own.key, 'other');
    return heading ? inputs.flatMap(({ key, unit }) => (unit ? [] : tally(column, key, 'apart'))) : [];
  });
}

function count(tally: Tally, cells: readonly string[]): void {
  const { column, key, kind } = tally;
  const cell = cells[column.at];
  if (!cell || (kind === 'other' && tally.others > 0)) return;
  const unit = tally.unitOf(cell);
  if (unit === '') return;
  if (unit !== undefined || tally.isUnit(cell)) tally.units++;
  else tally.others++;
  // A lone capital is more often a sex or a ward than metres or grams.
  if (!unit || kind === 'named' || kind === 'beside' || /^\p{Lu}$/u.test(cell) || tally.followsNumbers)
    return;
  if (factorOf(key, unit) !== 1) tally.converting ??= cell;
  tally.followsNumbers =
    tally.converting !== undefined && readQuantity(cells[column.at - 1] ?? '')?.unit === '';
}

function unitColumn({ column, kind, isKept, units, others, unitOf, isUnit }: Tally): UnitColumn {
  // Among units, an unknown word is a slip and not a ward.
  const isStrict = kind === 'named' || (column.heading !== '' && units > others);
  return {
    column,
    isUsedUp: !isKept && (kind === 'named' || others === 0),
    unitIn: (cell) => unitOf(cell) ?? (isStrict || isUnit(cell) ? cell : ''),
  };
}

/** Why a column that holds an input's units is not used. Throws if they can be for nothing else. */
function doubtAbout({ column, key, kind, converting, others, followsNumbers }: Tally): string[] {
  if (converting === undefined || (kind === 'other' && others > 0)) return [];
  const advice = `If ${quote(converting)} in ${columnName(column)} is the unit of ${key}, head that column "${key} unit" or add ${columnHint(column, `${key} unit`)}`;
  if (kind === 'apart' && !followsNumbers)
    throw new InputError(`${advice}. If not, add ${passHint(column)}.`);
  return [`${advice}; for now it is not used.`];
}

export interface UnitColumns {
  readonly unitColumns: ReadonlyMap<InputKey, UnitColumn>;
  readonly unitDoubts: readonly string[];
}

/** Is shown every patient's cells, and then says which columns give units. */
export function unitColumnFinder(layout: InputColumns): {
  see(cells: readonly string[]): void;
  found(): UnitColumns;
} {
  const tallies = talliesFor(layout);
  return {
    see(cells) {
      for (const tally of tallies) count(tally, cells);
    },
    found() {
      const unitColumns = new Map<InputKey, UnitColumn>();
      for (const tally of tallies) {
        const { key, column, kind, units } = tally;
        if (kind !== 'named' && (kind !== 'beside' || units === 0)) continue;
        const twin = unitColumns.get(key)?.column;
        if (twin)
          throw new InputError(
            `${columnName(twin)} and ${columnName(column)} both give the unit of ${key}. Remove one, or add ${passHint(column)}.`,
          );
        unitColumns.set(key, unitColumn(tally));
      }
      return {
        unitColumns,
        unitDoubts: tallies.filter(({ key }) => !unitColumns.has(key)).flatMap(doubtAbout),
      };
    },
  };
}
