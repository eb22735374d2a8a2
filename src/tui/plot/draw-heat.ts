// A heat map. Without colour, denser shading means more; with it, a lighter colour does.
import type { HeatMap } from '../../figures/chart.js';
import { axisTitle, nearestIndex, valueText, valueWithUnit } from '../../figures/plots/axes.js';
import type { Span, Tick } from '../../figures/plots/axes.js';
import { extremes } from '../../figures/plots/beats.js';
import { marksAt } from '../../figures/plots/marks.js';
import { widthOf } from '../fit.js';
import { Grid } from '../grid.js';
import type { Rgb } from '../grid.js';
import type { Theme } from '../theme.js';
import { drawAxes, drawPointers } from './axes.js';
import { COMPACT_BELOW } from './frame.js';
import type { Size } from './box.js';
import type { Axes } from './frame.js';
import { isMark, markKey, placeMarks } from './looks.js';
import type { Piece } from './looks.js';
import { drawTitle, piecesWidth, pointReading, writePieces } from './text.js';
import { visibleSpans } from './window.js';
import { clamp } from '../../base/maths.js';
import type { Cursor, Window } from './window.js';

const SHADES = { unicode: '·░▒▓█', ascii: '.:=*#@' };
// After viridis: it grows steadily lighter, so it also reads with any kind of colour vision.
const RAMP: readonly Rgb[] = [
  [68, 30, 110],
  [55, 90, 140],
  [33, 145, 140],
  [95, 200, 100],
  [250, 230, 40],
];
const [BLACK, WHITE]: readonly Rgb[] = [
  [0, 0, 0],
  [255, 255, 255],
];

function shadesOf(theme: Theme): string {
  return theme.ascii ? SHADES.ascii : SHADES.unicode;
}

/** Sixteen colours have no ramp, so they get the shading. */
function shade(share: number, theme: Theme): Piece {
  const shades = shadesOf(theme);
  const char = shades[Math.min(shades.length - 1, Math.floor(share * shades.length))];
  if (theme.colors === 0 || theme.colors === 16) return [char, { color: 'accent' }];
  const along = share * (RAMP.length - 1);
  const stop = Math.min(RAMP.length - 2, Math.floor(along));
  const mix = (part: number): number =>
    Math.round(RAMP[stop][part] + (RAMP[stop + 1][part] - RAMP[stop][part]) * (along - stop));
  const colour: Rgb = [mix(0), mix(1), mix(2)];
  // The shading stays, unseen, for whoever copies the screen as text.
  return [char, { color: colour, background: colour }];
}

/** Writes on the map, keeping the colour beneath. */
function writeOver(grid: Grid, x: number, y: number, text: string, bold: boolean): void {
  const background = grid.rows[y]?.[x]?.background;
  grid.write(x, y, text, { bold, background, color: background && (background[1] > 135 ? BLACK : WHITE) });
}

/** The whole cells in a span, as the first index and the count. */
function cellsIn([low, high]: Span, length: number): [first: number, count: number] {
  const first = clamp(Math.ceil(low - 1e-6), 0, length - 1);
  return [first, clamp(Math.floor(high + 1e-6), first, length - 1) - first + 1];
}

export interface HeatFrame extends Axes {
  row(line: number): number;
  /** The index in `xs` that each column shows, and in `ys` that each row shows. */
  readonly indexAt: readonly number[];
  readonly lineAt: readonly number[];
  /** The cells that each value takes; 0 if there is no room to write them. */
  readonly valueWidth: number;
}

export function heatFrameOf(map: HeatMap, size: Size, window: Window, withCursor: boolean): HeatFrame {
  const spans = visibleSpans(map, window);
  const [[firstX, across], [firstY, up]] = [cellsIn(spans.x, map.xs.length), cellsIn(spans.y, map.ys.length)];
  const compact = size.height < COMPACT_BELOW;
  // Cells are all of one size where that wastes little room.
  const even = (room: number, count: number): number =>
    room % count <= room / 4 && room >= count ? room - (room % count) : room;
  const height = even(Math.max(1, size.height - (compact ? 4 : 6) - (withCursor ? 1 : 0)), up);
  const left = Math.max(3, ...map.ys.map((y) => valueText(y, map.y).length)) + 2;
  const width = even(Math.max(1, size.width - left - 1), across);
  const ticks = (side: 'x' | 'y', first: number, count: number, most: number): Tick[] => {
    const every = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].find((each) => count / each <= most) ?? count;
    return Array.from({ length: Math.ceil(count / every) }, (_, at) => first + at * every).map((value) => ({
      value,
      text: valueText((side === 'x' ? map.xs : map.ys)[value], map[side]),
    }));
  };
  const widest = (): number =>
    Math.max(
      ...map.values
        .slice(firstY, firstY + up)
        .flatMap((row) =>
          row.slice(firstX, firstX + across).map((value) => valueText(value ?? NaN, map.value).length),
        ),
    );
  // Three cells of shading remain beside each value.
  const valueWidth = up <= height && across < width / 6 && widest() + 5 <= width / across ? widest() : 0;
  const area = { left, top: compact ? 1 : 2, width, height };
  const row = (line: number): number => height - 1 - Math.floor(((line - firstY + 0.5) * height) / up - 1e-9);
  return {
    valueWidth,
    area,
    compact,
    xTicks: ticks('x', firstX, across, width / 6),
    panels: [{ area, ticks: ticks('y', firstY, up, up <= height ? height : height / 2), row }],
    column: (index) => Math.floor(((index - firstX + 0.5) * width) / across - 1e-9),
    row,
    indexAt: Array.from({ length: width }, (_, x) => firstX + Math.floor(((x + 0.5) * across) / width)),
    lineAt: Array.from({ length: height }, (_, y) => firstY + Math.floor(((height - y - 0.5) * up) / height)),
  };
}

