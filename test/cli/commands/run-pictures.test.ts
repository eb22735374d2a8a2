import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, svsim } from '../../support/cli.js';

const run = (line, options = {}) => svsim(['run', ...line.split(' ')], options);

test('--plot draws and describes; a screen reader gets the words alone', async () => {
  const [drawn, heard] = [
    await run('glenn --plot wiggers --ascii'),
    await run('glenn --plot wiggers --screen-reader'),
  ];
  expect(drawn.stdout).toMatch(/the outflow valve opens[^]*AV open/);
  expect(drawn.stdout).not.toMatch(/[^\n -~]/);
  expect(heard.stdout.match(/the outflow valve opens|AV open/g)).toEqual(['the outflow valve opens']);
});

test('--plot guyton gives its points as JSON, beside the runs', async () => {
  const { runs, plot } = JSON.parse(
    (await run('tcpc-adult --change pvri=4 --plot guyton --format json')).stdout,
  );
  const crossings = plot.rows.filter((row) => row.includes('operating')).map((row) => row[2]);
  expect(crossings).toEqual(runs.flatMap(({ results }) => Array(2).fill(expect.closeTo(results.coi, 5))));
});

test('--sound writes the file, says its range, and leaves the results on standard output', async () => {
  const cwd = scratch();
  const { stdout, stderr, code } = await run('tcpc-adult --sound ivc.wav --signal ivcFlow --format json', {
    cwd,
  });
  expect([code, JSON.parse(stdout).runs.length]).toEqual([0, 1]);
  expect(stderr).toMatch(/^Inferior vena cava flow, from /);
  expect(readFileSync(join(cwd, 'ivc.wav')).toString('latin1', 0, 4)).toBe('RIFF');
});

test('--braille gives a line of cells for each run', async () => {
  const { stdout } = await run('mbt --change shunt=4 --braille --cells 20');
  expect(stdout.match(/^[\u2800-\u28ff]{20}$/gm)).toHaveLength(2);
});

test.each([
  ['glenn --plot wigers', 'Did you mean "wiggers"?'],
  ['glenn --sound a.wav --signal shuntFlow', 'no trace of shunt flow'],
  ['glenn --signal ivcFlow', '--signal does nothing without'],
  ['glenn --plot loop --focus nobody', '"nobody" is not a run'],
  ['glenn --plot loop --network', 'both need standard output'],
  ['glenn --sound a.wav --traces a.wav', 'the same file'],
  ['glenn --responses', 'needs a modified run'],
])('%s is refused, and nothing is written', async (line, cause) => {
  const cwd = scratch();
  const { stdout, stderr, code } = await run(line, { cwd });
  expect([code, stdout, existsSync(join(cwd, 'a.wav'))]).toEqual([2, '', false]);
  expect(stderr).toContain(cause);
});

test('--responses and --journey add their runs', async () => {
  const inputs = async (line) =>
    JSON.parse((await run(`${line} --format json`)).stdout)
      .runs.slice(1)
      .map((each) => each.inputs);
  expect((await inputs('glenn --change pvri=3 --responses')).map(({ response }) => response)).toEqual([
    'fixed',
    'reflex',
    'adapted',
  ]);
  expect((await inputs('mbt --journey')).map(({ circulation }) => circulation)).toEqual([
    'mbt',
    'glenn',
    'glenn',
    'tcpc-child',
  ]);
});
