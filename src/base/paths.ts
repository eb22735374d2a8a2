// Where a path leads.
import { readlink, realpath } from 'node:fs/promises';
import { dirname, isAbsolute, sep } from 'node:path';
import { codeOf } from './errors.js';

/** What the work gives, or nothing if its file is not there. */
export async function ifPresent<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Where a symlink points, or nothing for any other path. */
async function linkTarget(path: string): Promise<string | undefined> {
  const target = await readlink(path).catch(() => undefined);
  if (target === undefined || isAbsolute(target)) return target;
  // Not joined, which would take ".." from the spelling of the path instead of from the disk.
  return `${await realpath(dirname(path))}${sep}${target}`;
}

/** The file that a path leads to through any symlinks, even if that file is not there yet. */
export async function realFile(path: string): Promise<string> {
  const real = await ifPresent(realpath(path));
  if (real !== undefined) return real;
  const target = await linkTarget(path);
  return target === undefined ? path : realFile(target);
}

/** The descriptor that a path such as /dev/stdout stands for. The path must exist, so that its links end. */
export async function descriptorOf(path: string): Promise<number | undefined> {
  const number = /(?:^\/dev|^\/proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  if (number !== undefined) return Number(number);
  const target = await linkTarget(path);
  return target === undefined ? undefined : descriptorOf(target);
}
