import { existsSync } from 'node:fs';
import { Low } from 'lowdb';
import { InputError } from '../base/errors.js';
import type { ComputedCase } from '../case/patient-case.js';
import { oneLine } from '../base/text.js';
import { ArchiveAdapter } from './adapter.js';
import type { Archive, ArchivedCase, Saved } from './archive.js';
import {
  deleteFrom,
  demandFrom,
  listCases,
  loadFrom,
  renameIn,
  restoreExamplesIn,
  saveInto,
} from './catalogue.js';
import type { Changed } from './catalogue.js';
import { EMPTY } from './format.js';
import type { Contents } from './format.js';
import { applyRecovery, planRecovery } from './recover.js';

export interface FileArchive extends Archive {
  /** Like `load`, but an unknown ID is an InputError that suggests the nearest. */
  demand(id: string): Promise<ArchivedCase>;
  /** Saves new cases in one write. A case that is refused has its error in its place, and stops no other. */
  saveAll(cases: readonly ComputedCase[], replace: boolean): Promise<(Saved | InputError)[]>;
}

/** The archive on the calling thread. `warn` hears of trouble with the backup; without it, a save's notice does. */
export function fileArchive(path: string, warn?: (notice: string) => void): FileArchive {
  const adapter = new ArchiveAdapter(path);
  const db = new Low(adapter, EMPTY);
  let queue: Promise<unknown> = Promise.resolve();

  function inOrder<T>(work: () => Promise<T>): Promise<T> {
    const done = queue.then(work);
    queue = done.catch(() => {});
    return done;
  }

  async function read(): Promise<Contents> {
    await db.read();
    return db.data;
  }

  async function change<T>(edit: (contents: Contents) => Changed<T>): Promise<T> {
    adapter.notices = [];
    // Taking the lock makes the folder, which a change that is refused or changes nothing should not.
    if (!existsSync(path)) {
      const [contents, answer] = edit(EMPTY);
      if (contents === EMPTY && (await read()) === EMPTY) return answer;
    }
    return adapter.exclusively(async () => {
      const [contents, answer] = edit(await read());
      if (contents === db.data) return answer;
      db.data = contents;
      await db.write();
      if (warn) adapter.notices.splice(0).forEach((notice) => warn(notice));
      return answer;
    });
  }

  function saveEach(
    start: Contents,
    cases: readonly ComputedCase[],
    replace: boolean,
  ): Changed<(Saved | InputError)[]> {
    let contents = start;
    const answers = cases.map((computed) => {
      try {
        const [next, saved] = saveInto(contents, computed, { replace });
        contents = next;
        return saved;
      } catch (error) {
        if (error instanceof InputError) return error;
        throw error;
      }
    });
    return [contents, answers];
  }

  return {
    path,
    list: () => inOrder(async () => listCases(await read())),
    load: (id) => inOrder(async () => loadFrom(await read(), id)),
    demand: (id) => inOrder(async () => demandFrom(await read(), id)),
    save: (computed, options) =>
      inOrder(async () => {
        const saved = await change((contents) => saveInto(contents, computed, options));
        const notice = [saved.notice ?? [], adapter.notices].flat().join(' ');
        return notice ? { ...saved, notice } : saved;
      }),
    saveAll: (cases, replace) => inOrder(() => change((contents) => saveEach(contents, cases, replace))),
    rename: (id, newId) => inOrder(() => change((contents) => renameIn(contents, id, newId))),
    delete: (id) => inOrder(() => change((contents) => deleteFrom(contents, id))),
    restoreExamples: () => inOrder(() => change(restoreExamplesIn)),
    recover: () =>
      inOrder(async () => {
        const idle = `There is nothing to recover in ${oneLine(path)}, so nothing was changed.`;
        if (!(await planRecovery(adapter))) return idle;
        return adapter.exclusively(async () => {
          // Someone else may have recovered it meanwhile.
          const recovery = await planRecovery(adapter);
          return recovery ? applyRecovery(adapter, recovery) : idle;
        });
      }),
    close: () => inOrder(async () => {}),
  };
}
