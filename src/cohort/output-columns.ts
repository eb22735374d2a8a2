// A patient as one row of CSV. Scripts cut by position, so the first release's columns come first, as they were.
import type { CsvValue } from '../base/csv.js';
import { INPUTS } from '../vocabulary/inputs.js';
import type { InputKey, Scope } from '../vocabulary/inputs.js';
import type { ResultKey } from '../vocabulary/results.js';
import {
  FIRST_INPUT_KEYS,
  FIRST_RESULT_KEYS,
  inputColumn,
  LATER_INPUT_KEYS,
  LATER_RESULT_KEYS,
} from '../vocabulary/columns.js';
import { MODEL_VERSION } from '../vocabulary/run.js';
import type { Run } from '../vocabulary/run.js';
import { FIT_COLUMNS } from './fit-columns.js';
import { columnScope } from './header/heading.js';
import type { ComputedPatient } from './rows/patient.js';

/** What decides the output's columns. */
export interface Shape {
  /** The output's names for the columns that pass through. */
  readonly extraNames: readonly string[];
  /** Where a modified run's columns go. They go last if only a column that also passes through asks for one. */
  readonly modifiedRun: 'none' | 'beside' | 'last';
  readonly isFitted: boolean;
}

export interface OutputColumn {
  readonly name: string;
  /** It is known before anything is simulated, so a resumed job can check it. */
  readonly isGiven: boolean;
  cell(patient: ComputedPatient): CsvValue;
}

const [BASELINE, MODIFIED] = [0, 1];
const ofRun = (name: string, at: number): string => (at === MODIFIED ? `${name}Modified` : name);

function inputs(keys: readonly ('circulation' | InputKey)[], at: number): OutputColumn[] {
  return keys.map((key) => ({
    name: ofRun(key === 'circulation' ? key : inputColumn(key), at),
    isGiven: true,
    cell: ({ planned, given }) => (planned[at]?.inputs ?? (at === BASELINE ? given : {}))[key],
  }));
}

function outcome(name: string, at: number, cell: (run: Run) => CsvValue): OutputColumn {
  return { name: ofRun(name, at), isGiven: false, cell: ({ runs }) => runs[at] && cell(runs[at]) };
}

function results(keys: readonly ResultKey[], at: number): OutputColumn[] {
  return keys.map((key) => outcome(key, at, (run) => run.results[key]));
}

function firstOutcomes(at: number): OutputColumn[] {
  return [
    outcome('settled', at, (run) => run.settled),
    outcome('flag', at, (run) => run.flag),
    ...results(FIRST_RESULT_KEYS, at),
    outcome('warnings', at, (run) => run.warnings.join(' ')),
  ];
}

const allows = (scope: Scope) => (key: InputKey) => (INPUTS[key].only ?? scope) === scope;
const FIRST_BASELINE_KEYS = FIRST_INPUT_KEYS.filter((key) => columnScope(key) === 'baseline');
const LATER_BASELINE_KEYS = [...FIRST_INPUT_KEYS, ...LATER_INPUT_KEYS]
  .filter(allows('baseline'))
  .filter((key) => !FIRST_BASELINE_KEYS.includes(key));

const BASELINE_INPUTS = inputs(['circulation', ...FIRST_BASELINE_KEYS], BASELINE);
const RUN_INPUTS = inputs(['circulation', ...FIRST_INPUT_KEYS.filter(allows('run'))], MODIFIED);
const STATUS: OutputColumn[] = [
  { name: 'modelVersion', isGiven: true, cell: () => MODEL_VERSION },
  { name: 'error', isGiven: false, cell: ({ error }) => error },
];
const [OUTCOMES, RUN_OUTCOMES] = [BASELINE, MODIFIED].map(firstOutcomes);
const LATER_RESULTS = results(LATER_RESULT_KEYS, BASELINE);
const LATER_OF_RUN = [
  ...results(LATER_RESULT_KEYS, MODIFIED),
  ...inputs(LATER_INPUT_KEYS.filter(allows('run')), MODIFIED),
];
const FIT = Object.entries(FIT_COLUMNS).map(([name, cell]): OutputColumn => ({
  name,
  isGiven: false,
  cell: ({ fit }) => fit && cell(fit),
}));

const namesOf = (...lists: (readonly OutputColumn[])[]): string[] => lists.flat().map(({ name }) => name);
const COMPUTED = new Set(namesOf(STATUS, OUTCOMES, RUN_INPUTS, RUN_OUTCOMES));
const LATER_COMPUTED = new Set(namesOf(LATER_RESULTS, LATER_OF_RUN, FIT));
const RESERVED = ['id', ...namesOf(BASELINE_INPUTS), ...COMPUTED].map((name) => name.toLowerCase());

/** Whether one of our first columns holds something other than the patient's baseline. */
export function isComputedColumn(name: string): boolean {
  return COMPUTED.has(name);
}

/** What one of our later columns holds: an input, or something computed. Undefined for any other name. */
export function laterColumn(name: string): InputKey | 'computed' | undefined {
  const plain = name.replace(/(Input|Result)( \d+)?$/, '');
  if (LATER_COMPUTED.has(plain)) return 'computed';
  return [...LATER_BASELINE_KEYS, ...LATER_INPUT_KEYS].find((key) => key === plain);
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

/** The columns that every release has written. */
export function firstColumns({ extraNames, modifiedRun }: Shape): OutputColumn[] {
  const isBeside = modifiedRun === 'beside';
  return [
    { name: 'id', isGiven: true, cell: ({ id }) => id },
    ...extraNames.map((name, at): OutputColumn => ({ name, isGiven: true, cell: ({ extra }) => extra[at] })),
    ...BASELINE_INPUTS,
    ...(isBeside ? RUN_INPUTS : []),
    ...STATUS,
    ...OUTCOMES.flatMap((column, at) => (isBeside ? [column, RUN_OUTCOMES[at]] : column)),
  ];
}

/** A later column gives way to one of the user's: beside their "Age" and "tpg" it is ageInput and tpgResult. */
export function outputColumns(shape: Shape): OutputColumn[] {
  const free = namer(shape.extraNames);
  const later = [
    ...LATER_RESULTS,
    ...inputs(LATER_BASELINE_KEYS, BASELINE),
    ...(shape.modifiedRun === 'last' ? [...RUN_INPUTS, ...RUN_OUTCOMES] : []),
    ...(shape.modifiedRun === 'none' ? [] : LATER_OF_RUN),
    ...(shape.isFitted ? FIT : []),
  ].map((column) => ({
    ...column,
    name: free(column.name, column.name.replace(/(Input)?$/, column.isGiven ? 'Input' : 'Result')),
  }));
  return [...firstColumns(shape), ...later];
}
