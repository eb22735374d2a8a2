// Reading and replacing files so that a kill, a full disk or a rival writer leaves each of them whole.
import { randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import type { Stats } from 'node:fs';
import { access, open, readdir, readFile, readlink, realpath, rename, stat, unlink } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../base/errors.js';

const PRIVATE = 0o600;
const CHUNK_BYTES = 512 * 1024;
const DRAFT_SUFFIX = /^\.[0-9a-f]{16}\.tmp$/;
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

/** What the work gives, or nothing if its file is not there. */
export async function ifPresent<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** The file that a path leads to through any symlinks, even if that file is not there yet. */
export async function realFile(path: string): Promise<string> {
  const real = await ifPresent(realpath(path));
  if (real !== undefined) return real;
  const target = await ifPresent(readlink(path)).catch(() => undefined);
  if (target === undefined) return path;
  // Not joined, which would take ".." from the spelling of the path instead of from the disk.
  return realFile(isAbsolute(target) ? target : `${await realpath(dirname(path))}${sep}${target}`);
}

/** Refuses a folder, a device or a pipe, which must never be waited on or replaced. */
export async function statFile(path: string): Promise<Stats | undefined> {
  const stats = await ifPresent(stat(path));
  if (!stats || stats.isFile()) return stats;
  throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
}

export async function readBytes(path: string): Promise<Buffer | undefined> {
  return (await statFile(path)) && ifPresent(readFile(path));
}

/** The bytes of `pieces`, a chunk at a time. Each chunk is good only until the next. */
function* chunksOf(pieces: readonly Buffer[]): Generator<Buffer> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  for (const piece of pieces) {
    for (let taken = 0; taken < piece.length;) {
      const copied = piece.copy(chunk, filled, taken);
      taken += copied;
      filled = (filled + copied) % CHUNK_BYTES;
      if (filled === 0) yield chunk;
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}

/** Whether a file holds exactly these bytes. Its times and size could miss a change; this cannot. */
export async function holds(path: string, pieces: readonly Buffer[]): Promise<boolean> {
  if (!(await statFile(path))) return false;
  const handle = await open(path);
  try {
    const found = Buffer.allocUnsafe(CHUNK_BYTES);
    for (const chunk of chunksOf(pieces)) {
      const { bytesRead } = await handle.read(found, 0, chunk.length);
      if (!chunk.equals(found.subarray(0, bytesRead))) return false;
    }
    return (await handle.read(found, 0, 1)).bytesRead === 0;
  } finally {
    await handle.close();
  }
}

/** A rename would replace a read-only file without complaint, so its owner's wish is checked first. */
export async function checkWritable(path: string, stats: Stats): Promise<void> {
  if ((stats.mode & 0o222) === 0) throw new Error('the file is read-only');
  await access(path, constants.W_OK);
}

/** Another writer took the lock over, and withdrew this one's drafts. */
export class Overtaken extends Error {}

/** An empty temporary file, which can become the archive or one of its copies. */
export interface Draft {
  readonly path: string;
  /** Fills it and moves it to `target`, with the mode, group and owner of `like`; without that, private. */
  publish(target: string, pieces: readonly Buffer[], like: Stats | undefined): Promise<void>;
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
    async publish(target, pieces, like) {
      if (like) await copyOwnership(like);
      // A disk with no modes, such as a memory stick, refuses this.
      await handle.chmod(like ? like.mode & 0o777 : PRIVATE).catch(() => {});
      for (const chunk of chunksOf(pieces)) await handle.writeFile(chunk);
      await handle.sync();
      await handle.close();
      await renamePatiently(path, target).catch((error: unknown) => {
        throw codeOf(error) === 'ENOENT' ? new Overtaken() : error;
      });
      await syncFolder(dirname(target));
    },
    async discard() {
      await handle.close().catch(() => {});
      await unlink(path).catch(() => {});
    },
  };
}

/**
 * Removes every draft of `file` but our own. That tidies up after a kill, and it is also what makes a stale
 * lock safe to take: each writer creates its drafts, sweeps, and only then reads. So of two writers that
 * overlap, one finds its draft gone and starts again, however long it was suspended and wherever.
 */
export async function sweepDrafts(file: string, own: readonly Draft[]): Promise<void> {
  const [folder, name] = [dirname(file), basename(file)];
  for (const other of await readdir(folder)) {
    if (!other.startsWith(name) || !DRAFT_SUFFIX.test(other.slice(name.length))) continue;
    if (!own.some((draft) => basename(draft.path) === other)) await ifPresent(unlink(join(folder, other)));
  }
}
