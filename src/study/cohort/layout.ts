// From a sheet's header to what each column is for.
import { findCirculation } from '../../case/circulations.js';
import { InputError } from '../../case/errors.js';
import { INPUTS } from '../../case/inputs.js';
import { inputName } from '../../case/parse.js';
import { RESULTS } from '../../case/results.js';
import { listOf, quote } from '../../case/text.js';
import { UNITS } from '../../case/units.js';
import { findHeader } from './find-header.js';
import { findUnit, isInput, readHeading } from './heading.js';
import type { ColumnKey, Heading } from './heading.js';
import { nearMiss } from './near-miss.js';
import { isComputedColumn } from './output-columns.js';
import { cleanCell, columnLetter, MOST_COLUMNS, TOP_ROWS } from './sheet.js';
import type { Row } from './sheet.js';

export interface Column {
  /** Counts from 0. */
  readonly at: number;
  readonly heading: string;
}

export type KnownColumn = Column & Heading;

export interface Layout {
  readonly header: Row;
  readonly headings: readonly string[];
  /** Patients come after this line: the header's, or that of a row of units under it. */
  readonly lastLine: number;
  readonly known: ReadonlyMap<ColumnKey, KnownColumn>;
  /** The user's own columns, those without a heading included. */
  readonly own: readonly Column[];
  /** Results of an earlier job, when its output is fed back in. */
  readonly stale: readonly Column[];
}

const MOST_FAULTS_SHOWN = 10;

export function columnName({ at, heading }: Column): string {
  return `column ${columnLetter(at)}${heading === '' ? '' : ` (${quote(heading)})`}`;
}

function passHint({ heading }: Column): string {
  return `--pass-through ${quote(heading)}`;
}

function tidyHeadings(headings: readonly string[]): string[] {
  if (headings.findLastIndex(Boolean) >= MOST_COLUMNS)
    throw new InputError(
      `The header has over ${MOST_COLUMNS.toLocaleString('en')} columns, which is the limit.`,
    );
  return headings.slice(0, MOST_COLUMNS).map((heading) => heading.replace(/\s+/g, ' '));
}

/** The columns with the units of `row`, if it is a row of units and not a patient. */
function withUnitsRow(columns: readonly KnownColumn[], row: Row | undefined): KnownColumn[] | undefined {
  const cells = row?.cells() ?? [];
  const written = ({ at }: Column): string => (cells[at] ?? '').replace(/^[([](.*)[)\]]$/, '$1');
  const unitOf = (column: KnownColumn): string | undefined =>
    isInput(column.key) ? findUnit(INPUTS[column.key].unit, written(column)) : undefined;
  const isPatient = columns.some(
    (column) => column.key === 'circulation' && findCirculation(written(column)),
  );
  // A header merged over two rows repeats its headings in the second.
  const isRepeat = (column: KnownColumn): boolean => cells[column.at] === column.heading;
  if (isPatient || !columns.some(unitOf)) return undefined;
  return columns.map((column) => {
    const unit = unitOf(column);
    if (!isInput(column.key) || unit === '' || isRepeat(column)) return column;
    return unit === undefined ? { ...column, unknownUnit: written(column) } : { ...column, unit };
  });
}

function unitFault(column: KnownColumn): string[] {
  if (column.unknownUnit === undefined || !isInput(column.key)) return [];
  const { symbol, conversions = [] } = UNITS[INPUTS[column.key].unit];
  const allowed = listOf([symbol || 'no unit', ...conversions.map(({ spellings }) => spellings[0])], 'or');
  return [
    `${columnName(column)}: ${quote(column.unknownUnit)} is not a unit of ${inputName(column.key)}. Allowed: ${allowed}. If the column is something else, add ${passHint(column)}.`,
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
  const withUnits = withUnitsRow(inputs, next);

  const faults: string[] = [];
  const known = new Map<ColumnKey, KnownColumn>();
  for (const column of withUnits ?? inputs) {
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
  return { header, headings, lastLine: withUnits ? next.line : header.line, known, own, stale };
}
