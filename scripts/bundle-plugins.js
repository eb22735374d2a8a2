// What some libraries need in order to run from one script, with no top-level await and no WebAssembly.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';

const ADVICE = 'Bring scripts/bundle-plugins.js up to date.';

/** For each pattern of files to patch, whether any bundle has met one. */
const met = new Map();

function patch(bundler, filter, load) {
  met.set(filter.source, met.get(filter.source) ?? false);
  bundler.onLoad({ filter }, (file) => {
    met.set(filter.source, true);
    return load(file);
  });
}

/** Call it after the last bundle. A library that has moved a file would otherwise go unpatched. */
export function checkAllPatched() {
  const missed = [...met].filter(([, isMet]) => !isMet).map(([pattern]) => pattern);
  if (missed.length > 0) throw new Error(`No bundled file matches ${missed.join(' or ')}. ${ADVICE}`);
}

/** Bundles a library's file with some of its text replaced. A new version that lacks the text stops the build. */
function edit(bundler, filter, from, to) {
  patch(bundler, filter, ({ path }) => {
    const original = readFileSync(path, 'utf8');
    const contents = original.replaceAll(from, to);
    if (contents === original) throw new Error(`${path} no longer holds ${from}. ${ADVICE}`);
    return { contents };
  });
}

export const libraries = {
  name: 'libraries',
  setup(bundler) {
    // With DEV=true, which people set for other programs, Ink would look for React's developer tools.
    for (const file of [/node_modules.ink.build.reconciler\.js$/, /node_modules.ink.build.ink\.js$/])
      edit(bundler, file, 'isDev()', 'false');

    // The pool starts its threads from files of its own, so it is installed beside the bundle too.
    const installed = "require('node:url').pathToFileURL(require.resolve('tinypool')).href";
    edit(bundler, /node_modules.tinypool.dist.index\.js$/, 'import.meta.url', installed);
    bundler.onResolve({ filter: /^tinypool$/ }, ({ kind }) =>
      kind === 'require-resolve' ? { external: true } : undefined,
    );

    // Ink's layout engine as plain JavaScript. As WebAssembly it reserves 10 GB of addresses, which `ulimit -v` refuses.
    patch(bundler, /node_modules.yoga-layout.dist.src.index\.js$/, ({ path }) => ({
      contents: "export default require('../../../yoga-layout-js/src/entrypoint/asmjs-sync-web.js').default;",
      resolveDir: dirname(path),
    }));

    // Commander loads this to start commands that are other programs, and svsim has none.
    edit(bundler, /node_modules.commander.lib.command\.js$/, "require('node:child_process')", 'undefined');

    // A segmenter takes 10 ms to make, and these make theirs on loading.
    for (const file of [
      /node_modules.slice-ansi.tokenize-ansi\.js$/,
      /node_modules.@alcalzone.ansi-tokenize.build.tokenize\.js$/,
    ])
      edit(
        bundler,
        file,
        /new Intl\.Segmenter\(.*\)/g,
        '{ segment(text) { return (this.made ??= $&).segment(text); } }',
      );

    // Once Ink has no top-level await, ink-table can require it, and needs no shim.
    patch(bundler, /src.tui.ink-table\.ts$/, () => ({
      contents: "export const inkTable = () => require('ink-table').default;",
    }));
  },
};

/** Leaves out the libraries of each part, and asks the launcher for them. */
export function fromParts(parts) {
  const partOf = (library) => Object.keys(parts).find((part) => parts[part].includes(library));
  return {
    name: 'parts',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path }) => partOf(path) && { path, namespace: 'part' });
      bundler.onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
        contents: `module.exports = loadPart('${partOf(path)}')['${path}']();`,
      }));
    },
  };
}

/** Leaves out the work of every command but one, and the march in time. The others are still listed, since each loads its work with `import()`. */
export function onlyCommand(name) {
  return {
    name: 'only-command',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ kind, importer, path }) => {
        const command = /cli.commands.([\w-]+)\.ts$/.exec(importer)?.[1];
        const isOthers = command ? !command.startsWith(name) : path.endsWith('/course/march.js');
        return kind === 'dynamic-import' && isOthers ? { external: true } : undefined;
      });
    },
  };
}
