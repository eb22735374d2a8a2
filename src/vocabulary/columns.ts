// The order of the columns in a run's CSV and in a cohort's. No other code knows which of them came first.
import type { CsvValue } from '../base/csv.js';
import { COLUMNS } from './column-list.js';
import type { Heading } from './column-list.js';
import { INPUTS } from './inputs.js';
import type { InputKey, Scope } from './inputs.js';
import { RESULTS } from './results.js';
import type { ResultKey } from './results.js';
import type { Outcome, Run } from './run.js';

export interface Column {
  readonly heading: string;
  /** Left out of a column that holds an outcome. */
  readonly input?: InputKey | 'circulation';
  readonly cell: (run: Run) => CsvValue;
}

const VERDICTS: Record<string, (outcome: Outcome) => CsvValue> = {
  settled: ({ settled }) => settled,
  flag: ({ flag }) => flag,
  warnings: ({ warnings }) => warnings.join(' '),
};

function columnOf(heading: string): Column {
  if (heading in VERDICTS) return { heading, cell: VERDICTS[heading] };
  if (heading in RESULTS) return { heading, cell: ({ results }) => results[heading as ResultKey] };
  const input = heading.replace(/Input$/, '') as InputKey | 'circulation';
  return { heading, input, cell: ({ inputs }) => inputs[input] };
}

const ALL = ['circulation', ...COLUMNS]
  .map(columnOf)
  .filter(({ input = 'circulation' }) => input === 'circulation' || !INPUTS[input].inTimeOnly);

export function runRows(id: string, runs: readonly Run[]): CsvValue[][] {
  return [
    ['id', 'name', ...ALL.map(({ heading }) => heading)],
    ...runs.map((run) => [id, run.name, ...ALL.map(({ cell }) => cell(run))]),
  ];
}

/** A column of a cohort, which holds a value of the patient's baseline or of the modified run. */
export type CohortColumn = Column & { readonly scope: Scope };

function ofScope(scope: Scope, columns: readonly Column[]): CohortColumn[] {
  return columns
    .filter(({ input }) => !input || input === 'circulation' || (INPUTS[input].only ?? scope) === scope)
    .map((column) => ({ ...column, scope, heading: column.heading + (scope === 'run' ? 'Modified' : '') }));
}

const after = (heading: Heading): number => ALL.findIndex((column) => column.heading === heading) + 1;

/** Whether an input has joined the columns since the menus were numbered. */
export function isAppended(key: InputKey): boolean {
  return ALL.findIndex(({ input }) => input === key) >= after('venousTone');
}

/** The first drugs were for modified runs only. A baseline lists them where it gained them, after this column. */
const BASELINE_DRUGS_AFTER: Heading = 'urineOutput';

const isFirstDrug = (input: Column['input']): boolean =>
  input !== undefined && input !== 'circulation' && INPUTS[input].unit === 'dose' && !isAppended(input);

/** Scripts answer a menu by number, so an input that has been appended to the columns goes last in a menu too. */
export function keepingNumbers(keys: readonly InputKey[], scope: Scope): InputKey[] {
  const place = (key: InputKey): number =>
    scope === 'baseline' && isFirstDrug(key)
      ? after(BASELINE_DRUGS_AFTER) - 1
      : Math.max(
          after('venousTone') - 1,
          ALL.findIndex(({ input }) => input === key),
        );
  return keys.toSorted((a, b) => place(a) - place(b));
}

const inputsIn = (columns: readonly Column[]): Column[] => columns.filter(({ input }) => input);
const outcomesIn = (columns: readonly Column[]): Column[] => columns.filter(({ input }) => !input);
const isBreathing = ({ input }: Column): boolean => input === 'rr' || input === 'respAmplitude';

/**
 * A cohort's columns, with those of a modified run `beside` the baseline's, or `last`. The head has fixed headings.
 * `status` and `fit` are the cohort's own columns, and `wrap` makes the others like them.
 */
export function cohortColumns<T>(
  modifiedRun: 'none' | 'beside' | 'last',
  { status, fit, wrap }: { status: readonly T[]; fit: readonly T[]; wrap: (column: CohortColumn) => T },
): { head: T[]; tail: T[] } {
  const baseline = (columns: readonly Column[]): T[] => ofScope('baseline', columns).map(wrap);
  const run = (columns: readonly Column[], when = modifiedRun !== 'none'): T[] =>
    when ? ofScope('run', columns).map(wrap) : [];
  const paired = (columns: readonly Column[], when?: boolean): T[] =>
    columns.flatMap((column) => [...baseline([column]), ...run([column], when)]);
  // Each release's columns keep the arrangement that it gave them. Those since then follow in pairs.
  const first = ALL.slice(0, after('warnings'));
  const second = ALL.slice(first.length, after('venousTone'));
  const drugs = second.filter(({ input }) => isFirstDrug(input));
  return {
    head: [
      ...baseline(inputsIn(first).filter((column) => !isBreathing(column))),
      ...run(inputsIn(first), modifiedRun === 'beside'),
      ...status,
      ...paired(outcomesIn(first), modifiedRun === 'beside'),
    ],
    tail: [
      ...baseline([...outcomesIn(second), ...first.filter(isBreathing)]),
      ...baseline(inputsIn(second).filter((column) => !drugs.includes(column))),
      ...run(first, modifiedRun === 'last'),
      ...run(second),
      ...fit,
      ...paired(ALL.slice(after('venousTone'), after(BASELINE_DRUGS_AFTER))),
      ...baseline(drugs),
      ...paired(ALL.slice(after(BASELINE_DRUGS_AFTER))),
    ],
  };
}
