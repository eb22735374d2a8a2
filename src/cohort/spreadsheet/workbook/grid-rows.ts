// A sheet's cells as rows of text. A merge is applied only to the rows that hold something of their own.
import { cleanCell } from '../sheet.js';
import type { Row, Span } from '../sheet.js';
import type { Shared } from './book.js';
import { lineOf, WIDTH } from './grid.js';
import type { Grid } from './grid.js';

interface Merge extends Span {
  readonly lastLine: number;
  /** Which of the grid's cells it shows. */
  readonly cell: number;
}

/** The grid with its cells in reading order, as nearly every program writes them. */
export function inOrder(grid: Grid): Grid {
  const { places, values, styles } = grid;
  if (places.every((place, at) => at === 0 || place >= places[at - 1])) return grid;
  const order = places.map((_, at) => at).sort((a, b) => places[a] - places[b]);
  const sorted = <T>(list: T[]): T[] => order.map((at) => list[at]);
  return { ...grid, places: sorted(places), values: sorted(values), styles: sorted(styles) };
}

/** Merges cannot overlap, so one that starts inside another is ignored. That also bounds their number. */
function apart(merges: Merge[]): Merge[] {
  let reach = -1;
  return merges
    .sort((a, b) => a.first - b.first)
    .filter(({ first, last }) => first > reach && (reach = last) >= 0);
}

export function* rowsOf({ places, values, styles, merges }: Grid, { formatterOf }: Shared): Generator<Row> {
  const textOf = (cell: number): string =>
    styles[cell] < 0 ? String(values[cell]) : cleanCell(formatterOf(styles[cell])(values[cell]));
  const rowOf = (line: number, from: number, to: number, spans: readonly Merge[]): Row => ({
    line,
    spans,
    cells() {
      const width = Math.max(places[to - 1] % WIDTH, spans.at(-1)?.first ?? 0) + 1;
      const cells = new Array<string>(width).fill('');
      for (let cell = from; cell < to; cell++) cells[places[cell] % WIDTH] = textOf(cell);
      // What a merge covers is not shown, and so is not read.
      for (const { first, last, cell } of spans) cells.fill('', first, last + 1)[first] = textOf(cell);
      return cells;
    },
  });

  let open: Merge[] = [];
  for (let from = 0, to = 0; from < places.length; from = to) {
    const line = lineOf(places[from]);
    const started: Merge[] = [];
    for (; to < places.length && lineOf(places[to]) === line; to++) {
      const end = merges.get(places[to]);
      if (end !== undefined)
        started.push({ first: places[to] % WIDTH, last: end % WIDTH, lastLine: lineOf(end), cell: to });
    }
    if (started.length > 0 || open.some(({ lastLine }) => lastLine < line))
      open = apart([...open.filter(({ lastLine }) => lastLine >= line), ...started]);
    yield rowOf(line, from, to, open);
  }
}
