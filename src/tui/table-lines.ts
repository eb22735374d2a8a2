// A table that scrolls both ways under a locked header, beside a locked first column.
import { FLAGS } from '../vocabulary/run.js';
import { oneLine } from '../base/text.js';
import { UNITS } from '../vocabulary/units.js';
import type { Table } from '../figures/table.js';
import { padEnd, padStart, shortened, widthOf, wrap } from './fit.js';
import { windowOf } from './scroll.js';
import { clamp } from '../base/maths.js';
import { ACCENT, BOLD, CHANGED, DANGER, MUTED, spread } from './spans.js';
import type { Line, Span } from './spans.js';

export interface Scroll {
  readonly row: number;
  /** Left out, the table starts as far left as lets the column to reveal show. */
  readonly column?: number;
}

export interface TableLayout {
  readonly lines: Line[];
  /** The furthest that it can scroll. */
  readonly last: Required<Scroll>;
  /** The first column in sight. */
  readonly column: number;
  /** The first line in sight under the header, and how many lines there is room for. */
  readonly top: number;
  readonly page: number;
  /** The line of each row that has a key. */
  readonly lineOf: ReadonlyMap<string, number>;
  /** "columns 2–6 of 30", or empty if they all fit. */
  readonly position: string;
}

export interface TableOptions {
  /** The column to have in sight at first. */
  readonly reveal?: number;
  /** The key of a row to draw the eye to. */
  readonly marked?: string;
  /** Text that scrolls with the rows, under the same header. */
  readonly above?: readonly Line[];
  readonly below?: readonly Line[];
}

const WIDEST_NAME = 19;
/** A name this short is never wrapped. */
const SHORT_NAME = 8;
const NAME_ROWS = 3;

function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}

/** A name's parts, such as "Glenn," and "5 months", each of which reads best on one row. */
const partsOf = (name: string): string[] => oneLine(name).split(/(?<=,) /);

function nameRows(name: string, width: number, most: number): string[] {
  const parts = partsOf(name);
  const byParts = widthOf(name) > width && parts.length <= most && widest(parts) <= width;
  const rows = byParts ? parts : wrap(oneLine(name), width);
  return rows.length <= most
    ? rows
    : [...rows.slice(0, most - 1), shortened(rows.slice(most - 1).join(' '), width)];
}

/** The least width at which a name wraps with no word broken. */
function narrowest(name: string, rows: number): number {
  const text = oneLine(name);
  let width = Math.min(WIDEST_NAME, widest(widthOf(text) <= SHORT_NAME ? [text] : text.split(' ')));
  while (width < WIDEST_NAME && wrap(text, width).length > rows) width++;
  return width;
}

/** How many columns fit from `first` on. Never none. */
function fitting(widths: readonly number[], first: number, room: number): number {
  let count = 0;
  for (let used = 0; first + count < widths.length && used + widths[first + count] <= room; count++)
    used += widths[first + count];
  return Math.max(1, count);
}

