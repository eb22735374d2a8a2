// Full Results and Compare Inputs.
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey } from '../vocabulary/inputs.js';
import { formatInput } from '../grammar/parse.js';
import type { ModifiedRun, PatientCase } from '../case/patient-case.js';
import { changedInputs, effectiveInputs } from '../case/resolve-run.js';
import {
  formatResult,
  HEADLINE_RESULTS,
  RESULT_GROUPS,
  RESULT_KEYS,
  RESULTS,
} from '../vocabulary/results.js';
import type { Measured, ResultKey } from '../vocabulary/results.js';
import type { ShownRun } from '../vocabulary/run.js';
import { signed } from '../base/text.js';
import { foundWord } from '../study/cath/oxygen-use.js';
import { WHEN } from '../study/responses.js';
import type { Table, TableCell, TableColumn, TableRow } from './table.js';

export interface ResultsTableOptions {
  /** Modified runs show their change from baseline in place of their value. */
  readonly change?: boolean;
  /** Adds a first column of measured values, if there are any. */
  readonly measured?: Measured;
  /** The case's modified runs. One with measurements of its own gets a column of them before it. */
  readonly modified?: readonly ModifiedRun[];
}

const GROUPED_RESULTS = RESULT_GROUPS.flatMap((group) =>
  RESULT_KEYS.filter((key) => RESULTS[key].group === group),
);

const SUMMARY_RESULTS: readonly ResultKey[] = [
  ...deliveryFirst(HEADLINE_RESULTS).flatMap((key): ResultKey[] =>
    key === 'cavalPressure' ? ['svcPressure', key] : [key],
  ),
  'aortaSys',
  'aortaDia',
  'ventricleEdp',
];

/** Puts oxygen delivery beside saturation, which misleads without it. */
export function deliveryFirst(keys: readonly ResultKey[]): ResultKey[] {
  return [...new Set<ResultKey>(['aortaSat', 'o2Delivery', ...keys])];
}

interface ResultColumn extends TableColumn {
  cell(key: ResultKey): TableCell;
}

function columnOf({ name, flag, baseline }: ShownRun, change = false): TableColumn {
  return { name: change && baseline ? `${name} change` : name, flag };
}

function resultCell(key: ResultKey, run: ShownRun, change: boolean): TableCell {
  const value = run.results[key];
  const before = run.baseline?.results[key];
  const text = formatResult(key, value);
  const changed = before !== undefined && text !== formatResult(key, before);
  if (!change || value === null || before === undefined) return { text, value, changed };
  if (before === null) return { text: `new ${text}`, changed };
  return { text: signed(value - before, RESULTS[key].decimals), value: value - before, changed };
}

/** Some results have no row while they are zero, or only echo another. */
function isNews(key: ResultKey, { inputs, results }: ShownRun): boolean {
  const value = results[key];
  if (value === null || !RESULTS[key].hiddenAtZero) return value !== null;
  if (key === 'volumeRetained' || key === 'hbReached') return inputs.response === 'adapted';
  if (key === 'baseExcessReached') return inputs.baseExcess !== 0 || inputs.sepsis > 0;
  if (key === 'urineOutput') return inputs.furosemide > 0;
  return (key === 'wedgePressure' ? results.septalGradient : value) !== 0;
}

export function resultsTable(
  runs: readonly ShownRun[],
  { change = false, measured = {}, modified = [] }: ResultsTableOptions = {},
): Table {
  const measuredColumn = (name: string, values: Measured = {}): ResultColumn[] =>
    Object.keys(values).length === 0
      ? []
      : [
          {
            name,
            flag: null,
            cell: (key) => ({ text: formatResult(key, values[key]), value: values[key] ?? null }),
          },
        ];
  const columns = [
    ...measuredColumn('Measured', measured),
    ...runs.flatMap((run): ResultColumn[] => [
      ...measuredColumn(`${run.name} measured`, modified.find(({ name }) => name === run.name)?.measured),
      { ...columnOf(run, change), cell: (key) => resultCell(key, run, change) },
    ]),
  ];
  const isMeasured = (key: ResultKey): boolean =>
    [measured, ...modified.map((run) => run.measured)].some((each) => each?.[key] !== undefined);
  const rows = GROUPED_RESULTS.filter((key) => isMeasured(key) || runs.some((run) => isNews(key, run))).map(
    (key): TableRow => {
      const { label, spoken, unit, group } = RESULTS[key];
      return { key, label, spoken, unit, group, cells: columns.map(({ cell }) => cell(key)) };
    },
  );
  return {
    title: change ? 'Full Results, as changes from baseline' : 'Full Results',
    corner: 'Result',
    columns: columns.map(({ name, flag }) => ({ name, flag })),
    rows,
  };
}

