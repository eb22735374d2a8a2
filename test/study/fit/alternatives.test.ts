import { describe, expect, test } from 'vitest';
import { localEngine } from '../../../src/engine/host/local.js';
import { fitSheet } from '../../../src/figures/studies/fit.js';
import { fit } from '../../../src/study/fit/fit.js';
import { measuredCase, resultsOf } from '../support.js';

const FONTAN = { circulation: 'tcpc-child' };
const causesOf = ({ alternatives }) => alternatives.map(({ cause }) => cause).sort();
const pick = (results, keys) => Object.fromEntries(keys.map((key) => [key, results[key]]));

/** A patient of whom only `known` was typed, measured before and after `changes`. */
function beforeAndAfter(known, hidden, changes, keys, truthAfter = changes) {
  const truth = { ...known, ...hidden };
  const runs = [{ name: 'Test', changes, measured: pick(resultsOf(truth, truthAfter), keys) }];
  return { ...measuredCase(known, pick(resultsOf(truth), keys)), runs };
}

describe('a low saturation', () => {
  test('has every cause as an alternative, each of which gives it', async () => {
    const found = await fit(localEngine, measuredCase(FONTAN, { aortaSat: 88 }));
    expect(causesOf(found)).toEqual([
      'fenestration',
      'ivcCollateral',
      'lungSat',
      'lungShunt',
      'svcCollateral',
    ]);
    expect(found.fitted).toEqual(found.alternatives[0].fitted);
    expect(found.insteadOfLungs.toSorted()).toEqual(['fenestration', 'ivcCollateral', 'svcCollateral']);
    for (const { fitted, cause } of found.alternatives) {
      expect(Math.abs(resultsOf(fitted.baseline).aortaSat - 88), cause).toBeLessThan(0.5);
      expect(fitted.fitted).toEqual([cause]);
    }
    const { findings, tables } = fitSheet(found);
    expect(findings.join(' ')).toMatch(
      /5 alternative explanations.*a fenestration.*To tell them apart, measure/,
    );
    expect(tables[1].rows[0].cells.at(-1).text).toBe('no');
  });

  test('names measurements that the model says part every two of them', async () => {
    const { alternatives, tellApart } = await fit(localEngine, measuredCase(FONTAN, { aortaSat: 86 }));
    for (const { result, changes, values } of tellApart)
      alternatives.forEach(({ fitted }, at) =>
        expect(Math.abs(resultsOf(fitted.baseline, changes)[result] - values[at])).toBeLessThanOrEqual(
          0.02 * values[at],
        ),
      );
    for (const a of alternatives.keys())
      for (let b = 0; b < a; b++)
        expect(
          tellApart.some(
            ({ result, values }) => Math.abs(values[a] - values[b]) > (result.endsWith('Flow') ? 0.1 : 3),
          ),
        ).toBe(true);
  });

  test.each([
    [
      { ...FONTAN, fenestration: 0 },
      { aortaSat: 88 },
      undefined,
      ['ivcCollateral', 'lungSat', 'lungShunt', 'svcCollateral'],
    ],
    [
      FONTAN,
      { aortaSat: 88, lpvSat: 97 },
      undefined,
      ['fenestration', 'ivcCollateral', 'rightLungSat', 'svcCollateral'],
    ],
    [FONTAN, { aortaSat: 88, lpvSat: 89 }, undefined, ['lungSat', 'lungShunt']],
    // This Glenn rests at 76 %, so 74 is within the error of the measurement.
    [{ circulation: 'glenn', vo2: 160, quQl: 1.2 }, { aortaSat: 74 }, undefined, []],
    [
      { circulation: 'glenn', vo2: 160, quQl: 1.2 },
      { aortaSat: 72 },
      undefined,
      ['cavalCollateral', 'lungSat', 'lungShunt', 'svcCollateral'],
    ],
    [{ circulation: 'mbt' }, { aortaSat: 68 }, undefined, ['lungSat', 'lungShunt', 'vo2']],
    [FONTAN, { aortaSat: 97 }, undefined, []],
    [FONTAN, { aortaSat: 88 }, ['lungSat'], []],
  ])('in %j with %j and %j free could be %j', async (baseline, measured, free, causes) => {
    const found = await fit(localEngine, measuredCase(baseline, measured), { free });
    expect([found.matched, causesOf(found)]).toEqual([true, causes]);
  });

  test('is settled by the further measurement, whatever was accepted before', async () => {
    const { fitted } = await fit(localEngine, measuredCase(FONTAN, { aortaSat: 88 }));
    const found = await fit(localEngine, { ...fitted, measured: { aortaSat: 88, rpvSat: 97, lpvSat: 97 } });
    expect(found).toMatchObject({ matched: true, alternatives: [] });
    expect(found.fitted.baseline.fenestration).toBeGreaterThan(2);
    expect(found.after.inputs.lungSat).toBeGreaterThan(96);
    expect(found.excluded).toContain('svcCollateral');
  });
});

