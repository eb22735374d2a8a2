// Where a chart has several panels, each line is named beside its panel and on the line itself.
import type { Chart } from '../../figures/chart.js';
import { valueText } from '../../figures/plots/axes.js';
import { UNITS } from '../../vocabulary/units.js';
import { padStart } from '../fit.js';
import type { Grid } from '../grid.js';
import type { Theme } from '../theme.js';
import { NAMES_WIDTH, READING_WIDTH } from './frame.js';
import type { Pane, Panel } from './frame.js';
import { drawPath, placeLabel } from './labels.js';
import { lineSample, seriesStyle } from './looks.js';
import { writePieces } from './text.js';
import { matchingIndex } from './view.js';
import type { Cursor } from './window.js';

/** Where a line stands farthest from the others of its panel, which is where its name is least in doubt. */
function clearestPoint(
  chart: Chart,
  line: number,
  { lines }: Panel,
  inSight: (at: number) => boolean,
): number | undefined {
  const { y } = chart.series[line];
  const others = lines.filter((each) => each !== line).map((each) => chart.series[each].y);
  // Of two lines that part, the upper one is named.
  const gap = (at: number): number =>
    others.length === 1
      ? y[at] - others[0][at]
      : Math.min(...others.map((other) => Math.abs(y[at] - other[at])));
  return Array.from(y, (_, at) => at)
    .filter(inSight)
    .sort((a, b) => gap(b) - gap(a))
    .at(0);
}

function isDashed({ series }: Chart, line: number, { ascii }: Theme): boolean {
  return series[line].dashed || (ascii && series[line].part?.isClose === true);
}

export function drawNamedLines(grid: Grid, chart: Chart, pane: Pane, theme: Theme): void {
  const { area, lines, column, row } = pane;
  for (const line of lines.toReversed()) {
    const path = {
      columns: Array.from(chart.series[line].x, column),
      rows: Array.from(chart.series[line].y, row),
    };
    drawPath(
      grid,
      area,
      path,
      isDashed(chart, line, theme) ? 'dashed' : 'solid',
      seriesStyle(chart, line),
      theme,
    );
  }
  for (const line of lines.length > 1 && chart.kind !== 'trend' ? lines : []) {
    const { x, y, part } = chart.series[line];
    const at = clearestPoint(
      chart,
      line,
      pane,
      (each) => column(x[each]) >= 0 && column(x[each]) < area.width,
    );
    if (at !== undefined)
      placeLabel(grid, area, column(x[at]), row(y[at]), part?.label ?? '', seriesStyle(chart, line));
  }
}

/** The panel's unit, and each line's name with the cursor's reading of it. */
export function drawNames(
  grid: Grid,
  chart: Chart,
  { axis, lines, area }: Panel,
  theme: Theme,
  cursor?: Cursor,
): void {
  const right = area.left + area.width + 1;
  const headed = area.height > lines.length;
  if (headed) grid.write(right, area.top, UNITS[axis.unit].symbol, { color: 'muted' });
  lines.slice(0, area.height).forEach((line, at) => {
    const { part, x, y } = chart.series[line];
    const [row, selected] = [area.top + at + Number(headed), line === cursor?.line];
    const sample = `${lineSample(isDashed(chart, line, theme), theme)} `;
    const name = [part?.label ?? '', { bold: selected, underline: selected }] as const;
    writePieces(grid, right, row, [[sample, seriesStyle(chart, line)], name], NAMES_WIDTH - 1);
    // One course may have ended before the other.
    const isOver = cursor && chart.series[cursor.line].x[cursor.index] > x[x.length - 1];
    const reading = cursor && valueText(isOver ? NaN : y[matchingIndex(chart, cursor, line)], axis);
    if (reading) grid.write(right + NAMES_WIDTH - 2, row, padStart(reading, READING_WIDTH));
  });
}
