import { describe, expect, test } from 'vitest';
import { DRUG_KEYS } from '../../../src/vocabulary/drugs.js';
import { parseBaseline } from '../../../src/case/settings.js';
import { simulate } from '../../../src/engine/simulate.js';
import { adapted, ADULT, CHILD, GLENN, MBT, reflex } from '../../../validation/row.js';
import { run, scenarioOf } from '../../../validation/scenarios.js';

const causes = (baseline, changes) =>
  simulate(scenarioOf(baseline, changes)).effects!.map(({ cause }) => cause);

describe.each(['reflex', 'adapted'] as const)('%s', (response) => {
  test('what a run types is held, even at the value of the baseline', () => {
    const free = run(ADULT, { response, stiffness: 2, lungSat: 88 });
    const held = run(ADULT, {
      response,
      stiffness: 2,
      lungSat: 88,
      hr: 72,
      contractility: 1,
      svri: 25,
      pvri: 1.8,
      hb: 15,
    });
    expect(free.hr).toBeGreaterThan(73);
    expect(free.totalPvri).toBeGreaterThan(1.9);
    expect(held).toMatchObject({ hr: 72, contractility: 1, hbReached: 15 });
    expect([held.totalSvri, held.totalPvri]).toEqual([expect.closeTo(25, 1), expect.closeTo(1.8, 2)]);
  });

  test.each([
    [ADULT, 'addBlood', -700, 50],
    [MBT, 'shunt', 2.8, 0.08],
    [CHILD, 'pvri', 1, 0.25],
    [GLENN, 'hb', 9, 0.5],
  ])('a sweep of %j over %s has no jumps', (baseline, key, from, step) => {
    const runs = Array.from({ length: 20 }, (_, n) => run(baseline, { response, [key]: from + n * step }));
    for (const result of ['aortaMean', 'coi', 'hr', 'aortaSat', 'atriumMean'] as const) {
      const values = runs.map((each) => each[result]);
      const bends = values
        .slice(2)
        .map((value, n) => Math.abs(value - 2 * values[n + 1] + values[n]) / value);
      expect(Math.max(...bends), result).toBeLessThan(0.008);
    }
  });

  test("a run's own effects, frozen, give that run again", () => {
    const scenario = scenarioOf(MBT, { response, circulation: 'glenn', milrinone: 1 });
    const { results, effects } = simulate(scenario);
    const again = simulate({ ...scenario, frozen: effects }).results;
    expect([again.coi, again.aortaMean]).toEqual([
      expect.closeTo(results.coi!, 2),
      expect.closeTo(results.aortaMean!, 1),
    ]);
  });
});

test('each response adds its own causes to the last', () => {
  expect(causes(CHILD, { pvri: 4, ino: 1 })).toEqual(['ino']);
  expect(causes(CHILD, reflex({ pvri: 4 }))).toEqual(
    expect.arrayContaining(['baroreflex', 'autoregulation']),
  );
  expect(causes(CHILD, reflex({ pvri: 4 }))).not.toContain('kidneys');
  expect(causes(CHILD, adapted({ pvri: 4 }))).toEqual(expect.arrayContaining(['kidneys', 'remodelling']));
});

test('weeks later the kidneys have made good a bleed, and the marrow has answered cyanosis', () => {
  const bled = run(ADULT, adapted({ addBlood: -800 }));
  expect([bled.volumeRetained, bled.aortaMean]).toEqual([expect.closeTo(800, -1), expect.closeTo(82, 0)]);
  expect(run(ADULT, reflex({ addBlood: -800 })).volumeRetained).toBe(0);
  expect(run(GLENN, adapted({ lungShunt: 30 })).hbReached).toBeGreaterThan(16.5);
});

test('the body adapts to rest, and not to the exercise that tests it', () => {
  const [rest, effort] = [1, 4].map((met) => run(CHILD, adapted({ pvri: 4, met })));
  expect(effort.volumeRetained).toBeCloseTo(rest.volumeRetained, 6);
  expect(effort.cavalPressure).toBeGreaterThan(rest.cavalPressure + 4);
});

test('a rate that the run sets for its breathing does not follow the pulse', () => {
  expect(run(MBT, reflex({ addBlood: -60, rr: 30 })).rr).toBeCloseTo(30, -0.6);
});