describe('a run with measurements of its own', () => {
  test('sizes the fenestration that a test occlusion closes, apart from the lungs', async () => {
    const patient = beforeAndAfter(
      FONTAN,
      { fenestration: 4.5, lungSat: 93, pvri: 2.6 },
      { fenestration: 0 },
      ['aortaSat', 'paMean'],
    );
    const { matched, fitted, measurements } = await fit(localEngine, patient);
    expect(matched).toBe(true);
    expect(fitted.baseline.fenestration).toBeCloseTo(4.5, 0);
    expect(fitted.baseline.pvri).toBeCloseTo(2.6, 0);
    expect(measurements.map(({ run }) => run)).toEqual([undefined, undefined, 'Test', 'Test']);
  });

  test.each([
    [{ lungSat: 86 }, 'lungSat', 'lungShunt'],
    [{ lungShunt: 30 }, 'lungShunt', 'lungSat'],
  ])('on oxygen tells %j from its rival', async (hidden, kept, dropped) => {
    const found = await fit(localEngine, beforeAndAfter(FONTAN, hidden, { fio2: 100 }, ['aortaSat']));
    expect(found.matched).toBe(true);
    expect([...found.fitted.fitted, ...causesOf(found)]).toContain(kept);
    expect(found.excluded).toContain(dropped);
  });

  test('follows a stronger answer to nitric oxide than is usual, in that run alone', async () => {
    const changes = { ino: 1 };
    const patient = beforeAndAfter({ ...FONTAN, sap: 7 }, { pvri: 4 }, changes, ['paMean', 'tpg'], {
      ...changes,
      pvri: 2.4,
    });
    const found = await fit(localEngine, patient);
    expect(found.fitted.baseline.pvri).toBeCloseTo(4, 0);
    expect(found.fitted.runs[0]).toMatchObject({
      changes: { ino: 1, pvri: expect.closeTo(2.4, 0) },
      fitted: ['pvri'],
    });
    expect(fitSheet(found).findings.join(' ')).toContain('To follow what was measured in "Test"');
  });

  test('is enough to fit, with nothing measured at baseline', async () => {
    const patient = beforeAndAfter(FONTAN, { pvri: 3 }, { met: 2 }, ['paMean']);
    const { fitted } = await fit(localEngine, { ...patient, measured: {} });
    expect(fitted.baseline.pvri).toBeCloseTo(3, 1);
  });

  test('names the run of a miss, and of its rival', async () => {
    const runs = [{ name: 'Test', changes: { hb: 16 }, measured: { paMean: 20 } }];
    const found = await fit(
      localEngine,
      { ...measuredCase(FONTAN, { paMean: 12 }), runs },
      { free: ['pvri'] },
    );
    expect(fitSheet(found).findings.join(' ')).toMatch(
      /pressure in "Test" comes to .* conflicts with the measured mean pulmonary artery pressure at baseline/,
    );
  });
});

test('a fit that misses says which of its measurements cannot be true together', async () => {
  const found = await fit(localEngine, measuredCase(FONTAN, { aortaSat: 70, svcSat: 85 }), { free: ['vo2'] });
  expect(fitSheet(found).findings[1]).toMatch(/cannot be true together. SVC sat 85%.*Aorta sat 70%/);
});
