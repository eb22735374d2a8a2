// After a command, says what is different. Someone who cannot see the screen should never have to ask.
import { CIRCULATIONS, byVenousReturn } from '../vocabulary/circulations.js';
import { inputKeysOf, INPUTS } from '../vocabulary/inputs.js';
import { plural, quote } from '../base/text.js';
import { runOnHeart } from '../workflow/shown.js';
import { isHalfMeasured, problemOf } from '../workflow/draft.js';
import { draftInputs, fieldsOf } from '../workflow/fields.js';
import { heldIn, staleReason } from '../workflow/select.js';
import type { State } from '../workflow/state.js';
import { hint } from './hints.js';
import type { Watched } from './listener.js';
import { editLines, inputAmount } from './runs.js';
import { currentRunLines } from './views.js';

function draftLines(before: State, now: State): string[] {
  const [old, draft] = [before.draft, now.draft];
  const id = old.id === draft.id ? [] : [`Patient ID is ${quote(draft.id)}.`];
  if (now.step === 'modify') return id;
  if (old.circulation !== draft.circulation)
    return [...id, `Circulation is ${CIRCULATIONS[draft.circulation].spoken}.`];
  const [was, inputs] = [draftInputs(before), draftInputs(now)];
  // Defaults follow BSA, and hearing each of them move would bury the one that was typed.
  const told = inputKeysOf('baseline').filter(
    (key) =>
      (old.settings[key] !== draft.settings[key] &&
        !(key === 'formFactor' && old.settings.map !== draft.settings.map)) ||
      ((key === 'bsa' || key === 'fenestration') && was[key] !== inputs[key]),
  );
  const problem = isHalfMeasured(draft) ? undefined : problemOf(draft, now.step === 'bsa');
  return [
    ...id,
    // A size that was worked out is said after what it came from.
    ...told
      .toSorted((a, b) => Number(a === 'bsa') - Number(b === 'bsa'))
      .flatMap((key) => {
        const { warning } = fieldsOf(now)(key);
        return [
          `${INPUTS[key].spoken} is ${inputAmount(key, inputs[key])}.`,
          ...(warning ? [`Warning. ${warning}`] : []),
        ];
      }),
    ...(problem ? [`Still to settle: ${problem.message}`] : []),
  ];
}

/** A run may take a new name from its changes, so it is known by its place. */
function isSameRun(before: State, now: State): boolean {
  const [was, is] = [before, now].map(({ patientCase, selected }) => ({
    count: patientCase?.runs.length,
    place: patientCase?.runs.findIndex(({ name }) => name === selected),
  }));
  return was.count === is.count && was.place === is.place;
}

export function announcement(before: State, now: State, watched: Watched): string[] {
  if (before.patientCase && !now.patientCase) return [];
  const [was, run] = [runOnHeart(before), runOnHeart(now)];
  const runChanged = now.step === 'modify' && was?.results !== run?.results;
  const isEdit =
    run !== undefined &&
    was !== undefined &&
    before.step === 'modify' &&
    !staleReason(now) &&
    before.patientCase?.baseline === now.patientCase?.baseline &&
    isSameRun(before, now);
  const renamed = now.step === 'modify' && run && !runChanged && was?.name !== run.name;
  return [
    ...(before.draft === now.draft ? [] : draftLines(before, now)),
    ...(runChanged
      ? isEdit
        ? editLines(run, was, watched, heldIn(now, run))
        : currentRunLines(now, watched)
      : []),
    ...(renamed ? [`The run is now ${quote(run.name)}.`] : []),
  ];
}

/** Said once a case is open: what it holds, and what to try. */
export function welcomeLines({ patientCase }: State): string[] {
  if (!patientCase) return [];
  const { notes, runs, baseline } = patientCase;
  return [
    ...(runs.length > 0
      ? [`The case has ${plural(runs.length, 'modified run')}. ${hint('choose one', 'runs')}`]
      : []),
    ...(notes === '' ? [] : [`It has notes. ${hint('hear them', 'notes')}`]),
    `Now ask what if. For example, type: set heart rate 100. Or type: ${byVenousReturn(baseline.circulation, 'convert glenn', 'convert fontan', 'exercise 3')}.`,
    hint('hear what else you can do', 'help'),
  ];
}
