import type { Chart } from '../../figures/chart.js';
import type { Grid, Style } from '../grid.js';
import type { Theme } from '../theme.js';
import type { Frame } from './frame.js';

const MUTED: Style = { color: 'muted' };

/** A bar for as long as each valve is open, and a rule down from each of its ends. */
export function drawValves(grid: Grid, chart: Chart, { area, column }: Frame, theme: Theme): void {
  const events = (chart.events ?? []).map((event) => ({ ...event, at: Math.round(column(event.x)) }));
  const y = area.top - 1;
  const bounds = [-1, ...events.map(({ at }) => at), area.width];
  bounds.slice(1).forEach((end, gap) => {
    const [before, after] = [events[gap - 1], events[gap]];
    if (before ? !before.opens : (after?.opens ?? true)) return;
    const [first, last] = [Math.max(0, bounds[gap] + 1), Math.min(area.width, end)];
    if (last <= first) return;
    const names =
      (before ?? after).valve === 'inflow'
        ? ['AV valve open', 'AV open', 'AV']
        : ['outflow valve open', 'outflow open', 'outflow', 'out'];
    const name = names.find((each) => each.length + 2 <= last - first);
    grid.write(area.left + first, y, (theme.ascii ? '=' : '━').repeat(last - first), MUTED);
    if (name) grid.write(area.left + first + ((last - first - name.length - 2) >> 1), y, ` ${name} `);
  });
  for (const { at, opens } of events.filter((event) => event.at >= 0 && event.at < area.width)) {
    grid.set(area.left + at, y, theme.ascii ? (opens ? '[' : ']') : opens ? '┣' : '┫', MUTED);
    for (let row = area.top; row < area.top + area.height; row++)
      grid.set(area.left + at, row, theme.ascii ? ':' : '┊', MUTED);
  }
}
