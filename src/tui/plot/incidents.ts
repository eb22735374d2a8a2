import type { Chart } from '../../figures/chart.js';
import type { Grid } from '../grid.js';
import type { Theme } from '../theme.js';
import type { Frame } from './frame.js';

/** Each incident's label above the plot, and a rule down from it. Labels that would collide stand side by side. */
export function drawIncidents(
  grid: Grid,
  { incidents = [] }: Chart,
  { area, column }: Frame,
  theme: Theme,
): void {
  const inSight = incidents
    .map(({ label, x }) => ({ label, at: Math.round(column(x)) }))
    .filter(({ at }) => at >= 0 && at < area.width)
    .sort((a, b) => a.at - b.at);
  // So many rules would hide the lines.
  const rows = inSight.length > area.width / 4 ? 1 : area.height;
  let free = 0;
  for (const { label, at } of inSight) {
    const x = area.left + at;
    if (free - x <= 4) free = grid.write(Math.max(x, free), area.top - 1, label, { bold: true }) + 1;
    for (let row = 0; row < rows; row++)
      grid.set(x, area.top + row, theme.ascii ? ':' : '┊', { color: 'muted' });
  }
}
