// Putting the open case into the archive.
import { ArchiveError } from '../../../archive/archive.js';
import type { CaseSummary } from '../../../archive/archive.js';
import { InputError } from '../../../base/errors.js';
import { DEFAULT_ID, freeName, parseName } from '../../../case/patient-case.js';
import { quote } from '../../../base/text.js';
import { openCaseOf } from '../../edits.js';
import { withId } from '../../open.js';
import { computedCase, pendingRuns } from '../../select.js';
import type { Session } from '../../session.js';
import { confirm } from '../../ui.js';
import type { Ui } from '../../ui.js';

/** The archive's cases. If the file is damaged, it offers the last good copy; undefined if the user declines. */
export async function listCases(
  session: Session,
  ui: Ui,
): Promise<{ cases: CaseSummary[]; problems: string[] } | undefined> {
  const { archive } = session.effects;
  await session.saved();
  try {
    return await archive.list();
  } catch (error) {
    if (!(error instanceof ArchiveError) || error.kind !== 'damaged') throw error;
    const remedy = error.recoverable ? 'Go back to the last good copy' : 'Start a new archive';
    const text = `${error.message} The damaged file is kept either way.`;
    if (!(await confirm(ui, 'The archive is damaged', text, remedy, 'Leave it as it is'))) return undefined;
    session.notify(await archive.recover(), 'alert');
    return archive.list();
  }
}

/** Asks for an ID that no archived case has. */
export function askFreeId(
  ui: Ui,
  cases: readonly CaseSummary[],
  initial: string,
  text?: string,
): Promise<string | undefined> {
  return ui.ask({
    title: 'Patient ID',
    text,
    initial,
    parse(typed) {
      const id = parseName('Patient ID', typed);
      if (cases.some((each) => each.id === id))
        throw new InputError(`Patient ID ${quote(id)} is already in the archive. Choose another.`);
      return id;
    },
  });
}

/** The wanted ID if it is free, or else one from the user. */
export async function freeId(
  ui: Ui,
  cases: readonly CaseSummary[],
  wanted: string,
): Promise<string | undefined> {
  const free = freeName(
    wanted,
    cases.map(({ id }) => id),
  );
  if (free !== wanted)
    return askFreeId(
      ui,
      cases,
      free,
      `The archive already has a case named ${quote(wanted)}. It will not be overwritten.`,
    );
  return wanted === DEFAULT_ID
    ? askFreeId(ui, cases, wanted, 'The archive lists the case by this ID.')
    : wanted;
}

export async function beginArchiving(session: Session, ui: Ui): Promise<void> {
  const listed = await listCases(session, ui);
  if (!listed) return;
  if (session.state.archiving) {
    await session.saved();
    const failure = session.state.archiving?.failure;
    return session.notify(
      failure ? `Not saved. ${failure}` : 'This case is archived, and saves by itself.',
      failure ? 'error' : 'info',
    );
  }
  const id = await freeId(ui, listed.cases, openCaseOf(session.state).id);
  if (id === undefined) return;
  session.update((state) => withId(state, id));
  const { state } = session;
  const saved = openCaseOf(state);
  const { revision } = await session.effects.archive.save(computedCase(state, saved));
  session.patch({ archiving: { id, revision, saved, complete: pendingRuns(state).length === 0 } });
  session.notify(`Archived as ${quote(id)}. From now on it saves by itself.`);
}
