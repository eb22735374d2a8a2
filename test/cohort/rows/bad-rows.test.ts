import { expect, test } from 'vitest';
import { read } from '../read.js';

/** The middle one of three patients, after checking that the other two are unharmed. */
async function middle(row: string, header = 'id,circulation,pvri,hr') {
  const { patients } = await read(`Title\n\n${header}\nA,glenn,2,100\n${row}\nC,glenn,3,110\n`);
  expect(patients.map(({ id }) => id)).toEqual(['A', 'B', 'C']);
  expect([patients[0], patients[2]].map(({ planned }) => planned[0].inputs.pvri)).toEqual([2, 3]);
  return patients[1];
}

test.each([
  ['1.2.3', 'is not a number'],
  ['12abc', 'is not a number in a known unit'],
  ['99', 'is out of range'],
  ['#DIV/0!', 'left by a spreadsheet formula'],
  ['#N/A', 'left by a spreadsheet formula'],
  ['3-May', 'turned a number into this date'],
  ['03. Mai', 'turned a number into this date'],
  ['03.05.2024', 'turned a number into this date'],
  ['n/a', 'leave the cell empty'],
  ['<2', 'is not a number'],
  ['2-3', 'is not a number'],
])('the cell %s is reported with its line, column and value', async (cell, cause) => {
  const { faults, planned, error, given } = await middle(`B,glenn,${cell},100`);
  expect(faults).toHaveLength(1);
  expect(faults[0]).toContain(`line 5 (patient "B"), column C ("pvri"): PVRI (pvri): "${cell}"`);
  expect(faults[0]).toContain(cause);
  expect(planned).toEqual([]);
  expect(error).not.toMatch(/line|column/);
  expect(given).toEqual({ circulation: 'glenn', pvri: cell, hr: 100 });
});

test('every bad cell of a row is reported', async () => {
  expect((await middle('B,glen,99,9')).faults).toHaveLength(3);
});

test('inputs that contradict each other name both columns', async () => {
  const { faults } = await read('circulation,map,sap\nglenn,28,29');
  expect(faults).toContain('line 2, column C ("sap") and column B ("map")');
});

test('a change that does not suit a patient still leaves the baseline', async () => {
  const { patients } = await read('circulation\nglenn\nfontan', { changes: [['pumpRpm', '3000']] });
  expect(patients.map(({ planned }) => planned.length)).toEqual([1, 2]);
  expect(patients[0].error).toContain('The modified run: Pump RPM');
});

test('a change to "fontan" suits each patient’s size', async () => {
  const { patients } = await read('circulation,bsa\nglenn,0.6\nglenn,1.5', {
    changes: [['circulation', 'fontan']],
  });
  expect(patients.map(({ planned }) => planned[1].inputs.circulation)).toEqual(['tcpc-child', 'tcpc-adult']);
});

test('a Fontan whose BSA was refused is not given a size', async () => {
  const { patients } = await read('circulation,bsa\nFontan,175\ntcpc-child,175');
  expect(patients.map(({ given }) => given.circulation)).toEqual(['tcpc', 'tcpc-child']);
});

test('an unquoted decimal comma cannot shift a row', async () => {
  expect((await middle('B,glenn,2,50,100')).faults[0]).toMatch(
    /5 cells and the header has 4.*"2,50" is one number/,
  );
  // Here the surplus cell is empty, and 50 is a possible heart rate.
  expect((await middle('B,glenn,2,50,')).planned).toEqual([]);
});

test('a short row runs, and says so', async () => {
  const { planned, remarks } = await middle('B,glenn,2.5');
  expect(planned[0].inputs.pvri).toBe(2.5);
  expect(remarks[0]).toMatch(/^line 5.*3 cells and the header has 4/);
});

test('an unclosed quote spoils only its own row', async () => {
  expect((await middle('B,"glenn,2,100')).faults[0]).toMatch(/^line 5.*quotation mark/);
});

test('line numbers count the lines inside quoted cells', async () => {
  const { patients } = await read('circulation,notes\r\nglenn,"Norwood,\r\n\r\nGlenn, Fontan"\r\n\r\nsano,x');
  expect(patients.map(({ line, extra }) => [line, extra[0]])).toEqual([
    [2, 'Norwood,\n\nGlenn, Fontan'],
    [6, 'x'],
  ]);
});

test('a converted cell is shown', async () => {
  expect((await middle('B,glenn,200 dyn,100')).remarks[0]).toContain('200 dyn is 2.5 WU·m²');
});

test('a totals row is not a patient', async () => {
  expect((await read('id,circulation,pvri\nA,glenn,2\nTotal,,2')).faults).toContain('circulation is missing');
});

test.each([
  ['pvri,svri,', '2,5,15'],
  ['pvri,svri,', '2,5,15,'],
  ['pvri,svri,,,', '2,5,15,5'],
  ['pvri,svri,,', '2,5,15,check'],
  ['pvri,', '2,5'],
  ['pvri,site,', '2,5,Leeds'],
  ['pvri,apCollateral,', '2,5,small'],
  ['age,pvri,', '2,5,3'],
  ['pvri,svri,', '2,5,\nC,glenn,2,15\nD,glenn,2,15'],
])('a header that ends in a separator, %j, does not hide the comma in %j', async (header, row) => {
  const [{ planned, faults }] = (await read(`id,circulation,${header}\nB,glenn,${row}`)).patients;
  expect(planned).toEqual([]);
  expect(faults[0]).toContain('"2,5" is one number');
});

test.each([
  ['pvri,svri,', '2,15,check'],
  ['pvri,svri,', '2,15,3 months later'],
  ['pvri,svri,', '2,15,2024-03-05'],
  ['pvri,svri,site,', '2,15,Leeds,check'],
  ['pvri,site,', '2,Leeds,7'],
  ['pvri,age,', '2,5,check\nC,glenn,3,4,'],
])('under %j, the row %j ends in a remark', async (header, row) => {
  const { patients, inputs, faults } = await read(`id,circulation,${header}\nB,glenn,${row}`);
  expect(faults).toBe('');
  expect(inputs[0].pvri).toBe(2);
  expect(patients[0].extra.at(-1)).toBe(row.split('\n')[0].split(',').at(-1));
});
