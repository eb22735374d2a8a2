// The words around a plot.
import { oneLine } from '../../base/text.js';
import { UNITS } from '../../vocabulary/units.js';
import type { Axis, Chart, Mark } from '../../figures/chart.js';
import { axisTitle } from '../../figures/plots/axes.js';
import { MARK_NAMES } from '../../figures/plots/marks.js';
import { toAscii } from '../ascii.js';
import { truncate, widthOf } from '../fit.js';
import type { Grid } from '../grid.js';
import type { Piece } from './looks.js';
import { FLAGS } from '../../vocabulary/run.js';

export function piecesWidth(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, [text]) => sum + widthOf(text), 0);
}

/** Writes the pieces in a row, cut off at `width` cells. */
export function writePieces(grid: Grid, x: number, y: number, pieces: readonly Piece[], width: number): void {
  const end = x + width;
  for (const [text, style] of pieces) x = grid.write(x, y, truncate(text, end - x), style);
}

const zoomNote = (zoom: number): string => (zoom > 0 ? ` zoom ×${2 ** zoom}` : '');

/** The title of several panels, which have no legend to name their run and its flag. */
export function drawRunTitle(grid: Grid, { kind, title, series: [run] }: Chart, zoom: number): void {
  const doubt = run.flag ? `  ! ${FLAGS[run.flag]}` : '';
  const room = grid.width - zoomNote(zoom).length;
  // A trend's own title names its courses.
  const name = truncate(
    kind === 'trend' ? '' : ` of ${oneLine(run.name)}`,
    room - title.length - doubt.length,
  );
  writePieces(grid, 0, 0, [[title, { bold: true }], [name], [doubt, { color: 'danger', bold: true }]], room);
  grid.write(room, 0, zoomNote(zoom), { color: 'accent' });
}

/** The title, with the unit of what is plotted, and the zoom at the right. Short of room, the axis is the title. */
export function drawTitle(grid: Grid, title: string, shown: Axis, zoom: number): void {
  const { symbol } = UNITS[shown.unit];
  const note = zoomNote(zoom);
  const room = grid.width - note.length;
  const text = oneLine(title);
  const name = [shown.spoken, shown.label].find((each) => `${text} `.startsWith(`${each} `));
  const unit: Piece = [symbol && ` (${symbol})`];
  const full: Piece[] =
    name === undefined
      ? [[text, { bold: true }], [`  ↑ ${axisTitle(shown)}`]]
      : [[name, { bold: true }], unit, [text.slice(name.length)]];
  writePieces(
    grid,
    0,
    0,
    piecesWidth(full) <= room ? full : [[name ?? shown.label, { bold: true }], unit],
    room,
  );
  grid.write(room, 0, note, { color: 'accent' });
}

/** Leaves nothing but ASCII in the grid, and moves nothing. */
export function makeAscii(grid: Grid): void {
  for (const row of grid.rows) {
    row.forEach((cell, x) => {
      if (cell.char === '') row[x] = { ...cell, char: '?' };
      else if (cell.char.length > 1 || cell.char > '~')
        row[x] = { ...cell, char: toAscii(cell.char)[0] ?? '?' };
    });
  }
}

/** A swept point: where it is, in the first wording that fits, then its result and its marks. */
export function pointReading(
  places: readonly string[],
  result: string,
  kinds: readonly Mark['kind'][],
  width: number,
): Piece[] {
  const isFlagged = kinds.includes('flagged');
  const note = isFlagged ? MARK_NAMES.flagged : kinds.map((kind) => MARK_NAMES[kind]).join(', ');
  const wordings = places.map((place): Piece[] => [
    [`${place}: `],
    [result, { bold: true }],
    [note && ` (${note})`, isFlagged ? { color: 'danger' } : undefined],
  ]);
  return wordings.find((pieces) => piecesWidth(pieces) <= width) ?? wordings[wordings.length - 1];
}
