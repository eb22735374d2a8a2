import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { defaultInputs } from '../../../src/vocabulary/defaults.js';
import { gathered } from '../../../src/engine/host/gathered.js';
import { localEngine } from '../../../src/engine/host/local.js';
import { workerEngine } from '../../../src/engine/host/pool.js';
import { scratch } from '../../support/cli.js';

/** A pool whose worker does whatever the scenario's `baseline` says. */
function obedientEngine() {
  const file = join(scratch(), 'worker.mjs');
  writeFileSync(
    file,
    "export default ({ scenario: { baseline } }) => { if (baseline === 'die') return new Promise(() => setImmediate(() => { throw new Error('crash'); })); while (baseline === 'spin'); return baseline; };",
  );
  const engine = workerEngine(1, pathToFileURL(file));
  onTestFinished(() => engine.close());
  return engine;
}

test('a worker gives the same answer as this thread', async () => {
  const engine = workerEngine(1);
  onTestFinished(() => engine.close());
  const scenario = { baseline: defaultInputs('glenn') };
  expect(await engine.simulate(scenario, { traces: true })).toEqual(
    await localEngine.simulate(scenario, { traces: true }),
  );
});

test('a worker that dies fails its own job only', async () => {
  const engine = obedientEngine();
  await expect(engine.simulate({ baseline: 'die' })).rejects.toThrow();
  expect(await engine.simulate({ baseline: 'next' })).toBe('next');
});

test('a job that never ends can be cancelled', async () => {
  const engine = obedientEngine();
  await engine.simulate({ baseline: 'warm' });
  await expect(engine.simulate({ baseline: 'spin' }, { signal: AbortSignal.timeout(50) })).rejects.toThrow();
  expect(await engine.simulate({ baseline: 'next' })).toBe('next');
});

test('a worker that cannot start fails each job, and does not hang', async () => {
  const engine = workerEngine(1, pathToFileURL(join(scratch(), 'missing.mjs')));
  onTestFinished(() => engine.close());
  for (const baseline of ['first', 'second']) await expect(engine.simulate({ baseline })).rejects.toThrow();
});

test('scenarios asked for together go as one job, and each gets its own answer', async () => {
  const pool = workerEngine(1);
  const simulateAll = vi.spyOn(pool, 'simulateAll');
  const engine = gathered(pool);
  onTestFinished(() => engine.close());
  const scenarios = ['glenn', 'mbt'].map((circulation) => ({ baseline: defaultInputs(circulation) }));
  const answers = (from) => Promise.all(scenarios.map((scenario) => from.simulate(scenario)));
  expect(await answers(engine)).toEqual(await answers(localEngine));
  expect(simulateAll).toHaveBeenCalledTimes(1);
});

test('a scenario that fails does not take the others in its job with it', async () => {
  const engine = gathered(workerEngine(1));
  onTestFinished(() => engine.close());
  const sound = { baseline: defaultInputs('glenn') };
  const [failed, answered] = await Promise.allSettled([
    engine.simulate({ baseline: null }),
    engine.simulate(sound),
  ]);
  expect(failed.status).toBe('rejected');
  expect(answered.value).toEqual(await localEngine.simulate(sound));
});
