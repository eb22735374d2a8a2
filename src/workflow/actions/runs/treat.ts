// Giving a treatment, and stopping one.
import { DOSES } from '../../../vocabulary/drugs.js';
import { InputError } from '../../../base/errors.js';
import { INPUTS, isChangeByDefault, isChosen } from '../../../vocabulary/inputs.js';
import type { InputKey, InputValue, Scope, Settings } from '../../../vocabulary/inputs.js';
import { formatInput, formatInputWithUnit, listedWords } from '../../../grammar/parse.js';
import { listOf } from '../../../base/text.js';
import { OUTDATED, setInputs } from '../../edits.js';
import { fieldsOf, formInputs, levelOf, treatmentsInUse } from '../../fields.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import { readTyped, typeInput } from '../../typing.js';
import { answered, valueOf } from '../../ui.js';
import type { Ui } from '../../ui.js';
import { ventilating, ventilatorNote } from '../../ventilator.js';
import type { Action } from '../action.js';
import { inModifiedRun, inputQuestion } from '../input.js';
import { isProcedure, pacingOrder, PROCEDURES } from './procedures.js';
import { splitOrder, treatedInputs, treatedState, treatmentLabel, treatmentOptions } from './treatments.js';
import type { Treatment } from './treatments.js';

/** Goes to the form that the treatment belongs on. Where that could be either, it asks. False if the user backs out. */
async function settleForm(session: Session, ui: Ui, runOnly: boolean, scope?: Scope): Promise<boolean> {
  const { state } = session;
  if (treatedState(state, scope).step === state.step) return true;
  const options = [
    { value: 'run', label: 'As a change', detail: 'what would it do to this patient?' },
    { value: 'baseline', label: 'In the baseline', detail: 'the patient was measured so' },
  ];
  const chosen = runOnly ? 'run' : await ui.choose({ title: 'A change, or the baseline?', options });
  if (chosen === 'run') session.patch({ step: 'modify' });
  return chosen !== undefined;
}

/** What gives an input its resting value: nothing at all, unless the baseline has another. */
function resting(state: State, key: InputKey): InputValue | undefined {
  const value = INPUTS[key].default;
  const field = fieldsOf(state)(key);
  return levelOf({ ...field, value: field.fallback }) === value ? undefined : value;
}

function set(session: Session, settings: Settings): void {
  const ventilated = ventilatorNote(settings, formInputs(session.state));
  inModifiedRun(session, () => session.update((state) => setInputs(state, settings)));
  if (ventilated) session.notify(ventilated);
}

function breathe(session: Session, ventilated: boolean): void {
  const { state } = session;
  const { fio2 } = formInputs(state);
  if (ventilated) return set(session, ventilating(formInputs(state)));
  set(session, { respAmplitude: resting(state, 'respAmplitude'), peep: resting(state, 'peep') });
  if (fio2 !== INPUTS.fio2.default) session.notify(`Oxygen stays at ${formatInputWithUnit('fio2', fio2)}.`);
}

/** How much, as text. A drug that is not yet given starts at its usual dose, with no question. */
async function askAmount(state: State, ui: Ui, key: InputKey): Promise<string | undefined> {
  const { unit, help } = INPUTS[key];
  const { value } = fieldsOf(state)(key);
  if (unit === 'dose' && value === DOSES.none) return 'usual';
  const title = treatmentLabel(key);
  if (isChosen(key)) {
    const words = listedWords(key, 'run');
    const options = words.map(([word, each]) => ({ value: word, label: formatInput(key, each) }));
    return ui.choose({ title, text: help, options, initial: words.find(([, each]) => each === value)?.[0] });
  }
  const parse = (typed: string, offered?: boolean): string | undefined => {
    if (offered) return undefined;
    // A value that is refused can then be typed again.
    if (typed.trim() !== '') readTyped(state, key, typed);
    return typed;
  };
  return ui.ask({ ...inputQuestion(state, key), title, parse });
}

function pace(session: Session, typed: string): void {
  const { state } = session;
  const read = pacingOrder(typed, formInputs(state)).map(
    ([key, text]) => readTyped(state, key, text).settings,
  );
  const settings: Settings = Object.assign({}, ...read);
  set(session, settings.pacing === 'off' ? stopping(state, 'pacing') : settings);
}

function stopping(state: State, key: InputKey): Settings {
  return { [key]: resting(state, key), ...(key === 'pacing' && { pacedRate: undefined }) };
}

