import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { INPUT_KEYS, INPUTS } from '../../src/vocabulary/inputs.js';
import { readMeasurement } from '../../src/grammar/measurements.js';
import { namesOfResult } from '../../src/grammar/names.js';
import { formatInputWithUnit, readInput, wordsOf } from '../../src/grammar/parse.js';
import { uncheckedBaseline } from '../../src/case/resolve.js';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';
import {
  checkChanges,
  parseBaseline,
  parseChanges,
  parseMeasured,
  splitAssignment,
} from '../../src/case/settings.js';
import { findConversion, UNITS } from '../../src/vocabulary/units.js';
import type { UnitKey } from '../../src/vocabulary/units.js';

const SIZE = { circulation: 'tcpc-child', bsa: 0.8, weight: 20, height: 115 } as const;
const PATIENT = uncheckedBaseline({ ...SIZE, pvri: 2, hb: 14, hr: 90, lungSat: 96, fenestration: 0 });

/** What typing these gives in a baseline, a run or as measurements, and all that is said about it. */
function typed(where: 'baseline' | 'run' | 'measured', ...assignments: string[]) {
  const notes: string[] = [];
  const notify = (note: string) => void notes.push(note);
  const entries = assignments.map(splitAssignment);
  const values: Record<string, unknown> =
    where === 'baseline'
      ? parseBaseline(Object.entries(SIZE), notify, entries)
      : where === 'run'
        ? parseChanges(entries, PATIENT, notify)
        : parseMeasured(entries, PATIENT, notify);
  return { values, said: notes.join(' ') };
}

