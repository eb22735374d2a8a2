import { expect, test } from 'vitest';
import { MODEL_VERSION } from '../../src/vocabulary/run.js';
import { ADULT, CHILD, GLENN, HYBRID, MBT, SANO } from '../../validation/row.js';
import { run } from '../../validation/scenarios.js';

/** Archives recompute results of an older model. So when these change, raise MODEL_VERSION and replace the entry. */
const PINNED: Record<number, number[][]> = {
  2: [
    [6.463, 81.547, 13.884, 48.281, 29.392],
    [4.226, 100.111, 8.804, 59.583, 32.649],
    [6.55, 55.797, 14.207, 51.618, 29.786],
    [4.094, 81.393, 14.759, 53.934, 43.271],
    [5.289, 126.492, 18.621, 24.889, 71.811],
    [3.253, 122.893, 18.374, 76.513, 173.157],
    [6.993, 79.008, 10.888, 56.759, 28.803],
    [3.131, 82.211, 9.454, 63.498, 38.103],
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