/** The index of the cell that holds a value; undefined if it lies outside the sweep. */
function cellHolding(values: readonly number[], value: number): number | undefined {
  const at = nearestIndex(values, value);
  const reach = values.length > 1 ? Math.abs(values[1] - values[0]) / 2 : 0;
  return Math.abs(values[at] - value) <= reach + 1e-9 ? at : undefined;
}

function drawValues(
  grid: Grid,
  map: HeatMap,
  { area, indexAt, lineAt, valueWidth, column, row }: HeatFrame,
): void {
  for (const line of new Set(lineAt)) {
    for (const index of new Set(indexAt)) {
      const text = valueText(map.values[line][index] ?? NaN, map.value).padStart(valueWidth);
      writeOver(
        grid,
        area.left + column(index) - (valueWidth >> 1) - 1,
        area.top + row(line),
        ` ${text} `,
        false,
      );
    }
  }
}

export function drawHeatMap(map: HeatMap, frame: HeatFrame, size: Size, theme: Theme, zoom: number): Grid {
  const grid = new Grid(size.width, size.height);
  const { area, compact } = frame;
  const values = map.values.flat().map((value) => value ?? NaN);
  const { lowest, highest } = extremes(values);
  const [low, high] = [values[lowest], values[highest]];
  const isFlat = valueText(low, map.value) === valueText(high, map.value);
  drawTitle(grid, map.title, map.value, zoom);
  drawAxes(grid, frame);
  frame.lineAt.forEach((line, y) =>
    frame.indexAt.forEach((index, x) => {
      const value = map.values[line][index] ?? NaN;
      if (!Number.isFinite(value)) return;
      const [char, style] = shade(isFlat ? 0.5 : (value - low) / (high - low), theme);
      grid.set(area.left + x, area.top + y, char, style);
    }),
  );
  if (frame.valueWidth > 0) drawValues(grid, map, frame);
  // Marks stand to the left of a value.
  const shift = frame.valueWidth > 0 ? (frame.valueWidth >> 1) + 1 : 0;
  const marks = placeMarks(
    map.marks,
    (mark) => {
      const [index, line] = [cellHolding(map.xs, mark.x), cellHolding(map.ys, mark.y)];
      if (index === undefined || line === undefined) return undefined;
      return { x: frame.column(index) - shift, y: frame.row(line) };
    },
    area,
  );
  for (const { x, y, char } of marks) writeOver(grid, x, y, char, true);

  const captionRow = area.top + area.height + (compact ? 1 : 2);
  const caption = compact ? `↑ ${axisTitle(map.y)}  → ${axisTitle(map.x)}` : axisTitle(map.x);
  if (!compact) grid.write(0, 1, axisTitle(map.y));
  grid.write(Math.max(0, area.left + area.width - widthOf(caption)), captionRow, caption);
  const levels = shadesOf(theme).length;
  const scale = (repeat: number): Piece[] => [
    [`${valueText(low, map.value)} `],
    ...Array.from({ length: levels * repeat }, (_, at) => shade((at + 0.5) / (levels * repeat), theme)),
    [` ${valueText(high, map.value)}   `],
  ];
  const ramp = scale(size.width >= 80 ? 3 : 1);
  const key = markKey(map.marks, size.width - piecesWidth(ramp)).map(([text, style]): Piece => [
    text,
    style?.bold ? { bold: true } : style,
  ]);
  writePieces(grid, 0, captionRow + 1, [...ramp, ...key], size.width);
  return grid;
}

/** The cursor, and its reading in the last row. */
export function annotateHeatMap(grid: Grid, map: HeatMap, frame: HeatFrame, { line, index }: Cursor): void {
  const [x, y, value] = [map.xs[index], map.ys[line], map.values[line][index]];
  const [across, up] = [valueWithUnit(x, map.x), valueWithUnit(y, map.y)];
  const reading = pointReading(
    [`${map.x.label} ${across}, ${map.y.label} ${up}`, `${across}, ${up}`],
    value === null ? 'no result' : valueWithUnit(value, map.value),
    marksAt(map, x, y),
    grid.width,
  );
  const { area, compact } = frame;
  writePieces(grid, 0, area.top + area.height + (compact ? 3 : 4), reading, grid.width);
  const cell = drawPointers(grid, frame, frame.column(index), frame.row(line));
  if (!cell) return;
  // Inverse video would vanish in solid shading, so the cursor is a pair of brackets.
  const first = cell.x - (frame.valueWidth > 0 ? (frame.valueWidth >> 1) + 1 : 0);
  const cells = grid.rows[cell.y].slice(first, first + (frame.valueWidth > 0 ? frame.valueWidth + 2 : 1));
  const inside = cells.map(({ char }) => char).join('');
  grid.write(first - 1, cell.y, `[${frame.valueWidth > 0 || isMark(inside) ? inside : '+'}]`, { bold: true });
}
