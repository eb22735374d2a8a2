import { describe, expect, test } from 'vitest';
import { CIRCULATION_KEYS } from '../../src/vocabulary/circulations.js';
import { defaultInputs } from '../../src/vocabulary/defaults.js';
import { InputError } from '../../src/base/errors.js';
import { appliesTo, inputKeysOf } from '../../src/vocabulary/inputs.js';
import type { Baseline, Changes, InputKey } from '../../src/vocabulary/inputs.js';
import { newCase } from '../../src/case/patient-case.js';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';
import { localEngine } from '../../src/engine/host/local.js';
import { sweepSheet } from '../../src/figures/studies/sweep.js';
import { suggestResult, sweep } from '../../src/study/sweep/sweep.js';
import { isSweepText, parseSweepAxis, suggestSweep, sweepsByWords } from '../../src/study/sweep/axis.js';
import { formulaEngine, idleEngine, resultsOf } from './support.js';

const axesOf = (ranges: Partial<Record<InputKey, string>>) =>
  Object.entries(ranges).map(([key, text]) => parseSweepAxis(key as InputKey, text));

describe('FROM:TO:STEP', () => {
  test.each<[InputKey, string, number[]]>([
    ['pvri', '0.3:0.7:0.1', [0.3, 0.4, 0.5, 0.6, 0.7]],
    ['respAmplitude', '−0.3:0.1:0.1', [-0.3, -0.2, -0.1, 0, 0.1]],
    ['shunt', '4:3:0.5', [4, 3.5, 3]],
    ['shunt', '4:3:-0.5', [4, 3.5, 3]],
    ['shunt', '3:4:0.4', [3, 3.4, 3.8]],
    ['shunt', '3:3:1', [3]],
    ['shunt', ' 2,5 mm : 3,5mm : 0,5 mm', [2.5, 3, 3.5]],
    ['pumpRpm', '1,000:3,000:1,000', [1000, 2000, 3000]],
    ['hb', '100 g/L:140 g/L:20 g/L', [10, 12, 14]],
    ['hb', '100:160:20 g/L', [10, 12, 14, 16]],
    ['addBlood', '0l:1l:0.25', [0, 250, 500, 750, 1000]],
    ['addBlood', 'none:1 l:0,5', [0, 500, 1000]],
    ['addBlood', '0:1l:500ml', [0, 500, 1000]],
    ['shunt', '0.3cm:0.5cm:0.1', [3, 4, 5]],
    ['shunt', '0.5cm:0.3:-0.1', [5, 4, 3]],
    ['apCollateral', 'none:large:25%', [0, 25, 50]],
    ['fio2', '0.3:0.5:0.1', [30, 40, 50]],
    ['fio2', 'air:23:1', [21, 22, 23]],
    ['grow', '0:1y:6mo', [0, 6, 12]],
    ['tilt', '-10:10:10', [-10, 0, 10]],
    ['milrinone', 'none:high:1', [0, 1, 2]],
  ])('%s=%s', (key, text, values) => {
    expect(parseSweepAxis(key, text)).toEqual({ key, values });
  });

  test.each<[InputKey, string, RegExp]>([
    ['shunt', '3:4', /FROM:TO:STEP/],
    ['shunt', '3::1', /FROM:TO:STEP/],
    ['shunt', '3:40:1', /"40" is out of range/],
    ['shunt', '3:4:0', /goes nowhere/],
    ['shunt', '3:4:-1', /leads away/],
    ['shunt', '3:4:5', /longer than the sweep/],
    ['shunt', '3:4:1abc', /known unit/],
    ['shunt', '3:4:1e-300', /The limit is 10,000/],
    ['addBlood', '0:3000:1,500', /could be 1.5 or 1500/],
    ['shunt', '3mm:0.5cm:0.1', /"0.1" could be in mm or cm/],
    ['addBlood', '0:1l:250', /"250 l" is longer than the sweep/],
    ['pumpRpm', 'native:3000:500', /needs a number/],
    ['bsa', '0.3:0.5:0.1', /belongs to the baseline.*svsim batch/],
    ['map', '50:70:5', /where it is a result/],
  ])('%s=%s is refused', (key, text, message) => {
    expect(() => parseSweepAxis(key, text)).toThrow(InputError);
    expect(() => parseSweepAxis(key, text)).toThrow(message);
  });

  test('a conversion is shown, once', () => {
    const notes: string[] = [];
    for (const text of ['100:160:20 g/L', '10:16:2 g/dl'])
      parseSweepAxis('hb', text, (note) => notes.push(note));
    expect(notes).toEqual(['Hb (hb): 100:160:20 g/L is 10 to 16 g/dl in steps of 2.']);
  });

  test('10,000 points are allowed, and one more is not', () => {
    expect(parseSweepAxis('pvri', '1:10.999:0.001').values).toHaveLength(10_000);
    expect(() => parseSweepAxis('pvri', '1:11:0.001')).toThrow(/10,001 points/);
  });
});

