// Every change to the patient, as a step from one state to the next. A refused change throws InputError.
import type { Circulation } from '../case/circulations.js';
import { InputError } from '../case/errors.js';
import { appliesTo, INPUT_KEYS, isBand, isSized } from '../case/inputs.js';
import type { Changes, InputKey, InputValue } from '../case/inputs.js';
import { LIMITS } from '../case/limits.js';
import { inputName } from '../case/parse.js';
import { checkRunCount, freeName, newCase, nextRunName, parseName, runNames } from '../case/patient-case.js';
import type { ModifiedRun, PatientCase } from '../case/patient-case.js';
import { BASELINE_NAME } from '../case/run.js';
import { quote } from '../case/text.js';
import { baselineOf, draftOf, setInDraft, withSetting } from './draft.js';
import type { Draft } from './draft.js';
import { baselineInputs, fieldsOf, formInputs } from './fields.js';
import { remember } from './history.js';
import { planOf, runId, selectedRun } from './select.js';
import type { State } from './state.js';

export const LOCKED = 'The baseline is locked. Make a modified run to change an input.';
export const OUTDATED = 'These are the results as they were saved. Run the case again first.';

export function openCaseOf({ patientCase }: State): PatientCase {
  if (patientCase) return patientCase;
  throw new InputError('Run the baseline first.');
}

export function editDraft(state: State, change: Partial<Draft>): State {
  return { ...remember(state), draft: { ...state.draft, ...change } };
}

export function editCase(state: State, change: Partial<PatientCase>): State {
  const patientCase = { ...openCaseOf(state), ...change };
  if (!state.outdated) planOf(patientCase);
  return { ...remember(state), patientCase, paused: false };
}

function editRuns(state: State, runs: readonly ModifiedRun[]): State {
  if (state.outdated) throw new InputError(OUTDATED);
  checkRunCount(runs.length);
  return editCase(state, { runs });
}

function editChanges(state: State, edit: (changes: Changes) => Changes): State {
  const selected = selectedRun(state);
  if (!selected) throw new InputError(LOCKED);
  const changes = edit(selected.changes);
  if (JSON.stringify(changes) === JSON.stringify(selected.changes)) return state;
  return editRuns(
    state,
    openCaseOf(state).runs.map((run) => (run === selected ? { ...run, changes } : run)),
  );
}

/** Sets an input on the form that is showing. Undefined gives it back its default, or the baseline's value. */
export function setInput(state: State, key: InputKey, value: InputValue | undefined): State {
  const { disabled } = fieldsOf(state)(key);
  if (disabled && value !== undefined)
    throw new InputError(`${inputName(key)} cannot be set. ${disabled}`, [key]);
  if (state.step !== 'modify') return editDraft(state, setInDraft(state.draft, key, value));
  return editChanges(state, (changes) =>
    withSetting(changes, key, value === 'baseline' && isSized(key) ? undefined : value),
  );
}

function without(changes: Changes, keys: readonly InputKey[]): Changes {
  return keys.reduce((rest, key) => withSetting(rest, key, undefined), changes);
}

function strayKeys(changes: Changes, circulation: Circulation): InputKey[] {
  return INPUT_KEYS.filter((key) => changes[key] !== undefined && !appliesTo(key, circulation));
}

export function setCirculation(state: State, circulation: Circulation): State {
  const before = formInputs(state).circulation;
  if (circulation === before) return state;
  if (state.step !== 'modify') return editDraft(state, { circulation });
  return editChanges(state, (changes) => {
    // A shunt or band that was sized for one operation would be wrong for the next.
    const bands = INPUT_KEYS.filter((key) => isBand(key, before) || isBand(key, circulation));
    const next = {
      ...without(changes, ['shunt', ...bands, ...strayKeys(changes, circulation)]),
      circulation,
    };
    if (circulation === baselineInputs(state).circulation) Reflect.deleteProperty(next, 'circulation');
    return next;
  });
}

/** Makes the draft the open case's baseline. Its runs stay, less any change that the new circulation has no place for. */
export function tune(state: State): State {
  const { draft, patientCase } = state;
  const baseline = baselineOf(draft);
  if (!patientCase) {
    const created = newCase(baseline, draft.id);
    planOf(created);
    return { ...state, step: 'tuning', patientCase: created, paused: false, past: [], future: [] };
  }
  const runs = patientCase.runs.map((run) => ({
    ...run,
    changes: without(run.changes, strayKeys(run.changes, run.changes.circulation ?? baseline.circulation)),
  }));
  // Results for other plumbing would be drawn on the wrong heart while the new ones are on their way.
  const held = baseline.circulation === patientCase.baseline.circulation ? state.runs : [];
  return {
    ...editCase(state, { id: draft.id, baseline, runs }),
    step: 'tuning',
    runs: held,
    selected: BASELINE_NAME,
  };
}

export function replaceBaseline(state: State, { baseline }: PatientCase): State {
  const next = editCase(state, { baseline });
  return { ...next, draft: draftOf(openCaseOf(next)), selected: BASELINE_NAME };
}

export function addRun(state: State, changes: Changes = {}, wantedName?: string): State {
  const patientCase = openCaseOf(state);
  const taken = runNames(patientCase);
  const name = wantedName === undefined ? nextRunName(taken) : freeName(wantedName, taken);
  const hidden = state.hidden.filter((id) => id !== runId({ name, compared: false }));
  return {
    ...editRuns(state, [...patientCase.runs, { name, changes }]),
    step: 'modify',
    selected: name,
    hidden,
  };
}

export function renameRun(state: State, from: string, typed: string): State {
  const patientCase = openCaseOf(state);
  const name = parseName('Run name', typed);
  if (name === from) return state;
  if (runNames(patientCase).includes(name))
    throw new InputError(`Run name ${quote(name)} is taken. Choose another.`);
  const rename = <T extends { name: string }>(run: T): T => (run.name === from ? { ...run, name } : run);
  const [oldId, newId] = [from, name].map((each) => runId({ name: each, compared: false }));
  return {
    ...editRuns(state, patientCase.runs.map(rename)),
    runs: state.runs.filter((run) => run.name !== name).map(rename),
    hidden: state.hidden.map((id) => (id === oldId ? newId : id)),
    selected: state.selected === from ? name : state.selected,
  };
}

export function deleteRun(state: State, name: string): State {
  const patientCase = openCaseOf(state);
  const names = runNames(patientCase);
  return {
    ...editRuns(
      state,
      patientCase.runs.filter((run) => run.name !== name),
    ),
    runs: state.runs.filter((run) => run.name !== name),
    selected: state.selected === name ? names[names.indexOf(name) - 1] : state.selected,
  };
}

/** Keeps notes that were still being typed. They were never confirmed, so they take nothing away. */
export function keepUnfinishedNotes(state: State): State {
  const { patientCase, unfinishedNotes } = state;
  if (!patientCase || unfinishedNotes === undefined || patientCase.notes.includes(unfinishedNotes))
    return state;
  const { notes } = patientCase;
  const kept = unfinishedNotes.includes(notes)
    ? unfinishedNotes
    : `${notes}\n\nAn unfinished edit:\n${unfinishedNotes}`;
  return { ...editCase(state, { notes: kept.slice(0, LIMITS.notesCharacters) }), unfinishedNotes: undefined };
}
