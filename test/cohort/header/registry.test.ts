// A registry's export, read as it stands through --column, --missing, --codes and values for every row.
import { describe, expect, test } from 'vitest';
import { read, refusal } from '../read.js';
import { book, row } from '../spreadsheet/build.js';

const REGISTRY = 'Subj,Stage,BSA,SAP,DAP,Sat\nr1,Glenn,0.5,90,45,81\nr2,Fontan,1.7,-9,-9,-8';
const FLAGS = { column: ['Subj=id', 'SAP=aortaSys', 'DAP=aortaDia'], missing: ['-8,-9'], fit: true };
const values = (...pairs: string[]) => pairs.map((pair) => pair.split('=') as [string, string]);

describe('a registry', () => {
  const cells = REGISTRY.split('\n').map((line) => line.split(','));
  test.each([
    ['as it is', REGISTRY],
    ['with a title and semicolons', `Export, 2 patients\n\n${REGISTRY.replaceAll(',', ';')}`],
    ['as a workbook', book(cells.map((each) => row(...each.map((cell) => Number(cell) || cell))).join(''))],
  ])('runs %s', async (_, file) => {
    const { patients, inputs, faults, remarks } = await read(file, FLAGS);
    expect(faults + remarks).toBe('');
    expect(inputs).toMatchObject([
      { circulation: 'glenn', map: 60, pulsePressure: 45 },
      { circulation: 'tcpc-adult', pulsePressure: null },
    ]);
    expect(patients.map(({ id, extra, toFit }) => [id, extra, toFit?.measured])).toEqual([
      ['r1', ['90', '45', '81'], { aortaSat: 81 }],
      ['r2', ['-9', '-9', '-8'], undefined],
    ]);
  });

  test('is told each flag that it lacks', async () => {
    const { patients } = await read(REGISTRY);
    expect(patients[0].faults[0]).toContain('--column "SAP=aortaSys"');
    expect(patients[1].faults[0]).toContain('--missing "-9"');
    expect(patients.map(({ error }) => error).join()).not.toContain('--');
    expect((await read(REGISTRY, { column: ['SAP=SBP'] })).notes).toContain('--column "HEADING=aortaDia"');
  });

  test.each([
    ['Op,bsa\nGlenn,0.5', '--column "Op=circulation"'],
    ['Stage,bsa\n2,0.5', '--column "Stage=circulation"'],
    ['id,bsa\nA,0.5', 'circulation=glenn'],
    ['circulation,wieght\nglenn,9', '--column "wieght=weight"'],
    ['circulation,PVRI (pre)\nglenn,2', '--column "PVRI (pre)=pvri"'],
  ])('%j is refused with %s', async (file, flag) => {
    expect(await refusal(file)).toContain(flag);
  });
});

describe('"Stage"', () => {
  test('passes through beside a circulation', async () => {
    const beside = await read('Stage,circulation\nGlenn,sano');
    const given = await read('Stage,hb\nGlenn,14', { values: values('circulation=sano') });
    for (const { inputs, cohort } of [beside, given])
      expect([inputs[0].circulation, cohort.extraNames]).toEqual(['sano', ['Stage']]);
  });

  test('may hold codes, in numbers or in words', async () => {
    const file = 'Stage,qrQl\n3,1\nPre-Fontan,1\nsano,1';
    const { inputs } = await read(file, { codes: ['Stage: 3=fontan, pre-fontan=glenn'] });
    expect(inputs.map(({ circulation }) => circulation)).toEqual(['tcpc-child', 'glenn', 'sano']);
    expect((await read(file)).faults).toContain('--codes "Stage: Pre-Fontan=glenn"');
  });
});

