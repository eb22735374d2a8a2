import { randomLcg } from 'd3-random';
import { shuffle } from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { caseFromJson, caseToJson } from '../../../src/case/case-file.js';
import { CIRCULATION_KEYS } from '../../../src/vocabulary/circulations.js';
import { InputError } from '../../../src/base/errors.js';
import { usualRange } from '../../../src/vocabulary/inputs.js';
import type { Baseline, InputKey } from '../../../src/vocabulary/inputs.js';
import { newCase } from '../../../src/case/patient-case.js';
import type { Measured, ResultKey } from '../../../src/vocabulary/results.js';
import { localEngine } from '../../../src/engine/host/local.js';
import { chooseFree, fit, fittableInputs } from '../../../src/study/fit/fit.js';
import type { Fit } from '../../../src/study/fit/fit.js';
import { formulaEngine, idleEngine, measuredCase, resultsOf } from '../support.js';

const CATHETER: ResultKey[] = [
  'aortaSys',
  'aortaDia',
  'atriumMean',
  'paMean',
  'qs',
  'svcFlow',
  'qpQs',
  'aortaSat',
  'svcSat',
  'ivcSat',
  'edv',
];
const GLENN: Baseline = { circulation: 'glenn' };

function measure(baseline: Baseline, keys: ResultKey[]): Measured {
  const results = resultsOf(baseline);
  return Object.fromEntries(keys.map((key) => [key, results[key]]));
}

function missOf({ measurements }: Fit, key: ResultKey) {
  return measurements.find((each) => each.key === key)!.miss;
}

describe.each(CIRCULATION_KEYS)('synthetic %s patients', (circulation) => {
  const random = randomLcg(0.123 + CIRCULATION_KEYS.indexOf(circulation) / 10);
  const candidates: InputKey[] = ['map', 'sap', 'svri', 'pvri', 'vo2', 'quQl', 'aorticCompliance', 'ef'];
  const patients = [1, 2, 3].map(() =>
    Object.fromEntries(
      shuffle(candidates, random)
        .slice(0, 3)
        .map((key) => {
          const [low, high] = usualRange(key, circulation);
          return [key, low + (high - low) * (0.15 + 0.7 * random())];
        }),
    ),
  );

  test.each(patients)('three hidden inputs come back within 5 %%: %j', async (hidden) => {
    const free = Object.keys(hidden) as InputKey[];
    const found = await fit(
      localEngine,
      measuredCase({ circulation }, measure({ circulation, ...hidden }, CATHETER)),
      { free },
    );
    for (const key of free)
      expect(Math.abs(Number(found.fitted.baseline[key]) / hidden[key] - 1), key).toBeLessThan(0.05);
    expect(found).toMatchObject({ matched: true, confounded: [], undetermined: [] });
  });

  test('oxygen use and haemoglobin cannot be told apart by saturations, while PVRI is still found', async () => {
    const measured = measure({ circulation, vo2: 130, hb: 17, pvri: 3 }, [
      'svcSat',
      'ivcSat',
      'aortaSat',
      'paMean',
    ]);
    const found = await fit(localEngine, measuredCase({ circulation }, measured), {
      free: ['vo2', 'pvri', 'hb'],
    });
    expect(found).toMatchObject({ matched: true, confounded: [['vo2', 'hb']] });
    expect(found.fitted.baseline.pvri).toBeCloseTo(3, 1);
  });
});

