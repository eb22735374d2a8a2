// Bundles the program into dist/. src/cli/start/ runs it, as plain scripts whose code V8 can cache.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { checkAllPatched, fromParts, libraries, onlyCommand } from './bundle-plugins.js';
import { licences } from './licences.js';

/** Large libraries that most commands never need are scripts of their own. */
const PARTS = {
  screen: ['ink', 'ink-table', 'react', 'react/jsx-runtime'],

  encodings: ['iconv-lite'],
};

const root = fileURLToPath(new URL('..', import.meta.url));
const { version, engines } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const write = (path, text) => writeFileSync(join(root, 'dist', path), text);
const bundled = [];

async function bundle({ define, ...options }) {
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    outdir: 'dist',
    bundle: true,
    minify: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    alias: {
      // The same measure as ours, without the emoji table that takes 30 ms to compile.
      'string-width': 'fast-string-width',
      // Its default entry loads its own files in a way that no bundler can follow.
      'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
    },
    define: { 'process.env.NODE_ENV': '"production"', ...define },
    logLevel: 'warning',
    metafile: true,
    ...options,
  });
  bundled.push(...Object.keys(metafile.inputs));
  return outputFiles?.[0].text;
}

async function script(part, options) {
  const code = await bundle({
    write: false,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    ...options,
  });
  // esbuild escapes what is not ASCII, except in regular expressions and comments.
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ascii = code.replace(/[\u0080-\uffff]/g, escape);
  write(`lib/${part}.cjs`, `(function(require,bundleUrl,loadPart,module){${ascii}\n})`);
  return ascii;
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
mkdirSync(join(root, 'dist/lib'), { recursive: true });
write('package.json', '{ "type": "commonjs" }\n');
write('lib/package.json', '{ "type": "module" }\n');
const scripts = await Promise.all([
  script('main', { entryPoints: ['src/cli/main.ts'], plugins: [fromParts(PARTS), libraries] }),
  // The command that scripts call many times over has a third as much to read.
  script('run', {
    entryPoints: ['src/cli/main.ts'],
    plugins: [onlyCommand('run'), fromParts(PARTS), libraries],
  }),
  ...Object.entries(PARTS).map(([part, names]) => {
    const contents = `module.exports = { ${names.map((name) => `'${name}': () => require('${name}')`)} };`;
    return script(part, { stdin: { contents, resolveDir: root }, plugins: [libraries] });
  }),
  bundle({ entryPoints: ['src/library.ts'] }),
  bundle({
    entryPoints: { 'lib/worker': 'src/engine/host/worker.ts', 'lib/archive-worker': 'src/archive/worker.ts' },
    format: 'esm',
    banner: {
      js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
    },
  }),
]);
checkAllPatched();
write('LICENCES.txt', licences(root, bundled));

// Last, since scripts/setup.js takes its date for the build's.
await bundle({
  entryPoints: { svsim: 'src/cli/start/bin.ts' },
  define: {
    BUILD: JSON.stringify({
      hash: createHash('sha256').update(scripts.join()).digest('hex').slice(0, 16),
      commands: readdirSync(join(root, 'src/cli/commands')).map((file) => parse(file).name),
    }),
    VERSION: JSON.stringify({ svsim: version, node: /[\d.]+/.exec(engines.node)[0] }),
  },
});