describe('in a baseline', () => {
  test.each([
    ['weight=7 lb 8 oz', 'weight', 3.402],
    ['weight=7lbs 8ozs', 'weight', 3.402],
    ['weight=7 pounds, 8 ounces', 'weight', 3.402],
    ['weight=7 lb 8', 'weight', 3.402],
    ['weight=7 lb. 8.5 oz.', 'weight', 3.416],
    ['weight=120 oz', 'weight', 3.402],
    ['weight=5 kg 200 g', 'weight', 5.2],
    ['weight=11 st 4 lb', 'weight', 71.668],
    ['weight=3400 gm', 'weight', 3.4],
    ['height=5 ft 7 in', 'height', 170.18],
    [`height=5'7"`, 'height', 170.18],
    ['height=5′ 7″', 'height', 170.18],
    ["height=5’7''", 'height', 170.18],
    ['height=5 feet 7', 'height', 170.18],
    ['height=1 m 70 cm', 'height', 170],
    ['height=1m70', 'height', 170],
    ['weight=5kg200', 'weight', 5.2],
    ['weight=7½ lb', 'weight', 3.402],
    [`height=5' 7 1/2"`, 'height', 171.45],
    ['avRegurgitation=moderately severe.', 'avRegurgitation', 42.5],
    ['fenestration=T', 'fenestration', 4],
    ['age=5 months', 'age', 0.4167],
    ['age=5/12', 'age', 0.4167],
    ['age=5-month-old', 'age', 0.4167],
    ['age=3 d', 'age', 0.008],
    ['age=6 wks', 'age', 0.115],
    ['age=1 y 6 mo', 'age', 1.5],
    ['age=1y6m', 'age', 1.5],
    ['age=2 years and 3 months old', 'age', 2.25],
    ['hb=45%', 'hb', 15],
    ['hb=Hct 0.45', 'hb', 15],
    ['haematocrit=45', 'hb', 15],
    ['hct=45 %', 'hb', 15],
    ['hct=0.45', 'hb', 15],
    ['hematocrit=0.45 L/L', 'hb', 15],
    ['hb=7 mmol/litre', 'hb', 11.277],
    ['svri=1200 dynes·sec·cm-5·m2', 'svri', 15],
    ['svri=1200 dyne*s/cm^5/m^2', 'svri', 15],
    ['fio2=0.4', 'fio2', 40],
    ['fio2=1.0', 'fio2', 100],
    ['paco2=5.3 kPa', 'paco2', 39.753],
    ['vo2=6 ml/kg/min', 'vo2', 150],
    ['vo2=6 mL·min⁻¹·kg⁻¹', 'vo2', 150],
    ['vo2=120 ml O2 per minute', 'vo2', 150],
    ['qrQl=46/54', 'qrQl', 0.852],
    ['qrQl=60%:40%', 'qrQl', 1.5],
    ['sap=10/12 (8)', 'sap', 8],
    ['sap=a=10 v=12 m=8', 'sap', 8],
    ['fenestration=TRUE', 'fenestration', 4],
    ['avRegurgitation=trivial', 'avRegurgitation', 0],
    ['avRegurgitation=mild-moderate', 'avRegurgitation', 25],
    ['apCollateral=mild', 'apCollateral', 10],
    ['pvri=+1', 'pvri', 1],
  ])('%s sets %s to %d, and says so', (text, key, value) => {
    const { values, said } = typed('baseline', text);
    expect(values[key]).toBeCloseTo(value, 3);
    expect(said).toContain(splitAssignment(text)[1]);
  });

  test.each([
    ['hb=14 gm/dL', 'hb', 14],
    ['hb=14 g/100 ml', 'hb', 14],
    ['pvri=2.1 WU/m2', 'pvri', 2.1],
    ['pvri=2.1 Wood units × m²', 'pvri', 2.1],
    ['pvri=2.1 mmHg/L/min/m2', 'pvri', 2.1],
    ['pvr=2.1 iWU', 'pvri', 2.1],
    ['hr=90 beats per minute', 'hr', 90],
    ['map=60 mm Hg', 'map', 60],
    ['vo2=150 mL·min-1·m-2', 'vo2', 150],
    ['peep=5 cm H₂O', 'peep', 5],
    ['age=4 y/o', 'age', 4],
    ['fio2=40%', 'fio2', 40],
    ['fio2=Air', 'fio2', 21],
    ['fenestration=FALSE', 'fenestration', 0],
    ['coarctation=nil', 'coarctation', 0],
    ['sex=F', 'sex', 'female'],
  ])('%s sets %s to %s, with nothing to say', (text, key, value) => {
    expect(typed('baseline', text)).toEqual({ values: { ...SIZE, [key]: value }, said: '' });
  });

  test.each([
    'pvri=2.1 WU',
    'pvr=2.1 Wood units',
    'svri=1200 dyn·s/cm5',
    'svri=1200 dynes',
    'svri=15 mmHg·min/L',
  ])('%s gets the caveat of a resistance that may not be indexed', (text) =>
    expect(typed('baseline', text).said).toMatch(
      /taken as indexed; if it is not, multiply it by BSA, which gives (1.68|12) /,
    ),
  );

  test.each([
    ['120/80', 93.33, 40, 0.3333],
    ['120 over 80 mmHg', 93.33, 40, 0.3333],
    ['85/45 (58)', 58, 40, 0.325],
    ['85/45(58) mm Hg', 58, 40, 0.325],
    ['85/45 mmHg, mean 58', 58, 40, 0.325],
    ['85/45 m58', 58, 40, 0.325],
    ['85 / 45 [MAP 58]', 58, 40, 0.325],
    ['85/45 58', 58, 40, 0.325],
    ['58 (85/45)', 58, 40, 0.325],
    ['69/40/50', 50, 29, 0.3448],
    ['12/8 kPa', 70.01, 30, 0.3333],
  ])('the reading %s is a MAP of %d with its pulse', (text, map, pulsePressure, formFactor) => {
    expect(typed('baseline', `map=${text}`).values).toEqual({ ...SIZE, map, pulsePressure, formFactor });
  });

  test('a typed pulse pressure wins over a reading in either order, but a later reading wins over a file', () => {
    expect(typed('baseline', 'pulsePressure=30', 'map=120/80').values.pulsePressure).toBe(30);
    expect(typed('baseline', 'map=120/80', 'pulsePressure=30').values.pulsePressure).toBe(30);
    const file = (more: object) => Object.entries({ circulation: 'glenn', ...more });
    expect(parseBaseline(file({ pulsePressure: 30 }), undefined, [['map', '120/80']]).pulsePressure).toBe(40);
    expect(parseBaseline(file({ map: '120/80' }), undefined, [['map', '70']])).toEqual({
      circulation: 'glenn',
      map: 70,
    });
  });

  test('a size counts wherever it stands, and a weight that was not typed is called an estimate', () => {
    expect(
      parseBaseline([
        ['vo2', '45 ml/min'],
        ['circulation', 'mbt'],
        ['bsa', 0.25],
      ]).vo2,
    ).toBe(180);
    expect(typed('baseline', 'weight=', 'height=', 'vo2=6 ml/kg/min').said).toMatch(/an estimated 2\d.* kg/);
  });

  test('a plain Norwood says which kind it is taken for', () => {
    expect(typed('baseline', 'circulation=Norwood')).toMatchObject({
      values: { circulation: 'mbt' },
      said: expect.stringContaining('type sano'),
    });
    expect(typed('run', 'circulation=norwood').said).toContain('type sano');
  });
});