// The figures come from the single-ventricle models of the public repository desResLab/tulip. It gives no BSA,
// so BSA is assumed, and each shunt diameter is inferred from the measured flow and pressure drop.
describe.each<[string, Baseline, Measured]>([
  [
    'Glenn A',
    {
      circulation: 'glenn',
      bsa: 0.55,
      hr: 110,
      map: 56,
      sap: 7,
      svri: 17.5,
      pvri: 1.09,
      apCollateral: 50,
      quQl: 0.97,
    },
    { aortaSys: 70, aortaDia: 45, paMean: 10, qpQs: 0.98, edv: 42 },
  ],
  [
    'Norwood A',
    { circulation: 'mbt', bsa: 0.3, hr: 118, map: 53, sap: 7, svri: 15.35, pvri: 3.75, shunt: 3.1 },
    { aortaSys: 80, aortaDia: 30, paMean: 16, qpQs: 0.8, edv: 29 },
  ],
  [
    'Norwood B',
    { circulation: 'mbt', bsa: 0.3, hr: 116, map: 51, sap: 6, svri: 15.75, pvri: 1.5, shunt: 3.5 },
    { aortaSys: 78, aortaDia: 31, paMean: 11, qpQs: 1.16, edv: 31 },
  ],
])('the catheterized patient %s', (_, baseline, measured) => {
  test('comes within 10 % of every measurement, with no typed input changed', async () => {
    const { fitted, matched } = await fit(localEngine, measuredCase(baseline, measured));
    const results = resultsOf(fitted.baseline);
    for (const [key, value] of Object.entries(measured))
      expect(Math.abs(results[key as ResultKey]! / value - 1), key).toBeLessThanOrEqual(0.1);
    expect(matched).toBe(true);
    expect(fitted.baseline).toMatchObject(baseline);
  });
});

test('the fitted case is an ordinary one that gives the results shown', async () => {
  const runs = [{ name: 'Fontan', changes: { circulation: 'tcpc-child' as const } }];
  const patient = { ...measuredCase(GLENN, { paMean: 12, aortaSat: 80 }), id: 'Bed 4', notes: 'Seen', runs };
  const { fitted, after } = await fit(localEngine, patient);
  expect(caseFromJson(JSON.parse(JSON.stringify(caseToJson(fitted))))).toEqual(fitted);
  expect(fitted).toMatchObject({ id: 'Bed 4', notes: 'Seen', runs, measured: patient.measured });
  expect(resultsOf(fitted.baseline)).toEqual(after.results);
  expect(patient.baseline).toEqual({ circulation: 'glenn' });
});

test('a lesion that is absent at the start is found from its flow or gradient', async () => {
  const truth: Baseline = { circulation: 'tcpc-child', fenestration: 5, coarctation: 12, lpaStenosis: 6 };
  const measured = measure(truth, ['fenestrationFlow', 'coarctationGradient', 'lpaGradient']);
  const { baseline } = (await fit(localEngine, measuredCase({ circulation: 'tcpc-child' }, measured))).fitted;
  for (const key of ['fenestration', 'coarctation', 'lpaStenosis'] as const)
    expect(Number(baseline[key]) / Number(truth[key])).toBeCloseTo(1, 1);
});

test('a start that is not survivable, where results are level, does not trap the search', async () => {
  const measured = measure({ circulation: 'mbt', vo2: 140 }, ['aortaSat']);
  const found = await fit(localEngine, measuredCase({ circulation: 'mbt', vo2: 400 }, measured), {
    free: ['vo2'],
  });
  expect(found.before.flag).toBe('unsurvivable');
  expect(Number(found.fitted.baseline.vo2) / 140).toBeCloseTo(1, 1);
});

test('a miss that least squares leaves on one measurement is shared out', async () => {
  // Least squares settles near 2.1, which is 12 % under the last; only 2.16 to 2.2 suits all four.
  const engine = formulaEngine(({ pvri }) => ({ qp: pvri, qs: pvri, coi: pvri, svcFlow: pvri }));
  const found = await fit(engine, measuredCase(GLENN, { qp: 2, qs: 2, coi: 2, svcFlow: 2.38 }), {
    free: ['pvri'],
  });
  expect(found.matched).toBe(true);
});

