import { expect, test } from 'vitest';
import { ageOf, sizeAt, weightOf } from '../../../src/vocabulary/growth.js';
import { resolveBaseline } from '../../../src/case/resolve.js';
import { adapted, CHILD, MBT } from '../../../validation/row.js';
import { run, scenarioOf } from '../../../validation/scenarios.js';

test('an age gives the median size, and a size its age and weight', () => {
  expect(sizeAt(2, 'female')).toMatchObject({ weight: 12.1, height: 85.8 });
  const { baseline } = scenarioOf({ ...CHILD, age: 6, sex: 'male' });
  expect(baseline.bsa).toBeCloseTo(0.812, 2);
  expect([ageOf({ ...baseline, age: null }), weightOf(baseline)]).toEqual([
    expect.closeTo(6, 1),
    expect.closeTo(20.7, 1),
  ]);
  expect(scenarioOf({ ...CHILD, age: 6, bsa: 1.1 }).baseline.bsa).toBe(1.1);
});

test('the child grows and the shunt does not, from the first day on', () => {
  const grown = scenarioOf(MBT, { grow: 6 }).run!;
  expect([grown.shunt, grown.bsa > 0.38]).toEqual([3.5, true]);
  expect(run(MBT, { grow: 0.01 }).aortaSat).toBeCloseTo(run(MBT).aortaSat, 1);
  const ratios = [0, 1, 2, 4, 6, 9].map((grow) => run(MBT, { grow }).qpQs);
  expect(ratios).toEqual(ratios.toSorted((a, b) => b - a));
});

test('a device that comes after growth is sized for the grown child', () => {
  expect(scenarioOf({ circulation: 'hlhs' }, { grow: 2, circulation: 'mbt' }).run!.shunt).toBe(3.3);
});

test('a newborn grows with its first operation, and not with its unprotected lungs', () => {
  const { atriumMean, qpQs } = run(
    { circulation: 'hlhs' },
    adapted({ grow: 5, circulation: 'mbt', shunt: 2.9 }),
  );
  expect([atriumMean > 4.5, qpQs < 0.8]).toEqual([true, true]);
});

test('a conduit is outgrown', () => {
  const grown = run({ ...CHILD, bsa: 0.6 }, adapted({ grow: 170 }));
  expect(grown.tcpcGradient).toBeLessThan(run({ circulation: 'tcpc-adult' }).tcpcGradient - 0.2);
});

test("a stenosis's grade follows the patient's size", () => {
  const diameters = [0.3, 1.2].map(
    (bsa) => scenarioOf({ circulation: 'glenn', bsa, lpaStenosis: 'severe' }).baseline.lpaStenosis,
  );
  expect(diameters).toEqual([1.9, 3.8]);
});

test('an age that does not go with the size is warned of', () => {
  expect(resolveBaseline({ ...MBT, weight: 3.5, height: 50, age: 14 }).warnings.join()).toMatch(
    /unusual at 14 years.*"14 months"/,
  );
  expect(resolveBaseline({ ...MBT, weight: 3.5, height: 50, age: 0.1 }).warnings).toEqual([]);
});

test('with an age, a weight needs no height', () => {
  expect(scenarioOf({ ...MBT, age: 0.01, weight: 3.2 }).baseline.bsa).toBeCloseTo(0.213, 2);
});

test('collaterals stay through the operations that growth passes over', () => {
  const later = run({ ...MBT, apCollateral: 20 }, adapted({ grow: 40, circulation: 'tcpc-child' }));
  expect(later.apCollateralFlow / later.qp).toBeGreaterThan(0.1);
});