export function tableLayout(
  table: Table,
  scroll: Scroll,
  width: number,
  height: number,
  { reveal = 0, marked, above = [], below = [] }: TableOptions = {},
): TableLayout {
  const { corner, columns, rows } = table;
  const unitWidth = widest(rows.map((row) => UNITS[row.unit].symbol));
  const labelWidth = Math.min(Math.floor(width * 0.4), widest([corner, ...rows.map((row) => row.label)]) + 1);
  const room = width - labelWidth - unitWidth - 3;
  const widthsWith = (nameWidth: (name: string) => number): number[] =>
    columns.map(({ name, flag }, at) => {
      const head = Math.min(WIDEST_NAME, Math.max(nameWidth(name), flag ? widthOf(`! ${FLAGS[flag]}`) : 0));
      // Two cells of gap before, and one after for the mark of a change.
      return Math.min(room, Math.max(head, widest(rows.map((row) => row.cells[at].text))) + 3);
    });
  const wrapped = (depth: number): number[] => widthsWith((name) => narrowest(name, depth));
  // One more row of names is worth it only if every column then fits.
  const [usual, deeper] = [wrapped(NAME_ROWS), wrapped(NAME_ROWS + 1)];
  const tries = [widthsWith(widthOf), widthsWith((name) => widest(partsOf(name))), usual, deeper];
  const widths = tries.find((each) => fitting(each, 0, room) >= columns.length) ?? usual;
  const lastColumn = Math.max(
    0,
    widths.findIndex((_, at) => at + fitting(widths, at, room) >= widths.length),
  );
  const first = clamp(
    scroll.column ?? widths.findIndex((_, at) => at + fitting(widths, at, room) > reveal),
    0,
    lastColumn,
  );
  const shown = columns.map((_, at) => at).slice(first, first + fitting(widths, first, room));
  const across = (span: (at: number) => Span): Span[] =>
    shown.map((at): Span => {
      const [text, style] = span(at);
      return [` ${padStart(text, widths[at] - 1)}`, style];
    });

  const names = columns.map(({ name }, at) =>
    nameRows(name, widths[at] - 3, NAME_ROWS + Number(widths === deeper)),
  );
  const depth = Math.max(1, ...names.map((each) => each.length));
  const lead = labelWidth + unitWidth + 1;
  const head: Line[] = Array.from({ length: depth }, (_, row) => [
    [padEnd(row === depth - 1 ? corner : '', lead), BOLD],
    ...across((at) => [`${names[at][row - depth + names[at].length] ?? ''} `, BOLD]),
  ]);
  if (columns.some(({ flag }) => flag)) {
    head.push([
      [' '.repeat(lead)],
      ...across((at) => [columns[at].flag ? `! ${FLAGS[columns[at].flag]} ` : '', DANGER]),
    ]);
  }
  const rule = '─'.repeat(shown.reduce((sum, at) => sum + widths[at], 0) - 1);
  const more = first + shown.length < columns.length;
  head.push([
    ['─'.repeat(lead), MUTED],
    first > 0 ? ['←', ACCENT] : ['─', MUTED],
    [rule, MUTED],
    [more ? '→' : '', ACCENT],
  ]);

  const blocks = rows.map(({ key, label, unit, group, cells }, row): Line[] => [
    ...(group && group !== rows[row - 1]?.group ? [[[group, ACCENT] as const]] : []),
    [
      [
        padEnd(`${group ? ' ' : ''}${oneLine(label)}`, labelWidth),
        key && key === marked ? { ...ACCENT, inverse: true } : undefined,
      ],
      [` ${padEnd(UNITS[unit].symbol, unitWidth)}`, MUTED],
      ...across((at) => {
        const { text, changed } = cells[at];
        return [
          text + (changed ? '*' : ' '),
          changed ? CHANGED : ['same', 'output', '-'].includes(text) ? MUTED : undefined,
        ];
      }),
    ],
  ]);
  const rowLines = blocks.flat();
  const body = [...above, ...rowLines, ...below];
  const lineOf = new Map<string, number>();
  let tableEnd = above.length;
  rows.forEach(({ key }, row) => {
    tableEnd += blocks[row].length;
    if (key) lineOf.set(key, tableEnd - 1);
  });
  const underHead = Math.max(0, body.length - (height - head.length));
  const lastRow = Math.min(underHead, Math.max(tableEnd, body.length - height));
  const top = Math.min(scroll.row, lastRow);
  // The header goes with the last row of the table.
  const locked = top < tableEnd || rows.length === 0 ? head : [];
  const bodyWidth = body.length > rowLines.length ? width : Math.min(width, lead + rule.length + 3);
  return {
    lines: [
      ...locked.map((line) => spread(line, [], width)),
      ...windowOf(body, top, bodyWidth, Math.min(body.length - top, height - locked.length)),
    ],
    column: first,
    top,
    page: height - head.length,
    lineOf,
    last: { row: lastRow, column: lastColumn },
    position:
      shown.length < columns.length
        ? `columns ${first + 1}–${first + shown.length} of ${columns.length}`
        : '',
  };
}