describe('a measurement that cannot be reached', () => {
  test('names the bound that stops it', async () => {
    const found = await fit(localEngine, measuredCase(GLENN, { paMean: 45 }), { free: ['pvri'] });
    expect(found.matched).toBe(false);
    expect(found.fitted.baseline.pvri).toBe(8);
    expect(found.measurements[0]).toMatchObject({
      miss: { reason: 'bound', inputs: ['pvri'] },
      suggested: ['sap'],
    });
  });

  test('names the measurement that it conflicts with', async () => {
    const found = await fit(localEngine, measuredCase({ circulation: 'mbt' }, { qpQs: 1.6, aortaSat: 62 }), {
      free: ['shunt'],
    });
    expect(missOf(found, 'qpQs')).toEqual({ reason: 'conflict', results: ['aortaSat'] });
  });

  test('says that no free input affects it, and leaves the input at its default', async () => {
    const found = await fit(localEngine, measuredCase(GLENN, { paMean: 16 }), { free: ['hb'] });
    expect(missOf(found, 'paMean')).toEqual({ reason: 'unaffected' });
    expect(found.undetermined).toEqual(['hb']);
    expect(found.fitted.baseline).toEqual(GLENN);
  });

  test('says that the circulation lacks it, and fits the rest', async () => {
    const found = await fit(localEngine, measuredCase(GLENN, { shuntFlow: 1, paMean: 13 }));
    expect(found.measurements.map(({ key, miss }) => [key, miss])).toEqual([
      ['paMean', null],
      ['shuntFlow', { reason: 'absent' }],
    ]);
  });

  test('stops short of a state that is not survivable', async () => {
    const found = await fit(localEngine, measuredCase({ circulation: 'mbt' }, { aortaSat: 25 }), {
      free: ['shunt'],
    });
    expect(found.after.flag).toBeNull();
    expect(missOf(found, 'aortaSat')).toEqual({ reason: 'flagged' });
  });

  test('is never a match when the baseline does not settle', async () => {
    const engine = formulaEngine(({ pvri }) => ({ paMean: 5 * pvri, flag: 'unsettled' }));
    expect((await fit(engine, measuredCase(GLENN, { paMean: 12 }))).matched).toBe(false);
  });
});

describe('the choice of free inputs', () => {
  test.each<[Baseline, Measured, InputKey[]]>([
    [GLENN, { paMean: 12, aortaSat: 80 }, ['pvri', 'vo2']],
    [{ ...GLENN, pvri: 2 }, { paMean: 12 }, ['sap']],
    [GLENN, { qpQs: 0.5 }, ['quQl']],
    [GLENN, { qpQs: 1 }, ['apCollateral']],
    [{ circulation: 'mbt' }, { qpQs: 1, aortaSys: 80, aortaDia: 35 }, ['map', 'shunt', 'pulsePressure']],
    [{ circulation: 'pa-band' }, { qpQs: 1 }, ['band']],
    [{ circulation: 'hlhs' }, { qpQs: 2 }, ['pvri']],
    [GLENN, { tpg: 6, wedgePressure: 8, edvi: 90, mixedVenousSat: 60 }, ['sap', 'pvri', 'vo2', 'ef']],
    [GLENN, { atriumMean: 5, wedgePressure: 12 }, ['sap', 'atrialSeptum']],
    [GLENN, { rpvSat: 97, lpvSat: 85 }, ['lungSat', 'leftLungSat']],
    [{ circulation: 'mbt' }, { qp: 1, qs: 1, qpQs: 1, paMean: 14, paMax: 18 }, ['svri', 'pvri', 'shunt']],
    [{ circulation: 'hybrid' }, { qpQs: 1 }, ['rpaStenosis', 'lpaStenosis']],
    [{ circulation: 'tcpc-adult' }, { aortaSat: 92 }, ['lungSat']],
  ])('%j with %j frees %j', (baseline, measured, free) => {
    expect(chooseFree(measuredCase(baseline, measured))).toEqual(free);
  });

  test('widens rather than push one input to an unusual value', async () => {
    const patient = measuredCase(GLENN, { aortaSat: 70 });
    const [narrow, wide] = [
      await fit(localEngine, patient, { free: chooseFree(patient) }),
      await fit(localEngine, patient),
    ];
    expect(narrow.after.warnings.join()).toContain('unusual');
    expect(wide.after.warnings.join()).not.toContain('unusual');
    expect(wide.matched).toBe(true);
  });

  test('suggests typed inputs, but never changes them unasked', async () => {
    const baseline: Baseline = { ...GLENN, pvri: 2, sap: 6 };
    const found = await fit(localEngine, measuredCase(baseline, { paMean: 18 }));
    expect(found.fitted.baseline).toEqual(baseline);
    expect(found.measurements[0].suggested).toEqual(['pvri', 'sap']);
  });

  test('offers only baseline inputs of this circulation, and not the size', () => {
    const keys = fittableInputs(newCase(GLENN));
    expect(keys).toContain('svcCollateral');
    for (const key of ['bsa', 'shunt', 'met', 'rhythm', 'sex', 'age']) expect(keys).not.toContain(key);
  });
});