describe('--column', () => {
  test.each([
    ['Mass', '11', 'weight', { weight: 11 }],
    ['Mass (g)', '11000', 'weight', { weight: 11 }],
    ['mass_g', '11000', 'Weight', { weight: 11 }],
    ['Mass', '11000', 'weight (g)', { weight: 11 }],
    ['Mass (mg)', '11000', 'weight (g)', { weight: 11 }],
    ['Mass (kg)', '11000', 'weight_g', { weight: 11 }],
    ['PVRI (before)', '3', 'pvri', { pvri: 3 }],
    ['Months', '18', 'age', { age: 1.5 }],
    ['Crit', '45', 'hct', { hb: 15 }],
    ['HR', '70', 'map', { map: 70 }],
    ['Leak (0=none, 1=mild)', '1', 'avvr', { avRegurgitation: 15 }],
    ['Mass (g; -8=unknown)', '11000', 'weight', { weight: 11 }],
  ])('reads %j holding %s as %s', async (heading, cell, meaning, expected) => {
    const file = `circulation,bsa,"${heading}"\nglenn,0.5,${cell}`;
    expect(await read(file, { column: [`${heading}=${meaning}`] })).toMatchObject({
      inputs: [expected],
      faults: '',
    });
  });

  test('finds a header in which no name is known, and names a column of units', async () => {
    const column = ['op=circulation', 'KOF=bsa', 'Alter=age', 'Mass=weight', 'E1=age unit', 'E2=weight unit'];
    const { inputs } = await read('Liste\nOP;KOF;E1;E2;Alter;Mass\nglenn;0,5;months;g;18;11000', { column });
    expect(inputs).toMatchObject([{ bsa: 0.5, age: 1.5, weight: 11 }]);
  });

  test('comes before a column that only looks the part', async () => {
    const { inputs, cohort } = await read('circulation,Age,Visit age\nglenn,9,2', {
      column: ['Visit age=age'],
    });
    expect([inputs[0].age, cohort.extraNames]).toEqual([2, ['Age', 'Visit age']]);
  });

  test.each([
    [['Mass'], 'HEADING=key'],
    [['Mas=weight'], 'no column is headed "Mas". Did you mean "Mass"?'],
    [['Mass=wieght'], 'Did you mean "weight"?'],
    [['Mass=weight (mg)'], '"mg" is not one of its units'],
    [['Dose (mg)=weight'], '"mg" is not a unit of Weight'],
    [['Mass=weight', 'mass=height'], 'given twice'],
    [['Mass=hb'], '--pass-through "hb"'],
  ])('%j is refused', async (column, cause) => {
    expect(await refusal('circulation,Mass,Dose (mg),hb\nglenn,9,9,14', { column })).toContain(cause);
  });
});

