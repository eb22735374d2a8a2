// The rows that control screens are made of.
import { appliesTo, inputKeysOf, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey, InputSpec } from '../vocabulary/inputs.js';
import { formatInput, formatInputWithUnit } from '../grammar/parse.js';
import { UNITS } from '../vocabulary/units.js';
import { foundWord } from '../study/cath/oxygen-use.js';
import { capitalised } from '../base/text.js';
import { treat } from '../workflow/actions/runs/treat.js';
import { baselineOf } from '../workflow/draft.js';
import { LOCKED, OUTDATED, setInput } from '../workflow/edits.js';
import {
  fieldsOf,
  formInputs,
  scopeOf,
  sectionKeys,
  treatmentsInUse,
  valueHints,
} from '../workflow/fields.js';
import type { Field } from '../workflow/fields.js';
import { nudged } from '../workflow/nudge.js';
import { selectedRun } from '../workflow/select.js';
import type { State } from '../workflow/state.js';
import { typeInput } from '../workflow/typing.js';
import type { Controls, Scene } from './model.js';

export interface Row {
  readonly id: string;
  readonly look: 'field' | 'option' | 'button' | 'fold' | 'heading';
  readonly label: string;
  readonly value?: string;
  readonly unit?: string;
  readonly source?: Field['source'];
  readonly key?: InputKey;
  /** The heading of its help, if that is not its label. */
  readonly title?: string;
  readonly help?: string;
  /** Short lines that follow the help. */
  readonly facts?: readonly string[];
  readonly warning?: string;
  /** Why it cannot be changed. */
  readonly disabled?: string;
  /** Takes typed text. Throws InputError to refuse it. */
  type?(app: Controls, text: string): void;
  /** The left and right arrows. */
  adjust?(app: Controls, direction: 1 | -1): void;
  /** What Enter does here, in place of going on. */
  readonly enter?: { readonly label: string; run(app: Controls): void };
}

export interface ControlScreen {
  readonly title: string;
  rows(scene: Scene): Row[];
  /** What Enter does on any row that has no use of its own for it. */
  primary(scene: Scene): NonNullable<Row['enter']> & Pick<Row, 'help'>;
}

export function nudge({ session }: Controls, key: InputKey, direction: 1 | -1): void {
  session.update((state) =>
    setInput(state, key, nudged(fieldsOf(state)(key), direction, formInputs(state).bsa)),
  );
}

/** Why nothing on the Modify screen can be changed, if so. */
export function lockOf(state: State): string | undefined {
  if (state.step !== 'modify') return undefined;
  return state.outdated ? OUTDATED : selectedRun(state) ? undefined : LOCKED;
}

function howFound(state: State, key: InputKey): string {
  return state.step === 'modify' && selectedRun(state)
    ? 'fitted'
    : foundWord({ baseline: baselineOf(state.draft) }, key);
}

function factsOf(state: State, field: Field): string[] {
  const { key, baseline, fallback, source } = field;
  const grown =
    baseline !== undefined && formInputs(state).grow > 0 && key !== 'grow' && fallback !== 'baseline';
  const [whose, before] =
    baseline === undefined ? ['Default', fallback] : grown ? ['Grown', fallback] : ['Baseline', baseline];
  const remind =
    before !== null && ((source !== 'default' && source !== 'calculated') || fallback === 'baseline');
  return [
    ...valueHints(field, scopeOf(state)),
    ...(source === 'fitted' ? [`${capitalised(howFound(state, key))}, until you type over it.`] : []),
    ...(remind ? [`${whose}: ${formatInputWithUnit(key, before)}`] : []),
  ];
}

export function inputRows(state: State, keys: readonly InputKey[]): Row[] {
  const lock = lockOf(state);
  return keys.map(fieldsOf(state)).map((field): Row => {
    const { key, value, source, warning } = field;
    const { label, spoken, help, unit } = INPUTS[key];
    const text = formatInput(key, value);
    return {
      id: key,
      key,
      look: 'field',
      label,
      value: text,
      unit: /[a-z]/.test(text) || (value === null && field.disabled) ? '' : UNITS[unit].symbol,
      source,
      title: spoken,
      help,
      facts: field.disabled ? [] : factsOf(state, field),
      warning,
      disabled: field.disabled ?? lock,
      type: (app, typed) => typeInput(app.session, key, typed),
      adjust: (app, direction) => nudge(app, key, direction),
    };
  });
}

