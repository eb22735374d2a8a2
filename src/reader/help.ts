import { CIRCULATIONS, findCirculation } from '../vocabulary/circulations.js';
import { DRUG_KEYS } from '../vocabulary/drugs.js';
import { InputError } from '../base/errors.js';
import { INPUTS } from '../vocabulary/inputs.js';
import type { InputKey } from '../vocabulary/inputs.js';
import { findInput, resultsNamed } from '../grammar/names.js';
import { allowedText } from '../grammar/parse.js';
import { RESULTS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';
import { fold, listOf, lowerFirst, quote } from '../base/text.js';
import { UNITS } from '../vocabulary/units.js';
import { ACTION_GROUPS, ACTIONS } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import { scopeOf } from '../workflow/fields.js';
import type { State } from '../workflow/state.js';
import { findAction, READER_WORDS, taught, wordsOf } from './commands.js';
import type { ReaderWord } from './commands.js';
import { hint } from './hints.js';
import { nearestName } from './show.js';
import { findSpokenSite } from './sites.js';

const BEFORE_RESULTS = [
  hint('hear the numbered menu again', 'menu'),
  hint('give a size', '4.8 kg, 58 cm'),
  hint('set an input', 'set heart rate 130'),
  hint('go straight to the results', 'run'),
  hint('open an example', 'archive'),
  hint('take a lesson', 'learn'),
];

const WITH_RESULTS = [
  hint('change an input', 'set heart rate 100'),
  hint('treat', 'give milrinone'),
  hint('operate', 'convert'),
  hint('hear a site or a result', 'show aorta'),
  hint('hear why a result moved', 'why'),
  hint('follow the blood', 'heart'),
  hint('hear a waveform described', 'plot'),
  hint('choose which results are said', 'watch'),
  hint('take back a change', 'undo'),
  hint('keep the case', 'save'),
];

const AT_BEDSIDE = [
  hint('let time pass', 'wait 5 min'),
  hint('hear the monitor', 'vitals'),
  hint('treat', 'give oxygen 100'),
  hint('change any input slowly', 'set hb 10 over 2 min'),
  hint('have something go wrong', 'event'),
  hint('take a blood gas', 'gas'),
  hint('go back and try something else', 'rewind'),
  hint('hear why things changed', 'why'),
  hint('go back to the steady runs', 'leave'),
];

const FURTHER = [
  `For more, type help and then one of these: ${listOf([...ACTION_GROUPS.map(({ title }) => title.toLowerCase()), 'listening', 'all'], 'or')}.`,
  'The name of any input, result or command works after help, too.',
];

function actionLine(id: ActionId): string {
  const { words, takes = [], description } = ACTIONS[id];
  return `${description}. Type: ${words[0]}.${takes.length > 0 ? ` After it may come: ${takes.join(', ')}.` : ''}`;
}

function ownLine(word: ReaderWord): string {
  return `${READER_WORDS[word]}. Type: ${taught(word)}.`;
}

const groupLines = ({ title, ids }: (typeof ACTION_GROUPS)[number]): string[] => [
  `${title} commands.`,
  ...ids.map(actionLine),
];
const listeningLines = (): string[] => [
  'Listening commands.',
  ...(Object.keys(READER_WORDS) as ReaderWord[]).map(ownLine),
];

function inputLine(key: InputKey, state: State): string {
  const { spoken, help, only = scopeOf(state) } = INPUTS[key];
  return `${spoken}. ${help} Allowed: ${allowedText(key, only)}.`;
}

function resultLine(key: ResultKey): string {
  const { spoken, unit, note } = RESULTS[key];
  return `${spoken} is a result${unit === 'none' ? '' : `, in ${UNITS[unit].spoken}`}.${note ? ` ${note}` : ''}`;
}

/** Everything that goes by this name: "heart rate" is an input and a result, and "results" a command and a group. */
function topicLines(state: State, topic: string): string[] {
  const words = wordsOf(topic);
  const [input, results, site] = [findInput(topic, 'WU')?.key, resultsNamed(topic), findSpokenSite(topic)];
  const [action, circulation] = [findAction(words), findCirculation(topic)];
  const group = ACTION_GROUPS.find(({ title }) => fold(title) === fold(topic));
  const own = (Object.keys(READER_WORDS) as ReaderWord[]).find((word) =>
    [word, taught(word)].includes(topic.toLowerCase()),
  );
  if (group) return groupLines(group);
  if (circulation) return [CIRCULATIONS[circulation].summary];
  const heard = input
    ? []
    : results.length > 0
      ? results.map(resultLine)
      : site
        ? [`${site.name} is a site.`]
        : [];
  const named = [
    ...(input ? [inputLine(input, state)] : []),
    ...heard,
    ...(heard.length > 0
      ? [hint('hear it', `show ${results.length === 1 ? lowerFirst(RESULTS[results[0]].spoken) : topic}`)]
      : []),
  ];
  const isAction = action && (named.length === 0 || action.length === words.length);
  return [...named, ...(isAction ? [actionLine(action.id)] : []), ...(own ? [ownLine(own)] : [])];
}

export function helpLines(state: State, topic: string): string[] {
  if (topic === '' || /^me$/i.test(topic))
    return [
      'Type a number from the menu, or a command.',
      ...(state.bedside ? AT_BEDSIDE : state.step === 'modify' ? WITH_RESULTS : BEFORE_RESULTS),
      ...FURTHER,
    ];
  if (/^(all|commands)$/i.test(topic)) return [...ACTION_GROUPS.flatMap(groupLines), ...listeningLines()];
  if (/^(listening|speech)$/i.test(topic)) return listeningLines();
  if (/^(drugs?|medicines?|medications?)$/i.test(topic))
    return [
      `The drugs are ${listOf(DRUG_KEYS.map((key) => lowerFirst(INPUTS[key].spoken)))}.`,
      hint('give one', 'give milrinone'),
      hint('hear what one does', 'help milrinone'),
    ];
  const lines = [topic, topic.replace(/^the /i, '').replace(/s$/i, '')]
    .map((each) => topicLines(state, each))
    .find((found) => found.length > 0);
  if (lines) return lines;
  throw new InputError(
    `There is no help on ${quote(topic)}.${nearestName(topic)} ${hint('hear every command', 'help all')}`,
  );
}
