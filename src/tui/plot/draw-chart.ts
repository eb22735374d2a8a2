// A chart of one or more panels: traces, loops, curves and the Wiggers diagram.
import { FLAGS } from '../../vocabulary/run.js';
import { UNITS } from '../../vocabulary/units.js';
import type { Chart, Mark } from '../../figures/chart.js';
import { axisTitle, hasZeroLine, secondsAt, valueText, valueWithUnit } from '../../figures/plots/axes.js';
import { marksAt } from '../../figures/plots/marks.js';
import { padStart, widthOf } from '../fit.js';
import { Grid } from '../grid.js';
import type { Theme } from '../theme.js';
import { drawAxes, drawPointers } from './axes.js';
import type { Size } from './box.js';
import type { Frame, Pane } from './frame.js';
import { drawIncidents } from './incidents.js';
import { drawGuides, labelGuides } from './labels.js';
import { drawLegend, isLoneCurve } from './legend.js';
import { drawLines } from './lines.js';
import { isMark, markKey, placeMarks, seriesNumber } from './looks.js';
import type { Piece } from './looks.js';
import { drawRunTitle, drawTitle, pointReading, writePieces } from './text.js';
import { matchingIndex } from './view.js';
import type { Cursor } from './window.js';
import { drawNamedLines, drawNames } from './panels.js';
import { drawValves } from './valves.js';
import { clockTime } from '../../grammar/time.js';
import { phaseAt } from '../../figures/plots/wiggers.js';

/** A bar under the time axis for each way of breathing, headed by the numbers of the runs that breathe so. */
function drawBreaths(grid: Grid, chart: Chart, frame: Frame, cursorLine: number, theme: Theme): void {
  const { area, breathing, breathRows, captionRow } = frame;
  const shown =
    breathing.length > breathRows
      ? breathing.filter(({ members }) => members.includes(cursorLine))
      : breathing;
  shown.forEach(({ members, spans }, at) => {
    const y = captionRow - breathRows + at;
    const numbers = members.map((line) => seriesNumber(chart, line)).join(',');
    const lead = seriesNumber(chart, members.includes(cursorLine) ? cursorLine : members[0]);
    const owner = breathing.length === 1 ? '' : numbers.length < area.left ? numbers : `${lead}…`;
    grid.write(0, y, padStart(owner, area.left - 1), { color: 'muted' });
    for (const [from, to] of spans) {
      const first = Math.max(0, Math.round(frame.column(from)));
      const length = Math.min(area.width - 1, Math.round(frame.column(to))) - first + 1;
      if (length <= 0) continue;
      const word = [' inspiration ', ' insp '].find((each) => each.length + 2 <= length) ?? '';
      const bar = (theme.ascii ? '=' : '━').repeat(length);
      grid.write(area.left + first, y, bar, { color: 'muted' });
      grid.write(area.left + first + ((length - word.length) >> 1), y, word, { color: 'muted' });
    }
  });
}

/** Everything that a step of the cursor along the `front` series leaves as it is. */
export function drawChart(
  chart: Chart,
  frame: Frame,
  size: Size,
  theme: Theme,
  zoom: number,
  front: number,
): Grid {
  const grid = new Grid(size.width, size.height);
  if (frame.legend) drawTitle(grid, chart.title, chart.y, zoom);
  else drawRunTitle(grid, chart, zoom);
  drawAxes(grid, frame);
  if (chart.events) drawValves(grid, chart, frame, theme);
  drawIncidents(grid, chart, frame, theme);
  const panes = frame.panels.map((panel) => ({ ...panel, column: frame.column }));
  if (frame.legend) drawLonePanel(grid, chart, panes[0], theme, front);
  else for (const pane of panes) drawNamedLines(grid, chart, pane, theme);
  return grid;
}

function drawLonePanel(grid: Grid, chart: Chart, frame: Pane, theme: Theme, front: number): void {
  const { area } = frame;
  const zero = Math.round(frame.row(0));
  if (hasZeroLine(chart) && zero >= 0 && zero < area.height) {
    grid.write(area.left, area.top + zero, (theme.ascii ? '~' : '┈').repeat(area.width), { color: 'muted' });
  }
  if (chart.series.length === 0) grid.write(area.left + 2, area.top + (area.height >> 1), 'Nothing to plot.');
  drawGuides(grid, chart, frame, theme);
  drawLines(grid, chart, frame, theme, front);
  labelGuides(grid, chart, frame);
  const cellOf = ({ x, y }: Mark): { x: number; y: number } => ({
    x: Math.round(frame.column(x)),
    y: Math.round(frame.row(y)),
  });
  for (const { x, y, char, style } of placeMarks(chart.marks, cellOf, area)) grid.set(x, y, char, style);
}

