// A cohort is read more than once: to check it whole before any work starts, and then to run it.
import { randomUUID } from 'node:crypto';
import { fstatSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { open, unlink } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { fileFault, InputError } from '../../base/errors.js';

const CHUNK_BYTES = 65_536;
const MOST_PIPED_BYTES = 4e9;

/** Bytes that can be read from their start as often as needed. */
export type Bytes = () => AsyncIterable<Buffer>;

export interface Source {
  readonly bytes: Bytes;
  /** Tells whether another path leads to the same file. */
  readonly stats: Stats;
  close(): Promise<void>;
}

async function chunkAt(file: FileHandle, position: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
  return buffer.subarray(0, bytesRead);
}

function fileSource(file: FileHandle, stats: Stats): Source {
  async function* bytes(): AsyncGenerator<Buffer> {
    for (let at = 0; ;) {
      const chunk = await chunkAt(file, at);
      const { size, mtimeMs } = await file.stat();
      if (size !== stats.size || mtimeMs !== stats.mtimeMs)
        throw new Error('The cohort file was changed while it was being read.');
      if (chunk.length === 0) return;
      at += chunk.length;
      yield chunk;
    }
  }
  return { bytes, stats, close: () => file.close() };
}

/** A private file whose name is removed at once, so that not even a kill leaves patient data behind. */
async function namelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `svsim-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}

function noRoom(error: unknown): never {
  throw new Error(`Cannot hold the piped cohort in ${tmpdir()}: ${fileFault(error)}.`, { cause: error });
}

/** A pipe is copied only as far as it is read, so an endless one meets the row limit and not a full disk. */
async function pipeSource(pipe: Readable, stats: Stats): Promise<Source> {
  const copy = await namelessFile().catch(noRoom);
  const incoming: AsyncIterator<Buffer> = pipe[Symbol.asyncIterator]();
  let size = 0;
  async function* bytes(): AsyncGenerator<Buffer> {
    for (let at = 0; ;) {
      if (at === size) {
        const next = await incoming.next();
        if (next.done) return;
        size += next.value.length;
        if (size > MOST_PIPED_BYTES)
          throw new InputError(
            `Over ${MOST_PIPED_BYTES / 1e9} GB came through the pipe. Give a file instead.`,
          );
        await copy.appendFile(next.value).catch(noRoom);
      }
      const chunk = await chunkAt(copy, at);
      at += chunk.length;
      yield chunk;
    }
  }
  return {
    bytes,
    stats,
    async close() {
      pipe.destroy();
      await copy.close();
    },
  };
}

/** Opens a file, a named pipe, or standard input for "-". */
export async function openSource(path: string): Promise<Source> {
  if (path === '-') return pipeSource(process.stdin, fstatSync(0));
  const file = await open(path);
  const stats = await file.stat();
  return stats.isFile() ? fileSource(file, stats) : pipeSource(file.createReadStream(), stats);
}
