import { expect, test } from 'vitest';
import { newCase, planBaseline } from '../../src/case/patient-case.js';
import { localEngine } from '../../src/engine/host/local.js';
import { runCase } from '../../src/engine/host/run-case.js';
import { journeyRuns } from '../../src/study/journey.js';

const journeyOf = (baseline) => journeyRuns(planBaseline(baseline).inputs);

test.each([
  [
    { circulation: 'hlhs', age: 0 },
    'mB-T, newborn; Before Glenn, 5 months; Glenn, 5 months; Before TCPC, 3.5 years; TCPC, 3.5 years',
  ],
  [{ circulation: 'sano', age: 0.75 }, 'Glenn, 9 months; Before TCPC, 3.5 years; TCPC, 3.5 years'],
  [{ circulation: 'glenn', age: 5 }, 'TCPC, 5 years'],
  [{ circulation: 'tcpc-child', age: 6 }, 'Grown, 10 years; Grown, 18 years'],
  [{ circulation: 'tcpc-adult', age: 30 }, ''],
])('the journey of %o', (baseline, names) => {
  expect(
    journeyOf(baseline)
      .map(({ name }) => name)
      .join('; '),
  ).toBe(names);
});

test("a newborn's shunt is outgrown, and each operation then makes the child pinker", async () => {
  const baseline = { circulation: 'hlhs' };
  const { runs } = await runCase(localEngine, { ...newCase(baseline), runs: journeyOf(baseline) });
  const [, norwood, outgrown, glenn, beforeFontan, fontan] = runs;
  expect(runs.map(({ flag }) => flag)).toEqual(runs.map(() => null));
  expect(outgrown.inputs.shunt).toBe(norwood.inputs.shunt);
  expect(outgrown.results.aortaSat).toBeLessThan(norwood.results.aortaSat);
  expect(glenn.results.aortaSat).toBeGreaterThan(outgrown.results.aortaSat);
  expect(fontan.results.aortaSat).toBeGreaterThan(beforeFontan.results.aortaSat);
});
