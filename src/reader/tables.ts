// A table, read by row or by column.
import { namesOfResult } from '../grammar/names.js';
import { RESULTS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';
import { FLAGS } from '../vocabulary/run.js';
import { plural, quote } from '../base/text.js';
import { UNITS } from '../vocabulary/units.js';
import type { Table, TableCell, TableColumn, TableRow } from '../figures/table.js';
import type { Ui } from '../workflow/ui.js';
import { amount } from './speech.js';

function columnName({ name, spoken, flag }: TableColumn): string {
  return (spoken ?? (/^[A-Z][a-z]+\d*$/.test(name) ? name : quote(name))) + (flag ? `, ${FLAGS[flag]}` : '');
}

function cellText({ text }: TableCell): string {
  return text === '-' ? 'does not apply' : text;
}

function rowSentence({ columns }: Table, { spoken, unit, cells }: TableRow, terse: boolean): string {
  const values = cells.map((cell, at) => `${columnName(columns[at])}, ${cellText(cell)}`);
  return `${spoken}${unit === 'none' || terse ? '' : `, in ${UNITS[unit].spoken}`}: ${values.join('; ')}.`;
}

export function rowLines(table: Table, terse: boolean): string[] {
  return table.rows.map((row) => rowSentence(table, row, terse));
}

function columnLines({ columns, rows }: Table, at: number): string[] {
  const told = rows.filter(({ cells }) => !['-', 'same', 'output'].includes(cells[at].text));
  return [
    `${columnName(columns[at])}.`,
    ...told.map(({ spoken, unit, cells }) => `${spoken}: ${amount(cells[at].text, unit)}.`),
    ...(rows.some(({ cells }) => cells[at].text === 'same')
      ? ['All other inputs are the same as the baseline.']
      : []),
  ];
}

function namesOfRow({ label, key = '' }: TableRow): string[] {
  return [label, key, ...(Object.hasOwn(RESULTS, key) ? namesOfResult(key as ResultKey) : [])];
}

/** Asks how the table should be read, unless there is only one way. */
export async function tableLines(table: Table, ui: Ui, terse: boolean): Promise<string[]> {
  const { title, columns, rows } = table;
  if (columns.length === 1) return [`${title}.`, ...columnLines(table, 0)];
  const way = await ui.choose({
    title: `${title}: ${plural(rows.length, 'row')}, ${columns.length} columns. How shall it be read?`,
    options: [
      { value: 'rows', label: 'By row', names: ['rows'] },
      { value: 'columns', label: 'By run', names: ['runs', 'by column', 'columns'] },
      { value: 'row', label: 'One row', names: ['row'] },
      { value: 'column', label: 'One run', names: ['run', 'column'] },
    ],
  });
  if (way === 'rows') return rowLines(table, terse);
  if (way === 'columns') return columns.flatMap((_, at) => columnLines(table, at));
  if (way === 'row') {
    const row = await ui.choose({
      title: 'Which row?',
      options: rows.map((value) => ({ value, label: value.spoken, names: namesOfRow(value) })),
    });
    return row ? [rowSentence(table, row, terse)] : [];
  }
  if (!way) return [];
  const at = await ui.choose({
    title: 'Which run?',
    options: columns.map(({ name }, value) => ({ value, label: name, names: [`Modified${value}`] })),
  });
  return at === undefined ? [] : columnLines(table, at);
}
