// A unit means the same in a cell, a heading, a row of units and a column of units.
import { expect, test } from 'vitest';
import { read } from '../read.js';

const quoted = (...cells: string[]) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',');

function places(name: string, number: string, unit: string): string[] {
  const file = (headings: string[], cells: string[], units = '') =>
    `circulation,bsa,${quoted(...headings)}\n${units}fontan,1.0,${quoted(...cells)}`;
  return [
    file([name], [`${number} ${unit}`]),
    ...[`${name} (${unit})`, `${name}, ${unit}`, `${name} ${unit}`].flatMap((heading) =>
      // "Age a" is a label.
      unit === 'a' && !heading.endsWith(')') ? [] : file([heading], [number]),
    ),
    file([name], [number], `,,${quoted(unit)}\n`),
    ...[`${name} unit`, `${name}U`, `${name}_u`, `${name.toLowerCase()}units`, 'Unit', 'VSORRESU'].map(
      (heading) => file([name, heading], [number, unit]),
    ),
    ...(unit.length > 1 ? [file([name, ''], [number, unit])] : []),
  ];
}

test.each([
  ['WEIGHT', '100', '#', 'weight', 45.359],
  ['WT', '100', '[lb_av]', 'weight', 45.359],
  ['Body weight', '20000', 'grammes', 'weight', 20],
  ['HEIGHT', '50', '"', 'height', 127],
  ['HEIGHT', '4', "'", 'height', 121.92],
  ['HEIGHT', '50', '[in_i]', 'height', 127],
  ['AGE', '48', 'MONTHS', 'age', 4],
  ['Age at cath', '48', 'mo', 'age', 4],
  ['AGE', '4', 'a', 'age', 4],
  ['MAP', '80', 'mm[Hg]', 'map', 80],
  ['SAP', '10', 'cm[H2O]', 'sap', 7.356],
  ['Pulse', '90', '{beats}/min', 'hr', 90],
  ['PVRI', '2', "[wood'U].m2", 'pvri', 2],
  ['PVRI', '160', 'dyn.s.cm-5.m2', 'pvri', 2],
  ['VO2', '150', 'mL/(min.m2)', 'vo2', 150],
  ['HGB', '140', 'g/L', 'hb', 14],
] as const)('%s of %s %s', async (name, number, unit, key, value) => {
  for (const file of places(name, number, unit))
    expect((await read(file)).inputs, file).toMatchObject([{ [key]: expect.closeTo(value) }]);
});

test.each([
  ['mPAP', '2', 'kPa', 'paMean', 15],
  ['Qp', '2500', 'mL/min', 'qp', 2.5],
] as const)('a measured %s of %s %s', async (name, number, unit, key, value) => {
  for (const file of places(name, number, unit)) {
    const { patients } = await read(file, { fit: true });
    expect(
      patients.map(({ toFit }) => toFit?.measured),
      file,
    ).toEqual([{ [key]: expect.closeTo(value) }]);
  }
});

test('# is only "number" where it cannot be pounds', async () => {
  const { patients, inputs } = await read('Patient ID #,circulation,HR #\nA,glenn,95');
  expect([patients[0].id, inputs[0].hr]).toEqual(['A', 95]);
});

test('a column such as WTU stays in the output, and is not applied twice', async () => {
  const { csv, cohort, inputs } = await read('circulation,bsa,WT,WTU,AGE,AGEU\nglenn,0.5,11000,g,18,MONTHS');
  expect(cohort.extraNames).toEqual(['WTU', 'AGE', 'AGEU']);
  expect((await read(csv)).inputs).toEqual(inputs);
});

test('an age in a unit that is unknown or not named is never taken in silence', async () => {
  const coded = await read('circulation,AGE,AGEU\nfontan,48,2');
  expect([coded.inputs[0].age, coded.remarks]).toEqual([null, expect.stringContaining('runs without it')]);
  expect((await read('circulation,Age,Span\nfontan,48,months')).notes).toContain('--column "Span=age unit"');
});