describe('a list, or a range that depends on the patient', () => {
  const patient = { ...defaultInputs('glenn'), pvri: 2, weight: 12 };
  const valuesOf = (key: InputKey, text: string) => parseSweepAxis(key, text, undefined, patient).values;

  test.each<[InputKey, string, unknown[]]>([
    ['response', 'fixed,reflex,adapted', ['fixed', 'reflex', 'adapted']],
    ['rhythm', '', ['sinus', 'junctional', 'jet', 'flutter', 'block']],
    ['milrinone', 'none, low, usual, high', [0, 0.5, 1, 2]],
    ['lpaStenosis', 'none,mild,3', ['patent', 'mild', 3]],
    ['pvri', '1,5; 2,5', [1.5, 2.5]],
    ['addBlood', '0,10,20 ml/kg', [0, 120, 240]],
    ['addBlood', '0:20:10 ml/kg', [0, 120, 240]],
    ['pvri', '-1:+1:1', [1, 2, 3]],
    ['pvri', '-50%:+50%:50%', [1, 2, 3]],
    ['pvri', '-50%:+50%:50', [1, 2, 3]],
    ['pvri', 'x0.5:x2:x0.5', [1, 2, 3, 4]],
  ])('%s=%s', (key, text, values) => expect(valuesOf(key, text)).toEqual(values));

  test.each<[InputKey, string, RegExp]>([
    ['response', '0:2:1', /should be a list, such as fixed,reflex,adapted/],
    ['response', 'fixed,soon', /"soon" is not known/],
    ['milrinone', 'usual,1', /gives usual twice/],
    ['milrinone', '0.25:0.75 mcg/kg/min:0.25', /no doses to use/],
    ['pvri', '-1:3:1', /Give both a sign, or neither/],
    ['age', '1:4:1', /vary grow/],
  ])('%s=%s is refused', (key, text, message) => expect(() => valuesOf(key, text)).toThrow(message));

  test('one value with a comma or a colon in it is no sweep', () => {
    expect([isSweepText('shunt', '3,5'), isSweepText('qrQl', '46:54')]).toEqual([false, false]);
    expect([isSweepText('shunt', '3,4,5'), isSweepText('met', '1,5')]).toEqual([true, true]);
  });
});

test('a sweep over growth shows a shunt being outgrown', async () => {
  const swept = await sweep(localEngine, newCase({ circulation: 'mbt' }), {
    changes: {},
    axes: axesOf({ grow: '0:9:3' }),
  });
  for (const key of ['aortaSat', 'qpQs'] as const) {
    const values = swept.points.map(({ run }) => run.results[key]!);
    expect(values).toEqual(values.toSorted((a, b) => b - a));
    expect(values[3]).toBeLessThan(0.95 * values[0]);
  }
  expect(sweepSheet(swept, suggestResult('grow')).findings.join(' ')).toMatch(
    /grows from 0.30 to 0.4\d m², while shunt diameter stays at 3.5 mm/,
  );
});

test('words against numbers give a curve for each word, and words alone a table', async () => {
  const engine = formulaEngine(({ pvri, response }) => ({ coi: pvri * (response === 'fixed' ? 1 : 2) }));
  const sheetOf = async (ranges) =>
    sweepSheet(
      await sweep(engine, newCase({ circulation: 'glenn' }), { changes: {}, axes: axesOf(ranges) }),
      'coi',
    );
  expect((await sheetOf({ response: 'fixed,reflex', pvri: '2:1:1' })).plot).toMatchObject({
    series: [
      { name: 'Response fixed', x: [1, 2], y: [1, 2] },
      { name: 'Response reflex', x: [1, 2], y: [2, 4] },
    ],
  });
  const { plot, findings, tables } = await sheetOf({ response: 'fixed,reflex' });
  expect([plot, tables[0].rows.map((row) => row.label)]).toEqual([undefined, ['fixed', 'reflex']]);
  expect(findings[0]).toContain('with the reflex response');
});

