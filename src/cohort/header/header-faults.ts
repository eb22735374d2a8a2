// Why a header cannot be used as it stands, each with the flag that settles it.
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/text.js';
import { inputName } from '../../grammar/parse.js';
import { findCirculation } from '../../vocabulary/circulations.js';
import { MOST_COLUMNS, TOP_ROWS } from '../spreadsheet/sheet.js';
import type { Row } from '../spreadsheet/sheet.js';
import { allowedUnits } from '../units/unit-text.js';
import { columnHint, columnName, passHint, setsInput } from './column.js';
import type { Column, KnownColumn } from './column.js';
import { isStageHeading } from './find-header.js';
import type { ColumnKey } from './heading.js';
import { nearMiss } from './near-miss.js';

const MOST_FAULTS_SHOWN = 10;

function unitFault(column: KnownColumn): string[] {
  if (column.unknownUnit === undefined || !setsInput(column)) return [];
  const { key, readAs, unknownUnit } = column;
  const cure = readAs
    ? `Give its unit, as in ${columnHint(column, `${key} (UNIT)`)}.`
    : `If that is only a remark, add ${columnHint(column, key)}. If the column is something else, add ${passHint(column)}.`;
  return [
    `${columnName(column)}: ${quote(unknownUnit)} is not a unit of ${inputName(key)}. Allowed: ${allowedUnits(key)}. ${cure}`,
  ];
}

export function missingCirculation(top: readonly Row[], header: Row): string {
  const headings = header.cells().slice(0, MOST_COLUMNS);
  const below = top.find((row) => row.line > header.line)?.cells() ?? [];
  const holds = below.slice(0, MOST_COLUMNS).findIndex((cell) => findCirculation(cell));
  const at = holds >= 0 ? holds : headings.findIndex(isStageHeading);
  const column = { at, heading: headings[at] ?? '' };
  const shown = headings.filter(Boolean).slice(0, 8).map(quote).join(', ');
  const advice =
    column.heading && !findCirculation(column.heading)
      ? `If ${columnName(column)} is that column, add ${columnHint(column, 'circulation')}.`
      : `Line ${header.line} has ${shown}. A header such as id,circulation,bsa must be in the first ${TOP_ROWS} rows, split by commas, semicolons or tabs. If it has another heading, add --column "HEADING=circulation".`;
  return `No column is headed "circulation". ${advice} If all the patients have the same, give it, as in circulation=glenn.`;
}

/** Each input's column. Throws if a heading is doubled, has an unknown unit, or among `unknown` is a likely slip. */
export function checkedColumns(
  top: readonly Row[],
  header: Row,
  {
    inputs,
    unknown,
    everyRow,
  }: { inputs: readonly KnownColumn[]; unknown: readonly Column[]; everyRow: readonly KnownColumn[] },
): Map<ColumnKey, KnownColumn> {
  const faults: string[] = [];
  const known = new Map<ColumnKey, KnownColumn>();
  for (const column of inputs) {
    const twin = known.get(column.key);
    if (column.unknownUnit !== undefined) faults.push(...unitFault(column));
    else if (twin) {
      const advice =
        twin.heading === column.heading
          ? 'Rename one.'
          : `Remove one, or add ${passHint(column.readAs ? twin : column)}.`;
      faults.push(`${columnName(twin)} and ${columnName(column)} both give ${column.key}. ${advice}`);
    } else known.set(column.key, column);
  }
  const present = new Set([...known.keys(), ...everyRow.map(({ key }) => key)]);
  for (const column of unknown) {
    const key = nearMiss(column.heading, present);
    if (!key || everyRow.some((each) => each.key === key)) continue;
    present.add(key);
    faults.push(
      `${columnName(column)} is not known. Did you mean "${key}"? If so, add ${columnHint(column, key)}. If it is a column of your own, add ${passHint(column)}.`,
    );
  }
  const lines = faults.slice(0, MOST_FAULTS_SHOWN).map((fault) => `line ${header.line}, ${fault}`);
  if (!present.has('circulation')) lines.push(missingCirculation(top, header));
  if (lines.length > 0) throw new InputError(lines.join('\n'));
  return known;
}
