// A patient as one row of CSV, beside the user's own columns. vocabulary/columns.ts has their order.
import type { CsvValue } from '../base/csv.js';
import { cohortColumns } from '../vocabulary/columns.js';
import type { CohortColumn } from '../vocabulary/columns.js';
import type { InputKey } from '../vocabulary/inputs.js';
import { MODEL_VERSION } from '../vocabulary/run.js';
import { FIT_COLUMNS } from './fit-columns.js';
import type { ComputedPatient } from './rows/patient.js';
import { INPUT_KEYS } from '../vocabulary/inputs.js';

/** What decides the output's columns. */
export interface Shape {
  /** The output's names for the columns that pass through. */
  readonly extraNames: readonly string[];
  /** Where a modified run's columns go. They go last if only a column that also passes through asks for one. */
  readonly modifiedRun: 'none' | 'beside' | 'last';
  readonly isFitted: boolean;
  /** The inputs that --free names. */
  readonly free?: readonly InputKey[];
}

export interface OutputColumn {
  readonly name: string;
  /** It is known before anything is simulated, so a resumed job can check it. */
  readonly isGiven: boolean;
  readonly baselineInput?: InputKey | 'circulation';
  cell(patient: ComputedPatient): CsvValue;
}

function outputColumn({ heading, input, scope, cell }: CohortColumn): OutputColumn {
  const at = Number(scope === 'run');
  return input
    ? {
        name: heading,
        isGiven: true,
        baselineInput: at === 0 ? input : undefined,
        cell: ({ planned, given }) => (planned[at]?.inputs ?? (at === 0 ? given : {}))[input],
      }
    : { name: heading, isGiven: false, cell: ({ runs }) => runs[at] && cell(runs[at]) };
}

const STATUS: OutputColumn[] = [
  { name: 'modelVersion', isGiven: true, cell: () => MODEL_VERSION },
  { name: 'error', isGiven: false, cell: ({ error }) => error },
];
const FIT = Object.entries(FIT_COLUMNS).map(([name, cell]): OutputColumn => ({
  name,
  isGiven: false,
  cell: ({ fit }) => fit && cell(fit),
}));

/** What a fit was free to adjust, each with any value that it started from. The fitted values have replaced those. */
function freeColumn(free: readonly InputKey[]): OutputColumn {
  const keys = INPUT_KEYS.filter((key) => free.includes(key));
  return {
    name: 'fitFree',
    isGiven: true,
    cell: ({ given }) =>
      keys.map((key) => (given[key] === undefined ? key : `${key}=${given[key]}`)).join(' '),
  };
}

function ours({
  modifiedRun,
  isFitted,
  free,
}: Omit<Shape, 'extraNames'>): Record<'head' | 'tail', OutputColumn[]> {
  const fit = isFitted ? [...FIT, ...(free ? [freeColumn(free)] : [])] : [];
  return cohortColumns(modifiedRun, { status: STATUS, fit, wrap: outputColumn });
}

const FULLEST = ours({ modifiedRun: 'beside', isFitted: true, free: [] });
const RESERVED = ['id', ...FULLEST.head.map(({ name }) => name.toLowerCase())];
const [HEAD, TAIL] = [FULLEST.head, FULLEST.tail].map(
  (columns) =>
    new Map(columns.map(({ name, baselineInput }) => [name, baselineInput ?? 'computed'] as const)),
);

/** Whether a column in the head of our output holds something other than the patient's baseline. */
export function isComputedColumn(name: string): boolean {
  return HEAD.get(name) === 'computed';
}

/** What a column in the tail of our output, or of a run's CSV, holds. Undefined for any other name. */
export function tailColumn(name: string): InputKey | 'computed' | undefined {
  const plain = name.replace(/(Input|Result)( \d+)?$/, '');
  const held = TAIL.get(name.replace(/ \d+$/, '')) ?? TAIL.get(plain);
  // An input that only a run can set has a column for the modified run alone.
  const key = INPUT_KEYS.find((each) => each === plain && TAIL.has(`${each}Modified`));
  return held === 'circulation' ? undefined : (held ?? key);
}

/** Gives names that are unlike each other and those `taken`, in any letter case. */
function namer(taken: readonly string[]): (wanted: string, instead: string) => string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  return (wanted, instead) => {
    let name = used.has(wanted.toLowerCase()) ? instead : wanted;
    for (let n = 2; used.has(name.toLowerCase()); n++) name = `${instead} ${n}`;
    used.add(name.toLowerCase());
    return name;
  };
}

/** The names of the user's columns. A measured "aortaSat" becomes "aortaSatGiven". */
export function freeColumnNames(headings: readonly string[]): string[] {
  const name = namer(RESERVED);
  return headings.map((heading) =>
    name(heading, RESERVED.includes(heading.toLowerCase()) ? `${heading}Given` : heading),
  );
}

/** The columns up to the warnings, with which every release's output starts. */
export function headColumns(shape: Shape): OutputColumn[] {
  return [
    { name: 'id', isGiven: true, cell: ({ id }) => id },
    ...shape.extraNames.map((name, at): OutputColumn => ({
      name,
      isGiven: true,
      cell: ({ extra }) => extra[at],
    })),
    ...ours(shape).head,
  ];
}

/** A column of the tail gives way to one of the user's: beside their "Age" and "tpg" it is ageInput and tpgResult. */
export function outputColumns(shape: Shape): OutputColumn[] {
  const free = namer(shape.extraNames);
  const tail = ours(shape).tail.map((column) => ({
    ...column,
    name: free(column.name, column.name.replace(/(Input)?$/, column.isGiven ? 'Input' : 'Result')),
  }));
  return [...headColumns(shape), ...tail];
}
