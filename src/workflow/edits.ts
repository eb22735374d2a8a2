// Every change to the patient, as a step from one state to the next. A refused change throws InputError.
import type { Circulation } from '../vocabulary/circulations.js';
import { InputError } from '../base/errors.js';
import { appliesTo, INPUT_KEYS, isBand, isSized } from '../vocabulary/inputs.js';
import type { Changes, InputKey, InputValue, Settings } from '../vocabulary/inputs.js';
import { LIMITS } from '../base/limits.js';
import { inputName } from '../grammar/parse.js';
import { checkRunCount, freeName, newCase, parseName, runNames } from '../case/patient-case.js';
import type { ModifiedRun, PatientCase } from '../case/patient-case.js';
import { BASELINE_NAME } from '../vocabulary/run.js';
import { quote } from '../base/text.js';
import { fittingResponse } from '../study/responses.js';
import { baselineOf, keepFitted, setInDraft, withSetting } from './draft.js';
import type { Draft } from './draft.js';
import { baselineInputs, fieldsOf, formInputs } from './fields.js';
import { remember } from './history.js';
import { followNames, isSelfNamed, madeNames, nameFor } from './naming.js';
import { planOf, runId, selectedRun } from './select.js';
import type { State } from './state.js';
import { withVentilator } from './ventilator.js';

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
  if (!patientCase.fitted) Reflect.deleteProperty(patientCase, 'fitted');
  if (!state.outdated) planOf(patientCase);
  return { ...remember(state), patientCase, paused: false };
}

function editRuns(state: State, runs: readonly ModifiedRun[]): State {
  if (state.outdated) throw new InputError(OUTDATED);
  checkRunCount(runs.length);
  return editCase(state, { runs });
}

/** A response that fitted the old changes moves on to the one that fits the new. Any other was chosen, and stays. */
function withResponse(old: Changes, changes: Changes): Changes {
  const follows = old.response === fittingResponse(old) && changes.response === old.response;
  return follows ? { ...changes, response: fittingResponse(changes) } : changes;
}

/** Gives the selected run other changes. Those that are `typed` are no longer fitted. */
function editChanges(
  state: State,
  edit: (changes: Changes) => Changes,
  typed: readonly string[] = [],
): State {
  const selected = selectedRun(state);
  if (!selected) throw new InputError(LOCKED);
  const patientCase = openCaseOf(state);
  const changes = withResponse(selected.changes, edit(selected.changes));
  const edited = keepFitted({ ...selected, changes }, (key) => key in changes && !typed.includes(key));
  if (JSON.stringify(edited) === JSON.stringify(selected)) return state;
  const others = runNames(patientCase).filter((name) => name !== selected.name);
  const renames = isSelfNamed(selected) && !isSelfNamed(edited);
  const run = renames ? { ...edited, name: nameFor(changes, others) } : edited;
  const runs = patientCase.runs.map((each) => (each === selected ? run : each));
  return followNames(editRuns(state, runs), patientCase);
}

/** Sets inputs on the form that is showing, as one edit. Undefined gives back the default, or the baseline's value. */
export function setInputs(state: State, settings: Settings): State {
  const entries = Object.entries(withVentilator(settings, formInputs(state))) as [
    InputKey,
    InputValue | undefined,
  ][];
  const field = fieldsOf(state);
  for (const [key, value] of entries) {
    const { disabled } = field(key);
    if (disabled && value !== undefined)
      throw new InputError(`${inputName(key)} cannot be set. ${disabled}`, [key]);
  }
  if (state.step !== 'modify') {
    const draft = entries.reduce((each, [key, value]) => setInDraft(each, key, value), state.draft);
    return { ...remember(state), draft };
  }
  const set = (changes: Changes, [key, value]: (typeof entries)[number]): Changes =>
    withSetting(changes, key, value === 'baseline' && isSized(key) ? undefined : value);
  return editChanges(state, (changes) => entries.reduce(set, changes), Object.keys(settings));
}

export function setInput(state: State, key: InputKey, value: InputValue | undefined): State {
  return setInputs(state, { [key]: value });
}

function without(changes: Changes, keys: readonly InputKey[]): Changes {
  return keys.reduce((rest, key) => withSetting(rest, key, undefined), changes);
}

