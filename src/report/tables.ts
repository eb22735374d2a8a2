// The tables of the worksheet.
import { CIRCULATIONS } from '../case/circulations.js';
import { INPUTS, inputKeysOf } from '../case/inputs.js';
import type { Baseline, InputKey, Inputs } from '../case/inputs.js';
import { formatInput } from '../case/parse.js';
import { changedInputs, effectiveInputs } from '../case/resolve.js';
import { formatResult, HEADLINE_RESULTS, RESULT_GROUPS, RESULTS } from '../case/results.js';
import type { Measured } from '../case/results.js';
import { FLAGS } from '../case/run.js';
import type { ShownRun } from '../case/run.js';
import { fixed, signed } from '../case/text.js';
import { UNITS } from '../case/units.js';
import type { UnitKey } from '../case/units.js';
import { changesLine } from '../figures/changes.js';
import { resultsTable } from '../figures/run-tables.js';
import type { TableRow } from '../figures/table.js';
import { markup } from './html.js';
import type { Content, Markup } from './html.js';

function unitNote(unit: UnitKey): Content {
  return UNITS[unit].symbol !== '' && markup` <small>${UNITS[unit].symbol}</small>`;
}

function row(label: Content, cells: readonly Content[]): Markup {
  return markup`<tr><th scope="row">${label}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`;
}

function table(caption: string, heads: readonly Content[], rows: readonly Markup[]): Markup {
  const head = heads.map((each) => markup`<th scope="col">${each}</th>`);
  return markup`<table><caption class="unseen">${caption}</caption><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>`;
}

/** Paper has no tooltips, and these labels are not in common use. */
const GLOSSES: Partial<Record<InputKey, string>> = {
  sap: 'atrium',
  quQl: 'upper/lower',
  qrQl: 'right/left',
  aorticCompliance: 'compliance',
};

function inputLabel(key: InputKey): Markup {
  const { label, spoken, unit } = INPUTS[key];
  const gloss = GLOSSES[key] && markup` <small>(${GLOSSES[key]})</small>`;
  return markup`<abbr title="${spoken}">${label}</abbr>${gloss}${unitNote(unit)}`;
}

const strongIf = (isStrong: boolean | undefined, text: string): Content =>
  isStrong ? markup`<b>${text}</b>` : text;

export function formatBsa(bsa: number): string {
  return fixed(bsa, 2);
}

export function baselineInputKeys(inputs: Inputs): InputKey[] {
  return inputKeysOf('baseline').filter((key) => inputs[key] !== null);
}

/** Most inputs are defaults, not measurements, so those that were entered stand out. */
export function baselineInputsTable(inputs: Inputs, entered: Baseline): Markup {
  const isEntered = (key: InputKey): boolean =>
    entered[key] !== undefined || (key === 'bsa' && entered.weight !== undefined);
  const cell = (key: InputKey): Content => {
    // A BSA from weight and height has more digits than it deserves.
    const text = key === 'bsa' ? formatBsa(inputs.bsa) : formatInput(key, inputs[key]);
    return isEntered(key) ? markup`<b>${text}</b><span class="unseen"> (entered)</span>` : text;
  };
  const head = markup`Input <small>(bold if entered)</small>`;
  return table(
    'Baseline inputs',
    [head, 'Value'],
    baselineInputKeys(inputs).map((key) => row(inputLabel(key), [cell(key)])),
  );
}

export function changedInputsTable(inputs: Inputs, baseline: Inputs): Markup {
  const effective = effectiveInputs(inputs, baseline);
  const rows = changedInputs(inputs, baseline).map((key) =>
    row(inputLabel(key), [formatInput(key, baseline[key]), strongIf(true, formatInput(key, effective[key]))]),
  );
  if (inputs.circulation !== baseline.circulation) {
    const [from, to] = [baseline, inputs].map(({ circulation }) => CIRCULATIONS[circulation].label);
    rows.unshift(row('Circulation', [from, strongIf(true, to)]));
  }
  return rows.length > 0 ? table('Changed inputs', ['Input', 'From', 'To'], rows) : markup`<p>None.</p>`;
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
  const groups = RESULT_GROUPS.map((name) => ({ name, members: rows.filter(({ group }) => group === name) }));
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

export function baselineResultsTables(run: ShownRun, measured: Measured): Markup {
  const { columns, rows } = resultsTable([run], { measured });
  if (columns.length === 1) return groupTables(rows, ['Value'], ({ cells }) => [cells[0].text]);
  return groupTables(rows, ['Model', 'Measured'], ({ cells: [real, model] }) => [
    model.text,
    real.value !== null && strongIf(true, real.text),
  ]);
}

export function changedResultsTables(run: ShownRun, baseline: ShownRun): Markup {
  return groupTables(
    resultsTable([baseline, run]).rows,
    ['Baseline', 'Run', 'Change'],
    ({ cells: [from, to] }) => {
      // The difference of the figures as printed, so that each row adds up.
      const change = Number(to.text) - Number(from.text);
      const decimals = to.text.split('.')[1]?.length ?? 0;
      return [
        from.text,
        strongIf(to.changed, to.text),
        to.changed && !Number.isNaN(change) && signed(change, decimals),
      ];
    },
  );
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
