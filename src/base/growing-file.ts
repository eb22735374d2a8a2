// A file that takes long to write. Nothing is buffered, so a kill loses no finished row.
// Where it would replace a file, it grows beside that one, and takes its place only when it is whole.
import { accessSync, closeSync, constants, fstatSync, openSync, readSync, rmSync } from 'node:fs';
import { truncateSync, writeFileSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { PRIVATE } from './draft.js';
import { codeOf } from './errors.js';
import { descriptorOf } from './paths.js';
import { cannotWrite, isUnreplaceable, writeWhole } from './write-file.js';

const CHUNK_BYTES = 512 * 1024;

export interface GrowingFile {
  /** A file with nothing in it yet, as against a pipe, a terminal or a file that is being added to. */
  readonly isNewFile: boolean;
  write(text: string): Promise<void>;
  /** Says that the file is whole. */
  close(): Promise<void>;
}

function unfinishedName(path: string): string {
  return `${path}.unfinished`;
}

async function isFile(path: string, leastBytes = 0): Promise<boolean> {
  const stats = await stat(path).catch(() => undefined);
  return stats !== undefined && stats.isFile() && stats.size >= leastBytes;
}

/** Where the text that is meant for `path` grows. When `resuming`, that is where the last attempt left it. */
export async function growingPath(path: string, resuming: boolean): Promise<string> {
  const beside = unfinishedName(path);
  if (resuming) return (await isFile(beside)) ? beside : path;
  if (!(await isFile(path, 1)) || (await descriptorOf(path)) !== undefined) return path;
  try {
    // Found out now, and not after hours of work.
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
  try {
    closeSync(openSync(beside, 'a', PRIVATE));
    return beside;
  } catch (error) {
    if (isUnreplaceable(error) || codeOf(error) === 'ENAMETOOLONG') return path;
    throw cannotWrite(path, error);
  }
}

function* chunksIn(path: string): Generator<Uint8Array> {
  const [file, chunk] = [openSync(path, 'r'), Buffer.allocUnsafe(CHUNK_BYTES)];
  try {
    for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk))
      yield chunk.subarray(0, size);
  } finally {
    closeSync(file);
  }
}

/** Writes after the first `keptBytes` of `growing`, which `growingPath` names. */
export function growingFile(path: string, keptBytes: number, growing = path): GrowingFile {
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw cannotWrite(path, error);
    }
  };
  // Windows cannot shorten a file that is open for appending.
  if (keptBytes > 0) guarded(() => truncateSync(growing, keptBytes));
  const file = guarded(() => openSync(growing, keptBytes > 0 ? 'a' : 'w', PRIVATE));
  const dropUnfinished = (): void => {
    try {
      rmSync(unfinishedName(path));
    } catch {
      // As a rule there is none.
    }
  };
  // What an earlier job left must not be taken up in place of this one.
  if (growing === path) dropUnfinished();
  return {
    isNewFile: keptBytes === 0 && fstatSync(file).isFile(),
    write: async (text) => guarded(() => writeFileSync(file, text)),
    async close() {
      guarded(() => closeSync(file));
      if (growing === path) return;
      await writeWhole(path, () => chunksIn(growing));
      dropUnfinished();
    },
  };
}
