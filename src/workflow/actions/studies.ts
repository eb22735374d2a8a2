// Questions that take many runs: fit, solve, sweep and uncertainty. Each study loads when it is first asked for.
import { InputError } from '../../case/errors.js';
import { inputKeysOf, INPUTS } from '../../case/inputs.js';
import type { Changes, InputKey } from '../../case/inputs.js';
import { isBlank, parseResult } from '../../case/parse.js';
import { runDefaults } from '../../case/resolve.js';
import { RESULTS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import { isSameAsBaseline } from '../../case/settings.js';
import { compact, listOf, plural } from '../../case/text.js';
import type { SweepAxis } from '../../study/sweep.js';
import { addRun, editCase, openCaseOf, replaceBaseline } from '../edits.js';
import { baselineInputs, formInputs } from '../fields.js';
import { focusRun, selectedRun } from '../select.js';
import type { Session } from '../session.js';
import type { State, StudyAnswer } from '../state.js';
import type { Ui } from '../ui.js';
import type { Control } from '../work.js';
import { needsEditable, show } from './action.js';
import type { Action } from './action.js';
import { inputOptions, resultOptions, resultText } from './options.js';

function needsQuiet(state: State): string | undefined {
  return (
    needsEditable(state) ??
    (state.studying ? 'Another study is under way. Wait for it, or cancel it.' : undefined)
  );
}

async function study(
  session: Session,
  ui: Ui,
  label: string,
  work: (control: Control) => Promise<StudyAnswer>,
): Promise<void> {
  const of = openCaseOf(session.state);
  const answer = await session.investigate(label, work);
  if (!answer) return session.notify('Cancelled.');
  session.patch({ study: { ...answer, of } });
  await show(session, ui, { kind: 'study' });
}

async function askMeasurement(session: Session, ui: Ui): Promise<boolean> {
  await session.computed();
  const { measured } = openCaseOf(session.state);
  const options = resultOptions({ ...session.state, step: 'tuning' }).map((option) => {
    const value = measured[option.value];
    return value === undefined
      ? option
      : { ...option, detail: `measured ${resultText(option.value, value)}` };
  });
  const key = await ui.choose({ title: 'What was measured?', options, filter: true });
  if (!key) return false;
  const before = measured[key];
  const typed = await ui.ask({
    title: `Measured ${RESULTS[key].label}`,
    text: before === undefined ? undefined : 'Type none to take this measurement out.',
    initial: before === undefined ? '' : compact(before),
    parse: (text) => (isBlank(text) || /^\s*none\s*$/i.test(text) ? null : parseResult(key, text)),
  });
  if (typed === undefined) return false;
  const next = { ...measured, [key]: typed?.value };
  if (!typed) Reflect.deleteProperty(next, key);
  session.update((state) => editCase(state, { measured: next }));
  if (typed) session.notify(`${RESULTS[key].spoken} was measured as ${resultText(key, typed.value)}.`);
  return true;
}

async function runFit(session: Session, ui: Ui): Promise<void> {
  const { chooseFree, fit, fittableInputs } = await import('../../study/fit.js');
  let free: InputKey[] | undefined;
  for (;;) {
    const patientCase = openCaseOf(session.state);
    const measured = Object.entries(patientCase.measured) as [ResultKey, number][];
    if (measured.length === 0) {
      if (await askMeasurement(session, ui)) continue;
      return;
    }
    const adjusted = free ?? chooseFree(patientCase);
    const next = await ui.choose({
      title: 'Fit',
      text: `Measured: ${listOf(measured.map(([key, value]) => `${RESULTS[key].label} ${resultText(key, value)}`))}. To be adjusted: ${listOf(adjusted.map((key) => INPUTS[key].label)) || 'nothing yet'}.`,
      options: [
        { value: 'fit', label: 'Fit now' },
        { value: 'measure', label: 'Add or change a measurement' },
        { value: 'free', label: 'Choose the inputs to adjust' },
      ],
    });
    if (!next) return;
    if (next === 'measure') await askMeasurement(session, ui);
    else if (next === 'free') {
      const options = inputOptions({ ...session.state, step: 'tuning' }, fittableInputs(patientCase));
      free = (await ui.tick({ title: 'Inputs to adjust', options, ticked: adjusted })) ?? free;
    } else {
      const request = { free };
      return study(session, ui, 'Fitting', async (control) => ({
        kind: 'fit',
        fit: await fit(session.effects.engine, patientCase, request, control),
      }));
    }
  }
}

function changesOf(state: State): Changes {
  return selectedRun(state)?.changes ?? {};
}

async function solveFor(
  session: Session,
  ui: Ui,
  vary: InputKey,
  target: ResultKey,
  value: number | 'baseline',
): Promise<void> {
  const { solve } = await import('../../study/solve.js');
  const { state, effects } = session;
  const request = { changes: changesOf(state), vary, target, value };
  await study(session, ui, 'Solving', async (control) => ({
    kind: 'solve',
    solution: await solve(effects.engine, openCaseOf(state), request, control),
  }));
}

async function runSolve(session: Session, ui: Ui): Promise<void> {
  session.patch({ step: 'modify' });
  await session.computed();
  const vary = await ui.choose({
    title: 'Solve for which input?',
    options: inputOptions(session.state, inputKeysOf('run')),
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
    parse: (typed) => (isSameAsBaseline(typed) ? ('baseline' as const) : parseResult(target, typed).value),
  });
  if (value !== undefined) await solveFor(session, ui, vary, target, value);
}

async function askAxis(session: Session, ui: Ui, key: InputKey): Promise<SweepAxis | undefined> {
  const { parseSweepAxis, suggestSweep } = await import('../../study/sweep.js');
  return ui.ask({
    title: `Range of ${INPUTS[key].label}`,
    text: 'From, to and step, with colons between them.',
    initial: suggestSweep(
      key,
      runDefaults(baselineInputs(session.state), formInputs(session.state).circulation),
    ),
    parse: (typed) => parseSweepAxis(key, typed),
  });
}

function chooseSweepResult(session: Session, ui: Ui, initial: ResultKey): Promise<ResultKey | undefined> {
  return ui.choose({ title: 'Which result?', options: resultOptions(session.state), initial, filter: true });
}

async function runSweep(session: Session, ui: Ui): Promise<void> {
  session.patch({ step: 'modify' });
  await session.computed();
  const options = inputOptions(session.state, inputKeysOf('run'));
  const first = await ui.choose({ title: 'Sweep which input?', options, filter: true });
  const axis = first && (await askAxis(session, ui, first));
  if (!axis) return;
  const others = [
    { value: null, label: 'none', detail: 'draw a curve' },
    ...options.filter(({ value }) => value !== first),
  ];
  const second = await ui.choose<InputKey | null>({
    title: 'A second input, for a heat map?',
    options: others,
    filter: true,
  });
  const across = second && (await askAxis(session, ui, second));
  const result = across === undefined ? undefined : await chooseSweepResult(session, ui, 'o2Delivery');
  if (!result) return;
  const { sweep } = await import('../../study/sweep.js');
  const { state, effects } = session;
  const request = { changes: changesOf(state), axes: across ? [axis, across] : [axis] };
  await study(session, ui, 'Sweeping', async (control) => ({
    kind: 'sweep',
    sweep: await sweep(effects.engine, openCaseOf(state), request, control),
    result,
  }));
}

async function keep(session: Session, ui: Ui): Promise<void> {
  const { study: found } = session.state;
  if (!found || found.kind === 'uncertainty') return;
  if (found.of.baseline !== openCaseOf(session.state).baseline)
    throw new InputError('The baseline has changed since this study. Do it again first.');
  if (found.kind === 'fit') {
    session.update((state) => replaceBaseline(state, found.fit.fitted));
    session.notify('The fitted inputs are now the baseline. Undo takes them back.');
  } else if (found.kind === 'solve')
    session.update((state) => addRun(state, found.solution.changes, 'Solved'));
  else {
    let { points } = found.sweep;
    for (const { key, values } of found.sweep.axes) {
      const value = await ui.choose({
        title: `Which ${INPUTS[key].label}?`,
        options: values.map((each) => ({ value: each, label: String(each) })),
        filter: true,
      });
      if (value === undefined) return;
      points = points.filter(({ changes }) => changes[key] === value);
    }
    const [{ changes }] = points;
    const name = found.sweep.axes.map(({ key }) => `${INPUTS[key].label} ${changes[key]}`).join(', ');
    session.update((state) => addRun(state, changes, name));
  }
  await show(session, ui, { kind: 'heart' });
}

/** A shift in MAP (mmHg) that is worth offering to undo. */
const MAP_SHIFT = 2;

/** Whether the selected run is a new operation that moved MAP. A real patient's blood volume would adapt to that. */
export function offersRestoreMap(state: State): boolean {
  const run = focusRun(state);
  if (
    !run?.baseline ||
    run.inputs.circulation === run.baseline.inputs.circulation ||
    run.inputs.addBlood !== 0
  )
    return false;
  return Math.abs((run.results.aortaMean ?? NaN) - (run.baseline.results.aortaMean ?? NaN)) > MAP_SHIFT;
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
      session.patch({ study: { ...found, result } });
      await show(session, ui, { kind: 'study' });
    },
  },
  uncertainty: {
    label: 'Uncertainty',
    description: 'See how far the results could move, given that defaults are guesses',
    keys: ['y'],
    words: ['uncertainty'],
    disabled: needsQuiet,
    async run(session, ui) {
      const { uncertainty } = await import('../../study/uncertainty.js');
      const patientCase = openCaseOf(session.state);
      await study(session, ui, `Sampling ${plural(patientCase.runs.length + 1, 'run')}`, async (control) => ({
        kind: 'uncertainty',
        uncertainty: await uncertainty(session.effects.engine, patientCase, {}, control),
      }));
    },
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
