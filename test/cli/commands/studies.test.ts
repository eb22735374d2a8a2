import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { PLAUSIBLE_FACTORS } from '../../../src/study/uncertainty/sampling.js';
import { scratch, svsim } from '../../support/cli.js';
import { KEY, onTerminal } from '../../support/terminal.js';

const run = (line: string, options = {}) => svsim(line.split(' '), options);
async function json(line: string) {
  const { stdout, code } = await run(`${line} --format json`);
  return { ...JSON.parse(stdout), code };
}
const csv = async (line: string): Promise<Record<string, string>[]> =>
  parse((await run(`${line} --format csv`)).stdout, { columns: true });

describe('svsim fit', () => {
  test('writes a case for which svsim run prints the same runs', async () => {
    const file = join(scratch(), 'fitted.json');
    const input = JSON.stringify({
      baseline: { circulation: 'glenn' },
      runs: [{ changes: { met: 2 } }],
      measured: { paMean: 9, aortaSat: 80 },
    });
    const { stdout, code } = await svsim(
      [
        'fit',
        '-',
        'hb=16',
        '--measured',
        'paMean=12 mmHg',
        '--free',
        'pvri, vo2',
        '--format',
        'json',
        '-o',
        file,
      ],
      { input },
    );
    const fitted = JSON.parse(stdout);
    expect([code, fitted.matched]).toEqual([0, true]);
    expect(fitted.runs[0].results.paMean).toBeCloseTo(12, 1);
    expect(fitted.case).toMatchObject({ baseline: { hb: 16 }, measured: { paMean: 12, aortaSat: 80 } });
    expect(JSON.parse((await svsim(['run', file, '--format', 'json'])).stdout).runs).toEqual(fitted.runs);
  });

  test('prints the nearest fit and exits 1 when it cannot match', async () => {
    const line = 'fit glenn --measured paMean=45 --free pvri';
    expect(await run(line)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('The fit falls short'),
    });
    expect(await csv(line)).toMatchObject([
      { kind: 'result', key: 'paMean', matched: 'false', reason: 'bound' },
      { kind: 'input', key: 'pvri', after: '8' },
    ]);
  });
});

describe('svsim solve', () => {
  test('restores a baseline result after a conversion', async () => {
    const { runs, reached, value, code } = await json(
      'solve glenn map=60 --change circulation=fontan --vary addBlood --target aortaMean=baseline',
    );
    expect([code, reached, runs.length]).toEqual([0, true, 2]);
    expect(runs[1].inputs).toMatchObject({ circulation: 'tcpc-child', addBlood: value });
    expect(runs[1].results.aortaMean).toBeCloseTo(60, 0);
  });

  test('prints the nearest run and exits 1 when the target is out of reach', async () => {
    const { stdout, stderr, code } = await run(
      'solve mbt --vary shunt --target o2Delivery=900 --format json',
    );
    expect([code, JSON.parse(stdout).reached]).toEqual([1, false]);
    expect(stderr).toContain('The nearest is');
  });
});

describe('svsim sweep', () => {
  test('prints the baseline and then a run for each point, as svsim run would', async () => {
    const [swept, single] = await Promise.all([
      json('sweep mbt pvri=3 shunt=3:4:0.5 --change hr=140'),
      json('run mbt pvri=3 --change hr=140 --change shunt=4'),
    ]);
    expect(swept.runs).toHaveLength(4);
    expect(swept.runs[0]).toEqual(single.runs[0]);
    expect({ ...swept.runs[3], name: '' }).toEqual({ ...single.runs[1], name: '' });
  });

  test('as CSV has a row for each run', async () => {
    expect(
      (await csv('sweep mbt shunt=3:4:1 pvri=1:2:1')).map((row) => `${row.shunt} ${row.pvri}`).slice(1),
    ).toEqual(['3 1', '3 2', '4 1', '4 2']);
  });

  test('draws within 80 columns, in ASCII if asked, and with no escape in a pipe', async () => {
    const { stdout } = await run('sweep mbt shunt=2.5:5:0.25 pvri=1:3:1 --ascii');
    expect(stdout).toContain('B baseline');
    expect(stdout).toMatch(/^([ -~]{0,80}\n)+$/);
    expect(stdout).toContain('4.75 mm');
  });

  test('describes the curve for a screen reader', async () => {
    const { stdout } = await run('sweep mbt shunt=2.5:5:0.25', { env: { SVSIM_SCREEN_READER: '1' } });
    expect(stdout).toContain('Oxygen delivery peaks at');
    expect(stdout).not.toMatch(/[\u2500-\u28ff]/);
  });
});

