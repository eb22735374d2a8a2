// From a sheet's header to what each column is for.
import { findCirculation } from '../../vocabulary/circulations.js';
import { InputError } from '../../base/errors.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey, Scope } from '../../vocabulary/inputs.js';
import { findResultKey } from '../../grammar/names.js';
import { RESULTS } from '../../vocabulary/results.js';
import { codesFor } from './code-options.js';
import { splitLegend } from './codes.js';
import { meaningOf } from './column.js';
import type { Column, InputColumns, KnownColumn } from './column.js';
import { columnsHeaded, renamed } from './column-options.js';
import type { Renaming } from './column-options.js';
import { findHeader, isStageHeading } from './find-header.js';
import { checkedColumns, missingCirculation } from './header-faults.js';
import { columnScope, readHeading } from './heading.js';
import { ownInput, ownMeasurement } from './own-columns.js';
import type { MeasuredColumn } from './own-columns.js';
import { isComputedColumn, tailColumn } from '../output-columns.js';
import { MOST_COLUMNS } from '../spreadsheet/sheet.js';
import type { Row } from '../spreadsheet/sheet.js';
import { splitUnitHeading } from '../units/unit-heading.js';
import { checkReach, unitsAbove, unitsBelow, withResultUnit, withUnits } from '../units/unit-rows.js';

export interface LayoutOptions {
  /** Headings of columns that are the user's own and are not read, however much they look like inputs. */
  readonly passThrough?: readonly string[];
  /** What the codes in a column mean: "fenestration: 0=none, 1=4". */
  readonly codes?: readonly string[];
  readonly renamings: readonly Renaming[];
  /** Values from the command line, which take the place of the file's. */
  readonly everyRow: readonly KnownColumn[];
}

export interface Layout extends InputColumns {
  readonly header: Row;
  readonly headings: readonly string[];
  readonly isFirstRow: boolean;
  readonly hasUnitsAbove: boolean;
  /** Patients come after this line: the header's, or that of a row of units under it. */
  readonly lastLine: number;
  /** The user's own columns, those without a heading included. */
  readonly own: readonly Column[];
  /** Those of them that `passThrough` names. */
  readonly forced: readonly Column[];
  /** Those of them whose input the command line gives. */
  readonly replaced: readonly KnownColumn[];
  /** Those of them that give systolic and diastolic pressure, if both are there. */
  readonly pressures?: readonly MeasuredColumn[];
  /** Those of them that name some other result. */
  readonly measured: readonly MeasuredColumn[];
  /** Results of an earlier job, when its output is fed back in. */
  readonly stale: readonly Column[];
}

function tidyHeadings(headings: readonly string[]): string[] {
  if (headings.findLastIndex(Boolean) >= MOST_COLUMNS)
    throw new InputError(
      `The header has over ${MOST_COLUMNS.toLocaleString('en')} columns, which is the limit.`,
    );
  return headings.slice(0, MOST_COLUMNS).map((heading) => heading.replace(/\s+/g, ' '));
}

/** The columns that are inputs and nothing else. From `tailFrom` on, they may be the tail of our own output. */
function inputColumns(columns: readonly Column[], tailFrom: number, isCohort: boolean): KnownColumn[] {
  // In a run's CSV a drug is a change. A cohort's, which has a model version, has a column for each of the two.
  const scopeOf = (key: InputKey): Scope =>
    INPUTS[key].only ?? (INPUTS[key].unit === 'dose' && !isCohort ? 'run' : 'baseline');
  const named = columns.flatMap((column): KnownColumn[] => {
    const ours = column.at >= tailFrom && !column.readAs ? tailColumn(column.heading) : undefined;
    if (ours && ours !== 'computed') return [{ ...column, key: ours, scope: scopeOf(ours) }];
    const { name, codes } = splitLegend(meaningOf(column));
    const heading = readHeading(column.readAs ? name : column.heading);
    if (!heading) return [];
    const read = codes ? { key: heading.key, unit: readHeading(name)?.unit, codes } : heading;
    return [{ ...column, ...read, scope: columnScope(heading.key) }];
  });
  // Beside hrInput, hr is the result; so is coarctationGradient beside coarctation.
  const isResult = ({ heading, key, readAs }: KnownColumn): boolean =>
    !readAs &&
    Object.hasOwn(RESULTS, heading) &&
    named.some((other) => other.key === key && other.heading === (heading === key ? `${key}Input` : key));
  return named.filter((column) => !isResult(column));
}

function measurements(measured: readonly MeasuredColumn[]): Pick<Layout, 'pressures' | 'measured'> {
  const pressures = ['aortaSys', 'aortaDia'].flatMap(
    (key) => measured.find(({ name, unknownUnit }) => !unknownUnit && findResultKey(name) === key) ?? [],
  );
  if (pressures.length < 2) return { measured };
  return { pressures, measured: measured.filter((column) => !pressures.includes(column)) };
}

