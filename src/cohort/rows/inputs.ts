// The inputs that one row sets, each read by the one grammar.
import { circulationNote, findCirculation, parseCirculation } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey, Inputs, Scope, Settings } from '../../vocabulary/inputs.js';
import { parseInput } from '../../grammar/parse.js';
import type { ParsedInput } from '../../grammar/parse.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import { statedBsa } from '../../case/size.js';
import { isSameAsBaseline } from '../../case/settings.js';
import { findConversion } from '../../vocabulary/units.js';
import { memo } from '../../base/memo.js';
import { decoded } from '../header/codes.js';
import type { Column, InputColumn } from '../header/column.js';
import type { ColumnKey } from '../header/heading.js';
import type { MeasuredColumn } from '../header/own-columns.js';
import { checkRowUnit, ownUnit, unitBeside, withColumnUnit } from '../units/cell-unit.js';
import { readMeasured } from './measured.js';
import { withPoint } from './row-log.js';
import type { RowLog } from './row-log.js';
import type { RowRules } from './rules.js';

export type Given = Partial<Record<ColumnKey, string | number>>;

export interface RowInputs {
  readonly circulation?: Circulation;
  readonly settings: Record<Scope, Settings>;
  readonly given: Given;
  /** The inputs that came from the user's own columns, with those columns. */
  readonly optional: ReadonlyMap<InputKey, readonly Column[]>;
}

/** A column repeats its values, and most mean the same in any patient. Undefined for any other. */
const plainValues = memo((column: InputColumn) =>
  memo((cell) => {
    try {
      const parsed = parseInput(column.key, cell, column.scope, { unit: column.unit });
      return parsed.note && !(column.unit && ownUnit(cell) === '')
        ? undefined
        : { ...parsed, note: undefined };
    } catch {
      return undefined;
    }
  }),
);

/** A plain "Fontan" stays plain in a bad row, since its size may be the very cell that was refused. */
const namedCirculation = memo((cell) => {
  const [small, large] = [0, Infinity].map((bsa) => findCirculation(cell, bsa));
  return { isAnySize: small !== large, circulation: small, note: circulationNote(cell) };
});

function rowUnitOf(column: InputColumn, cells: readonly string[], { unitColumns }: RowRules): string {
  const { key, isOwn, unitColumn } = column;
  if (isOwn) return unitBeside(cells, unitColumn, [INPUTS[key].unit]);
  const beside = column.everyCell ? undefined : unitColumns.get(key);
  return beside?.unitIn(cells[beside.column.at] ?? '') ?? '';
}

function parseCell(column: InputColumn, cell: string, rowUnit: string, patient: () => Inputs): ParsedInput {
  const plain = rowUnit ? undefined : plainValues(column)(cell);
  if (plain) return plain;
  const { key, scope } = column;
  const unit = rowUnit || column.unit;
  const parsed = parseInput(key, cell, scope, { unit, patient: patient() });
  // What a column's unit does is said once, but only the row knows whether its own is indexed.
  const isTold =
    unit && ownUnit(cell) === '' && !(rowUnit && findConversion(INPUTS[key].unit, rowUnit)?.unindexed);
  return isTold ? { ...parsed, note: undefined } : parsed;
}

/** Systolic and diastolic columns are one reading, around the row's MAP if it has one. */
function readPressures(
  cells: readonly string[],
  columns: readonly MeasuredColumn[],
  baseline: Settings,
  log: RowLog,
): Settings {
  if (baseline.pulsePressure !== undefined) return {};
  const { aortaSys, aortaDia } = readMeasured(cells, columns, undefined, log) ?? {};
  if (aortaSys === undefined && aortaDia === undefined) return {};
  if (aortaSys === undefined || aortaDia === undefined) {
    log.remark(columns, 'One pressure is no use without the other. The row runs without it.');
    return {};
  }
  const [high, low, mean] = [aortaSys, aortaDia, Number(baseline.map)].map((each) => Number(each.toFixed(2)));
  try {
    const { value, implied } = parseInput('map', `${high}/${low}${mean ? ` (${mean})` : ''}`, 'baseline');
    return mean ? { ...implied } : { map: value, ...implied };
  } catch (error) {
    log.unused(columns, error);
    return {};
  }
}

export function readInputs(cells: readonly string[], rules: RowRules, log: RowLog): RowInputs {
  const settings: RowInputs['settings'] = { baseline: {}, run: {} };
  const given: Given = {};
  const optional = new Map<InputKey, readonly Column[]>();
  const kind = rules.circulation;
  const kindCell = kind?.everyCell ?? cells[kind?.at ?? -1] ?? '';
  const kindText = kind && log.attempt(() => decoded(kindCell, kind, rules.suspects.get(kind)));
  const named = namedCirculation(kindText ?? kindCell);
  const circulationNow = (): Circulation | undefined =>
    named.isAnySize ? findCirculation(kindText ?? '', statedBsa(settings.baseline)) : named.circulation;
  const patient = (): Inputs =>
    uncheckedBaseline({ circulation: circulationNow() ?? 'glenn', ...settings.baseline });

  for (const column of rules.inputs) {
    const { key, scope, isOwn } = column;
    const written = column.everyCell ?? cells[column.at];
    if (!written || (scope === 'run' && isSameAsBaseline(written))) continue;
    const rowUnit = rowUnitOf(column, cells, rules);
    // A refusal is shown so that the row stays bad if the output is fed back in unmended.
    let refused = (): string => `${written} [code]`;
    try {
      const cell = decoded(written, column, rules.suspects.get(column));
      if (cell === '') continue;
      refused = () => `${withPoint(cell)} [${rowUnit}]`;
      if (rowUnit) checkRowUnit(cell, key, rowUnit, column.unit);
      refused = () => withPoint(withColumnUnit(cell, key, rowUnit || column.unit));
      const { value, note, implied } = parseCell(column, cell, rowUnit, patient);
      Object.assign(settings[scope], implied)[key] = value;
      if (scope === 'baseline') given[key] = value;
      if (isOwn) optional.set(key, [column]);
      if (note && cell === cells[column.at]) log.remark([column], `${note}.`);
    } catch (error) {
      if (isOwn) log.unused([column], error, written);
      else log.refuse(error, written);
      if (!isOwn && scope === 'baseline') given[key] = refused();
    }
  }
  if (rules.pressures) {
    const pulse = readPressures(cells, rules.pressures, settings.baseline, log);
    settings.baseline = { ...pulse, ...settings.baseline };
    for (const key of Object.keys(pulse)) optional.set(key as InputKey, rules.pressures);
  }

  const circulation =
    kindText === undefined
      ? undefined
      : (circulationNow() ?? log.attempt(() => parseCirculation(kindText), kindText));
  given.circulation = named.isAnySize ? 'tcpc' : (named.circulation ?? kindCell);
  if (kind && !kind.everyCell && named.note) log.remark([kind], named.note);
  return { circulation, settings, given, optional };
}
