import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, svsim } from '../../support/cli.js';

test('report writes the worksheet, with overrides and a change', async () => {
  const file = join(scratch(), 'sheet.html');
  const { code, stdout, stderr } = await svsim([
    'report',
    'mbt',
    'pvri=3.1',
    '--change',
    'circulation=glenn',
    '-o',
    file,
  ]);
  expect({ code, stdout }).toEqual({ code: 0, stdout: '' });
  expect(stderr).toContain('Wrote');
  const page = readFileSync(file, 'utf8');
  expect(page).toContain('<b>3.1</b>');
  expect(page).toContain('Glenn, Stage 2');
});

test('with no file named, a pipe gets the page', async () => {
  const { code, stdout } = await svsim(['report', '-'], {
    input: '{"id":"Piped","baseline":{"circulation":"glenn"}}',
  });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^<!doctype html>[^]*<title>Piped:[^]*<\/html>\n$/);
});

test('a name that promises a PDF gets a note of what the file holds', async () => {
  const { code, stderr } = await svsim(['report', 'glenn', '-o', join(scratch(), 'w.pdf')]);
  expect(code).toBe(0);
  expect(stderr).toMatch(/HTML.*PDF/s);
});

test('bad input writes nothing', async () => {
  const file = join(scratch(), 'sheet.html');
  const { code, stderr } = await svsim(['report', 'glenn', 'pvri=99', '-o', file]);
  expect([code, existsSync(file)]).toEqual([2, false]);
  expect(stderr).toContain('PVRI');
});

test('the case file is never overwritten', async () => {
  const cwd = scratch();
  const text = '{"baseline":{"circulation":"glenn"}}';
  writeFileSync(join(cwd, 'case.json'), text);
  const { code, stderr } = await svsim(['report', 'case.json', '-o', './case.json'], { cwd });
  expect([code, readFileSync(join(cwd, 'case.json'), 'utf8')]).toEqual([2, text]);
  expect(stderr).toContain('the case file itself');
});

test('a file that cannot be written gives the reason', async () => {
  const { code, stderr } = await svsim(['report', 'glenn', '-o', join(scratch(), 'missing', 'sheet.html')]);
  expect(code).toBe(1);
  expect(stderr).toContain('there is no such file or folder');
});
