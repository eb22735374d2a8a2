// Reading and replacing the archive's files so that a rival writer loses nothing.
import { constants } from 'node:fs';
import type { Stats } from 'node:fs';
import { access, open, readdir, readFile, stat, unlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { DRAFT_SUFFIX } from '../base/draft.js';
import type { Draft } from '../base/draft.js';
import { codeOf } from '../base/errors.js';
import { ifPresent } from '../base/paths.js';

const CHUNK_BYTES = 512 * 1024;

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

export async function publish(
  draft: Draft,
  target: string,
  pieces: readonly Buffer[],
  like: Stats | undefined,
): Promise<void> {
  await draft.publish(target, chunksOf(pieces), like).catch((error: unknown) => {
    throw codeOf(error) === 'ENOENT' ? new Overtaken() : error;
  });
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
