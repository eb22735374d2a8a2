import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, scratch, svsim } from '../../support/cli.js';

const json = async (args: string[], cwd?: string) =>
  JSON.parse((await svsim([...args, '--format', 'json'], { cwd })).stdout);

test('the script of svsim run holds neither the march nor the flowsheet', () => {
  const script = (name: string) => readFileSync(join(BIN, '..', 'lib', name), 'utf8');
  for (const word of ['pulseless', 'Flowsheet'])
    expect(['run.cjs', 'main.cjs'].map((name) => script(name).includes(word))).toEqual([false, true]);
});

test('samples run from 0 to the end, in JSON and CSV', async () => {
  const args = ['course', 'glenn', 'pvri=2', '--for', '150s', '--every', '1min', '--at', '1min pvri=x2'];
  const { course } = await json(args);
  expect(course).toMatchObject({
    events: [{ at: 60, over: 0, changes: { pvri: 4 } }],
    outcome: 'alive',
    arrestTime: null,
    cause: null,
  });
  expect(course.samples.map(({ time }) => time)).toEqual([0, 60, 120, 150]);
  expect(course.samples[2].paMean).toBeGreaterThan(course.samples[1].paMean + 1);
  const rows = (await svsim([...args, '--format', 'csv'])).stdout.trim().split('\n');
  expect(rows.map((row) => row.split(',')[5].slice(0, 6))).toEqual(['events', '', '', 'PVRI 4', '']);
});

test('the last sample of an arrest is at the arrest', async () => {
  const { course } = await json(['course', 'mbt', '--for', '1h', '--at', '1min shunt=0']);
  expect(course).toMatchObject({ outcome: 'arrest', cause: 'lack of lung blood flow' });
  expect(course.samples.at(-1).time).toBe(course.arrestTime);
  expect(course.failing.at(-1).to).toBe(course.arrestTime);
});

test('a saved course is followed, added to, compared, explained, fitted and printed', async () => {
  const cwd = scratch();
  const run = async (...args: string[]) => (await svsim(args, { cwd })).stdout;
  await run('course', 'mbt', '--for', '2min', '--at', '30s pvri=6', '--name', 'Crisis', '-o', 'a.json');
  expect(
    await run(
      'course',
      'a.json',
      '--course',
      'crisis',
      '--at',
      '1min ino=usual',
      '--against',
      'Crisis',
      '-o',
      'b.json',
    ),
  ).toMatch(/A is Crisis 2, B is Crisis[^]*Flowsheet: Crisis 2[^]*Flowsheet: Crisis\n/);
  const { courses } = JSON.parse(readFileSync(join(cwd, 'b.json'), 'utf8'));
  expect(courses.map(({ events }) => events.length)).toEqual([1, 2]);
  expect((await json(['why', 'b.json', '--from', '10s'], cwd)).whyBetween).toMatchObject({
    course: 'Crisis 2',
    to: 120,
    shares: { length: 3 },
  });
  const measured = ['aortaSat=76', 'svcSat=52', 'aortaMean=55', 'paMean=14', 'atriumMean=6'];
  await run('fit', 'b.json', ...measured.flatMap((each) => ['--measured', each]), '-o', 'c.json');
  expect(JSON.parse(await run('cath', 'c.json', '-o', '-')).courses).toEqual(courses);
  expect(await run('report', 'b.json')).toMatch(
    /id="course-1"[^]*Aortic saturation in time[^]*Flowsheet: Crisis[^]*id="course-2"/,
  );
}, 120_000);

test.each([
  [[], /how long/],
  [['--for', '10'], /--for: "10" needs a unit/],
  [['--for', '0'], /more than 0/],
  [['--for', '3d'], /48 hours/],
  [['--for', '48h', '--every', '1s'], /The limit is 20,000/],
  [['--for', '1h', '--every', '0s'], /more than 0/],
  [['--for', '48min', '--at', '1h pvri=3'], /after the end/],
  [['--for', '1h', '--at', '5min', 'pvri=3'], /in quotes/],
  [['--for', '1h', '--against', 'Other'], /It has none/],
])('%j is refused', async (args, message) => {
  expect(await svsim(['course', 'mbt', ...args])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
