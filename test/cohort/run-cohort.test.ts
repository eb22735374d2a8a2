import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { Engine } from '../../src/engine/host/engine.js';
import { localEngine } from '../../src/engine/host/local.js';
import { shardSpan } from '../../src/cohort/cohort.js';
import { runCohort } from '../../src/cohort/run-cohort.js';
import { read } from './read.js';

const { cohort, patients } = await read(
  `circulation,hr\n${Array.from({ length: 150 }, (_, at) => `glenn,${50 + at}\n`).join('')}`,
);
const simulation = await localEngine.simulate(patients[50].planned[0].scenario);

/** Answers after a delay that depends on the patient, so that results arrive out of order. */
function unevenEngine(seen: number[]): Engine {
  return {
    jobs: 1,
    async simulate({ baseline: { hr } }) {
      seen.push(hr);
      for (let wait = hr % 7; wait > 0; wait--) await tick();
      if (hr === 60) throw new Error('out of memory');
      return { ...simulation, results: { ...simulation.results, hr } };
    },
    async close() {},
  };
}

test('results keep the file’s order, every engine works, and a failure stops no other patient', async () => {
  const seen: number[][] = [[], [], []];
  const rates = [];
  for await (const { runs, error } of runCohort(cohort.patients(), seen.map(unevenEngine)))
    rates.push(error || runs[0].results.hr);
  expect(rates).toEqual(
    patients.map((_, at) => (at === 10 ? 'The simulation failed: out of memory' : 50 + at)),
  );
  for (const share of seen) expect(share.length).toBeGreaterThan(20);
});

test('a slow reader holds the work back', async () => {
  const seen: number[] = [];
  const results = runCohort(cohort.patients(), [unevenEngine(seen)]);
  await results.next();
  for (let wait = 0; wait < 1000; wait++) await tick();
  expect(seen.length).toBeLessThanOrEqual(16);
  await results.return();
});

test('shards cover every patient once, in order and evenly', () => {
  for (const size of [1, 2, 7, 100, 1_000_000]) {
    for (const count of [1, 2, 3, 10]) {
      const spans = Array.from({ length: count }, (_, at) => shardSpan(size, at + 1, count));
      expect([0, ...spans.map(({ to }) => to)]).toEqual([...spans.map(({ from }) => from), size]);
      for (const { from, to } of spans) expect(Math.abs(to - from - size / count)).toBeLessThan(1);
    }
  }
});
