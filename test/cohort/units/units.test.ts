import { describe, expect, test } from 'vitest';
import { read, refusal } from '../read.js';

const HEADER = 'id,circulation,Weight,Height';
const ROW = 'A,glenn,22,80';
const csvOf = async (file: string): Promise<string> => (await read(file)).csv;
const IN_POUNDS = await csvOf(`${HEADER}\nA,glenn,22 lb,80`);

describe('a unit in a row of its own', () => {
  test.each([
    `,,lb,cm\n${HEADER}`,
    `Units:,,(lb),[cm]\n${HEADER}`,
    `Cath list\n,,lb,\n\n,,at cath,at cath\n${HEADER}`,
    `,,Size (lb),\n${HEADER}`,
    `,,Weight (lb),Height (cm)\n${HEADER}`,
    `Weight unit:,lb\n${HEADER}`,
    `,Height,cm\n,Weight,lb\n\n${HEADER}`,
    `,,lb,\n${HEADER}\n,,lbs,cm`,
    ',,Weight,Height\nid,circulation,lb,cm',
    'id,circulation,lb,cm\n,,Weight,Height',
  ])('converts the column in %j', async (top) => {
    const { csv, notes } = await read(`${top}\n${ROW}`);
    expect(csv).toBe(IN_POUNDS);
    expect(notes).toMatch(/converted from lbs? to kg/);
  });

  test.each([
    [`,,mg,\n${HEADER}`, '"mg" is not a unit of Weight'],
    [`${HEADER}\n,,mg,`, '"mg" is not a unit of Weight'],
    [`,,cm,lb\n${HEADER}`, '"cm" is not a unit of Weight'],
    [',,lb,\nid,circulation,Weight (kg),Height', 'both as "kg" and as "lb"'],
    [`,,lb,\n${HEADER}\n,,kg,cm`, 'both as "lb" and as "kg"'],
    [',,Pressures (kPa),\nid,circulation,map,sap', 'perhaps of column D ("sap")'],
  ])('is refused in %j', async (top, cause) => {
    expect(await refusal(`${top}\n${ROW}`)).toContain(cause);
  });

  test.each(['Cath list,,21/12/2026,n/a', ',,Size (at cath),Pre/post', ',,x,x', ',,100%,Dr A/B'])(
    'is not seen in the title %j',
    async (title) => {
      expect(await csvOf(`${title}\n${HEADER}\n${ROW}`)).toBe(await csvOf(`${HEADER}\n${ROW}`));
    },
  );
});

describe('a unit in a column of its own', () => {
  test.each([
    'weight_unit',
    'Weight Units',
    'wtUnit',
    'Unit of weight',
    'Unit',
    'UOM',
    'Einheit',
    'Unit.1',
    '',
  ])('headed %j converts each row, and is left out', async (heading) => {
    const file = `id,circulation,weight,${heading},height\nA,glenn,22,lb,80\nB,glenn,12,kg,80\nC,glenn,11,,80`;
    const { csv, notes } = await read(file);
    expect(csv).toBe(await csvOf(`${HEADER}\nA,glenn,22 lb,80\nB,glenn,12,80\nC,glenn,11,80`));
    expect(notes).toMatch(/units in column D .*applied to weight/);
  });

  test('that names its input may stand anywhere, and leaves words alone', async () => {
    const { inputs } = await read(
      'Hb unit,circulation,hb,BP,Unit,RP Sten,\nmmol/L,glenn,10,12/6,kPa,patent,cm',
    );
    expect(inputs).toMatchObject([{ hb: 16.11, map: 60, rpaStenosis: 'patent' }]);
  });

  test.each([
    ['weight,weight_unit', '22,tonne', '"tonne" is not one of its units. Allowed: kg, g, lb'],
    ['weight,weight_unit', '22,PICU', '"PICU" is not one of its units'],
    ['weight,Unit', '22,mg', '"mg" is not one of its units'],
    ['weight,', '22,mg', '"mg" is not one of its units'],
    ['weight,height,Units', '22,31,lb/in', '"lb/in" is not one of its units'],
    ['weight,Unit', '22,lbz\nglenn,22,lb\nglenn,22,lb', '"lbz" is not one of its units'],
    ['weight,Unit', '22 kg,lb', 'both as "kg" and as "lb"'],
    ['Weight (kg),Unit', '22,lb', 'both as "kg" and as "lb"'],
  ])('under %j makes %j a bad row', async (header, rows, cause) => {
    const { patients, csv } = await read(`circulation,${header}\nglenn,${rows}`);
    expect(patients[0].planned).toEqual([]);
    expect(patients[0].faults[0]).toContain(cause);
    expect((await read(csv)).patients[0].planned).toEqual([]);
  });

  test.each([
    ['Unit', 'PICU'],
    ['Unit', 'ICU/CCU'],
    ['Unit', '4'],
    ['', 'in clinic'],
    ['sex', 'M'],
    ['Hb unit', 'g/L'],
  ])('is not seen in %j holding %j', async (heading, cell) => {
    const { patients, inputs, notes } = await read(`${HEADER},${heading}\n${ROW},${cell}`);
    expect(inputs).toMatchObject([{ weight: 22, height: 80 }]);
    expect(patients[0].extra).toEqual([cell]);
    expect(notes).not.toMatch(/units? (in|of)/);
  });

  test('among remarks is applied, and the remarks are kept', async () => {
    const { patients, inputs } = await read(`${HEADER},\nA,glenn,12,30,in\nB,glenn,12,80,check`);
    expect(inputs).toMatchObject([{ height: 76.2 }, { height: 80 }]);
    expect(patients.map(({ extra }) => extra)).toEqual([['in'], ['check']]);
  });

  test('that may belong to something else is never ignored in silence', async () => {
    const advice = 'head that column "weight unit"';
    expect(await refusal('circulation,Unit,weight\nglenn,lb,22')).toContain(advice);
    expect((await read('circulation,weight,scale\nglenn,22,lb')).notes).toContain(advice);
    expect((await read('circulation,weight,gain,Unit\nglenn,22,2,lb')).notes).toContain(advice);
    expect(await refusal('circulation,weight,Unit,wt unit\nglenn,22,lb,kg')).toContain('both give the unit');
  });

  test('is not applied under --pass-through, nor when the output is fed back in', async () => {
    const file = 'id,circulation,weight,weight_unit,height,Hb unit\nA,glenn,22,lb,80,mmol/L';
    const { csv, inputs } = await read(file, { passThrough: ['weight_unit'] });
    expect(inputs[0].weight).toBe(22);
    expect((await read(csv)).inputs).toEqual(inputs);
  });
});
