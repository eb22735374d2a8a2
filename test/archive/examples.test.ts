// Each claim in an example's notes, as a direction that the engine must show.
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../src/archive/examples.js';
import { findCirculation } from '../../src/vocabulary/circulations.js';
import type { ResultKey } from '../../src/vocabulary/results.js';
import type { Run } from '../../src/vocabulary/run.js';
import { localEngine } from '../../src/engine/host/local.js';
import { runCase } from '../../src/engine/host/run-case.js';
import { fittingResponse } from '../../src/study/responses.js';

async function runsOf(key: string) {
  const example = EXAMPLES.get(key)!;
  const { runs } = await runCase(localEngine, example, { traces: true });
  expect(example.notes).toMatch(/^A made-up patient/);
  // Weeks later the kidneys would have undone a bolus.
  expect(example.runs.map(({ changes }) => changes.response)).toEqual(
    example.runs.map(({ changes }) => (changes.addBlood ? 'reflex' : fittingResponse(changes))),
  );
  expect(findCirculation(example.id)).toBeUndefined();
  for (const run of runs) {
    expect(run.flag).toBeNull();
    expect(run.warnings).toEqual([]);
    expect(example.notes).toContain(`\n${run.name}: `);
  }
  return runs;
}

/** A change must be large enough for a learner to see. */
function expectChange(
  from: Run,
  to: Run,
  { rise = [], fall = [] }: { rise?: ResultKey[]; fall?: ResultKey[] },
) {
  const ratio = (key: ResultKey) => to.results[key]! / from.results[key]!;
  for (const key of rise) expect(ratio(key), `${to.name}: ${key}`).toBeGreaterThan(1.02);
  for (const key of fall) expect(ratio(key), `${to.name}: ${key}`).toBeLessThan(0.98);
}

test('Norwood to Glenn', async () => {
  const [baseline, larger, glenn] = await runsOf('norwood-to-glenn');
  expect(baseline.results.paSat).toBeCloseTo(baseline.results.aortaSat!, 0);
  expect(Math.min(...baseline.traces!.series.shuntFlow!)).toBeGreaterThan(0);
  expectChange(baseline, larger, { rise: ['qpQs', 'aortaSat'], fall: ['qs', 'o2Delivery', 'aortaDia'] });
  expect(glenn.results.qpQs).toBeLessThan(1);
  expectChange(baseline, glenn, { rise: ['svcPressure'], fall: ['qpQs', 'edv', 'strokeWork'] });
});

test('Glenn to Fontan', async () => {
  const [baseline, fenestrated, closed, fluid, highPvri] = await runsOf('glenn-to-fontan');
  expect(baseline.results.aortaSat).toBeLessThan(88);
  expectChange(baseline, fenestrated, { rise: ['aortaSat', 'liverPressure'], fall: ['coi'] });
  expectChange(fenestrated, closed, { rise: ['aortaSat', 'cavalPressure'], fall: ['coi'] });
  const example = EXAMPLES.get('glenn-to-fontan')!;
  const dry = { name: 'Dry', changes: { ...example.runs[2].changes, addBlood: 0 } };
  const { runs } = await runCase(localEngine, { ...example, runs: [dry] });
  expectChange(fluid, runs[1], { fall: ['coi', 'cavalPressure'] });
  expect(closed.results.volumeRetained).toBeGreaterThan(20);
  expect(highPvri.results.volumeRetained).toBeGreaterThan(closed.results.volumeRetained! + 20);
  expect(highPvri.inputs.pvri).toBe(1.5 * closed.inputs.pvri);
  expectChange(closed, highPvri, { rise: ['cavalPressure'], fall: ['edv', 'coi'] });
});

test('Adult Fontan', async () => {
  const [baseline, exercise, pump, both] = await runsOf('adult-fontan');
  const growth = (key: ResultKey) => exercise.results[key]! / baseline.results[key]!;
  expect(baseline.results.cavalPressure! - baseline.results.atriumMean!).toBeGreaterThan(4);
  const { series, inspiration } = baseline.traces!;
  const ivcFlow = (phase: number) => {
    const flows = series.ivcFlow!.filter((_, at) => inspiration[at] === phase);
    return flows.reduce((sum, flow) => sum + flow) / flows.length;
  };
  expect(ivcFlow(1)).toBeGreaterThan(1.1 * ivcFlow(0));
  expectChange(baseline, exercise, { rise: ['coi', 'cavalPressure'], fall: ['ivcSat'] });
  expect(growth('coi')).toBeLessThan(0.7 * growth('o2Consumption'));
  expect([baseline, pump].map((run) => Math.sign(run.results.tcpcGradient!))).toEqual([-1, 1]);
  expectChange(baseline, pump, { rise: ['paMean', 'coi'], fall: ['cavalPressure', 'liverPressure'] });
  expectChange(exercise, both, { rise: ['coi'], fall: ['cavalPressure'] });
});
