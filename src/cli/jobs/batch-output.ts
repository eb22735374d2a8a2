// Where a cohort's results go.
import { once } from 'node:events';
import { fstatSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { InputError } from '../../base/errors.js';
import type { GrowingFile } from '../../base/growing-file.js';
import { quote } from '../../base/text.js';

/** Undefined for a path that leads nowhere; opening it will say why. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Refuses to write over the cohort itself, by whatever name or link it is reached. */
export function checkNotInput(path: string | undefined, input: Stats): void {
  const output = path === undefined ? fstatSync(1) : statsOf(path);
  if (!output?.isFile() || output.dev !== input.dev || output.ino !== input.ino) return;
  throw new InputError(
    `${path === undefined ? 'Standard output' : `--output ${quote(path)}`} is the cohort's own file. Give the results another name.`,
  );
}

export function standardOutput(): GrowingFile {
  const stats = fstatSync(1);
  return {
    isNewFile: stats.isFile() && stats.size === 0,
    async write(text) {
      if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    },
    async close() {},
  };
}
