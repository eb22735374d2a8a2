import type { InputKey } from '../vocabulary/inputs.js';
import { isBlank, readInput } from '../grammar/parse.js';
import { DEFAULT_ID, parseName } from '../case/patient-case.js';
import { isReplumbed } from '../case/resolve-run.js';
import { isSameAsBaseline, runContext } from '../case/settings.js';
import { editDraft, setInput, setInputs } from './edits.js';
import { baselineInputs, draftInputs, fieldsOf, formInputs, scopeOf } from './fields.js';
import { selectedRun } from './select.js';
import type { State } from './state.js';
import type { Store } from './store.js';
import { ventilatorNote } from './ventilator.js';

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
  const { settings, notes } = reset
    ? { settings: { [key]: undefined }, notes: [] }
    : readTyped(store.state, key, typed);
  // The pulse that came with a reading such as 85/45 goes when the reading does.
  const stale =
    key === 'map' && !('formFactor' in settings) && store.state.draft.settings.formFactor !== undefined;
  const pulse = stale && { pulsePressure: undefined, formFactor: undefined };
  const ventilated = ventilatorNote(settings, formInputs(store.state));
  store.update((state) => setInputs(state, { ...pulse, ...settings }));
  if (ventilated) store.notify(ventilated);
  if (stale) store.notify('The pulse pressure of the earlier reading no longer applies.');
  for (const note of notes) store.notify(note);
}

/** What typing a value would set. A change such as +1, or a volume in ml/kg, is of the patient on the form. */
export function readTyped(state: State, key: InputKey, typed: string): ReturnType<typeof readInput> {
  const scope = scopeOf(state);
  const patient =
    scope === 'run' ? runContext(baselineInputs(state), selectedRun(state)?.changes) : draftInputs(state);
  return readInput(key, typed, { scope, patient });
}

export function typeId(store: Store, typed: string): void {
  const id = isBlank(typed) ? DEFAULT_ID : parseName('Patient ID', typed);
  store.update((state) => {
    const next = editDraft(state, { id });
    // An archived case is renamed in the archive; here a new ID is the start of a new patient.
    return next.patientCase && !next.archiving ? { ...next, patientCase: { ...next.patientCase, id } } : next;
  });
}
