import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { growingFile } from '../../src/base/growing-file.js';
import { scratch } from '../support/cli.js';

// Windows refuses to shorten a file through a handle that was opened for appending.
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const appending = new Set<number>();
  return {
    ...fs,
    openSync(path: string, flags: string, mode?: number) {
      const file = fs.openSync(path, flags, mode);
      if (flags.startsWith('a')) appending.add(file);
      return file;
    },
    ftruncateSync(file: number, size: number) {
      if (appending.has(file)) throw Object.assign(new Error('EPERM: ftruncate'), { code: 'EPERM' });
      fs.ftruncateSync(file, size);
    },
  };
});

test('a resumed file loses its half-written row under the rules of Windows', async () => {
  const path = join(scratch(), 'out.csv');
  writeFileSync(path, 'whole\nhalf of a long r');
  const output = growingFile(path, 6);
  await output.write('next\n');
  await output.close();
  expect(readFileSync(path, 'utf8')).toBe('whole\nnext\n');
});
