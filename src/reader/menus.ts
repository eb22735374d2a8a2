// The numbered menu of each step. An entry stands for a command, so whatever a number does, words do too.
import { CIRCULATION_KEYS, CIRCULATIONS } from '../vocabulary/circulations.js';
import { INPUTS } from '../vocabulary/inputs.js';
import type { InputKey, InputSpec } from '../vocabulary/inputs.js';
import { capitalised, listOf, quote } from '../base/text.js';
import { ACTION_GROUPS, ACTIONS } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import { fieldsOf, scopeOf, sectionKeys } from '../workflow/fields.js';
import { saveStatus } from '../workflow/select.js';
import type { State } from '../workflow/state.js';
import { selectedName } from './run-names.js';
import { inputAmount } from './runs.js';
import { keepingNumbers } from '../vocabulary/columns.js';

export interface Entry {
  readonly text: string;
  /** The commands that it stands for, in order. */
  readonly commands: readonly string[];
}

export interface Menu {
  readonly heading: string;
  readonly entries: readonly Entry[];
  /** The commands that Enter stands for. With none, Enter reads the menu. */
  readonly byDefault?: readonly string[];
  readonly prompt: string;
}

// Piped scripts answer these menus by number, so whatever is new comes after what was released.
const MAIN_CIRCULATIONS = CIRCULATION_KEYS.slice(0, 6);
export const OTHER_CIRCULATIONS = CIRCULATION_KEYS.slice(MAIN_CIRCULATIONS.length);

// prettier-ignore
const AT_BEDSIDE: readonly ActionId[] = [
  'skip', 'vitals', 'treat', 'stopTreatment', 'event', 'bloodGas', 'rewind', 'trends', 'flowsheet', 'overlay', 'whyBetween', 'leaveBedside',
];

function entry(text: string, ...commands: string[]): Entry {
  return { text, commands };
}

function actionEntries(state: State, ids: readonly ActionId[]): Entry[] {
  return ids
    .filter((id) => !ACTIONS[id].disabled?.(state))
    .map((id) => entry(ACTIONS[id].label, ACTIONS[id].words[0]));
}

/** An input as the user hears it: its name, its value, and whether that was typed. */
function inputText(state: State, key: InputKey): string {
  const { value, source } = fieldsOf(state)(key);
  return `${INPUTS[key].spoken}: ${inputAmount(key, value)}${source === 'default' ? '' : `, ${source}`}`;
}

export function inputEntries(state: State, sections: readonly InputSpec['section'][]): Entry[] {
  const field = fieldsOf(state);
  const isRare = (key: InputKey): number =>
    Number(!INPUTS[key].alwaysListed || (scopeOf(state) === 'baseline' && INPUTS[key].treats !== undefined));
  const keys = sections
    .flatMap((section) => sectionKeys(scopeOf(state), section))
    .filter((key) => !field(key).disabled)
    .sort((a, b) => isRare(a) - isRare(b));
  return keepingNumbers(keys, scopeOf(state)).map((key) => entry(inputText(state, key), `set ${key}`));
}

export function menuOf(state: State): Menu {
  const { step, draft } = state;
  if (state.bedside)
    return {
      heading: `At the bedside, in ${quote(state.attempt)}.`,
      entries: AT_BEDSIDE.map((id) => entry(ACTIONS[id].label, ACTIONS[id].words[0])),
      prompt: 'Bedside',
    };
  if (step === 'type') {
    const types = MAIN_CIRCULATIONS.map((key) =>
      entry(capitalised(CIRCULATIONS[key].spoken), `circulation ${key}`, 'next'),
    );
    const entries = [
      ...types,
      entry('Archive and examples', 'archive'),
      ...actionEntries(state, ['about']),
      entry(
        `More types: ${listOf(
          OTHER_CIRCULATIONS.map((key) => CIRCULATIONS[key].spoken),
          'or',
        )}`,
        'menu types',
      ),
      ...actionEntries(state, ['cath', 'learn']),
    ];
    const at = MAIN_CIRCULATIONS.indexOf(draft.circulation);
    return {
      heading: 'Step 1 of 3: type of circulation.',
      entries,
      byDefault: at < 0 ? ['next'] : types[at].commands,
      prompt: `Type, Enter for ${at < 0 ? CIRCULATIONS[draft.circulation].spoken : at + 1}`,
    };
  }
  if (step === 'bsa') {
    const fenestration = ACTIONS.fenestration.disabled?.(state)
      ? []
      : [entry(`Fenestration: ${draft.fenestrated ? 'on' : 'off'}`, 'fenestrate')];
    const entries = [
      entry('Continue', 'next'),
      ...inputEntries(state, ['size']),
      ...fenestration,
      ...actionEntries(state, ['haycock']),
      ...inputEntries(state, ['age']),
    ];
    return {
      heading: 'Step 2 of 3: body size.',
      entries,
      byDefault: ['next'],
      prompt: 'Size, Enter to continue',
    };
  }
  if (step === 'tuning') {
    const entries = [
      entry('Tune and run', 'run'),
      entry(`Patient ID: ${quote(draft.id)}`, 'id'),
      ...inputEntries(state, ['main']),
      entry('More inputs', 'more'),
    ];
    return {
      heading: 'Step 3 of 3: the patient at rest.',
      entries,
      byDefault: ['run'],
      prompt: 'Tuning, Enter to run',
    };
  }
  const entries = [
    entry('Change an input', 'more'),
    entry('Change the circulation', 'circulation'),
    entry('Hear one site', 'show'),
    ...ACTION_GROUPS.map(({ title }) => entry(title, `menu ${title}`)),
  ];
  return {
    heading: `Modify. Case ${quote(draft.id)} is ${saveStatus(state)}.`,
    entries,
    prompt: `${selectedName(state)}, command or Enter for the menu`,
  };
}

export function menuLines(state: State): string[] {
  const { heading, entries } = menuOf(state);
  return [heading, ...entries.map(({ text }, at) => `${at + 1}. ${text}`)];
}
