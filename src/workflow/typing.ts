import type { InputKey } from '../case/inputs.js';
import { isBlank, parseInput } from '../case/parse.js';
import { DEFAULT_ID, parseName } from '../case/patient-case.js';
import { isSameAsBaseline } from '../case/settings.js';
import { editDraft, setInput } from './edits.js';
import { scopeOf } from './fields.js';
import type { Store } from './store.js';

/** Sets an input from what was typed, and shows any conversion. Blank, or "default", restores the default. */
export function typeInput(store: Store, key: InputKey, typed: string): void {
  const scope = scopeOf(store.state);
  const reset =
    isBlank(typed) ||
    typed.trim().toLowerCase() === 'default' ||
    (scope === 'run' && isSameAsBaseline(typed));
  const parsed = reset ? undefined : parseInput(key, typed, scope);
  store.update((state) => setInput(state, key, parsed?.value));
  if (parsed?.note) store.notify(`${parsed.note}.`);
}

export function typeId(store: Store, typed: string): void {
  const id = isBlank(typed) ? DEFAULT_ID : parseName('Patient ID', typed);
  store.update((state) => {
    const next = editDraft(state, { id });
    // An archived case is renamed in the archive; here a new ID is the start of a new patient.
    return next.patientCase && !next.archiving ? { ...next, patientCase: { ...next.patientCase, id } } : next;
  });
}
