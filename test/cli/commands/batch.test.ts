import { linkSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { RESULT_KEYS } from '../../../src/vocabulary/results.js';
import { scratch, svsim } from '../../support/cli.js';

const COHORT = `Patient ID,site,circulation,BSA,PVRI,aortaSat
A,Leeds,glenn,0.55,2.4,83.5
B,=1+1,mB-T,0.3,99,-2
@C,Oslo,Fontan,1.7,,
`;
const batch = (args: string[], input: string | Buffer = COHORT) => svsim(['batch', '-', ...args], { input });
const rowsOf = (csv: string): Record<string, string>[] => parse(csv, { columns: true });

test('each patient gets what `run` gives, and a bad row keeps its place', async () => {
  const [{ stdout, stderr, code }, single] = await Promise.all([
    batch([]),
    svsim(['run', 'glenn', 'bsa=0.55', 'pvri=2.4', '--format', 'csv']),
  ]);
  const rows = rowsOf(stdout);
  expect(code).toBe(1);
  expect(rows).toMatchObject([
    { id: 'A', site: 'Leeds', aortaSatGiven: '83.5', error: '', settled: 'true', respAmplitude: '-4' },
    {
      id: 'B',
      site: "'=1+1",
      aortaSatGiven: '-2',
      error: expect.stringContaining('"99" is out of range'),
      aortaSat: '',
    },
    { id: "'@C", circulation: 'tcpc-adult', pvri: '1.8', settled: 'true' },
  ]);
  for (const key of RESULT_KEYS) expect(rows[0][key]).toBe(rowsOf(single.stdout)[0][key]);
  expect(stderr).toContain('line 3 (patient "B"), column E ("PVRI"): PVRI (pvri): "99"');
  expect(stderr.match(/"site"/g)).toHaveLength(1);
  expect(stderr).toContain('3 patients: 1 with an error.');
  expect(stdout).toMatch(/^[\n -~]+$/);
});

test('the output is the same from UTF-16 with decimal commas, from a workbook, and from itself', async () => {
  const { stdout } = await batch([]);
  const european = `\ufeffCath list\r\n\r\n${COHORT.replaceAll(',', ';').replaceAll('.', ',')}`;
  const book = utils.book_new(utils.aoa_to_sheet(parse(COHORT, { cast: true })));
  for (const file of [Buffer.from(european, 'utf16le'), write(book, { type: 'buffer' }), stdout])
    expect((await batch([], file)).stdout).toBe(stdout);
});

test('--change puts each modified result beside its baseline', async () => {
  const changes = ['--change', 'circulation=fontan', '--change', 'pvri=3'];
  const [{ stdout }, single] = await Promise.all([
    batch(changes),
    svsim(['run', 'glenn', 'bsa=0.55', 'pvri=2.4', ...changes, '--format', 'csv']),
  ]);
  const [first] = rowsOf(stdout);
  const [baseline, modified] = rowsOf(single.stdout);
  expect(stdout).toContain(',aortaSat,aortaSatModified,');
  expect(first).toMatchObject({ pvri: '2.4', pvriModified: '3', circulationModified: 'tcpc-child' });
  for (const key of RESULT_KEYS)
    expect([first[key], first[`${key}Modified`]]).toEqual([baseline[key], modified[key]]);
  expect((await batch(changes, stdout)).stdout).toBe(stdout);
});

test('--fit fits each row, says how well, and resumes to the same file', async () => {
  const cwd = scratch();
  const file = 'id,circulation,SaO2 (%),mPAP\nA,glenn,84,13\nnone,glenn,,\nfar,mbt,100,\n';
  const args = [
    'batch',
    '-',
    '--fit',
    '--free',
    'pvri,vo2',
    '--change',
    'pvri=+1',
    '-o',
    'out.csv',
    '--resume',
  ];
  const { stderr, code } = await svsim(args, { input: file, cwd });
  const whole = readFileSync(join(cwd, 'out.csv'), 'utf8');
  const [fitted, unmeasured, far] = rowsOf(whole);
  expect(fitted).toMatchObject({ fitMatched: 'true', fitMeasured: 'paMean=13 aortaSat=84', fitMissed: '' });
  expect(fitted.fitInputs).toBe(`pvri=${fitted.pvri} vo2=${fitted.vo2}`);
  expect(Math.abs(Number(fitted.paMean) - 13)).toBeLessThan(1.3);
  expect(Number(fitted.pvriModified)).toBeCloseTo(Number(fitted.pvri) + 1);
  expect(unmeasured).toMatchObject({ fitMatched: '', settled: 'true' });
  expect(far).toMatchObject({ fitMatched: 'false', fitMissed: 'aortaSat' });
  expect(stderr).toMatch(
    /Fit: 1 of 2 patients matched.*\n.*PA mean: met in 1 of 1.*\n.*Aorta sat: met in 1 of 2/,
  );
  expect(code).toBe(1);

  writeFileSync(join(cwd, 'out.csv'), whole.slice(0, whole.indexOf('\nnone') + 9));
  const resumed = await svsim(args, { input: file, cwd });
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe(whole);
  expect(resumed.stderr.split('Fit:')[1]).toBe(stderr.split('Fit:')[1]);

  const other = await svsim(args.with(4, 'pvri'), { input: file, cwd });
  expect([other.code, readFileSync(join(cwd, 'out.csv'), 'utf8')]).toEqual([2, whole]);
});

test('a registry runs by its flags, and a value after --change is still a change', async () => {
  const flags = ['--column', 'Top', 'BP=aortaSys', '--column', 'Dia=aortaDia', '--missing', '-8,-9'];
  const file = 'Top BP,Dia,hb\n90,45,-8\n-9,-9,13';
  const { stdout, code } = await batch(
    ['circulation=glenn', 'pvri=2', ...flags, '--change', 'hr=90', 'pvri=3'],
    file,
  );
  expect(rowsOf(stdout)).toMatchObject([
    { circulation: 'glenn', map: '60', pvri: '2', pvriModified: '3', hrInputModified: '90' },
    { 'Top BP': '-9', hb: '13', pvri: '2' },
  ]);
  expect(code).toBe(0);
});

test('a name that promises another format gets a note', async () => {
  const { stderr } = await batch(['-o', join(scratch(), 'o.json')], 'circulation\nglenn');
  expect(stderr).toMatch(/will hold CSV, not JSON.*--format json/);
});

test('JSON is a list of what `run` prints, with the extra cells and the error', async () => {
  expect(JSON.parse((await batch(['--format', 'json', '--change', 'met=2'])).stdout)).toMatchObject([
    { id: 'A', runs: [{ name: 'Baseline' }, { inputs: { met: 2 } }], extra: { site: 'Leeds' }, error: null },
    { id: 'B', runs: [], extra: { site: '=1+1' }, error: expect.stringContaining('out of range') },
    { id: '@C', runs: [{ settled: true }, { settled: true }] },
  ]);
  expect(JSON.parse((await batch(['--format', 'json', '--shard', '9/9'])).stdout)).toEqual([]);
});

test('--fit names the samples of a row that cannot be true together', async () => {
  const { stderr, code } = await svsim(['batch', '-', '--fit'], {
    input: 'circulation,SaO2,SVC sat\nglenn,70,85',
  });
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/the fit misses .* SVC sat 85%.* above Aorta sat 70%/),
  ]);
});

