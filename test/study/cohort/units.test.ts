import { describe, expect, test } from 'vitest';
import { read, refusal } from './read.js';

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
    [`,,oz,\n${HEADER}`, '"oz" is not a unit of Weight'],
    [`${HEADER}\n,,oz,`, '"oz" is not a unit of Weight'],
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