const FOLDS = {
  more: { label: 'More inputs', help: 'Lesions, and inputs that are less often changed.' },
  advanced: { label: 'Advanced', help: 'The valves and the ventricle, the lungs, and rarer lesions.' },
  age: {
    label: 'Age and sex',
    help: 'An age gives the median size, where you know no other, and tells growth where to start.',
  },
} satisfies Partial<Record<InputSpec['section'], object>>;

/** A section's inputs. The original's forms stay short: most are there only where it applies. */
function keysIn(state: State, section: InputSpec['section']): InputKey[] {
  const [scope, { circulation }] = [scopeOf(state), formInputs(state)];
  return sectionKeys(scope, section).filter(
    (key) =>
      (INPUTS[key].alwaysListed || appliesTo(key, circulation)) && (scope === 'run' || !INPUTS[key].treats),
  );
}

/** The fold that an input's row is in, if it is in one. */
export function foldOf(key: InputKey): string | undefined {
  const { section, treats } = INPUTS[key];
  return section in FOLDS && !treats ? section : undefined;
}

function treatRow(state: State): Row {
  const scope = scopeOf(state);
  return {
    id: 'treat',
    look: 'fold',
    label: scope === 'run' ? '+ Treat' : '+ Oxygen, drugs, state',
    title: 'Treat',
    help:
      scope === 'run'
        ? 'Oxygen and CO2, the ventilator, drugs, rhythm and pacing, fluid, sedation, fever and the chest. A treatment has a row here while it is in use.'
        : 'For a patient who was measured on oxygen, drugs or a ventilator, sedated, paced or unwell. A modified run can then take that away.',
    enter: {
      label: 'choose',
      run: (app) =>
        scope === 'run' ? app.act('treat') : app.start(() => treat(app.session, app.ui, undefined, scope)),
    },
  };
}

/** The treatments in use that have no row elsewhere. One that has just been stopped stays while it has the focus. */
function treatmentRows({ state, model }: Scene): Row[] {
  const inUse = treatmentsInUse(state);
  const elsewhere = model.unfolded.includes('more') ? keysIn(state, 'more') : [];
  const keys = inputKeysOf(scopeOf(state)).filter(
    (key) =>
      INPUTS[key].treats &&
      (inUse.includes(key) || model.focus[state.step] === key) &&
      !elsewhere.includes(key),
  );
  return inputRows(state, keys);
}

export function foldRows(
  { state, model }: Scene,
  section: keyof typeof FOLDS,
  first: readonly Row[] = [],
): Row[] {
  const rows = inputRows(state, keysIn(state, section));
  const open = model.unfolded.includes(section);
  const set = rows.filter(({ source }) => source !== 'default').length;
  const unfold = (app: Controls, wanted: boolean): void =>
    app.set({ unfolded: [...model.unfolded.filter((id) => id !== section), ...(wanted ? [section] : [])] });
  const head: Row = {
    id: section,
    look: 'fold',
    label: `${open ? '▾' : '▸'} ${FOLDS[section].label} (${rows.length})`,
    title: FOLDS[section].label,
    value: !open && set > 0 ? `${set} set` : undefined,
    help: FOLDS[section].help,
    adjust: (app, direction) => unfold(app, direction > 0),
    enter: { label: open ? 'fold' : 'unfold', run: (app) => unfold(app, !open) },
  };
  return open ? [head, ...first, ...rows] : [head];
}

/** The main inputs, the two folds, and the treatments. A baseline's Treat row is folded away too. */
export function allInputRows(scene: Scene): Row[] {
  const { state } = scene;
  const [folded, open] = scopeOf(state) === 'run' ? [[], [treatRow(state)]] : [[treatRow(state)], []];
  return [
    ...inputRows(state, keysIn(state, 'main')),
    ...foldRows(scene, 'more'),
    ...foldRows(scene, 'advanced', folded),
    ...open,
    ...treatmentRows(scene),
  ];
}
