// One trace, swept from left to right behind an erase bar. Only the cells at the bar change, so a frame is a few bytes.
import { clamp } from '../../base/maths.js';
import { BLANK_CELL, DOTS } from '../../figures/sound/braille.js';
import type { Range } from '../../vocabulary/inputs.js';
import type { Grid, Style } from '../grid.js';

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Sweep {
  /** The time at the bar, and the time that the whole width holds. */
  readonly now: number;
  readonly span: number;
  readonly scale: Range;
  readonly style: Style;
  /** The trace from one time to another, both included. Empty where there is none. */
  between(from: number, to: number): readonly number[];
}

/** In cells. */
const ERASE_BAR = 2;

/** Visits each of so many columns that holds a part of the trace, with its heights from 0 at the top to 1. */
function eachColumn(
  sweep: Sweep,
  columns: number,
  bar: number,
  visit: (column: number, heights: number[]) => void,
): void {
  const {
    now,
    span,
    scale: [low, high],
  } = sweep;
  const each = span / columns;
  // Only whole columns are drawn, so that none is sent twice.
  const next = Math.floor(now / each);
  for (let at = next - columns + bar; at < next; at++) {
    const heights = sweep
      .between(at * each, (at + 1) * each)
      .map((value) => clamp((high - value) / (high - low), 0, 0.999));
    if (heights.length > 0) visit(((at % columns) + columns) % columns, heights);
  }
}

function inBraille(grid: Grid, { x, y, width, height }: Area, sweep: Sweep): void {
  eachColumn(sweep, 2 * width, 2 * ERASE_BAR, (column, heights) => {
    const dots = heights.map((each) => Math.floor(each * 4 * height));
    let [top, bottom] = [Math.min(...dots), Math.max(...dots)];
    // The column before has drawn the first dot, and a slope that drew it again would look twice as thick.
    if (top < bottom && dots[0] === top && dots.at(-1) !== top) top++;
    else if (top < bottom && dots[0] === bottom && dots.at(-1) !== bottom) bottom--;
    for (let dot = top; dot <= bottom; dot++) {
      const [across, down] = [x + (column >> 1), y + (dot >> 2)];
      const under = Math.max(BLANK_CELL, grid.rows[down][across].char.charCodeAt(0));
      grid.set(across, down, String.fromCharCode(under | DOTS[dot & 3][column & 1]), sweep.style);
    }
  });
}

function inAscii(grid: Grid, { x, y, width, height }: Area, sweep: Sweep): void {
  eachColumn(sweep, width, ERASE_BAR, (column, heights) => {
    const rows = heights.map((each) => each * height);
    const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
    const put = (row: number, char: string): void =>
      grid.set(x + column, y + Math.floor(row), char, sweep.style);
    const middle = (top + bottom) / 2;
    if (bottom - top < 0.7) return put(middle, `'-_`[Math.floor((middle % 1) * 3)]);
    if (bottom - top < 1.4) return put(middle, rows[0] > rows[rows.length - 1] ? '/' : '\\');
    for (let row = Math.floor(top + 0.3); row < bottom - 0.3; row++) put(row, '|');
  });
}

export function drawSweep(grid: Grid, area: Area, sweep: Sweep, ascii: boolean): void {
  (ascii ? inAscii : inBraille)(grid, area, sweep);
}
