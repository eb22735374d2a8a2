import { afterAll, describe, expect, test } from 'vitest';
import type { Engine } from '../../src/engine/host/engine.js';
import { localEngine } from '../../src/engine/host/local.js';
import { workerEngine } from '../../src/engine/host/pool.js';
import type { Control } from '../../src/study/control.js';
import { fit } from '../../src/study/fit/fit.js';
import { solve } from '../../src/study/solve/solve.js';
import { sweep } from '../../src/study/sweep/sweep.js';
import { parseSweepAxis } from '../../src/study/sweep/axis.js';
import { uncertainty } from '../../src/study/uncertainty/uncertainty.js';
import { measuredCase } from './support.js';

const patient = {
  ...measuredCase({ circulation: 'mbt' }, { qpQs: 0.9, paMean: 15, aortaSat: 72 }),
  runs: [{ name: 'Wider', changes: { shunt: 4 } }],
};
const STUDIES: Record<string, (engine: Engine, control?: Control) => Promise<unknown>> = {
  fit: (engine, control) => fit(engine, patient, {}, control),
  solve: (engine, control) =>
    solve(engine, patient, { changes: {}, vary: 'shunt', target: 'o2Delivery', value: 900 }, control),
  sweep: (engine, control) =>
    sweep(engine, patient, { changes: {}, axes: [parseSweepAxis('shunt', '3:5:0.2')] }, control),
  uncertainty: (engine, control) => uncertainty(engine, patient, { samples: 12 }, control),
};

const pool = workerEngine(3);
afterAll(() => pool.close());

describe.each(Object.entries(STUDIES))('%s', (_, study) => {
  test('gives the same answer on three workers as on one thread', async () => {
    expect(await study(pool)).toEqual(await study(localEngine));
  });

  test('reports progress that only rises, and ends at 1', async () => {
    const shares: number[] = [];
    await study(localEngine, { onProgress: (share) => shares.push(share) });
    expect(shares.length).toBeGreaterThan(5);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  test('stops when cancelled, and leaves the pool fit for use', async () => {
    const controller = new AbortController();
    const cancelled = study(pool, { signal: controller.signal, onProgress: () => controller.abort() });
    await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
    await expect(study(pool)).resolves.toBeDefined();
  });
});
