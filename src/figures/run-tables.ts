// Full Results and Compare Inputs.
import { CIRCULATIONS } from '../case/circulations.js';
import { INPUT_KEYS, INPUTS } from '../case/inputs.js';
import type { InputKey } from '../case/inputs.js';
import { formatInput } from '../case/parse.js';
import { changedInputs, effectiveInputs } from '../case/resolve.js';
import { formatResult, RESULT_KEYS, RESULTS } from '../case/results.js';
import type { Measured, ResultKey } from '../case/results.js';
import type { ShownRun } from '../case/run.js';
import { signed } from '../case/text.js';
import type { Table, TableCell, TableColumn, TableRow } from './table.js';

export interface ResultsTableOptions {
  /** Modified runs show their change from baseline in place of their value. */
  readonly change?: boolean;
  /** Adds a first column of measured values, if there are any. */
  readonly measured?: Measured;
}

function columnsOf(runs: readonly ShownRun[], change = false): TableColumn[] {
  return runs.map(({ name, flag, baseline }) => ({
    name: change && baseline ? `${name} change` : name,
    flag,
  }));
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

export function resultsTable(
  runs: readonly ShownRun[],
  { change = false, measured = {} }: ResultsTableOptions = {},
): Table {
  const withMeasured = Object.keys(measured).length > 0;
  const rows = RESULT_KEYS.filter(
    (key) => key in measured || runs.some((run) => run.results[key] !== null),
  ).map((key): TableRow => {
    const { label, spoken, unit, group } = RESULTS[key];
    const cells = runs.map((run) => resultCell(key, run, change));
    if (withMeasured) cells.unshift({ text: formatResult(key, measured[key]), value: measured[key] ?? null });
    return { key, label, spoken, unit, group, cells };
  });
  return {
    title: change ? 'Full Results, as changes from baseline' : 'Full Results',
    corner: 'Result',
    columns: [...(withMeasured ? [{ name: 'Measured', flag: null }] : []), ...columnsOf(runs, change)],
    rows,
  };
}

function inputCell(key: InputKey, { inputs, baseline }: ShownRun): TableCell {
  const value = inputs[key];
  const text = formatInput(key, value);
  const own: TableCell = typeof value === 'number' ? { text, value } : { text };
  if (!baseline) return own;
  if (value === null) return { text };
  // In a modified run these are results, so "same" would mislead.
  if (key === 'map' || key === 'sap' || key === 'ef') return { text: 'output' };
  const effective = effectiveInputs(inputs, baseline.inputs)[key];
  if (effective === baseline.inputs[key]) return { text: 'same' };
  if (!changedInputs(inputs, baseline.inputs).includes(key)) return { text: formatInput(key, effective) };
  return { ...(value === 'baseline' ? { text: formatInput(key, effective) } : own), changed: true };
}

export function inputsTable(runs: readonly ShownRun[]): Table {
  const circulation = ({ inputs, baseline }: ShownRun): TableCell =>
    inputs.circulation === baseline?.inputs.circulation
      ? { text: 'same' }
      : { text: CIRCULATIONS[inputs.circulation].label, changed: baseline !== undefined };
  const rows = INPUT_KEYS.filter((key) => runs.some((run) => run.inputs[key] !== null)).map(
    (key): TableRow => {
      const { label, spoken, unit } = INPUTS[key];
      return { key, label, spoken, unit, cells: runs.map((run) => inputCell(key, run)) };
    },
  );
  return {
    title: 'Compare Inputs',
    corner: 'Input',
    columns: columnsOf(runs),
    rows: [
      { label: 'Circulation', spoken: 'Circulation', unit: 'none', cells: runs.map(circulation) },
      ...rows,
    ],
  };
}
