import { gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/base/errors.js';
import { read, refusal } from '../read.js';

const ROWS = [
  ['id', 'site', 'circulation', 'BSA (m²)', 'pvri', 'aortaSat'],
  ['Zoë', 'St Mary’s – east', 'glenn', '0.55', '2.4', '83.5'],
  ['007', 'a, b; c', 'BT shunt', '0.3', '', '76'],
  ['bad', 'say "hi"\ntwice', 'Fontan', '1.7', '99.5', ''],
];
const save = (options = {}, rows = ROWS): string => stringify(rows, options);
const COMMAS = ROWS.map((row) => row.map((cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2')));
const CLEAN = save();

test('the clean file is read as written', async () => {
  const { patients, inputs } = await read(CLEAN);
  expect(patients.map(({ id, extra }) => [id, ...extra])).toEqual(
    ROWS.slice(1).map((row) => [row[0], row[1], row[5]]),
  );
  expect(inputs).toMatchObject([
    { circulation: 'glenn', bsa: 0.55, pvri: 2.4 },
    { circulation: 'mbt', pvri: 2.3 },
    undefined,
  ]);
});

describe('gives the clean result when saved', () => {
  test.each<[string, string | Buffer]>([
    ['with a byte-order mark', `\ufeff${save({ quoted: true })}`],
    ['as UTF-16 with tabs', iconv.encode(save({ delimiter: '\t' }), 'utf-16le', { addBOM: true })],
    ['as big-endian UTF-16', iconv.encode(CLEAN, 'utf-16be', { addBOM: true })],
    ['as UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16le')],
    ['as Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    [
      'as UTF-8 with one Windows-1252 letter',
      Buffer.from(Buffer.from(CLEAN).toString('latin1').replace('Ã«', 'ë'), 'latin1'),
    ],
    ['with split accents', CLEAN.normalize('NFD')],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['with no last line end', CLEAN.trimEnd()],
    ['with Ctrl-Z at the end', `${CLEAN}\x1a`],
    ['with semicolons', save({ delimiter: ';' })],
    ['with bars', save({ delimiter: '|' })],
    ['with semicolons and decimal commas', save({ delimiter: ';' }, COMMAS)],
    ['with tabs and decimal commas', save({ delimiter: '\t' }, COMMAS)],
    ['with quoted decimal commas', save({}, COMMAS)],
    ['with a sep= line', `sep=;\r\n${save({ delimiter: ';' })}`],
    ['with a sep= line for an odd separator', `sep=~\n${save({ delimiter: '~' })}`],
    ['with spaces around the separators', save({ delimiter: ' , ', quoted: true })],
    ['under a title', `Cath list, 2024; draft\n\n${CLEAN}`],
    ['under a title with a stray quote', `"Cath list\n${CLEAN}`],
    ['under a title that is a heading too', `Circulation\nID:,12\n${CLEAN}`],
    ['under a title with commas, in a semicolon file', `a,b,c,d,e,f,g,h\n${save({ delimiter: ';' })}`],
    ['with blank rows', CLEAN.replace('\n007', '\n\n,,,,,\n  \n"",""\n007') + ',,,\n\n'],
    [
      'with a separator ending each row',
      save(
        {},
        ROWS.map((row) => [...row, '']),
      ),
    ],
    [
      'with a separator ending each row but the header',
      save(
        {},
        ROWS.map((row, at) => (at ? [...row, ''] : row)),
      ),
    ],
    [
      'with an empty first column',
      save(
        {},
        ROWS.map((row) => ['', ...row]),
      ),
    ],
    ['with the header repeated', save({}, [ROWS[0], ROWS[1], ROWS[0], ...ROWS.slice(2)])],
    [
      'with the inputs in another order',
      save(
        {},
        ROWS.map(([a, b, c, d, e, f]) => [e, d, b, c, f, a]),
      ),
    ],
  ])('%s', async (_, file) => {
    const { csv } = await read(CLEAN);
    expect((await read(file)).csv).toBe(csv);
    expect((await read(file, {}, 3)).csv).toBe(csv);
  });
});

test('another code page is announced as a guess, and read rightly with --encoding', async () => {
  const file = iconv.encode('id,circulation\nИван,glenn', 'windows-1251');
  expect((await read(file)).notes).toContain('--encoding');
  expect((await read(file, { encoding: 'windows-1251' })).patients[0].id).toBe('Иван');
  expect(await refusal(file, { encoding: 'klingon' })).toContain('"klingon" is not known');
});

test.each<[string | Buffer, RegExp]>([
  ['', /empty/],
  [' \n,,\n', /empty/],
  ['id,circulation\n', /no patients below the header on line 1/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls workbook/],
  ['%PDF-1.7', /PDF/],
  [gzipSync(CLEAN), /gzip/],
  ['<html><table>', /web page/],
  ['{ "baseline": {} }', /svsim run/],
  ['id,circulation\nA\0,glenn', /Line 2 holds a zero byte/],
  [`id,circulation\n${'x'.repeat(1_100_000)}`, /Line 2 is over 1,000,000 characters/],
  [`circulation${',x'.repeat(2500)}\nglenn`, /over 2,000 columns/],
])('a file that is no cohort is refused with the cause (%#)', async (file, cause) => {
  expect(await refusal(file)).toMatch(cause);
});

test('a note may run over any number of lines, and one that seems to hold a patient is pointed out', async () => {
  const long = await read(`circulation,note\nglenn,"${'line\n'.repeat(2500)}end"\nsano,x`);
  expect([long.patients.length, long.faults, long.remarks]).toEqual([2, '', '']);
  const { patients, remarks } = await read('id,circulation,note\nA,glenn,"open\nB,sano,shut"');
  expect([patients.length, remarks]).toEqual([
    1,
    expect.stringContaining('Line 3 is inside quotation marks'),
  ]);
});

test('a stray quote elsewhere does not make a patient of a note’s prose', async () => {
  const file = 'id,circulation,note\nA,fontan,"So far:\nSano 2015, Glenn, then Fontan"\nB,glenn,5" cut';
  expect((await read(file)).patients.map(({ id }) => id)).toEqual(['A', 'B']);
});

describe('for any file', () => {
  const settings = { seed: 7, numRuns: 150 };
  const text = fc
    .string({ unit: fc.constantFrom(...'ab ,;"\n\'é中=1|'), maxLength: 8 })
    .map((each) => each.trim());
  const patient = fc.tuple(
    text,
    fc.constantFrom('glenn', 'sano', 'fontan'),
    fc.integer({ min: 5, max: 140 }),
    text,
  );

  test('well-formed rows come back exactly, however they are saved and chunked', async () => {
    const form = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t'),
      quoted: fc.boolean(),
      end: fc.constantFrom('\n', '\r\n', '\r'),
      encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
      chunk: fc.integer({ min: 1, max: 200 }),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.array(patient, { minLength: 1, maxLength: 6 }),
        form,
        async (rows, { end, encoding, chunk, ...options }) => {
          const cells = rows.map(([id, circulation, tenths, note]) => [
            id,
            circulation,
            tenths / 10,
            `x${note}`,
          ]);
          const file = stringify([['id', 'circulation', 'pvri', 'note'], ...cells], options).replaceAll(
            '\n',
            end,
          );
          const { patients } = await read(iconv.encode(file, encoding, { addBOM: true }), {}, chunk);
          expect(patients.map(({ id, planned, extra }) => [id, planned[0].inputs.pvri, ...extra])).toEqual(
            cells.map(([id, , pvri, note]) => [id, pvri, note]),
          );
        },
      ),
      settings,
    );
  });

  test('a valid file is read as it stands, however much its notes look like patients', async () => {
    const line = fc.constantFrom(
      'History:',
      'Norwood 2015, Glenn, then Fontan',
      'B,glenn,x',
      '',
      '"',
      'id,circulation,note',
    );
    const note = fc.array(line, { maxLength: 4 }).map((lines) => ['x', ...lines, 'P,sano,y'].join('\n'));
    await fc.assert(
      fc.asyncProperty(fc.array(note, { minLength: 1, maxLength: 4 }), async (notes) => {
        const rows = notes.map((each, at) => [`P${at}`, 'glenn', each]);
        const { patients } = await read(stringify([['id', 'circulation', 'note'], ...rows]), {}, 16);
        expect(patients.map(({ id, given, extra }) => [id, given.circulation, ...extra])).toEqual(rows);
      }),
      settings,
    );
  });

  test('stray quotes in notes lose no patient and change no number', async () => {
    const note = fc.constantFrom('', 'ok', '"', '"open', 'shut"', '5" cut', '"Bob" Smith', '""');
    await fc.assert(
      fc.asyncProperty(fc.array(note, { minLength: 1, maxLength: 6 }), async (some) => {
        // The last mark makes sure that the file is not valid as it stands.
        const notes = [...some, '5" cut'];
        const rows = notes.map((each, at) => `P${at},glenn,${each},${at + 1}`);
        const { patients } = await read(['id,circulation,note,pvri', ...rows].join('\n'));
        expect(patients.map(({ id }) => id)).toEqual(notes.map((_, at) => `P${at}`));
        patients.forEach(({ faults, planned }, at) => {
          if (faults.length === 0) expect(planned[0].inputs.pvri).toBe(at + 1);
          else expect(faults[0]).toContain('quotation mark');
        });
      }),
      settings,
    );
  });

  test('rubbish is refused or gives rows that are each planned or faulted', async () => {
    const piece = fc.oneof(
      fc.constantFrom(
        'circulation',
        'id',
        'hr',
        'met',
        'glenn',
        '100',
        '3,5',
        ',',
        ';',
        '\t',
        '\n',
        '\r',
        '"',
        '(',
        ')',
        'sep=',
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const file = fc.oneof(
      fc.array(piece, { maxLength: 30 }).map((pieces) => Buffer.from(pieces.join(''))),
      fc
        .array(piece, { maxLength: 30 })
        .map((pieces) => Buffer.from(`id,circulation,hr\n${pieces.join('')}`)),
      fc.uint8Array({ maxLength: 60 }).map((bytes) => Buffer.from(bytes)),
    );
    await fc.assert(
      fc.asyncProperty(file, async (bytes) => {
        const result = await read(bytes).catch((error) => void expect(error).toBeInstanceOf(InputError));
        if (!result) return;
        expect(result.patients).toHaveLength(result.cohort.size);
        for (const { planned, faults } of result.patients)
          expect(planned.length + faults.length).toBeGreaterThan(0);
      }),
      { ...settings, numRuns: 600 },
    );
  });
});

describe('a comma in a column of the user’s own', () => {
  test.each([
    ['id,circulation,pvri,cost\nA,glenn,"2,5","12,500"', ['12,500']],
    ['id;circulation;visits\nA;glenn;1,2\nB;glenn;12,500', ['1,2', '12,500']],
    ['id;circulation;pvri;visits\nA;glenn;2;1,2', ['1,2']],
    ['id;circulation;pvri;Drain (ml)\nA;glenn;2,5;7,5\nB;glenn;2;1,250', ['7,5', '1,250']],
    ['id;circulation;pvri;Drain (ml)\nA;glenn;2,5;7,5\nB;glenn;2;1.250', ['7,5', '1.250']],
  ])('is kept, with a note, in %j', async (file, cells) => {
    const { patients, notes } = await read(file);
    expect(patients.flatMap(({ extra }) => extra)).toEqual(cells);
    expect(notes).toMatch(/The commas in column . .* are kept/);
  });

  test('becomes a point where the inputs have decimal commas, as in the clean file', async () => {
    const { patients } = await read('id;circulation;pvri;age\nA;glenn;2,5;1,5');
    expect(patients[0].extra).toEqual(['1.5']);
  });

  test('becomes a point in a measurement', async () => {
    const { patients, notes } = await read('circulation;Qp;Birth weight (kg)\nglenn;0,125;3,25');
    expect(patients[0].extra).toEqual(['0.125', '3.25']);
    expect(notes).not.toContain('commas');
  });
});
