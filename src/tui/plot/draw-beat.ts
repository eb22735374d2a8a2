// A Wiggers diagram: a panel for each unit, over one time axis, with the valves' events ruled through them all.
import { FLAGS } from '../../vocabulary/run.js';
import { oneLine } from '../../base/text.js';
import { UNITS } from '../../vocabulary/units.js';
import type { Chart } from '../../figures/chart.js';
import { valueText, valueWithUnit } from '../../figures/plots/axes.js';
import { phaseAt } from '../../figures/plots/wiggers.js';
import { padStart, truncate } from '../fit.js';
import { Grid } from '../grid.js';
import type { Style } from '../grid.js';
import type { Theme } from '../theme.js';
import { drawAxes, drawPointers } from './axes.js';
import { NAMES_WIDTH, READING_WIDTH } from './beat-frame.js';
import type { BeatFrame, Panel } from './beat-frame.js';
import type { Size } from './box.js';
import { drawPath, placeLabel } from './labels.js';
import { lineSample, seriesStyle } from './looks.js';
import type { Piece } from './looks.js';
import { writePieces } from './text.js';
import type { Cursor } from './window.js';

const MUTED: Style = { color: 'muted' };

/** A bar for as long as each valve is open, and a rule down from each of its ends. */
function drawValves(grid: Grid, chart: Chart, { area, column }: BeatFrame, theme: Theme): void {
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

function drawScale(grid: Grid, { area, ticks, row }: Panel): void {
  for (const { value, text } of ticks) {
    const y = area.top + Math.round(row(value));
    grid.write(area.left - 2 - text.length, y, text);
    grid.set(area.left - 1, y, '┤', MUTED);
  }
}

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

/** In ASCII, the lines that run along another for long are dotted. */
function isDashed({ series }: Chart, line: number): boolean {
  return ['Atrium', 'Inflow'].includes(series[line].part?.label ?? '');
}

export function drawBeat(chart: Chart, frame: BeatFrame, size: Size, theme: Theme, zoom: number): Grid {
  const grid = new Grid(size.width, size.height);
  const [run] = chart.series;
  const note = zoom > 0 ? ` zoom ×${2 ** zoom}` : '';
  const doubt = run?.flag ? `  ! ${FLAGS[run.flag]}` : '';
  const room = size.width - note.length;
  const name = truncate(run ? ` of ${oneLine(run.name)}` : '', room - chart.title.length - doubt.length);
  writePieces(
    grid,
    0,
    0,
    [[chart.title, { bold: true }], [name], [doubt, { color: 'danger', bold: true }]],
    room,
  );
  grid.write(room, 0, note, { color: 'accent' });
  if (!run) {
    writePieces(
      grid,
      0,
      2,
      [[`Nothing to plot${(chart.absent ?? []).map((each) => ` in ${oneLine(each)}`).join()}.`]],
      size.width,
    );
    return grid;
  }
  drawAxes(grid, frame);
  drawValves(grid, chart, frame, theme);
  const columns = Array.from(run.x, frame.column);
  for (const panel of frame.panels) {
    drawScale(grid, panel);
    for (const line of panel.lines.toReversed()) {
      const path = { columns, rows: Array.from(chart.series[line].y, panel.row) };
      drawPath(
        grid,
        panel.area,
        path,
        isDashed(chart, line) && theme.ascii ? 'dashed' : 'solid',
        seriesStyle(chart, line),
        theme,
      );
    }
    for (const line of panel.lines.length > 1 ? panel.lines : []) {
      const at = clearestPoint(
        chart,
        line,
        panel,
        (each) => columns[each] >= 0 && columns[each] < panel.area.width,
      );
      const { y, part } = chart.series[line];
      if (at !== undefined)
        placeLabel(
          grid,
          panel.area,
          columns[at],
          panel.row(y[at]),
          part?.label ?? '',
          seriesStyle(chart, line),
        );
    }
  }
  return grid;
}

/** The names beside each panel, the caption and the cursor. */
export function annotateBeat(
  grid: Grid,
  chart: Chart,
  frame: BeatFrame,
  theme: Theme,
  cursor?: Cursor,
): void {
  if (chart.series.length === 0) return;
  const { area, panels } = frame;
  const [right, captionRow] = [area.left + area.width + 1, area.top + area.height + 1];
  for (const {
    axis,
    lines,
    area: { top, height },
  } of panels) {
    const headed = height > lines.length;
    if (headed) grid.write(right, top, UNITS[axis.unit].symbol, MUTED);
    lines.slice(0, height).forEach((line, at) => {
      const { part, y } = chart.series[line];
      const selected = line === cursor?.line;
      const row = top + at + (headed ? 1 : 0);
      const pieces: Piece[] = [
        [`${lineSample(isDashed(chart, line) && theme.ascii, theme)} `, seriesStyle(chart, line)],
        [part?.label ?? '', { bold: selected, underline: selected }],
      ];
      writePieces(grid, right, row, pieces, NAMES_WIDTH - 1);
      if (cursor)
        grid.write(right + NAMES_WIDTH - 2, row, padStart(valueText(y[cursor.index], axis), READING_WIDTH));
    });
  }
  const caption = 'Time from contraction (s)';
  const start = Math.max(0, grid.width - caption.length);
  grid.write(start, captionRow, caption);
  if (!cursor) return void writePieces(grid, 0, captionRow, [['An average beat', MUTED]], start - 1);
  const { x, y } = chart.series[cursor.line];
  const phase = phaseAt(chart, x[cursor.index]);
  const shut = phase === 'contracting' || phase === 'relaxing' ? ', both valves shut' : '';
  writePieces(
    grid,
    0,
    captionRow,
    [[`At ${valueWithUnit(x[cursor.index], chart.x)}${phase ? `: ${phase}${shut}` : ''}`]],
    start - 1,
  );
  const panel = panels.find(({ lines }) => lines.includes(cursor.line)) ?? panels[0];
  const cell = drawPointers(
    grid,
    frame,
    frame.column(x[cursor.index]),
    panel.area.top - area.top + panel.row(y[cursor.index]),
  );
  if (cell) grid.set(cell.x, cell.y, '+', { bold: true, inverse: true });
}