function strayKeys(changes: Changes, circulation: Circulation): InputKey[] {
  return INPUT_KEYS.filter((key) => changes[key] !== undefined && !appliesTo(key, circulation));
}

/** The selected run's changes that a new circulation would take away. */
export function droppedBy(state: State, circulation: Circulation): InputKey[] {
  const changes = (state.step === 'modify' && selectedRun(state)?.changes) || {};
  const before = formInputs(state).circulation;
  // A shunt or band that was sized for one operation would be wrong for the next.
  const isResized = (key: InputKey): boolean =>
    key === 'shunt' || isBand(key, before) || isBand(key, circulation);
  return circulation === before
    ? []
    : INPUT_KEYS.filter((key) => key in changes && (isResized(key) || !appliesTo(key, circulation)));
}

/** Where that would drop a change of the selected run, or outdate its measurements, the run stays and a new one is made. */
export function setCirculation(state: State, circulation: Circulation): State {
  if (circulation === formInputs(state).circulation) return state;
  if (state.step !== 'modify') return editDraft(state, { circulation });
  const dropped = droppedBy(state, circulation);
  const convert = (changes: Changes): Changes => {
    const next = { ...without(changes, dropped), circulation };
    if (circulation === baselineInputs(state).circulation) Reflect.deleteProperty(next, 'circulation');
    return next;
  };
  const run = selectedRun(state);
  return run && (dropped.length > 0 || run.measured)
    ? addRun(state, { ...convert(run.changes), response: fittingResponse(convert(run.changes)) })
    : editChanges(state, convert);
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
  const taken = runNames(patientCase);
  const runs = patientCase.runs.map((run) => {
    const changes = without(
      run.changes,
      strayKeys(run.changes, run.changes.circulation ?? baseline.circulation),
    );
    const kept = keepFitted({ ...run, changes }, (key) => key in changes);
    const renames = isSelfNamed(run) && !isSelfNamed(kept);
    if (renames) taken.push(nameFor(changes, taken));
    return renames ? { ...kept, name: taken[taken.length - 1] } : kept;
  });
  const { fitted } = keepFitted(draft, (key) => key in baseline);
  // Results for other plumbing would be drawn on the wrong heart while the new ones are on their way.
  const held = baseline.circulation === patientCase.baseline.circulation ? state.runs : [];
  const tuned = editCase(state, { id: draft.id, baseline, runs, fitted });
  return {
    ...followNames({ ...tuned, runs: held }, patientCase),
    draft: keepFitted(draft, (key) => key in baseline),
    step: 'tuning',
    selected: BASELINE_NAME,
  };
}

/** What a new run starts with. */
export const NEW_CHANGES: Changes = { response: fittingResponse({}) };

/** Adds runs as one edit, and selects the last. One with no name, or with a name that is taken, gets a free one. */
export function addRuns(
  state: State,
  added: readonly (Omit<ModifiedRun, 'name'> & { name?: string })[],
): State {
  const patientCase = openCaseOf(state);
  const runs = [...patientCase.runs];
  for (const run of added) {
    const taken = runNames({ runs });
    runs.push({
      ...run,
      name: run.name === undefined ? nameFor(run.changes, taken) : freeName(run.name, taken),
    });
  }
  const ids = runs.slice(patientCase.runs.length).map(({ name }) => runId({ name, compared: false }));
  return {
    ...editRuns(state, runs),
    step: 'modify',
    selected: runs[runs.length - 1].name,
    hidden: state.hidden.filter((id) => !ids.includes(id)),
  };
}

export function addRun(state: State, changes: Changes = NEW_CHANGES, name?: string): State {
  return addRuns(state, [{ name, changes }]);
}

export function renameRun(state: State, from: string, typed: string): State {
  const patientCase = openCaseOf(state);
  const name = parseName('Run name', typed);
  if (name === from) return state;
  if (runNames(patientCase).includes(name))
    throw new InputError(`Run name ${quote(name)} is taken. Choose another.`);
  const runs = patientCase.runs.map((run) => (run.name === from ? { ...run, name } : run));
  return followNames(editRuns(state, runs), patientCase);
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
    madeAs: madeNames(state).filter((_, at) => patientCase.runs[at].name !== name),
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
