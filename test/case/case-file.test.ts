import { Readable } from 'node:stream';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { caseFromJson, caseToJson, readCase } from '../../src/case/case-file.js';
import { InputError } from '../../src/base/errors.js';
import { INPUT_KEYS } from '../../src/vocabulary/inputs.js';
import { jsonText } from '../../src/base/json.js';
import { planCase } from '../../src/case/patient-case.js';

const read = (file: string | Buffer, options = {}) => readCase(Readable.from([Buffer.from(file)]), options);
const glenn = (rest: object): string => JSON.stringify({ baseline: { circulation: 'glenn' }, ...rest });

const EXAMPLE = {
  version: 1,
  id: 'Zoë',
  notes: '“Fuß“ – €5',
  baseline: { circulation: 'glenn', bsa: 0.6, pvri: 2.4, apCollateral: 30 },
  runs: [{ name: 'Fontan', changes: { circulation: 'tcpc-child', apCollateral: 0 } }],
  measured: { aortaSat: 83, paMean: 11 },
};
const CLEAN = JSON.stringify(EXAMPLE, null, 2);

test.each<[string, string | Buffer]>([
  ['cleanly', CLEAN],
  ['with a byte-order mark', `\ufeff${CLEAN}`],
  ['as UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['as big-endian UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
  ['as Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  [
    'as UTF-8 with one Windows-1252 letter',
    Buffer.from(Buffer.from(CLEAN).toString('latin1').replace('Ã«', 'ë'), 'latin1'),
  ],
  ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
  [
    'with typed forms',
    CLEAN.replace('2.4', '"2,4 WU"')
      .replace('30', '"Moderate"')
      .replace('"tcpc-child"', '"Fontan"')
      .replace('"bsa"', '"BSA"'),
  ],
])('a case saved %s is read as written', async (_, file) => {
  expect(caseToJson(await read(file))).toEqual(EXAMPLE);
});

test.each(['1.10', '12345678901234567890', '12E3', '-0'])(
  'the bare number %s stays as written where text belongs',
  async (number) => {
    const file = `{"id" : ${number},"notes":${number},"baseline":{"circulation":"glenn"},"runs":[{"name":${number}},{"name":"\\"id\\":1"}]}`;
    expect(await read(file)).toMatchObject({
      id: number,
      notes: number,
      runs: [{ name: number }, { name: '"id":1' }],
    });
  },
);

test('a guessed code page is announced', async () => {
  const notes: string[] = [];
  await read(iconv.encode(CLEAN, 'windows-1252'), { notify: (note: string) => notes.push(note) });
  expect(notes).toEqual([expect.stringContaining('Windows-1252')]);
});

test('only the circulation is needed, and every run gets a name of its own', async () => {
  const { id, runs } = await read(glenn({ runs: [{}, { name: 'A' }, { name: 'A' }, { name: 'Baseline' }] }), {
    id: 'file',
  });
  expect([id, ...runs.map(({ name }) => name)]).toEqual(['file', 'Modified1', 'A', 'A 2', 'Baseline 2']);
});

test.each<[string | Buffer, string]>([
  ['', 'empty'],
  ['[]', 'should be an object'],
  ['{}', '"baseline" is missing'],
  ['{"baseline":{}}', 'circulation is missing'],
  [glenn({ version: 3, future: true }), 'A newer svsim wrote it'],
  [glenn({ run: [] }), 'Did you mean "runs"?'],
  [glenn({ runs: [{ change: {} }] }), 'Did you mean "changes"?'],
  [glenn({ runs: {} }), 'should be a list'],
  [glenn({ runs: [{ name: 'X', changes: { hr: 5 } }] }), 'run "X": HR (hr): "5" is out of range'],
  [glenn({ measured: { aortaSatt: 80 } }), 'Did you mean "aortaSat"?'],
  [glenn({ measured: { paMean: 9, 'PA mean': 12 } }), 'both give paMean'],
  [glenn({ baseline: { circulation: 'glenn', pvr: 2 } }), 'Did you mean "pvri"?'],
  [
    glenn({ baseline: { circulation: 'glenn', hr: 90, 'Heart rate': 100 } }),
    '"hr" and "Heart rate" both give hr',
  ],
  [glenn({ baseline: { circulation: 'glenn', Circulation: 'sano' } }), 'both give circulation'],
  [glenn({ runs: [{ changes: { hr: 90, HR: 100 } }] }), 'both give hr'],
  ['{"baseline":{"circulation":"glenn","__proto__":{"hr":1}}}', '"__proto__" is not an input'],
  [`{"baseline":{"hr":1,\r"hr"${' '.repeat(40)}:2}}`, '"hr" is given twice (line 2)'],
  ['{"baseline":{"circulation":"glenn",\n}}', 'on line 2. Look for a comma'],
  ['{“baseline”:{}}', 'curly quotes'],
  ["{'baseline':{}}", 'double quotes'],
  ['{"baseline":{"pvri":2,4}}', 'decimal comma'],
  ['{"baseline":{"circulation":glenn}}', 'needs quotes'],
  ['{"baseline":{"shunt":3.5 mm}}', 'needs quotes'],
  [`// mine\n${CLEAN}`, 'no comments'],
  [`\`\`\`json\n${CLEAN}\n\`\`\``, 'Remove the lines'],
  ['id,circulation\nA,glenn', 'svsim batch'],
  ['PK\x03\x04\0\0', 'svsim batch'],
  [Buffer.from([0x89, 0x50, 0, 0]), 'not a text file'],
])('a faulty file is refused with its cause (%#)', async (file, cause) => {
  await expect(read(file)).rejects.toThrow(cause);
  await expect(read(file)).rejects.toBeInstanceOf(InputError);
});

test('each limit allows its own figure and no more', async () => {
  const allChanges = { circulation: 'fontan', hr: 100, svri: 20, pvri: 2, met: 2, hb: 14 };
  const files: [(size: number) => string, number, string][] = [
    [(size) => glenn({ runs: Array(size).fill({ changes: allChanges }) }), 200, 'The limit is 200'],
    [(size) => glenn({ notes: 'n'.repeat(size) }), 100_000, 'The limit is 100,000'],
    [(size) => glenn({ id: 'i'.repeat(size) }), 200, 'The limit is 200'],
    [(size) => glenn({}).padEnd(size), 5_000_000, '5 MB'],
  ];
  for (const [file, limit, message] of files) {
    expect((await read(file(limit))).baseline).toEqual({ circulation: 'glenn' });
    await expect(read(file(limit + 1))).rejects.toThrow(message);
  }
});

describe('for any file', () => {
  const settings = { seed: 3, numRuns: 600 };
  const isRefusal = (error: unknown): void => {
    expect(error).toBeInstanceOf(InputError);
    expect((error as Error).message).not.toMatch(/\p{Cc}/u);
  };

  test('any JSON is refused, or gives a case that survives being saved', async () => {
    const value = fc.oneof(
      fc.integer({ min: 0, max: 90 }),
      fc.constantFrom('none', '3,5', 'baseline', ''),
      fc.jsonValue({ maxDepth: 1 }),
    );
    const inputs = fc.dictionary(fc.constantFrom(...INPUT_KEYS, '__proto__'), value, { maxKeys: 2 });
    const text = fc.string({ unit: 'binary', maxLength: 8 });
    const plausible = fc.record(
      {
        id: text,
        notes: text,
        baseline: inputs.map((each) => ({ circulation: 'fontan', ...each })),
        runs: fc.array(fc.record({ name: text, changes: inputs }), { maxLength: 2 }),
      },
      { requiredKeys: ['baseline'] },
    );
    let accepted = 0;
    await fc.assert(
      fc.asyncProperty(fc.oneof(plausible, fc.jsonValue()), async (data) => {
        const patientCase = await read(JSON.stringify(data)).catch(isRefusal);
        if (!patientCase) return;
        accepted++;
        expect(await read(jsonText(caseToJson(patientCase)))).toEqual(patientCase);
        await (async () => planCase(patientCase))().catch(isRefusal);
      }),
      settings,
    );
    expect(accepted).toBeGreaterThan(20);
  });

  test('a damaged file is refused or read, and never crashes the reader', async () => {
    const bytes = Buffer.from(CLEAN);
    await fc.assert(
      fc.asyncProperty(
        fc.nat(bytes.length),
        fc.nat(12),
        fc.uint8Array({ maxLength: 4 }),
        async (at, cut, put) => {
          await read(Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + cut)])).catch(isRefusal);
        },
      ),
      settings,
    );
  });
});

test('"__proto__" is just an ID, and just a name', () => {
  const { id, runs } = caseFromJson(JSON.parse(glenn({ id: '__proto__', runs: [{ name: '__proto__' }] })));
  expect([id, runs[0].name]).toEqual(['__proto__', '__proto__']);
});
