// The one writer of files. A write that fails leaves the file as it was.
import { constants, writeFileSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { access, open, stat, writeFile } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { dirname, sep } from 'node:path';
import { createDraft } from './draft.js';
import { codeOf, fileFault } from './errors.js';
import { descriptorOf, ifPresent, realFile } from './paths.js';
import { quote } from './text.js';

/** Text, or bytes that are made a chunk at a time. They may be asked for twice, so a bare generator will not do. */
export type Content = string | (() => Iterable<Uint8Array>);

/** The folder is read-only or sticky, or the file is mounted by itself, as with docker -v FILE. */
const CANNOT_REPLACE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV'];

export function isUnreplaceable(error: unknown): boolean {
  return CANNOT_REPLACE.includes(codeOf(error) ?? '');
}

export function cannotWrite(path: string, error: unknown): Error {
  return new Error(`Cannot write ${quote(path)}: ${fileFault(error)}.`, { cause: error });
}

function chunksOf(content: Content): Iterable<Uint8Array> {
  return typeof content === 'string' ? [Buffer.from(content)] : content();
}

/** Whether a new file under the same name would keep its other names, its owner and its group. */
function survivesReplacing({ nlink, uid, gid }: Stats): boolean {
  const user = process.geteuid?.() ?? 0;
  return nlink <= 1 && (user === 0 || (uid === user && process.getgroups?.().includes(gid) === true));
}

async function replace(file: string, content: Content, old: Stats | undefined): Promise<void> {
  // Not named after the file, whose name may already be as long as a name can be.
  const draft = await createDraft(`${dirname(file)}${sep}.svsim`);
  await draft.publish(file, chunksOf(content), old).finally(draft.discard);
}

/** Writes from the start of the file, and tells `onWritten` how far it has got. */
async function writeOver(
  handle: FileHandle,
  chunks: Iterable<Uint8Array>,
  onWritten: (end: number) => void = () => {},
): Promise<void> {
  let end = 0;
  for (const chunk of chunks) {
    for (const start = end; end < start + chunk.length; onWritten(end))
      end += (await handle.write(chunk, end - start, undefined, end)).bytesWritten;
  }
}

/** For a file that cannot be replaced. It keeps its room on the disk until the end, so the old bytes can go back. */
async function overwrite(file: string, content: Content): Promise<void> {
  const handle = await open(file, 'r+');
  try {
    const old = await handle.readFile();
    let written = 0;
    try {
      await writeOver(handle, chunksOf(content), (end) => (written = end));
      await handle.sync();
    } catch (error) {
      await handle.truncate(old.length);
      await writeOver(handle, [old.subarray(0, written)]);
      throw error;
    }
    await handle.truncate(written);
  } finally {
    await handle.close();
  }
}

async function write(path: string, content: Content): Promise<void> {
  const old = await ifPresent(stat(path));
  if (!old) return replace(await realFile(path), content, undefined);
  // A pipe or a device has nothing to lose.
  if (!old.isFile()) return writeFile(path, chunksOf(content));
  const descriptor = await descriptorOf(path);
  if (descriptor !== undefined) {
    // The shell opened this file, perhaps to add to it, and may write more after us.
    for (const chunk of chunksOf(content)) writeFileSync(descriptor, chunk);
    return;
  }
  // A rename would replace a read-only file without complaint.
  await access(path, constants.W_OK);
  if (!survivesReplacing(old)) return overwrite(path, content);
  await replace(await realFile(path), content, old).catch((error: unknown) => {
    if (!isUnreplaceable(error)) throw error;
    return overwrite(path, content);
  });
}

/** A new file is private. An old one keeps its mode, its owner and its links. */
export async function writeWhole(path: string, content: Content): Promise<void> {
  await write(path, content).catch((error: unknown) => {
    throw cannotWrite(path, error);
  });
}
