// Makes a checkout ready to run: installs what is missing, and builds if the source is newer than the bundle.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unlinkTemporaryClone } from './git-install.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const newestIn = (folder) =>
  Math.max(...readdirSync(join(root, folder), { recursive: true }).map((f) => changedAt(join(folder, f))));

const preparing = process.env.npm_lifecycle_event === 'prepare';
const installed = existsSync(join(root, 'node_modules/esbuild'));
// Under `prepare`, npm has just installed, except for a global install from git (npm/cli issue 8440).
const outdated = !preparing && changedAt('package-lock.json') > changedAt('node_modules/.package-lock.json');
if (!installed || outdated) {
  console.error('Installing what svsim needs. This happens once.');
  execSync('npm install --global=false --prefix . --include=dev --ignore-scripts --no-save --dry-run=false', {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}

const sourceChangedAt = Math.max(...['src', 'data', 'scripts'].map(newestIn), changedAt('package.json'));
if (sourceChangedAt > changedAt('dist/svsim.js')) await import('./build.js');

// Only a package needs the library's types, so `npm start` does not wait for them.
if (preparing && !existsSync(join(root, 'dist/types'))) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json'], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}

if (preparing) unlinkTemporaryClone(root);
