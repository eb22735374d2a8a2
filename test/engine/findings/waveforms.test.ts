import { describe, expect, test } from 'vitest';
import { CIRCULATION_KEYS, isDuctFed } from '../../../src/vocabulary/circulations.js';
import type { Baseline, Changes } from '../../../src/vocabulary/inputs.js';
import { TRACE_KEYS } from '../../../src/vocabulary/traces.js';
import type { TraceKey } from '../../../src/vocabulary/traces.js';
import { simulate } from '../../../src/engine/simulate.js';
import { CHILD, MBT, SANO } from '../../../validation/row.js';
import { figuresOf, scenarioOf } from '../../../validation/scenarios.js';

function traced(baseline: Baseline, changes?: Changes) {
  const { results, traces } = simulate(scenarioOf(baseline, changes), { traces: true });
  const series = (key: TraceKey): number[] => [...traces!.series[key]!];
  return { ...traces!, keys: Object.keys(traces!.series), results: figuresOf(results), series };
}

const mean = (values: number[]): number => values.reduce((total, each) => total + each) / values.length;
const peaks = (values: number[]): number =>
  values.filter((value, n) => value > values.at(n - 1)! && value >= values[(n + 1) % values.length]).length;

describe.each(CIRCULATION_KEYS)('%s', (circulation) => {
  test('the traces cover two breaths, and their means are the results', () => {
    const { time, beats, inspiration, results, series } = traced({ circulation });
    expect(time.length * time[1]).toBeCloseTo(120 / results.rr, 9);
    expect(beats).toBeCloseTo((2 * results.hr) / results.rr, 9);
    expect(mean([...inspiration])).toBeCloseTo(0.335, 2);
    expect(Math.min(...series('pleuralPressure'))).toBeCloseTo(-4, 2);
    expect(mean(series('aortaPressure'))).toBeCloseTo(results.aortaMean, 6);
    expect(mean(series('paPressure'))).toBeCloseTo(results.paMean, 6);
    expect(mean(series('cavalPressure'))).toBeCloseTo(results.cavalPressure, 6);
    expect(mean(series('ivcFlow'))).toBeCloseTo(results.ivcFlow, 6);
  });

  test('arteries have a dicrotic wave and no ringing, the atrium has a and v waves, and filling has E and A waves', () => {
    const { beats, series } = traced({ circulation });
    // A duct damps the notch before it reaches the aorta.
    const waves = isDuctFed(circulation) ? beats : 2 * beats;
    expect(peaks(series('aortaPressure'))).toBe(waves);
    expect(peaks(series('descendingAortaPressure'))).toBe(waves);
    expect(peaks(series('atriumPressure'))).toBe(2 * beats);
    expect(peaks(series('inflow'))).toBe(2 * beats);
  });

  test('the valves never leak or open together, and both are shut twice a beat', () => {
    const { beats, series } = traced({ circulation });
    const [inflow, outflow] = [series('inflow'), series('outflow')];
    expect(Math.min(...inflow, ...outflow)).toBeGreaterThanOrEqual(0);
    expect(inflow.some((flow, n) => flow > 0 && outflow[n] > 0)).toBe(false);
    expect(peaks(inflow.map((flow, n) => Number(flow + outflow[n] === 0)))).toBe(2 * beats);
  });
});

test('an mB-T shunt runs all through the beat, and a Sano conduit leaks back', () => {
  expect(Math.min(...traced(MBT).series('shuntFlow'))).toBeGreaterThan(0.3);
  const conduit = traced(SANO).series('shuntFlow');
  const leak =
    -mean(conduit.map((flow) => Math.min(flow, 0))) / mean(conduit.map((flow) => Math.max(flow, 0)));
  expect(leak).toBeGreaterThan(0.1);
  expect(leak).toBeLessThan(0.35);
});

test('a leaking AV valve shows as backward flow', () => {
  expect(Math.min(...traced(CHILD, { avRegurgitation: 30 }).series('inflow'))).toBeLessThan(-1);
});

test('a vessel has a trace only if the run has it', () => {
  const missing = (baseline: Baseline): TraceKey[] => {
    const { keys } = traced(baseline);
    return TRACE_KEYS.filter((key) => !keys.includes(key));
  };
  expect(missing(MBT)).toEqual([
    'fenestrationFlow',
    'apCollateralFlow',
    'svcCollateralFlow',
    'ivcCollateralFlow',
    'antegradeLungFlow',
    'cavalCollateralFlow',
    'leftAtriumPressure',
  ]);
  expect(
    missing({
      ...CHILD,
      fenestration: 3,
      apCollateral: 10,
      svcCollateral: 10,
      ivcCollateral: 10,
      atrialSeptum: 3,
    }),
  ).toEqual(['shuntFlow', 'antegradeLungFlow', 'cavalCollateralFlow']);
});
