import { expect, test } from 'vitest';
import { svsim } from '../../support/cli.js';

test.each([
  ['run glenn pvri=2 pvri=3', 'pvri=2', 'pvri=3'],
  ['run glenn pvri=2 pvri=', 'pvri=2', '"pvri="'],
  ['run glenn circulation=mbt circulation=sano', 'circulation=mbt', 'circulation=sano'],
  ['run glenn --change hb=12 --change hemoglobin=14', 'hb=12', 'hemoglobin=14'],
  ['run glenn --change hb=12 --change hb=baseline', 'hb=12', 'hb=baseline'],
  ['run glenn --format json --format csv', '"json"', '"csv"'],
  ['batch - --change met=2 --change met=3', 'met=2', 'met=3'],
  ['fit glenn --measured paMean=9 --measured PAmean=12', 'paMean=9', 'PAmean=12'],
  ['solve mbt --vary shunt --target qpQs=1 --target aortaSat=80', 'qpQs=1', 'aortaSat=80'],
  ['solve mbt --vary shunt --vary pvri --target qpQs=1', '"shunt"', '"pvri"'],
  ['solve mbt --vary shunt --target qpQs=1 --change shunt=4', '--vary', '--change'],
  ['sweep mbt shunt=3:4:1 --result qp --result qs', '"qp"', '"qs"'],
  ['uncertainty glenn --seed 1 --seed 2', '"1"', '"2"'],
  ['--archive a.json archive list --archive b.json', 'a.json', 'b.json'],
])('svsim %s exits 2, naming both', async (line, first, second) => {
  const { code, stdout, stderr } = await svsim(line.split(' '));
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(first);
  expect(stderr).toContain(second);
});

test.each([
  'run glenn hb=15 hemoglobin=150g/L --change circulation=fontan --change circulation=tcpc-child',
  'solve mbt --vary hb --vary hemoglobin --target aortaSat=75 --target aortaSat=75% --jobs 1 --jobs 1',
  'fit glenn --measured paMean=11 --measured paMean=11.0',
])('svsim %s says one thing twice, which is harmless', async (line) => {
  expect((await svsim(line.split(' '))).code).toBe(0);
});

test("an argument still overrides the case file's value", async () => {
  const input = '{"baseline":{"circulation":"glenn","hemoglobin":12}}';
  const { stdout } = await svsim(['run', '-', 'hb=16', '--format', 'json'], { input });
  expect(JSON.parse(stdout).runs[0].inputs.hb).toBe(16);
});
