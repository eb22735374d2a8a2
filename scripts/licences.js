// The licences of the packages whose code is in the bundle, which must travel with it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Packages that name the MIT licence and ship no copy of it, with the holder that each one names. */
const MIT_HOLDERS = {
  'ink-table': 'Matic Zavadlal',
  'yoga-layout': 'Meta Platforms, Inc. and affiliates.',
};

function mitText(root, name, license) {
  if (license !== 'MIT' || !MIT_HOLDERS[name])
    throw new Error(`${name} ships no licence text. Give it one in scripts/licences.js.`);
  const terms = readFileSync(join(root, 'node_modules/react/LICENSE'), 'utf8').trim();
  return terms.replace(/^Copyright.*/m, `Copyright (c) ${MIT_HOLDERS[name]}`);
}

/** `inputs` are the bundled files, relative to `root`. */
export function licences(root, inputs) {
  const folders = new Set(inputs.map((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]));
  folders.delete(undefined);
  const notices = [...folders].sort().map((folder) => {
    const read = (file) => readFileSync(join(root, folder, file), 'utf8').trim();
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = readdirSync(join(root, folder)).filter((file) =>
      /^(licen[cs]e|copying|notice)/i.test(file),
    );
    const terms = texts.length > 0 ? texts.map(read) : [mitText(root, name, license)];
    return [`${name} ${version} (${license})`, ...terms].join('\n\n');
  });
  return `${notices.join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}
