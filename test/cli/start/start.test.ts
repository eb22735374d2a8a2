import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, cleanEnv, scratch, svsim } from '../../support/cli.js';

const DIST = dirname(BIN);

/** A copy of the program that has no cache yet. */
function installed() {
  const folder = scratch();
  cpSync(DIST, join(folder, 'dist'), { recursive: true, filter: (path) => path !== join(DIST, 'lib/cache') });
  const env = cleanEnv();
  const run = (args, extra = {}) =>
    spawnSync(process.execPath, [join(folder, 'dist/svsim.js'), ...args], {
      env: { ...env, ...extra },
      cwd: folder,
      encoding: 'utf8',
    });
  return { run, folder, cache: join(folder, 'dist/lib/cache'), userCache: join(env.HOME, '.cache/svsim') };
}

const filesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));

describe('the code cache', () => {
  test('changes no result, holds nothing of the patient, and is made again when damaged', () => {
    const { run, folder, cache } = installed();
    writeFileSync(
      join(folder, 'Quixby.json'),
      JSON.stringify({ id: 'Quixby', baseline: { circulation: 'glenn' } }),
    );
    const args = ['run', 'Quixby.json', '--format', 'json'];
    const first = run(args);
    expect(first.stdout).toContain('Quixby');
    const [file] = filesIn(cache);
    const sound = readFileSync(file);
    expect(`${file}${sound.toString('latin1')}`).not.toContain('Quixby');
    expect(run(args).stdout).toBe(first.stdout);
    expect(readFileSync(file).equals(sound)).toBe(true);

    for (const damaged of [
      Buffer.from(sound).fill(7, 5000, 90000),
      sound.subarray(0, 9000),
      Buffer.alloc(0),
    ]) {
      writeFileSync(file, damaged);
      expect(run(args)).toMatchObject({ status: 0, stdout: first.stdout, stderr: first.stderr });
      expect(readFileSync(file).length).toBeGreaterThan(100_000);
      expect(readFileSync(file).equals(damaged)).toBe(false);
    }
    // V8 refuses code that was compiled under other flags, as it does another version's.
    expect(run(args, { NODE_OPTIONS: '--stack-trace-limit=3' }).stdout).toBe(first.stdout);
  });

  test("goes to the user's folder where the program's cannot be written, and nowhere if neither can or it is off", () => {
    const { run, cache, userCache } = installed();
    expect(run(['--help'], { SVSIM_NO_CODE_CACHE: '1' }).status).toBe(0);
    expect([existsSync(cache), existsSync(userCache)]).toEqual([false, false]);
    writeFileSync(cache, 'A file is in the way.');
    expect(run(['--help'], { HOME: cache })).toMatchObject({ status: 0, stderr: '' });
    expect(run(['--help']).status).toBe(0);
    expect(filesIn(userCache)).toHaveLength(1);
  });
});

describe.runIf(process.platform === 'linux')('under the limits of a shared server', () => {
  const limited = (limit, args, input = '') =>
    spawnSync('bash', ['-c', `ulimit ${limit}; exec "$@"`, 'bash', process.execPath, BIN, ...args], {
      env: cleanEnv(),
      input,
      encoding: 'utf8',
    });

  test('the app draws and runs in 8 GB of addresses, with DEV=true and no code from strings', () => {
    const script = join(scratch(), 'svsim');
    writeFileSync(
      script,
      `#!/bin/bash\nulimit -v 8000000\nDEV=true exec "${process.execPath}" --disallow-code-generation-from-strings "${BIN}"\n`,
      { mode: 0o755 },
    );
    const check = join(DIST, '../scripts/check-screen.js');
    expect(spawnSync(process.execPath, [check, script], { env: cleanEnv(), encoding: 'utf8' })).toMatchObject(
      { status: 0, stderr: '' },
    );
  });

  test('a study takes the workers that fit, and says so', () => {
    const { status, stderr } = limited('-n 64', ['sweep', 'glenn', 'pvri=1:4:0.25', '--jobs', '32']);
    expect(stderr).toMatch(/room for \d of the 32 workers/);
    expect(status).toBe(0);
  });

  test('where no worker fits, the limit and the cure are named, and svsim run still works', () => {
    expect(limited('-n 30', ['--screen-reader'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/limited to 30 open files.*Try "ulimit -n \d+"/),
    });
    expect(limited('-n 30', ['run', 'glenn']).status).toBe(0);
  });
});

test('--version is the same by the short way and the long', async () => {
  const [short, long] = await Promise.all([svsim(['--version']), svsim(['--ascii', '--version'])]);
  expect(short.stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(long).toEqual(short);
});

test('every bundled package has the text of its licence', () => {
  const notices = readFileSync(join(DIST, 'LICENCES.txt'), 'utf8').split(/\n-{72}\n\n(?=\S+ \d\S* \()/);
  expect(notices.map((notice) => notice.split(' ')[0])).toEqual(
    expect.arrayContaining(['ink', 'ink-table', 'yoga-layout', 'zod']),
  );
  for (const notice of notices) expect(notice.length, notice).toBeGreaterThan(500);
});

test('the lowest Node that is stated is one that every locked package takes', () => {
  const read = (name) => JSON.parse(readFileSync(join(DIST, '..', name), 'utf8'));
  const lowestMinor = (range) => Number(/(?:\^|>= ?)20\.(\d+)/.exec(range)?.[1] ?? 0);
  const ranges = Object.values(read('package-lock.json').packages).map(({ engines }) => engines?.node ?? '');
  expect(lowestMinor(read('package.json').engines.node)).toBe(Math.max(...ranges.map(lowestMinor)));
});
