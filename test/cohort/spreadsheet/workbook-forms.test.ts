import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/base/errors.js';
import { columnLetter } from '../../../src/cohort/spreadsheet/sheet.js';
import { read, refusal } from '../read.js';
import { svsim } from '../../support/cli.js';
import { book, escaped, merged, partsOf, row, zip } from './build.js';

const HEADER = row('id', 'circulation', 'rpaStenosis', 'lpaStenosis', 'note');
const PLAIN = HEADER + row('A', 'glenn', 4, 5, 'x');
const plainCsv = (await read('id,circulation,rpaStenosis,lpaStenosis,note\nA,glenn,4,5,x')).csv;
const eachPart = (edit: (xml: string) => string | Buffer) =>
  zip(partsOf(PLAIN).map(([name, xml]) => [name, edit(xml)]));

test.each([
  ['streamed as zip64', zip(partsOf(PLAIN), true)],
  ['with a prefix on every element', eachPart((xml) => xml.replace(/<(\/?)/g, '<$1x:'))],
  ['indented', eachPart((xml) => xml.replaceAll('><', '>\n  <'))],
  ['in UTF-16', eachPart((xml) => Buffer.from(`\ufeff${xml}`, 'utf16le'))],
  ['with a large picture', zip([...partsOf(PLAIN), ['xl/media/image1.bmp', Buffer.alloc(30e6)]])],
  [
    'with a link and formats over the whole sheet',
    book(PLAIN, {
      after:
        '<dimension ref="A1:XFD1048576"/><hyperlinks><hyperlink ref="A1:XFD1048576"/></hyperlinks><cols><col min="1" max="16384"/></cols>',
    }),
  ],
  ['with an empty merge over the rest', book(PLAIN, { after: merged('A3:XFD1048576') })],
  [
    'with its rows out of order',
    book(row('A', 'glenn', 4, 5, 'x').replace('<row', '<row r="2"') + HEADER.replace('<row', '<row r="1"')),
  ],
  [
    'with rich text and a reading aid',
    book(HEADER + row('A', '<c t="s"><v>1</v></c>', 4, 5, 'x'), {
      strings: '<si/><si><r><t>gl</t></r><r><t>_x0065_nn</t></r><rPh><t>グレン</t></rPh></si>',
    }),
  ],
])('a workbook %s is read', async (_, file) => {
  expect((await read(file)).csv).toBe(plainCsv);
});

describe('a formula', () => {
  const settings = '<calcPr fullCalcOnLoad="1"/>';
  const formula = (value: string, type = 'n') => `<c t="${type}"><f>1+3</f><v>${value}</v></c>`;

  test.each([
    formula('0'),
    formula('0', 'str'),
    formula('', 'str'),
    formula('0', 'b'),
    '<c><f t="shared" si="0"/><v>0</v></c>',
  ])('that its writer left to be computed, as %s, is a bad row', async (cell) => {
    const { patients } = await read(
      book(row('circulation', 'fenestration') + row('fontan', cell), { settings }),
    );
    expect(patients[0].error).toContain('formula without its value');
  });

  test('over several cells spoils each of them', async () => {
    const first = '<c><f t="array" ref="B2:B3">C2:C3*2</f><v>0</v></c>';
    const rows = row('circulation', 'fenestration') + row('fontan', first) + row('fontan', 0).repeat(2);
    expect((await read(book(rows, { settings }))).patients.map(({ planned }) => planned.length)).toEqual([
      0, 0, 1,
    ]);
  });

  test('that was computed is used, with a note if it may be stale', async () => {
    const rows = (value: string) => row('circulation', 'fenestration') + row('fontan', formula(value));
    expect(await read(book(rows('0')))).toMatchObject({ inputs: [{ fenestration: 0 }], notes: '' });
    for (const stale of [settings, '<calcPr calcMode="manual"/>']) {
      const { inputs, notes } = await read(book(rows('4'), { settings: stale }));
      expect([inputs[0].fenestration, notes]).toEqual([4, expect.stringContaining('recalculate')]);
    }
  });
});

