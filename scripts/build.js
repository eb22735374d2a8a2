// Bundles the program into dist/. A bundle starts several times faster than loose modules.
import { rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licences } from './licences.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Ink imports React's developer tools, which only matter with DEV=true. */
const noDevtools = {
  name: 'no-devtools',
  setup(bundler) {
    bundler.onResolve({ filter: /^react-devtools-core$/ }, ({ path }) => ({ path, namespace: 'stub' }));
    bundler.onLoad({ filter: /./, namespace: 'stub' }, () => ({ contents: 'export default {}' }));
  },
};

/** A bundle has no `require.cache` for src/tui/ink-table.ts to fill, so ink-table is lent the running Ink through an empty module. */
const inkTable = {
  name: 'ink-table',
  setup(bundler) {
    bundler.onResolve({ filter: /^(ink|lent-ink)$/ }, ({ path, importer }) =>
      path === 'lent-ink' || /node_modules.ink-table/.test(importer)
        ? { path: 'ink', namespace: 'lent' }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'lent' }, () => ({ contents: 'module.exports = {}' }));
    bundler.onLoad({ filter: /src.tui.ink-table\.ts$/ }, () => ({
      contents: `import { Box, Text } from 'ink';
        export function inkTable() {
          Object.assign(require('lent-ink'), { Box, Text });
          return require('ink-table').default;
        }`,
    }));
  },
};

rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: {
    svsim: 'src/cli/main.ts',
    library: 'src/library.ts',
    worker: 'src/engine/host/worker.ts',
    'archive-worker': 'src/archive/worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // The pool starts its threads from files of its own.
  external: ['tinypool'],
  // Given `fetch`, Ink's layout engine would load Node's whole HTTP client to read its own inlined code.
  define: { 'process.env.NODE_ENV': '"production"', fetch: 'undefined' },
  // The same measure as ours, without the emoji table that takes 30 ms to compile.
  alias: { 'string-width': 'fast-string-width' },
  banner: {
    js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
  },
  plugins: [noDevtools, inkTable],
  logLevel: 'warning',
  metafile: true,
});
writeFileSync(new URL('../dist/LICENCES.txt', import.meta.url), licences(root, Object.keys(metafile.inputs)));