describe('in a run', () => {
  test.each([
    ['pvri=+1', 'pvri', 3],
    ['pvri=−0.5', 'pvri', 1.5],
    ['pvri=-20%', 'pvri', 1.6],
    ['pvri=+ 50 %', 'pvri', 3],
    ['pvri=x2', 'pvri', 4],
    ['pvri=×1,5', 'pvri', 3],
    ['pvri=2x', 'pvri', 4],
    ['pvri=half', 'pvri', 1],
    ['pvri=+80 dyn', 'pvri', 3],
    ['hb=-20 g/L', 'hb', 12],
    ['hct=+6', 'hb', 16],
    ['lungSat=-6', 'lungSat', 90],
    ['leftLungSat=-6 points', 'leftLungSat', 90],
    ['fio2=+1', 'fio2', 22],
    ['fio2=+0.1', 'fio2', 31],
    ['fenestration=+4', 'fenestration', 4],
    ['contractility=-20%', 'contractility', 0.8],
    ['addBlood=10 ml/kg', 'addBlood', 200],
    ['bolus=-5 cc/kg', 'addBlood', -100],
    ['grow=1 y 6 mo', 'grow', 18],
    ['altitude=8,000 ft', 'altitude', 2438.4],
    ['milrinone=0.5', 'milrinone', 0.5],
    ['milrinone=yes', 'milrinone', 1],
  ])('%s sets %s to %d, and says so', (text, key, value) => {
    expect(typed('run', text)).toEqual({
      values: { [key]: value },
      said: expect.stringContaining(splitAssignment(text)[1]),
    });
  });

  test.each([
    ['addBlood=+150', 150],
    ['respAmplitude=+8', 8],
    ['respAmplitude=-6', -6],
    ['tilt=-10 degrees', -10],
    ['milrinone=x2', 2],
    ['milrinone=half', 0.5],
    ['milrinone=high dose', 2],
    ['response=Weeks later', 'adapted'],
  ])('%s stays as it is', (text, value) => {
    expect(typed('run', text)).toEqual({ values: { [splitAssignment(text)[0]]: value }, said: '' });
  });

  test('fluid by weight follows the child who has grown', () => {
    expect(typed('run', 'addBlood=10 ml/kg', 'grow=48').values.addBlood).toBeGreaterThan(280);
  });

  test('changes for many patients are checked without one', () => {
    expect(() =>
      checkChanges([
        ['pvri', '+1'],
        ['addBlood', '10 ml/kg'],
      ]),
    ).not.toThrow();
    expect(() => checkChanges([['pvri', '+1 kg']])).toThrow('known unit');
  });
});