describe('a merged cell', () => {
  test('holds for every column and row that it covers, whatever lies hidden there', async () => {
    const rows = HEADER + row('A', 'glenn', 4) + row('B', 'glenn', null, 9) + row('C', 'glenn', 6);
    const { inputs } = await read(book(rows, { after: merged('C2:D3') }));
    expect(inputs.map((each) => [each.rpaStenosis, each.lpaStenosis])).toEqual([
      [4, 4],
      [4, 4],
      [6, 'patent'],
    ]);
  });

  test('that only widens a column, or a title, is read once', async () => {
    const rows = row('Circulation') + row('id', null, 'circulation', 'pvri') + row('A', null, 'glenn', 3);
    const { csv } = await read(book(rows, { after: merged('A1:D1', 'A2:B2', 'A3:B3', 'D3:XFD1048576') }));
    expect(csv).toBe((await read('id,circulation,pvri\nA,glenn,3')).csv);
  });

  test('gives its unit to each input below it', async () => {
    const rows =
      row(null, 'Pressures (kPa)') + row('circulation', 'map', 'sap', 'hr') + row('glenn', 8, 1, 99);
    const { inputs } = await read(book(rows, { after: merged('B1:D1') }));
    expect(inputs).toMatchObject([{ map: expect.closeTo(60, 1), sap: expect.closeTo(7.5, 1), hr: 99 }]);
  });
});

test.each<[number | string, number, string]>([
  ...[
    14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74,
    77, 81,
  ].map((id): [number, number, string] => [id, 45356, '2024-03-05']),
  ...[18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80].map((id): [number, number, string] => [
    id,
    0.75,
    '18:00:00',
  ]),
  ...[46, 79, '[h]:mm', '[mm]:ss', '[S]', 'h:mm'].map((id): [number | string, number, string] => [
    id,
    1.25,
    '30:00:00',
  ]),
  ['[h]:mm', -0.125, '-03:00:00'],
  ['h:mm', 45356.5, '2024-03-05 12:00:00'],
  ['mm:ss.00', 0.5, '12:00:00'],
  ['[$-411]ggge"年"m"月"d"日"', 45356, '2024-03-05'],
  ['[$-F800]dddd', 45356, '2024-03-05'],
  ['mmm', 45356, '2024-03-05'],
  [14, 1e9, '#DATE'],
  [67, 0.5, '50%'],
  ['0" days"', 3, '3 days'],
  ['0.00E+00', 3, '3'],
  ['[Red]General', 3, '3'],
])('under the format %s, %d is %s', async (format, value, text) => {
  const rows = row('circulation', 'when') + row('glenn', `<c s="1"><v>${value}</v></c>`);
  expect((await read(book(rows, { formats: [format] }))).patients[0].extra).toEqual([text]);
});

test('a date that is stored as text is a date', async () => {
  const rows = row('circulation', 'when') + row('glenn', '<c t="d"><v>2024-03-05T00:00:00.000Z</v></c>');
  expect((await read(book(rows))).patients[0].extra).toEqual(['2024-03-05']);
});

test('empty cells at the far edge widen no row', async () => {
  const rows = Array.from({ length: 300 }, (_, at) => row('A', 'glenn', `<c r="XFD${at + 2}" s="0"/>`));
  const { patients, cohort } = await read(book(HEADER + rows.join('')));
  expect([patients.length, cohort.extraNames]).toEqual([300, ['note']]);
});

test.each<[string, () => Buffer, string]>([
  ['two parts of one name', () => zip([...partsOf(PLAIN), ['XL/data.xml', '<worksheet/>']]), 'damaged'],
  ['XML that is cut short', () => eachPart((xml) => xml.replace('</sheetData></worksheet>', '')), 'damaged'],
  ['a text that is not there', () => book(HEADER + row('<c t="s"><v>7</v></c>')), 'damaged'],
  ['an entity of its own', () => book(HEADER + row('<c t="str"><v>&big;</v></c>')), 'damaged'],
  ['endless nesting', () => book('<a>'.repeat(1e5)), 'damaged'],
  [
    'endless attributes',
    () => book(`<row ${Array.from({ length: 999 }, (_, at) => `a${at}=""`).join(' ')}/>`),
    'damaged',
  ],
  ['a huge cell', () => book(row('x'.repeat(1.1e6))), 'A cell is over 1,000,000 characters'],
  [
    'a heading past the last column',
    () => book(row('circulation', '<c r="XFD1"><v>1</v></c>')),
    'over 2,000 columns',
  ],
  [
    'one long text in many cells',
    () => book(row('<c t="s"><v>0</v></c>').repeat(300), { strings: `<si><t>${'x'.repeat(9e5)}</t></si>` }),
    'million characters',
  ],
])('a workbook with %s is refused', async (_, file, cause) => {
  expect(await refusal(file())).toContain(cause);
});

