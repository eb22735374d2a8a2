// Three ways to turn a series into characters.
import { plot } from 'asciichart';
import type { PlotConfig } from 'asciichart';
import { stretches } from '../../figures/plots/beats.js';
import { BLANK_CELL, DOTS } from '../../figures/sound/braille.js';
import type { Size } from './box.js';
import { clamp } from '../../base/maths.js';

/** A series in cells, where a cell's centre is a whole number. NaN in `rows` is a gap. */
export interface Path {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

/** A faint line has one dot in each cell that it crosses. */
export type Pen = 'solid' | 'dashed' | 'dotted' | 'faint';

/** The characters of one series, by `row * width + column`. */
export type Stroke = Map<number, string>;

/** In dots. */
const DASHES: Partial<Record<Pen, { on: number; period: number }>> = {
  dashed: { on: 3, period: 6 },
  dotted: { on: 1, period: 2 },
};

/** Visits the points of a lattice `across` by `down` to the cell that the path passes, each a step from the last. */
function walk(
  { columns, rows }: Path,
  { width, height }: Size,
  [across, down]: readonly [number, number],
  visit: (x: number, y: number) => void,
): void {
  const spot = (value: number, per: number): number => Math.floor((value + 0.5) * per);
  let [lastX, lastY] = [NaN, NaN];
  for (let at = 0; at < columns.length; at++) {
    const [x, y] = [spot(columns[at], across), spot(rows[at], down)];
    const steps = Math.max(Math.abs(x - lastX), Math.abs(y - lastY));
    const put = (px: number, py: number): void => {
      if (px >= 0 && px < width * across && py >= 0 && py < height * down) visit(px, py);
    };
    if (Number.isNaN(steps)) put(x, y);
    for (let step = 1; step <= steps; step++) {
      put(Math.round(lastX + ((x - lastX) * step) / steps), Math.round(lastY + ((y - lastY) * step) / steps));
    }
    [lastX, lastY] = [x, y];
  }
}

/** Lines that cross in a cell both keep their dots. */
export function overlay(under: string, over: string): string {
  const [a, b] = [under.charCodeAt(0), over.charCodeAt(0)];
  return a >> 8 === BLANK_CELL >> 8 && b >> 8 === BLANK_CELL >> 8 ? String.fromCharCode(a | b) : over;
}

/** Eight dots to the cell. */
export function brailleStroke(path: Path, size: Size, pen: Pen): Stroke {
  const stroke: Stroke = new Map();
  const dash = DASHES[pen];
  let count = 0;
  walk(path, size, [2, 4], (x, y) => {
    if (dash && count++ % dash.period >= dash.on) return;
    const cell = (y >> 2) * size.width + (x >> 1);
    stroke.set(
      cell,
      overlay(
        pen === 'faint' ? '' : (stroke.get(cell) ?? ''),
        String.fromCharCode(BLANK_CELL | DOTS[y & 3][x & 1]),
      ),
    );
  });
  return stroke;
}

/** ASCII for any path: each cell takes the character that leans as the line does there. A dashed one is dotted. */
export function slopeStroke(path: Path, size: Size, pen: Pen): Stroke {
  const visits: [x: number, y: number][] = [];
  walk(path, size, [4, 8], (x, y) => visits.push([x, y]));
  const cellOf = (at: number): number => (visits[at][1] >> 3) * size.width + (visits[at][0] >> 2);
  const stroke: Stroke = new Map();
  for (let first = 0, last = 0; first < visits.length; first = ++last) {
    while (last + 1 < visits.length && cellOf(last + 1) === cellOf(first)) last++;
    const [from, to] = [visits[Math.max(0, first - 1)], visits[Math.min(visits.length - 1, last + 1)]];
    const [right, up] = [to[0] - from[0], from[1] - to[1]];
    const slope = Math.abs(up / right);
    const isFlat = !(slope > 0.9);
    // A line that only clips a corner of the cell would look twice as thick.
    const isEnd = first === 0 || last === visits.length - 1;
    if (!isEnd && last - first + 1 < (isFlat ? 2 : 3)) continue;
    const depth = visits[(first + last) >> 1][1] & 7;
    const flat = depth < 2 ? "'" : depth < 6 ? '-' : '_';
    const solid = isFlat ? flat : slope > 5 ? '|' : up * right > 0 ? '/' : '\\';
    stroke.set(cellOf(first), { solid, dashed: isFlat ? '.' : ':', dotted: '.', faint: '.' }[pen]);
  }
  return stroke;
}

/** The line's row at each boundary between columns. A peak or trough inside a column wins, so none is lost. */
function levels({ columns, rows }: Path, width: number): number[] {
  const found = new Array<number>(width + 1).fill(NaN);
  for (let at = 1; at < columns.length; at++) {
    const [from, to] = [columns[at - 1] + 0.5, columns[at] + 0.5];
    for (let edge = Math.max(0, Math.ceil(from)); edge <= Math.min(width, to); edge++) {
      found[edge] = rows[at - 1] + ((rows[at] - rows[at - 1]) * (edge - from)) / (to - from);
    }
  }
  const smooth = [...found];
  for (let at = 0; at < columns.length; at++) {
    const edge = Math.round(columns[at] + 0.5);
    if (edge < 0 || edge > width) continue;
    const isTurn = (rows[at] - rows[at - 1]) * (rows[at + 1] - rows[at]) < 0;
    const stray = (row: number): number => Math.abs(row - smooth[edge]);
    if (isTurn && stray(rows[at]) > stray(found[edge])) found[edge] = rows[at];
  }
  // The line's own ends lie within a column.
  for (const at of [0, columns.length - 1]) {
    const edge = Math.round(columns[at]) + (at === 0 ? 0 : 1);
    if (edge >= 0 && edge <= width && Number.isNaN(found[edge])) found[edge] = rows[at];
  }
  return found;
}

const ASCII_SYMBOLS: PlotConfig['symbols'] = [' ', ' ', '-', '-', '-', "'", '.', '.', "'", '|'];
/** asciichart's own axis takes this many columns, which are dropped. */
const OFFSET = 2;

/** An unbroken line from asciichart, for a path that runs from left to right. */
export function joinedStroke(path: Path, { width, height }: Size, ascii: boolean): Stroke {
  // One row beyond each edge takes whatever is out of sight.
  const heights = levels(path, width).map((row) => height - clamp(Math.round(row), -1, height));
  const config = { min: 0, max: height + 1, height: height + 1, offset: OFFSET, format: () => ' ' };
  const stroke: Stroke = new Map();
  for (const [first, last] of stretches(heights.length, (at) => !Number.isNaN(heights[at]))) {
    const drawn = plot(
      heights.slice(first, last + 1),
      ascii ? { ...config, symbols: ASCII_SYMBOLS } : config,
    );
    drawn
      .split('\n')
      .slice(1, -1)
      .forEach((line, row) => {
        for (let at = 0; at < last - first; at++) {
          if (line[OFFSET + at] !== ' ') stroke.set(row * width + first + at, line[OFFSET + at]);
        }
      });
  }
  return stroke;
}
