// What the actions that change an input share.
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import { InputError } from '../../base/errors.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { formatInput } from '../../grammar/parse.js';
import { listOf, quote } from '../../base/text.js';
import { addRun, droppedBy, OUTDATED, setCirculation } from '../edits.js';
import { fieldsOf, scopeOf, valueHints } from '../fields.js';
import { selectedRun } from '../select.js';
import type { Session } from '../session.js';
import type { State } from '../state.js';
import { typeInput } from '../typing.js';
import type { Prompt, Ui } from '../ui.js';

export function unlessOutdated(state: State): string | undefined {
  return state.step === 'modify' && state.outdated ? OUTDATED : undefined;
}

/** Makes `edit` in the selected run, or in a new one if the baseline is selected. */
export function inModifiedRun(session: Session, edit: () => void): void {
  const before = session.state;
  if (before.step !== 'modify' || selectedRun(before)) return edit();
  session.update(addRun);
  const { past } = session.state;
  try {
    edit();
  } catch (error) {
    session.update((state) => ({ ...before, busy: state.busy }));
    throw error;
  }
  // The run and its change are undone together.
  session.patch({ past });
  session.notify(`The baseline is locked, so this is a new run, ${quote(session.state.selected)}.`);
}

/** Changes the circulation on the form, and says so if that took a new run. */
export function convert(session: Session, circulation: Circulation): void {
  const before = session.state;
  const run = before.step === 'modify' ? selectedRun(before) : undefined;
  const dropped = droppedBy(before, circulation).map((key) => INPUTS[key].label);
  inModifiedRun(session, () => session.update((state) => setCirculation(state, circulation)));
  if (!run || session.state.patientCase?.runs.length === before.patientCase?.runs.length) return;
  const lost = dropped.length > 0 ? listOf(dropped) : 'measurements';
  session.notify(
    `${quote(run.name)} stays as it was, since its ${lost} would not suit a ${CIRCULATIONS[circulation].label}. This is a new run, ${quote(session.state.selected)}.`,
  );
}

/** The question that asks for an input's value, less what to do with the answer. */
export function inputQuestion(state: State, key: InputKey): Omit<Prompt<unknown>, 'parse' | 'back'> {
  const field = fieldsOf(state)(key);
  const { spoken, help } = INPUTS[key];
  if (field.disabled) throw new InputError(`${spoken} cannot be set. ${field.disabled}`);
  const hints = valueHints(field, scopeOf(state)).map((hint) => `${hint.replace(/^(Also|Choose):/, '$1')}.`);
  return {
    title: spoken,
    text: [help, ...hints].join(' '),
    initial: field.value === null ? '' : formatInput(key, field.value),
  };
}

export async function askInput(session: Session, ui: Ui, key: InputKey): Promise<void> {
  await ui.ask({
    ...inputQuestion(session.state, key),
    // Taking the offered value must not turn a default into a typed one.
    parse: (typed, offered) => void (offered || inModifiedRun(session, () => typeInput(session, key, typed))),
  });
}
