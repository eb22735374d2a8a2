// Undo and redo.
import type { Snapshot, State } from './state.js';

const STEPS_KEPT = 500;

function snapshotOf({ draft, patientCase, selected }: State): Snapshot {
  return { draft, patientCase, selected };
}

/** Call before an edit, so that it can be undone. */
export function remember(state: State): State {
  return { ...state, past: [...state.past.slice(1 - STEPS_KEPT), snapshotOf(state)], future: [] };
}

function restore(state: State, snapshot: Snapshot): State {
  const { patientCase, archiving } = state;
  const restored = { ...state, ...snapshot, paused: false };
  // Take the user to the form that changed, or the undo would happen out of sight.
  const draftOnly = snapshot.patientCase === patientCase;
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
