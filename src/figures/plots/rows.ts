import type { CsvValue } from '../../base/csv.js';
import { panelAxes } from '../chart.js';
import type { Chart, Plot } from '../chart.js';
import { axisTitle } from './axes.js';
import { marksAt } from './marks.js';
import { phaseAt } from './wiggers.js';

function cell(value: number | null): CsvValue {
  return value === null || !Number.isFinite(value) ? null : Number(value.toPrecision(7));
}

/** The lines of a Wiggers diagram share their times, so each is a column. */
function beatRows(chart: Chart): CsvValue[][] {
  const { series } = chart;
  const headings = series.map(({ part, axis = chart.y }) =>
    axisTitle({ ...axis, label: part?.spoken ?? '' }),
  );
  return [
    ['Run', axisTitle(chart.x), ...headings, 'Phase', 'Flag'],
    ...Array.from(series.at(0)?.x ?? [], (time, at) => [
      series[0].name,
      cell(time),
      ...series.map(({ y }) => cell(y[at])),
      phaseAt(chart, time),
      series[0].flag,
    ]),
  ];
}

/** The lines of one course share their times, so each is a column. */
function trendRows(chart: Chart): CsvValue[][] {
  const { series, incidents = [] } = chart;
  const axes = panelAxes(chart);
  const firsts = series.filter(({ axis }) => axis === axes[0]);
  return [
    [
      'Course',
      axisTitle(chart.x),
      ...axes.map((axis) => axisTitle({ ...axis, label: axis.spoken })),
      'State',
      'Event',
    ],
    ...firsts.flatMap(({ name, number, x, states }) =>
      Array.from(x, (time, at) => [
        name,
        cell(time),
        ...series.filter((each) => each.number === number).map(({ y }) => cell(y[at])),
        states?.[at],
        incidents
          .filter((each) => each.number === number && each.x === time)
          .map(({ spoken }) => spoken)
          .join(' '),
      ]),
    ),
  ];
}

/** A row for each point. Runs do not share their times or volumes, so each has rows of its own. */
export function plotCsvRows(plot: Plot): CsvValue[][] {
  const axes = [axisTitle(plot.x), axisTitle(plot.y)];
  const note = (x: number, y: number): string => marksAt(plot, x, y).join(', ');
  if (plot.kind === 'heat') {
    return [
      [...axes, axisTitle(plot.value), 'Mark'],
      ...plot.ys.flatMap((y, row) =>
        plot.xs.map((x, column) => [cell(x), cell(y), cell(plot.values[row][column]), note(x, y)]),
      ),
    ];
  }
  if (plot.kind === 'wiggers') return beatRows(plot);
  if (plot.kind === 'trend') return trendRows(plot);
  const extra = { trace: ['Inspiration'], loop: [], curve: ['Mark'], guyton: ['Curve', 'Mark'] }[plot.kind];
  return [
    [plot.kind === 'curve' ? 'Series' : 'Run', ...axes, ...extra, 'Flag'],
    ...plot.series.flatMap(({ name, flag, x, y, rhythm, part }) =>
      Array.from(x, (_, at) => [
        name,
        cell(x[at]),
        cell(y[at]),
        ...(plot.kind === 'trace' ? [rhythm?.inspiration[at]] : []),
        ...(plot.kind === 'curve' ? [note(x[at], y[at])] : []),
        ...(plot.kind === 'guyton' ? [part?.spoken, note(x[at], y[at])] : []),
        flag,
      ]),
    ),
  ];
}
