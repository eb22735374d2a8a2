// What can be read off the state.
import { InputError } from '../base/errors.js';
import { INPUT_KEYS } from '../vocabulary/inputs.js';
import type { InputKey, Inputs } from '../vocabulary/inputs.js';
import { DEFAULT_ID, planCase, planRun, runNames } from '../case/patient-case.js';
import type { ComputedCase, ModifiedRun, PatientCase, PlannedRun } from '../case/patient-case.js';
import { BASELINE_NAME, plainRun, shownRuns } from '../vocabulary/run.js';
import type { Run, Scenario, ShownRun } from '../vocabulary/run.js';
import { describes } from './draft.js';
import type { HeldRun, State } from './state.js';

export interface KeyedPlan extends PlannedRun {
  readonly key: string;
}

function scenarioKey({ baseline, run, held, conduitBsa }: Scenario): string {
  const values = (inputs: Inputs): string =>
    [inputs.circulation, ...INPUT_KEYS.map((key) => inputs[key])].join();
  return run ? [values(baseline), values(run), held, conduitBsa].join(';') : values(baseline);
}

/** The scenario that a saved run came from: its saved inputs, held and grown as its changes say. */
function scenarioOf(run: Run, { patientCase, runs }: Omit<ComputedCase, 'modelVersion'>): Scenario {
  const baseline = runs.find(({ name }) => name === BASELINE_NAME) ?? run;
  if (run === baseline) return { baseline: run.inputs };
  const changes = patientCase.runs.find(({ name }) => name === run.name)?.changes ?? {};
  try {
    return { ...planRun(baseline.inputs, { name: run.name, changes }).scenario, run: run.inputs };
  } catch (error) {
    // An outdated case may have changes that are refused today.
    if (error instanceof InputError) return { baseline: baseline.inputs, run: run.inputs };
    throw error;
  }
}

export function hold(computed: Omit<ComputedCase, 'modelVersion'>): HeldRun[] {
  return computed.runs.map((run) => {
    const scenario = scenarioOf(run, computed);
    return { ...run, scenario, key: scenarioKey(scenario), traced: run.traces !== undefined };
  });
}

const plans = new WeakMap<PatientCase, KeyedPlan[]>();

export function planOf(patientCase: PatientCase): readonly KeyedPlan[] {
  const plan =
    plans.get(patientCase) ??
    planCase(patientCase).map((run) => ({ ...run, key: scenarioKey(run.scenario) }));
  plans.set(patientCase, plan);
  return plan;
}

/** The runs whose results are missing or no longer match their inputs. */
export function pendingRuns({ patientCase, runs, outdated }: State): readonly KeyedPlan[] {
  if (!patientCase || outdated) return [];
  const keys = new Map(runs.map((run) => [run.name, run.key]));
  return planOf(patientCase).filter(({ name, key }) => keys.get(name) !== key);
}

/** The open case's results, in the order of its runs. */
export function activeRuns({ patientCase, runs }: State): HeldRun[] {
  const byName = new Map(runs.map((run) => [run.name, run]));
  return patientCase ? runNames(patientCase).flatMap((name) => byName.get(name) ?? []) : [];
}

export function baselineRun(state: State): HeldRun | undefined {
  return state.runs.find(({ name }) => name === BASELINE_NAME);
}

/** The run on the heart: the selected one on the Modify screen, and before that the baseline. */
export function focusRun(state: State): ShownRun | undefined {
  const name = state.step === 'modify' ? state.selected : BASELINE_NAME;
  const runs = shownRuns(activeRuns(state));
  return runs.find((run) => run.name === name) ?? runs.at(0);
}

export function selectedRun({ patientCase, selected }: State): ModifiedRun | undefined {
  return patientCase?.runs.find(({ name }) => name === selected);
}

/** The inputs that a run on show sets itself, which no reflex moves. */
export function heldIn(state: State, { name, compared }: ShownRun): readonly InputKey[] {
  return (compared ? undefined : state.runs.find((run) => run.name === name)?.scenario.held) ?? [];
}

/** Tells apart two runs of one name, one from each case. */
export function runId(run: Pick<ShownRun, 'name' | 'compared'>): string {
  return `${run.compared ? 'compare' : 'active'}:${run.name}`;
}

