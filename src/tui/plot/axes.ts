import type { Grid, Style } from '../grid.js';
import type { Axes } from './frame.js';

const LINE: Style = { color: 'muted' };

export function drawAxes(grid: Grid, { area, xTicks, yTicks, compact, column, row }: Axes): void {
  const [edge, foot] = [area.left - 1, area.top + area.height];
  for (let y = area.top; y < foot; y++) grid.set(edge, y, '│', LINE);
  grid.write(edge, foot, `└${'─'.repeat(area.width)}`, LINE);
  for (const { value, text } of yTicks) {
    const y = area.top + Math.round(row(value));
    grid.write(edge - 1 - text.length, y, text);
    grid.set(edge, y, '┤', LINE);
  }
  let free = 0;
  for (const { value, text } of xTicks) {
    const x = area.left + Math.round(column(value));
    const start = Math.min(x - (text.length >> 1), area.left + area.width + 1 - text.length);
    if (start < free) continue;
    if (!compact) grid.set(x, foot, '┬', LINE);
    free = grid.write(start, compact ? foot : foot + 1, text) + 1;
  }
}

/** The cursor is one cell and a pointer on each axis. A crosshair would cost a slow line too much at every step. */
export function drawCursor(grid: Grid, { area, compact }: Axes, column: number, row: number): void {
  const [x, y] = [Math.round(column), Math.round(row)];
  const [inColumns, inRows] = [x >= 0 && x < area.width, y >= 0 && y < area.height];
  const pointer: Style = { color: 'accent', bold: true };
  const foot = area.top + area.height;
  if (inColumns) {
    const under = grid.rows[foot]?.[area.left + x]?.char ?? '';
    if (compact && under !== '─') grid.set(area.left + x, foot, under, { ...pointer, inverse: true });
    else grid.set(area.left + x, foot, '▴', pointer);
  }
  if (inRows) grid.set(area.left - 1, area.top + y, '▸', pointer);
  if (!inColumns || !inRows) return;
  const under = grid.rows[area.top + y]?.[area.left + x]?.char ?? '';
  const isInNumber = under === '.' && /\d/.test(grid.rows[area.top + y][area.left + x - 1].char);
  grid.set(area.left + x, area.top + y, /[\dB!▲▼]/.test(under) || isInNumber ? under : '+', {
    bold: true,
    inverse: true,
  });
}
