// The one question that stands before every way of giving up the open case.
import { keepUnfinishedNotes } from '../../edits.js';
import { hasUnsavedWork } from '../../select.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import type { Ui } from '../../ui.js';
import { beginArchiving } from './archiving.js';
import { exportCase } from './save-as.js';
import { isRedrafted, retune } from '../patient/steps.js';

function whatIsLost({ archiving, unfinished }: State): string {
  if (unfinished) return `${unfinished} is not finished, so what you typed in it will be lost.`;
  if (archiving?.failure) return `The last changes could not be saved. ${archiving.failure}`;
  return archiving
    ? 'The baseline has changes that were not run, so they are not saved.'
    : 'This case is not in the archive, so what you typed will be lost.';
}

/** Puts the work in the archive or, where that has failed, in a file. Returns whether it is safe. */
async function save(session: Session, ui: Ui): Promise<boolean> {
  const failed = session.state.archiving?.failure !== undefined;
  if (isRedrafted(session.state) && !(await retune(session, ui))) return false;
  session.update(keepUnfinishedNotes);
  await session.computed();
  await (failed ? exportCase : beginArchiving)(session, ui);
  await session.saved();
  return !hasUnsavedWork({ ...session.state, unfinishedNotes: undefined, unfinished: undefined });
}

/** Saves what is archived, and asks before anything else is given up. `verb` is what the user is about to do. */
export async function mayLeave(session: Session, ui: Ui, verb: string): Promise<boolean> {
  await session.saved();
  const { state } = session;
  if (!hasUnsavedWork(state)) return true;
  const options = [
    { value: 'stay', label: 'Go back', key: 'n', names: ['no', 'n'] },
    { value: 'leave', label: `${verb} anyway`, key: 'y', names: ['yes', 'y'] },
    {
      value: 'save',
      label: `Save and ${verb.toLowerCase()}`,
      detail: state.archiving?.failure ? 'as a case file' : 'in the archive',
      key: 's',
      names: ['save', 's'],
    },
  ].filter(({ value }) => value !== 'save' || hasUnsavedWork({ ...state, unfinished: undefined }));
  const chosen = await ui.choose({ title: `${verb} without saving?`, text: whatIsLost(state), options });
  return chosen === 'leave' || (chosen === 'save' && (await save(session, ui)));
}
