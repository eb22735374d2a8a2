import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/base/errors.js';
import { worksheetsOf } from '../../../src/study/cath/case-worksheets.js';
import { sheet } from './support.js';

const worked = (line) => worksheetsOf(sheet(line)).worksheet;
const near = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, value === null ? null : expect.closeTo(value, 2)]),
  );
const BLOOD = 'hb=15 vo2=160 pvSat=97';

// At Hb 15 a litre carries 2.04 ml for each point of saturation.
test.each([
  [
    `glenn ${BLOOD} aortaSat=82 svcSat=62 ivcSat=65 tpg=6`,
    { qpi: 2.24, qpQs: 0.531, qsi: 4.22, pvri: 2.68, svri: null },
  ],
  ...['mbt', 'sano', 'hybrid', 'hlhs', 'pa-band'].map((name) => [
    `${name} ${BLOOD} aortaSat=77 svcSat=52 paMean=14 sap=6 map=54`,
    { qpi: 160 / 2.04 / 20, qsi: 160 / 2.04 / 25, qpQs: 1.25, tpg: 8, pvri: 2.04, svri: 15.3 },
  ]),
  [`mbt ${BLOOD} aortaSat=77 svcSat=50 ivcSat=58`, { qpQs: 1.25 }],
  ...['tcpc-child', 'tcpc-adult', 'kawashima'].map((name) => [
    `${name} ${BLOOD} aortaSat=90 paSat=65 paMean=13 wedge=7 map=73`,
    { qpi: 160 / 2.04 / 32, qsi: 160 / 2.04 / 25, qpQs: 25 / 32, tpg: 6, svri: (60 * 2.04 * 25) / 160 },
  ]),
  ['mbt bsa=0.3 qp=12 ml/s qs=3 l/min/m2 paMean=16 sap=7', { qpi: 2.4, qsi: 3, qpQs: 0.8, pvri: 3.75 }],
  ['tcpc-child bsa=1 hb=15 qs=3 aortaSat=95 paSat=70', { vo2: 3 * 2.04 * 25, qsi: 3 }],
  ['glenn paMean=12', { qpi: null, qsi: null, qpQs: null, tpg: null, pvri: null, svri: null }],
])('%s', (line, fick) => {
  expect(worked(line).fick).toMatchObject(near(fick));
});

test('on oxygen, what is dissolved counts, and is named', () => {
  const { fick, assumptions } = worked('mbt hb=15 vo2=160 fio2=100 aortaSat=85 pao2=50 svcSat=60');
  // The alveoli are at 713 - 40 mmHg.
  expect(fick.qpi).toBeCloseTo(160 / (2.04 * 15 + 0.03 * (673 - 50)), 2);
  expect(assumptions.join(' ')).toMatch(/pulmonary veins are assumed to be 100%.*dissolved oxygen counts/);
});

