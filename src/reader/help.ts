import { InputError } from '../case/errors.js';
import { INPUTS } from '../case/inputs.js';
import { findInputKey } from '../case/names.js';
import { allowedText } from '../case/parse.js';
import { quote } from '../case/text.js';
import { ACTION_GROUPS, ACTIONS } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import { scopeOf } from '../workflow/fields.js';
import type { State } from '../workflow/state.js';
import { findAction, READER_WORDS } from './commands.js';

const BASICS =
  'Type a number from the menu, or a command. menu reads the menu, back goes a step back, repeat says the last thing again, and quit ends svsim.';
const MORE =
  'help all lists every command. help and a name explains an input or a command. terse leaves out the units.';

function actionLine(id: ActionId): string {
  const { words, takes = [], description } = ACTIONS[id];
  return `${words[0]}${takes.length > 0 ? `, then ${takes.join(', ')}` : ''}. ${description}.`;
}

export function helpLines(state: State, topic: string): string[] {
  if (topic === '') {
    const examples =
      state.step === 'modify'
        ? 'For example: set heart rate 100, convert glenn, show aorta, heart, plot aorta, results, undo, save.'
        : 'For example: set heart rate 130, set weight 5 kg, heart, archive. run goes straight to the results.';
    return [BASICS, examples, MORE];
  }
  if (/^(all|commands)$/i.test(topic)) {
    return [
      ...ACTION_GROUPS.flatMap(({ title, ids }) => [`${title} commands.`, ...ids.map(actionLine)]),
      ...Object.entries(READER_WORDS).map(([word, description]) => `${word}. ${description}.`),
    ];
  }
  const key = findInputKey(topic);
  if (key)
    return [`${INPUTS[key].spoken}. ${INPUTS[key].help} Allowed: ${allowedText(key, scopeOf(state))}.`];
  const action = findAction(topic.split(' '));
  if (action) return [actionLine(action.id)];
  const own = Object.entries(READER_WORDS).find(([word]) => word === topic.toLowerCase());
  if (own) return [`${own[0]}. ${own[1]}.`];
  throw new InputError(
    `There is no help on ${quote(topic)}. Type help all for the commands, or more for the inputs.`,
  );
}
