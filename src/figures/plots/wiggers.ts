// A Wiggers diagram: one run's average beat, as pressures, volume and flows on one time axis.
import { flaggedName } from '../../vocabulary/run.js';
import type { ShownRun } from '../../vocabulary/run.js';
import { TRACES } from '../../vocabulary/traces.js';
import type { TraceKey } from '../../vocabulary/traces.js';
import type { Axis, Chart, Series, ValveEvent } from '../chart.js';
import { extremes, meanBeat } from './beats.js';
import { DIAGRAMS } from './names.js';

const TIME: Axis = { label: 'Time', spoken: 'Time', unit: 'second', decimals: 3 };
const PRESSURE: Axis = { label: 'Pressure', spoken: 'Pressure', unit: 'mmHg', decimals: 1, includes: [0] };
const VOLUME: Axis = { label: 'Volume', spoken: 'Volume', unit: 'ml', decimals: 1 };
const FLOW: Axis = { label: 'Flow', spoken: 'Flow', unit: 'flow', decimals: 1, includes: [0] };

/** From the top of the diagram down. */
const LINES = [
  ['aortaPressure', 'Aorta', PRESSURE],
  ['ventriclePressure', 'Ventricle', PRESSURE],
  ['atriumPressure', 'Atrium', PRESSURE],
  ['ventricleVolume', 'Volume', VOLUME],
  ['outflow', 'Outflow', FLOW],
  ['inflow', 'Inflow', FLOW],
] as const satisfies readonly (readonly [TraceKey, string, Axis])[];

/** The diagram starts this share of a beat before the ventricle contracts, to show the atrium's kick whole. */
const LEAD = 0.22;
/** A valve is open while it passes this share of its peak flow. */
const OPEN = 0.02;

/** The line of a Wiggers diagram that shows this trace. */
export function wiggersLine(chart: Chart, key: (typeof LINES)[number][0]): Series {
  return chart.series[LINES.findIndex(([each]) => each === key)];
}

/** Found outwards from the peak of ejection, since inflow may also pause in the middle of filling. */
function valveEvents(
  time: readonly number[],
  inflow: ArrayLike<number>,
  outflow: ArrayLike<number>,
): ValveEvent[] {
  const [peak, fastest] = [extremes(outflow).highest, inflow[extremes(inflow).highest]];
  const ejects = (at: number): boolean => outflow[at] > OPEN * outflow[peak];
  const fills = (at: number): boolean => inflow[at] > OPEN * fastest;
  if (!(outflow[peak] > 0.01 * fastest)) return [];
  // The last sample, going one way, for which `holds` stays true.
  const edge = (from: number, by: 1 | -1, holds: (at: number) => boolean): number => {
    let at = from;
    while (time[at + by] !== undefined && holds(at + by)) at += by;
    return at;
  };
  const [first, last] = [edge(peak, -1, ejects), edge(peak, 1, ejects)];
  const isShut = (at: number): boolean => !fills(at);
  const edges: [ValveEvent['valve'], boolean, number, number][] = [
    ['inflow', false, edge(first, -1, isShut), -1],
    ['outflow', true, first, -1],
    ['outflow', false, last, 1],
    ['inflow', true, edge(last, 1, isShut), 1],
  ];
  return edges.flatMap(([valve, opens, at, by]) =>
    time[at + by] === undefined ? [] : [{ valve, opens, x: (time[at] + time[at + by]) / 2 }],
  );
}

/** Time is 0 as the ventricle begins to contract. */
export function wiggersChart(run?: ShownRun): Chart {
  const frame = { kind: 'wiggers', title: DIAGRAMS.wiggers.label, x: TIME, y: PRESSURE, marks: [] } as const;
  const traces = run?.traces;
  if (!run || !traces || LINES.some(([key]) => extremes(traces.series[key] ?? []).lowest < 0))
    return { ...frame, series: [], absent: run ? [flaggedName(run)] : [] };
  const samples = Math.floor(traces.time.length / traces.beats);
  const lead = Math.round(LEAD * samples);
  const x = Array.from({ length: samples + 1 }, (_, at) => (at - lead) * traces.time[1]);
  const series = LINES.map(([key, label, axis]): Series => {
    const beat = meanBeat(traces.series[key] ?? [], traces.beats);
    const y = x.map((_, at) => beat[(at - lead + samples) % samples]);
    return {
      name: run.name,
      flag: run.flag,
      dashed: false,
      x,
      y,
      axis,
      part: { label, spoken: TRACES[key].spoken, isClose: key === 'atriumPressure' || key === 'inflow' },
    };
  });
  const chart = { ...frame, series };
  return {
    ...chart,
    caption: { axis: 'Time from contraction (s)', about: 'An average beat' },
    events: valveEvents(x, wiggersLine(chart, 'inflow').y, wiggersLine(chart, 'outflow').y),
  };
}

/** What the valves are doing at a moment of the diagram. Undefined if they never move. */
export function phaseAt(
  { events = [] }: Chart,
  time: number,
): 'filling' | 'contracting' | 'ejecting' | 'relaxing' | undefined {
  const last = events.findLast(({ x }) => x <= time);
  const next = events.find(({ x }) => x > time);
  if (last)
    return last.valve === 'inflow'
      ? last.opens
        ? 'filling'
        : 'contracting'
      : last.opens
        ? 'ejecting'
        : 'relaxing';
  return next && (next.valve === 'inflow' ? 'filling' : 'contracting');
}
