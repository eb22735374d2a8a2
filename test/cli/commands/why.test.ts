import { expect, test } from 'vitest';
import { svsim } from '../../support/cli.js';
import { converse, newSession } from '../../support/session.js';

const TWO = ['why', 'mbt', '--change', 'shunt=4', '--change', 'hb=12'];

test('the JSON has the runs, and shares that add up to their difference', async () => {
  const { stdout, code } = await svsim([...TWO, '--result', 'saturation', '--format', 'json']);
  const { runs, why } = JSON.parse(stdout);
  expect(code).toBe(0);
  expect(why).toMatchObject([
    { run: runs[1].name, result: 'aortaSat', causes: [{ input: 'shunt' }, { input: 'hb' }] },
  ]);
  const [{ effect: shunt }, { effect: hb }] = why[0].causes;
  expect([shunt > 0, hb < 0]).toEqual([true, true]);
  expect(shunt + hb).toBeCloseTo(runs[1].results.aortaSat - runs[0].results.aortaSat, 9);
});

test('the text tells of oxygen delivery, with a table of shares; the CSV has a row a cause', async () => {
  expect((await svsim(TWO)).stdout).toMatch(/Why: oxygen delivery[^]*Shunt diameter[^]*All together/);
  const rows = (await svsim([...TWO, '--format', 'csv'])).stdout.trim().split('\n');
  expect(rows.map((row) => row.split(',')[5])).toEqual(['input', 'shunt', 'hb']);
});

test.each([
  [['why', 'glenn'], /no modified run.*--change/],
  [[...TWO, '--result', 'nonsense'], /nonsense/],
])('%j is refused', async (args, message) => {
  expect(await svsim(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('the line mode explains the run in hand, and says when there is none', async () => {
  const said = await converse(newSession().session, [
    'load example 1',
    'select baseline',
    'why',
    'what if shunt 4.5',
    'why',
    'why saturation',
  ]);
  expect(said).toMatch(
    /compares a modified run with its baseline[^]*Why: oxygen delivery[^]*shunt is wider[^]*Why: aortic saturation/,
  );
});
