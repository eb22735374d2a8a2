// Moving between the steps, and running the baseline.
import { InputError } from '../../../base/errors.js';
import { INPUT_KEYS, INPUTS } from '../../../vocabulary/inputs.js';
import type { ModifiedRun } from '../../../case/patient-case.js';
import { listOf, quote } from '../../../base/text.js';
import { problemOf } from '../../draft.js';
import { openCaseOf, tune } from '../../edits.js';
import { closed, runAgain } from '../../open.js';
import { isTuned, needsRun } from '../../select.js';
import type { Session } from '../../session.js';
import { STEPS } from '../../state.js';
import type { State } from '../../state.js';
import type { Ui } from '../../ui.js';
import { needsBaseline, show } from '../action.js';
import type { Action } from '../action.js';

export function checkDraft(state: State, sizeOnly: boolean): void {
  const problem = problemOf(state.draft, sizeOnly);
  if (problem) throw problem;
}

/** Whether a new baseline may go ahead. An archived case's own is replaced only if the user says so. */
async function settleArchived(session: Session, ui: Ui): Promise<boolean> {
  const { archiving, draft } = session.state;
  if (!archiving) return true;
  const fate =
    draft.id === archiving.id
      ? await ui.choose({
          title: 'This case is archived',
          text: `The archive has another baseline for ${quote(archiving.id)}.`,
          options: [
            { value: 'new', label: 'Start a new case, with no runs or notes' },
            { value: 'replace', label: 'Replace the archived baseline, and keep the runs' },
          ],
        })
      : 'new';
  if (fate !== 'new') return fate === 'replace';
  await session.saved();
  const failure = session.state.archiving?.failure;
  if (failure)
    throw new InputError(
      `${quote(archiving.id)} has changes that could not be saved. ${failure} Export it first.`,
    );
  session.update((state) => ({ ...closed(state), draft }));
  session.notify(
    `This is a new case, not yet archived. ${quote(archiving.id)} stays in the archive, with its runs and notes.`,
  );
  return true;
}

/** Whether an outdated case may be run again. Its saved numbers cannot be computed again, so the user decides their fate. */
async function settleOutdated(session: Session, ui: Ui): Promise<boolean> {
  const { outdated, archiving } = session.state;
  if (!outdated || !archiving) return true;
  const fate = await ui.choose({
    title: 'Run it again',
    text: outdated,
    options: [
      { value: 'copy', label: 'Run a copy, and leave the saved results' },
      { value: 'replace', label: 'Replace the saved results for good' },
    ],
  });
  if (fate !== 'copy') return fate === 'replace';
  await session.saved();
  session.patch({ archiving: undefined });
  session.notify(`This copy is not archived. ${quote(archiving.id)} stays in the archive as it was.`);
  return true;
}

/** Says which changes of the runs went, because the new baseline has no place for them. */
function tellDropped(session: Session, before: readonly ModifiedRun[]): void {
  const { runs } = openCaseOf(session.state);
  const dropped = before.flatMap(({ name, changes }, at) =>
    INPUT_KEYS.filter((key) => key in changes && !(key in runs[at].changes)).map(
      (key) => `${INPUTS[key].label} from ${quote(name)}`,
    ),
  );
  if (dropped.length > 0)
    session.notify(
      `This circulation has no place for ${listOf(dropped)}. Undo brings back the old baseline and runs.`,
      'alert',
    );
}

/** Whether the forms say something that the open case does not. */
export function isRedrafted(state: State): boolean {
  return !isTuned(state) || state.draft.id !== state.patientCase?.id;
}

/** Makes the draft the baseline. False if the user backs out. */
export async function retune(session: Session, ui: Ui): Promise<boolean> {
  checkDraft(session.state, false);
  if (!(await settleArchived(session, ui))) return false;
  const before = session.state.patientCase?.runs ?? [];
  session.update((now) => tune(runAgain(now)));
  tellDropped(session, before);
  return true;
}

async function run(session: Session, ui: Ui): Promise<void> {
  const { state } = session;
  if (state.step !== 'modify' && isRedrafted(state)) {
    if (!(await retune(session, ui))) return;
  } else if (await settleOutdated(session, ui))
    session.update((now) => ({ ...runAgain(now), step: now.step === 'modify' ? 'modify' : 'tuning' }));
  else return;
  await show(session, ui, { kind: 'heart' });
}

export const STEP_ACTIONS = {
  next: {
    label: 'Next',
    description: 'Go to the next step',
    keys: [],
    words: ['next', 'continue'],
    disabled: ({ step }) => (step === 'modify' ? 'Modify is the last step.' : undefined),
    async run(session, ui) {
      const { state } = session;
      if (state.step === 'bsa') checkDraft(state, true);
      if (state.step === 'tuning' && needsRun(state)) await run(session, ui);
      else session.patch({ step: STEPS[STEPS.indexOf(state.step) + 1] });
    },
  },
  back: {
    label: 'Back',
    description: 'Go to the step before',
    keys: [],
    words: ['back'],
    disabled: ({ step }) => (step === 'type' ? 'This is the first step.' : undefined),
    run: (session) => session.patch({ step: STEPS[STEPS.indexOf(session.state.step) - 1] }),
  },
  run: {
    label: 'Run',
    description: 'Tune and run the baseline, or run a stopped or outdated case again',
    keys: ['r', 'ctrl+g'],
    words: ['run', 'tune', 'rerun'],
    run,
  },
  modify: {
    label: 'Modify',
    description: 'Go to the Modify step, to ask "what if?"',
    keys: ['m'],
    words: ['modify'],
    disabled: needsBaseline,
    run: (session) => session.patch({ step: 'modify' }),
  },
} satisfies Record<string, Action>;
