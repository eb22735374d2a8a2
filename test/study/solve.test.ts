import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import type { Baseline, Changes } from '../../src/vocabulary/inputs.js';
import { newCase } from '../../src/case/patient-case.js';
import type { Flag } from '../../src/vocabulary/run.js';
import { localEngine } from '../../src/engine/host/local.js';
import { solve } from '../../src/study/solve/solve.js';
import type { SolveRequest } from '../../src/study/solve/solve.js';
import { formulaEngine, idleEngine, resultsOf } from './support.js';

const MBT: Baseline = { circulation: 'mbt' };

describe('questions that clinicians ask', () => {
  test('which shunt gives Qp/Qs 1?', async () => {
    const { reached, changes, run } = await solve(localEngine, newCase(MBT), {
      changes: {},
      vary: 'shunt',
      target: 'qpQs',
      value: 1,
    });
    expect(reached).toBe(true);
    expect(resultsOf(MBT, changes)).toEqual(run.results);
    expect(run.results.qpQs).toBeCloseTo(1, 2);
  });

  test('how much blood restores the baseline MAP after conversion?', async () => {
    const glenn: Baseline = { circulation: 'glenn', map: 66 };
    const { changes, value } = await solve(localEngine, newCase(glenn), {
      changes: { circulation: 'tcpc-child' },
      vary: 'addBlood',
      target: 'aortaMean',
      value: 'baseline',
    });
    expect(changes).toEqual({ circulation: 'tcpc-child', addBlood: value });
    expect(value).toBeGreaterThan(0);
    expect(resultsOf(glenn, changes).aortaMean).toBeCloseTo(66, 0);
  });

  test('which pump speed brings caval pressure to 10?', async () => {
    const adult: Baseline = { circulation: 'tcpc-adult' };
    const { changes, value } = await solve(localEngine, newCase(adult), {
      changes: {},
      vary: 'pumpRpm',
      target: 'cavalPressure',
      value: 10,
    });
    expect(Number.isInteger(value)).toBe(true);
    expect(resultsOf(adult, changes).cavalPressure).toBeCloseTo(10, 1);
  });

  test('more oxygen delivery than any shunt gives reports the peak', async () => {
    const { reached, obstacle, value, run } = await solve(localEngine, newCase(MBT), {
      changes: {},
      vary: 'shunt',
      target: 'o2Delivery',
      value: 900,
    });
    expect([reached, obstacle]).toEqual([false, 'turning point']);
    for (const shunt of [value - 0.1, value + 0.1])
      expect(resultsOf(MBT, { shunt }).o2Delivery).toBeLessThan(run.results.o2Delivery!);
  });
});

/** Solves for the PVRI (allowed: 0.3 to 15) at which a formula gives this mean PA pressure. */
function solveFormula(
  paMean: (pvri: number) => number,
  value: number,
  options: { flag?: (pvri: number) => Flag | false; changes?: Changes } = {},
) {
  const engine = formulaEngine(({ pvri }) => ({ paMean: paMean(pvri), flag: options.flag?.(pvri) }));
  return solve(engine, newCase({ circulation: 'glenn', pvri: 2 }), {
    changes: options.changes ?? {},
    vary: 'pvri',
    target: 'paMean',
    value,
  });
}

describe('a response that turns round', () => {
  const hill = (pvri: number) => 20 - 4 * (pvri - 2.6) ** 2;

  test('gives the root nearest the present value, and lists the other', async () => {
    const [low, high] = [
      await solveFormula(hill, 16),
      await solveFormula(hill, 16, { changes: { pvri: 3 } }),
    ];
    expect(low.value).toBeCloseTo(1.6, 2);
    expect(low.alternatives).toEqual([expect.closeTo(3.6, 2)]);
    expect(high.value).toBeCloseTo(3.6, 2);
  });

  test('finds two roots that lie between the same two samples', async () => {
    const { value, alternatives } = await solveFormula(hill, 19.96);
    expect([value, ...alternatives]).toEqual([expect.closeTo(2.5, 2), expect.closeTo(2.7, 2)]);
  });

  test('keeps the present value if it is on a level stretch at the target', async () => {
    expect(await solveFormula((pvri) => Math.max(10, pvri), 10)).toMatchObject({
      value: 2,
      reached: true,
      alternatives: [],
    });
  });
});

