// Each input as a form or a prompt presents it.
import type { Circulation } from '../case/circulations.js';
import { appliesTo, inputKeysOf, INPUTS, usualRange } from '../case/inputs.js';
import type { InputKey, Inputs, InputSpec, InputValue, Range, Scope } from '../case/inputs.js';
import { listedWords } from '../case/parse.js';
import {
  baselineDefaults,
  calculatedBsa,
  changedInputs,
  overriddenBy,
  resolveRun,
  runDefaults,
  uncheckedBaseline,
  unusual,
  usualFor,
} from '../case/resolve.js';
import { listOf } from '../case/text.js';
import { baselineOf } from './draft.js';
import { baselineRun, selectedRun } from './select.js';
import type { State } from './state.js';

export interface Field {
  readonly key: InputKey;
  readonly value: InputValue | null;
  /** `changed` is a modified run's own value; `calculated` is a BSA from weight and height. */
  readonly source: 'default' | 'typed' | 'calculated' | 'changed';
  /** The value that an emptied field takes. */
  readonly fallback: InputValue | null;
  /** In a modified run, the baseline's own figure. */
  readonly baseline?: InputValue | null;
  readonly usual: Range;
  /** Why it cannot be set. */
  readonly disabled?: string;
  readonly warning?: string;
}

export function scopeOf(state: State): Scope {
  return state.step === 'modify' ? 'run' : 'baseline';
}

export function sectionKeys(scope: Scope, section: InputSpec['section']): InputKey[] {
  return inputKeysOf(scope).filter((key) => INPUTS[key].section === section);
}

/** The baseline's inputs, even while they clash with one another. */
export function draftInputs({ draft }: State): Inputs {
  return uncheckedBaseline(baselineOf(draft));
}

/** The inputs that modified runs start from. */
export function baselineInputs(state: State): Inputs {
  const { patientCase, outdated } = state;
  if (!patientCase) return draftInputs(state);
  const saved = outdated ? baselineRun(state)?.inputs : undefined;
  return saved ?? uncheckedBaseline(patientCase.baseline);
}

/** The inputs on the form that is showing. */
export function formInputs(state: State): Inputs {
  if (state.step !== 'modify') return draftInputs(state);
  const run = selectedRun(state);
  return run ? resolveRun(baselineInputs(state), run.changes).inputs : baselineInputs(state);
}

function notApplicable(key: InputKey, circulation: Circulation): string | undefined {
  return appliesTo(key, circulation) ? undefined : INPUTS[key].applies?.otherwise;
}

function draftFields(state: State): (key: InputKey) => Field {
  const { settings, circulation } = state.draft;
  const inputs = draftInputs(state);
  const defaults = baselineDefaults(baselineOf(state.draft));
  const calculated = calculatedBsa(settings) !== undefined;
  return (key) => {
    const typed = settings[key] !== undefined && settings[key] === inputs[key];
    const source = typed ? 'typed' : key === 'bsa' && calculated ? 'calculated' : 'default';
    return {
      key,
      value: inputs[key],
      source,
      fallback: defaults[key],
      usual: usualRange(key, circulation),
      disabled: notApplicable(key, circulation),
      warning: source === 'default' ? undefined : unusual(key, inputs[key], circulation),
    };
  };
}

function runFields(state: State): (key: InputKey) => Field {
  const baseline = baselineInputs(state);
  const inputs = formInputs(state);
  const changes = selectedRun(state)?.changes ?? {};
  const defaults = runDefaults(baseline, inputs.circulation);
  const differing = changedInputs(inputs, baseline);
  return (key) => {
    const sizedFor = usualFor(key, baseline, inputs);

    return {
      key,
      value: inputs[key],
      source: changes[key] !== undefined || differing.includes(key) ? 'changed' : 'default',
      fallback: defaults[key],
      baseline: baseline[key],
      usual: usualRange(key, sizedFor),
      disabled: notApplicable(key, inputs.circulation) ?? overriddenBy(key, inputs),
      warning: unusual(key, changes[key], sizedFor, 'this patient'),
    };
  };
}

/** Looks up the fields of the form that is showing. */
export function fieldsOf(state: State): (key: InputKey) => Field {
  return state.step === 'modify' ? runFields(state) : draftFields(state);
}

/** "none, mild (10) or severe (30)": the words that an input takes. Empty if it takes none. */
export function wordsHint(key: InputKey, scope: Scope): string {
  const words = listedWords(key, scope).map(([word, value]) =>
    typeof value === 'number' && value !== 0 ? `${word} (${value})` : word,
  );
  return listOf(words, 'or');
}
