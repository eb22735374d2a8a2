// Where the parts of a chart go, and the scales from its values to cells.
import type { Axis, Chart } from '../../figures/chart.js';
import { roundStep, roundTicks, spanOf, ticksAt } from '../../figures/plots/axes.js';
import type { Span, Tick } from '../../figures/plots/axes.js';
import { breathingGroups } from '../../figures/plots/breaths.js';
import type { Breathing } from '../../figures/plots/breaths.js';
import type { Box, Size } from './box.js';
import { planLegend } from './legend.js';
import type { LegendPlan } from './legend.js';
import { visibleSpans } from './window.js';
import type { Window } from './window.js';
import { panelAxes } from '../../figures/chart.js';
import { fixed } from '../../base/text.js';

/** The data's area and its axes. Columns and rows count from the area's corner; a cell's centre is a whole number. */
export interface Axes {
  readonly area: Box;
  readonly xTicks: readonly Tick[];
  readonly panels: readonly Pick<Panel, 'area' | 'ticks' | 'row'>[];
  /** Short of rows, the numbers along the bottom stand in the axis line itself. */
  readonly compact: boolean;
  column(x: number): number;
}

/** The series that share a y axis. The panels of a chart stand one above another, over one x axis. */
export interface Panel {
  readonly axis: Axis;
  readonly area: Box;
  /** Places in the chart's series. */
  readonly lines: readonly number[];
  readonly ticks: readonly Tick[];
  row(y: number): number;
}

/** One panel, with the x axis that it shares. */
export type Pane = Panel & Pick<Axes, 'column'>;

export interface Frame extends Axes {
  readonly panels: readonly Panel[];
  /** Left out where there are several panels, which each have their names beside them. */
  readonly legend?: LegendPlan;
  readonly breathing: readonly Breathing[];
  /** Rows for inspiration. If the runs breathe in more ways than this, only one way is shown. */
  readonly breathRows: number;
  /** The row that names the x axis; the rows for inspiration lie just above it. */
  readonly captionRow: number;
}

export const COMPACT_BELOW = 18;
/** Beside several panels. */
export const [NAMES_WIDTH, READING_WIDTH] = [14, 6];
/** The share of the rows that each lower panel has, where the first has the most lines and takes what is left. */
const LOWER_PANEL = 0.24;
/** With this many rows, an empty one parts the panels. */
const PARTED_FROM = 24;
/** With fewer rows than this, the scale of one of several panels gives only its ends. */
const TICKED_FROM = 6;

/** The tightest scale that holds the span and puts every round tick on the centre of a row. */
function rowScale([low, high]: Span, rows: number): { top: number; perRow: number; ticks: Tick[] } {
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

function scaleOf(span: Span, rows: number, endsOnly?: Axis, fineBelow = 2): Pick<Panel, 'ticks' | 'row'> {
  if (!endsOnly) {
    const { top, perRow, ticks } = rowScale(span, rows);
    return { ticks, row: (y) => (top - y) / perRow };
  }
  const decimals = span[1] - span[0] < fineBelow ? (endsOnly.decimals ?? 1) : 0;
  return {
    ticks: span.map((value) => ({ value, text: fixed(value, decimals) })),
    // The ends lie within the outer rows, a little past their centres.
    row: (y) => ((span[1] - y) / (span[1] - span[0])) * (rows - 0.75) - 0.125,
  };
}

function stacked(chart: Chart, axes: readonly Axis[], area: Box): Panel[] {
  const lines = axes.map((axis) =>
    [...chart.series.keys()].filter((line) => chart.series[line].axis === axis),
  );
  const share =
    lines[0].length > lines[1].length ? Math.round(LOWER_PANEL * area.height) : area.height / axes.length;
  // A trend is read for its level, where a beat is read for its shape.
  const fineBelow = chart.kind === 'trend' ? 10 : undefined;
  const lower = Math.max(1, Math.floor(share));
  const first = Math.max(1, area.height - lower * (axes.length - 1));
  return axes.map((axis, at) => {
    const span = spanOf([...lines[at].map((line) => chart.series[line].y), axis.includes ?? []], axis);
    const height = (at === 0 ? first : lower) - Number(area.height >= PARTED_FROM && at < axes.length - 1);
    const top = area.top + (at === 0 ? 0 : first + (at - 1) * lower);
    const scale = scaleOf(span, height, height < TICKED_FROM ? axis : undefined, fineBelow);
    return { axis, area: { ...area, top, height }, lines: lines[at], ...scale };
  });
}

export function frameOf(chart: Chart, size: Size, window: Window, withCursor: boolean): Frame {
  const spans = visibleSpans(chart, window);
  const axes = panelAxes(chart);
  const legend = axes.length > 1 ? undefined : planLegend(chart, size, withCursor);
  const breathing = breathingGroups(chart);
  const breathRows = breathing.length <= Math.max(1, Math.floor(size.height / 8)) ? breathing.length : 1;
  const compact = size.height < COMPACT_BELOW || !legend;
  const captionRow = size.height - (legend?.rowsBelow ?? 0) - 1;
  const top = (chart.events ?? chart.incidents) ? 2 : 1;
  const height = Math.max(axes.length, captionRow - top - breathRows - (compact ? 1 : 2));
  const lone = legend && scaleOf(spans.y, height);
  const left = lone ? Math.max(breathRows > 0 ? 5 : 3, ...lone.ticks.map(({ text }) => text.length)) + 2 : 6;
  const beside = legend ? legend.columnsBeside + 1 : NAMES_WIDTH + (withCursor ? READING_WIDTH : 0);
  const area = { left, top, width: Math.max(2, size.width - beside - left), height };
  return {
    area,
    panels: lone
      ? [{ axis: chart.y, area, lines: [...chart.series.keys()], ...lone }]
      : stacked(chart, axes, area),
    xTicks: roundTicks(spans.x, Math.max(2, area.width / 7)),
    compact,
    column: (x) => ((x - spans.x[0]) / (spans.x[1] - spans.x[0])) * (area.width - 1),
    legend,
    breathing,
    breathRows,
    captionRow,
  };
}
