import { expect, test } from 'vitest';
import { breathingGroups } from '../../../src/figures/plots/breaths.js';
import { plotCsvRows } from '../../../src/figures/plots/rows.js';
import { availablePlots, runChart } from '../../../src/figures/plots/run-charts.js';
import { hump, peakedCurve, ridgeMap, waveRun } from '../../support/plots.js';

const plain = waveRun('Baseline');
const shunted = waveRun('Other: Baseline', {
  compared: true,
  waves: { shuntFlow: (beat) => hump(beat, 0, 1) },
});

test('the loop comes first, then every trace that any run has', () => {
  expect(availablePlots([plain])).not.toContain('shuntFlow');
  expect(availablePlots([plain, shunted])).toContain('shuntFlow');
  expect(availablePlots([plain, shunted])[0]).toBe('loop');
  expect(availablePlots([{ ...plain, traces: undefined }])).toEqual(['loop']);
});

test('a run without the trace is named as absent, and the others keep their numbers', () => {
  const chart = runChart('shuntFlow', [{ ...plain, flag: 'unsettled' }, shunted]);
  expect(chart.absent).toEqual(['Baseline (did not settle)']);
  expect(chart.series).toMatchObject([{ name: 'Other: Baseline', number: 2, dashed: true }]);
});

test('the loop is one closed beat, with breathing averaged out', () => {
  const run = waveRun('Baseline', {
    waves: { ventriclePressure: (_, breath) => 10 + Math.sin(2 * Math.PI * breath) },
  });
  const [{ x, y }] = runChart('loop', [run]).series;
  expect(x.length).toBe(101);
  expect(x[100]).toBe(x[0]);
  for (const pressure of Array.from(y)) expect(pressure).toBeCloseTo(10, 9);
});

test('systole ends when ejection does', () => {
  expect(runChart('aortaPressure', [plain]).series[0].rhythm?.systole).toBeCloseTo(0.4, 2);
});

test('runs are grouped by when they breathe in', () => {
  const groups = breathingGroups(runChart('ivcFlow', [plain, waveRun('Fast', { beats: 4 }), shunted]));
  expect(groups.map(({ members }) => members)).toEqual([[0, 2], [1]]);
  expect(groups[1].spans.flat()).toEqual([0, 0.33, 1, 1.33]);
});

test('a trace as CSV has a row for each sample of each run, with its flag', () => {
  const rows = plotCsvRows(runChart('ivcFlow', [plain, waveRun('Fast', { beats: 4, flag: 'unsettled' })]));
  expect(rows[0]).toEqual(['Run', 'Time (s)', 'IVC flow (l/min)', 'Inspiration', 'Flag']);
  expect(rows).toHaveLength(1 + 800 + 400);
  expect(rows[1]).toEqual(['Baseline', 0, 3, 1, null]);
  expect(rows.at(-1)).toEqual(['Fast', 1.995, 1, 0, 'unsettled']);
});

test('a sweep as CSV keeps its marks, and leaves a missing result empty', () => {
  const curve = plotCsvRows(peakedCurve([NaN, 2, 3, 4, 3, 2, 1, 0, 0]));
  expect(curve[1]).toEqual(['O2 delivery', 2, null, '', null]);
  expect(curve.at(-1)).toEqual(['O2 delivery', 6, 0, 'flagged', null]);
  const map = plotCsvRows(ridgeMap());
  expect(map[0]).toEqual(['Shunt Dia (mm)', 'PVRI (WU·m²)', 'O2 delivery (ml/min/m²)', 'Mark']);
  expect(map).toContainEqual([4, 2, 450, 'baseline']);
  expect(map).toContainEqual([2, 4, null, '']);
});
