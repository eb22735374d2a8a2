// A run as one row of a spreadsheet, headed by keys.
import type { CsvValue } from './csv.js';
import { INPUT_KEYS } from './inputs.js';
import type { Inputs } from './inputs.js';
import { RESULT_KEYS, RESULTS } from './results.js';
import type { Outcome, Run } from './run.js';

/** A key that names both an input and a result, such as `hr`, heads the result; the input's is `hrInput`. */
export const INPUT_COLUMNS = [
  'circulation',
  ...INPUT_KEYS.map((key) => (key in RESULTS ? `${key}Input` : key)),
];
export const OUTCOME_COLUMNS = ['settled', 'flag', ...RESULT_KEYS, 'warnings'];

function inputCells(inputs: Inputs): CsvValue[] {
  return [inputs.circulation, ...INPUT_KEYS.map((key) => inputs[key])];
}

export function outcomeCells({ settled, flag, results, warnings }: Outcome): CsvValue[] {
  return [settled, flag, ...RESULT_KEYS.map((key) => results[key]), warnings.join(' ')];
}

export function runRows(id: string, runs: readonly Run[]): CsvValue[][] {
  return [
    ['id', 'name', ...INPUT_COLUMNS, ...OUTCOME_COLUMNS],
    ...runs.map((run) => [id, run.name, ...inputCells(run.inputs), ...outcomeCells(run)]),
  ];
}
