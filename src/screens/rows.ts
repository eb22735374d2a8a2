// The rows that control screens are made of.
import { INPUTS } from '../case/inputs.js';
import type { InputKey, InputSpec } from '../case/inputs.js';
import { formatInput, formatInputWithUnit, rangeText } from '../case/parse.js';
import { UNITS } from '../case/units.js';
import { LOCKED, OUTDATED, setInput } from '../workflow/edits.js';
import { fieldsOf, formInputs, scopeOf, sectionKeys, wordsHint } from '../workflow/fields.js';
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

function factsOf(state: State, { key, usual, baseline, fallback, source }: Field): string[] {
  const words = wordsHint(key, scopeOf(state));
  const before = baseline === undefined ? fallback : baseline;
  const remind = before !== null && (source === 'typed' || source === 'changed' || fallback === 'baseline');
  return [
    `Usual: ${rangeText(usual, INPUTS[key].unit)}`,
    ...(words ? [`Also: ${words}`] : []),
    ...(remind
      ? [`${baseline === undefined ? 'Default' : 'Baseline'}: ${formatInputWithUnit(key, before)}`]
      : []),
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
  advanced: { label: 'Advanced', help: 'The valve and the ventricle, the lungs, and the venae cavae.' },
} satisfies Partial<Record<InputSpec['section'], object>>;

function foldRows({ state, model }: Scene, section: keyof typeof FOLDS): Row[] {
  const rows = inputRows(state, sectionKeys(scopeOf(state), section));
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
  return open ? [head, ...rows] : [head];
}

/** The main inputs, then the two folds. */
export function allInputRows(scene: Scene): Row[] {
  return [
    ...inputRows(scene.state, sectionKeys(scopeOf(scene.state), 'main')),
    ...foldRows(scene, 'more'),
    ...foldRows(scene, 'advanced'),
  ];
}
