// The commands that only the line mode has, since they choose what is said.
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import { GAS_KEYS } from '../vocabulary/vitals.js';
import { InputError } from '../base/errors.js';
import { namesOfInput, findInputKey, resultsNamed } from '../grammar/names.js';
import { capitalised, fold } from '../base/text.js';
import { ACTION_GROUPS, ACTIONS } from '../workflow/actions/index.js';
import type { Session } from '../workflow/session.js';
import { shownSheet } from '../workflow/shown.js';
import type { State } from '../workflow/state.js';
import type { Choice, Ui } from '../workflow/ui.js';
import type { ReaderWord } from './commands.js';
import { helpLines } from './help.js';
import { hint } from './hints.js';
import { watchedAfter, watchedLines } from './listener.js';
import { inputEntries, menuLines, OTHER_CIRCULATIONS } from './menus.js';
import { showAtBedside, showLines } from './show.js';
import { SITES } from './sites.js';
import { tableLines } from './tables.js';
import { currentRunLines, sideBySideLines } from './views.js';
import type { Voice } from './voice.js';

/** A list whose choices are commands. */
type Submenu = Choice<string>;

function inputsMenu(state: State): Submenu {
  const isRun = state.step === 'modify';
  const entries = inputEntries(
    state,
    isRun ? ['main', 'more', 'advanced', 'response'] : ['more', 'advanced', 'age', 'treatment'],
  );
  return {
    title: 'Input',
    options: entries.map(({ text, commands: [command] }) => {
      const key = findInputKey(command.slice('set '.length));
      return { value: command, label: text, names: key ? namesOfInput(key) : [] };
    }),
  };
}

function partOfMenu(state: State, name: string): Submenu | undefined {
  if (name === 'types') {
    const options = OTHER_CIRCULATIONS.map((key) => {
      const { spoken, summary, aliases } = CIRCULATIONS[key];
      return { value: key, label: capitalised(spoken), about: summary, names: [key, ...aliases] };
    });
    return { title: 'More types', options };
  }
  const group = ACTION_GROUPS.find(({ title }) => fold(title) === fold(name));
  // What cannot be done now keeps its place, so that a number always means the same.
  const options = group?.ids.map((id) => ({
    value: ACTIONS[id].words[0],
    label: ACTIONS[id].label,
    detail: ACTIONS[id].disabled?.(state) && 'not now',
    about: `${ACTIONS[id].description}. Type: ${ACTIONS[id].words[0]}.`,
    names: ACTIONS[id].words,
  }));
  return group && options && { title: group.title, options };
}

async function detailLines(state: State, ui: Ui, terse: boolean): Promise<string[]> {
  const { title = '', tables = [] } = shownSheet(state) ?? {};
  if (tables.length === 0)
    throw new InputError(`The last answer has no table. ${hint('hear every result', 'results')}`);
  const table =
    tables.length === 1
      ? tables[0]
      : await ui.choose({ title, options: tables.map((value) => ({ value, label: value.title })) });
  return table ? tableLines(table, ui, terse) : [];
}

/** Returns a line to carry out next, if the user picked one from a list. */
export async function ownCommand(
  word: ReaderWord,
  rest: string,
  { state, clock }: Session,
  voice: Voice,
  ui: Ui,
): Promise<string | undefined> {
  const say = (lines: readonly string[]): undefined => void voice.say(...lines);
  switch (word) {
    case 'repeat':
      return void voice.repeat();
    case 'help':
      return say(helpLines(state, rest));
    case 'stop':
      return say(['Nothing is under way.']);
    case 'terse':
    case 'verbose':
      voice.terse = word === 'terse' && rest !== 'off';
      return say([voice.terse ? 'Terse: units are left out.' : 'Verbose: units are said.']);
    case 'watch':
    case 'unwatch':
      voice.watched = watchedAfter(voice.watched, word, rest);
      return say(watchedLines(voice.watched));
    case 'changes':
      return say(currentRunLines(state, voice.watched));
    case 'side':
      return say(sideBySideLines(state, voice));
    case 'details':
      return say(await detailLines(state, ui, voice.terse));
    case 'show': {
      const options = Object.entries(SITES).map(([value, { name }]) => ({
        value,
        label: name,
        names: [value],
      }));
      const name = rest || (await ui.choose({ title: 'Site', options }));
      const monitor = state.bedside && clock?.monitor;
      if (monitor && name && resultsNamed(name).some((key) => GAS_KEYS.includes(key))) return 'gas';
      return name ? say(monitor ? showAtBedside(monitor, name) : showLines(state, name)) : undefined;
    }
    case 'more':
      if (state.bedside) return 'event';
      return ui.choose(inputsMenu(state));
    case 'menu': {
      const part = partOfMenu(state, rest);
      return part ? ui.choose(part) : say(menuLines(state));
    }
  }
}
