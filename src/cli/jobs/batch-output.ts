// Where a cohort's results go.
import { once } from 'node:events';
import { closeSync, fstatSync, openSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { fileFault, InputError } from '../../base/errors.js';
import { quote } from '../../base/text.js';

export interface Output {
  /** A file with nothing in it yet, as against a pipe, a terminal or a file that is being added to. */
  readonly isNewFile: boolean;
  /** Waits while the reader is behind. */
  write(text: string): Promise<void>;
  close(): void;
}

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

export function standardOutput(): Output {
  const stats = fstatSync(1);
  return {
    isNewFile: stats.isFile() && stats.size === 0,
    async write(text) {
      if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    },
    close() {},
  };
}

/** Writes after the first `keptBytes`. Nothing is buffered, so a kill loses no finished row. */
export function fileOutput(path: string, keptBytes: number): Output {
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw new Error(`Cannot write ${quote(path)}: ${fileFault(error)}.`, { cause: error });
    }
  };
  // Windows cannot shorten a file that is open for appending.
  if (keptBytes > 0) guarded(() => truncateSync(path, keptBytes));
  const file = guarded(() => openSync(path, keptBytes > 0 ? 'a' : 'w', 0o600));
  return {
    isNewFile: keptBytes === 0 && fstatSync(file).isFile(),
    write: async (text) => guarded(() => writeFileSync(file, text)),
    close: () => guarded(() => closeSync(file)),
  };
}