test('a table fits 80 columns, shows flags, and lets no escape through', async () => {
  const file =
    'id,circulation,apCollateral,svcCollateral,ivcCollateral,pvri\n\x1b[2J,glenn,,,,\nfar,fontan,80,60,60,\nlost,fontan,80,60,60,0.3\n';
  const { stdout, stderr, code } = await batch(['--format', 'table', '--ascii'], file);
  expect(stdout).toMatch(/^\?\[2J +Glenn +\d\d .*\nfar +TCPC child [^!\n]*\nlost +TCPC child .* ! /m);
  expect(stdout.split('\n')[0].length).toBeLessThanOrEqual(80);
  expect(stdout + stderr).toMatch(/^[\n -~]+$/);
  expect(stderr).toContain('1 flagged');
  expect(code).toBe(1);
});

test('a file with accents gets a byte-order mark for the spreadsheet, and a pipe does not', async () => {
  const path = join(scratch(), 'out.csv');
  const file = 'id,circulation\nZoë,glenn';
  const [piped, saved] = await Promise.all([batch([], file), batch(['-o', path], file)]);
  expect([piped.code, saved.code, saved.stdout, saved.stderr]).toEqual([0, 0, '', '']);
  expect(readFileSync(path, 'utf8')).toBe(`\ufeff${piped.stdout}`);
});

test('a flood of warnings is cut short on standard error, and whole in the output', async () => {
  const { stdout, stderr, code } = await batch([], `circulation,hb\n${'glenn,21\n'.repeat(23)}`);
  expect(stderr.match(/^Warning/gm)).toHaveLength(20);
  expect(stderr).toContain('3 more warnings');
  expect(stdout.match(/is unusual/g)).toHaveLength(23);
  expect(code).toBe(0);
});

test.each([
  [['in.csv', '--shard', '0/2'], /--shard: "0\/2"/],
  [['in.csv', '--shard', '3/2'], /K from 1 to N/],
  [['in.csv', '--change', 'pvri=99'], /--change: PVRI \(pvri\): "99"/],
  [['in.csv', '--resume'], /add -o FILE/],
  [['in.csv', '--resume', '-o', 'old.csv', '--format', 'json'], /works with --format csv/],
  [['in.csv', '--resume', '-o', 'old.csv'], /old.csv: Its columns are not this job's/],
  [['in.csv', '-o', 'out.xlsx'], /writes no workbooks/],
  [['in.csv', '-o', 'link.csv'], /the cohort's own file/],
  [['slip.csv', '-o', 'old.csv'], /slip.csv: line 1, column B \("pvr"\).*Did you mean "pvri"/],
  [['none.csv'], /Cannot read none.csv: there is no such file/],
  [['.'], /it is a folder/],
])('batch %j exits 2 and touches no file', async (args, cause) => {
  const cwd = scratch();
  const files = { 'in.csv': COHORT, 'old.csv': 'precious\n', 'slip.csv': 'circulation,pvr\nglenn,2' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  linkSync(join(cwd, 'in.csv'), join(cwd, 'link.csv'));
  const { stdout, stderr, code } = await svsim(['batch', ...args], { cwd });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
});

test('a million rows are allowed and one more is refused, with 64 MB of heap', async () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=64' };
  const input = `circulation\n${'glenn\n'.repeat(1e6)}`;
  const last = await svsim(['batch', '-', '--shard', '1000000/1000000'], { input, env });
  expect(rowsOf(last.stdout)).toMatchObject([{ id: '1000000', settled: 'true' }]);
  const { stdout, stderr, code } = await svsim(['batch', '-'], { input: `${input}glenn`, env });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain('over 1,000,000 rows');
});
