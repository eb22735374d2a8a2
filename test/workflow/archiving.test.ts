import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ArchiveError } from '../../src/archive/archive.js';
import { fileArchive } from '../../src/archive/file-archive.js';
import { activeRuns, saveStatus, tickedRuns } from '../../src/workflow/select.js';
import { scratch } from '../support/cli.js';
import { newSession, tunedSession } from '../support/session.js';

const ownIds = async (archive) =>
  (await archive.list()).cases.filter(({ example }) => !example).map(({ id }) => id);

async function archived(options) {
  const made = await tunedSession('glenn', options);
  await made.act('beginArchiving', 'Ana');
  return made;
}

describe('archiving', () => {
  test('nothing is written until Begin Archiving, and then every edit saves by itself', async () => {
    const { session, act, archive } = await tunedSession('glenn');
    await act('set', 'pvri', '3');
    await act('compare', 'Example 1');
    await session.saved();
    expect(existsSync(archive.path)).toBe(false);
    await act('beginArchiving', 'Ana');
    await act('set', 'hr', '120');
    await act('notes', 'Seen on Monday');
    await expect.poll(() => saveStatus(session.state), { timeout: 30_000 }).toBe('saved');
    const { patientCase, runs } = await archive.load('Ana');
    expect(patientCase).toMatchObject({ notes: 'Seen on Monday', runs: [{ changes: { pvri: 3, hr: 120 } }] });
    expect(runs.map(({ results }) => results)).toEqual(
      activeRuns(session.state).map(({ results }) => results),
    );
  });

  test('loading an example and looking at its plots writes nothing', async () => {
    const { session, act, archive } = newSession();
    await act('archive', 'Example 3');
    await act('loops');
    await session.saved();
    expect(session.state.step).toBe('modify');
    expect(activeRuns(session.state).every(({ traces }) => traces)).toBe(true);
    expect(existsSync(archive.path)).toBe(false);
  });

  test('a taken ID is never overwritten', async () => {
    const { folder, archive } = await archived();
    const { act } = await tunedSession('mbt', { folder });
    await expect(act('beginArchiving', 'Ana')).rejects.toThrow(/already in the archive/);
    expect((await archive.load('Ana')).patientCase.baseline.circulation).toBe('glenn');
  });

  test("describing the next patient does not replace an archived one's baseline unasked", async () => {
    const { session, act, archive } = await archived();
    await act('back');
    await act('set', 'hr', '90');
    await act('run', 'Start');
    await session.saved();
    expect(saveStatus(session.state)).toBe('not archived');
    expect((await archive.load('Ana')).patientCase.baseline).toEqual({ circulation: 'glenn' });
  });

  test('two people edit one case: both versions survive, and the second is told', async () => {
    const first = await archived();
    const second = newSession({ folder: first.folder });
    await second.act('archive', 'Ana');
    for (const [{ act, session }, notes] of [
      [first, 'first'],
      [second, 'second'],
      [second, 'second again'],
    ]) {
      await act('notes', notes);
      await session.saved();
    }
    const ids = await ownIds(first.archive);
    const notes = await Promise.all(ids.map(async (id) => (await first.archive.load(id)).patientCase.notes));
    expect(notes.sort()).toEqual(['first', 'second again']);
    expect(second.notices.join()).toContain(second.session.state.patientCase.id);
  });

  test('renaming the open case keeps saving to it, through an undo too', async () => {
    const { session, act, archive } = await archived();
    await act('notes', 'one');
    await act('renameCase', 'Ana', 'Bea');
    await act('undo');
    await session.saved();
    expect(await ownIds(archive)).toEqual(['Bea']);
    expect((await archive.load('Bea')).patientCase.notes).toBe('');
  });

  test('on a full disk the work stays, quit asks, and Export saves it elsewhere', async () => {
    const folder = scratch();
    const real = fileArchive(join(folder, 'archive.json'));
    let full = false;
    const save = (...args) =>
      full ? Promise.reject(new ArchiveError('unwritable', 'The disk is full.')) : real.save(...args);
    const archive = { path: real.path, list: () => real.list(), close: () => real.close(), save };
    const { session, act, notices } = await archived({ folder, archive });
    full = true;
    await act('notes', 'precious');
    await act('quit', 'no');
    expect(saveStatus(session.state)).toBe('not saved');
    expect(notices.at(-1)).toMatch(/disk is full.*Export/);
    await act('exportCase', 'rescued.json');
    expect(JSON.parse(readFileSync(join(folder, 'rescued.json'), 'utf8')).notes).toBe('precious');
    full = false;
    await act('beginArchiving');
    expect((await real.load('Ana')).patientCase.notes).toBe('precious');
  });

  test('a case from an older model reopens with its saved numbers until it is run again', async () => {
    const { archive, folder } = await archived();
    const saved = await archive.load('Ana');
    const runs = [{ ...saved.runs[0], results: { ...saved.runs[0].results, coi: 9.99 } }];
    await archive.save({ ...saved, modelVersion: saved.modelVersion + 1, runs }, { replace: true });
    const { session, act } = newSession({ folder });
    await act('archive', 'Ana');
    await act('loops');
    expect(session.state.outdated).toMatch(/model/);
    expect(session.state.runs[0].results.coi).toBe(9.99);
    await expect(act('newRun')).rejects.toThrow(/as they were saved/);
    await expect(act('worksheet', 'old.html')).rejects.toThrow(/as they were saved/);
    await act('run', 'copy');
    await session.saved();
    expect(session.state.runs[0].results.coi).toBe(saved.runs[0].results.coi);
    expect((await archive.load('Ana')).runs[0].results.coi).toBe(9.99);
    await act('archive', 'Ana', 'yes');
    await act('run', 'replace');
    await session.saved();
    expect((await archive.load('Ana')).runs[0].results.coi).toBe(saved.runs[0].results.coi);
  });

  test('a damaged archive is left alone unless the user takes the last good copy', async () => {
    const { archive, folder, session, act: edit } = await archived();
    await edit('notes', 'later');
    await session.saved();
    writeFileSync(archive.path, '{"version": 1, "cas');
    const { act } = newSession({ folder });
    await act('archive', 'no');
    expect(readFileSync(archive.path, 'utf8')).toBe('{"version": 1, "cas');
    await act('archive', 'yes');
    expect(await ownIds(archive)).toEqual(['Ana']);
  });

  test('Compare Case adds its runs after ours, and none removes them', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('compare', 'Example 1');
    expect(tickedRuns(session.state).map(({ compared }) => compared)).toEqual([false, true, true, true]);
    await act('compare', 'none');
    expect(tickedRuns(session.state)).toHaveLength(1);
  });

  test('a new patient starts with no Compare Case', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('compare', 'Example 1');
    await act('newPatient', 'yes');
    expect(session.state).toMatchObject({ compare: undefined, runs: [] });
  });

  test('a case is not compared with itself, or after it is deleted', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('compare', 'Example 1');
    await act('archive', 'Example 1');
    expect(session.state.compare).toBeUndefined();
    await act('compare', 'Example 2');
    await act('deleteCase', 'Example 2', 'yes');
    expect(session.state.compare).toBeUndefined();
  });

  test('export and import carry a case to another archive, and ask before replacing anything', async () => {
    const { act, folder, archive } = await archived();
    await act('set', 'pvri', '3');
    await act('exportCase', 'archive.json');
    expect(await ownIds(archive)).toEqual(['Ana']);
    await act('exportCase', 'ana.json');
    await act('importCase', 'ana.json', 'Ana again');
    expect((await archive.load('Ana again')).patientCase.runs).toEqual([
      { name: 'PVRI 3', changes: { pvri: 3, response: 'reflex' } },
    ]);
    writeFileSync(join(folder, 'ana.json'), 'mine');
    await act('exportCase', 'ana.json', 'no');
    expect(readFileSync(join(folder, 'ana.json'), 'utf8')).toBe('mine');
  });
});
