import type { InputKey } from '../case/inputs.js';
import { isBlank, parseInput } from '../case/parse.js';
import { DEFAULT_ID, parseName } from '../case/patient-case.js';
import { isReplumbed } from '../case/resolve.js';
import { isSameAsBaseline } from '../case/settings.js';
import { editDraft, setInput } from './edits.js';
import { fieldsOf, scopeOf } from './fields.js';
import { selectedRun } from './select.js';
import type { Store } from './store.js';

/** Sets an input from what was typed, and shows any conversion. Blank, or "default", restores the default. */
export function typeInput(store: Store, key: InputKey, typed: string): void {
  const scope = scopeOf(store.state);
  if (scope === 'run' && isSameAsBaseline(typed)) {
    // Only a change of circulation can make the default differ from the baseline's value.
    const kept = isReplumbed(key) && selectedRun(store.state)?.changes.circulation !== undefined;
    const settable = kept && !fieldsOf(store.state)(key).disabled;
    store.update((state) => setInput(state, key, settable ? 'baseline' : undefined));
    return;
  }
  const reset = isBlank(typed) || typed.trim().toLowerCase() === 'default';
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
