// `npm run bench` measures the waits. `npm run bench -- NAME…` runs others, and `npm run bench -- all` every one.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const NAMES = ['waits', 'ode', 'robustness', 'studies', 'course', 'archive', 'cohort', 'monitor'];
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => name !== 'all' && !NAMES.includes(name));
if (unknown.length > 0) {
  console.error(`There is no benchmark named ${unknown.join(', ')}. Allowed: ${NAMES.join(', ')}, all.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of asked.includes('all') ? NAMES : asked.length > 0 ? asked : ['waits']) {
  console.log(`\n${name}`);
  const file = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  if (spawnSync(process.execPath, [...process.execArgv, file], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