test('the densest workbook that is allowed is read in 256 MB of heap', async () => {
  const input = book(row('circulation', 'n') + row('glenn', ...Array(99).fill(0.5)).repeat(14_400));
  const env = { NODE_OPTIONS: '--max-old-space-size=256' };
  const { stdout, code } = await svsim(['batch', '-', '--shard', '14400/14400'], { input, env });
  expect([code, stdout]).toEqual([0, expect.stringContaining('\n14400,0.5,')]);
});

describe('for any workbook', () => {
  const settings = { seed: 11, numRuns: 100 };
  const text = fc
    .string({ unit: fc.constantFrom(...'ab <>&"\n\'é中_'), maxLength: 6 })
    .map((each) => `x${each}y`);
  const patients = fc.array(
    fc.record({
      id: text,
      tenths: fc.option(fc.integer({ min: 5, max: 140 })),
      gap: fc.nat(50_000),
      isShared: fc.boolean(),
    }),
    { minLength: 1, maxLength: 6 },
  );

  test('each cell comes back under its heading, wherever the table lies', async () => {
    await fc.assert(
      fc.asyncProperty(patients, fc.nat(300), fc.boolean(), async (rows, left, streamed) => {
        let line = 0;
        const placed = (gap: number, cells: (string | null)[]) => {
          line += 1 + gap;
          const xml = cells.map((cell, at) => cell && `<c r="${columnLetter(left + at)}${line}"${cell}</c>`);
          return `<row r="${line}">${xml.join('')}</row>`;
        };
        const inline = (each: string) => ` t="str"><v>${escaped(each)}</v>`;
        const xml = [
          placed(0, ['id', 'pvri', 'circulation'].map(inline)),
          ...rows.map(({ id, tenths, gap, isShared }, at) =>
            placed(gap, [
              isShared ? ` t="s"><v>${at}</v>` : inline(id),
              tenths ? `><v>${tenths / 10}</v>` : null,
              inline('glenn'),
            ]),
          ),
        ];
        const strings = rows.map(({ id }) => `<si><t>${escaped(id)}</t></si>`).join('');
        const found = await read(zip(partsOf(xml.join(''), { strings }), streamed));
        expect(found.patients.map(({ id, given }) => [id, given.pvri])).toEqual(
          rows.map(({ id, tenths }) => [id, tenths ? tenths / 10 : undefined]),
        );
      }),
      settings,
    );
  });

  const refusedOr = (file: Buffer) =>
    read(file).catch((error) => void expect(error).toBeInstanceOf(InputError));

  test('a changed byte is refused or changes nothing', async () => {
    const file = book(PLAIN);
    await fc.assert(
      fc.asyncProperty(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), async (at, bits) => {
        const changed = Buffer.from(file);
        changed[at] ^= bits;
        expect([undefined, plainCsv]).toContain((await refusedOr(changed))?.csv);
      }),
      { ...settings, numRuns: 400 },
    );
  });

  test('odd cells and merges are refused, or give rows that are each planned or faulted', async () => {
    const reference = fc.constantFrom('A1', 'B2', 'C2', 'D3', 'XFD1048576', 'A0', 'C', '2', '', '$B$3');
    const cell = fc
      .tuple(
        fc.option(reference),
        fc.constantFrom('n', 's', 'b', 'd', 'e', 'str', '?'),
        fc.constantFrom('', '0', '4', '-1', '1e999', 'glenn'),
        fc.constantFrom('0', '1', '-1', 'x'),
      )
      .map(
        ([at, type, value, style]) =>
          `<c${at === null ? '' : ` r="${at}"`} t="${type}" s="${style}"><v>${value}</v></c>`,
      );
    const ranges = fc.array(
      fc.tuple(reference, reference).map((ends) => ends.join(':')),
      { maxLength: 2 },
    );
    await fc.assert(
      fc.asyncProperty(fc.array(cell, { maxLength: 3 }), ranges, async (cells, merges) => {
        const options = { after: merged(...merges), formats: [14], strings: '<si><t>x</t></si>' };
        const found = await refusedOr(book(PLAIN + row('B', 'glenn', ...cells), options));
        for (const { planned, faults } of found?.patients ?? [])
          expect(planned.length + faults.length).toBeGreaterThan(0);
      }),
      { ...settings, numRuns: 300 },
    );
  });
});
