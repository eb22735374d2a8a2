// Files that a command writes, and what they must never replace.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { fileFault, InputError } from '../../case/errors.js';
import { quote } from '../../case/text.js';
import type { Format } from '../arguments/options.js';

const HEAD_BYTES = 200;

function isCaseFile(path: string, casePath: string): boolean {
  try {
    const [output, input] = [statSync(path), casePath === '-' ? fstatSync(0) : statSync(casePath)];
    return output.isFile() && output.dev === input.dev && output.ino === input.ino;
  } catch {
    return false;
  }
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

/** Refuses a bad name for an output before any work is done. "-" is standard output, even beside a file of that name. */
export function checkOutputFile(flag: string, path: string | undefined, casePath: string): void {
  if (path === undefined || path === '-') return;
  if (path === '') throw new InputError(`${flag} is empty. Name a file, or - for standard output.`);
  if (isCaseFile(path, casePath))
    throw new InputError(
      `${flag} ${quote(path)} is the case file itself, which would be lost. Give another name.`,
    );
  refuseArchive(path);
}

/** Standard output holds one thing, so an output that is sent there rules out any other format. */
export function refuseOtherFormat(command: Command, flag: string, printed: Format): void {
  const { format } = command.opts<{ format: Format }>();
  if (format === printed || command.getOptionValueSource('format') === 'default') return;
  throw new InputError(
    `${flag} - prints ${printed.toUpperCase()} in place of the results, so it does not go with --format ${format}. Name a file.`,
  );
}

export async function writeOutputFile(path: string, text: string): Promise<void> {
  refuseArchive(path);
  try {
    await writeFile(path, text, { mode: 0o600 });
  } catch (error) {
    throw new Error(`Cannot write ${quote(path)}: ${fileFault(error)}.`, { cause: error });
  }
}
