// A run as one row of a spreadsheet, headed by keys. Scripts cut by position, so a new column goes last.
import type { CsvValue } from '../base/csv.js';
import { INPUT_KEYS, isLaterInput } from './inputs.js';
import type { InputKey } from './inputs.js';
import { isLaterResult, RESULT_KEYS, RESULTS } from './results.js';
import type { Outcome, Run } from './run.js';

export const FIRST_INPUT_KEYS = INPUT_KEYS.filter((key) => !isLaterInput(key));
export const LATER_INPUT_KEYS = INPUT_KEYS.filter(isLaterInput);
export const FIRST_RESULT_KEYS = RESULT_KEYS.filter((key) => !isLaterResult(key));
export const LATER_RESULT_KEYS = RESULT_KEYS.filter(isLaterResult);

/** A key that names both an input and a result, such as `hr`, heads the result; the input's is `hrInput`. */
export function inputColumn(key: InputKey): string {
  return key in RESULTS ? `${key}Input` : key;
}

const INPUT_COLUMNS = ['circulation', ...FIRST_INPUT_KEYS.map(inputColumn)];
const OUTCOME_COLUMNS = ['settled', 'flag', ...FIRST_RESULT_KEYS, 'warnings'];
const LATER_COLUMNS = [...LATER_RESULT_KEYS, ...LATER_INPUT_KEYS.map(inputColumn)];

function outcomeCells({ settled, flag, results, warnings }: Outcome): CsvValue[] {
  return [settled, flag, ...FIRST_RESULT_KEYS.map((key) => results[key]), warnings.join(' ')];
}

function laterCells({ inputs, results }: Run): CsvValue[] {
  return [...LATER_RESULT_KEYS.map((key) => results[key]), ...LATER_INPUT_KEYS.map((key) => inputs[key])];
}

export function runRows(id: string, runs: readonly Run[]): CsvValue[][] {
  return [
    ['id', 'name', ...INPUT_COLUMNS, ...OUTCOME_COLUMNS, ...LATER_COLUMNS],
    ...runs.map((run) => [
      id,
      run.name,
      run.inputs.circulation,
      ...FIRST_INPUT_KEYS.map((key) => run.inputs[key]),
      ...outcomeCells(run),
      ...laterCells(run),
    ]),
  ];
}
