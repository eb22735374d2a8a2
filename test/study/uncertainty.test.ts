import { expect, test } from 'vitest';
import { defaultInputs } from '../../src/vocabulary/defaults.js';
import { InputError } from '../../src/base/errors.js';
import type { Baseline, Changes, Inputs } from '../../src/vocabulary/inputs.js';
import { newCase } from '../../src/case/patient-case.js';
import { localEngine } from '../../src/engine/host/local.js';
import { drawSamples, sampledInputs } from '../../src/study/uncertainty/sampling.js';
import { uncertainty } from '../../src/study/uncertainty/uncertainty.js';
import { formulaEngine, idleEngine } from './support.js';

const GLENN: Baseline = { circulation: 'glenn' };
const PVRI = { key: 'pvri', default: 2, low: 1, high: 4 } as const;
const withRun = (baseline: Baseline, changes: Changes) => ({
  ...newCase(baseline),
  runs: [{ name: 'Run', changes }],
});

test('samples stay in range, fall evenly about the default, and follow the seed', () => {
  const values = drawSamples([PVRI], 100, 1).map(({ pvri }) => Number(pvri));
  expect(Math.min(...values)).toBeGreaterThanOrEqual(1);
  expect(Math.max(...values)).toBeLessThanOrEqual(4);
  expect(values.filter((value) => value < 2)).toHaveLength(50);
  expect(drawSamples([PVRI], 5, 0)).toEqual(drawSamples([PVRI], 5, 0));
  expect(drawSamples([PVRI], 5, 1)).not.toEqual(drawSamples([PVRI], 5, 0));
});

test('typed inputs, the size and absent lesions stay fixed', async () => {
  const seen: Inputs[] = [];
  const engine = formulaEngine((inputs) => (seen.push(inputs), {}));
  await uncertainty(engine, newCase({ ...GLENN, pvri: 2, hb: 17 }), { samples: 20 });
  for (const inputs of seen)
    expect(inputs).toMatchObject({ pvri: 2, hb: 17, bsa: 0.6, apCollateral: 0, rpaStenosis: 'patent' });
  expect(new Set(seen.map((inputs) => inputs.svri)).size).toBe(21);
});

test("a Hybrid's bands are sampled", () => {
  expect(sampledInputs({ circulation: 'hybrid' }, defaultInputs('hybrid')).map(({ key }) => key)).toContain(
    'rpaStenosis',
  );
});

test('the range and the ranking are those of a known formula', async () => {
  const engine = formulaEngine(({ pvri, hb, hr }) => ({
    paMean: pvri,
    aortaSat: 10 * pvri + hb,
    coi: 3 + hr * 1e-6,
  }));
  const [{ results, ranking }] = (await uncertainty(engine, newCase({ ...GLENN }), { samples: 400 })).runs;
  // Each half of the distribution is a triangle, so the outer tenth of it takes √0.1 of its width.
  expect(results.paMean).toMatchObject({
    nominal: 2,
    p5: expect.closeTo(1 + Math.sqrt(0.1), 1),
    median: expect.closeTo(2, 1),
    p95: expect.closeTo(4 - 2 * Math.sqrt(0.1), 1),
  });
  expect(results.paMean!.influence[0]).toEqual({ key: 'pvri', share: expect.closeTo(1, 2) });
  expect(results.coi!.influence).toEqual([]);
  expect(ranking.slice(0, 2).map(({ key }) => key)).toEqual(['pvri', 'hb']);
});

test('an input that rules only trifling spreads ranks below one that moves a result', async () => {
  const engine = formulaEngine(({ hr, hb }) => ({
    coi: 3 + hr / 1000,
    qpQs: 1 + hr / 3000,
    paMean: 10 + hr / 200,
    aortaSat: 4 * hb,
  }));
  const [{ ranking }] = (await uncertainty(engine, newCase(GLENN), { samples: 60 })).runs;
  expect(ranking[0].key).toBe('hb');
  expect(ranking[0].share).toBeGreaterThan(0.8);
});

test("a run's change is taken within each sample, so what the two share cancels", async () => {
  const engine = formulaEngine(({ pvri, met }) => ({ paMean: 5 * pvri + met }));
  const [baseline, run] = (await uncertainty(engine, withRun(GLENN, { met: 3 }), { samples: 50 })).runs;
  expect(baseline.change).toBeNull();
  expect(run.results.paMean!.p95 - run.results.paMean!.p5).toBeGreaterThan(5);
  expect(run.change!.paMean).toMatchObject({ nominal: 2, p5: expect.closeTo(2), p95: expect.closeTo(2) });
});

test('failed samples are counted and left out; unsurvivable ones are counted and kept', async () => {
  const engine = formulaEngine(({ pvri, met }) => {
    if (pvri > 2) return { paMean: 999, flag: 'unsettled' };
    return { paMean: pvri, flag: met > 1 && pvri < 2 && 'unsurvivable' };
  });
  const [baseline, run] = (await uncertainty(engine, withRun(GLENN, { met: 3 }), { samples: 40 })).runs;
  expect(baseline).toMatchObject({ failed: 20, unsurvivable: 0, failure: 'The formula says so.' });
  expect(run).toMatchObject({ failed: 20, unsurvivable: 20 });
  for (const { results } of [baseline, run]) expect(results.paMean!.p95).toBeLessThan(2);
});

test('a sample that contradicts a typed input counts as failed', async () => {
  const [{ failed, failure }] = (
    await uncertainty(
      formulaEngine(() => ({})),
      newCase({ ...GLENN, coarctation: 55 }),
      { samples: 40 },
    )
  ).runs;
  expect(failed).toBeGreaterThan(5);
  expect(failure).toMatch(/must be below/);
});

test('if every sample fails there are no ranges', async () => {
  const [run] = (
    await uncertainty(
      formulaEngine(() => ({ flag: 'unsettled' })),
      newCase(GLENN),
      { samples: 10 },
    )
  ).runs;
  expect([run.failed, run.results, run.ranking]).toEqual([10, {}, []]);
});

test('closing a fenestration raises saturation whatever the defaults, and typing inputs narrows a range', async () => {
  const child: Baseline = { circulation: 'tcpc-child', fenestration: 4 };
  const [guessed, closed] = (
    await uncertainty(localEngine, withRun(child, { fenestration: 0 }), { samples: 40 })
  ).runs;
  expect(closed.change!.aortaSat!.p5).toBeGreaterThan(0);
  expect(guessed.results.coi!.influence[0].key).toBe('svri');
  const [known] = (await uncertainty(localEngine, newCase({ ...child, svri: 20, map: 72 }), { samples: 40 }))
    .runs;
  const width = ({ results: { coi } }: typeof known) => coi!.p95 - coi!.p5;
  expect(width(known)).toBeLessThan(width(guessed) / 2);
});

test('bad requests are refused before any work', async () => {
  const typed = Object.fromEntries(
    sampledInputs(GLENN, defaultInputs('glenn')).map((input) => [input.key, input.default]),
  );
  const manyRuns = {
    ...newCase(GLENN),
    runs: Array.from({ length: 20 }, (_, at) => ({ name: `Run ${at}`, changes: {} })),
  };
  for (const [patient, request] of [
    [newCase(GLENN), { samples: 1 }],
    [newCase(GLENN), { samples: 20.5 }],
    [newCase(GLENN), { seed: -1 }],
    [manyRuns, { samples: 10_000 }],
    [newCase({ ...GLENN, ...typed }), {}],
  ] as const) {
    await expect(uncertainty(idleEngine, patient, request)).rejects.toThrow(InputError);
  }
});
