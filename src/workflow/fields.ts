// Each input as a form or a prompt presents it.
import type { Circulation } from '../vocabulary/circulations.js';
import { appliesTo, inputKeysOf, INPUTS, isChosen, usualRange } from '../vocabulary/inputs.js';
import type { InputKey, Inputs, InputSpec, InputValue, Range, Scope } from '../vocabulary/inputs.js';
import { listedWords, rangeText } from '../grammar/parse.js';
import { baselineDefaults, uncheckedBaseline } from '../case/resolve.js';
import { changedInputs, overriddenBy, resolveRun, runDefaults, usualFor } from '../case/resolve-run.js';
import { unusual } from '../case/overlay.js';
import { statedBsa } from '../case/size.js';
import { listOf } from '../base/text.js';
import { baselineOf } from './draft.js';
import { baselineRun, selectedRun } from './select.js';
import type { State } from './state.js';

export interface Field {
  readonly key: InputKey;
  readonly value: InputValue | null;
  /** `changed` is a modified run's own value; `calculated` is a BSA from weight and height, or from age. */
  readonly source: 'default' | 'typed' | 'calculated' | 'changed' | 'fitted';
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
  const { settings, circulation, fitted } = state.draft;
  const inputs = draftInputs(state);
  const defaults = baselineDefaults(baselineOf(state.draft));
  const calculated = statedBsa(settings) !== undefined;
  return (key) => {
    const typed = settings[key] !== undefined && inputs[key] !== null;
    const given = fitted?.includes(key) ? 'fitted' : 'typed';
    const source = typed ? given : key === 'bsa' && calculated ? 'calculated' : 'default';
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
  const run = selectedRun(state);
  const changes = run?.changes ?? {};
  const { fitted } = run ?? state.patientCase ?? {};
  const defaults = runDefaults(baseline, inputs.circulation, inputs.grow);
  const differing = changedInputs(inputs, baseline);
  return (key) => {
    const sizedFor = usualFor(key, baseline, inputs);
    const changed = changes[key] !== undefined || differing.includes(key);
    return {
      key,
      value: inputs[key],
      source: fitted?.includes(key) ? 'fitted' : changed ? 'changed' : 'default',
      fallback: key === 'grow' ? 0 : defaults[key],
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
function wordsHint(key: InputKey, scope: Scope): string {
  const words = listedWords(key, scope).map(([word, value]) =>
    typeof value === 'number' && value !== 0 && !isChosen(key) ? `${word} (${value})` : word,
  );
  return listOf(words, 'or');
}

/** What may be typed: the usual range and the words, or for a choice or a dose the words alone. */
export function valueHints({ key, usual }: Field, scope: Scope): string[] {
  const { unit } = INPUTS[key];
  const words = wordsHint(key, scope);
  if (isChosen(key)) return [`Choose: ${words}`];
  return [`Usual: ${rangeText(usual, unit)}`, ...(words ? [`Also: ${words}`] : [])];
}

/** A field's value, with the baseline's own figure for one that a run keeps as it was sized. */
export function levelOf({ value, baseline }: Field): InputValue | null {
  return value === 'baseline' ? (baseline ?? 0) : value;
}

/** The treatments that the form's patient has, or that its run has stopped. */
export function treatmentsInUse(state: State): InputKey[] {
  const field = fieldsOf(state);
  return inputKeysOf(scopeOf(state)).filter((key) => {
    if (!INPUTS[key].treats) return false;
    if (key === 'pacedRate' && field('pacing').value !== 'off') return true;
    const value = levelOf(field(key));
    return field(key).source !== 'default' || value !== (INPUTS[key].default ?? value);
  });
}
