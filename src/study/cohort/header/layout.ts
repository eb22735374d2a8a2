// From a sheet's header to what each column is for.
import { findCirculation } from '../../../case/circulations.js';
import { InputError } from '../../../case/errors.js';
import { inputName } from '../../../case/parse.js';
import { RESULTS } from '../../../case/results.js';
import { quote } from '../../../case/text.js';
import { columnName, passHint } from './column.js';
import type { Column, InputColumns, KnownColumn } from './column.js';
import { findHeader } from './find-header.js';
import { isInput, readHeading } from './heading.js';
import type { ColumnKey } from './heading.js';
import { nearMiss } from './near-miss.js';
import { isComputedColumn } from '../output-columns.js';
import { cleanCell, MOST_COLUMNS, TOP_ROWS } from '../../../spreadsheet/sheet.js';
import type { Row } from '../../../spreadsheet/sheet.js';
import { checkReach, unitsAbove, unitsBelow, withUnits } from '../units/unit-rows.js';
import { allowedUnits } from '../units/unit-text.js';

export interface Layout extends InputColumns {
  readonly header: Row;
  readonly headings: readonly string[];
  readonly hasUnitsAbove: boolean;
  /** Patients come after this line: the header's, or that of a row of units under it. */
  readonly lastLine: number;
  /** The user's own columns, those without a heading included. */
  readonly own: readonly Column[];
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

/** Sorts the columns into inputs and the user's own. `passThrough` names those that are the user's own regardless. */
export function readLayout(top: readonly Row[], passThrough: readonly string[]): Layout {
  if (top.length === 0) throw new InputError('The file is empty.');
  const found = findHeader(top);
  if (!found) throw new InputError(missingCirculation(top, top[0]));
  const header = found.row;
  if (header.fault) throw new InputError(`line ${header.line}: ${header.fault}`);
  const headings = tidyHeadings(found.headings);
  const columns = headings.map((heading, at) => ({ at, heading }));

  const forced = passThrough.flatMap((name) => columnsHeaded(name, columns));
  const isOurOutput = ['settled', 'flag', 'warnings', 'hrInput'].every((name) => headings.includes(name));
  const stale = columns.filter(
    (each) => isOurOutput && isComputedColumn(each.heading) && !forced.includes(each),
  );
  const named = columns
    .filter((column) => !forced.includes(column) && !stale.includes(column))
    .flatMap((column): KnownColumn[] => {
      const heading = readHeading(column.heading);
      return heading ? [{ ...column, ...heading }] : [];
    });
  // Beside hrInput, hr is the result; so is coarctationGradient beside coarctation.
  const isResult = ({ heading, key }: KnownColumn): boolean =>
    Object.hasOwn(RESULTS, heading) &&
    named.some((other) => other.key === key && other.heading === (heading === key ? `${key}Input` : key));
  const inputs = named.filter((column) => !isResult(column));
  const next = top[top.indexOf(header) + 1];
  const above = unitsAbove(inputs, top.slice(0, top.indexOf(header)));
  const below = unitsBelow(inputs, next);
  const measured = withUnits(inputs, [...above, ...below]);
  checkReach(measured, above);

  const faults: string[] = [];
  const known = new Map<ColumnKey, KnownColumn>();
  for (const column of measured) {
    const twin = known.get(column.key);
    if (column.unknownUnit !== undefined) faults.push(...unitFault(column));
    else if (twin) {
      const advice =
        twin.heading === column.heading ? 'Rename one.' : `Remove one, or add ${passHint(column)}.`;
      faults.push(`${columnName(twin)} and ${columnName(column)} both give ${column.key}. ${advice}`);
    } else known.set(column.key, column);
  }
  const own = columns.filter(
    (column) => !stale.includes(column) && !inputs.some(({ at }) => at === column.at),
  );
  const present = new Set(known.keys());
  for (const column of own) {
    const key =
      forced.includes(column) || readHeading(column.heading) ? undefined : nearMiss(column.heading, present);
    if (!key) continue;
    present.add(key);
    faults.push(
      `${columnName(column)} is not known. Did you mean "${key}"? If it is a column of your own, add ${passHint(column)}.`,
    );
  }
  const lines = faults.slice(0, MOST_FAULTS_SHOWN).map((fault) => `line ${header.line}, ${fault}`);
  if (!present.has('circulation')) lines.push(missingCirculation(top, header));
  if (lines.length > 0) throw new InputError(lines.join('\n'));
  // Our output has converted its inputs already, and puts the user's columns before them.
  const firstUnconverted = isOurOutput ? headings.indexOf('circulation') : 0;
  return {
    header,
    headings,
    hasUnitsAbove: above.length > 0,
    lastLine: below.length > 0 ? next.line : header.line,
    known,
    own,
    mayHoldUnits: own.filter((column) => column.at >= firstUnconverted && !forced.includes(column)),
    stale,
  };
}
