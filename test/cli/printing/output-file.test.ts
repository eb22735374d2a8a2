import { spawnSync } from 'node:child_process';
import {
  closeSync,
  copyFileSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatNote } from '../../../src/cli/printing/output-file.js';
import { BIN, cleanEnv, scratch, svsim } from '../../support/cli.js';

test.each([
  ['run glenn --traces link', 'archive.json'],
  ['report glenn -o link', 'archive.json'],
  ['fit glenn --measured paMean=11 -o link', 'archive.json'],
  ['batch cohort.csv -o link', 'archive.json'],
  ['run case.json --traces ./case.json', 'case.json'],
  ['fit case.json --measured paMean=11 -o case.json', 'case.json'],
])('svsim %s leaves %s alone', async (command, precious) => {
  const cwd = scratch();
  copyFileSync(new URL('../../fixtures/archive-v1.json', import.meta.url), join(cwd, 'archive.json'));
  symlinkSync('archive.json', join(cwd, 'link'));
  writeFileSync(join(cwd, 'cohort.csv'), 'circulation\nglenn\n');
  writeFileSync(join(cwd, 'case.json'), '{"baseline":{"circulation":"glenn"}}');
  const before = readFileSync(join(cwd, precious), 'utf8');
  const { code, stderr } = await svsim(command.split(' '), { cwd });
  expect(stderr).toContain('which would be lost');
  expect(code).toBe(2);
  expect(readFileSync(join(cwd, precious), 'utf8')).toBe(before);
});

test.each([
  ['report - -o', '{"baseline":{"circulation":"glenn"}}'],
  ['run - --traces', '{"baseline":{"circulation":"glenn"}}'],
  ['fit - -o', '{"baseline":{"circulation":"glenn"},"measured":{"paMean":11}}'],
  ['batch - -o', 'circulation\nglenn\n'],
])('svsim %s FILE < FILE leaves it alone', (command, text) => {
  const path = join(scratch(), 'input');
  writeFileSync(path, text);
  const input = openSync(path, 'r');
  const { status } = spawnSync(process.execPath, [BIN, ...command.split(' '), path], {
    env: cleanEnv(),
    stdio: [input],
  });
  closeSync(input);
  expect([status, readFileSync(path, 'utf8')]).toEqual([2, text]);
});

test.each(['run glenn --traces', 'fit glenn --measured paMean=11 -o'])(
  'svsim %s - prints what the file would hold, and nothing else',
  async (command) => {
    const cwd = scratch();
    const [piped] = await Promise.all(
      ['-', 'file'].map((name) => svsim([...command.split(' '), name], { cwd })),
    );
    expect(readdirSync(cwd)).toEqual(['file']);
    expect(piped).toMatchObject({ code: 0, stdout: readFileSync(join(cwd, 'file'), 'utf8') });
  },
);

test('a fit that falls short still says so with -o -', async () => {
  const { code, stdout, stderr } = await svsim('fit glenn --measured paMean=45 --free pvri -o -'.split(' '));
  expect([code, JSON.parse(stdout).baseline.pvri]).toEqual([1, 8]);
  expect(stderr).toContain('The fit falls short');
});

test.each([
  ['run glenn --traces - --network', 'both need standard output'],
  ['run glenn --traces - --format json', 'does not go with --format json'],
  ['fit glenn --measured paMean=11 -o - --format csv', 'does not go with --format csv'],
  ['archive list --archive -', 'Name a file'],
])('svsim %s exits 2', async (command, message) => {
  expect(await svsim(command.split(' '))).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.each(['report - -o', 'run - --traces'])(
  'cat FILE | svsim %s FILE leaves the case alone',
  async (command) => {
    const path = join(scratch(), 'z.json');
    const input = '{ "notes": "mine", "baseline": { "circulation": "glenn" } }';
    writeFileSync(path, input);
    const { code, stderr } = await svsim([...command.split(' '), path], { input });
    expect([code, readFileSync(path, 'utf8')]).toEqual([2, input]);
    expect(stderr).toContain('is a case file, which would be lost');
  },
);

test.each([
  ['w.PDF', 'html', /will hold HTML, not PDF.*print it to PDF/],
  ['o.json', 'csv', /will hold CSV, not JSON.*--format json/],
  ['o.xlsx', 'csv', /will hold CSV, not XLSX.*spreadsheet/],
  ['fit.csv', 'case', /will hold a case file.*--format csv/],
  ['beat.mp3', 'wav', /will hold WAV sound, not MP3/],
  ['o.zip', 'csv', /Name it \.csv/],
] as const)('%s is remarked on when it will hold %s', (path, holds, note) => {
  expect(formatNote(path, holds)).toMatch(note);
});

test.each(['out', 'out.CSV', 'out.txt', 'run.2', 'my.pdf/out'])(
  '%s promises no other format than CSV',
  (path) => {
    expect(formatNote(path, 'csv')).toBeUndefined();
  },
);
