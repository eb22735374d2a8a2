// Long jobs: pipes, kills, resuming and shards.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, cleanEnv, scratch, svsim } from '../../support/cli.js';

function folderWithCohort(size: number): string {
  const cwd = scratch();
  const rows = Array.from({ length: size }, (_, at) => {
    const pvri = at === 2 ? 99 : 1 + (at % 17) / 10;
    return `P${at},${['glenn', 'mbt', 'fontan'][at % 3]},${pvri},"Zoë\n""${at}"""\n`;
  });
  writeFileSync(join(cwd, 'patients.csv'), `id,circulation,pvri,note\n${rows.join('')}`);
  return cwd;
}

/** Runs a shell command in which `svsim` is the built program. */
function shell(command: string, cwd: string) {
  writeFileSync(join(cwd, 'svsim'), `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`, { mode: 0o755 });
  const env = cleanEnv({ PATH: `${cwd}:${process.env.PATH}` });
  return spawnSync('bash', ['-c', command], { cwd, env, encoding: 'utf8' });
}

const textOf = (cwd: string, name: string): string => readFileSync(join(cwd, name), 'utf8');

test.each(['SIGKILL', 'SIGINT'] as const)(
  'a job stopped by %s keeps its rows, and resumes to the very same file',
  async (signal) => {
    // The job is far too long to end by itself; the patients are then cut to a few more than it finished.
    const cwd = folderWithCohort(20_000);
    const args = ['batch', 'patients.csv', '-o', 'out.csv', '--resume'];
    const child = spawn(process.execPath, [BIN, ...args], { cwd, env: cleanEnv() });
    onTestFinished(() => void child.kill('SIGKILL'));
    let said = '';
    child.stderr.on('data', (text) => (said += text));
    await vi.waitUntil(
      () => existsSync(join(cwd, 'out.csv')) && textOf(cwd, 'out.csv').includes('\nP4,'),
      100_000,
    );
    child.kill(signal);
    expect(await once(child, 'close')).toEqual([null, signal]);
    const finished = textOf(cwd, 'out.csv').match(/^P\d+,/gm)!.length;
    if (signal === 'SIGINT') expect(said).toContain(`Stopped after ${finished} of 20000 patients`);

    appendFileSync(join(cwd, 'out.csv'), `P${finished},"Zoë\n`);
    writeFileSync(join(cwd, 'patients.csv'), textOf(folderWithCohort(finished + 3), 'patients.csv'));
    const resumed = await svsim(args, { cwd });
    expect(resumed.stderr).toContain(`already has ${finished} of ${finished + 3} patients`);
    expect(resumed.code, 'the bad row that was kept still counts').toBe(1);
    await svsim(['batch', 'patients.csv', '-o', 'whole.csv'], { cwd });
    expect(textOf(cwd, 'out.csv')).toBe(textOf(cwd, 'whole.csv'));

    expect((await svsim([...args, '--shard', '2/2'], { cwd })).code).toBe(2);
    await svsim(args, { cwd });
    expect(textOf(cwd, 'out.csv')).toBe(textOf(cwd, 'whole.csv'));
  },
);

test('under nohup, a hang-up does not stop the job', async () => {
  const cwd = folderWithCohort(150);
  const args = [process.execPath, BIN, 'batch', 'patients.csv', '-o', 'out.csv'];
  const child = spawn('nohup', args, { cwd, env: cleanEnv(), stdio: 'ignore' });
  onTestFinished(() => void child.kill('SIGKILL'));
  const closed = once(child, 'close');
  await vi.waitUntil(() => existsSync(join(cwd, 'out.csv')), { timeout: 100_000, interval: 5 });
  expect(child.kill('SIGHUP')).toBe(true);
  expect(await closed, 'exit code 1 is for the bad row').toEqual([1, null]);
  expect(textOf(cwd, 'out.csv')).toContain('\nP149,');
});

test('a closed pipe ends the job quietly', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'many.csv'), `circulation\n${'glenn\n'.repeat(100_000)}`);
  const { stdout, stderr, status } = shell('set -o pipefail; svsim batch many.csv | head -n 2', cwd);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^id,.*\n1,glenn,.*\n$/);
});

test('an endless pipe meets the limit, and a named pipe is read like a file', () => {
  const { stdout, stderr } = shell(
    '(echo circulation; yes glenn) | svsim batch -; svsim batch <(echo circulation; echo sano)',
    scratch(),
  );
  expect(stderr).toContain('over 1,000,000 rows');
  expect(stdout).toMatch(/\n1,sano,/);
});

test('the input is not written over through a redirection', () => {
  const cwd = folderWithCohort(1);
  const before = textOf(cwd, 'patients.csv');
  const { stderr } = shell(
    'svsim batch patients.csv >> patients.csv; svsim batch - -o patients.csv < patients.csv',
    cwd,
  );
  expect(stderr.match(/the cohort's own file/g)).toHaveLength(2);
  expect(textOf(cwd, 'patients.csv')).toBe(before);
});

test.runIf(existsSync('/dev/full'))('a full disk is named', async () => {
  const { stderr, code } = await svsim(['batch', 'patients.csv', '-o', '/dev/full'], {
    cwd: folderWithCohort(1),
  });
  expect(stderr).toContain('the disk is full');
  expect(code).toBe(1);
});

const JOIN = "awk 'NR == 1 || FNR > 1' part-{1..4}.csv > results.csv";
const SINGLE = 'svsim batch patients.csv --change pvri=3 --jobs 3 -o single.csv';

test('shards together equal the single run', () => {
  const cwd = folderWithCohort(14);
  shell(
    `for k in 1 2 3 4; do svsim batch patients.csv --change pvri=3 --shard $k/4 -o part-$k.csv; done; ${JOIN}; ${SINGLE}`,
    cwd,
  );
  expect(textOf(cwd, 'results.csv')).toContain('\nP13,');
  expect(textOf(cwd, 'results.csv')).toBe(textOf(cwd, 'single.csv'));
});

const hasParallel = String(spawnSync('parallel', ['--version']).stdout).startsWith('GNU parallel');

test.runIf(hasParallel)('so do the shards of the manual’s recipe for GNU parallel', () => {
  const cwd = folderWithCohort(14);
  const manual = readFileSync(new URL('../../../docs/cohorts.md', import.meta.url), 'utf8');
  const [recipe] = /^parallel .*\nawk .*$/m.exec(manual)!;
  shell(`${recipe}; svsim batch patients.csv -o single.csv`, cwd);
  expect(textOf(cwd, 'results.csv')).toContain('\nP13,');
  expect(textOf(cwd, 'results.csv')).toBe(textOf(cwd, 'single.csv'));
});
