// A patient as one row of CSV: first what was given, then what was computed.
import type { CsvValue } from '../../case/csv.js';
import { INPUT_KEYS, inputKeysOf } from '../../case/inputs.js';
import type { InputKey, Scope } from '../../case/inputs.js';
import { INPUT_COLUMNS, OUTCOME_COLUMNS, outcomeCells } from '../../case/run-columns.js';
import { MODEL_VERSION } from '../../case/run.js';
import type { Run } from '../../case/run.js';
import type { Patient } from './rows/patient.js';

/** What decides the output's columns. */
export interface Shape {
  /** The output's names for the columns that pass through. */
  readonly extraNames: readonly string[];
  readonly hasModifiedRun: boolean;
}

const keysOf = (scope: Scope): ('circulation' | InputKey)[] => ['circulation', ...inputKeysOf(scope)];
const KEYS = { baseline: keysOf('baseline'), run: keysOf('run') };
const ALL_KEYS = ['circulation', ...INPUT_KEYS];

const modified = (column: string): string => `${column}Modified`;
const inputColumns = (scope: Scope): string[] =>
  KEYS[scope].map((key) => INPUT_COLUMNS[ALL_KEYS.indexOf(key)]);

const COMPUTED = new Set([
  'modelVersion',
  'error',
  ...OUTCOME_COLUMNS,
  ...[...inputColumns('run'), ...OUTCOME_COLUMNS].map(modified),
]);
const RESERVED = ['id', ...inputColumns('baseline'), ...COMPUTED].map((name) => name.toLowerCase());

/** Whether a column of our own output holds something other than the patient's baseline. */
export function isComputedColumn(name: string): boolean {
  return COMPUTED.has(name);
}

/** Names that no two columns share, in any letter case. A measured "aortaSat" becomes "aortaSatGiven". */
export function freeColumnNames(headings: readonly string[]): string[] {
  const taken = new Set(RESERVED);
  return headings.map((heading) => {
    const wanted = RESERVED.includes(heading.toLowerCase()) ? `${heading}Given` : heading;
    let name = wanted;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${wanted} ${n}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export function outputColumns({ extraNames, hasModifiedRun }: Shape): string[] {
  return [
    'id',
    ...extraNames,
    ...inputColumns('baseline'),
    ...(hasModifiedRun ? inputColumns('run').map(modified) : []),
    'modelVersion',
    'error',
    ...OUTCOME_COLUMNS.flatMap((column) => (hasModifiedRun ? [column, modified(column)] : column)),
  ];
}

/** The start of a patient's row, which is known before anything is simulated. */
export function givenCells({ hasModifiedRun }: Shape, { id, extra, given, planned }: Patient): CsvValue[] {
  const [baseline, run] = [planned.at(0)?.inputs ?? given, planned.at(1)?.inputs];
  return [
    id,
    ...extra,
    ...KEYS.baseline.map((key) => baseline[key]),
    ...(hasModifiedRun ? KEYS.run.map((key) => run?.[key]) : []),
    MODEL_VERSION,
  ];
}

/** The rest of the row. Each modified result stands beside the baseline's. */
export function computedCells({ hasModifiedRun }: Shape, runs: readonly Run[], error: string): CsvValue[] {
  const [baseline, run] = [0, 1].map((at) => (runs[at] ? outcomeCells(runs[at]) : []));
  const cells: CsvValue[] = [error];
  OUTCOME_COLUMNS.forEach((_, at) =>
    hasModifiedRun ? cells.push(baseline[at], run[at]) : cells.push(baseline[at]),
  );
  return cells;
}
