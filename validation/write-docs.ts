// Writes docs/validation.md from the checks that the tests use. With --check it only says whether the page is current.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { MODEL_VERSION } from '../src/vocabulary/run.js';
import { fixed } from '../src/base/text.js';
import { COMPARED, comparedRun, disagreement, independentRun } from './agreement.js';
import { DEFAULT_PATIENTS, REAL_PATIENTS, RESPONSES } from './bands.js';
import { ANATOMY } from './anatomy.js';
import { PREDICTIONS } from './predictions.js';
import { COMPENSATION } from './responses.js';
import { isWithin } from './row.js';
import type { Band } from './row.js';
import { INTENSIVE_CARE } from './intensive-care.js';
import { TIME } from './time.js';
import { TREATMENTS } from './treatments.js';
import { WAVES } from './waves.js';
import { stepError } from './laws.js';
import { MISSES, NARROWED } from './misses.js';
import ROBUSTNESS from './robustness.json' with { type: 'json' };

const PAGE = fileURLToPath(new URL('../docs/validation.md', import.meta.url));
const faults: string[] = [];

function table(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const figure = (value: number): string => fixed(value, Math.abs(value) < 10 ? 2 : 1);
const percent = (share: number): string => `${fixed(100 * share, 2)}%`;

function bandText(band: Band['band']): string {
  const [low, high] = band.map((end) => Number(end.toFixed(2)));
  if (low === -Infinity) return `below ${high}`;
  if (high === Infinity) return `above ${low}`;
  return low === high ? `${low}` : `${low} to ${high}`;
}

function bandTable(bands: readonly Band[]): string {
  const rows = bands.map(({ subject, quantity, measured = '', simulated, band, source }) => {
    const value = simulated();
    const passes = isWithin(value, band);
    if (!passes) faults.push(`${subject}: ${quantity} is ${figure(value)}, outside its band.`);
    return [
      subject,
      quantity,
      measured,
      `${figure(value)}${passes ? '' : ' (fails)'}`,
      bandText(band),
      source,
    ];
  });
  return table(['patient', 'result', 'measured', 'simulated', 'band', 'source'], rows);
}

const numerics = Object.entries(COMPARED).map(([name, baseline]) => {
  const scenario = comparedRun(baseline);
  return [name, percent(stepError(scenario)), percent(disagreement(scenario, independentRun(scenario)()))];
});

const tallies = Object.entries(ROBUSTNESS.tallies).map(([name, each]) => [
  name,
  each.sound,
  each.decompensated,
  each.unsurvivable,
  each.untuned,
  each.unsettled,
  each.refused,
]);
if (ROBUSTNESS.modelVersion !== MODEL_VERSION) {
  faults.push('The random survey is of an older model. Run: npx tsx bench/robustness.ts --save');
}

const page = `# Validation

How model version ${MODEL_VERSION} compares with measurements in patients, and where it falls short. Only the rows under
[Predictions](#predictions) were kept out of its calibration. Meeting the others shows that it is consistent with them, not
that it predicts a new patient. The figures from studies were seen in abstracts and table pages. [The model](model.md) has the equations.

\`npm run validate\` writes this page from the checks in \`validation/\`, which the tests also run.
\`npm run validate -- --check\` fails if the page is out of date.

## Where it misses

${table(
  ['patient', 'result', 'in patients', 'simulated', 'source', 'why'],
  MISSES.map((miss) => [
    miss.subject,
    miss.quantity,
    miss.measured,
    figure(miss.simulated()),
    miss.source,
    miss.why,
  ]),
)}

A ventilated Fontan's run carries a warning that begins "Model limit:".

## Predictions

These studies were kept out of the calibration: nothing was changed to meet them. The bands are ours, written
before each row was first run. Every run is \`reflex\`, and the infants are ventilated.

${bandTable(PREDICTIONS)}

## Waves

One beat was measured in a child with a Fontan (Aramburu et al., as processed in the public repository
buresjan/closed_loop_fontan). The model is given that child's rate, mean pressures, EF and resistances, and its beats are averaged.

${bandTable(WAVES)}

## Default patients

Each is the default patient of its circulation. No measured Hybrid cohort was found. The adults of PMID 24075283 had symptoms.

${bandTable(DEFAULT_PATIENTS)}

## Changes at once

Each is a \`fixed\` run against its baseline. The exercise figures were measured at 1 W/kg, and the added volume was a saline bolus.
A band is for the patient named, and others can leave it.

${bandTable(RESPONSES)}

## Minutes and weeks later

${bandTable(COMPENSATION)}

## Treatments

Each is a \`reflex\` run, and each drug is at the usual dose. No study of adrenaline or noradrenaline in these patients was found.

${bandTable(TREATMENTS)}

## Intensive care

Few of these were measured in a single ventricle, so each source says in whom. Each is a \`reflex\` run, but for the base excess.

${bandTable(INTENSIVE_CARE)}

## In time

Each is a [course](course.md). The first night is written as events: contractility falls to 0.55 and SVRI rises to 23 by 9 hours, and both
then recover. So the hour of its low point is put in, and its depth is the model's. The rows that cite no study are our own expectations.

${bandTable(TIME)}

## Anatomy and growth

${bandTable(ANATOMY)}

## Real patients

Three catheterizations from the public repository desResLab/tulip, each run from its measured rate, pressures and
resistances with no fitting. It gives no BSA, so that is assumed, and each shunt's diameter is inferred from its flow
and pressure drop. Qp/Qs and PA pressure therefore test only consistency, and the arteries were set with these three in view.

${bandTable(REAL_PATIENTS)}

## Further checks

These bands are our own.

${bandTable(NARROWED)}

## Numerical accuracy

Each row is a modified run with PVRI 3.5, and gives the largest change among its mean pressures and flows. The second
column tunes and runs again with a time step eight times finer. The third gives the output of \`svsim run --network\`
to odex, a general-purpose explicit ODE solver that shares no code with the engine. [Performance](performance.md#against-a-general-solver) compares their speed.

${table(['patient', 'finer step', 'independent solver'], numerics)}

## Random patients

Every run that is not flagged must obey these laws. A flagged run must still give its reason, and no NaN or negative volume.

- Blood volume is constant to 1e-9 of itself, and mean flow into each node equals mean flow out to 0.5%.
- Oxygen taken up in the lungs equals oxygen used, to 0.5%. Saturations lie between 20% and that of the better lung.
- A baseline meets MAP within 0.5 mmHg and SAP within 0.2. A typed gradient or collateral share comes out within 2% of itself.

\`npx tsx bench/robustness.ts --save\` draws ${ROBUSTNESS.cases} seeded patients of all nine circulations for each row, with
every lesion and treatment. Laws broken: ${ROBUSTNESS.broken}.

${table(['inputs', 'not flagged', 'cannot compensate', 'not survivable', 'missed its targets', 'did not settle', 'refused'], tallies)}

Inputs are drawn independently, so even usual ones can add up to a patient who could not live, such as one with anaemia,
fever and a small shunt. A run misses its targets when, for instance, the typed coarctation gradient is more than its heart can raise.
`;

const formatted = await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE });
if (!process.argv.includes('--check')) writeFileSync(PAGE, formatted);
else if (readFileSync(PAGE, 'utf8') !== formatted)
  faults.push('docs/validation.md is out of date. Run: npm run validate');
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
