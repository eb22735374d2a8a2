// The runs' waveforms as charts.
import { RESULTS } from '../../vocabulary/results.js';
import type { ResultKey, Results } from '../../vocabulary/results.js';
import { flaggedName } from '../../vocabulary/run.js';
import type { ShownRun } from '../../vocabulary/run.js';
import { TRACE_KEYS, TRACES } from '../../vocabulary/traces.js';
import type { PlotKey, Traces } from '../../vocabulary/traces.js';
import type { Axis, Chart, Series } from '../chart.js';
import { extremes, meanBeat } from './beats.js';
import { guidesOf, mechanicsKey, mechanicsOf } from './mechanics.js';
import { pictureNames } from './names.js';
import { wiggersChart } from './wiggers.js';

type Points = Pick<Series, 'x' | 'y' | 'rhythm' | 'volumes' | 'pulse' | 'mechanics'>;

const TIME: Axis = { label: 'Time', spoken: 'Time', unit: 'second', decimals: 2 };
const VOLUME: Axis = { label: 'Volume', spoken: 'Ventricular volume', unit: 'ml', decimals: 1 };
const PRESSURE: Axis = { label: 'Pressure', spoken: 'Ventricular pressure', unit: 'mmHg', decimals: 1 };

const PULSES: Partial<Record<PlotKey, readonly [low: ResultKey, high: ResultKey]>> = {
  aortaPressure: ['aortaDia', 'aortaSys'],
  atriumPressure: ['atriumMin', 'atriumMax'],
  paPressure: ['paMin', 'paMax'],
};

/** The loop, then every trace that any of the runs has. */
export function availablePlots(runs: readonly ShownRun[]): PlotKey[] {
  return ['loop', ...TRACE_KEYS.filter((key) => runs.some((run) => run.traces?.series[key]))];
}

function plotTitle(key: PlotKey | 'wiggers'): string {
  return pictureNames(key).label;
}

/** Ejection ends at the smallest volume. The outflow valve would not do: a Sano conduit goes on after it shuts. */
function systoleOf({ series, beats }: Traces): number {
  const volume = meanBeat(series.ventricleVolume ?? [], beats);
  const { lowest, highest } = extremes(volume);
  const nearlyEmpty = volume[lowest] + 0.002 * (volume[highest] - volume[lowest]);
  return (
    Math.max(
      0,
      volume.findIndex((each) => each <= nearlyEmpty),
    ) / Math.max(1, volume.length)
  );
}

/** Breathing moves every beat's loop a little, which would smear the line, so the mean beat is drawn. */
function loopPoints({ series, beats, wall }: Traces, { edv, esv }: Results): Points | undefined {
  if (!series.ventricleVolume || !series.ventriclePressure) return undefined;
  const closed = (values: Float64Array): number[] => {
    const beat = meanBeat(values, beats);
    return [...beat, beat[0]];
  };
  const volumes = edv === null || esv === null ? undefined : { edv, esv };
  const loop = { x: closed(series.ventricleVolume), y: closed(series.ventriclePressure) };
  return { ...loop, volumes, mechanics: wall && mechanicsOf(loop, wall) };
}

function pulseOf(key: PlotKey, results: Results): Series['pulse'] {
  const keys = PULSES[key];
  if (!keys) return undefined;
  const [low, high] = keys.map((each) => results[each]);
  return low === null || high === null ? undefined : { low, high, decimals: RESULTS[keys[0]].decimals };
}

function pointsOf(key: PlotKey, { traces, results }: ShownRun): Points | undefined {
  if (!traces) return undefined;
  if (key === 'loop') return loopPoints(traces, results);
  const { time, series, beats, inspiration } = traces;
  const y = series[key];
  return (
    y && {
      x: time,
      y,
      pulse: pulseOf(key, results),
      rhythm: { beats, inspiration, systole: systoleOf(traces) },
    }
  );
}

/** More lines than those of a run and its baseline would bury the loops. */
function loopLines(
  series: readonly Series[],
  runs: readonly ShownRun[],
  focus: ShownRun,
): Pick<Chart, 'guides' | 'key'> {
  const wanted = (run: ShownRun): boolean =>
    run === focus || (!run.baseline && run.compared === focus.compared);
  const guided = series.flatMap((each, place) => {
    const run = runs[(each.number ?? 1) - 1];
    const wall = run.traces?.wall;
    return wanted(run) && wall && each.mechanics
      ? [{ each, guides: guidesOf(each.mechanics, wall, place) }]
      : [];
  });
  return {
    guides: guided.flatMap(({ guides }) => guides),
    key: mechanicsKey(guided.map(({ each }) => each)),
  };
}

/**
 * The runs overlaid. Those of the Compare Case are dashed. The Wiggers diagram and the loop's lines are of the run
 * named by `focus`, or else of the last.
 */
export function runChart(key: PlotKey | 'wiggers', runs: readonly ShownRun[], focus?: string): Chart {
  const focused = runs.find(({ name }) => name === focus) ?? runs.findLast((run) => !run.compared) ?? runs[0];
  if (key === 'wiggers') return wiggersChart(focused);
  const series: Series[] = [];
  const absent: string[] = [];
  runs.forEach((run, at) => {
    const points = pointsOf(key, run);
    if (points && extremes(points.y).lowest >= 0) {
      series.push({ name: run.name, flag: run.flag, dashed: run.compared, number: at + 1, ...points });
    } else absent.push(flaggedName(run));
  });
  const shared = { title: plotTitle(key), series, absent, marks: [] };
  if (key === 'loop')
    return { kind: 'loop', x: VOLUME, y: PRESSURE, ...shared, ...loopLines(series, runs, focused) };
  const y = { ...TRACES[key], decimals: TRACES[key].unit === 'flow' ? 2 : 1 };
  return { kind: 'trace', x: TIME, y, ...shared };
}
