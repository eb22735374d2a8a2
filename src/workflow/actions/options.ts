// Lists that several actions offer.
import { inputKeysOf, INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { namesOfInput, namesOfResult } from '../../grammar/names.js';
import { formatInputWithUnit } from '../../grammar/parse.js';
import { HEADLINE_RESULTS, RESULT_KEYS, RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { fieldsOf } from '../fields.js';
import { focusRun } from '../select.js';
import type { State } from '../state.js';
import type { Option } from '../ui.js';
import { resultText } from '../../figures/studies/words.js';

/** The inputs of a run that a study can vary: those that are numbers. */
export const VARIABLE_INPUTS = inputKeysOf('run').filter((key) => !INPUTS[key].wordsOnly);

/** Those of the inputs that can be set on the form that is showing, each with its value. */
export function inputOptions(
  state: State,
  keys: readonly InputKey[],
  evenDisabled = false,
): Option<InputKey>[] {
  return keys
    .map(fieldsOf(state))
    .filter((field) => evenDisabled || !field.disabled)
    .map(({ key, value }) => ({
      value: key,
      label: INPUTS[key].spoken,
      detail: value === null ? undefined : formatInputWithUnit(key, value),
      about: INPUTS[key].help,
      names: namesOfInput(key),
    }));
}

/** The results that the run on show has, each with its value, the headline ones first. */
export function resultOptions(state: State): Option<ResultKey>[] {
  const results = focusRun(state)?.results;
  return [...new Set([...HEADLINE_RESULTS, ...RESULT_KEYS])].flatMap((key) => {
    const value = results?.[key];
    if (value === null) return [];
    const detail = value === undefined ? undefined : resultText(key, value);
    return { value: key, label: RESULTS[key].spoken, detail, names: namesOfResult(key) };
  });
}