describe('svsim uncertainty', () => {
  test('depends on the seed and not on the number of workers', async () => {
    const line = 'uncertainty glenn pvri=2 --change hr=130 --samples 12';
    const [one, three, reseeded] = await Promise.all(
      ['--jobs 1', '--jobs 3', '--seed 2'].map((flags) => json(`${line} ${flags}`)),
    );
    expect(three).toEqual(one);
    expect(reseeded.ranges).not.toEqual(one.ranges);
    expect(one.runs.map(({ name }: { name: string }) => name)).toEqual(['Baseline', 'Modified1']);
    expect(one.ranges[1]).toMatchObject({ failed: 0, change: { coi: { p5: expect.any(Number) } } });
  });

  test('counts failed samples in the CSV, and exits 1', async () => {
    const { stdout, stderr, code } = await run('uncertainty mbt coarctation=46 --samples 12 --format csv');
    const [row]: Record<string, string>[] = parse(stdout, { columns: true });
    expect(Number(row.failed)).toBeGreaterThan(0);
    expect(stderr).toContain("not the model's own error");
    expect(code).toBe(1);
  });

  test('the manual states the ranges that are sampled', () => {
    const manual = readFileSync(new URL('../../../docs/studies.md', import.meta.url), 'utf8');
    for (const [key, [low, high]] of Object.entries(PLAUSIBLE_FACTORS))
      expect(manual).toMatch(new RegExp(`\`${key}\`[^|]*\\| +${low} +\\| +${high} +\\|`));
  });
});

test.each([
  ['fit glenn', 'no measured values'],
  ['fit glenn --measured paMean=12 --free pvr1', 'Did you mean "pvri"'],
  ['fit glenn --measured aortaSat=0.8', 'If it is a fraction'],
  ['solve glenn --target paMean=12', '--vary'],
  ['solve glenn --vary pvri --target paMean', 'result=value'],
  ['solve glenn --vary circulation --target paMean=12', '--change circulation'],
  ['sweep mbt shunt=3', 'FROM:TO:STEP'],
  ['sweep mbt bsa=0.2:0.4:0.1', 'belongs to the baseline'],
  ['sweep mbt shunt=3:4:1 shunt=4:5:1', 'swept twice'],
  ['sweep mbt shunt=3:4:1 --change shunt=5', 'both swept and set'],
  ['sweep mbt shunt=3:4:1 --result nonsense', 'not a result'],
  ['sweep glenn pvri=1:3:1 --result shuntFlow', '(shuntFlow) does not apply'],
  ['uncertainty glenn --samples 0', 'from 2 to 10000'],
])('svsim %s exits 2', async (line, message) => {
  expect(await run(line)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('on a terminal a long study shows progress, and Ctrl-C wipes it and stops', async () => {
  const terminal = onTerminal(['uncertainty', 'glenn', '--samples', '10000', '--jobs', '1']);
  await terminal.sees(/Sampling \[[#.]+\] \d+%/);
  await terminal.press(KEY.ctrl('c'), /Stopped\./);
  expect(await terminal.exit).toMatchObject({ signal: 2 });
  expect(terminal.text()).not.toContain('Sampling');
});