test.each(DRUG_KEYS)('the effect of %s grows with the dose, ever less', (drug) => {
  const strengths = [0.5, 1, 2, 4].map((dose) => {
    const [{ factors }] = simulate(scenarioOf(CHILD, { [drug]: dose })).effects!;
    return Math.abs(Math.log(Object.values(factors)[0]));
  });
  expect(strengths).toEqual(strengths.toSorted((a, b) => a - b));
  expect(strengths[3] - strengths[2]).toBeLessThan(2 * (strengths[2] - strengths[1]));
});

test('a ventilated baseline on oxygen is as typed, and a run can extubate it', () => {
  const ventilated = { ...CHILD, respAmplitude: 6, peep: 6, fio2: 50, paco2: 35, pvri: 2.5, sap: 9 };
  const [before, after] = [undefined, { respAmplitude: -4, peep: 0, fio2: 21, paco2: 40 }].map((changes) =>
    run(ventilated, changes),
  );
  expect([before.totalPvri, before.atriumMean, before.lpvSat]).toEqual([
    expect.closeTo(2.55, 1),
    expect.closeTo(9, 1),
    100,
  ]);
  expect(after.coi).toBeGreaterThan(1.1 * before.coi);
  expect(after.lpvSat).toBeCloseTo(97, 0);
});

test('a ventilator raises the default SAP, and one too low for it to fill the heart is refused', () => {
  expect(scenarioOf({ ...MBT, respAmplitude: 6, peep: 8 }).baseline.sap).toBe(12);
  expect(() => scenarioOf({ ...MBT, respAmplitude: 6, peep: 8, sap: 4 })).toThrow(
    /put 5.0 mmHg round the heart/,
  );
});

test.each([
  ['mbt', '85/45', 85, 45],
  ['mbt', '80/30 (53)', 80, 30],
  ['glenn', '95/50', 95, 50],
  ['tcpc-child', '100/60 (76)', 100, 60],
  ['tcpc-adult', '140/70', 140, 70],
])('%s typed as %s gets just that', (circulation, map, systolic, diastolic) => {
  const { aortaSys, aortaDia } = run(parseBaseline(Object.entries({ circulation, map })));
  expect(Math.max(Math.abs(aortaSys - systolic), Math.abs(aortaDia - diastolic))).toBeLessThan(1);
});

test('a typed pulse tunes beside a coarctation, and one that no wave can have says how near it came', () => {
  const patient = {
    ...MBT,
    map: 58.33,
    pulsePressure: 40,
    formFactor: 0.333,
    coarctation: 10,
    hr: 127.31,
    svri: 19.91,
    shunt: 3.86,
    ef: 46.64,
    quQl: 0.85,
  };
  expect(run(patient).aortaSys).toBeCloseTo(85, -0.5);
  expect(simulate(scenarioOf({ ...MBT, pulsePressure: 40, formFactor: 0.1 })).warnings.join()).toMatch(
    /no nearer to 91\/51 than/,
  );
});

test('extraction meets the floor with no corner', () => {
  const sats = Array.from(
    { length: 30 },
    (_, n) => simulate(scenarioOf(ADULT, { met: 3 + n / 5 })).results.inferiorO2!,
  );
  const bends = sats.slice(2).map((value, n) => Math.abs(value - 2 * sats[n + 1] + sats[n]));
  expect([sats[0], sats.at(-1)! < 80]).toEqual([100, true]);
  expect(Math.max(...bends)).toBeLessThan(0.6);
});

test('closing the duct of an unoperated heart starves the body, and is flagged', () => {
  for (const shunt of [0, 1, 1.5])
    expect(simulate(scenarioOf({ circulation: 'hlhs' }, reflex({ shunt }))).flag).toBe('unsurvivable');
});

test('a pulse that would need arteries beyond belief is missed, and not built', () => {
  const { flag, warnings } = simulate(scenarioOf({ ...MBT, map: 100, svri: 5, pulsePressure: 8 }));
  expect([flag, warnings[0]]).toEqual([
    'untuned',
    expect.stringMatching(/^Pulse pressure of 8.0 mmHg cannot be reached/),
  ]);
});
