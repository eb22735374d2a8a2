import type { Effect } from './effects.js';
import type { InputKey, Inputs } from './inputs.js';
import type { Results } from './results.js';
import type { Traces } from './traces.js';

/** Raised whenever a change to the model or its defaults changes a result. */
export const MODEL_VERSION = 3;

export const BASELINE_NAME = 'Baseline';

export const EDUCATIONAL_NOTICE = 'For education, not for clinical decisions.';

/** Why a run's numbers cannot be trusted, as shown wherever they appear. */
export const FLAGS = {
  unsettled: 'did not settle',
  untuned: 'missed its targets',
  unsurvivable: 'not survivable',
  decompensated: 'cannot compensate',
} as const;

export type Flag = keyof typeof FLAGS;

/** What to simulate: a baseline, or a modified run of that baseline. */
export interface Scenario {
  /** After growth, this is the grown patient's set point; see growth.ts. */
  readonly baseline: Inputs;
  readonly run?: Inputs;
  /** The inputs that the run sets itself, which no reflex may move. */
  readonly held?: readonly InputKey[];
  /** Taken in place of all that is done to the patient and all that the body answers. A run's own effects give that run again. */
  readonly frozen?: readonly Effect[];
  /** The BSA (m²) at which a Fontan conduit was sewn in, if the patient has grown since. */
  readonly conduitBsa?: number;
}

export interface Outcome {
  readonly results: Results;
  /** False when the run is flagged `unsettled` or `untuned`. */
  readonly settled: boolean;
  readonly flag: Flag | null;
  /** Whole sentences. A flagged run's reason comes first. */
  readonly warnings: readonly string[];
}

export interface Simulation extends Outcome {
  /** Which cause moved which channel, and by how much. */
  readonly effects?: readonly Effect[];
  readonly traces?: Traces;
}

/** A finished run, as it is printed, drawn and archived. */
export interface Run extends Simulation {
  readonly name: string;
  readonly inputs: Inputs;
}

/** What is printed and archived of a run. */
export function plainRun({ name, inputs, results, settled, flag, warnings, effects }: Run): Run {
  return { name, inputs, results, settled, flag, warnings, ...(effects && { effects }) };
}

/** A run's name, with its flag if it has one. */
export function flaggedName(run: Pick<Run, 'name' | 'flag'>): string {
  return run.flag ? `${run.name} (${FLAGS[run.flag]})` : run.name;
}

/** A run as a column of a table or a line of a plot. */
export interface ShownRun extends Run {
  /** It belongs to the Compare Case, whose ID starts its name. */
  readonly compared: boolean;
  /** The baseline of its own case; left out of the baseline itself. */
  readonly baseline?: Run;
}

/** A case's runs, baseline first, ready to be shown. Give the case's ID if it is the Compare Case. */
export function shownRuns(runs: readonly Run[], comparedId?: string): ShownRun[] {
  const baseline = runs.find((run) => run.name === BASELINE_NAME);
  return runs.map((run) => ({
    ...run,
    name: comparedId === undefined ? run.name : `${comparedId}: ${run.name}`,
    compared: comparedId !== undefined,
    baseline: run === baseline ? undefined : baseline,
  }));
}