/** The Treat menu. `order` is a treatment's name and perhaps its amount; `scope` is given where the user has said it. */
export async function treat(session: Session, ui: Ui, order?: string, scope?: Scope): Promise<void> {
  const state = treatedState(session.state, scope);
  const options = treatmentOptions(state);
  const [first, said] = order === undefined ? [] : splitOrder(order, options);
  // "ventilation" alone is the ventilator, and with an amount it is the input.
  const name = first === 'ventilate' && said && /^ventilation/i.test(order ?? '') ? 'ventilation' : first;
  const title = state.step === 'modify' ? 'Treat' : 'Treat: as the baseline was measured';
  const named = options.map((option) => ({ ...option, names: [option.value, ...(option.names ?? [])] }));
  const asker = name === undefined ? ui : answered(ui, [name]);
  const treatment =
    options.find(({ value }) => value === name)?.value ??
    (await asker.choose<Treatment>({ title, options: named, filter: true }));
  if (!treatment) return;
  options.filter(({ value }) => value === treatment).forEach(valueOf);
  if (treatment === 'ventilate' || treatment === 'extubate') {
    if (said)
      throw new InputError(`${treatment} takes nothing after it. Set PEEP, RR or Resp. Amp. afterwards.`);
    if (await settleForm(session, ui, false, scope)) breathe(session, treatment === 'ventilate');
    return;
  }
  if (isProcedure(treatment)) {
    const { option, changes } = PROCEDURES[treatment];
    if (said) throw new InputError(`${option.label} takes nothing after it.`);
    if (await settleForm(session, ui, true, scope)) set(session, changes(treatedInputs(session.state)));
    return;
  }
  const typed = said || (await askAmount(state, ui, treatment));
  if (typed === undefined || !(await settleForm(session, ui, isChangeByDefault(treatment), scope))) return;
  if (treatment === 'pacing') return pace(session, typed);
  if (INPUTS[treatment].unit === 'dose' && typed === 'none')
    return set(session, stopping(session.state, treatment));
  inModifiedRun(session, () => typeInput(session, treatment, typed));
}

async function stop(session: Session, ui: Ui): Promise<void> {
  const state = treatedState(session.state);
  const field = fieldsOf(state);
  const given = treatmentsInUse(state).filter((key) => levelOf(field(key)) !== (INPUTS[key].default ?? null));
  const all = treatmentOptions(state).filter(({ value }) => value !== 'extubate' && !isProcedure(value));
  const isGiven = (value: Treatment): boolean =>
    value === 'ventilate' ? formInputs(state).respAmplitude > 0 : given.some((key) => key === value);
  const inUse =
    given.length > 0 ? `In use: ${listOf(given.map(treatmentLabel))}.` : 'No treatment is in use.';
  const typed = ui.takeAnswer?.();
  if (typed === undefined && given.length === 0) throw new InputError(inUse);
  const options = all
    .filter(({ value }) => typed !== undefined || isGiven(value))
    .map((option) => ({
      ...option,
      disabled: isGiven(option.value) ? undefined : `It is not in use. ${inUse}`,
    }));
  const asker = typed === undefined ? ui : answered(ui, [typed]);
  const key = await asker.choose<Treatment>({ title: 'Stop which treatment?', options });
  if (!key || key === 'extubate' || isProcedure(key)) return;
  if (!(await settleForm(session, ui, key !== 'ventilate' && isChangeByDefault(key)))) return;
  if (key === 'ventilate') breathe(session, false);
  else set(session, stopping(session.state, key));
}

function unlessOutdated({ outdated }: State): string | undefined {
  return outdated && OUTDATED;
}

export const TREAT_ACTIONS = {
  treat: {
    label: 'Treat',
    description: 'Give oxygen, a drug or fluid, or change the ventilator, rhythm, state or chest',
    keys: ['T', 'ctrl+t'],
    words: ['give', 'treat'],
    takes: ['treatment, and how much'],
    disabled: unlessOutdated,
    run: (session, ui) => treat(session, ui, ui.takeAnswer?.()),
  },
  stopTreatment: {
    label: 'Stop a treatment',
    description: 'Take away one of the treatments in use',
    keys: [],
    words: ['stop treatment', 'withdraw'],
    takes: ['treatment'],
    disabled: unlessOutdated,
    run: stop,
  },
  fluid: {
    label: 'Fluid',
    description: 'Give fluid, in ml or in ml/kg',
    keys: [],
    words: ['fluid', 'bolus'],
    takes: ['amount'],
    disabled: unlessOutdated,
    run: (session, ui) => treat(session, ui, `fluid ${ui.takeAnswer?.() ?? ''}`.trim()),
  },
  ventilate: {
    label: 'Ventilate',
    description: 'Put the patient on forced breaths with PEEP',
    keys: [],
    words: ['ventilate', 'intubate'],
    disabled: unlessOutdated,
    run: (session, ui) => treat(session, ui, 'ventilate'),
  },
  extubate: {
    label: 'Extubate',
    description: 'Go back to natural breaths, with no PEEP',
    keys: [],
    words: ['extubate'],
    disabled: unlessOutdated,
    run: (session, ui) => treat(session, ui, 'extubate'),
  },
} satisfies Record<string, Action>;
