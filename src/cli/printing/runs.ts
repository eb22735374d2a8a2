import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS, treatmentsIn } from '../../vocabulary/inputs.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { jsonText } from '../../base/json.js';
import { formatInputWithUnit } from '../../grammar/parse.js';
import type { ComputedCase, ModifiedRun, PatientCase } from '../../case/patient-case.js';
import { runRows } from '../../vocabulary/columns.js';
import { EDUCATIONAL_NOTICE, flaggedName, plainRun, shownRuns } from '../../vocabulary/run.js';
import type { Run } from '../../vocabulary/run.js';
import { compact, oneLine } from '../../base/text.js';
import { bodySentence } from '../../figures/body.js';
import { changesLine } from '../../figures/changes.js';
import { resultsTable } from '../../figures/run-tables.js';
import { wrap } from '../../tui/fit.js';
import type { Format } from '../arguments/options.js';
import { EXIT, print, warn } from './output.js';
import { PIPED_WIDTH, tableBlocks, textTable } from './text-table.js';

/** The JSON that every command with results starts from. */
export function runsJson({
  patientCase,
  modelVersion,
  runs,
}: Omit<ComputedCase, 'patientCase'> & {
  patientCase: Pick<PatientCase, 'id'> & Partial<PatientCase>;
}): object {
  return {
    id: patientCase.id,
    modelVersion,
    runs: runs.map((run) => ({
      ...plainRun(run),
      measured: patientCase.runs?.find(({ name }) => name === run.name)?.measured,
    })),
  };
}

/** Prints each run's warnings, and sets the exit code if one did not settle. */
export function reportRuns(runs: readonly Run[]): void {
  for (const run of runs)
    for (const warning of run.warnings) warn(`${oneLine(flaggedName(run))}: ${warning}`);
  if (runs.some((run) => !run.settled)) process.exitCode = EXIT.failed;
}

/** What a run changed, and under that what the body did about it. */
function runLines(run: Run, baseline: Inputs, { changes = {} }: Partial<ModifiedRun> = {}): string[] {
  const held = INPUT_KEYS.filter(
    (key) => typeof changes[key] === 'number' && run.inputs.response !== 'fixed',
  );
  const body = bodySentence(run);
  return [
    `  ${oneLine(run.name)}: ${changesLine(run.inputs, baseline, held) || 'no change'}`,
    ...(body ? wrap(body, (process.stdout.columns || PIPED_WIDTH) - 4).map((line) => `    ${line}`) : []),
  ];
}

function runsText({ patientCase, runs }: ComputedCase): string {
  const [{ inputs: baseline }, ...modified] = runs;
  const treated = treatmentsIn(baseline).map(
    (key) => `, ${INPUTS[key].label} ${formatInputWithUnit(key, baseline[key])}`,
  );
  const table = resultsTable(shownRuns(runs), { measured: patientCase.measured, modified: patientCase.runs });
  return [
    `${oneLine(patientCase.id)}: ${CIRCULATIONS[baseline.circulation].label}, BSA ${compact(baseline.bsa)} m²${treated.join('')}`,
    ...modified.flatMap((run) =>
      runLines(
        run,
        baseline,
        patientCase.runs.find(({ name }) => name === run.name),
      ),
    ),
    '',
    // A terminal would fold long rows into each other. A file or a pipe keeps one row a result.
    process.stdout.columns ? tableBlocks(table, process.stdout.columns).join('\n\n') : textTable(table),
    '',
    EDUCATIONAL_NOTICE,
  ].join('\n');
}

export async function printRuns(computed: ComputedCase, format: Format): Promise<void> {
  if (format === 'table') print(runsText(computed));
  else if (format === 'json') process.stdout.write(jsonText(runsJson(computed)));
  else {
    const { csvText } = await import('../../base/csv.js');
    process.stdout.write(csvText(runRows(computed.patientCase.id, computed.runs)));
  }
  reportRuns(computed.runs);
}
