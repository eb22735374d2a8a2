import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { sample } from './sample.js';
import { freshArchive, ownIds, readJson } from './support.js';
import type { Job } from './writer.js';

const isRoot = process.getuid?.() === 0;
const TIDY = ['archive.json', 'archive.json.bak'];
const TEAM = 61000;
const [ANA, BEN, OUTSIDER] = [
  { uid: 61001, groups: [TEAM] },
  { uid: 61002, groups: [TEAM] },
  { uid: 61003, groups: [] },
];
let built: string;

// Bundled, since dozens of processes would each have to compile it.
beforeAll(async () => {
  built = mkdtempSync(join(tmpdir(), 'svsim-'));
  await build({
    entryPoints: [fileURLToPath(new URL('writer.ts', import.meta.url))],
    outfile: join(built, 'writer.mjs'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    banner: { js: "import{createRequire as cr}from'node:module';const require=cr(import.meta.url);" },
  });
});
afterAll(() => rmSync(built, { recursive: true }));

function writer(job: Job, limit = 'true') {
  const args = [process.execPath, join(built, 'writer.mjs'), JSON.stringify(job)];
  const child = spawn('sh', ['-c', `${limit}; exec "$@"`, 'sh', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let text = '';
  child.stdout.on('data', (chunk) => (text += chunk));
  const done = once(child, 'close').then(() =>
    text
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  );
  return { child, done, spoke: once(child.stdout, 'data') };
}

function ageLock(path: string) {
  if (existsSync(`${path}.lock`)) utimesSync(`${path}.lock`, 1, 1);
}

describe('many writers', () => {
  test('16 at once lose nothing, though they start on a stale lock and with no file', async () => {
    const { folder, path, archive } = freshArchive();
    mkdirSync(`${path}.lock`);
    ageLock(path);
    const jobs = Array.from({ length: 16 }, (_, n) =>
      Array.from({ length: 6 }, (_, k) => ({ id: `w${n}-${k}` })),
    );
    const answers = await Promise.all(jobs.map((saves) => writer({ path, saves }).done));
    const ids = jobs.flat().map(({ id }) => id);
    expect(answers.flat().map(({ id }) => id)).toEqual(ids);
    expect(await ownIds(archive)).toEqual(ids);
    expect(readdirSync(folder)).toEqual(TIDY);
    expect(readJson(`${path}.bak`)).toEqual(readJson(path));
  });

  test('16 that edit one case all keep their version, and 15 are told', async () => {
    const { path, archive } = freshArchive();
    const basedOn = await archive.save(sample('Shared'));
    const notes = Array.from({ length: 16 }, (_, n) => `edit ${n}`);
    const answers = await Promise.all(
      notes.map((each) => writer({ path, saves: [{ id: 'Shared', notes: each, basedOn }] }).done),
    );
    expect(answers.flat().filter((answer) => answer.notice)).toHaveLength(15);
    for (const [at, [{ id }]] of answers.entries())
      expect((await archive.load(id))!.patientCase.notes).toBe(notes[at]);
  });

  test('they lose nothing even while their lock keeps being taken away', async () => {
    const { path, archive } = freshArchive();
    const thief = setInterval(() => rmSync(`${path}.lock`, { recursive: true, force: true }), 5);
    const jobs = [0, 1, 2, 3].map((n) => Array.from({ length: 10 }, (_, k) => ({ id: `w${n}-${k}` })));
    const answers = await Promise.all(jobs.map((saves) => writer({ path, saves }).done));
    clearInterval(thief);
    const saved = answers.flat().flatMap(({ id }) => id ?? []);
    expect(saved.length).toBeGreaterThan(0);
    expect(await ownIds(archive)).toEqual(saved);
  });
});

describe('a writer that is interrupted', () => {
  /** Strikes a save at each of its steps in turn, and returns the steps' names. */
  async function atEveryStep(check: (at: number) => Promise<string | undefined>) {
    const steps: string[] = [];
    for (let step; (step = await check(steps.length + 1));) steps.push(step);
    expect(steps.filter((step) => step === 'rename')).toHaveLength(2);
  }

  test('by a kill at any step leaves the old or the new archive, and the next save tidies up', () =>
    atEveryStep(async (at) => {
      const { folder, path, archive } = freshArchive();
      await archive.save(sample('A'));
      const [{ struck }] = await writer({ path, saves: [{ id: 'B' }], fault: { at, what: 'SIGKILL' } }).done;
      const ids = await ownIds(archive);
      expect([['A'], ['A', 'B']]).toContainEqual(ids);
      expect(readJson(`${path}.bak`).cases[0].id).toBe('A');
      ageLock(path);
      await archive.save(sample('C'));
      expect(await ownIds(archive)).toEqual([...ids, 'C']);
      expect(readdirSync(folder)).toEqual(TIDY);
      return struck;
    }));

  test('by a kill leaves a lock that runs out by itself, and that no reader waits for', async () => {
    const { path, archive } = freshArchive();
    await writer({ path, saves: [{ id: 'A' }], fault: { at: 'writeFile', what: 'SIGKILL' } }).done;
    expect(await ownIds(archive)).toEqual([]);
    expect(existsSync(`${path}.lock`)).toBe(true);
    await archive.save(sample('B'));
    expect(await ownIds(archive)).toEqual(['B']);
  });

  test('by a suspension past the stale time, at any step, undoes nobody when it wakes', () =>
    atEveryStep(async (at) => {
      const { folder, path, archive } = freshArchive();
      await archive.save(sample('A'));
      const sleeper = writer({ path, saves: [{ id: 'B' }], fault: { at, what: 'SIGSTOP' } });
      await sleeper.spoke;
      ageLock(path);
      await archive.save(sample('C'));
      // Repeated, in case it had not quite stopped.
      const waking = setInterval(() => sleeper.child.kill('SIGCONT'), 10);
      const answers = await sleeper.done.finally(() => clearInterval(waking));
      expect(answers.at(-1)).toEqual({ id: 'B', revision: expect.any(String) });
      expect(await ownIds(archive)).toEqual(['A', 'B', 'C']);
      expect(readJson(`${path}.bak`)).toEqual(readJson(path));
      expect(readdirSync(folder)).toEqual(TIDY);
      return answers[0].struck;
    }));

  test('by a full disk at any step either saves or says that it did not', () =>
    atEveryStep(async (at) => {
      const { folder, path, archive } = freshArchive();
      await archive.save(sample('A'));
      const answers = await writer({ path, saves: [{ id: 'B' }], fault: { at, what: 'ENOSPC' } }).done;
      const { id, kind, message, notice } = answers.at(-1);
      expect(await ownIds(archive)).toEqual(id ? ['A', 'B'] : ['A']);
      if (!id) expect([kind, message]).toEqual(['unwritable', expect.stringContaining('the disk is full')]);
      else if (readJson(`${path}.bak`).cases.length < 2)
        expect(notice).toMatch(/backup .* is out of date: the disk is full/);
      expect(readdirSync(folder)).toEqual(TIDY);
      return answers[0].struck;
    }));

  test("by the system's limit on a file's size lives to say so", async () => {
    const { folder, path, archive } = freshArchive();
    await archive.save(sample('A'));
    const before = readFileSync(path);
    const [answer] = await writer({ path, saves: [{ id: 'B' }] }, 'ulimit -f 4').done;
    expect(answer).toMatchObject({ kind: 'unwritable', message: expect.stringContaining('size limit') });
    expect(readFileSync(path)).toEqual(before);
    expect(readdirSync(folder)).toEqual(TIDY);
  });
});

describe('permissions', () => {
  test.each([
    ['file', 0o444, 0o700, 'the file is read-only'],
    ['folder', 0o600, 0o500, 'permission is denied'],
  ])('a read-only %s is refused and left alone', async (_, fileMode, folderMode, reason) => {
    const { folder, path, archive } = freshArchive();
    await archive.save(sample('A'));
    if (isRoot) for (const each of [folder, path]) chownSync(each, ANA.uid, ANA.uid);
    chmodSync(path, fileMode);
    chmodSync(folder, folderMode);
    const [answer] = await writer({ path, saves: [{ id: 'B' }], user: isRoot ? ANA : undefined }).done;
    expect(await ownIds(archive)).toEqual(['A']);
    chmodSync(folder, 0o700);
    expect(answer).toMatchObject({ kind: 'unwritable', message: expect.stringContaining(reason) });
    expect(readdirSync(folder)).toEqual(TIDY);
  });

  // Only root can act as several users.
  describe.runIf(isRoot)('a team', () => {
    function teamArchive(folderMode = 0o770, fileMode = 0o660) {
      const made = freshArchive();
      writeFileSync(made.path, '');
      for (const each of [made.folder, made.path]) chownSync(each, ANA.uid, TEAM);
      chmodSync(made.folder, folderMode);
      chmodSync(made.path, fileMode);
      return made;
    }

    test("keeps the mode and group of file and backup, and clears up after a member's kill", async () => {
      const { folder, path, archive } = teamArchive();
      await writer({ path, saves: [{ id: 'A' }], user: ANA }, 'umask 077').done;
      await writer(
        { path, saves: [{ id: 'lost' }], user: BEN, fault: { at: 'sync', what: 'SIGKILL' } },
        'umask 077',
      ).done;
      ageLock(path);
      await writer({ path, saves: [{ id: 'B' }], user: ANA }).done;
      await writer({ path, saves: [{ id: 'C' }], user: BEN }, 'umask 077').done;
      await writer({ path, saves: [{ id: 'D' }], user: ANA }).done;
      await archive.save(sample('E by root'));
      expect(await ownIds(archive)).toEqual(['A', 'B', 'C', 'D', 'E by root']);
      expect(readdirSync(folder)).toEqual(TIDY);
      for (const each of [path, `${path}.bak`])
        expect(statSync(each)).toMatchObject({ uid: ANA.uid, gid: TEAM, mode: 0o100660 });
    });

    test.each([
      ['an outsider who may write the folder', 0o777, 0o664, OUTSIDER, 'permission is denied'],
      ['a member who may only read the file', 0o770, 0o640, BEN, 'permission is denied'],
      ['a member, in a sticky folder', 0o1777, 0o660, BEN, 'replace files in its folder'],
      ['an owner who has left the group', 0o770, 0o660, { ...ANA, groups: [] }, 'not in its group'],
    ])('refuses %s', async (_, folderMode, fileMode, user, reason) => {
      const { folder, path } = teamArchive(folderMode, fileMode);
      const [answer] = await writer({ path, saves: [{ id: 'A' }], user }).done;
      expect(answer).toMatchObject({ kind: 'unwritable', message: expect.stringContaining(reason) });
      expect(statSync(path)).toMatchObject({ uid: ANA.uid, gid: TEAM, size: 0 });
      expect(readdirSync(folder)).toEqual(['archive.json']);
    });
  });
});
