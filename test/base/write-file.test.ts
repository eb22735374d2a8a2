import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { writeWhole } from '../../src/base/write-file.js';
import { BIN, cleanEnv, scratch } from '../support/cli.js';

vi.mock('node:fs/promises', { spy: true });
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));
afterEach(() => void vi.resetAllMocks());

const failure = (code: string) => Object.assign(new Error(code), { code });
const text = (path: string) => fs.readFileSync(path, 'utf8');
const modeOf = (path: string) => fs.statSync(path).mode & 0o777;

function goodFile(name = 'good', content = 'the good file') {
  const folder = scratch();
  const path = join(folder, name);
  fs.writeFileSync(path, content);
  fs.chmodSync(path, 0o664);
  return { folder, path };
}

const thenFull = (written: string) =>
  function* () {
    yield Buffer.from(written);
    throw failure('ENOSPC');
  };

describe.each([
  ['a plain file', () => {}],
  ['a file with a second name', (path: string) => fs.linkSync(path, `${path}2`)],
  ['a file in a read-only folder', () => vi.mocked(open).mockRejectedValueOnce(failure('EACCES'))],
  ['a file that is mounted by itself', () => vi.mocked(rename).mockRejectedValue(failure('EBUSY'))],
])('%s', (_, arrange) => {
  test.each(['short', 'much longer than the good file'])('takes %j, and keeps its mode', async (content) => {
    const { folder, path } = goodFile();
    arrange(path);
    await writeWhole(path, content);
    for (const name of fs.readdirSync(folder))
      expect([name.slice(0, 4), text(join(folder, name)), modeOf(path)]).toEqual(['good', content, 0o664]);
  });

  test.each(['short', 'much longer than the good file'])(
    'outlasts a disk that fills after %j',
    async (part) => {
      const { folder, path } = goodFile();
      arrange(path);
      await expect(writeWhole(path, thenFull(part))).rejects.toThrow(/Cannot write .*: the disk is full/);
      expect(text(path)).toBe('the good file');
      expect(fs.readdirSync(folder).filter((name) => !name.startsWith('good'))).toEqual([]);
    },
  );
});

test('a new file is private, may have the longest name, and is whole or absent', async () => {
  const folder = scratch();
  const path = join(folder, 'n'.repeat(255));
  await expect(writeWhole(path, thenFull('half'))).rejects.toThrow('the disk is full');
  expect(fs.readdirSync(folder)).toEqual([]);
  await writeWhole(path, 'new');
  expect([text(path), modeOf(path)]).toEqual(['new', 0o600]);
});

test.each(['good', 'absent'])('a symlink to a file that is %s stays a link', async (target) => {
  const { folder } = goodFile();
  fs.symlinkSync(target, join(folder, 'link'));
  await writeWhole(join(folder, 'link'), 'new');
  expect([fs.readlinkSync(join(folder, 'link')), text(join(folder, target))]).toEqual([target, 'new']);
});

test('a folder, a missing folder and a circle of links are named as such', async () => {
  const folder = scratch();
  fs.symlinkSync('loop', join(folder, 'loop'));
  await expect(writeWhole(folder, '')).rejects.toThrow('it is a folder');
  await expect(writeWhole(join(folder, 'no', 'file'), '')).rejects.toThrow('no such file or folder');
  await expect(writeWhole(join(folder, 'loop'), '')).rejects.toThrow('in a circle');
});

describe.skipIf(process.platform === 'win32')('from a shell', () => {
  const shell = (cwd: string, script: string) =>
    spawnSync('bash', ['-c', `svsim() { "${process.execPath}" "${BIN}" "$@"; }; ${script}`], {
      cwd,
      env: cleanEnv(),
      encoding: 'utf8',
    });
  const COHORT = `circulation,hb\n${'glenn,14\n'.repeat(8)}`;

  test.each([
    'report glenn -o',
    'run glenn --traces',
    'run glenn --sound',
    'fit glenn --measured paMean=11 -o',
    'cath glenn paMean=11 -o',
  ])('svsim %s FILE leaves the old file when the new one does not fit', (command) => {
    const { folder, path } = goodFile();
    const { status, stderr } = shell(folder, `trap '' XFSZ; ulimit -f 0; svsim ${command} good`);
    expect(stderr).toContain('Cannot write "good": the file would pass the size limit.');
    expect([status, text(path), fs.readdirSync(folder)]).toEqual([1, 'the good file', ['good']]);
  });

  test('a cohort that is cut short leaves the old results, and can be resumed', () => {
    const { folder, path } = goodFile();
    fs.writeFileSync(join(folder, 'in.csv'), COHORT);
    const cut = shell(folder, `trap '' XFSZ; ulimit -f 4; svsim batch in.csv -o good`);
    expect([cut.status, text(path)]).toEqual([1, 'the good file']);
    const { stderr } = shell(folder, 'svsim batch in.csv -o good --resume; svsim batch in.csv -o whole');
    expect(stderr).toMatch(/good\.unfinished already has [1-7] of 8/);
    expect([text(path), modeOf(path)]).toEqual([text(join(folder, 'whole')), 0o664]);
    expect(fs.readdirSync(folder).sort()).toEqual(['good', 'in.csv', 'whole']);
  });

  test('pipes, devices and redirections are written as they are', () => {
    const { folder, path } = goodFile();
    const { status } = shell(
      folder,
      `set -e; mkfifo pipe; cat pipe > piped & svsim report glenn -o pipe; wait
      svsim report glenn -o /dev/null; svsim report glenn -o /dev/stdout >> good; test -p pipe`,
    );
    expect(status).toBe(0);
    expect(text(join(folder, 'piped'))).toMatch(/^<!doctype html>.*<\/html>\s*$/is);
    expect(text(path)).toMatch(/^the good file<!doctype html>.*<\/html>\s*$/is);
  });
});