describe('a code for "not known"', () => {
  const usual = async () => (await read('circulation\nglenn')).inputs[0].hb;

  test.each(['-8', '-8.0', '"-8,00"', '−8', '-8 g/dl', '999', 'NA', 'na', '.', 'not done'])(
    '%s is an empty cell',
    async (cell) => {
      const missing = ['-9, -8', '999;NA,.,not done'];
      const { inputs, faults } = await read(`circulation,hb\nglenn,${cell}\nglenn,8`, { missing });
      expect([faults, inputs[0].hb, inputs[1].hb]).toEqual(['', await usual(), 8]);
    },
  );

  test.each([
    ['hb', '13', ['hb: -8=unknown']],
    ['hb', '13', ['hb: NK=not known, -8=not done']],
    ['Hb (-8 = unknown)', '13', []],
    ['Hb (g/L; -8=unknown)', '130', []],
  ])('under %j leaves the other numbers as measurements', async (heading, cell, codes) => {
    const { inputs } = await read(`circulation,${heading}\nglenn,-8\nglenn,${cell}`, { codes });
    expect(inputs).toMatchObject([{ hb: await usual() }, { hb: 13 }]);
  });

  test('spares an ID, a reading, and a code with a meaning', async () => {
    const options = { missing: ['99,9'], codes: ['avvr: 9=mild'] };
    const { patients, inputs } = await read('id,circulation,BP,avvr\n99,glenn,99/60,9', options);
    expect([patients[0].id, inputs[0].map, inputs[0].avRegurgitation]).toEqual(['99', 73, 15]);
  });

  test('in a heading leaves a measurement one, which other codes do not', async () => {
    const file = 'circulation,SaO2 (-8=unknown),mPAP (0=normal; 1=raised)\nglenn,80,1\nglenn,-8,1';
    const { patients, remarks } = await read(file, { fit: true });
    expect([patients.map(({ toFit }) => toFit?.measured), remarks]).toEqual([
      [{ aortaSat: 80 }, undefined],
      '',
    ]);
  });

  test('may be given for one measurement', async () => {
    const { patients } = await read('circulation,SaO2,mPAP\nglenn,88,88', {
      fit: true,
      codes: ['mPAP: 88=unknown'],
    });
    expect(patients[0].toFit?.measured).toEqual({ aortaSat: 88 });
  });

  test.each(['0 2 3 9', '2 3 99', '0 2 -8', '3 0 777'])(
    'does not make percentages of the grades %s',
    async (cells) => {
      const file = `circulation,avvr\n${cells.replace(/\S+ ?/g, 'glenn,$&\n')}`;
      for (const options of [{}, { missing: ['9,99,-8,777'] }, { codes: ['avvr: 9=unknown'] }]) {
        const { notes, inputs } = await read(file, options);
        expect(notes).toContain('look like codes');
        expect(inputs.filter((each) => each?.avRegurgitation)).toEqual([]);
      }
    },
  );

  test.each([
    ['mPAP', '-8'],
    ['mPAP', '0'],
    ['EDP', '-9'],
    ['CVP', '99'],
    ['TPG', '-1'],
    ['CI', '0'],
    ['SVC flow', '-8'],
    ['RPA gradient', '-9'],
  ])('is no %s to fit to, at %s', async (heading, cell) => {
    const { patients, remarks } = await read(`circulation,SaO2,${heading}\nglenn,80,${cell}`, { fit: true });
    expect(patients[0].toFit?.measured).toEqual({ aortaSat: 80 });
    expect(remarks).toMatch(/is not possible.*runs without it/);
  });
});

describe('a value for every row', () => {
  test('is read for each patient, in a file with no circulation', async () => {
    const given = values('circulation=Fontan', 'hct=42', 'vo2=200 ml/min', 'BP=110/65');
    const { inputs, remarks } = await read('bsa\n1\n2', { values: given });
    expect(inputs).toMatchObject([
      { circulation: 'tcpc-child', hb: 14, vo2: 200, map: 80, pulsePressure: 45 },
      { circulation: 'tcpc-adult', hb: 14, vo2: 100 },
    ]);
    expect(remarks).toBe('');
    expect(
      (await read('Title\nPt,Age,SaO2\nA,2,80', { values: values('circulation=glenn') })).inputs,
    ).toMatchObject([{ age: 2 }]);
  });

  test('needs no known heading, once it gives the circulation', async () => {
    const { patients } = await read('Subj;Site\nA;Oslo', { values: values('circulation=glenn') });
    expect(patients).toMatchObject([{ extra: ['A', 'Oslo'], error: '' }]);
  });

  test('takes the place of a column, which passes through', async () => {
    const file = 'circulation,hb,hb unit,Age\nglenn,150,g/L,3';
    const { inputs, patients, notes } = await read(file, { values: values('hb=12', 'age=2') });
    expect(inputs).toMatchObject([{ hb: 12, age: 2 }]);
    expect(patients[0].extra).toEqual(['150', 'g/L', '3']);
    expect(notes).toMatch(/"hb" is not used.*"Age" is not used/s);
  });

  test.each([
    [['hb=99'], 'out of range'],
    [['hb=12', 'Hgb=13'], 'both give hb'],
    [['met=3'], 'modified run'],
    [['circulation=pre-Fontan'], 'Did you mean "glenn"?'],
  ])('%j is refused once', async (pairs, cause) => {
    expect(await refusal('circulation\nglenn', { values: values(...pairs) })).toContain(cause);
  });
});
