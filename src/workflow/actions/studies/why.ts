import { InputError } from '../../../base/errors.js';
import { namesOfResult } from '../../../grammar/names.js';
import type { ResultKey } from '../../../vocabulary/results.js';
import { openCaseOf } from '../../edits.js';
import { selectedRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import type { Ui } from '../../ui.js';
import type { Action } from '../action.js';
import { resultOptions } from '../options.js';
import { answerTo, needsQuiet } from './study.js';

function needsChange(state: State): string | undefined {
  if (state.step === 'modify' && selectedRun(state)) return needsQuiet(state);
  return needsQuiet(state) ?? 'Why compares a modified run with its baseline. Make or select one first.';
}

function chooseResult(state: State, ui: Ui, among?: readonly ResultKey[]): Promise<ResultKey | undefined> {
  const options = resultOptions(state)
    .filter(({ value }) => among?.includes(value) ?? true)
    .map((option) => ({
      ...option,
      names: [...namesOfResult(option.value), ...(option.value === 'o2Delivery' ? ['overall'] : [])],
    }));
  return ui.choose({
    title: 'Explain which result?',
    options,
    initial: among?.[0] ?? 'o2Delivery',
    filter: !among,
  });
}

/** Explains one of these results of the selected run, or of any. It asks which only if there is a choice. */
export async function explainOneOf(session: Session, ui: Ui, among?: readonly ResultKey[]): Promise<void> {
  const reason = needsChange(session.state);
  if (reason) throw new InputError(reason);
  await session.computed();
  const result = among?.length === 1 ? among[0] : await chooseResult(session.state, ui, among);
  const run = selectedRun(session.state);
  if (!result || !run) return;
  const answer = await answerTo(session, 'why', openCaseOf(session.state), { runs: [run], result });
  if (!answer) return;
  const [{ sentences, warnings }] = answer.found.answers;
  await ui.read(answer.sheet.title, [...sentences, ...warnings], { beside: true });
}

export const WHY_ACTIONS = {
  why: {
    label: 'Why',
    description: 'Explain why a result moved in this run',
    keys: ['W'],
    words: ['why', 'explain'],
    takes: ['RESULT'],
    disabled: needsChange,
    run: (session, ui) => explainOneOf(session, ui),
  },
} satisfies Record<string, Action>;
