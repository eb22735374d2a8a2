// What a learner has finished. There is a file only once the learner has asked for one.
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as z from 'zod/mini';
import { codeOf, fileFault, InputError } from '../base/errors.js';
import { jsonText } from '../base/json.js';

const schema = z.object({
  finished: z.array(z.string()),
  /** The page that each unfinished lesson was left at. */
  places: z.record(z.string(), z.int().check(z.gte(0))),
});

export type Progress = z.infer<typeof schema>;

export function progressPath(archivePath: string): string {
  return `${archivePath.replace(/\.json$/i, '')}.progress.json`;
}

/** Undefined if progress is not being kept. */
export async function readProgress(path: string): Promise<Progress | undefined> {
  try {
    return schema.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    const fault = codeOf(error) ? fileFault(error) : 'it is damaged';
    throw new InputError(`Your progress cannot be read from ${path}: ${fault}. The lessons work without it.`);
  }
}

export async function writeProgress(path: string, progress: Progress): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(draft, jsonText(progress), { mode: 0o600 });
    await rename(draft, path);
  } catch (error) {
    throw new Error(`Cannot write ${path}: ${fileFault(error)}.`, { cause: error });
  }
}

export function forgetProgress(path: string): Promise<void> {
  return rm(path, { force: true });
}
