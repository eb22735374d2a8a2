import { describe, expect, test } from 'vitest';
import { read } from './read.js';

// As the first release wrote them. Scripts cut by position, so these never change.
const [BASELINE, RUN, OUTCOMES] = [
  `circulation bsa weight height hrInput map sap svri pvri shunt fenestration vo2 hb coarctation
  apCollateral svcCollateral ivcCollateral quQl qrQl rpaStenosis lpaStenosis aorticCompliance efInput
  avRegurgitation stiffness lungSat svcStenosis ivcStenosis`,
  `circulation hrInput svri pvri shunt fenestration vo2 hb coarctation apCollateral svcCollateral
  ivcCollateral met contractilityInput rpaStenosis lpaStenosis aorticCompliance rrInput
  respAmplitudeInput pumpRpm addBlood avRegurgitation stiffness lungSat svcStenosis ivcStenosis`,
  `settled flag hr rr totalSvri totalPvri coi qp qs qpQs contractility respAmplitude aortaSys aortaDia
  aortaMean ventricleSys ventricleEdp atriumMax atriumMin atriumMean paMax paMin paMean svcPressure
  cavalPressure liverPressure tcpcGradient coarctationGradient rpaGradient lpaGradient svcFlow ivcFlow
  rpaFlow lpaFlow shuntFlow fenestrationFlow apCollateralFlow svcCollateralFlow ivcCollateralFlow
  aortaSat ventricleSat atriumSat paSat svcSat ivcSat rpvSat lpvSat o2Delivery o2Consumption
  superiorO2 inferiorO2 edv esv ef strokeWork warnings`,
].map((names) => names.split(/\s+/));
const PLAIN = [...BASELINE, 'modelVersion', 'error', ...OUTCOMES];
const CHANGED = [
  ...BASELINE,
  ...RUN.map((name) => `${name}Modified`),
  'modelVersion',
  'error',
  ...OUTCOMES.flatMap((name) => [name, `${name}Modified`]),
];

function expectStart(columns: string[], first: string[]) {
  expect(columns.slice(0, first.length)).toEqual(first);
  expect(new Set(columns.map((name) => name.toLowerCase())).size).toBe(columns.length);
  return columns.slice(first.length);
}

test('the released columns come first, and everything newer after them', async () => {
  const later = expectStart((await read('circulation\nglenn')).columns, ['id', ...PLAIN]);
  expect(later).toEqual(expect.arrayContaining(['tpg', 'rrInput', 'respAmplitudeInput', 'fio2', 'age']));
  const { columns } = await read('circulation\nglenn', { changes: [['ino', 'usual']] });
  const rest = expectStart(columns, ['id', ...CHANGED]);
  expect(rest.filter((name) => later.includes(name))).toEqual(later);
  expect(rest).toEqual(expect.arrayContaining(['tpgModified', 'inoModified', 'responseModified']));
  expectStart((await read('circulation,SaO2\nglenn,80', { fit: true })).columns, ['id', 'SaO2', ...PLAIN]);
});

test('a column of breathing still makes a modified run, unless it is headed as the baseline’s', async () => {
  const { columns, patients } = await read('circulation,rr,Baseline RR\nglenn,40,22');
  expectStart(columns, ['id', 'Baseline RR', ...CHANGED]);
  expect(patients[0].planned.map(({ inputs }) => inputs.rr)).toEqual([22, 40]);
});

