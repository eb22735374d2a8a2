import { isFontan } from '../vocabulary/circulations.js';
import { InputError, within } from '../base/errors.js';
import { grownReference } from '../vocabulary/growth.js';
import { INPUT_KEYS } from '../vocabulary/inputs.js';
import type { Baseline, Changes, InputKey, Inputs } from '../vocabulary/inputs.js';
import { LIMITS } from '../base/limits.js';
import { strandedCourses } from './course.js';
import type { Course } from './course.js';
import { resolveBaseline } from './resolve.js';
import { resolveRun } from './resolve-run.js';
import type { Measured } from '../vocabulary/results.js';
import { BASELINE_NAME } from '../vocabulary/run.js';
import type { Run, Scenario, Simulation } from '../vocabulary/run.js';
import { quote } from '../base/text.js';

export interface ModifiedRun {
  readonly name: string;
  readonly changes: Changes;
  /** What was measured in the patient after this change. */
  readonly measured?: Measured;
  /** Those of its changes that a fit found. */
  readonly fitted?: readonly InputKey[];
}

/** One patient: a baseline at rest, and the what-ifs asked of it. Only what the user set is held. */
export interface PatientCase {
  readonly id: string;
  readonly notes: string;
  readonly baseline: Baseline;
  readonly runs: readonly ModifiedRun[];
  readonly measured: Measured;
  /** The inputs of the baseline that a fit found, and nobody typed. */
  readonly fitted?: readonly InputKey[];
  /** Attempts at following the baseline in time. */
  readonly courses?: readonly Course[];
}

/** A case with its results, the baseline's first. */
export interface ComputedCase {
  readonly patientCase: PatientCase;
  readonly modelVersion: number;
  readonly runs: readonly Run[];
}

/** A run that is ready for the engine. */
export interface PlannedRun {
  readonly name: string;
  readonly inputs: Inputs;
  readonly scenario: Scenario;
  readonly warnings: readonly string[];
}

export const DEFAULT_ID = 'Patient';

export function newCase(baseline: Baseline, id: string = DEFAULT_ID): PatientCase {
  return { id, notes: '', baseline, runs: [], measured: {} };
}

/** Checks an ID or a run's name, and trims it. */
export function parseName(what: 'Patient ID' | 'Run name' | 'Course name', raw: string): string {
  const name = raw.trim();
  if (name === '')
    throw new InputError(`${what} is empty. Allowed: any text, up to ${LIMITS.nameCharacters} characters.`, [
      'id',
    ]);
  if (name.length > LIMITS.nameCharacters) {
    throw new InputError(`${what} has ${name.length} characters. The limit is ${LIMITS.nameCharacters}.`, [
      'id',
    ]);
  }
  return name;
}

export function checkNotes(notes: string): string {
  if (notes.length <= LIMITS.notesCharacters) return notes;
  throw new InputError(
    `The notes have ${notes.length.toLocaleString('en')} characters. The limit is ${LIMITS.notesCharacters.toLocaleString('en')}.`,
  );
}

export function checkRunCount(count: number): void {
  if (count > LIMITS.runsInCase)
    throw new InputError(`The case would have ${count} modified runs. The limit is ${LIMITS.runsInCase}.`);
}

/** `wanted`, or the first of "wanted 2", "wanted 3"… that is free. */
export function freeName(wanted: string, taken: readonly string[]): string {
  let name = wanted.slice(0, LIMITS.nameCharacters);
  for (let n = 2; taken.includes(name); n++) name = `${wanted.slice(0, LIMITS.nameCharacters - 8)} ${n}`;
  return name;
}

export function runNames(patientCase: Pick<PatientCase, 'runs'>): string[] {
  return [BASELINE_NAME, ...patientCase.runs.map((run) => run.name)];
}

/** "Modified1", "Modified2"… */
export function nextRunName(taken: readonly string[]): string {
  let n = Math.max(1, taken.length);
  while (taken.includes(`Modified${n}`)) n++;
  return `Modified${n}`;
}

export function planBaseline(baseline: Baseline): PlannedRun {
  const { inputs, warnings } = resolveBaseline(baseline);
  return { name: BASELINE_NAME, inputs, scenario: { baseline: inputs }, warnings };
}

export function planRun(baseline: Inputs, { name, changes }: ModifiedRun): PlannedRun {
  const { inputs, warnings } = resolveRun(baseline, changes);
  const keepsConduit = inputs.grow > 0 && isFontan(baseline.circulation);
  const scenario = {
    baseline: grownReference(baseline, inputs.grow, inputs.circulation),
    run: inputs,
    held: INPUT_KEYS.filter((key) => typeof changes[key] === 'number'),
    ...(keepsConduit && { conduitBsa: baseline.bsa }),
  };
  return { name, inputs, scenario, warnings };
}

/** Every run of a case, the baseline first. Throws on the first input that is refused. */
export function planCase(patientCase: PatientCase): PlannedRun[] {
  const baseline = planBaseline(patientCase.baseline);
  const stranded = strandedCourses(baseline.inputs, patientCase.courses);
  return [
    { ...baseline, warnings: [...baseline.warnings, ...stranded] },
    ...patientCase.runs.map((run) => within(`run ${quote(run.name)}`, () => planRun(baseline.inputs, run))),
  ];
}

export function finishRun({ name, inputs, warnings }: PlannedRun, simulation: Simulation): Run {
  return { name, inputs, ...simulation, warnings: [...simulation.warnings, ...warnings] };
}