function without<T extends Column>(columns: readonly T[], ...others: (readonly Column[])[]): T[] {
  const places = new Set(others.flat().map(({ at }) => at));
  return columns.filter(({ at }) => !places.has(at));
}

/** A column headed "Stage" is the circulation if nothing else gives that, and its cells or --codes name some. */
function withStage(
  columns: Column[],
  forced: readonly Column[],
  rows: readonly Row[],
  { everyRow, codes = [] }: LayoutOptions,
): Column[] {
  const free = without(columns, forced);
  const keys = [...everyRow, ...free.map((column) => readHeading(meaningOf(column)))];
  if (keys.some((each) => each?.key === 'circulation')) return columns;
  const [stage, twin] = free.filter(({ heading, readAs }) => !readAs && isStageHeading(heading));
  if (!stage || twin) return columns;
  const isCoded = codes.some(
    (option) => /^\s*circulation\b/i.test(option) || isStageHeading(option.split(':')[0]),
  );
  if (!isCoded && !rows.some((row) => findCirculation(row.cells()[stage.at] ?? ''))) return columns;
  return columns.with(stage.at, { ...stage, readAs: 'circulation' });
}

/** Sorts the columns into inputs and the user's own. */
export function readLayout(top: readonly Row[], options: LayoutOptions): Layout {
  const { passThrough = [], codes = [], renamings, everyRow } = options;
  if (top.length === 0) throw new InputError('The file is empty.');
  const found = findHeader(top, renamings);
  // With the circulation given, no heading need be known.
  if (!found && renamings.length === 0 && !everyRow.some(({ key }) => key === 'circulation'))
    throw new InputError(missingCirculation(top, top[0]));
  const header = found?.row ?? top[0];
  if (header.fault) throw new InputError(`line ${header.line}: ${header.fault}`);
  const headings = tidyHeadings(found?.headings ?? header.cells());
  const written = headings.map((heading, at) => ({ at, heading }));
  const [over, under] = [top.slice(0, top.indexOf(header)), top.slice(top.indexOf(header) + 1)];

  const forced = passThrough.flatMap((name) => columnsHeaded('--pass-through', name, written));
  const columns = withStage(renamed(written, renamings, forced), forced, under, options);
  const isOurOutput = ['settled', 'flag', 'warnings', 'hrInput'].every((name) => headings.includes(name));
  const tailFrom = isOurOutput && headings.includes('hbReached') ? headings.indexOf('warnings') : Infinity;
  const stale = without(columns, forced).filter(
    ({ at, heading, readAs }) =>
      !readAs &&
      ((isOurOutput && isComputedColumn(heading)) || (at > tailFrom && tailColumn(heading) === 'computed')),
  );
  const claimed = inputColumns(without(columns, forced, stale), tailFrom, headings.includes('modelVersion'));
  const replaced = claimed.filter(({ key, scope }) =>
    everyRow.some((each) => each.key === key && each.scope === scope),
  );
  const inputs = without(claimed, replaced);
  const own = without(columns, stale, inputs);
  const open = without(own, forced, replaced);
  const mayBeUnits = open.filter((column) => column.heading === '' || splitUnitHeading(meaningOf(column)));
  // Of two columns for one thing the first counts, and that should be the one that --column names.
  const readable = open
    .filter(({ heading }) => heading !== '')
    .sort((a, b) => Number(!a.readAs) - Number(!b.readAs));
  const ownInputs = readable.flatMap((column) => ownInput(column, mayBeUnits) ?? []);
  const results = without(readable, ownInputs).flatMap((column) => ownMeasurement(column, mayBeUnits) ?? []);

  const named = [...inputs, ...ownInputs];
  const above = unitsAbove(named, over);
  const below = unitsBelow(named, results, under.at(0));
  const withUnit = withUnits(named, [...above, ...(below ?? [])]);
  checkReach(withUnit, above);
  const measured = results.map((column) => withResultUnit(column, below ? [under[0], ...over] : over));
  const legends = codesFor(codes, [...withUnit, ...measured]);
  const withCodes = <T extends KnownColumn | MeasuredColumn>(column: T): T => ({
    ...column,
    codes: legends.get(column) ?? column.codes,
  });
  const all = withUnit.map(withCodes);
  const unknown = without(readable, ownInputs).filter(
    ({ heading, readAs }) => !readAs && !readHeading(heading),
  );
  // Our output has converted its inputs already, and puts the user's columns before them.
  const firstUnconverted = isOurOutput ? headings.indexOf('circulation') : 0;
  return {
    header,
    headings,
    isFirstRow: header === top[0],
    hasUnitsAbove: above.length > 0,
    lastLine: below ? under[0].line : header.line,
    known: checkedColumns(top, header, { inputs: all.slice(0, inputs.length), unknown, everyRow }),
    own,
    forced,
    replaced,
    ownInputs: all.slice(inputs.length),
    ...measurements(measured.map(withCodes)),
    mayHoldUnits: open.filter(({ at }) => at >= firstUnconverted),
    stale,
  };
}
