// What must be known of the whole file before its first patient is run.
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import type { Suspicion } from '../header/codes.js';
import type { Column, KnownColumn } from '../header/column.js';
import { isInput } from '../header/heading.js';
import type { Layout } from '../header/layout.js';
import { codeFinder } from './code-finder.js';
import type { WithoutMissing } from './rules.js';
import { isCommaNumber, isDoubtful, isMeasurement } from './own-numbers.js';
import { MOST_COLUMNS, spreadCells } from '../spreadsheet/sheet.js';
import type { Row, Sheet } from '../spreadsheet/sheet.js';
import { unitColumnFinder } from '../units/unit-columns.js';
import type { UnitColumns } from '../units/unit-columns.js';

export interface Survey extends UnitColumns {
  readonly size: number;
  /** The user's own columns that have a heading or hold anything, except those of units. */
  readonly extras: readonly Column[];
  /** Those of them whose commas are surely decimal marks. */
  readonly decimalCommas: ReadonlySet<Column>;
  /** The others that hold such a cell as 1,2, in a file that uses decimal commas. */
  readonly doubtfulCommas: readonly Column[];
  /** The columns that look like codes, though none were given. */
  readonly suspects: ReadonlyMap<KnownColumn, Suspicion>;
  /** No ID or other text needs more than ASCII. */
  readonly isAscii: boolean;
  readonly longestId: number;
}

/** The rows below the header, in batches, without the copies of it that joining files leaves. */
export async function* patientRows(sheet: Sheet, layout: Layout): AsyncGenerator<Iterable<[Row, string[]]>> {
  const headings = layout.header.cells();
  // A cell merged sideways speaks for each column that it covers, unless that is only there to widen it.
  const headed = layout.headings.flatMap((heading, at) => (heading ? at : []));
  function* patientsIn(rows: readonly Row[]): Generator<[Row, string[]]> {
    for (const row of rows) {
      if (row.line <= layout.lastLine) continue;
      const cells = spreadCells(row, headed);
      if (!headings.every((heading, at) => heading === (cells[at] ?? ''))) yield [row, cells];
    }
  }
  for await (const rows of sheet.rows()) yield patientsIn(rows);
}

/** A pass of its own that splits no cells, so that the refusal is quick. */
async function checkRowCount(sheet: Sheet, { lastLine }: Layout): Promise<void> {
  let count = 0;
  for await (const rows of sheet.rows()) {
    count += rows.filter((row) => row.line > lastLine).length;
    if (count > LIMITS.cohortRows) {
      const limit = LIMITS.cohortRows.toLocaleString('en');
      throw new InputError(`There are over ${limit} rows, the limit for a cohort. Split the file.`);
    }
  }
}

export async function surveyCohort(
  sheet: Sheet,
  layout: Layout,
  inputs: readonly KnownColumn[],
  withoutMissing: WithoutMissing,
): Promise<Survey> {
  await checkRowCount(sheet, layout);
  const width = layout.headings.length;
  const own = [...layout.own];
  // A workbook's header ends at its last heading, though notes may stand further right.
  if (sheet.separator === undefined)
    for (let at = width; at < MOST_COLUMNS; at++) own.push({ at, heading: '' });
  const finder = unitColumnFinder({
    ...layout,
    mayHoldUnits: [...layout.mayHoldUnits, ...own.slice(layout.own.length)],
  });
  // Our own output holds no codes, except in the columns that passed through it.
  const codes = codeFinder(
    [...inputs, ...[...layout.known.values()].filter(({ key }) => key === 'circulation')].filter(
      ({ isOwn }) => isOwn ?? layout.stale.length === 0,
    ),
  );
  const inputPlaces = [...layout.known.values()].flatMap(({ key, at }) => (isInput(key) ? at : []));
  const idPlace = layout.known.get('id')?.at ?? -1;
  const [used, withCommas, doubtful] = [new Set<Column>(), new Set<Column>(), new Set<Column>()];
  let [size, longestId, commas, points] = [0, 0, false, false];
  const beyondAscii = new Set(own.filter(({ heading }) => !isPlain(heading)));
  let isAscii = true;

  const see = (cells: readonly string[]): void => {
    const id = cells[idPlace] ?? String(size + 1);
    size++;
    finder.see(cells);
    codes.see(withoutMissing(cells));
    longestId = Math.max(longestId, id.length);
    isAscii &&= isPlain(id);
    for (const column of own) {
      if (column.at >= cells.length) break;
      const cell = cells[column.at];
      if (cell === '') continue;
      used.add(column);
      if (isCommaNumber(cell)) withCommas.add(column);
      if (isDoubtful(cell)) doubtful.add(column);
      if (!isPlain(cell)) beyondAscii.add(column);
    }
    // Three digits after a mark prove nothing: it may group thousands.
    commas ||= inputPlaces.some((at) => /\d,(\d\d?|\d{4,})(?!\d)/.test(cells[at] ?? ''));
    points ||= inputPlaces.some((at) => /\d\.(\d\d?|\d{4,})(?!\d)/.test(cells[at] ?? ''));
  };
  for await (const rows of patientRows(sheet, layout)) for (const [, cells] of rows) see(cells);
  if (size === 0)
    throw new InputError(`There are no patients below the header on line ${layout.header.line}.`);
  const units = finder.found();
  const usedUp = [...units.unitColumns.values()].flatMap(({ column, isUsedUp }) => (isUsedUp ? column : []));
  const extras = own.filter(
    (column) => (column.heading !== '' || used.has(column)) && !usedUp.includes(column),
  );
  const hasDecimalCommas = !points && (commas || sheet.separator === ';');
  const candidates = extras.filter((column) => hasDecimalCommas && withCommas.has(column));
  const isSure = (column: Column): boolean =>
    !doubtful.has(column) && (commas || isMeasurement(column.heading));
  return {
    size,
    extras,
    ...units,
    suspects: new Map(codes.found().filter(([{ key }]) => !(isInput(key) && units.unitColumns.has(key)))),
    decimalCommas: new Set(candidates.filter(isSure)),
    doubtfulCommas: candidates.filter((column) => !isSure(column)),
    isAscii: isAscii && !extras.some((column) => beyondAscii.has(column)),
    longestId,
  };
}

function isPlain(text: string): boolean {
  return !/\P{ASCII}/u.test(text);
}
