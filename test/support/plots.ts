// Plots made from formulas, so that what a test should find in them is known.
import type { Baseline } from '../../src/vocabulary/inputs.js';
import { newCase, planBaseline } from '../../src/case/patient-case.js';
import type { ComputedCase, PatientCase } from '../../src/case/patient-case.js';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';
import type { Results } from '../../src/vocabulary/results.js';
import type { ShownRun } from '../../src/vocabulary/run.js';
import type { TraceKey } from '../../src/vocabulary/traces.js';
import { localEngine } from '../../src/engine/host/local.js';
import { runCase } from '../../src/engine/host/run-case.js';
import type { Chart, HeatMap } from '../../src/figures/chart.js';

const SAMPLES_PER_BEAT = 100;
const SYSTOLE = 0.4;

/** A value from the share of the beat and the share of the breath that have passed. */
export type Wave = (beat: number, breath: number) => number;

/** A half sine of height 1 between two shares of a cycle. */
export function hump(share: number, from: number, to: number): number {
  return share > from && share < to ? Math.sin((Math.PI * (share - from)) / (to - from)) : 0;
}

export const isBreathingIn = (breath: number): boolean => breath < 1 / 3;
const pleura: Wave = (_, breath) => -4 * hump(breath, 0, 2 / 3) ** 2;
const ramp = (share: number, from: number, to: number): number =>
  Math.max(0, Math.min(1, (share - from) / (to - from)));

/** The ventricle goes from 40 to 16 ml, and from 6 to 86 mmHg. */
const WAVES: Partial<Record<TraceKey, Wave>> = {
  aortaPressure: (beat, breath) => 50 + 30 * hump(beat, 0, SYSTOLE) + pleura(beat, breath),
  ventriclePressure: (beat) => 6 + 80 * Math.sqrt(hump(beat, 0, 0.5)),
  ventricleVolume: (beat) => 40 - 24 * ramp(beat, 0.08, SYSTOLE) + 24 * ramp(beat, 0.5, 0.95),
  pleuralPressure: pleura,
  outflow: (beat) => 12 * hump(beat, 0.08, SYSTOLE),
  ivcFlow: (_, breath) => (isBreathingIn(breath) ? 3 : 1),
};

interface Options extends Partial<Pick<ShownRun, 'flag' | 'compared'>> {
  readonly waves?: Partial<Record<TraceKey, Wave>>;
  readonly scale?: number;
  /** In two breaths. Each beat takes half a second. */
  readonly beats?: number;
}

export function waveRun(name: string, { waves, scale = 1, beats = 8, ...rest }: Options = {}): ShownRun {
  const count = beats * SAMPLES_PER_BEAT;
  const breathAt = (at: number): number => (at % (count / 2)) / (count / 2);
  const sample = (wave: Wave): Float64Array =>
    Float64Array.from(
      { length: count },
      (_, at) => scale * wave((at % SAMPLES_PER_BEAT) / SAMPLES_PER_BEAT, breathAt(at)),
    );
  return {
    name,
    inputs: planBaseline({ circulation: 'glenn' }).inputs,
    results: Object.fromEntries(RESULT_KEYS.map((key) => [key, null])) as Results,
    settled: true,
    flag: null,
    warnings: [],
    compared: false,
    traces: {
      beats,
      time: Float64Array.from({ length: count }, (_, at) => (0.5 * at) / SAMPLES_PER_BEAT),
      inspiration: Uint8Array.from({ length: count }, (_, at) => Number(isBreathingIn(breathAt(at)))),
      series: Object.fromEntries(
        Object.entries({ ...WAVES, ...waves }).map(([key, wave]) => [key, sample(wave)]),
      ),
    },
    ...rest,
  };
}

const SHUNT = { label: 'Shunt Dia', spoken: 'Shunt diameter', unit: 'mm' } as const;
const DELIVERY = { label: 'O2 delivery', spoken: 'Oxygen delivery', unit: 'oxygen', decimals: 0 } as const;
const delivery = (shunt: number): number => 500 - 40 * (shunt - 3.5) ** 2;
const SHUNTS = [2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6];

/** It peaks at 500, at 3.5 mm. The baseline is at 4 mm, and the point at 6 mm is flagged. */
export function peakedCurve(y: readonly number[] = SHUNTS.map(delivery)): Chart {
  return {
    kind: 'curve',
    title: 'O2 delivery against Shunt Dia',
    x: SHUNT,
    y: DELIVERY,
    series: [{ name: 'O2 delivery', flag: null, dashed: false, x: SHUNTS, y }],
    marks: [
      { kind: 'baseline', x: 4, y: y[4] },
      { kind: 'highest', x: 3.5, y: y[3] },
      { kind: 'lowest', x: 5.5, y: y[7] },
      { kind: 'flagged', x: 6, y: y[8] },
    ],
  };
}

/** The same curve, less 20 for each unit of PVRI, with no result in one corner. */
export function ridgeMap(): HeatMap {
  const ys = [1, 2, 3, 4];
  return {
    kind: 'heat',
    title: 'O2 delivery',
    x: SHUNT,
    y: { label: 'PVRI', spoken: 'Pulmonary vascular resistance index', unit: 'resistance' },
    value: DELIVERY,
    xs: SHUNTS,
    ys,
    values: ys.map((y) => SHUNTS.map((x) => (x === 2 && y === 4 ? null : delivery(x) - 20 * y))),
    marks: [
      { kind: 'baseline', x: 4, y: 2 },
      { kind: 'highest', x: 3.5, y: 1 },
      { kind: 'lowest', x: 6, y: 3 },
      { kind: 'flagged', x: 6, y: 4 },
    ],
  };
}

/** A case run through the real engine, with its traces. */
export function computedCase(baseline: Baseline, more: Partial<PatientCase> = {}): Promise<ComputedCase> {
  return runCase(localEngine, { ...newCase(baseline), ...more }, { traces: true });
}
