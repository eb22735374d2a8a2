import type { Grid, Style } from '../grid.js';
import type { Axes } from './frame.js';

const LINE: Style = { color: 'muted' };

export function drawAxes(grid: Grid, { area, xTicks, panels, compact, column }: Axes): void {
  const [edge, foot] = [area.left - 1, area.top + area.height];
  for (let y = area.top; y < foot; y++) grid.set(edge, y, '│', LINE);
  grid.write(edge, foot, `└${'─'.repeat(area.width)}`, LINE);
  for (const panel of panels)
    for (const { value, text } of panel.ticks) {
      const y = panel.area.top + Math.round(panel.row(value));
      grid.write(edge - 1 - text.length, y, text);
      grid.set(edge, y, '┤', LINE);
    }
  let free = 0;
  for (const { value, text } of xTicks) {
    const x = area.left + Math.round(column(value));
    const start = Math.min(x - (text.length >> 1), area.left + area.width + 1 - text.length);
    if (start < free) continue;
    if (!compact) grid.set(x, foot, '┬', LINE);
    // A minus sign would be lost in the line.
    if (compact && value < 0 && start > area.left) grid.set(start - 1, foot, ' ');
    free = grid.write(start, compact ? foot : foot + 1, text) + 1;
  }
}

/**
 * Points at the cursor from both axes, and returns its cell if it is in sight. A crosshair would cost a slow line too
 * much at every step.
 */
export function drawPointers(
  grid: Grid,
  { area, compact }: Axes,
  column: number,
  row: number,
): { x: number; y: number } | undefined {
  const [x, y] = [area.left + Math.round(column), area.top + Math.round(row)];
  const foot = area.top + area.height;
  const [inColumns, inRows] = [x >= area.left && x < area.left + area.width, y >= area.top && y < foot];
  const pointer: Style = { color: 'accent', bold: true };
  if (inColumns) {
    const under = grid.rows[foot]?.[x]?.char ?? '';
    if (compact && under !== '─') grid.set(x, foot, under, { ...pointer, inverse: true });
    else grid.set(x, foot, '▴', pointer);
  }
  if (inRows) grid.set(area.left - 1, y, '▸', pointer);
  return inColumns && inRows && x < grid.width && y < grid.height ? { x, y } : undefined;
}
