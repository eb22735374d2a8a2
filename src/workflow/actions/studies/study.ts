// What every study does.
import type { Changes } from '../../../vocabulary/inputs.js';
import { NEW_CHANGES, openCaseOf } from '../../edits.js';
import { selectedRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { State, StudyAnswer } from '../../state.js';
import type { Ui } from '../../ui.js';
import type { Control } from '../../work.js';
import { needsEditable, show } from '../action.js';

export function needsQuiet(state: State): string | undefined {
  return (
    needsEditable(state) ??
    (state.studying ? 'Another study is under way. Wait for it, or cancel it.' : undefined)
  );
}

export async function study(
  session: Session,
  ui: Ui,
  label: string,
  work: (control: Control) => Promise<StudyAnswer>,
): Promise<void> {
  const of = openCaseOf(session.state);
  const answer = await session.investigate(label, work);
  if (!answer) return session.notify('Cancelled.');
  session.patch({ study: { ...answer, of } });
  if (ui.hasMovedOn?.())
    session.notify(`${label} has finished. Last study, in the menu, shows the answer.`, 'alert');
  else await show(session, ui, { kind: 'study' });
}

export function changesOf(state: State): Changes {
  return selectedRun(state)?.changes ?? NEW_CHANGES;
}
