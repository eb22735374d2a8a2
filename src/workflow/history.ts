// Undo and redo.
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey, Settings } from '../vocabulary/inputs.js';
import { quote } from '../base/text.js';
import { eventWords } from '../case/course.js';
import { followNames } from './naming.js';
import type { Snapshot, State } from './state.js';

const STEPS_KEPT = 500;

function snapshotOf({ draft, patientCase, selected, madeAs, attempt }: State): Snapshot {
  return { draft, patientCase, selected, madeAs, attempt };
}

/** Call before an edit, so that it can be undone. */
export function remember(state: State): State {
  return { ...state, past: [...state.past.slice(1 - STEPS_KEPT), snapshotOf(state)], future: [] };
}

function restore(state: State, snapshot: Snapshot): State {
  const { patientCase, archiving } = state;
  // An edit from before the first visit to the bedside names no attempt.
  const attempt = snapshot.attempt || state.attempt;
  const restored = {
    ...followNames({ ...state, ...snapshot, paused: false }, patientCase),
    ...snapshot,
    attempt,
  };
  // Take the user to the form that changed, or the undo would happen out of sight.
  const draftOnly = snapshot.patientCase === patientCase && !state.bedside;
  const step = draftOnly && state.step === 'modify' ? 'tuning' : state.step;
  if (!archiving || !snapshot.patientCase || snapshot.patientCase.id === archiving.id)
    return { ...restored, step };
  // An archived case keeps the ID that the archive knows it by.
  const { id } = archiving;
  return {
    ...restored,
    step,
    draft: { ...snapshot.draft, id },
    patientCase: { ...snapshot.patientCase, id },
  };
}

export function undo(state: State): State {
  const snapshot = state.past.at(-1);
  if (!snapshot) return state;
  return {
    ...restore(state, snapshot),
    past: state.past.slice(0, -1),
    future: [...state.future, snapshotOf(state)],
  };
}

export function redo(state: State): State {
  const snapshot = state.future.at(-1);
  if (!snapshot) return state;
  return {
    ...restore(state, snapshot),
    past: [...state.past, snapshotOf(state)],
    future: state.future.slice(0, -1),
  };
}

/** The first input that two sets of settings disagree on. */
export function firstDifference(a: Settings, b: Settings): InputKey | undefined {
  const keys = INPUT_KEYS.filter((key) => a[key] !== b[key]);
  // The response may only have followed the change.
  return keys.find((key) => key !== 'response') ?? keys.at(0);
}

/** Names the edit that leads from one snapshot to the next, to follow "Undid". */
export function editBetween(from: Snapshot, to: Snapshot): string {
  const atBedside = courseEdit(from, to);
  if (atBedside) return atBedside;
  const [old, now] = [from.patientCase, to.patientCase];
  const change = (key: InputKey | undefined, otherwise: string): string =>
    `the change to ${key ? INPUTS[key].label : otherwise}`;
  if (!old || !now || old === now || old.id !== now.id)
    return change(firstDifference(from.draft.settings, to.draft.settings), 'the patient');
  if (old.baseline !== now.baseline) return 'the new baseline';
  const [gone] = old.runs.filter((run) => !now.runs.includes(run));
  const [come] = now.runs.filter((run) => !old.runs.includes(run));
  if (!gone && !come) return change(undefined, old.notes === now.notes ? 'the measurements' : 'the notes');
  if (now.runs.length > old.runs.length + 1) return `making ${now.runs.length - old.runs.length} runs`;
  if (!gone || !come) return come ? `making ${quote(come.name)}` : `deleting ${quote(gone.name)}`;
  if (gone.changes === come.changes) return `renaming ${quote(gone.name)}`;
  const key =
    gone.changes.circulation === come.changes.circulation
      ? firstDifference(gone.changes, come.changes)
      : undefined;
  return `${change(key, 'the circulation')} in ${quote(come.name)}`;
}

/** The same for an edit at the bedside. Time may have passed since, so only the events are compared. */
function courseEdit(from: Snapshot, to: Snapshot): string | undefined {
  const [old, now] = [from, to].map(({ patientCase }) =>
    patientCase?.courses?.find(({ name }) => name === from.attempt),
  );
  const kept = to.patientCase?.courses?.map(({ name }) => name) ?? [];
  const gone = from.patientCase?.courses?.find(({ name }) => !kept.includes(name));
  if (gone) return `deleting ${quote(gone.name)}`;
  if (old?.events === now?.events)
    return from.attempt === to.attempt || from.attempt === '' ? undefined : `starting ${quote(to.attempt)}`;
  const event = now?.events.findLast((each) => !old?.events.includes(each));
  return event && eventWords(event);
}
