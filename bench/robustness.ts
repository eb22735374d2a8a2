// Audits seeded random patients, and a modified run of each. `--save` keeps the tallies for docs/validation.md.
import { writeFileSync } from 'node:fs';
import { MODEL_VERSION } from '../src/vocabulary/run.js';
import { RESPONSE_KEYS } from '../validation/row.js';
import {
  drawAllowed,
  drawIntensiveCare,
  drawOneChange,
  drawTreatments,
  drawUsual,
} from '../validation/scenarios.js';
import { settledShare, survey } from '../validation/survey.js';

const CASES = 2000;
const LEAST_SETTLED = 0.995;

const oneChange = RESPONSE_KEYS.map((response) => survey(CASES, drawOneChange, 3, { response }));
const [treated, intensive, usual, allowed] = [
  survey(CASES, drawTreatments, 4),
  survey(CASES, drawIntensiveCare, 5),
  survey(CASES, drawUsual, 2),
  survey(CASES, drawAllowed, 1),
];
const tallies = {
  ...Object.fromEntries(
    RESPONSE_KEYS.map((response, n) => [`usual patients, one change, ${response}`, oneChange[n].runs]),
  ),
  'default patients, mixed treatments': treated.runs,
  'intensive care, baselines': intensive.baselines,
  'intensive care, four changes': intensive.runs,
  'usual ranges, baselines': usual.baselines,
  'usual ranges, many changes': usual.runs,
  'allowed ranges, baselines': allowed.baselines,
  'allowed ranges, many changes': allowed.runs,
};
const all = [...oneChange, treated, intensive, usual, allowed];
const broken = all.flatMap((each) => each.broken);
const settled = Math.min(settledShare(usual.baselines), ...oneChange.map(({ runs }) => settledShare(runs)));

console.table(tallies);
console.log(`Least share settled, of usual baselines and single changes: ${(100 * settled).toFixed(2)}%`);
console.log(`Slowest run: ${Math.round(Math.max(...all.map(({ slowest }) => slowest)))} ms of CPU`);
console.log([`Laws broken: ${broken.length}`, ...broken].join('\n'));

if (process.argv.includes('--save')) {
  const saved = { modelVersion: MODEL_VERSION, cases: CASES, broken: broken.length, tallies };
  writeFileSync(
    new URL('../validation/robustness.json', import.meta.url),
    `${JSON.stringify(saved, null, 2)}\n`,
  );
}
if (broken.length > 0 || settled < LEAST_SETTLED) process.exitCode = 1;