test.each([
  ['tcpc-child age=10 sex=male hr=80', 138.1 - 11.49 * Math.log(10) + 0.378 * 80, /LaFarge's formula: /],
  ['tcpc-child age=10 sex=female hr=80', 138.1 - 17.04 * Math.log(10) + 0.378 * 80, /LaFarge/],
  ['mbt age=4 months weight=6 height=61', 242.1 + 9.7 * Math.log(1 / 3) - 34 * Math.log(6) - 9.6, /Seckeler/],
  ['hlhs age=0 weight=3', 242.1 + 9.7 * Math.log(1 / 365) - 34 * Math.log(3) - 9.6, /Seckeler/],
])('the VO2 of %s is assumed by a formula that is named', (line, vo2, words) => {
  const { fick, assumptions } = worked(line);
  expect(fick.vo2).toBe(Math.round(vo2));
  expect(assumptions[0]).toMatch(words);
});

test('each assumption is named, and nothing that was measured', () => {
  expect(worked('mbt aortaSat=75 svcSat=50').assumptions.join(' ')).toMatch(
    /VO2 is assumed.*Hb is assumed.*pulmonary veins are assumed.*Mixed venous blood is assumed to be the SVC's.*BSA is assumed/,
  );
  expect(worked(`glenn bsa=0.5 ${BLOOD} aortaSat=82 svcSat=62 ivcSat=65`).assumptions.join()).not.toContain(
    'assumed',
  );
});

test('values are taken as reports give them, in any order', () => {
  const { baseline, measured } = sheet(
    'glenn vo2=7 ml/kg/min hct=45 qrQl=46/54 map=80/30 (53) SaO2=82 svc=62% wedge=7 weight=10 bsa=0.5',
  );
  expect(baseline).toMatchObject({ vo2: 140, hb: 15, qrQl: expect.closeTo(46 / 54, 2), map: 53 });
  expect(measured).toEqual({
    aortaSys: 80,
    aortaDia: 30,
    aortaMean: 53,
    aortaSat: 82,
    svcSat: 62,
    wedgePressure: 7,
  });
  expect(sheet('glenn weight=10').baseline.bsa).toBe(0.47);
  expect(sheet('glenn height=87').baseline.bsa).toBeCloseTo(0.55, 1);
  expect(() => sheet('glenn pvSt=97')).toThrow(/Did you mean "pvSat"/);
  expect(() => sheet('glenn map=58 aortaMean=60')).toThrow(/two values/);
});

describe('samples', () => {
  test.each([
    ['mbt aortaSat=96 pvSat=90', /Aorta sat 96%.*RPV sat 90%/],
    ['glenn aortaSat=70 svcSat=80', /SVC sat 80%.*Aorta sat 70%/],
    ['tcpc-child aortaSat=85 paSat=92', /PA sat 92%.*Aorta sat 85%/],
    ['mbt aortaSat=80 paSat=60', /Aorta sat 80%.*PA sat 60%/],
    ['glenn paMean=8 wedge=13', /Wedge pressure 13.*PA mean 8/],
    ['tcpc-child paMean=18 svcPressure=12', /PA mean 18.*SVC pressure 12/],
    ['mbt aortaSys=70 aortaMean=80', /Aorta mean 80.*Aorta systolic 70/],
    ['glenn paMean=12 sap=6 tpg=11', /PA mean 12.*Atrium mean 6.*TPG 11/],
    ['tcpc-child pao2=300', /PaO2 300.*FiO2 21%/],
  ])('%s cannot be true together', (line, names) => {
    expect(() => worked(line)).toThrow(InputError);
    expect(() => worked(line)).toThrow(names);
  });

  test.each([
    'tcpc-child aortaSat=97 pvSat=95 paSat=70',
    'glenn paMean=13 svcPressure=12',
    'tcpc-child aortaSat=99 paSat=70',
    'hlhs paMean=58 map=50',
  ])('%s are within ordinary error', (line) => expect(worked(line).doubts).toEqual([]));

  test.each([
    ['mbt aortaSat=95 pvSat=95 svcSat=60', /too alike to give a flow/],
    ['mbt aortaSat=93 svcSat=60', /only 4 points apart/],
    ['glenn svcSat=58 paSat=70 aortaSat=84', /collaterals or antegrade flow/],
    ['tcpc-child aortaSat=93 rpvSat=85', /other pulmonary vein/],
    [`glenn bsa=0.5 ${BLOOD} svcSat=62 qp=1.8`, /Fick cannot see what A-P collaterals add/],
  ])('%s draw a doubt, and no wild number', (line, doubt) => {
    const { doubts, fick } = worked(line);
    expect(doubts.join(' ')).toMatch(doubt);
    for (const value of Object.values(fick)) expect(value === null || (value > 0 && value < 400)).toBe(true);
  });
});

test("a Glenn's SVRI uses the mean of its two venous pressures, by flow", () => {
  const line = 'glenn hb=15 vo2=160 aortaSat=82 svcSat=62 ivcSat=65 paMean=12 sap=6 map=58';
  const veins = (17 / 32) * 12 + (15 / 32) * 6;
  expect(worksheetsOf(sheet(line)).worksheet.fick.svri).toBeCloseTo((58 - veins) / 4.218, 2);
});

test('the size of a bare number says whether a site has its pressure or its saturation', () => {
  expect(sheet('glenn ra=6 svc=62 svc=13 pa=12').measured).toEqual({
    atriumMean: 6,
    svcSat: 62,
    svcPressure: 13,
    paMean: 12,
  });
  for (const entry of ['svc=32', 'ivc=1.2', 'pa=60', 'aorta=80'])
    expect(() => sheet(`glenn ${entry}`)).toThrow('could be');
});
