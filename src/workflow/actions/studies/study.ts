// What every study does.
import type { Changes } from '../../../vocabulary/inputs.js';
import { NEW_CHANGES, openCaseOf } from '../../edits.js';
import { selectedRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { KeptKind, State, Study } from '../../state.js';
import type { Ui } from '../../ui.js';
import { needsEditable, show } from '../action.js';
import { STUDIES } from '../../../answers/index.js';
import type { FoundBy, RequestOf, StudyKind } from '../../../answers/index.js';
import type { Sheet } from '../../../figures/sheet.js';
import type { PatientCase } from '../../../case/patient-case.js';

export function needsQuiet(state: State): string | undefined {
  return (
    needsEditable(state) ??
    (state.studying ? 'Another study is under way. Wait for it, or cancel it.' : undefined)
  );
}

/** Does a study of a case, with its progress shown. Undefined if the user cancels it. */
export async function answerTo<Kind extends StudyKind>(
  session: Session,
  kind: Kind,
  patientCase: PatientCase,
  request: RequestOf<Kind>,
): Promise<{ found: FoundBy<Kind>; sheet: Sheet; doing: string } | undefined> {
  const { doing, run, sheet } = await STUDIES[kind]();
  const found = await session.investigate(doing, (control) =>
    run(session.effects.engine, patientCase, request, control),
  );
  if (!found) session.notify('Cancelled.');
  return found && { found, sheet: sheet(found), doing };
}

/** Does a study of the open case, and shows its answer. */
export async function study<Kind extends KeptKind>(
  session: Session,
  ui: Ui,
  kind: Kind,
  request: RequestOf<Kind>,
): Promise<void> {
  const of = openCaseOf(session.state);
  const answer = await answerTo(session, kind, of, request);
  if (!answer) return;
  session.patch({ study: { kind, ...answer.found, sheet: answer.sheet, of } as Study });
  if (ui.hasMovedOn?.())
    session.notify(`${answer.doing} has finished. Last study, in the menu, shows the answer.`, 'alert');
  else await show(session, ui, { kind: 'study' });
}

export function changesOf(state: State): Changes {
  return selectedRun(state)?.changes ?? NEW_CHANGES;
}