describe('a column of the user’s own that now has a meaning', () => {
  const OWN = [
    'Age',
    'Sex',
    'Rhythm',
    'tpg',
    'band',
    'response',
    'oxygen',
    'duct',
    'omegaModified',
    'fluid',
    'Dopamine',
  ];
  const FILE = `circulation,${OWN}
    mbt,5 months,F,junctional,6,,reflex,0.4,4,a,,low
    glenn,toddler,?,paced,high,3.5,good,nasal,4,b,lots,5 mcg/kg/min`;

  test('keeps its heading and place, and moves no other column', async () => {
    const { columns, patients } = await read(FILE);
    const later = expectStart(columns, ['id', ...OWN, ...PLAIN]);
    expect(later).toEqual(expect.arrayContaining(['ageInput', 'tpgResult', 'fio2', 'aortaSatModified']));
    expect(patients[1].extra).toEqual(FILE.split('\n')[2].split(',').slice(1));
    expectStart((await read(FILE, { changes: [['hr', '90']] })).columns, ['id', ...OWN, ...CHANGED]);
  });

  test('is used, with a note', async () => {
    const { patients, notes } = await read(FILE);
    expect(patients[0].planned.map(({ inputs }) => inputs)).toMatchObject([
      { age: expect.closeTo(5 / 12), sex: 'female', rhythm: 'junctional', fio2: 40, shunt: 4 },
      { response: 'reflex', dopamine: 0.5 },
    ]);
    expect(notes).toContain('Column "Age" is used as Age (age), in years');
  });

  test('spoils no row with a cell that cannot be read or does not apply', async () => {
    const { patients, faults, inputs } = await read(FILE);
    expect(faults).toBe('');
    expect(inputs[1]).toEqual((await read('circulation\nglenn')).inputs[0]);
    expect(patients[1].planned).toHaveLength(1);
    expect(patients[1].remarks.filter((remark) => remark.endsWith('runs without it.'))).toHaveLength(9);
  });

  test('gives way to --pass-through, to --change and to the input’s own column', async () => {
    const file = 'circulation,age,response,duct,shunt\nmbt,1,adapted,5,3';
    const { patients, notes } = await read(file, { passThrough: ['age'], changes: [['response', 'reflex']] });
    expect(patients[0].planned[1].inputs).toMatchObject({ age: null, response: 'reflex', shunt: 3 });
    expect(notes).toContain('"response" is not used, since --change gives response');
  });

  test('comes back the same when the output is fed back in', async () => {
    const { csv } = await read(FILE.replace('Dopamine', 'Resting RR').replace(',low', ',33'));
    expect((await read(csv)).csv).toBe(csv);
  });

  test.each([
    ['Age (months)\nglenn,18', { age: 1.5 }],
    ['age_days\nmbt,365.25', { age: 1 }],
    ['age,Age unit\nglenn,18,months', { age: 1.5 }],
    ['age,Unit\nglenn,2,PICU', { age: 2 }],
    ['Age\n,(months)\nglenn,18', { age: 1.5 }],
    ['Age (at Fontan)\nglenn,3', { age: null }],
    ['Sex (M/F)\nglenn,M', { sex: 'male' }],
    ['Milrinone (mcg/kg/min)\nglenn,0.5', { milrinone: 0 }],
    ['Hb day 1\nglenn,9', { hb: expect.not.closeTo(9) }],
  ])('is read by its unit in %j', async (file, inputs) => {
    const { patients, faults } = await read(`circulation,${file}`);
    expect(faults).toBe('');
    expect(patients.map(({ planned }) => planned.at(-1)?.inputs)).toMatchObject([inputs]);
  });
});

test('columns of intensive care pass through, and a row runs without a cell that cannot be used', async () => {
  const own = ['Temperature (°F)', 'Calcium', 'Sepsis', 'Pacing', 'Sternum'];
  const { columns, patients } = await read(
    `circulation,${own}\nglenn,102.2,1.1,mild,DDD,closed\nglenn,febrile,9.4,suspected,epicardial,open`,
  );
  expectStart(columns, ['id', ...own, ...PLAIN]);
  expect(patients.map(({ planned }) => planned[0].inputs)).toMatchObject([
    { temperature: 39, calcium: 1.1, sepsis: 1, pacing: 'ddd' },
    { temperature: 37, calcium: 1.2, sepsis: 0, pacing: 'off', sternum: 'closed' },
  ]);
});

test('a drug’s column is a change unless it is headed as the baseline’s, whose drugs are the last columns', async () => {
  const { columns, patients } = await read('circulation,Milrinone,Baseline milrinone\nglenn,none,high');
  expect(patients[0].planned.map(({ inputs }) => inputs.milrinone)).toEqual([2, 0]);
  expect(columns.indexOf('ino')).toBe(columns.indexOf('urineOutputModified') + 1);
});
