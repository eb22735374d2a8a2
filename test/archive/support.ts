import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Archive } from '../../src/archive/archive.js';
import { fileArchive } from '../../src/archive/file-archive.js';
import { scratch } from '../support/cli.js';

export function freshArchive() {
  const folder = scratch();
  const path = join(folder, 'archive.json');
  return { folder, path, archive: fileArchive(path) };
}

/** The IDs of the user's own cases. */
export async function ownIds(archive: Archive) {
  return (await archive.list()).cases.filter((each) => !each.example).map((each) => each.id);
}

export function readJson(path: string) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** Edits the file as another program would, with a layout of its own. */
export function editJson(path: string, edit: (data: ReturnType<typeof readJson>) => void) {
  const data = readJson(path);
  edit(data);
  writeFileSync(path, JSON.stringify(data, null, 2));
}