test.each([
  ['baseline', 'weight=7 lb 18 oz', 'too many oz'],
  ['baseline', 'weight=5 kg 2', 'known unit'],
  ['baseline', 'weight=7 lb 3 kg', 'known unit'],
  ['baseline', 'weight=7.5 lb 8 oz', 'known unit'],
  ['baseline', 'weight=16 kg/m2', 'known unit'],
  ['baseline', 'age=toddler', 'is not a number'],
  ['baseline', 'hb=45', '"45 % haematocrit"'],
  ['baseline', 'hb=14 mg/dl', 'known unit'],
  ['baseline', 'fio2=0.4%', 'out of range'],
  ['baseline', 'fio2=2 l/min', 'known unit'],
  ['baseline', 'map=46/54', 'systolic first'],
  ['baseline', 'map=85/58/45', 'mean last'],
  ['baseline', 'map=85/45 (58', 'is not a reading'],
  ['baseline', 'map=850/45', 'above 300'],
  ['baseline', 'map=85/45,58', 'one number or in two'],
  ['run', 'ino=20', 'no doses to use'],
  ['baseline', 'sap=10/12', 'has no mean'],
  ['baseline', 'qrQl=46/0', 'out of range'],
  ['baseline', 'pvri=x2', 'only has a meaning in a modified run'],
  ['baseline', 'avRegurgitation=mild to severe', 'is not a number'],
  ['baseline', 'avRegurgitation=2+', 'known unit'],
  ['baseline', 'rhythm=paced', 'sinus, junctional, jet, flutter or block'],
  ['run', 'lungSat=+10%', 'ambiguous'],
  ['run', 'hct=-10%', 'ambiguous'],
  ['run', 'pvri=-3', 'would take 2 WU·m² to -1'],
  ['run', 'fenestration=x2', 'the baseline has none'],
  ['run', 'rpaStenosis=-1', 'has it as patent'],
  ['run', 'addBlood=+10%', 'a sign of its own'],
  ['run', 'milrinone=0.5 mcg/kg/min', 'no doses to use. Type low, usual or high'],
  ['run', 'ino=20ppm', 'no doses to use'],
  ['run', 'dopamine=5 µg/kg/min', 'no doses to use'],
  ['measured', 'aorta=45/85', 'systolic first'],
  ['measured', 'SaO2=12 mmHg', 'known unit'],
] as const)('in a %s, %s is refused, and quoted as it was typed', (where, text, cause) => {
  expect(() => typed(where, text)).toThrow(cause);
  expect(() => typed(where, text)).toThrow(`"${splitAssignment(text)[1]}"`);
});

test.each([
  ['SaO2=82', { aortaSat: 82 }],
  ['SpO2=82%', { aortaSat: 82 }],
  ['SvO2=60', { mixedVenousSat: 60 }],
  ['wedge=8', { wedgePressure: 8 }],
  ['edp=9', { ventricleEdp: 9 }],
  ['CI=3.4', { coi: 3.4 }],
  ['cardiac output=2.4', { coi: 3 }],
  ['Fontan pressure=12', { cavalPressure: 12 }],
  ['oxygen delivery=500', { o2Delivery: 500 }],
  ['svc=52%', { svcSat: 52 }],
  ['svc=12 mmHg', { svcPressure: 12 }],
  ['svc=10 ml/s', { svcFlow: 0.6 }],
  ['qs=3 L/min/m²', { qs: 2.4 }],
  ['Qpi=3', { qp: 2.4 }],
  ['edv=100 ml/m2', { edv: 80 }],
  ['Qp:Qs=1.5:1', { qpQs: 1.5 }],
  ['aorta=85/45 (58)', { aortaSys: 85, aortaDia: 45, aortaMean: 58 }],
  ['bp=85/45', { aortaSys: 85, aortaDia: 45 }],
  ['pa=20/10/14', { paMax: 20, paMin: 10, paMean: 14 }],
  ['paMean=20/10/14', { paMean: 14 }],
  ['ventricle=90/8', { ventricleSys: 90, ventricleEdp: 8 }],
  ['RV=90/0/8', { ventricleSys: 90, ventricleEdp: 8 }],
  ['atrium=10/12 (8)', { atriumMean: 8 }],
])('the measurement %s is %j', (text, measured) => {
  expect(typed('measured', text).values).toEqual(measured);
});

test('an infant is shown in days or months', () => {
  const shown = ['3 d', '1 mo', '1 y 6 mo', '4'].map((age) =>
    formatInputWithUnit('age', Number(typed('baseline', `age=${age}`).values.age)),
  );
  expect(shown).toEqual(['3 days', '1 month', '18 months', '4 years']);
});

test('a site with no unit asks which', () => {
  expect(() => typed('measured', 'svc=12')).toThrow(/svcPressure.*svcFlow.*svcSat/);
});

