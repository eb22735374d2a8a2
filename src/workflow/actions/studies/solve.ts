import type { InputKey } from '../../../vocabulary/inputs.js';
import { parseResult } from '../../../grammar/parse.js';
import { RESULTS } from '../../../vocabulary/results.js';
import type { ResultKey } from '../../../vocabulary/results.js';
import { isSameAsBaseline, runContext } from '../../../case/settings.js';
import { baselineInputs } from '../../fields.js';
import { focusRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import type { Ui } from '../../ui.js';
import { inputOptions, resultOptions, VARIABLE_INPUTS } from '../options.js';
import { changesOf, study } from './study.js';

export function solveFor(
  session: Session,
  ui: Ui,
  vary: InputKey,
  target: ResultKey,
  value: number | 'baseline',
): Promise<void> {
  return study(session, ui, 'solve', { changes: changesOf(session.state), vary, target, value });
}

export async function runSolve(session: Session, ui: Ui): Promise<void> {
  session.patch({ step: 'modify' });
  await session.computed();
  const vary = await ui.choose({
    title: 'Solve for which input?',
    options: inputOptions(session.state, VARIABLE_INPUTS),
    filter: true,
  });
  const target =
    vary &&
    (await ui.choose({
      title: 'To reach which result?',
      options: resultOptions(session.state),
      filter: true,
    }));
  if (!vary || !target) return;
  const value = await ui.ask({
    title: `Wanted ${RESULTS[target].label}`,
    text: "Type a value, or baseline for the baseline's own.",
    parse(typed) {
      if (isSameAsBaseline(typed)) return 'baseline' as const;
      const patient = runContext(baselineInputs(session.state), changesOf(session.state));
      const { value, note } = parseResult(target, typed, { patient });
      if (note) session.notify(`${note}.`);
      return value;
    },
  });
  if (value !== undefined) await solveFor(session, ui, vary, target, value);
}

/** A shift in MAP (mmHg) that is worth offering to undo. */
const MAP_SHIFT = 2;

/** Whether the selected run is a new operation that moved MAP. A real patient's blood volume would adapt to that. */
export function offersRestoreMap(state: State): boolean {
  const run = focusRun(state);
  if (
    !run?.baseline ||
    run.inputs.circulation === run.baseline.inputs.circulation ||
    run.inputs.response !== 'fixed' ||
    run.inputs.addBlood !== 0
  )
    return false;
  return Math.abs((run.results.aortaMean ?? NaN) - (run.baseline.results.aortaMean ?? NaN)) > MAP_SHIFT;
}
