// Audits seeded random patients, and a modified run of each. `--save` keeps the tallies for docs/validation.md.
import { writeFileSync } from 'node:fs';
import { MODEL_VERSION } from '../src/case/run.js';
import { settledShare, survey } from '../validation/survey.js';

const CASES = 2000;
const LEAST_SETTLED = 0.999;

const [allowed, usual] = [survey(CASES, 'allowed', 1), survey(CASES, 'usual', 2)];
const tallies = {
  'allowed ranges, baselines': allowed.baselines,
  'allowed ranges, modified runs': allowed.runs,
  'usual ranges, baselines': usual.baselines,
  'usual ranges, modified runs': usual.runs,
};
const broken = [...allowed.broken, ...usual.broken];
const settled = settledShare(usual.baselines);

console.table(tallies);
console.log(`Usual baselines that tuned and settled: ${(100 * settled).toFixed(2)}%`);
console.log(`Slowest run: ${Math.round(Math.max(allowed.slowest, usual.slowest))} ms of CPU`);
console.log([`Laws broken: ${broken.length}`, ...broken].join('\n'));

if (process.argv.includes('--save')) {
  const saved = { modelVersion: MODEL_VERSION, cases: CASES, broken: broken.length, tallies };
  writeFileSync(
    new URL('../validation/robustness.json', import.meta.url),
    `${JSON.stringify(saved, null, 2)}\n`,
  );
}
if (broken.length > 0 || settled < LEAST_SETTLED) process.exitCode = 1;
