import { copyFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, svsim } from '../support/cli.js';

test.each([
  ['run glenn --traces link', 'archive.json'],
  ['report glenn -o link', 'archive.json'],
  ['fit glenn --measured paMean=11 -o link', 'archive.json'],
  ['batch cohort.csv -o link', 'archive.json'],
  ['run case.json --traces ./case.json', 'case.json'],
])('svsim %s leaves %s alone', async (command, precious) => {
  const cwd = scratch();
  copyFileSync(new URL('../fixtures/archive-v1.json', import.meta.url), join(cwd, 'archive.json'));
  symlinkSync('archive.json', join(cwd, 'link'));
  writeFileSync(join(cwd, 'cohort.csv'), 'circulation\nglenn\n');
  writeFileSync(join(cwd, 'case.json'), '{"baseline":{"circulation":"glenn"}}');
  const before = readFileSync(join(cwd, precious), 'utf8');
  const { code, stderr } = await svsim(command.split(' '), { cwd });
  expect(stderr).toContain('which would be lost');
  expect(code).toBe(2);
  expect(readFileSync(join(cwd, precious), 'utf8')).toBe(before);
});
