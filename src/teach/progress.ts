// What a learner has finished. There is a file only once the learner has asked for one.
import { mkdir, readFile, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as z from 'zod/mini';
import { codeOf, fileFault, InputError } from '../base/errors.js';
import { jsonText } from '../base/json.js';
import { cannotWrite, writeWhole } from '../base/write-file.js';

// Loose, so that what a later version adds outlasts a save by this one.
const schema = z.looseObject({
  finished: z.array(z.string()),
  /** The page that each unfinished lesson was left at. */
  places: z.record(z.string(), z.int().check(z.gte(0))),
});

export type Progress = z.infer<typeof schema>;

/** In the user's own folder, since an archive may be a team's. Version 1.0 kept it beside the archive, where its owner goes on using it. */
export async function progressPath(archivePath: string, dataFolder: string): Promise<string> {
  const beside = `${archivePath.replace(/\.json$/i, '')}.progress.json`;
  const owner = (await stat(beside).catch(() => undefined))?.uid;
  const isOwn = owner !== undefined && owner === (process.geteuid?.() ?? owner);
  return isOwn ? beside : join(dataFolder, 'archive.progress.json');
}

/** Undefined if progress is not being kept. */
export async function readProgress(path: string): Promise<Progress | undefined> {
  try {
    return schema.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    const fault = codeOf(error) ? fileFault(error) : 'it is damaged';
    throw new InputError(
      `Your progress cannot be read from ${path}: ${fault}. The file is untouched; move it to start afresh.`,
    );
  }
}

/**
 * Adds the finished lessons of `mine` to the file, with its places in `lessons`, and returns what the file then holds.
 * It reads first, so it keeps what another window has added, and never replaces a file that it cannot read.
 */
export async function recordProgress(
  path: string,
  mine: Progress,
  lessons: readonly string[],
): Promise<Progress> {
  const kept = (await readProgress(path)) ?? mine;
  const places = Object.fromEntries([
    ...Object.entries(kept.places).filter(([id]) => !lessons.includes(id)),
    ...Object.entries(mine.places).filter(([id]) => lessons.includes(id)),
  ]);
  const progress = { ...kept, finished: [...new Set([...kept.finished, ...mine.finished])], places };
  await mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw cannotWrite(path, error);
  });
  await writeWhole(path, jsonText(progress));
  return progress;
}

export function forgetProgress(path: string): Promise<void> {
  return rm(path, { force: true });
}