function readingOf(chart: Chart, cursor: Cursor, line: number): string {
  const { x, y } = chart.series[line];
  const at = matchingIndex(chart, cursor, line);
  // Each curve has points of its own, so another's nearest would be at some other pressure.
  if (chart.kind === 'guyton') return line === cursor.line ? valueText(y[at], chart.y) : '';
  if (chart.kind === 'loop') return `${valueText(x[at], chart.x)}, ${valueText(y[at], chart.y)}`;
  // A run that breathes faster is over sooner.
  const isOver = chart.series[cursor.line].x[cursor.index] - x[at] > Math.abs(x[1] - x[0]);
  return isOver ? '-' : valueText(y[at], chart.y);
}

/** Where the cursor is, in words. */
function positionOf(chart: Chart, { line, index }: Cursor, width: number): Piece[] {
  const { x, y, rhythm, flag } = chart.series[line];
  const doubt: Piece = [flag ? `  ! ${FLAGS[flag]}` : '', { color: 'danger' }];
  if (chart.kind === 'loop') {
    const units = `${UNITS[chart.x.unit].symbol} and ${UNITS[chart.y.unit].symbol}`;
    return [
      [
        `At ${Math.round((100 * index) / Math.max(1, x.length - 1))}% of an average beat${flag ? '' : `, in ${units}`}`,
      ],
      doubt,
    ];
  }
  if (chart.kind === 'wiggers') {
    const phase = phaseAt(chart, x[index]);
    const shut = phase === 'contracting' || phase === 'relaxing' ? ', both valves shut' : '';
    return [[`At ${valueWithUnit(x[index], chart.x)}${phase ? `: ${phase}${shut}` : ''}`]];
  }
  if (chart.kind === 'trend') {
    const state = chart.series[line].states?.[index] ?? 'stable';
    return [
      [`At ${clockTime(secondsAt(chart, x[index]))}`],
      [state === 'stable' ? '' : `  ! ${state}`, { color: 'danger' }],
    ];
  }
  if (chart.kind === 'trace') {
    return [
      [`At ${valueWithUnit(x[index], chart.x)}${rhythm?.inspiration[index] ? ', breathing in' : ''}`],
      doubt,
    ];
  }
  const kinds = marksAt(chart, x[index], y[index]);
  return pointReading(
    [`${chart.x.label} ${valueWithUnit(x[index], chart.x)}`, valueWithUnit(x[index], chart.x)],
    Number.isFinite(y[index]) ? valueWithUnit(y[index], chart.y) : 'no result',
    kinds,
    width,
  );
}

/** Inspiration, the caption, the legend and the cursor. */
export function annotateChart(grid: Grid, chart: Chart, frame: Frame, theme: Theme, cursor?: Cursor): void {
  const { area, panels, captionRow, legend } = frame;
  const caption = chart.caption?.axis ?? axisTitle(chart.x);
  const end = legend ? area.left + area.width : grid.width;
  drawBreaths(grid, chart, frame, cursor?.line ?? 0, theme);
  const lone = isLoneCurve(chart);
  const start = end - widthOf(caption);
  const key: Piece[] = chart.caption
    ? [[chart.caption.about, { color: 'muted' }]]
    : markKey(chart.marks, start - 2);
  const lead = cursor && !lone ? positionOf(chart, cursor, start - 1) : key;
  writePieces(grid, 0, captionRow, lead, start - 1);
  grid.write(start, captionRow, caption);
  if (!legend) for (const panel of panels) drawNames(grid, chart, panel, theme, cursor);
  else
    drawLegend(
      grid,
      chart,
      legend,
      theme,
      cursor && { line: cursor.line, textOf: (line) => readingOf(chart, cursor, line) },
    );
  if (!cursor) return;
  if (lone) writePieces(grid, 0, captionRow + 1, positionOf(chart, cursor, grid.width), grid.width);
  const { x, y } = chart.series[cursor.line];
  const panel = panels.find(({ lines }) => lines.includes(cursor.line)) ?? panels[0];
  const cell = drawPointers(
    grid,
    frame,
    frame.column(x[cursor.index]),
    panel.area.top - area.top + panel.row(y[cursor.index]),
  );
  if (!cell) return;
  const under = grid.rows[cell.y][cell.x].char;
  grid.set(cell.x, cell.y, isMark(under) ? under : '+', { bold: true, inverse: true });
}
