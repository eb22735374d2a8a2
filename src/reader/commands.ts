// From a typed line to an action and its answers.
import { findCirculation } from '../case/circulations.js';
import { InputError } from '../case/errors.js';
import { INPUTS } from '../case/inputs.js';
import { findInputKey, findResultKey, parseInputKey } from '../case/names.js';
import { runNames } from '../case/patient-case.js';
import { fold, nearest, quote } from '../case/text.js';
import { ACTION_IDS, ACTIONS } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import { scopeOf } from '../workflow/fields.js';
import type { State } from '../workflow/state.js';

/** The line mode's own commands, and what each does. */
export const READER_WORDS = {
  show: 'Say one site, result or input, as in show aorta',
  more: 'List every input that can be set now',
  menu: 'Read the menu, or one part of it, as in menu archive',
  help: 'Say how to go on; help all lists every command, and help with a name explains one',
  repeat: 'Say the last thing again',
  terse: 'Leave out the units',
  verbose: 'Say the units',
  stop: 'Cancel long work while it is under way',
} as const;

export type ReaderWord = keyof typeof READER_WORDS;

export type Command =
  | { readonly kind: 'action'; readonly id: ActionId; readonly answers: readonly string[] }
  | { readonly kind: 'reader'; readonly word: ReaderWord; readonly rest: string };

/** Actions that end in a table take the way to read it: `results by run`. */
export const READ_AS_TABLES: readonly ActionId[] = ['results', 'inputs', 'lastStudy'];

const PHRASES = ACTION_IDS.flatMap((id) =>
  ACTIONS[id].words.map((phrase) => ({ id, words: phrase.split(' ') })),
).sort((a, b) => b.words.length - a.words.length);

/** Words, with anything in quotes as one. */
function wordsOf(line: string): string[] {
  return (line.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? []).map((word) =>
    /^".*"$/.test(word) ? word.slice(1, -1).replace(/\\(["\\])/g, '$1') : word,
  );
}

/** Splits "heart rate to 100" after the longest name that `find` knows. */
function nameAndValue(
  words: readonly string[],
  find: (name: string) => unknown,
): [name: string, value: string] {
  const parts = words.flatMap((word) => word.split('=')).filter(Boolean);
  const length = Math.max(
    1,
    parts.findLastIndex(
      (word, at) => at < 8 && /\p{L}/u.test(word) && find(parts.slice(0, at + 1).join(' ')),
    ) + 1,
  );
  return [parts.slice(0, length).join(' '), parts.slice(length).join(' ').replace(/^to /i, '')];
}

function setCommand(words: readonly string[], state: State): Command {
  if (words.length === 0) return { kind: 'action', id: 'set', answers: [] };
  const own: Record<string, ActionId> = {
    circulation: 'circulation',
    type: 'circulation',
    id: 'id',
    patientid: 'id',
  };
  const [name, value] = nameAndValue(words, (each) => findInputKey(each) ?? Object.hasOwn(own, fold(each)));
  const values = value === '' ? [] : [value];
  if (Object.hasOwn(own, fold(name))) return { kind: 'action', id: own[fold(name)], answers: values };
  const key = findInputKey(name);
  if (key && INPUTS[key].only === 'baseline' && state.step === 'modify') {
    throw new InputError(
      `${INPUTS[key].spoken} belongs to the baseline. Type back to change it, and then run.`,
    );
  }
  return { kind: 'action', id: 'set', answers: [parseInputKey(name, scopeOf(state)), ...values] };
}

function answersOf(id: ActionId, words: readonly string[], state: State): string[] {
  const { takes = [], words: phrases } = ACTIONS[id];
  if (words.length === 0) return [];
  if (READ_AS_TABLES.includes(id))
    return /^(row|run)$/i.test(words[0]) && words.length > 1
      ? [words[0], words.slice(1).join(' ')]
      : [words.join(' ')];
  if (takes.length === 0)
    throw new InputError(`${phrases[0]} takes nothing after it, but got ${quote(words.join(' '))}.`);
  if (id === 'circulation') return [words.join(' ').replace(/^to /i, '')];
  if (id === 'measure') return nameAndValue(words, findResultKey).filter(Boolean);
  const isRun =
    /^\d+$/.test(words[0]) ||
    (state.patientCase && runNames(state.patientCase).some((name) => fold(name) === fold(words[0])));
  if (id === 'renameRun' && !isRun) return [state.selected, words.join(' ')];
  const parts = id === 'sweep' || id === 'solve' ? words.flatMap((word) => word.split('=')) : words;
  return [...parts.slice(0, takes.length - 1), parts.slice(takes.length - 1).join(' ')].filter(Boolean);
}

export function findAction(words: readonly string[]): { id: ActionId; length: number } | undefined {
  const found = PHRASES.find((phrase) => phrase.words.every((word, at) => word === words[at]?.toLowerCase()));
  return found && { id: found.id, length: found.words.length };
}

export function parseCommand(line: string, state: State): Command {
  const words = wordsOf(line);
  const first = (words[0] ?? '')
    .toLowerCase()
    .replace(/^\?$/, 'help')
    .replace(/^cancel$/, 'stop');
  if (Object.hasOwn(READER_WORDS, first)) {
    const shown = first === 'show' && words.length === 2 ? findAction(words.slice(1)) : undefined;
    if (shown && ['heart', 'summary', 'results', 'inputs', 'loops', 'plots', 'notes'].includes(shown.id))
      return { kind: 'action', id: shown.id, answers: [] };
    return { kind: 'reader', word: first as ReaderWord, rest: words.slice(1).join(' ') };
  }
  const [name, value] = nameAndValue(words, findInputKey);
  const action = findAction(words);
  // "heart rate 100" is an input, though "heart" is a command; "exercise 3" is either.
  if (findInputKey(name) && (!action || (value !== '' && action.id !== 'exercise')))
    return setCommand(words, state);
  if (action?.id === 'set') return setCommand(words.slice(1), state);
  if (action)
    return {
      kind: 'action',
      id: action.id,
      answers: answersOf(action.id, words.slice(action.length), state),
    };
  const near = nearest(words[0] ?? '', [
    ...PHRASES.map((phrase) => phrase.words.join(' ')),
    ...Object.keys(READER_WORDS),
  ]);
  throw new InputError(
    `${quote(line.trim())} is not a command. ${near ? `Did you mean ${near}?` : 'Type help.'}`,
  );
}

/** The commands that a bare word or number stands for at this step. */
export function shorthand(typed: string, { step }: State): string[] {
  if (typed === '') return ['menu'];
  if (step === 'bsa' && /^\d*[.,]\d/.test(typed)) return [`set bsa ${typed}`];
  if (findCirculation(typed)) return [`circulation ${typed}`, ...(step === 'type' ? ['next'] : [])];
  if (/^close (the )?fenestration$/i.test(typed)) return ['set fenestration closed'];
  return [step === 'modify' && fold(typed) === 'baseline' ? 'select Baseline' : typed];
}
