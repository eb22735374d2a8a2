// From a sheet's header to what each column is for.
import { findCirculation } from '../../vocabulary/circulations.js';
import { InputError } from '../../base/errors.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import { findResultKey } from '../../grammar/names.js';
import { inputName } from '../../grammar/parse.js';
import { RESULTS } from '../../vocabulary/results.js';
import { quote } from '../../base/text.js';
import { codesFor } from './code-options.js';
import { splitLegend } from './codes.js';
import { columnName, passHint } from './column.js';
import type { Column, InputColumns, KnownColumn } from './column.js';
import { findHeader } from './find-header.js';
import { columnScope, isInput, readHeading } from './heading.js';
import type { ColumnKey } from './heading.js';
import { nearMiss } from './near-miss.js';
import { ownInput, ownMeasurement } from './own-columns.js';
import type { MeasuredColumn } from './own-columns.js';
import { isComputedColumn, tailColumn } from '../output-columns.js';
import { cleanCell, MOST_COLUMNS, TOP_ROWS } from '../spreadsheet/sheet.js';
import type { Row } from '../spreadsheet/sheet.js';
import { checkReach, unitsAbove, unitsBelow, withUnits } from '../units/unit-rows.js';
import { allowedUnits } from '../units/unit-text.js';

export interface LayoutOptions {
  /** Headings of columns that are the user's own and are not read, however much they look like inputs. */
  readonly passThrough?: readonly string[];
  /** What the codes in a column mean: "fenestration: 0=none, 1=4". */
  readonly codes?: readonly string[];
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
  /** Those of them that name an input. */
  readonly ownInputs: readonly KnownColumn[];
  /** Those of them that give systolic and diastolic pressure, if both are there. */
  readonly pressures?: readonly MeasuredColumn[];
  /** Those of them that name some other result. */
  readonly measured: readonly MeasuredColumn[];
  /** Results of an earlier job, when its output is fed back in. */
  readonly stale: readonly Column[];
}

const MOST_FAULTS_SHOWN = 10;

function tidyHeadings(headings: readonly string[]): string[] {
  if (headings.findLastIndex(Boolean) >= MOST_COLUMNS)
    throw new InputError(
      `The header has over ${MOST_COLUMNS.toLocaleString('en')} columns, which is the limit.`,
    );
  return headings.slice(0, MOST_COLUMNS).map((heading) => heading.replace(/\s+/g, ' '));
}

function unitFault(column: KnownColumn): string[] {
  if (column.unknownUnit === undefined || !isInput(column.key)) return [];
  return [
    `${columnName(column)}: ${quote(column.unknownUnit)} is not a unit of ${inputName(column.key)}. Allowed: ${allowedUnits(column.key)}. If the column is something else, add ${passHint(column)}.`,
  ];
}

function missingCirculation(top: readonly Row[], header: Row): string {
  const headings = header.cells();
  const below = top.find((row) => row.line > header.line)?.cells() ?? [];
  const at = below.slice(0, MOST_COLUMNS).findIndex((cell) => findCirculation(cell));
  const shown = headings.filter(Boolean).slice(0, 8).map(quote).join(', ');
  const advice =
    at >= 0 && headings[at] && !findCirculation(headings[at])
      ? `If ${columnName({ at, heading: headings[at] })} is that column, rename it.`
      : `Line ${header.line} has ${shown}. A header such as id,circulation,bsa must be in the first ${TOP_ROWS} rows, split by commas, semicolons or tabs.`;
  return `No column is headed "circulation". ${advice}`;
}

function columnsHeaded(name: string, columns: readonly Column[]): Column[] {
  const wanted = cleanCell(name).replace(/\s+/g, ' ');
  const alike = columns.filter(({ heading }) => heading.toLowerCase() === wanted.toLowerCase());
  if (alike.length === 0) throw new InputError(`--pass-through: no column is headed ${quote(name)}.`);
  const exact = alike.filter(({ heading }) => heading === wanted);
  return exact.length > 0 ? exact : alike;
}

/** The columns that are inputs and nothing else. From `tailFrom` on, they may be the tail of our own output. */
function inputColumns(columns: readonly Column[], tailFrom: number): KnownColumn[] {
  const named = columns.flatMap((column): KnownColumn[] => {
    const ours = column.at >= tailFrom ? tailColumn(column.heading) : undefined;
    if (ours && ours !== 'computed')
      return [{ ...column, key: ours, scope: INPUTS[ours].only ?? 'baseline' }];
    const heading = readHeading(column.heading);
    if (!heading) return [];
    const { codes } = splitLegend(column.heading);
    return [
      { ...column, ...(codes ? { key: heading.key, codes } : heading), scope: columnScope(heading.key) },
    ];
  });
  // Beside hrInput, hr is the result; so is coarctationGradient beside coarctation.
  const isResult = ({ heading, key }: KnownColumn): boolean =>
    Object.hasOwn(RESULTS, heading) &&
    named.some((other) => other.key === key && other.heading === (heading === key ? `${key}Input` : key));
  return named.filter((column) => !isResult(column));
}

