import { expect, test } from 'vitest';
import { MODEL_VERSION } from '../../src/case/run.js';
import { ADULT, CHILD, GLENN, HYBRID, MBT, SANO } from '../../validation/row.js';
import { run } from '../../validation/scenarios.js';

/** Archives recompute results of an older model. So when these change, raise MODEL_VERSION and add an entry. */
const PINNED: Record<number, number[][]> = {
  1: [
    [6.45, 79.19, 13.854, 48.194, 29.335],
    [4.169, 93.408, 8.754, 59.328, 31.448],
    [6.558, 57.451, 14.227, 51.666, 29.825],
    [4.107, 77.337, 13.743, 54.71, 43.243],
    [5.112, 111.848, 18.135, 24.053, 67.269],
    [3.206, 117.239, 18.301, 76.335, 171.197],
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
  ];
  const figures = runs.map((r) => [r.coi, r.aortaSys, r.paMean, r.ivcSat, r.edv]);
  expect(figures).toEqual(PINNED[MODEL_VERSION].map((row) => row.map((value) => expect.closeTo(value, 2))));
});
