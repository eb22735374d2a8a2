import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { checkAllPatched, libraries } from '../scripts/bundle-plugins.js';
import { scratch } from './support/cli.js';

test('a library that has changed its text, or moved its file, stops the build', async () => {
  const folder = join(scratch(), 'node_modules', 'commander', 'lib');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'command.js'), "require('child_process');");
  await expect(
    build({
      entryPoints: [join(folder, 'command.js')],
      plugins: [libraries],
      write: false,
      logLevel: 'silent',
    }),
  ).rejects.toThrow(/command\.js no longer holds require\('node:child_process'\)/);
  expect(checkAllPatched).toThrow(/No bundled file matches .*tinypool/);
});
