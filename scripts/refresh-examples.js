// Reruns the examples in the manual and writes their output back. Build first.
// An example follows "<!-- refreshed -->": a console block that starts with "$ svsim", perhaps cut by "| head -N".
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../dist/svsim.js', import.meta.url));
const DOCS = new URL('../docs/', import.meta.url);
const EXAMPLE = /^(<!-- refreshed -->\n\n```console\n\$ svsim (.*?)(?: \| head -(\d+))?\n)[^]*?^```$/gm;

function refreshed(_, opening, command, lines) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [BIN, ...command.split(' ')], {
    encoding: 'utf8',
    env: { LANG: 'C.UTF-8' },
  });
  if (status !== 0) throw new Error(`svsim ${command} exited with ${status}:\n${stderr}`);
  const kept = stdout.split('\n').slice(0, lines && Number(lines));
  return `${opening}${kept.join('\n').trimEnd()}\n\`\`\``;
}

for (const name of readdirSync(DOCS).filter((each) => each.endsWith('.md'))) {
  const page = new URL(name, DOCS);
  writeFileSync(page, readFileSync(page, 'utf8').replace(EXAMPLE, refreshed));
}
