// Files that a command writes, and what they must never replace.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { fileFault, InputError } from '../case/errors.js';
import { quote } from '../case/text.js';

const HEAD_BYTES = 200;

function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first), statSync(second)];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

export function refuseCaseFile(flag: string, path: string, casePath: string): void {
  if (!isSameFile(path, casePath)) return;
  throw new InputError(
    `${flag} ${quote(path)} is the case file itself, which would be lost. Give another name.`,
  );
}

function headOf(path: string): string {
  try {
    if (!statSync(path).isFile()) return '';
    const [file, head] = [openSync(path, 'r'), Buffer.alloc(HEAD_BYTES)];
    readSync(file, head);
    closeSync(file);
    return head.toString('latin1');
  } catch {
    return '';
  }
}

/** Goes by what the file holds, so that a link to an archive, a backup and a colleague's are all safe. */
export function refuseArchive(path: string): void {
  if (!/"format"\s*:\s*"svsim-archive"/.test(headOf(path))) return;
  throw new InputError(`${quote(path)} is an archive of cases, which would be lost. Give another name.`);
}

export async function writeOutputFile(path: string, text: string): Promise<void> {
  refuseArchive(path);
  try {
    await writeFile(path, text, { mode: 0o600 });
  } catch (error) {
    throw new Error(`Cannot write ${quote(path)}: ${fileFault(error)}.`, { cause: error });
  }
}
