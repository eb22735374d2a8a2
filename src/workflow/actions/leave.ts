import { hasUnsavedWork } from '../select.js';
import type { Session } from '../session.js';
import { confirm } from '../ui.js';
import type { Ui } from '../ui.js';

/** Saves what is archived, and asks before anything else is given up. `verb` is what the user is about to do. */
export async function mayLeave(session: Session, ui: Ui, verb: string): Promise<boolean> {
  await session.saved();
  const { archiving } = session.state;
  const why = archiving?.failure
    ? `The last changes could not be saved. ${archiving.failure} Export can save them elsewhere.`
    : archiving
      ? 'The baseline has changes that were not run, so they are not saved.'
      : 'This case is not in the archive, so what you typed will be lost.';
  return (
    !hasUnsavedWork(session.state) || confirm(ui, `${verb} without saving?`, why, `${verb} anyway`, 'Go back')
  );
}
