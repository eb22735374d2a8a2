import { CFB, utils, write } from '@e965/xlsx';
import type { WorkBook, WorkSheet } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { read, refusal } from '../read.js';

const sheet = (...rows: unknown[][]): WorkSheet => utils.aoa_to_sheet(rows);

function workbook(
  sheets: Record<string, WorkSheet>,
  Workbook?: WorkBook['Workbook'],
  bookType: 'xlsx' | 'ods' = 'xlsx',
): Buffer {
  const book = { SheetNames: Object.keys(sheets), Sheets: sheets, Workbook };
  return write(book, { type: 'buffer', bookType, compression: true, bookSST: true });
}

/** The workbook with its first sheet's XML edited. */
function edited(file: Buffer, edit: (xml: string) => string): Buffer {
  const zip = CFB.read(file, { type: 'buffer' });
  const part = CFB.find(zip, 'sheet1.xml');
  CFB.utils.cfb_add(
    zip,
    '/xl/worksheets/sheet1.xml',
    Buffer.from(edit(Buffer.from(part.content).toString())),
  );
  return CFB.write(zip, { type: 'buffer', fileType: 'zip', compression: true });
}

const number = (v: number, z: string) => ({ t: 'n', v, z });
const onePatient = (heading: string, cell: unknown): Buffer =>
  workbook({ Data: sheet(['circulation', heading], ['glenn', cell]) });

test('a workbook gives what its CSV gives', async () => {
  const file = workbook({
    Notes: sheet(['Read me']),
    Data: sheet(
      ['Cath list'],
      [],
      [null, 'Patient ID', 'circulation', 'BSA (m²)', 'pvri', 'date'],
      [null, number(7, '000'), 'Glenn', 0.1 + 0.2, number(2.449, '0.0'), number(45356, 'dd/mm/yy')],
      [],
      [null, 'Zoë', 'sano', null, '2,5', null, null, 'aside'],
    ),
  });
  const { csv, patients } = await read(file);
  expect(csv).toBe(
    (await read('id,circulation,bsa,pvri,date,\n007,glenn,0.3,2.449,2024-03-05,\nZoë,sano,,2.5,,aside')).csv,
  );
  expect(patients.map(({ line }) => line)).toEqual([4, 6]);
});

test.each([
  [number(0.3, '0%'), 30],
  [number(0.285, '0.00%'), 28.5],
  [number(30, '0"%"'), 30],
  [number(30, '0\\%'), 30],
  [{ t: 'n', v: 30, f: '10*3' }, 30],
])('%j is %d per cent', async (cell, percent) => {
  expect((await read(onePatient('apCollateral', cell))).inputs[0].apCollateral).toBe(percent);
});

test.each([
  [number(3, 'd-mmm'), /"1900-01-03".*date/],
  [{ t: 'e', v: 0x2a }, /"#N\/A".*formula/],
  [{ t: 'b', v: true }, /"TRUE" is not a number/],
  [number(2, '0%'), /"200%"/],
])('%j is no PVRI', async (cell, cause) => {
  expect((await read(onePatient('pvri', cell))).faults).toMatch(cause);
});

test.each(['<f>1+2</f>', '<f>1+2</f><v></v>', '<f>1+2</f><v/>'])(
  'the formula %s, with no value, is not an empty cell',
  async (xml) => {
    const file = edited(onePatient('pvri', 3), (text) => text.replace('<v>3</v>', xml));
    expect((await read(file)).faults).toContain('formula without its value');
  },
);

test('a formula whose value is empty text is an empty cell', async () => {
  const file = edited(onePatient('pvri', 3), (text) =>
    text.replace('<c r="B2"><v>3</v>', '<c r="B2" t="str"><f>""</f><v></v>'),
  );
  expect((await read(file)).inputs[0].pvri).toBe(2);
});

test('dates follow the workbook’s date system', async () => {
  const file = workbook(
    { Data: sheet(['circulation', 'date'], ['glenn', number(43894, 'yyyy-mm-dd')]) },
    { WBProps: { date1904: true } },
  );
  expect((await read(file)).patients[0].extra).toEqual(['2024-03-05']);
});

