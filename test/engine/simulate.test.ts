import { describe, expect, test, vi } from 'vitest';
import { CIRCULATION_KEYS } from '../../src/vocabulary/circulations.js';
import { usualRange } from '../../src/vocabulary/inputs.js';
import type { Baseline, Changes } from '../../src/vocabulary/inputs.js';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';
import { describeNetwork } from '../../src/engine/findings/network-description.js';
import { simulate } from '../../src/engine/simulate.js';
import { ADULT, CHILD, GLENN, HYBRID, MBT } from '../../validation/row.js';
import { run, scenarioOf } from '../../validation/scenarios.js';

const NO_VEINS = ['fenestrationFlow', 'svcCollateralFlow', 'ivcCollateralFlow'];
const SHUNTED = ['tcpcGradient', ...NO_VEINS, 'antegradeLungFlow', 'cavalCollateralFlow'];
const GLENN_LACKS = ['tcpcGradient', 'shuntFlow', 'fenestrationFlow', 'ivcCollateralFlow'];
const FONTAN_LACKS = ['shuntFlow', 'antegradeLungFlow', 'cavalCollateralFlow'];
// prettier-ignore
const NOT_APPLICABLE = {
  mbt: SHUNTED, sano: SHUNTED, hybrid: SHUNTED, hlhs: SHUNTED, glenn: GLENN_LACKS, 'tcpc-child': FONTAN_LACKS, 'tcpc-adult': FONTAN_LACKS,
  'pa-band': ['tcpcGradient', 'shuntFlow', ...NO_VEINS, 'cavalCollateralFlow'], kawashima: [...GLENN_LACKS, 'cavalCollateralFlow'],
};

const BALANCED = { qpQs: [0.8, 1.4], aortaSat: [70, 85], paMean: [9, 16] };
// The coronary sinus misses the lungs, so a Fontan rests at 92.5 to 95 % (J Clin Med 2025;14:4067).
const FONTAN = { qpQs: [0.945, 0.965], aortaSat: [92.5, 95], paMean: [9, 16] };
// prettier-ignore
const SENSIBLE = {
  mbt: BALANCED, sano: BALANCED, hybrid: BALANCED, 'pa-band': BALANCED, 'tcpc-child': FONTAN, 'tcpc-adult': FONTAN,
  glenn: { qpQs: [0.46, 0.62], aortaSat: [76, 88], paMean: [9, 16] },
  kawashima: { qpQs: [0.7, 0.9], aortaSat: [85, 94], paMean: [9, 16] },
  hlhs: { qpQs: [1.5, 4.5], aortaSat: [80, 93], paMean: [45, 70] },
};

describe.each(CIRCULATION_KEYS)('%s', (circulation) => {
  test('the default patient has no warning, and null only where a result does not apply', () => {
    const { results, ...rest } = simulate(scenarioOf({ circulation }));
    expect(rest).toEqual({ settled: true, flag: null, warnings: [], effects: [] });
    expect(RESULT_KEYS.filter((key) => results[key] === null)).toEqual(NOT_APPLICABLE[circulation]);
    expect(results).toMatchObject({
      coarctationGradient: 0,
      apCollateralFlow: 0,
      superiorO2: 100,
      inferiorO2: 100,
    });
  });

  test('the defaults give a sensible patient at every usual size', () => {
    const [smallest, largest] = usualRange('bsa', circulation);
    for (let n = 0; n <= 6; n++) {
      const bsa = smallest + ((largest - smallest) * n) / 6;
      const r = run({ circulation, bsa });
      const bands = [
        [r.qs / bsa, 2.5, 4.2],
        [r.qpQs, ...SENSIBLE[circulation].qpQs],
        [r.aortaSat, ...SENSIBLE[circulation].aortaSat],
        [r.paMean, ...SENSIBLE[circulation].paMean],
        [r.aortaSys - r.aortaDia, 20, 60],
      ];
      expect(
        bands.filter(([value, low, high]) => !(value >= low && value <= high)),
        `at ${bsa} m²`,
      ).toEqual([]);
    }
  });

  test('it converts to every other circulation', () => {
    for (const next of CIRCULATION_KEYS)
      expect(simulate(scenarioOf({ circulation }, { circulation: next })).settled).toBe(true);
  });

  test('results are smooth enough for finite differences', () => {
    const [a, b, c] = [2, 2.004, 2.008].map((pvri) =>
      run({ circulation, pvri: circulation === 'hlhs' ? 3 * pvri : pvri, avRegurgitation: 15 }),
    );
    const rough = RESULT_KEYS.filter(
      (key) => Math.abs(a[key] - 2 * b[key] + c[key]) > 1e-4 * Math.abs(b[key]),
    );
    expect(rough).toEqual([]);
  });
});

