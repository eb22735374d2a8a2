import type { CsvValue } from '../../case/csv.js';
import type { Plot } from '../chart.js';
import { axisTitle } from './axes.js';
import { marksAt } from './marks.js';

function cell(value: number | null): CsvValue {
  return value === null || !Number.isFinite(value) ? null : Number(value.toPrecision(7));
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
  const extra = { trace: ['Inspiration'], loop: [], curve: ['Mark'] }[plot.kind];
  return [
    [plot.kind === 'curve' ? 'Series' : 'Run', ...axes, ...extra, 'Flag'],
    ...plot.series.flatMap(({ name, flag, x, y, rhythm }) =>
      Array.from(x, (_, at) => [
        name,
        cell(x[at]),
        cell(y[at]),
        ...(plot.kind === 'trace' ? [rhythm?.inspiration[at]] : []),
        ...(plot.kind === 'curve' ? [note(x[at], y[at])] : []),
        flag,
      ]),
    ),
  ];
}
