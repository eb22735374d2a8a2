import { INPUTS } from '../../case/inputs.js';
import type { InputKey } from '../../case/inputs.js';
import { isBlank, parseResult } from '../../case/parse.js';
import { RESULTS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import { compact, listOf } from '../../case/text.js';
import { editCase, openCaseOf } from '../edits.js';
import type { Session } from '../session.js';
import type { Ui } from '../ui.js';
import { inputOptions, resultOptions, resultText } from './options.js';
import { study } from './study.js';

export async function askMeasurement(session: Session, ui: Ui): Promise<boolean> {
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
  session.notify(
    `${RESULTS[key].spoken} was ${typed ? `measured as ${resultText(key, typed.value)}` : 'not measured'}.`,
  );
  return true;
}

export async function runFit(session: Session, ui: Ui): Promise<void> {
  const { chooseFree, fit, fittableInputs } = await import('../../study/fit/fit.js');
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
      text: `Measured: ${listOf(measured.map(([key, value]) => `${RESULTS[key].label} ${resultText(key, value)}`))}. To be adjusted: ${listOf(adjusted.map((key) => INPUTS[key].label)) || 'nothing yet'}.${free ? '' : ' If that is not enough, it also adjusts other defaults, and lesions last. Choose the inputs to rule that out.'}`,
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
