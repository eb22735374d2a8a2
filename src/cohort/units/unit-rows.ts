// Units that stand in a row of their own, above the header or under it.
import { findCirculation } from '../../vocabulary/circulations.js';
import { InputError } from '../../base/errors.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { quote } from '../../base/text.js';
import { columnHint, columnName, setsInput } from '../header/column.js';
import type { InputColumn, KnownColumn } from '../header/column.js';
import { isInput, readHeading } from '../header/heading.js';
import { unitsOfResult } from '../header/own-columns.js';
import type { MeasuredColumn } from '../header/own-columns.js';
import { MOST_COLUMNS, spreadCells } from '../spreadsheet/sheet.js';
import type { Row } from '../spreadsheet/sheet.js';
import { ownUnit } from './cell-unit.js';
import { readUnitHeading } from './unit-heading.js';
import { factorOf, isUnit, unitAmong, unitOf, withoutBrackets } from './unit-text.js';

/** What one line gives as a column's unit. It may be no unit of that input. */
export interface StatedUnit {
  readonly column: InputColumn;
  readonly text: string;
  readonly line: number;
}

/** A row's cells, with a unit that is merged sideways repeated over each input that can be in it. */
function cellsOf(row: Row, inputs: readonly InputColumn[]): string[] {
  const cells = row.cells();
  const spread = spreadCells(
    row,
    inputs.map(({ at }) => at),
  );
  for (const { key, at } of inputs) {
    const text = spread[at] ?? '';
    if (!cells[at] && !subjectOf(text) && (unitOf(key, text) || unitOf(key, endingOf(text))))
      cells[at] = text;
  }
  return Array.from(cells.slice(0, MOST_COLUMNS), (cell) => cell ?? '');
}

/** A group's name may end in the unit, as "Pressures (kPa)" does. */
function endingOf(cell: string): string {
  return /[([]([^()[\]]{1,40})[)\]]$/.exec(cell)?.[1] ?? '';
}

/** A ratio's unit may be written 1, but a row with that in it is a patient. */
const isNumber = (cell = ''): boolean => ownUnit(cell) === '';

function namesUnit({ column, text }: StatedUnit): boolean {
  return !isNumber(text) && (Boolean(unitOf(column.key, text)) || isUnit(text));
}

/** The units of the inputs in the row under the header. Undefined if it is a patient. */
export function unitsBelow(
  columns: readonly KnownColumn[],
  measured: readonly MeasuredColumn[],
  row: Row | undefined,
): StatedUnit[] | undefined {
  if (!row) return undefined;
  const cells = cellsOf(row, columns.filter(setsInput));
  const kind = columns.find(({ key }) => key === 'circulation');
  const isPatient = kind
    ? findCirculation(cells[kind.at] ?? '')
    : [...columns, ...measured].some(({ at }) => isNumber(cells[at]));
  if (isPatient) return undefined;
  const stated = columns
    .filter(setsInput)
    // A header merged over two rows repeats its headings in the second.
    .filter(({ at, heading }) => cells[at] !== heading)
    .map((column) => ({ column, text: cells[column.at] ?? '', line: row.line }));
  const hasUnits =
    stated.some(namesUnit) ||
    measured.some(({ at, name }) => !isNumber(cells[at]) && unitAmong(unitsOfResult(name), cells[at] ?? ''));
  return hasUnits ? stated : undefined;
}

/** The input that a label such as "Weight" or "Weight unit:" is about. */
function subjectOf(label: string): InputKey | undefined {
  const key = readUnitHeading(label)?.key ?? readHeading(label)?.key;
  return key && isInput(key) ? key : undefined;
}

function unitsIn(row: Row, inputs: readonly InputColumn[]): StatedUnit[] {
  const cells = cellsOf(row, inputs);
  return cells.flatMap((cell, at) => {
    // In a legend, such as "Weight,lb", the label says whose unit it is, wherever it stands.
    const label = cells[at - 1] ?? '';
    const subject = cell && !subjectOf(cell) && !isUnit(label) ? subjectOf(label) : undefined;
    const column = inputs.find((each) => (subject ? each.key === subject : each.at === at));
    if (!column || cell === column.heading) return [];
    const ending = endingOf(cell);
    const isOurs = (subjectOf(cell) ?? column.key) === column.key && unitOf(column.key, ending);
    const stated = { column, text: isOurs ? ending : cell, line: row.line };
    return namesUnit(stated) ? stated : [];
  });
}

/** The units in the rows above the header. Whatever else stands there is a title. */
export function unitsAbove(columns: readonly KnownColumn[], rows: readonly Row[]): StatedUnit[] {
  const inputs = columns.filter(setsInput);
  return rows.flatMap((row) => unitsIn(row, inputs));
}

function withUnit(column: KnownColumn, { column: { key }, text, line }: StatedUnit): KnownColumn {
  const unit = unitOf(key, text);
  const disagrees = unit && column.unit && factorOf(key, unit) !== factorOf(key, column.unit);
  if (unit === undefined || (disagrees && column.isOwn))
    return { ...column, unknownUnit: withoutBrackets(text) };
  if (disagrees)
    throw new InputError(
      `line ${line}, ${columnName(column)}: the unit is given both as ${quote(column.unit)} and as ${quote(unit)}. Remove one.`,
    );
  return unit ? { ...column, unit } : column;
}

/** The columns with their stated units. */
export function withUnits(columns: readonly KnownColumn[], stated: readonly StatedUnit[]): KnownColumn[] {
  return columns.map((column) => stated.filter((each) => each.column === column).reduce(withUnit, column));
}

/** A measurement whose heading has no unit takes one that stands over or under it. */
export function withResultUnit(column: MeasuredColumn, rows: readonly Row[]): MeasuredColumn {
  const texts = rows.map((row) => row.cells()[column.at] ?? '').flatMap((cell) => [cell, endingOf(cell)]);
  const unit = texts.map((text) => unitAmong(unitsOfResult(column.name), text)).find(Boolean);
  return unit && !column.unit ? { ...column, unit } : column;
}

/** Saved as text, a cell merged sideways fills only its first column, so a unit above may be meant for the next input too. */
export function checkReach(columns: readonly KnownColumn[], above: readonly StatedUnit[]): void {
  for (const { column, text, line } of above) {
    const unit = unitOf(column.key, text);
    const next = columns.filter(setsInput).find(({ at }) => at === column.at + 1);
    if (
      !unit ||
      factorOf(column.key, unit) === 1 ||
      !next ||
      column.isOwn ||
      next.isOwn ||
      (next.unit ?? next.unknownUnit)
    )
      continue;
    if (INPUTS[next.key].unit === INPUTS[column.key].unit)
      throw new InputError(
        `line ${line}: ${quote(unit)} is the unit of ${columnName(column)}, and perhaps of ${columnName(next)}. Put a unit in that heading, or in ${columnHint(next, `${next.key} (${unit})`)}.`,
      );
  }
}
