// Tuning builds a heart that copes with whatever the baseline has, so a lesion shows its cost only as a change.
import { appliesTo, INPUTS } from '../../../vocabulary/inputs.js';
import type { Changes, InputKey } from '../../../vocabulary/inputs.js';
import { lesionsIn } from '../../../case/burdens.js';
import { formatInputWithUnit } from '../../../grammar/parse.js';
import { planCase } from '../../../case/patient-case.js';
import { effectiveInputs } from '../../../case/resolve-run.js';
import { listOf, quote } from '../../../base/text.js';
import { draftOf, keepFitted, withSetting } from '../../draft.js';
import { addRun, editCase, NEW_CHANGES, openCaseOf } from '../../edits.js';
import { baselineInputs } from '../../fields.js';
import { baselineRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import type { Ui } from '../../ui.js';
import { needsEditable, show } from '../action.js';
import type { Action } from '../action.js';

function movable(state: State): InputKey[] {
  const given = state.patientCase?.baseline;
  return lesionsIn(baselineInputs(state)).filter((key) => given?.[key] !== undefined);
}

/** Whether tuning has had to build an unusual patient round a lesion that could be a change instead. */
export function offersAsChange(state: State): boolean {
  const built = baselineRun(state)?.warnings.some((warning) => warning.startsWith('Tuning built')) ?? false;
  return built && !needsEditable(state) && movable(state).length > 0;
}

/** The baseline loses the lesions, and a new run has them. A run that had them from the baseline now sets them itself. */
function asChange(state: State, keys: readonly InputKey[]): State {
  const patientCase = openCaseOf(state);
  const { baseline: given } = patientCase;
  const [before, ...plans] = planCase(patientCase);
  const runs = patientCase.runs.map((run, at) => {
    const had = effectiveInputs(plans[at].inputs, before.inputs);
    const inherited = keys.filter(
      (key) =>
        (run.changes[key] ?? 'baseline') === 'baseline' &&
        appliesTo(key, had.circulation) &&
        had[key] === before.inputs[key],
    );
    return {
      ...run,
      changes: inherited.reduce((all, key) => withSetting(all, key, given[key]), run.changes),
    };
  });
  const baseline = keys.reduce((rest, key) => withSetting(rest, key, undefined), given);
  const { fitted } = keepFitted(patientCase, (key) => key in baseline);
  const moved = editCase(state, { baseline, runs, fitted });
  const changes = keys.reduce<Changes>((all, key) => withSetting(all, key, given[key]), NEW_CHANGES);
  return { ...addRun(moved, changes), draft: draftOf(openCaseOf(moved)), past: moved.past };
}

async function move(session: Session, ui: Ui): Promise<void> {
  const [all, inputs] = [movable(session.state), baselineInputs(session.state)];
  const text = (key: InputKey): string => `${INPUTS[key].label} ${formatInputWithUnit(key, inputs[key])}`;
  const options = all.map((value) => ({ value, label: text(value), names: [value] }));
  const keys =
    all.length > 1 ? await ui.tick({ title: 'Lesions to make a change', options, ticked: all }) : all;
  if (!keys) return;
  const others =
    openCaseOf(session.state).runs.length > 0 ? ' The other runs keep it, as a change of their own.' : '';
  session.update((state) => asChange(state, keys));
  session.notify(
    `The baseline is tuned without ${listOf(keys.map(text))}, which is now the run ${quote(session.state.selected)}.${others} Undo takes this back.`,
  );
  await show(session, ui, { kind: 'heart' });
}

export const LESION_ACTIONS = {
  asChange: {
    label: 'Lesion as a change',
    description: 'Move a lesion from the baseline into a run, to see what it costs an ordinary heart',
    keys: ['X'],
    words: ['as change', 'as a change'],
    disabled: (state) =>
      needsEditable(state) ?? (movable(state).length > 0 ? undefined : 'The baseline has no lesion.'),
    run: move,
  },
} satisfies Record<string, Action>;
