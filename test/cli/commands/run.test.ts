import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { INPUT_KEYS } from '../../../src/vocabulary/inputs.js';
import { RESULT_KEYS } from '../../../src/vocabulary/results.js';
import { MODEL_VERSION } from '../../../src/vocabulary/run.js';
import { scratch, svsim } from '../../support/cli.js';

const glenn = (rest: object): string => JSON.stringify({ baseline: { circulation: 'glenn' }, ...rest });
const CASE = glenn({ id: 'Example', runs: [{ name: 'Fontan', changes: { circulation: 'fontan' } }] });

test('JSON has the baseline first, every input and every result', async () => {
  const args = [
    'run',
    '-',
    'pvri=2,5',
    'hb=150 g/L',
    '--change',
    'pvri=4',
    '--change',
    'hr=120',
    '--format',
    'json',
  ];
  const { stdout, stderr, code } = await svsim(args, { input: CASE });
  expect(code).toBe(0);
  expect(stderr).toContain('150 g/L is 15 g/dl');
  const printed = JSON.parse(stdout);
  expect(printed).toMatchObject({
    id: 'Example',
    modelVersion: MODEL_VERSION,
    runs: [
      {
        name: 'Baseline',
        inputs: { pvri: 2.5, hb: 15, shunt: null },
        results: { shuntFlow: null },
        settled: true,
        warnings: [],
      },
      { name: 'Fontan', inputs: { circulation: 'tcpc-child', pvri: 2.5 } },
      { name: 'Modified2', inputs: { circulation: 'glenn', pvri: 4, hr: 120 } },
    ],
  });
  const [{ inputs, results }] = printed.runs;
  expect(Object.keys(inputs).sort()).toEqual(['circulation', ...INPUT_KEYS].sort());
  expect(Object.keys(results).sort()).toEqual([...RESULT_KEYS].sort());
});

test('CSV has one row a run, with the numbers of the JSON', async () => {
  const [csv, json] = await Promise.all(
    ['csv', 'json'].map((format) => svsim(['run', '-', '--format', format], { input: CASE })),
  );
  const rows = parse(csv.stdout, { columns: true });
  const { runs } = JSON.parse(json.stdout);
  expect(rows).toMatchObject([
    { id: 'Example', name: 'Baseline', settled: 'true', respAmplitudeInput: '-4' },
    { id: 'Example', name: 'Fontan', circulation: 'tcpc-child' },
  ]);
  for (const key of RESULT_KEYS) expect(rows[1][key]).toBe(String(runs[1].results[key] ?? ''));
});

test('a file comes before a circulation of the same name, and lends its name as the ID', async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'sano'), glenn({}));
  const { stdout } = await svsim(['run', 'sano', '--traces', 'waves.csv'], { cwd });
  expect(stdout).toMatch(/^sano: Glenn, BSA 0.6 m²\n[^]*Aorta sat[^]*not for clinical decisions/);
  expect(parse(readFileSync(join(cwd, 'waves.csv'))).length).toBeGreaterThan(50);
});

test('an unusual patient runs, with the warning on standard error alone', async () => {
  const { stdout, stderr, code } = await svsim(['run', 'mB-T', 'bsa=1.8']);
  expect(code).toBe(0);
  expect(stderr).toMatch(/^Warning: Baseline: BSA 1.8 m² is unusual/m);
  expect(stdout).not.toContain('unusual');
});

const COLLATERALS = 'run fontan apCollateral=80 svcCollateral=60 ivcCollateral=60 --format json'.split(' ');

test('a baseline with the largest collaterals meets its targets, and says what that cost', async () => {
  const { stdout, stderr, code } = await svsim(COLLATERALS);
  const [{ flag, results }] = JSON.parse(stdout).runs;
  expect([code, flag, results.aortaMean]).toEqual([0, null, expect.closeTo(72, 0)]);
  expect(stderr).toContain('Tuning built a heart that pumps');
});

test('a baseline that cannot be reached is printed, flagged, and exits 1', async () => {
  const { stdout, stderr, code } = await svsim([...COLLATERALS, 'pvri=0.3']);
  const [run] = JSON.parse(stdout).runs;
  expect([code, run.settled]).toEqual([1, false]);
  expect(run.flag).not.toBeNull();
  expect(stderr).toContain(run.warnings[0]);
});

test.each([
  [['glenn', 'hb=150'], /Hb \(hb\): "150" .*g\/L.*Allowed: 5 to 24/],
  [['glenn', 'shunt=3.5'], /shunt.*glenn/],
  [['glenn', 'met=3'], /modified run/],
  [['glenn', '--change', 'pvr=3'], /Did you mean "pvri"/],
  [['glenn', '--format', 'xml'], /xml.*table, json, csv/],
  [['glen'], /Did you mean "glenn"/],
  [['-'], /standard input: The file is empty/],
  [[], /missing required argument/],
])('run %j exits 2 with its cause and prints nothing', async (args, cause) => {
  const { stdout, stderr, code } = await svsim(['run', ...args]);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each(['table', 'json', 'csv'])('hostile names stay text in a %s', async (format) => {
  const name = '=1+1\x1b]0;title\x07\x9b2J\u202e';
  const input = glenn({ id: name, notes: name, runs: [{ name, changes: { hr: 200 } }] });
  const { stdout, stderr, code } = await svsim(['run', '-', '--format', format], { input });
  expect(code).toBe(0);
  expect(stderr).toContain('=1+1');
  expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  if (format === 'json') expect(JSON.parse(stdout).id).toBe(name);
  if (format === 'csv')
    expect(parse(stdout)[2].slice(0, 2)).toEqual(Array(2).fill(expect.stringMatching(/^'=1\+1/)));
});

describe('with 64 MB of heap', () => {
  const SIZE = 4_900_000;
  const inNotes = (json: string): string => `{"baseline":{"circulation":"glenn"},"notes":${json}}`;

  test.each<[string, () => string | Buffer, string]>([
    ['a 100 MB file', () => Buffer.alloc(1e8, ' '), 'over 5 MB'],
    ['201 runs', () => glenn({ runs: Array(201).fill({}) }), 'The limit is 200'],
    ['a million runs', () => glenn({ runs: Array(1e6).fill({}) }), 'The limit is 200'],
    ['long notes', () => inNotes(`"${'n'.repeat(SIZE)}"`), 'The limit is 100,000'],
    [
      'long notes in Windows-1252',
      () => Buffer.from(inNotes(`"${'Ã©é '.repeat(SIZE / 4)}"`), 'latin1'),
      'The limit is 100,000',
    ],
    ['deep nesting', () => inNotes('['.repeat(SIZE / 2) + ']'.repeat(SIZE / 2)), 'nested more than 32'],
    [
      'a mass of keys',
      () => `{${Array.from({ length: 4e5 }, (_, at) => `"${at}":1`).join()}}`,
      'over 50,000 values',
    ],
    [
      'a name that grows when it is folded',
      () => glenn({ baseline: { ['ﷺ'.repeat(SIZE / 4)]: 1 } }),
      'is not an input',
    ],
    ['millions of lines', () => `${'\n'.repeat(SIZE)}{x`, 'line 4900001'],
  ])('%s is refused clearly', async (_, input, cause) => {
    const { stderr, code } = await svsim(['run', '-'], {
      input: input(),
      env: { NODE_OPTIONS: '--max-old-space-size=64' },
    });
    expect(stderr).toContain(cause);
    expect(stderr.length).toBeLessThan(600);
    expect(code).toBe(2);
  });
});
