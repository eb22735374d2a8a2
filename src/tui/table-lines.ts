// A table that scrolls both ways under a locked header, beside a locked first column.
import { FLAGS } from '../case/run.js';
import { oneLine } from '../case/text.js';
import { UNITS } from '../case/units.js';
import type { Table } from '../figures/table.js';
import { padEnd, padStart, shortened, widthOf, wrap } from './fit.js';
import { clamp, windowOf } from './scroll.js';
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

function nameRows(name: string, width: number): string[] {
  const rows = wrap(oneLine(name), width);
  return rows.length <= NAME_ROWS
    ? rows
    : [...rows.slice(0, NAME_ROWS - 1), shortened(rows.slice(NAME_ROWS - 1).join(' '), width)];
}

/** The least width at which a name wraps with no word broken. */
function narrowest(name: string): number {
  const text = oneLine(name);
  let width = Math.min(WIDEST_NAME, Math.max(widest(text.split(' ')), Math.min(SHORT_NAME, widthOf(text))));
  while (width < WIDEST_NAME && wrap(text, width).length > NAME_ROWS) width++;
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
  const roomy = widthsWith(widthOf);
  const widths = fitting(roomy, 0, room) >= columns.length ? roomy : widthsWith(narrowest);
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

  const names = columns.map(({ name }, at) => nameRows(name, widths[at] - 3));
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

  const rowLines = rows.flatMap(({ key, label, unit, group, cells }, row): Line[] => [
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
  const body = [...above, ...rowLines, ...below];
  const bodyHeight = Math.min(body.length, height - head.length);
  return {
    lines: [
      ...head.map((line) => spread(line, [], width)),
      ...windowOf(
        body,
        scroll.row,
        above.length + below.length > 0 ? width : Math.min(width, lead + rule.length + 3),
        bodyHeight,
      ),
    ],
    column: first,
    last: { row: body.length - bodyHeight, column: lastColumn },
    position:
      shown.length < columns.length
        ? `columns ${first + 1}–${first + shown.length} of ${columns.length}`
        : '',
  };
}