test.each(CIRCULATION_KEYS)(
  'each sweep suggested for %s is short, valid and takes in the present value',
  (circulation) => {
    for (const inputs of [
      defaultInputs(circulation),
      { ...defaultInputs(circulation, 0.4), pvri: 6.3, hr: 220 },
    ]) {
      for (const key of inputKeysOf('run').filter((each) => appliesTo(each, circulation))) {
        const { values } = parseSweepAxis(key, suggestSweep(key, inputs));
        if (sweepsByWords(key)) {
          expect(values, key).toContain(inputs[key]);
          continue;
        }
        expect(values.length, key).toBeGreaterThan(6);
        expect(values.length, key).toBeLessThan(20);
        const now = inputs[key];
        if (typeof now === 'number') expect(values[0] <= now && now <= values.at(-1)!, key).toBe(true);
      }
    }
  },
);

test.each<[Baseline, Changes, Partial<Record<InputKey, string>>]>([
  [{ circulation: 'mbt' }, {}, { shunt: '2.5:5:0.25' }],
  [
    { circulation: 'glenn', apCollateral: 20 },
    { circulation: 'tcpc-child' },
    { fenestration: '0:6:3', met: '3:1:1' },
  ],
])('the points of a sweep equal single runs to 0.5 %%: %j', async (baseline, changes, ranges) => {
  const { points } = await sweep(localEngine, newCase(baseline), { changes, axes: axesOf(ranges) });
  // In reverse, so that nothing carried over from the point before could go unseen.
  for (const point of points.toReversed()) {
    const single = resultsOf(baseline, point.changes);
    for (const key of RESULT_KEYS) {
      const [swept, alone] = [point.run.results[key], single[key]];
      if (alone === null) expect(swept).toBeNull();
      else expect(Math.abs(swept! - alone), key).toBeLessThanOrEqual(0.005 * Math.abs(alone));
    }
  }
});

test('the first axis varies slowest, and a swept input replaces the same change', async () => {
  const { points } = await sweep(
    formulaEngine(() => ({})),
    newCase({ circulation: 'glenn' }),
    {
      changes: { hr: 90, pvri: 9 },
      axes: axesOf({ pvri: '1:2:1', hb: '12:10:2' }),
    },
  );
  expect(points.map((point) => point.changes)).toEqual([
    { hr: 90, pvri: 1, hb: 12 },
    { hr: 90, pvri: 1, hb: 10 },
    { hr: 90, pvri: 2, hb: 12 },
    { hr: 90, pvri: 2, hb: 10 },
  ]);
});

test('a point that fails is flagged, and the rest are kept', async () => {
  const engine = formulaEngine(({ pvri }) => {
    if (pvri === 3) throw new Error('It broke.');
    return { paMean: pvri };
  });
  const { points } = await sweep(engine, newCase({ circulation: 'glenn' }), {
    changes: {},
    axes: axesOf({ pvri: '1:4:1' }),
  });
  expect(points.map(({ run }) => run.results.paMean)).toEqual([1, 2, null, 4]);
  expect(points[2].run).toMatchObject({ settled: false, warnings: ['It broke.'] });
});

test.each<[Partial<Record<InputKey, string>>, RegExp]>([
  [{}, /not 0/],
  [{ hr: '60:70:10', pvri: '1:2:1', hb: '10:12:2' }, /not 3/],
  [{ hr: '50:150:1', pvri: '1:11:0.1' }, /10,201 points/],
  [{ shunt: '3:4:1' }, /has a shunt or a duct/],
  [{ pumpRpm: '0:2000:1000', fenestration: '0:4:2' }, /closed while the pump is in place/],
])('a Fontan sweep of %j is refused before any work', async (ranges, message) => {
  const refused = sweep(idleEngine, newCase({ circulation: 'tcpc-child' }), {
    changes: {},
    axes: axesOf(ranges),
  });
  await expect(refused).rejects.toThrow(InputError);
  await expect(refused).rejects.toThrow(message);
});
