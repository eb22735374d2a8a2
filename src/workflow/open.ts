// Putting a case on the bench, and taking one off.
import type { ArchivedCase } from '../archive/archive.js';
import { whyOutdated } from '../archive/outdated.js';
import type { PatientCase } from '../case/patient-case.js';
import { MODEL_VERSION } from '../vocabulary/run.js';
import { draftOf } from './draft.js';
import { hold, planOf } from './select.js';
import { INITIAL_STATE } from './state.js';
import type { State } from './state.js';

/** A fresh start that keeps the user's choices of what to look at. */
export function closed({ compare, showChange, lesson }: State): State {
  return { ...INITIAL_STATE, compare, showChange, lesson };
}

function opened(state: State, patientCase: PatientCase): State {
  return { ...closed(state), step: 'modify', draft: draftOf(patientCase), patientCase };
}

export function openFromFile(state: State, patientCase: PatientCase): State {
  planOf(patientCase);
  return { ...opened(state, patientCase), onFile: patientCase };
}

export function openFromArchive(state: State, archived: ArchivedCase): State {
  const { patientCase, revision, runs } = archived;
  const outdated = runs.length > 0 ? whyOutdated(archived) : undefined;
  if (!outdated) planOf(patientCase);
  return {
    ...opened(state, patientCase),
    compare: state.compare?.id === patientCase.id ? undefined : state.compare,
    runs: hold(archived),
    modelVersion: outdated ? archived.modelVersion : MODEL_VERSION,
    outdated,
    // Results that are only being filled in are no reason to write: opening a case must leave the archive alone.
    archiving: { id: patientCase.id, revision, saved: patientCase, complete: true },
  };
}

/** Gives up the saved results of an outdated case for today's. */
export function runAgain(state: State): State {
  if (!state.outdated || !state.patientCase) return { ...state, paused: false };
  const patientCase = { ...state.patientCase };
  planOf(patientCase);
  return { ...state, patientCase, outdated: undefined, modelVersion: MODEL_VERSION, runs: [], paused: false };
}

/** The open case under a new ID, as after a rename in the archive. */
export function withId(state: State, id: string): State {
  const { patientCase, draft, archiving } = state;
  if (!patientCase || patientCase.id === id) return state;
  const renamed = { ...patientCase, id };
  return {
    ...state,
    patientCase: renamed,
    draft: draft.id === patientCase.id ? { ...draft, id } : draft,
    archiving: archiving && {
      ...archiving,
      id,
      saved: archiving.saved === patientCase ? renamed : archiving.saved,
    },
  };
}
