// The monitor's four lanes: a trace, and the numbers that go with it.
import type { Monitor, TrendPoint } from '../../figures/bedside/monitor.js';
import type { Channel } from '../../figures/bedside/tape.js';
import type { Range } from '../../vocabulary/inputs.js';
import type { VitalKey, Vitals } from '../../vocabulary/vitals.js';
import type { Rgb } from '../grid.js';

/** The usual colours, as mid tones that show on black and on white. */
export const COLOURS: Record<keyof Vitals, Rgb> = {
  hr: [40, 180, 70],
  aortaSat: [20, 175, 190],
  aortaMean: [240, 70, 70],
  aortaSys: [240, 70, 70],
  aortaDia: [240, 70, 70],
  svcPressure: [70, 120, 250],
  etco2: [205, 170, 20],
  rr: [205, 170, 20],
  cerebralNirs: [190, 100, 220],
  somaticNirs: [190, 100, 220],
};

export interface Lane {
  readonly channel: Channel;
  readonly title: string;
  /** Its share of the height. */
  readonly share: number;
  /** It sweeps this many times slower than the ECG. */
  readonly slower: number;
  /** Left out, the wave has no true scale. */
  readonly scale?: (seen: readonly Vitals[]) => Range;
  /** The first is large. So is the second, if there are only two. */
  readonly numbers: readonly VitalKey[];
  /** What it sweeps when the clock runs too fast for waves. */
  readonly trend: {
    readonly title: string;
    readonly keys: readonly (keyof Vitals)[];
    readonly scale?: Range;
  };
}

/** Round limits that hold these values with room to spare. */
function around(values: readonly number[], spare: number, step: number): Range {
  const [low, high] = [Math.min(...values) - spare, Math.max(...values) + spare];
  return [Math.max(0, Math.floor(low / step) * step), Math.ceil(high / step) * step];
}

/** mV */
export const ECG_SCALE: Range = [-0.38, 1.02];

export const LANES: readonly Lane[] = [
  {
    channel: 'ecg',
    title: 'ECG (schematic)',
    share: 5,
    slower: 1,
    numbers: ['hr', 'aortaSat'],
    trend: { title: 'HR and SpO2', keys: ['hr', 'aortaSat'], scale: [20, 200] },
  },
  {
    channel: 'arterial',
    title: 'ART',
    share: 6,
    slower: 1,
    scale: (seen) =>
      around(
        seen.flatMap(({ aortaSys, aortaDia }) => [aortaSys, aortaDia]),
        5,
        20,
      ),
    numbers: ['aortaMean'],
    trend: { title: 'ART', keys: ['aortaSys', 'aortaDia'] },
  },
  {
    channel: 'venous',
    title: 'CVP',
    share: 4,
    slower: 1,
    scale: (seen) =>
      around(
        seen.map(({ svcPressure }) => svcPressure),
        4,
        5,
      ),
    numbers: ['svcPressure', 'cerebralNirs', 'somaticNirs'],
    trend: { title: 'CVP', keys: ['svcPressure'] },
  },
  {
    channel: 'co2',
    title: 'CO2',
    share: 4,
    slower: 3,
    scale: (seen) => [
      0,
      around(
        seen.map(({ etco2 }) => etco2),
        3,
        20,
      )[1],
    ],
    numbers: ['etco2', 'rr'],
    trend: { title: 'EtCO2', keys: ['etco2'] },
  },
];

/** A vital sign at two times, read between the points of the trend. */
export function trendBetween({ trend }: Monitor, key: keyof Vitals, from: number, to: number): number[] {
  const valueAt = (time: number): number => {
    let [low, high] = [0, trend.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      [low, high] = trend[middle].time <= time ? [middle, high] : [low, middle];
    }
    const [a, b]: TrendPoint[] = [trend[low], trend[high]];
    return time >= b.time ? b[key] : a[key] + ((b[key] - a[key]) * (time - a.time)) / (b.time - a.time);
  };
  return trend.length > 0 && from >= trend[0].time ? [valueAt(from), valueAt(to)] : [];
}
