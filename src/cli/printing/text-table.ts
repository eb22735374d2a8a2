import { FLAGS } from '../../vocabulary/run.js';
import { oneLine } from '../../base/text.js';
import { UNITS } from '../../vocabulary/units.js';
import type { Table } from '../../figures/table.js';
import { padEnd, padStart, widthOf } from '../../tui/fit.js';

/** The width of text that goes to a file or a pipe. */
export const PIPED_WIDTH = 80;
const WIDEST_COLUMN = 40;

/** A table as plain aligned text, with no rules, so that it reads aloud and pastes well. */
export function textTable({ corner, columns, rows }: Table): string {
  const head = [[corner, 'Unit', ...columns.map((column) => oneLine(column.name))]];
  if (columns.some((column) => column.flag))
    head.push(['', '', ...columns.map(({ flag }) => (flag ? `! ${FLAGS[flag]}` : ''))]);
  const body = rows.map((row) => [
    `${row.group ? '  ' : ''}${oneLine(row.label)}`,
    UNITS[row.unit].symbol,
    ...row.cells.map((cell) => oneLine(cell.text)),
  ]);
  const hasUnits = body.some((cells) => cells[1] !== '');
  const widths = head[0].map((_, at) =>
    Math.min(
      WIDEST_COLUMN,
      [...head, ...body].reduce((widest, cells) => Math.max(widest, widthOf(cells[at])), 0),
    ),
  );
  const line = (cells: string[]): string =>
    cells
      .map((text, at) => (at < 2 ? padEnd : padStart)(text, widths[at]))
      .filter((_, at) => at !== 1 || hasUnits)
      .join('  ')
      .trimEnd();
  return [
    ...head.map(line),
    ...rows.flatMap(({ group }, at) => [
      ...(group && group !== rows[at - 1]?.group ? [group] : []),
      line(body[at]),
    ]),
  ].join('\n');
}

/** The table in blocks of as many columns as fit, each with the rows' labels. */
export function tableBlocks(table: Table, width: number): string[] {
  const block = (from: number, to: number): string =>
    textTable({
      ...table,
      columns: table.columns.slice(from, to),
      rows: table.rows.map((row) => ({ ...row, cells: row.cells.slice(from, to) })),
    });
  const fits = (text: string): boolean => text.split('\n').every((line) => widthOf(line) <= width);
  const blocks: string[] = [];
  for (let from = 0, to = 1; from < table.columns.length; from = to++) {
    while (to < table.columns.length && fits(block(from, to + 1))) to++;
    blocks.push(block(from, to));
  }
  return blocks;
}
