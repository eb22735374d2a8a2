import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, svsim } from '../../support/cli.js';
import { sample, withStep } from '../../teach/sample.js';

function fileOf(lesson) {
  const path = join(scratch(), 'mine.json');
  writeFileSync(path, JSON.stringify(lesson));
  return path;
}

test('--list as JSON is only IDs and titles, from any folder', async () => {
  const lessons = JSON.parse(
    (await svsim(['learn', '--list', '--format', 'json'], { cwd: scratch() })).stdout,
  );
  expect(lessons.length).toBeGreaterThanOrEqual(12);
  expect(lessons).toEqual(lessons.map(() => ({ id: expect.any(String), title: expect.any(String) })));
});

test("a pipe of empty lines goes through a teacher's lesson, and hears its plot", async () => {
  const { stdout, code } = await svsim(['learn', fileOf(sample())], { input: '\n'.repeat(6) });
  expect(stdout).toMatch(/Thin blood.*Predict, 2 of 2.*loop.*To take away.*The lesson is over/is);
  expect(code).toBe(0);
});

test('a seed prints one case, with its runs in JSON', async () => {
  const args = ['learn', 'mystery', '--seed', '12', '--format', 'json'];
  const [first, second] = await Promise.all([svsim(args), svsim(args)]);
  expect(second.stdout).toBe(first.stdout);
  const { runs, mystery } = JSON.parse(first.stdout);
  expect(mystery.presentation).toContain(`Saturation ${runs[1].results.aortaSat.toFixed(0)}%`);
});

test.each([
  [() => ['to-pink'], /Did you mean "too-pink"/],
  [() => ['absent.json'], /Cannot read absent.json: there is no such file/],
  [() => ['mystery', '--seed', '1.5'], /--seed: "1.5"/],
  [() => ['too-pink', '--seed', '1'], /--seed chooses a mystery case/],
  [() => [fileOf(withStep({ ask: 'Hb is 10.' }))], /mine.json: step 1: "ask": "10" is a typed number/],
  [
    () => [fileOf(withStep({ explain: '{aortaSat rises}' }))],
    /mine.json: step 1: "explain": .* it falls from/,
  ],
])('bad input is named, before anything starts: %#', async (args, message) => {
  expect(await svsim(['learn', ...args()])).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
