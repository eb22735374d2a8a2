import { INPUTS } from '../../../vocabulary/inputs.js';
import type { InputKey } from '../../../vocabulary/inputs.js';
import { isBlank, parseResult } from '../../../grammar/parse.js';
import type { PatientCase } from '../../../case/patient-case.js';
import { RESULTS } from '../../../vocabulary/results.js';
import type { Measured, ResultKey } from '../../../vocabulary/results.js';
import { BASELINE_NAME } from '../../../vocabulary/run.js';
import { capitalised, compact, listOf, quote } from '../../../base/text.js';
import { alternativeSentences, alternativeValues } from '../../../figures/studies/fit-alternatives.js';
import type { Fit } from '../../../study/fit/fit.js';
import { draftOf } from '../../draft.js';
import { editCase, openCaseOf } from '../../edits.js';
import { baselineInputs } from '../../fields.js';
import { selectedRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import type { Ui } from '../../ui.js';
import { show } from '../action.js';
import { inputOptions, resultOptions } from '../options.js';
import { resultText } from '../../../figures/studies/words.js';
import { study } from './study.js';

function withMeasured(state: State, name: string, measured: Measured): State {
  if (name === BASELINE_NAME) return editCase(state, { measured });
  const runs = openCaseOf(state).runs.map((run) => {
    if (run.name !== name) return run;
    const next = { ...run, measured };
    if (Object.keys(measured).length === 0) Reflect.deleteProperty(next, 'measured');
    return next;
  });
  return editCase(state, { runs });
}

/** Asks for one measurement of the run that is named, or else of the selected one. */
export async function askMeasurement(session: Session, ui: Ui, named?: string): Promise<boolean> {
  await session.computed();
  const { state } = session;
  const patientCase = openCaseOf(state);
  const name = named ?? (state.step === 'modify' ? selectedRun(state)?.name : undefined) ?? BASELINE_NAME;
  const run = patientCase.runs.find((each) => each.name === name);
  const measured = (run ? run.measured : patientCase.measured) ?? {};
  const when = run ? ` in ${quote(name)}` : '';
  const options = resultOptions({ ...state, step: run ? 'modify' : 'tuning', selected: name }).map(
    (option) => {
      const value = measured[option.value];
      return value === undefined
        ? option
        : { ...option, detail: `measured ${resultText(option.value, value)}` };
    },
  );
  const key = await ui.choose({
    title: `What was measured${when}?`,
    text: run && 'It belongs to this run. For the patient before the change, select the baseline.',
    options,
    filter: true,
  });
  if (!key) return false;
  const before = measured[key];
  const typed = await ui.ask({
    title: `Measured ${RESULTS[key].label}${when}`,
    text: before === undefined ? undefined : 'Type none to take this measurement out.',
    initial: before === undefined ? '' : compact(before),
    parse: (text) =>
      isBlank(text) || /^\s*none\s*$/i.test(text)
        ? null
        : parseResult(key, text, { patient: baselineInputs(state) }),
  });
  if (typed === undefined) return false;
  const next = { ...measured, [key]: typed?.value };
  if (!typed) Reflect.deleteProperty(next, key);
  session.update((now) => withMeasured(now, name, next));
  session.notify(
    `${RESULTS[key].spoken} was ${typed ? `measured as ${resultText(key, typed.value)}` : 'not measured'}${when}.`,
  );
  return true;
}

async function askWhenMeasured(session: Session, ui: Ui): Promise<boolean> {
  const { runs } = openCaseOf(session.state);
  const options = [BASELINE_NAME, ...runs.map(({ name }) => name)].map((value) => ({ value, label: value }));
  const name =
    runs.length === 0 ? BASELINE_NAME : await ui.choose({ title: 'When was it measured?', options });
  return name !== undefined && askMeasurement(session, ui, name);
}

/** One sentence for the baseline, and one for each run, that has measurements. */
function measuredSentences({ measured, runs }: PatientCase): string[] {
  return [{ name: '', measured }, ...runs].flatMap(({ name, measured: values = {} }) => {
    const parts = (Object.entries(values) as [ResultKey, number][]).map(
      ([key, value]) => `${RESULTS[key].label} ${resultText(key, value)}`,
    );
    return parts.length > 0 ? `Measured${name && ` in ${quote(name)}`}: ${listOf(parts)}.` : [];
  });
}

export async function runFit(session: Session, ui: Ui): Promise<void> {
  const { chooseFree, fittableInputs } = await import('../../../study/fit/fit.js');
  let free: InputKey[] | undefined;
  for (;;) {
    const patientCase = openCaseOf(session.state);
    const measured = measuredSentences(patientCase);
    if (measured.length === 0) {
      if (await askWhenMeasured(session, ui)) continue;
      return;
    }
    const adjusted = free ?? chooseFree(patientCase);
    const next = await ui.choose({
      title: 'Fit',
      text: `${measured.join(' ')} To be adjusted: ${listOf(adjusted.map((key) => INPUTS[key].label)) || 'nothing yet'}.${free ? '' : ' If that is not enough, it also adjusts other defaults, and lesions last. Choose the inputs to rule that out.'}`,
      options: [
        { value: 'fit', label: 'Fit now' },
        { value: 'measure', label: 'Add or change a measurement' },
        { value: 'free', label: 'Choose the inputs to adjust' },
      ],
    });
    if (!next) return;
    if (next === 'measure') await askWhenMeasured(session, ui);
    else if (next === 'free') {
      const options = inputOptions({ ...session.state, step: 'tuning' }, fittableInputs(patientCase));
      free = (await ui.tick({ title: 'Inputs to adjust', options, ticked: adjusted })) ?? free;
    } else return study(session, ui, 'fit', { free });
  }
}

/** The fitted case, with whichever explanation of a low saturation the user takes. Undefined if they back out. */
export async function chooseAlternative(ui: Ui, found: Fit): Promise<PatientCase | undefined> {
  if (found.alternatives.length === 0) return found.fitted;
  return ui.choose({
    title: 'Which cause of the low saturation?',
    text: `These fit equally well. ${alternativeSentences(found)[1]}`,
    options: found.alternatives.map((each) => ({
      value: each.fitted,
      label: capitalised(each.words),
      detail: alternativeValues(each),
      names: [each.cause],
    })),
  });
}

/** The open case with what a fit found. Its name, its notes and the runs that were not fitted may have moved on since. */
export function withFitted(state: State, { baseline, measured, fitted, runs }: PatientCase): State {
  const own = openCaseOf(state).runs.map(
    (run) => (run.measured && runs.find(({ name }) => name === run.name)) ?? run,
  );
  const next = editCase(state, { baseline, measured, fitted, runs: own });
  return { ...next, draft: draftOf(openCaseOf(next)), selected: BASELINE_NAME };
}

export async function keepFit(session: Session, ui: Ui, found: Fit): Promise<void> {
  const fitted = await chooseAlternative(ui, found);
  if (!fitted) return;
  session.update((state) => withFitted(state, fitted));
  session.notify('The fitted inputs are now the baseline. Undo takes them back.');
  await show(session, ui, { kind: 'heart' });
}
