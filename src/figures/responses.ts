// One change at once, minutes later and weeks later, side by side.
import { FLAGS, shownRuns } from '../vocabulary/run.js';
import type { Run } from '../vocabulary/run.js';
import { bodySentence } from './body.js';
import { changesLine } from './changes.js';
import { summaryTable } from './run-tables.js';
import type { Sheet } from './sheet.js';

/** `runs` are the baseline, and then those of `responseRuns`. */
export function responsesSheet(runs: readonly Run[]): Sheet {
  const [baseline, first, ...later] = runs;
  const change = changesLine(first.inputs, baseline.inputs) || 'No change';
  const table = summaryTable(shownRuns(runs), {}, ['hr', 'volumeRetained']);
  return {
    title: `Three responses: ${change}`,
    findings: later.map(
      (run) => bodySentence(run, run.name) || `${run.name}, the body has found little to answer.`,
    ),
    warnings: runs.flatMap(({ name, flag, warnings }) =>
      flag ? `${name}: ${FLAGS[flag]}. ${warnings[0]}` : [],
    ),
    tables: [{ ...table, title: 'Three responses' }],
    tableFirst: true,
  };
}
