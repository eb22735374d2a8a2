import { expect, test } from 'vitest';
import { MODEL_VERSION } from '../../src/vocabulary/run.js';
import { ADULT, CHILD, GLENN, HYBRID, MBT, SANO } from '../../validation/row.js';
import { run } from '../../validation/scenarios.js';

/** Archives recompute results of an older model. So when these change, raise MODEL_VERSION and replace the entry. */
const PINNED: Record<number, number[][]> = {
  3: [
    [6.465, 81.673, 13.883, 49.434, 29.399],
    [4.231, 100.287, 8.819, 61.09, 32.682],
    [6.534, 56.116, 14.217, 52.394, 29.709],
    [4.096, 81.511, 14.784, 55.473, 43.297],
    [5.386, 126.438, 16.68, 23.543, 67.734],
    [3.274, 123.399, 18.163, 76.772, 174.472],
    [6.977, 79.145, 10.883, 57.83, 28.8],
    [3.132, 82.623, 9.371, 63.205, 38.071],
  ],
};

test('results change only with the model version', () => {
  const runs = [
    run(MBT),
    run(SANO, { circulation: 'glenn' }),
    run({ ...HYBRID, coarctation: 10 }),
    run({ ...GLENN, apCollateral: 30, svcCollateral: 10 }, { respAmplitude: 6 }),
    run({ ...CHILD, fenestration: 4, lpaStenosis: 6 }, { met: 4 }),
    run({ ...ADULT, avRegurgitation: 20 }, { pumpRpm: 3000, addBlood: 200 }),
    run(MBT, { response: 'reflex', milrinone: 1, fio2: 50 }),
    run(GLENN, { response: 'adapted', circulation: 'tcpc-child', grow: 12 }),
  ];
  const figures = runs.map((r) => [r.coi, r.aortaSys, r.paMean, r.ivcSat, r.edv]);
  expect(figures).toEqual(PINNED[MODEL_VERSION].map((row) => row.map((value) => expect.closeTo(value, 2))));
});