test.each<[Measured, InputKey[] | undefined, RegExp]>([
  [{}, undefined, /no measured values/],
  [{ paMean: 12 }, [], /No input is free/],
  [{ paMean: 12 }, ['shunt'], /has a shunt or a duct/],
  [{ paMean: 12 }, ['rhythm'], /a choice, not a number/],
  [{ paMean: 12 }, ['age'], /age is taken as known/],
  [{ paMean: 12 }, ['met'], /belongs to modified runs/],
  [{ paMean: 12 }, ['bsa'], /size is taken as known/],
])('%j with %j free is refused before any work', async (measured, free, message) => {
  const refused = fit(idleEngine, measuredCase(GLENN, measured), { free });
  await expect(refused).rejects.toThrow(InputError);
  await expect(refused).rejects.toThrow(message);
});

test('what a fit found is recorded, and a later fit may move it again', async () => {
  const { fitted } = await fit(localEngine, measuredCase({ ...GLENN, sap: 6 }, { paMean: 12 }));
  expect(fitted.fitted).toEqual(['pvri']);
  const again = await fit(localEngine, { ...fitted, measured: { paMean: 15 } });
  expect(again.after.results.paMean).toBeCloseTo(15, 1);
  expect(again.fitted.baseline.sap).toBe(6);
});

test.each<[Baseline, ResultKey[], InputKey]>([
  [{ circulation: 'pa-band', band: 3.8 }, ['qpQs'], 'band'],
  [{ circulation: 'mbt', atrialSeptum: 7 }, ['atriumMean', 'wedgePressure'], 'atrialSeptum'],
  [{ circulation: 'glenn', outflowStenosis: 25 }, ['outflowGradient'], 'outflowStenosis'],
  [{ circulation: 'glenn', antegradeFlow: 30 }, ['antegradeLungFlow'], 'antegradeFlow'],
  [{ circulation: 'glenn', cavalCollateral: 25 }, ['cavalCollateralFlow'], 'cavalCollateral'],
  [{ circulation: 'kawashima', pvri: 3 }, ['tpg'], 'pvri'],
  [{ circulation: 'tcpc-child', leftLungSat: 82 }, ['rpvSat', 'lpvSat'], 'leftLungSat'],
  [{ circulation: 'tcpc-adult', ef: 42 }, ['edvi'], 'ef'],
  [{ circulation: 'hlhs', vo2: 180 }, ['mixedVenousSat'], 'vo2'],
])('%j is found from %j', async (truth, keys, input) => {
  const found = await fit(
    localEngine,
    measuredCase({ circulation: truth.circulation }, measure(truth, keys)),
  );
  expect(Math.abs(Number(found.fitted.baseline[input]) / Number(truth[input]) - 1)).toBeLessThan(0.05);
});
