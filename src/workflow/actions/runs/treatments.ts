// What the Treat menu lists, and what a command such as "give milrinone high" means.
import { isAppended } from '../../../vocabulary/columns.js';
import { inputKeysOf, INPUTS } from '../../../vocabulary/inputs.js';
import type { InputKey, Inputs, Scope } from '../../../vocabulary/inputs.js';
import { namesOfInput } from '../../../grammar/names.js';
import { formatInputWithUnit } from '../../../grammar/parse.js';
import { effectiveInputs, overriddenBy } from '../../../case/resolve-run.js';
import { fold } from '../../../base/text.js';
import { baselineInputs, fieldsOf, formInputs, levelOf, treatmentsInUse } from '../../fields.js';
import { isTuned } from '../../select.js';
import type { State } from '../../state.js';
import type { Option } from '../../ui.js';
import { needOfVentilator, VENTILATED } from '../../ventilator.js';
import { procedureOptions } from './procedures.js';
import type { ProcedureKey } from './procedures.js';

export type Treatment = InputKey | ProcedureKey | 'ventilate' | 'extubate';

export const TREATMENT_KEYS = inputKeysOf('run').filter((key) => INPUTS[key].treats);

/** Scripts answer the menu by number, so a treatment that joins it goes under a heading after the first ones. */
function groupOf(key: InputKey): string | undefined {
  const { treats, unit } = INPUTS[key];
  if (!isAppended(key) || treats === 'State' || treats === 'Chest') return treats;
  return unit === 'dose' ? 'More drugs' : treats === 'Rhythm' ? 'Pacing' : 'More';
}

const GROUPS = [...new Set(TREATMENT_KEYS.filter((key) => INPUTS[key].section === 'treatment').map(groupOf))];

const BEDSIDE_NAMES: Partial<Record<InputKey, readonly string[]>> = {
  fio2: ['Oxygen (FiO2)'],
  paco2: ['Carbon dioxide (PaCO2)', 'hyperventilate', 'hypoventilate'],
  peep: ['PEEP'],
  addBlood: ['Fluid', 'bolus', 'volume', 'bleed'],
  rhythm: ['Rhythm', 'arrhythmia'],
  betaBlocker: ['Beta-blocker'],
  pacing: ['Pacing', 'pace'],
  temperature: ['Temperature', 'fever', 'cool', 'warm', 'rewarm', 'hypothermia'],
  baseExcess: ['Base excess', 'acidosis', 'alkalosis'],
};

export function treatmentLabel(key: InputKey): string {
  return BEDSIDE_NAMES[key]?.[0] ?? INPUTS[key].spoken;
}

export const treatmentNames = (key: InputKey): readonly string[] => BEDSIDE_NAMES[key] ?? [];

/** The form that a treatment would be set on: once the baseline has been run, a change is the likelier meaning. */
export function treatedState(state: State, scope?: Scope): State {
  return scope !== 'baseline' && isTuned(state) ? { ...state, step: 'modify' } : state;
}

function whyNot(state: State, key: InputKey): string | undefined {
  if (state.step === 'modify') return fieldsOf(state)(key).disabled;
  return INPUTS[key].only === 'run' ? 'It can only be a change, in a modified run.' : undefined;
}

function whyNotVentilate(inputs: Inputs): string | undefined {
  return (
    overriddenBy('peep', inputs) ??
    (inputs.respAmplitude > 0 ? 'The patient is ventilated already.' : undefined)
  );
}

function whyNotExtubate(inputs: Inputs): string | undefined {
  const supported = inputs.respAmplitude > 0 || inputs.peep > 0;
  const need = needOfVentilator(inputs);
  if (need) return `${need} needs the ventilator.`;
  return overriddenBy('peep', inputs) ?? (supported ? undefined : 'The patient is not ventilated.');
}

/** The patient on the form, with the baseline's own figures for what a run keeps as it was sized. */
export const treatedInputs = (state: State): Inputs =>
  effectiveInputs(formInputs(state), baselineInputs(state));

export function treatmentOptions(state: State): Option<Treatment>[] {
  const [field, inUse] = [fieldsOf(state), treatmentsInUse(state)];
  const isFirst = (key: InputKey): number => Number(INPUTS[key].section === 'treatment' || isAppended(key));
  const inputs = TREATMENT_KEYS.toSorted((a, b) => isFirst(b) - isFirst(a)).map((key): Option<Treatment> => ({
    value: key,
    label: treatmentLabel(key),
    detail:
      inUse.includes(key) && field(key).value !== null
        ? `now ${formatInputWithUnit(key, levelOf(field(key)))}`
        : undefined,
    about: INPUTS[key].help,
    names: [...namesOfInput(key), ...treatmentNames(key)],
    group: groupOf(key),
    disabled: whyNot(state, key),
  }));
  const all = [...breathingOptions(formInputs(state)), ...procedureOptions(treatedInputs(state)), ...inputs];
  return GROUPS.flatMap((each) => all.filter((option) => option.group === each));
}

export function breathingOptions(inputs: Inputs): Option<'ventilate' | 'extubate'>[] {
  const group = INPUTS.peep.treats;
  return [
    {
      value: 'ventilate',
      label: 'Ventilate',
      about: `Forced breaths, which raise the pressure round the heart where natural ones lower it, and a PEEP of ${VENTILATED.peep} cmH2O. Each can then be changed.`,
      names: ['intubate', 'ventilator', 'ventilation'],
      group,
      disabled: whyNotVentilate(inputs),
    },
    {
      value: 'extubate',
      label: 'Extubate',
      about: 'Natural breaths again, and no PEEP. Oxygen and carbon dioxide stay as they are.',
      group,
      disabled: whyNotExtubate(inputs),
    },
  ];
}

/** Parts "nitric oxide high" or "40% oxygen" into a treatment's name and what is said of it. A bare amount is of `fluid`. */
export function splitOrder(
  typed: string,
  options: readonly Option<string>[],
  fluid: InputKey = 'addBlood',
): [name: string, value: string] {
  const words = typed.split(/[\s=]+/).slice(0, 12);
  const find = (part: readonly string[]): string | undefined =>
    options.find(({ label, names = [] }) =>
      [label, ...names].some((name) => fold(name) === fold(part.join(' '))),
    )?.value;
  const said = (part: readonly string[]): string => part.join(' ').replace(/^(at|to|of) | (of|dose)$/gi, '');
  for (let length = words.length; length > 0; length--) {
    // A name ends in a word, or "oxygen 40%" would lose its sign to the folding.
    const first = /\p{L}/u.test(words[length - 1]) && find(words.slice(0, length));
    if (first) return [first, said(words.slice(length))];
    const last = find(words.slice(-length));
    if (last) return [last, said(words.slice(0, -length))];
  }
  return /^[-+]?[\d.,]+ ?(ml|cc)(\/kg)?$/i.test(typed) ? [fluid, typed] : [words[0], said(words.slice(1))];
}
