// Runs the bundle, from cached code where there is some.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { readCache, writeCache } from './code-cache.js';
import type { CacheName } from './code-cache.js';
import { STARTED } from './started.js';

/** Filled in by scripts/build.js. */
declare const BUILD: { readonly hash: string; readonly commands: readonly string[] };

/** One of a fixed list of words, so that no name of a patient or a file reaches the cache. */
function useOf(args: readonly string[]): string {
  if (args.some((arg) => ['--help', '-h', 'help', '--version', '-V', '--list'].includes(arg))) return 'help';
  if (args.includes('--screen-reader') || process.env.SVSIM_SCREEN_READER === '1') return 'lines';
  return args.find((arg) => BUILD.commands.includes(arg)) ?? 'app';
}

type Part = (
  require: NodeJS.Require,
  url: string,
  loadPart: (part: string) => unknown,
  module: object,
) => void;

/** Runs the scripts in `folder`: the program, and each other part when that first asks for it. */
export function launch(folder: string, args: readonly string[]): void {
  const caching = !process.env.SVSIM_NO_CODE_CACHE;
  const uncached = new Map<CacheName, Script>();
  const loaded = new Map<string, { exports?: unknown }>();

  function compile(part: string, filename: string): Script {
    // The scripts are ASCII, which needs no decoding.
    const source = readFileSync(filename, 'latin1');
    if (!caching) return new Script(source, { filename });
    const name = { folder, build: BUILD.hash, use: `${useOf(args)}-${part}` };
    const cached = readCache(name, (cachedData) => {
      const script = new Script(source, { filename, cachedData });
      return script.cachedDataRejected ? undefined : script;
    });
    const script = cached ?? new Script(source, { filename });
    if (!cached) uncached.set(name, script);
    return script;
  }

  function loadPart(part: string): unknown {
    if (!loaded.has(part)) {
      const [filename, module] = [join(folder, `${part}.cjs`), {}];
      const run = compile(part, filename).runInThisContext() as Part;
      run(createRequire(filename), pathToFileURL(filename).href, loadPart, module);
      loaded.set(part, module);
    }
    return loaded.get(part)?.exports;
  }

  function keep(code = 0): void {
    process.off('exit', keep).off(STARTED, keep);
    // A start that failed has compiled too little to be of use to the next.
    if (code === 0) for (const [name, script] of uncached) writeCache(name, () => script.createCachedData());
  }

  process.on('exit', keep).on(STARTED, keep);
  loadPart(args[0] === 'run' ? 'run' : 'main');
}
