import type { Plot } from '../../figures/chart.js';
import { Grid } from '../grid.js';
import type { Theme } from '../theme.js';
import { annotateChart, drawChart } from './draw-chart.js';
import { annotateHeatMap, drawHeatMap, heatFrameOf } from './draw-heat.js';
import { frameOf } from './frame.js';
import type { Size } from './box.js';
import { frontOf } from './lines.js';
import { makeAscii } from './text.js';
import { cursorOf, WHOLE_PLOT } from './view.js';
import type { PlotView } from './view.js';

export interface PlotOptions extends Size {
  readonly theme: Theme;
  /** Left out: the whole plot, with no cursor. */
  readonly view?: PlotView;
}

/** The last drawing of each plot, without its cursor. */
const drawings = new WeakMap<Plot, { key: string; grid: Grid }>();

function copyOfDrawing(plot: Plot, key: string, draw: () => Grid): Grid {
  let drawing = drawings.get(plot);
  if (drawing?.key !== key) drawings.set(plot, (drawing = { key, grid: draw() }));
  const copy = new Grid(drawing.grid.width, drawing.grid.height);
  drawing.grid.rows.forEach((row, y) => (copy.rows[y] = [...row]));
  return copy;
}

/** Fills exactly the size. Given the same `plot` object again, a step of the cursor redraws only the cursor. */
export function drawPlot(plot: Plot, { width, height, theme, view }: PlotOptions): { grid: Grid } {
  const size = { width, height };
  const window = view ?? WHOLE_PLOT;
  const cursor = view && cursorOf(plot, view);
  const key = [
    width,
    height,
    theme.ascii,
    theme.colors,
    !view,
    window.zoom,
    window.centre.x,
    window.centre.y,
  ].join();
  let grid: Grid;
  if (plot.kind === 'heat') {
    const frame = heatFrameOf(plot, size, window, view !== undefined);
    grid = copyOfDrawing(plot, key, () => drawHeatMap(plot, frame, size, theme, window.zoom));
    if (cursor) annotateHeatMap(grid, plot, frame, cursor);
  } else {
    const frame = frameOf(plot, size, window, view !== undefined);
    const front = frontOf(plot, cursor?.line ?? 0);
    grid = copyOfDrawing(plot, `${key},${front}`, () =>
      drawChart(plot, frame, size, theme, window.zoom, front),
    );
    annotateChart(grid, plot, frame, theme, cursor);
  }
  if (theme.ascii) makeAscii(grid);
  return { grid };
}
