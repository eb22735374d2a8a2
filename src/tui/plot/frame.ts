// Where the parts of a chart go, and the scales from its values to cells.
import type { Chart } from '../../figures/chart.js';
import { roundStep, roundTicks, ticksAt } from '../../figures/plots/axes.js';
import type { Span, Tick } from '../../figures/plots/axes.js';
import { breathingGroups } from '../../figures/plots/breaths.js';
import type { Breathing } from '../../figures/plots/breaths.js';
import type { Box, Size } from './box.js';
import { planLegend } from './legend.js';
import type { LegendPlan } from './legend.js';
import { visibleSpans } from './window.js';
import type { Window } from './window.js';

/** The data's area and its axes. Columns and rows count from the area's corner; a cell's centre is a whole number. */
export interface Axes {
  readonly area: Box;
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  /** Short of rows, the numbers along the bottom stand in the axis line itself. */
  readonly compact: boolean;
  column(x: number): number;
  row(y: number): number;
}

export interface Frame extends Axes {
  readonly legend: LegendPlan;
  readonly breathing: readonly Breathing[];
  /** Rows for inspiration. If the runs breathe in more ways than this, only one way is shown. */
  readonly breathRows: number;
  /** The row that names the x axis; the rows for inspiration lie just above it. */
  readonly captionRow: number;
}

export const COMPACT_BELOW = 18;

/** The tightest scale that holds the span and puts every round tick on the centre of a row. */
export function rowScale([low, high]: Span, rows: number): { top: number; perRow: number; ticks: Tick[] } {
  const least = (high - low) / Math.max(1, rows - 1);
  const spacings =
    rows < 9 ? [2, 1, 3] : rows < 18 ? [2, 3, 4, 5, 6].filter((each) => each < rows / 2) : [3, 4, 5, 6, 7, 8];
  const fits = spacings.flatMap((spacing) => {
    const first = roundStep(least * spacing);
    // Steps of 25 are round enough, and often save a few rows.
    const quarter = 2.5 * 10 ** Math.floor(Math.log10(first));
    return [first, roundStep(first * 1.1), ...(quarter >= 25 ? [quarter] : [])].flatMap((step) => {
      const perRow = step / spacing;
      const [bottom, top] = [Math.floor(low / perRow + 0.3), Math.ceil(high / perRow - 0.3)];
      const spare = Math.max(1, rows - 1) - (top - bottom);
      // What starts at zero keeps zero at the foot.
      const above = low === 0 ? spare : Math.ceil(spare / 2);
      return spare < 0 ? [] : [{ step, perRow, top: (top + above) * perRow }];
    });
  });
  const { step, perRow, top } = fits.reduce((a, b) => (b.perRow < a.perRow * 0.999 ? b : a));
  return { top, perRow, ticks: ticksAt([top - perRow * (rows - 1), top], step) };
}

export function frameOf(chart: Chart, size: Size, window: Window, withCursor: boolean): Frame {
  const spans = visibleSpans(chart, window);
  const legend = planLegend(chart, size, withCursor);
  const breathing = breathingGroups(chart);
  const breathRows = breathing.length <= Math.max(1, Math.floor(size.height / 8)) ? breathing.length : 1;
  const compact = size.height < COMPACT_BELOW;
  const captionRow = size.height - legend.rowsBelow - 1;
  const height = Math.max(1, captionRow - 1 - breathRows - (compact ? 1 : 2));
  const { top, perRow, ticks } = rowScale(spans.y, height);
  const left = Math.max(breathRows > 0 ? 5 : 3, ...ticks.map(({ text }) => text.length)) + 2;
  const width = Math.max(2, size.width - legend.columnsBeside - left - 1);
  return {
    area: { left, top: 1, width, height },
    xTicks: roundTicks(spans.x, Math.max(2, width / 7)),
    yTicks: ticks,
    compact,
    column: (x) => ((x - spans.x[0]) / (spans.x[1] - spans.x[0])) * (width - 1),
    row: (y) => (top - y) / perRow,
    legend,
    breathing,
    breathRows,
    captionRow,
  };
}
