// The worksheet's tables of results.
import {
  formatResult,
  HEADLINE_RESULTS,
  RESULT_GROUPS,
  RESULT_KEYS,
  RESULTS,
} from '../vocabulary/results.js';
import type { Measured } from '../vocabulary/results.js';
import { FLAGS } from '../vocabulary/run.js';
import type { ShownRun } from '../vocabulary/run.js';
import { signed } from '../base/text.js';
import { changesLine } from '../figures/changes.js';
import { resultsTable } from '../figures/run-tables.js';
import type { TableRow } from '../figures/table.js';
import { row, strongIf, table, unitNote } from './cells.js';
import { markup } from './html.js';
import type { Content, Markup } from './html.js';

/** The flow in a vessel that no run has, the gradient across a narrowing that none has, or an adaptation in none. */
function saysNothing({ key, group, cells }: TableRow, { inputs }: ShownRun, measured: Measured): boolean {
  if (key === 'volumeRetained' || key === 'hbReached')
    return inputs.response !== 'adapted' && !(key in measured);
  return (group === 'Flows' || group === 'Gradients') && cells.every(({ value }) => !value);
}

/** A table for each group of results, dealt into columns of about the same length. */
function groupTables(
  rows: readonly TableRow[],
  heads: readonly string[],
  cellsOf: (row: TableRow) => Content[],
): Markup {
  const columns = Array.from({ length: heads.length > 1 ? 3 : 4 }, () => ({
    length: 0,
    tables: [] as Markup[],
  }));
  const groups = RESULT_GROUPS.map((name) => ({
    name,
    members: rows.filter((each) => each.group === name),
  }));
  for (const { name, members } of groups.sort((a, b) => b.members.length - a.members.length)) {
    if (members.length === 0) continue;
    const isOneUnit = members.every(({ unit }) => unit === members[0].unit);
    const body = members.map((each) => row([each.label, !isOneUnit && unitNote(each.unit)], cellsOf(each)));
    const column = columns.reduce((a, b) => (b.length < a.length ? b : a));
    column.length += members.length + 1.5;
    column.tables.push(table(name, [[name, isOneUnit && unitNote(members[0].unit)], ...heads], body));
  }
  return markup`<div class="results">${columns.map(({ tables }) => markup`<div>${tables}</div>`)}</div>`;
}

/** The pulmonary veins' gradients and the results of the bedside, which a crowded sheet leaves for its next page. */
const isLater = (key: TableRow['key']): boolean =>
  RESULT_KEYS.slice(RESULT_KEYS.indexOf('rpvGradient')).some((each) => each === key);

export function baselineResultsTables(
  run: ShownRun,
  measured: Measured,
  part: 'all' | 'first' | 'later',
): Markup {
  const { columns, rows: all } = resultsTable([run], { measured });
  const rows = all.filter(
    (each) =>
      !saysNothing(each, run, measured) && (part === 'all' || isLater(each.key) === (part === 'later')),
  );
  if (columns.length === 1) return groupTables(rows, ['Value'], ({ cells }) => [cells[0].text]);
  return groupTables(rows, ['Model', 'Measured'], ({ cells: [real, model] }) => [
    model.text,
    real.value !== null && strongIf(true, real.text),
  ]);
}

/** What was measured after a run's change, beside what the model gives. */
export function measuredTable(run: ShownRun, measured: Measured): Markup {
  const rows = RESULT_KEYS.filter((key) => measured[key] !== undefined).map((key) =>
    row(
      [RESULTS[key].label, unitNote(RESULTS[key].unit)],
      [formatResult(key, run.results[key]), strongIf(true, formatResult(key, measured[key]))],
    ),
  );
  return table('Measured after this change', ['Result', 'Model', 'Measured'], rows);
}

export function changedRows(run: ShownRun, baseline: ShownRun): TableRow[] {
  return resultsTable([baseline, run]).rows.filter((each) => !saysNothing(each, run, {}));
}

export function changedResultsTables(run: ShownRun, baseline: ShownRun): Markup {
  return groupTables(changedRows(run, baseline), ['Baseline', 'Run', 'Change'], ({ cells: [from, to] }) => {
    // The difference of the figures as printed, so that each row adds up.
    const change = Number(to.text) - Number(from.text);
    const decimals = to.text.split('.')[1]?.length ?? 0;
    return [
      from.text,
      strongIf(to.changed, to.text),
      to.changed && !Number.isNaN(change) && signed(change, decimals),
    ];
  });
}

/** A row for each run, so that any number of runs fits the width of a page. Each name links to its sheet. */
export function overviewTable(runs: readonly ShownRun[], anchorOf: (at: number) => string): Markup {
  const heads = HEADLINE_RESULTS.map((key) => [RESULTS[key].label, unitNote(RESULTS[key].unit)]);
  const rows = runs.map(({ name, flag, inputs, results, baseline }, at) =>
    row(
      [
        markup`<a href="#${anchorOf(at)}"><bdi>${name}</bdi></a>`,
        flag && markup` <b class="doubt">(${FLAGS[flag]})</b>`,
        baseline && markup` <small>${changesLine(inputs, baseline.inputs) || 'no change'}</small>`,
      ],
      HEADLINE_RESULTS.map((key) => formatResult(key, results[key])),
    ),
  );
  return markup`<div class="overview">${table('The main results of every run', ['Run', ...heads], rows)}</div>`;
}
