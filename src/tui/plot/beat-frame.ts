// Where the panels of a Wiggers diagram go, and their scales.
import type { Axis, Chart } from '../../figures/chart.js';
import { roundTicks, spanOf } from '../../figures/plots/axes.js';
import type { Span, Tick } from '../../figures/plots/axes.js';
import type { Box, Size } from './box.js';
import { rowScale } from './frame.js';
import type { Axes } from './frame.js';
import { visibleSpans } from './window.js';
import type { Window } from './window.js';

export interface Panel {
  readonly axis: Axis;
  readonly area: Box;
  /** Places in the chart's series. */
  readonly lines: readonly number[];
  readonly ticks: readonly Tick[];
  row(y: number): number;
}

export interface BeatFrame extends Axes {
  readonly panels: readonly Panel[];
}

const LEFT = 6;
/** Beside the panels. */
export const [NAMES_WIDTH, READING_WIDTH] = [14, 6];
/** The title and the valves above; the time axis and the caption below. */
const [ROWS_ABOVE, ROWS_BELOW] = [2, 2];
/** Pressure has three lines, and takes what is left. */
const SHARE_OF_ROWS = 0.24;
/** With this many rows, an empty one parts the panels. */
const PARTED_FROM = 24;

/** With fewer rows than this, a panel's scale gives only its ends. */
const TICKED_FROM = 6;

function scaleOf(span: Span, rows: number): Pick<Panel, 'ticks' | 'row'> {
  if (rows >= TICKED_FROM) {
    const { top, perRow, ticks } = rowScale(span, rows);
    return { ticks, row: (y) => (top - y) / perRow };
  }
  return {
    ticks: span.map((value) => ({ value, text: String(Math.round(value)) })),
    // The ends lie within the outer rows, a little past their centres.
    row: (y) => ((span[1] - y) / (span[1] - span[0])) * (rows - 0.75) - 0.125,
  };
}

export function beatFrameOf(chart: Chart, size: Size, window: Window, withCursor: boolean): BeatFrame {
  const width = Math.max(2, size.width - LEFT - NAMES_WIDTH - (withCursor ? READING_WIDTH : 0));
  const height = Math.max(3, size.height - ROWS_ABOVE - ROWS_BELOW);
  const axes = [...new Set(chart.series.map(({ part }) => part?.axis ?? chart.y))];
  const small = Math.max(1, Math.round(SHARE_OF_ROWS * height));
  const first = Math.max(1, height - small * (axes.length - 1));
  const panels = axes.map((axis, at): Panel => {
    const lines = [...chart.series.keys()].filter((line) => chart.series[line].part?.axis === axis);
    const span = spanOf([...lines.map((line) => chart.series[line].y), axis.unit === 'ml' ? [] : [0]], axis);
    const rows = (at === 0 ? first : small) - (height >= PARTED_FROM && at < axes.length - 1 ? 1 : 0);
    const area = {
      left: LEFT,
      top: ROWS_ABOVE + (at === 0 ? 0 : first + (at - 1) * small),
      width,
      height: rows,
    };
    return { axis, area, lines, ...scaleOf(span, rows) };
  });
  const [from, to] = visibleSpans(chart, window).x;
  return {
    area: { left: LEFT, top: ROWS_ABOVE, width, height },
    xTicks: roundTicks([from, to], Math.max(2, width / 7)),
    yTicks: [],
    compact: true,
    column: (x) => ((x - from) / (to - from)) * (width - 1),
    row: () => NaN,
    panels,
  };
}