describe('a target out of reach', () => {
  test.each<[string, (pvri: number) => number, number, number]>([
    ['range', (pvri) => pvri, 40, 15],
    ['no effect', () => 10, 12, 2],
    ['jump', (pvri) => (pvri < 3.1 ? pvri : pvri + 10), 6, 3.1],
  ])('says "%s" and gives the nearest run', async (obstacle, formula, wanted, nearest) => {
    const solution = await solveFormula(formula, wanted);
    expect(solution).toMatchObject({ reached: false, obstacle });
    expect(solution.value).toBeCloseTo(nearest, 1);
  });
});

describe('flagged runs', () => {
  const above = (limit: number, flag: Flag) => (pvri: number) => pvri > limit && flag;

  test('a run that did not settle is never the answer', async () => {
    const solution = await solveFormula((pvri) => pvri, 9, { flag: above(6, 'unsettled') });
    expect(solution).toMatchObject({ reached: false, obstacle: 'flagged', run: { flag: null } });
    expect(solution.value).toBeCloseTo(6, 1);
  });

  test('a root just short of them is found', async () => {
    expect((await solveFormula((pvri) => pvri, 6.8, { flag: above(7, 'unsettled') })).value).toBeCloseTo(
      6.8,
      2,
    );
  });

  test('a survivable root wins over a nearer one that is not', async () => {
    const { value } = await solveFormula((pvri) => 10 + (pvri - 1) * (pvri - 2.5), 10, {
      flag: above(2.2, 'unsurvivable'),
    });
    expect(value).toBeCloseTo(1, 2);
  });

  test('the only root is given with its flag', async () => {
    expect(await solveFormula((pvri) => pvri, 9, { flag: above(6, 'unsurvivable') })).toMatchObject({
      reached: true,
      run: { flag: 'unsurvivable' },
    });
  });

  test('if none settles, nothing is reached', async () => {
    expect(await solveFormula((pvri) => pvri, 2, { flag: () => 'unsettled' })).toMatchObject({
      reached: false,
      obstacle: 'flagged',
    });
  });
});

test.each<[Partial<SolveRequest>, RegExp]>([
  [{ vary: 'map' }, /belongs to the baseline/],
  [{ vary: 'shunt' }, /has a shunt or a duct/],
  [{ vary: 'rr', changes: { met: 3 } }, /Exercise takes over breathing/],
  [{ target: 'aortaSat', value: 140 }, /out of range/],
])('%j is refused before any work', async (request, message) => {
  const refused = solve(idleEngine, newCase({ circulation: 'glenn' }), {
    changes: {},
    vary: 'pvri',
    target: 'paMean',
    value: 10,
    ...request,
  });
  await expect(refused).rejects.toThrow(InputError);
  await expect(refused).rejects.toThrow(message);
});

test('a target that the run or the baseline lacks is refused', async () => {
  const glenn = newCase({ circulation: 'glenn' });
  await expect(
    solve(localEngine, glenn, { changes: {}, vary: 'pvri', target: 'shuntFlow', value: 1 }),
  ).rejects.toThrow(/does not apply/);
  await expect(
    solve(localEngine, glenn, {
      changes: { circulation: 'tcpc-child' },
      vary: 'pvri',
      target: 'fenestrationFlow',
      value: 'baseline',
    }),
  ).rejects.toThrow(/The baseline has no Fenestration flow/);
});

test('a word has no number to solve for', async () => {
  const request = { changes: {}, vary: 'response', target: 'coi', value: 3 } as const;
  await expect(solve(idleEngine, newCase({ circulation: 'glenn' }), request)).rejects.toThrow(
    'A sweep of it shows each',
  );
});
