import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** The built program. `npm test` builds it first. */
export const BIN = fileURLToPath(new URL('../../dist/svsim.js', import.meta.url));

/** A folder that is removed when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'svsim-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** An environment that owes nothing to the developer's, with a home and an archive of its own. */
export function cleanEnv(extra = {}) {
  return { PATH: process.env.PATH, HOME: scratch(), LANG: 'C.UTF-8', TERM: 'xterm-256color', ...extra };
}

/** Runs the built program to its end. Options: `input` for standard input, `env`, `cwd`. */
export function svsim(args, { input = '', env = {}, cwd = undefined } = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { env: cleanEnv(env), cwd });
  const out = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (out[name] += text));
  child.stdin.on('error', () => {}).end(input);
  return new Promise((resolve) => child.on('close', (code) => resolve({ ...out, code })));
}