test('a cell merged downwards holds for each row', async () => {
  const data = sheet(['id', 'circulation', 'pvri'], ['A', 'glenn', 3], ['B'], ['C', 'sano']);
  data['!merges'] = ['B2:B3', 'C2:C3'].map(utils.decode_range);
  expect((await read(workbook({ data }))).patients.map(({ given }) => given)).toEqual([
    { circulation: 'glenn', pvri: 3 },
    { circulation: 'glenn', pvri: 3 },
    { circulation: 'sano' },
  ]);
});

test('of several cohorts the first visible one is read, and the rest are named', async () => {
  const [Old, First, Second] = ['mbt', 'glenn', 'sano'].map((each) => sheet(['circulation'], [each]));
  const file = workbook({ Old, First, Second }, { Sheets: [{ Hidden: 1 }] });
  const { inputs, notes } = await read(file);
  expect(inputs[0].circulation).toBe('glenn');
  expect(notes).toContain('Only sheet "First" is read, not "Second"');
  expect((await read(file, { sheet: 'second' })).inputs[0].circulation).toBe('sano');
  expect(await refusal(file, { sheet: 'Third' })).toContain('Allowed: "Old", "First" or "Second"');
});

test('one far-off cell is a row like any other', async () => {
  const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
  const { patients } = await read(edited(onePatient('pvri', 3), (xml) => xml.replace('</sheetData>', far)));
  expect(patients.map(({ line, planned }) => [line, planned.length])).toEqual([
    [2, 1],
    [1_048_576, 0],
  ]);
});

test('a workbook that is cut short, corrupt, of another kind or too large is refused', async () => {
  const file = onePatient('pvri', 3);
  expect(await refusal(file.subarray(0, file.length - 100))).toContain('damaged');
  expect(await refusal(Buffer.from(file).fill(0, 200, 220))).toContain('damaged');
  expect(await refusal(workbook({ Data: sheet(['circulation']) }, undefined, 'ods'))).toContain('.ods');
  expect(await refusal(edited(file, (xml) => xml + ' '.repeat(26e6)))).toContain('Save the sheet as CSV');
});

test.each([
  ['weight', number(22, '0" lb"'), '22 lb'],
  ['weight', number(22.46, '0\\ \\l\\b'), '22.46 lb'],
  ['weight', number(22, 'General" lb"'), '22 lb'],
  ['weight', number(22, '#,##0.0\\ [$lb-409]'), '22 lb'],
  ['weight', number(22, '[Blue]0" lb"_);[Red]\\(0" lb"\\);"-"'), '22 lb'],
  ['weight', number(12500, '[>=1000]0.0," kg";0" g"'), '12.5 kg'],
  ['weight', number(12500, '[>=20000]0.0," kg";0" g"'), '12500 g'],
  ['weight', { t: 's', v: '22', z: '@" lb"' }, '22 lb'],
  ['weight', number(12, '_("$"* #,##0.00_)'), '12'],
  ['height', number(31.5, '# ?/?\\"'), '31.5 in'],
  ['hb', number(9.3, '0.0" mmol/L"'), '9.3 mmol/L'],
] as const)('the %s %j is %s', async (key, cell, typed) => {
  const { given, faults } = (await read(onePatient(key, cell))).patients[0];
  expect(given[key]).toBeTypeOf('number');
  const [clean] = (await read(`circulation,${key}\nglenn,${typed}`)).patients;
  expect([given, faults]).toEqual([clean.given, clean.faults]);
});

test('a unit to the right of the last heading is applied', async () => {
  const file = workbook({ Data: sheet(['circulation', 'hb'], ['glenn', 150, 'g/L']) });
  expect((await read(file)).inputs).toMatchObject([{ hb: 15 }]);
});

test('a format’s unknown unit is refused, and its words stay in an ID or a column of the user’s own', async () => {
  expect((await read(onePatient('weight', number(22, '0" mg"')))).faults).toContain('"22 mg" is not');
  expect((await read(onePatient('id', number(7, '"P-"000')))).patients[0].id).toBe('P-007');
  expect((await read(onePatient('age', number(3, '0" months"')))).patients[0].extra).toEqual(['3 months']);
});
