import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { defaultInputs } from '../../src/case/defaults.js';
import { localEngine } from '../../src/engine/local.js';
import { workerEngine } from '../../src/engine/pool.js';
import { scratch } from '../support/cli.js';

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
