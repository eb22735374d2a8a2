// The one table of actions. It feeds the keys, the footer, the menus, the line mode's commands and the manual.
import { InputError } from '../../base/errors.js';
import { hasGivenHeart } from '../select.js';
import type { Session } from '../session.js';
import { answered } from '../ui.js';
import type { Ui } from '../ui.js';
import type { Action } from './action.js';
import { ARCHIVE_ACTIONS } from './files/archive.js';
import { BEDSIDE_ACTIONS } from './bedside/bedside.js';
import { CATH_ACTIONS } from './patient/cath.js';
import { LEARN_ACTIONS } from './learn/learn.js';
import { LESION_ACTIONS } from './runs/lesion.js';
import { PICTURE_ACTIONS } from './runs/pictures.js';
import { WHY_ACTIONS } from './studies/why.js';
import { FILE_ACTIONS } from './files/files.js';
import { GENERAL_ACTIONS } from './general.js';
import { PATIENT_ACTIONS } from './patient/patient.js';
import { READY_ACTIONS } from './patient/ready.js';
import { RUN_ACTIONS } from './runs/runs.js';
import { STEP_ACTIONS } from './patient/steps.js';
import { STUDY_ACTIONS } from './studies/studies.js';
import { TIME_ACTIONS } from './runs/time.js';
import { TREAT_ACTIONS } from './runs/treat.js';
import { VIEW_ACTIONS } from './runs/views.js';

const GROUPS = {
  Results: { ...VIEW_ACTIONS, ...PICTURE_ACTIONS },
  Runs: { ...RUN_ACTIONS, ...LESION_ACTIONS },
  Patient: { ...STEP_ACTIONS, ...PATIENT_ACTIONS, ...CATH_ACTIONS, ...READY_ACTIONS },
  Studies: STUDY_ACTIONS,
  Archive: ARCHIVE_ACTIONS,
  Files: FILE_ACTIONS,
  General: GENERAL_ACTIONS,
  // The line mode numbers the groups, so newer ones go last.
  Treatment: TREAT_ACTIONS,
  Time: TIME_ACTIONS,
  Learning: { ...WHY_ACTIONS, ...LEARN_ACTIONS },
  Bedside: BEDSIDE_ACTIONS,
};

export type ActionId = { [Group in keyof typeof GROUPS]: keyof (typeof GROUPS)[Group] }[keyof typeof GROUPS];
export const ACTIONS: Record<ActionId, Action> = Object.assign({}, ...Object.values(GROUPS));
export const ACTION_IDS = Object.keys(ACTIONS) as ActionId[];

export const ACTION_GROUPS = Object.entries(GROUPS).map(([title, actions]) => ({
  title,
  ids: Object.keys(actions) as ActionId[],
}));

/** Does an action, or throws why it cannot be done. `answers` stand in for its first questions. */
export async function perform(
  session: Session,
  ui: Ui,
  id: ActionId,
  answers: readonly string[] = [],
): Promise<void> {
  if (session.state.bedside) {
    const instead = await (await import('./bedside/instead.js')).insteadOf(session, id, ACTIONS[id]);
    if (instead) return instead(session, answered(ui, answers));
  }
  const reason = ACTIONS[id].disabled?.(session.state);
  if (reason) throw new InputError(reason);
  const lent = hasGivenHeart(session.state);
  try {
    await ACTIONS[id].run(session, answered(ui, answers));
  } finally {
    if (!lent && hasGivenHeart(session.state)) session.patch({ view: { kind: 'heart' } });
  }
}
