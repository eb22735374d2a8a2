import { InputError } from '../../../base/errors.js';
import { formatInput, parseInput } from '../../../grammar/parse.js';
import { quote } from '../../../base/text.js';
import { inputKeysOf, INPUTS } from '../../../vocabulary/inputs.js';
import type { InputKey, InputValue } from '../../../vocabulary/inputs.js';
import type { ResultKey } from '../../../vocabulary/results.js';
import { runContext } from '../../../case/settings.js';
import { fittingResponse } from '../../../study/responses.js';
import type { SweepAxis } from '../../../study/sweep/axis.js';
import { baselineInputs } from '../../fields.js';
import { selectedRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { Ui } from '../../ui.js';
import { inputOptions, resultOptions } from '../options.js';
import { changesOf, study } from './study.js';

async function askAxis(session: Session, ui: Ui, key: InputKey): Promise<SweepAxis | undefined> {
  const { parseSweepAxis, suggestSweep, sweepsByWords } = await import('../../../study/sweep/axis.js');
  const patient = runContext(baselineInputs(session.state), changesOf(session.state));
  return ui.ask({
    title: `${sweepsByWords(key) ? 'Values' : 'Range'} of ${INPUTS[key].label}`,
    text: sweepsByWords(key)
      ? 'A list, with commas between the values.'
      : 'From, to and step, with colons between them. Or a list, with commas.',
    initial: suggestSweep(key, patient),
    parse: (typed) => parseSweepAxis(key, typed, (note) => session.notify(note), patient),
  });
}

export function chooseSweepResult(
  session: Session,
  ui: Ui,
  initial: ResultKey,
): Promise<ResultKey | undefined> {
  return ui.choose({ title: 'Which result?', options: resultOptions(session.state), initial, filter: true });
}

export async function runSweep(session: Session, ui: Ui): Promise<void> {
  session.patch({ step: 'modify' });
  await session.computed();
  const options = inputOptions(session.state, inputKeysOf('run'));
  const first = await ui.choose({ title: 'Sweep which input?', options, filter: true });
  const axis = first && (await askAxis(session, ui, first));
  if (!axis) return;
  const others = [
    { value: null, label: 'none', detail: 'sweep this one alone' },
    ...options.filter(({ value }) => value !== first),
  ];
  const second = await ui.choose<InputKey | null>({
    title: 'A second input, for a heat map?',
    options: others,
    filter: true,
  });
  const across = second && (await askAxis(session, ui, second));
  const { suggestResult } = await import('../../../study/sweep/sweep.js');
  const result =
    across === undefined ? undefined : await chooseSweepResult(session, ui, suggestResult(first));
  if (!result) return;
  const { state } = session;
  const grows = (first === 'grow' || second === 'grow') && !selectedRun(state);
  const changes = grows ? { response: fittingResponse({ grow: 1 }) } : changesOf(state);
  await study(session, ui, 'sweep', { changes, axes: across ? [axis, across] : [axis], result });
}

/** Asks for one of the swept values. */
export function askPoint(
  ui: Ui,
  key: InputKey,
  values: readonly InputValue[],
): Promise<InputValue | undefined> {
  const shown = values.map((value) =>
    INPUTS[key].unit === 'dose' ? formatInput(key, value) : String(value),
  );
  const swept = shown.length > 6 ? `${shown[0]}, ${shown[1]} and so on to ${shown.at(-1)}` : shown.join(', ');
  return ui.ask({
    title: INPUTS[key].spoken,
    text: `Which point? The sweep has ${swept}.`,
    parse(typed) {
      const { value } = parseInput(key, typed, 'run');
      const found = values.find((each) => each === value);
      if (found === undefined)
        throw new InputError(`${quote(typed)} is not a point of the sweep. It has ${swept}.`);
      return found;
    },
  });
}