// At two beats to a breath, every other beat meets the same pleural pressure. That is the worst case.
test.each([
  [4, 0.01],
  [6, 0.003],
  [8, 0.003],
])('results hardly jump when two breaths of %i beats gain one', (beats, within) => {
  const between = 100 / beats + 100 / (beats + 1);
  const [slower, faster] = [-0.1, 0.1].map((by) => run({ ...MBT, hr: 100 }, { rr: between + by }));
  expect(faster.rr / slower.rr).toBeCloseTo((beats + 1) / beats);
  for (const key of ['coi', 'qpQs', 'aortaMean', 'paMean', 'edv'] as const) {
    expect(Math.abs(faster[key] / slower[key] - 1), key).toBeLessThan(within);
  }
  expect(Math.abs(faster.ventricleEdp - slower.ventricleEdp)).toBeLessThan(0.2);
});

test('a run is the same to the last bit, whatever came before it', async () => {
  const scenario = scenarioOf({ ...GLENN, apCollateral: 25 }, { circulation: 'tcpc-child', coarctation: 10 });
  simulate({ baseline: scenario.baseline });
  simulate(scenarioOf({ ...GLENN, apCollateral: 25 }, { met: 5 }));
  const warm = simulate(scenario, { traces: true });
  vi.resetModules();
  const fresh = await import('../../src/engine/simulate.js');
  expect(fresh.simulate(scenario, { traces: true })).toEqual(warm);
});

test('a caller that changes its inputs afterwards does not change the cached baseline', () => {
  const patient: Baseline = { ...CHILD, pvri: 2.34 };
  const scenario = scenarioOf(patient);
  const before = simulate(scenario).results.ventricleEdp!;
  scenario.baseline.sap = 20;
  expect(run(patient, {}).ventricleEdp).toBeCloseTo(before, 2);
});

test('progress only rises, and ends at 1', () => {
  const shares: number[] = [];
  simulate(scenarioOf({ ...ADULT, pvri: 2.22 }, { met: 4 }), { onProgress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(3);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0] > 0, shares.at(-1)]).toEqual([true, 1]);
});

test.each<[Baseline, Changes | undefined, string, RegExp]>([
  [MBT, { addBlood: -3000 }, 'unsurvivable', /^Losing 3000 ml of blood stops the circulation/],
  [{ ...HYBRID, shunt: 1.8 }, undefined, 'unsurvivable', /more than a heart can raise/],
  [MBT, { shunt: 1 }, 'unsurvivable', /^Aortic saturation is \d+%/],
  [ADULT, { addBlood: -1200 }, 'unsurvivable', /^Mean aortic pressure is \d+ mmHg, too low/],
  [CHILD, { addBlood: 3000 }, 'unsurvivable', /^Mean atrial pressure is [\d.]+ mmHg/],
  [{ ...GLENN, hb: 5, vo2: 200 }, undefined, 'unsurvivable', /oxygen|saturation/],
  [ADULT, { pumpRpm: 8000, addBlood: -950 }, 'unsurvivable', /sucked flat/],
  [
    MBT,
    { coarctation: 60, contractility: 0.5 },
    'untuned',
    /^Coarctation gradient of 60.0 mmHg cannot be reached/,
  ],
  [
    { ...HYBRID, rpaStenosis: 'patent', lpaStenosis: 'patent', apCollateral: 50 },
    {},
    'untuned',
    /^The baseline of this run/,
  ],
])('%j with %j is flagged %s, with its reason first', (baseline, changes, flag, reason) => {
  const simulation = simulate(scenarioOf(baseline, changes));
  expect(simulation).toMatchObject({ flag, settled: flag === 'unsurvivable' });
  expect(simulation.warnings[0]).toMatch(reason);
});

test.each([{ feeding: 1 }, { pregnancy: 32 }, { feeding: 1, met: 1.05 }])(
  '%j, which is no oxygen debt, is not warned of as one',
  (changes) => {
    const { results, warnings } = simulate(
      scenarioOf({ circulation: 'tcpc-adult' }, { ...changes, response: 'reflex' }),
    );
    expect([results.inferiorO2, warnings]).toEqual([100, []]);
  },
);

test('an oxygen debt at rest is warned of before it is fatal', () => {
  expect(simulate(scenarioOf({ ...MBT, coarctation: 30 }))).toMatchObject({
    flag: null,
    warnings: [
      expect.stringMatching(/lactic acidosis/),
      expect.stringMatching(/^The lower body gets only \d+%/),
    ],
  });
});

test('the described network is plain JSON, and holds only the lesions that are present', () => {
  const network = describeNetwork(scenarioOf({ ...CHILD, fenestration: 4 }))!;
  expect(JSON.parse(JSON.stringify(network))).toEqual(network);
  const names = network.branches.map(({ name }) => name);
  expect(names).toContain('fenestration');
  expect(names).not.toContain('avLeak');
  expect(describeNetwork(scenarioOf(MBT, { addBlood: -3000 }))).toBeNull();
});
