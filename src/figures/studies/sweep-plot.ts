// A sweep as a curve, as a curve for each word of a list, or as a heat map.
import { INPUTS } from '../../vocabulary/inputs.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { resolutionOf } from '../../study/resolution.js';
import type { Sweep, SweepPoint } from '../../study/sweep/sweep.js';
import type { SweepAxis } from '../../study/sweep/axis.js';
import { sweptText } from '../../study/sweep/axis.js';
import type { Chart, Mark, Plot } from '../chart.js';
import { axisOf, changesWords } from './words.js';

interface NumericAxis extends SweepAxis {
  readonly values: readonly number[];
}

export function isNumeric(axis: SweepAxis): axis is NumericAxis {
  return axis.values.every((value) => typeof value === 'number');
}

interface Extremes {
  readonly highest: SweepPoint;
  readonly lowest: SweepPoint;
}

/** Among the points that can be trusted. Undefined if none of them has this result. */
export function sweepExtremes({ points }: Sweep, result: ResultKey): Extremes | undefined {
  const sound = points.filter(({ run }) => run.flag === null && run.results[result] !== null);
  if (sound.length === 0) return undefined;
  const valueOf = ({ run }: SweepPoint): number => run.results[result] ?? 0;
  return {
    highest: sound.reduce((best, point) => (valueOf(point) > valueOf(best) ? point : best)),
    lowest: sound.reduce((best, point) => (valueOf(point) < valueOf(best) ? point : best)),
  };
}

export function isLevel({ highest, lowest }: Extremes, result: ResultKey): boolean {
  return (highest.run.results[result] ?? 0) - (lowest.run.results[result] ?? 0) < resolutionOf(result);
}

function numericPlot(sweep: Sweep, axes: readonly NumericAxis[], result: ResultKey, title: string): Plot {
  const { points, baseline } = sweep;
  const markAt = (kind: Mark['kind'], values: readonly number[], value: number | null): Mark[] =>
    value === null && axes.length === 1 ? [] : [{ kind, x: values[0], y: values[1] ?? value }];
  const mark = (kind: Mark['kind'], { values, run }: SweepPoint): Mark[] =>
    markAt(kind, values.map(Number), run.results[result]);
  const home = axes.flatMap(({ key, values }) => {
    const value = baseline.inputs[key];
    return typeof value === 'number' && value >= Math.min(...values) && value <= Math.max(...values)
      ? [value]
      : [];
  });
  const extremes = sweepExtremes(sweep, result);
  const marks = [
    ...points.flatMap((point) => (point.run.flag ? mark('flagged', point) : [])),
    // With other changes no point is the baseline. A curve can still show it apart, but a heat map has nowhere to.
    ...(home.length === axes.length && (axes.length === 1 || !changesWords(sweep.changes))
      ? markAt('baseline', home, baseline.results[result])
      : []),
    ...(extremes && !isLevel(extremes, result)
      ? [...mark('lowest', extremes.lowest), ...mark('highest', extremes.highest)]
      : []),
  ];

  // A plot's axes rise, whichever way the sweep ran.
  const [across, up] = axes.map(({ values }) => [...values.keys()].sort((a, b) => values[a] - values[b]));
  const [x, value] = [axisOf(INPUTS[axes[0].key]), axisOf(RESULTS[result])];
  const xs = across.map((at) => axes[0].values[at]);
  if (axes.length === 1) {
    const y = across.map((at) => points[at].run.results[result] ?? NaN);
    return {
      kind: 'curve',
      title,
      x,
      y: value,
      marks,
      series: [{ name: value.label, flag: null, dashed: false, x: xs, y }],
    };
  }
  return {
    kind: 'heat',
    title,
    x,
    y: axisOf(INPUTS[axes[1].key]),
    value,
    xs,
    ys: up.map((at) => axes[1].values[at]),
    values: up.map((row) => across.map((column) => points[column * up.length + row].run.results[result])),
    marks,
  };
}

/** One curve along the numeric input for each word of the other. */
function curvesByWord({ axes, points }: Sweep, along: number, result: ResultKey, title: string): Chart {
  const named = axes[1 - along];
  const sorted = points.toSorted((a, b) => Number(a.values[along]) - Number(b.values[along]));
  const xOf = ({ values }: SweepPoint): number => Number(values[along]);
  const yOf = ({ run }: SweepPoint): number => run.results[result] ?? NaN;
  return {
    kind: 'curve',
    title,
    x: axisOf(INPUTS[axes[along].key]),
    y: axisOf(RESULTS[result]),
    marks: sorted
      .filter((point) => point.run.flag && !Number.isNaN(yOf(point)))
      .map((point) => ({ kind: 'flagged', x: xOf(point), y: yOf(point) })),
    series: named.values.map((word) => {
      const own = sorted.filter(({ values }) => values[1 - along] === word);
      const name = `${INPUTS[named.key].label} ${sweptText(named.key, word)}`;
      return { name, flag: null, dashed: false, x: own.map(xOf), y: own.map(yOf) };
    }),
  };
}

/** Undefined if there is nothing to plot, or no number to plot it against. */
export function sweepPlot(sweep: Sweep, result: ResultKey, title: string): Plot | undefined {
  const { axes, points } = sweep;
  if (points.every(({ run }) => run.results[result] === null)) return undefined;
  if (axes.every(isNumeric)) return numericPlot(sweep, axes, result, title);
  const along = axes.findIndex(isNumeric);
  return along < 0 ? undefined : curvesByWord(sweep, along, result, title);
}
