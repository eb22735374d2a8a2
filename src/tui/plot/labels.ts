// Lines that are named where they run: a loop's guides, and the lines of a Wiggers diagram.
import type { Chart } from '../../figures/chart.js';
import type { Grid, Style } from '../grid.js';
import type { Theme } from '../theme.js';
import type { Box } from './box.js';
import type { Pane } from './frame.js';
import { seriesNumber, seriesStyle } from './looks.js';
import { brailleStroke, overlay, slopeStroke } from './strokes.js';
import type { Path, Pen } from './strokes.js';

export function drawPath(grid: Grid, area: Box, path: Path, pen: Pen, style: Style, theme: Theme): void {
  for (const [cell, char] of (theme.ascii ? slopeStroke : brailleStroke)(path, area, pen)) {
    const [x, y] = [area.left + (cell % area.width), area.top + Math.floor(cell / area.width)];
    grid.set(x, y, overlay(grid.rows[y]?.[x]?.char ?? '', char), style);
  }
}

/** Farther than this many columns from its line, a label would be taken for another's. A row counts as three. */
const REACH = 7;

/** Writes the text in the blank cells nearest to a point of the area. With none near, it is left out. */
export function placeLabel(
  grid: Grid,
  area: Box,
  column: number,
  row: number,
  text: string,
  style: Style,
): void {
  let best = { cost: REACH, x: -1, y: -1 };
  const isBlank = (x: number, y: number): boolean => grid.rows[area.top + y]?.[area.left + x]?.char === ' ';
  const isWord = (x: number, y: number): boolean =>
    /[a-z\d]/i.test(grid.rows[area.top + y]?.[area.left + x]?.char ?? '');
  for (let y = 0; y < area.height; y++) {
    for (let x = 0; x + text.length <= area.width; x++) {
      const cost =
        Math.max(0, x - column, column - (x + text.length - 1)) +
        3 * Math.abs(y - row) +
        0.01 * Math.abs(x + text.length / 2 - column);
      if (
        cost < best.cost &&
        [...text].every((_, at) => isBlank(x + at, y)) &&
        !isWord(x - 1, y) &&
        !isWord(x + text.length, y)
      )
        best = { cost, x, y };
    }
  }
  if (best.x >= 0) grid.write(area.left + best.x, area.top + best.y, text, style);
}

/** They go under the series. */
export function drawGuides(grid: Grid, chart: Chart, { area, column, row }: Pane, theme: Theme): void {
  for (const { x, y, of } of chart.guides ?? [])
    drawPath(
      grid,
      area,
      { columns: Array.from(x, column), rows: Array.from(y, row) },
      'dotted',
      seriesStyle(chart, of),
      theme,
    );
}

/** Two runs' lines that lie together share a label. Apart, each has its run's number. */
export function labelGuides(grid: Grid, chart: Chart, { area, column, row }: Pane): void {
  const guides = chart.guides ?? [];
  for (const guide of guides) {
    const { label, anchor, of } = guide;
    const twin = guides.find((other) => other !== guide && other.label === label);
    const isApart =
      twin !== undefined &&
      Math.hypot(column(twin.anchor.x) - column(anchor.x), 2 * (row(twin.anchor.y) - row(anchor.y))) > 3 &&
      label !== 'EDPVR';
    if (twin && !isApart && twin.of > of) continue;
    const text = isApart ? `${label} ${seriesNumber(chart, of)}` : label;
    placeLabel(
      grid,
      area,
      column(anchor.x),
      row(anchor.y),
      text,
      twin && !isApart ? {} : seriesStyle(chart, of),
    );
  }
}
