// Questions that take many runs: fit, solve, sweep and uncertainty.
import { InputError } from '../../../base/errors.js';
import { addRun } from '../../edits.js';
import { selectedRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { Ui } from '../../ui.js';
import { staleStudyReason } from '../../select.js';
import { needsEditable, show } from '../action.js';
import type { Action } from '../action.js';
import { askMeasurement, keepFit, runFit } from './fit.js';
import { runSolve, solveFor } from './solve.js';
import { needsQuiet, study } from './study.js';
import { askPoint, chooseSweepResult, runSweep } from './sweep.js';
import { STUDIES } from '../../../answers/index.js';

async function keep(session: Session, ui: Ui): Promise<void> {
  const { study: found } = session.state;
  if (!found || found.kind === 'uncertainty') return;
  const stale = staleStudyReason(session.state);
  if (stale) throw new InputError(`Since this study, ${stale}. Do it again first.`);
  if (found.kind === 'fit') return keepFit(session, ui, found.fit);
  if (found.kind === 'solve') session.update((state) => addRun(state, found.solution.changes));
  else {
    let { points } = found.sweep;
    for (const { key, values } of found.sweep.axes) {
      const value = await askPoint(ui, key, values);
      if (value === undefined) return;
      points = points.filter(({ changes }) => changes[key] === value);
    }
    const [{ changes }] = points;
    session.update((state) => addRun(state, changes));
  }
  await show(session, ui, { kind: 'heart' });
}

export const STUDY_ACTIONS = {
  measure: {
    label: 'Measurement',
    description: 'Enter a value that was measured in the patient',
    keys: ['M'],
    words: ['measured', 'measure'],
    takes: ['result', 'value'],
    disabled: needsEditable,
    run: async (session, ui) => void (await askMeasurement(session, ui)),
  },
  fit: {
    label: 'Fit',
    description: 'Adjust the baseline until it matches the measurements',
    keys: ['f'],
    words: ['fit'],
    disabled: needsQuiet,
    run: runFit,
  },
  solve: {
    label: 'Solve for',
    description: 'Find the value of one input that gives a wanted result',
    keys: ['F'],
    words: ['solve'],
    takes: ['input', 'result', 'value'],
    disabled: needsQuiet,
    run: runSolve,
  },
  restoreMap: {
    label: 'Restore MAP',
    description: "Find the blood volume that brings this run back to the baseline's MAP",
    keys: ['B'],
    words: ['restore map', 'restore pressure'],
    disabled: (state) =>
      needsQuiet(state) ??
      (state.step === 'modify' && selectedRun(state) ? undefined : 'Select a modified run first.'),
    run: (session, ui) => solveFor(session, ui, 'addBlood', 'aortaMean', 'baseline'),
  },
  sweep: {
    label: 'Sweep',
    description: 'Vary one input for a curve, or two for a heat map',
    keys: ['S'],
    words: ['sweep'],
    takes: ['input', 'range', 'second input or none', 'its range, or the result', 'result'],
    disabled: needsQuiet,
    run: runSweep,
  },
  sweepResult: {
    label: 'Other result',
    description: 'Show another result of the last sweep',
    keys: ['R'],
    words: ['sweep result'],
    takes: ['result'],
    disabled: ({ study: found }) => (found?.kind === 'sweep' ? undefined : 'Do a sweep first.'),
    async run(session, ui) {
      const { study: found } = session.state;
      const result = found?.kind === 'sweep' && (await chooseSweepResult(session, ui, found.result));
      if (!result) return;
      const { sheet } = await STUDIES.sweep();
      session.patch({ study: { ...found, result, sheet: sheet({ ...found, result }) } });
      await show(session, ui, { kind: 'study' });
    },
  },
  uncertainty: {
    label: 'Uncertainty',
    description: 'See how far the results could move, given that defaults are guesses',
    keys: ['y'],
    words: ['uncertainty'],
    disabled: needsQuiet,
    run: (session, ui) => study(session, ui, 'uncertainty', {}),
  },
  keep: {
    label: 'Keep',
    description: 'Accept a fit, or make a run of a solution or of a point in a sweep',
    keys: ['K'],
    words: ['keep', 'accept'],
    takes: ['value', 'second value'],
    disabled: (state) =>
      needsEditable(state) ??
      (state.study && state.study.kind !== 'uncertainty' ? undefined : 'Do a fit, a solve or a sweep first.'),
    run: keep,
  },
  lastStudy: {
    label: 'Last study',
    description: 'Show the last fit, solution, sweep or uncertainty again',
    keys: ['L'],
    words: ['study'],
    disabled: ({ study: found }) => (found ? undefined : 'There has been no study yet.'),
    run: (session, ui) => show(session, ui, { kind: 'study' }),
  },
} satisfies Record<string, Action>;