/** The open case's runs, then the Compare Case's. */
export function allRuns(state: State): ShownRun[] {
  const { compare } = state;
  return [
    ...shownRuns(activeRuns(state)),
    ...(compare ? shownRuns(compare.runs, compare.outdated ? `${compare.id} (outdated)` : compare.id) : []),
  ];
}

/** The runs ticked in Select Runs. */
export function tickedRuns(state: State): ShownRun[] {
  const all = allRuns(state);
  const ticked = all.filter((run) => !state.hidden.includes(runId(run)));
  return ticked.length > 0 ? ticked : all;
}

/** Whether the Type, BSA and Tuning screens still say what was last run. */
export function isTuned({ draft, patientCase }: State): boolean {
  return patientCase !== undefined && describes(draft, patientCase);
}

/** Why the results on show do not match the inputs on show, if they do not. */
export function staleReason(state: State): string | undefined {
  if (!state.patientCase) return undefined;
  if (state.step !== 'modify' && !isTuned(state)) return 'inputs changed';
  if (state.outdated) return state.view.kind === 'plot' ? "drawn by today's model" : 'as saved earlier';
  // A run that is about to finish is not worth a flicker.
  if (!state.busy && !state.paused) return undefined;
  return pendingRuns(state).length === 0 ? undefined : state.paused ? 'not run yet' : 'updating';
}

/** The open case with those results that match their inputs. */
export function computedCase(state: State, patientCase: PatientCase): ComputedCase {
  const pending = new Set(pendingRuns(state).map(({ name }) => name));
  const runs = activeRuns(state)
    .filter(({ name }) => !pending.has(name) && !pending.has(BASELINE_NAME))
    .map(plainRun);
  return { patientCase, modelVersion: state.modelVersion, runs };
}

export type SaveStatus = 'not archived' | 'saving' | 'saved' | 'not saved';

export function saveStatus({ archiving, patientCase }: State): SaveStatus {
  if (!archiving) return 'not archived';
  if (archiving.failure) return 'not saved';
  return archiving.saved === patientCase ? 'saved' : 'saving';
}

/** Whether leaving now would lose something that the user typed. */
export function hasUnsavedWork(state: State): boolean {
  const { draft, patientCase, archiving, onFile } = state;
  const described = draft.id !== DEFAULT_ID || Object.keys(draft.settings).length > 0;
  if (state.unfinished) return true;
  if (!patientCase) return described;
  if (described && (!isTuned(state) || draft.id !== patientCase.id)) return true;
  if (state.unfinishedNotes !== undefined && !archiving) return true;
  if (patientCase === onFile) return false;
  if (archiving) return archiving.saved !== patientCase;
  return (
    described ||
    patientCase.runs.length > 0 ||
    (patientCase.courses?.length ?? 0) > 0 ||
    patientCase.notes !== '' ||
    Object.keys(patientCase.measured).length > 0
  );
}

/** Whether the Tuning screen has something to run. */
export function needsRun(state: State): boolean {
  return !isTuned(state) || state.paused || state.draft.id !== state.patientCase?.id;
}

export function hasGivenHeart({ view }: State): boolean {
  return view.kind === 'heart' && view.given !== undefined;
}

/** Why the study or sheet on show no longer speaks of the open case, if it does not. */
export function staleSheetReason(state: State): string | undefined {
  const { view, patientCase } = state;
  if (view.kind !== 'sheet') return view.kind === 'study' ? staleStudyReason(state) : undefined;
  if (!view.of || !patientCase) return undefined;
  if (view.of.baseline !== patientCase.baseline) return 'the baseline has changed';
  return view.of.runs === patientCase.runs ? undefined : 'the runs have changed';
}

/** Why the last study no longer speaks of the open case, if it does not. */
export function staleStudyReason({ study, patientCase }: State): string | undefined {
  if (!study || !patientCase) return undefined;
  if (study.of.baseline !== patientCase.baseline) return 'the baseline has changed';
  if (study.kind === 'fit' && study.of.measured !== patientCase.measured)
    return 'the measurements have changed';
  return study.kind !== 'sweep' && study.kind !== 'solve' && study.of.runs !== patientCase.runs
    ? 'the runs have changed'
    : undefined;
}