test('no two units of one quantity share a spelling', () => {
  for (const [unit, { conversions = [] }] of Object.entries(UNITS))
    for (const conversion of conversions)
      for (const spelling of conversion.spellings)
        expect(findConversion(unit as UnitKey, spelling)).toBe(conversion);
});

describe('whatever is typed', () => {
  const settings = { seed: 16, numRuns: 4000 };
  const number = fc.oneof(
    fc.nat(130).map(String),
    fc.nat(999).map((each) => String(each / 100)),
  );
  const spellings = Object.values(UNITS).flatMap(({ symbol, conversions = [] }) => [
    symbol,
    ...conversions.map(({ spellings }) => spellings[0]),
  ]);
  const piece = fc.oneof(
    number,
    number,
    fc.constantFrom(...spellings),
    fc.constantFrom(...`+-x/() %,.:'"`, 'mean', 'mild', '\x1b'),
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
  const attempt = <T>(raw: string, read: () => T) => {
    try {
      return read();
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(String(error)).not.toMatch(/\p{Cc}|NaN|undefined|Infinity/u);
      if (raw.length <= 60)
        expect(String(error)).toMatch(
          /could be/.test(String(error)) ? /./ : `"${raw.replaceAll('\x1b', '?')}"`,
        );
      return undefined;
    }
  };
  /** With nothing said, the value is the one number that was typed. */
  const isAsTyped = (raw: string, value: unknown) => {
    const digits = /[\d.,](?:[\d.,]|[ '](?=\d{3}))*/.exec(raw)?.[0] ?? '';
    const meanings = [
      digits.replace(',', '.'),
      digits.replace(/[ ',.]/g, ''),
      digits.replace(/[ ',]/g, ''),
      digits.replace(/[ '.]/g, '').replace(',', '.'),
    ];
    return meanings.some((each) => Number(each) === Math.abs(Number(value)));
  };

  test('for an input is refused in its own words, or is allowed, and never changes in silence', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...INPUT_KEYS),
        text,
        fc.constantFrom('baseline', 'run'),
        (key, raw, wanted) => {
          const scope = INPUTS[key].only ?? wanted;
          const read = attempt(raw, () => readInput(key, raw, { scope, patient: PATIENT }));
          if (!read) return;
          for (const each of INPUT_KEYS.filter((each) => each in read.settings)) {
            const [value, [low, high]] = [read.settings[each], INPUTS[each].range];
            const isWord = wordsOf(each, scope).some(([, word]) => word === value);
            expect(isWord || (Number(value) >= low && Number(value) <= high)).toBe(true);
          }
          if (read.notes.length === 0 && /\d/.test(raw))
            expect(isAsTyped(raw, read.settings[key])).toBe(true);
        },
      ),
      settings,
    );
  });

  test('for a measurement does the same', () => {
    const name = fc.constantFrom('svc', 'aorta', 'pa', 'ventricle', ...RESULT_KEYS.flatMap(namesOfResult));
    fc.assert(
      fc.property(name, text, (name, raw) => {
        const read = attempt(raw, () => readMeasurement(name, raw, { patient: PATIENT }));
        for (const value of Object.values(read?.measured ?? {})) {
          expect(Number.isFinite(value)).toBe(true);
          if (read?.notes.length === 0) expect(isAsTyped(raw, value)).toBe(true);
        }
      }),
      settings,
    );
  });

  test('in two units is their sum', () => {
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 300 }), fc.nat(15), fc.constantFrom('', ' '), (lb, oz, gap) => {
        const { settings } = readInput('weight', `${lb}${gap}lb${gap}${oz}${gap}oz`, { scope: 'baseline' });
        expect(settings.weight).toBeCloseTo((lb + oz / 16) * 0.45359237, 6);
      }),
      { ...settings, numRuns: 200 },
    );
  });

  test('at great length is refused', () => {
    for (const key of ['map', 'weight', 'pvri', 'age', 'qrQl', 'hb', 'milrinone'] as const)
      for (const piece of ['1', '1/', '1 lb ', ' ', '+', 'mild ', '1,', 'm'])
        for (const count of [25, 100_000])
          expect(() =>
            readInput(key, `1 ${piece.repeat(count)}!`, { scope: INPUTS[key].only ?? 'run' }),
          ).toThrow(InputError);
  });
});
