// What `import … from 'svsim'` gives. Every name here is kept in later releases.
import { caseFromJson } from './case/case-file.js';
import type { InputKey } from './vocabulary/inputs.js';
import { finishRun, planCase } from './case/patient-case.js';
import { MODEL_VERSION } from './vocabulary/run.js';
import type { Run } from './vocabulary/run.js';
import { simulate } from './engine/simulate.js';
import { march } from './engine/course/march.js';
import { prepare, refusal } from './study/course/follow.js';
import type { Refused } from './study/course/follow.js';
import { courseJson } from './study/course/output.js';
import type { CourseOutput } from './study/course/output.js';

export type { CourseOutput, Refused as RefusedCourse };

export { CIRCULATIONS } from './vocabulary/circulations.js';
export type { Circulation } from './vocabulary/circulations.js';
export type { Effect } from './vocabulary/effects.js';
export { InputError } from './base/errors.js';
export { INPUTS } from './vocabulary/inputs.js';
export type { InputKey, Inputs } from './vocabulary/inputs.js';
export { RESULTS } from './vocabulary/results.js';
export type { ResultKey, Results } from './vocabulary/results.js';
export { MODEL_VERSION } from './vocabulary/run.js';
export type { Flag, Run } from './vocabulary/run.js';
export type { TraceKey, Traces } from './vocabulary/traces.js';

/** Numbers in the inputs' own units, or text as a user would type it: "4500 g", "mild". */
export type TypedInputs = { [K in InputKey | 'circulation']?: number | string | null };

/** What was measured, by a result's key or a clinical name. It is checked, and changes no result. */
export type TypedResults = Readonly<Record<string, number | string | null>>;

/** A case, as in a case file. */
export interface CaseInput {
  readonly version?: number;
  readonly id?: string;
  readonly notes?: string;
  readonly baseline: TypedInputs & { circulation: string };
  readonly runs?: readonly {
    readonly name?: string;
    readonly changes?: TypedInputs;
    readonly measured?: TypedResults;
    readonly fitted?: readonly string[];
  }[];
  readonly measured?: TypedResults;
  /** The inputs that a fit found. */
  readonly fitted?: readonly string[];
  /** A time is text such as "5min", or a number of seconds. An event may be text: "5min pvri=6 over 1min". */
  readonly courses?: readonly {
    readonly name?: string;
    readonly for: string | number;
    readonly events?: readonly (
      | string
      | { readonly at: string | number; readonly over?: string | number; readonly changes: TypedInputs }
    )[];
  }[];
}

export interface CaseOutput {
  readonly id: string;
  readonly modelVersion: number;
  /** The baseline first. Check each run's `flag` before trusting its results. */
  readonly runs: Run[];
  /** Left out if the case has none. One that does not go with the baseline has a `problem` in place of its samples. */
  readonly courses?: (CourseOutput | Refused)[];
}

/** Runs a case on the calling thread. Throws InputError if an input is refused. */
export function simulateCase(input: CaseInput, options: { readonly traces?: boolean } = {}): CaseOutput {
  const patientCase = caseFromJson(input);
  const runs = planCase(patientCase).map((planned) =>
    finishRun(planned, simulate(planned.scenario, options)),
  );
  const courses = patientCase.courses?.map((course) => {
    try {
      const { finish, ...request } = prepare(runs[0].inputs, course);
      return courseJson(finish(march(request)));
    } catch (error) {
      return refusal(course, error);
    }
  });
  return { id: patientCase.id, modelVersion: MODEL_VERSION, runs, ...(courses && { courses }) };
}