/** The main results. With `more`, those and the headlines alone. */
export function summaryTable(
  runs: readonly ShownRun[],
  options: ResultsTableOptions = {},
  more?: readonly ResultKey[],
): Table {
  const table = resultsTable(runs, options);
  const keys = more
    ? [...SUMMARY_RESULTS.slice(0, SUMMARY_RESULTS.indexOf('aortaSys')), ...more]
    : SUMMARY_RESULTS;
  const rows = keys.flatMap((key) => table.rows.filter((row) => row.key === key));
  return { ...table, title: 'Summary', rows: rows.map((row) => ({ ...row, group: undefined })) };
}

function inputCell(key: InputKey, { inputs, baseline }: ShownRun, isSet: boolean): TableCell {
  if (key === 'response') return { text: baseline ? WHEN[inputs.response] : '-' };
  const value = inputs[key];
  const text = formatInput(key, value);
  const own: TableCell = typeof value === 'number' ? { text, value } : { text };
  if (!baseline) return own;
  if (value === null) return { text };
  // In a modified run these are results, so "same" would mislead.
  if (key === 'map' || key === 'sap' || key === 'ef') return { text: 'output' };
  const effective = effectiveInputs(inputs, baseline.inputs)[key];
  if (effective === baseline.inputs[key])
    return isSet ? { ...own, text: `held ${text}`, changed: true } : { text: 'same' };
  if (!changedInputs(inputs, baseline.inputs).includes(key)) return { text: formatInput(key, effective) };
  return { ...(value === 'baseline' ? { text: formatInput(key, effective) } : own), changed: true };
}

/** Most inputs have a row only if some run uses them. */
function isInUse(key: InputKey, { inputs }: ShownRun): boolean {
  const value = inputs[key];
  return (
    value !== null && (INPUTS[key].alwaysListed || (value !== 'baseline' && value !== INPUTS[key].default))
  );
}

/** `patientCase` tells which values of its own runs were fitted, and which are held. */
export function inputsTable(runs: readonly ShownRun[], patientCase?: PatientCase): Table {
  const cell = (key: InputKey, run: ShownRun): TableCell => {
    const modified = run.compared ? undefined : patientCase?.runs.find(({ name }) => name === run.name);
    const { fitted } = modified ?? (run.compared || run.baseline ? undefined : patientCase) ?? {};
    const plain = inputCell(key, run, typeof modified?.changes[key] === 'number');
    if (!fitted?.includes(key)) return plain;
    return {
      ...plain,
      text: `${modified || !patientCase ? 'fitted' : foundWord(patientCase, key)} ${plain.text}`,
    };
  };
  const circulation = ({ inputs, baseline }: ShownRun): TableCell =>
    inputs.circulation === baseline?.inputs.circulation
      ? { text: 'same' }
      : { text: CIRCULATIONS[inputs.circulation].label, changed: baseline !== undefined };
  const rows = INPUT_KEYS.filter((key) => runs.some((run) => isInUse(key, run))).map((key): TableRow => {
    const { label, spoken, unit } = INPUTS[key];
    return { key, label, spoken, unit, cells: runs.map((run) => cell(key, run)) };
  });
  return {
    title: 'Compare Inputs',
    corner: 'Input',
    columns: runs.map((run) => columnOf(run)),
    rows: [
      { label: 'Circulation', spoken: 'Circulation', unit: 'none', cells: runs.map(circulation) },
      ...rows,
    ],
  };
}