/** Each input's column. Throws if a heading is doubled, has an unknown unit, or among `unknown` is a likely slip. */
function checkedColumns(
  top: readonly Row[],
  header: Row,
  inputs: readonly KnownColumn[],
  unknown: readonly Column[],
): Map<ColumnKey, KnownColumn> {
  const faults: string[] = [];
  const known = new Map<ColumnKey, KnownColumn>();
  for (const column of inputs) {
    const twin = known.get(column.key);
    if (column.unknownUnit !== undefined) faults.push(...unitFault(column));
    else if (twin) {
      const advice =
        twin.heading === column.heading ? 'Rename one.' : `Remove one, or add ${passHint(column)}.`;
      faults.push(`${columnName(twin)} and ${columnName(column)} both give ${column.key}. ${advice}`);
    } else known.set(column.key, column);
  }
  const present = new Set(known.keys());
  for (const column of unknown) {
    const key = nearMiss(column.heading, present);
    if (!key) continue;
    present.add(key);
    faults.push(
      `${columnName(column)} is not known. Did you mean "${key}"? If it is a column of your own, add ${passHint(column)}.`,
    );
  }
  const lines = faults.slice(0, MOST_FAULTS_SHOWN).map((fault) => `line ${header.line}, ${fault}`);
  if (!present.has('circulation')) lines.push(missingCirculation(top, header));
  if (lines.length > 0) throw new InputError(lines.join('\n'));
  return known;
}

function measurements(columns: readonly Column[]): Pick<Layout, 'pressures' | 'measured'> {
  const measured = columns.flatMap((column) => ownMeasurement(column) ?? []);
  const pressures = ['aortaSys', 'aortaDia'].flatMap(
    (key) => measured.find(({ name, unknownUnit }) => !unknownUnit && findResultKey(name) === key) ?? [],
  );
  if (pressures.length < 2) return { measured };
  return { pressures, measured: measured.filter((column) => !pressures.includes(column)) };
}

function without(columns: readonly Column[], ...others: (readonly Column[])[]): Column[] {
  const places = new Set(others.flat().map(({ at }) => at));
  return columns.filter(({ at }) => !places.has(at));
}

/** Sorts the columns into inputs and the user's own. */
export function readLayout(top: readonly Row[], { passThrough = [], codes = [] }: LayoutOptions): Layout {
  if (top.length === 0) throw new InputError('The file is empty.');
  const found = findHeader(top);
  if (!found) throw new InputError(missingCirculation(top, top[0]));
  const header = found.row;
  if (header.fault) throw new InputError(`line ${header.line}: ${header.fault}`);
  const headings = tidyHeadings(found.headings);
  const columns = headings.map((heading, at) => ({ at, heading }));

  const forced = passThrough.flatMap((name) => columnsHeaded(name, columns));
  const isOurOutput = ['settled', 'flag', 'warnings', 'hrInput'].every((name) => headings.includes(name));
  const tailFrom = isOurOutput && headings.includes('hbReached') ? headings.indexOf('warnings') : Infinity;
  const stale = without(columns, forced).filter(
    ({ at, heading }) =>
      (isOurOutput && isComputedColumn(heading)) || (at > tailFrom && tailColumn(heading) === 'computed'),
  );
  const inputs = inputColumns(without(columns, forced, stale), tailFrom);
  const own = without(columns, stale, inputs);
  const readable = without(own, forced).filter(({ heading }) => heading !== '');
  const ownInputs = readable.flatMap((column) => ownInput(column, readable) ?? []);

  const named = [...inputs, ...ownInputs];
  const next = top[top.indexOf(header) + 1];
  const above = unitsAbove(named, top.slice(0, top.indexOf(header)));
  const below = unitsBelow(named, next);
  const withUnit = withUnits(named, [...above, ...below]);
  checkReach(withUnit, above);
  const legends = codesFor(codes, withUnit);
  const all = withUnit.map((column) => ({ ...column, codes: legends.get(column) ?? column.codes }));
  const unknown = without(readable, ownInputs).filter(({ heading }) => !readHeading(heading));
  // Our output has converted its inputs already, and puts the user's columns before them.
  const firstUnconverted = isOurOutput ? headings.indexOf('circulation') : 0;
  return {
    header,
    headings,
    isFirstRow: header === top[0],
    hasUnitsAbove: above.length > 0,
    lastLine: below.length > 0 ? next.line : header.line,
    known: checkedColumns(top, header, all.slice(0, inputs.length), unknown),
    own,
    forced,
    ownInputs: all.slice(inputs.length),
    ...measurements(without(readable, ownInputs)),
    mayHoldUnits: without(own, forced).filter(({ at }) => at >= firstUnconverted),
    stale,
  };
}
