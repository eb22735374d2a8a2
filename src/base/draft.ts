// A temporary file that takes another's place in one step, so that a kill or a full disk leaves the old one whole.
import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { open, rename, unlink } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './errors.js';

/** The mode of every new file, since it may hold a patient's data. */
export const PRIVATE = 0o600;
/** What a draft adds to the name that it is made from. */
export const DRAFT_SUFFIX = /^\.[0-9a-f]{16}\.tmp$/;
const RENAME_TRIES = 10;
const RENAME_WAIT_MS = 100;
const HELD = ['EPERM', 'EACCES', 'EBUSY'];

/** On Windows a rename fails for as long as a virus scanner or an indexer holds either file. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (tries === RENAME_TRIES || !HELD.includes(codeOf(error) ?? '')) throw error;
    }
    await sleep(RENAME_WAIT_MS);
  }
}

/** An empty temporary file. */
export interface Draft {
  readonly path: string;
  /** Fills it and moves it to `target`, with the mode, group and owner of `like`; without that, private. */
  publish(target: string, chunks: Iterable<Uint8Array>, like: Stats | undefined): Promise<void>;
  discard(): Promise<void>;
}

/** Makes a rename last through a power cut. Some systems cannot open or sync a folder. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

export async function createDraft(file: string): Promise<Draft> {
  const path = `${file}.${randomBytes(8).toString('hex')}.tmp`;
  const handle = await open(path, 'wx', PRIVATE);

  async function copyOwnership({ uid, gid, mode }: Stats): Promise<void> {
    try {
      // Only root may give a file away; a member of the group may still keep the group.
      await handle.chown(uid, gid).catch(() => handle.chown(-1, gid));
    } catch (error) {
      const groupMatters = ((mode >> 3) & 0o7) !== (mode & 0o7);
      if (groupMatters && (await handle.stat()).gid !== gid)
        throw new Error('you are not in its group, so saving would change who can read it', { cause: error });
    }
  }

  return {
    path,
    async publish(target, chunks, like) {
      if (like) await copyOwnership(like);
      // A disk with no modes, such as a memory stick, refuses this.
      await handle.chmod(like ? like.mode & 0o777 : PRIVATE).catch(() => {});
      for (const chunk of chunks) await handle.writeFile(chunk);
      await handle.sync();
      await handle.close();
      await renamePatiently(path, target);
      await syncFolder(dirname(target));
    },
    async discard() {
      await handle.close().catch(() => {});
      await unlink(path).catch(() => {});
    },
  };
}
