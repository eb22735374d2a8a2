// From a command line to an action and its answers.
import { InputError } from '../base/errors.js';
import { INPUTS } from '../vocabulary/inputs.js';
import {
  findInput,
  findInputKey,
  findResultKey,
  parseInputName,
  resultsNamed,
  unitIn,
} from '../grammar/names.js';
import { runNames } from '../case/patient-case.js';
import { fold, nearest, quote } from '../base/text.js';
import { CELLS } from '../figures/sound/braille.js';
import { ACTION_IDS, ACTIONS } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import { scopeOf } from '../workflow/fields.js';
import type { State } from '../workflow/state.js';
import { hint } from './hints.js';

/** The line mode's own commands, and what each does. */
export const READER_WORDS = {
  show: 'Say the site, result or input that is named after it',
  changes: 'Say how the selected run differs from the baseline',
  side: 'Say the main results of all the runs, side by side',
  details: 'Read the tables behind the last answer',
  watch: 'Say only the results that are named after it; with none, tell which are said',
  unwatch: 'Stop saying the results that are named after it; with none, go back to the largest changes',
  more: 'List every input that can be set now',
  menu: 'Read the menu, or the part of it that is named after it',
  help: 'Say how to go on, or explain the input, result or command that is named after it',
  repeat: 'Say the last thing again',
  terse: 'Leave out the units',
  verbose: 'Say the units',
  stop: 'Cancel long work while it is under way',
} as const;

export type ReaderWord = keyof typeof READER_WORDS;

/** How a word of the line mode is taught. */
export function taught(word: ReaderWord): string {
  return word === 'side' ? 'side by side' : word;
}

export type Command =
  | { readonly kind: 'action'; readonly id: ActionId; readonly answers: readonly string[] }
  | { readonly kind: 'reader'; readonly word: ReaderWord; readonly rest: string };

/** Actions that end in a table take the way to read it: `results by run`. */
export const READ_AS_TABLES: readonly ActionId[] = ['results', 'inputs', 'lastStudy'];

/** `show heart` is `heart`. */
const SHOWN_WORDS = [
  'heart',
  'summary',
  'results',
  'inputs',
  'loops',
  'plot',
  'notes',
  'runs',
  'wiggers',
  'venous return',
];

const PHRASES = ACTION_IDS.flatMap((id) =>
  ACTIONS[id].words.map((phrase) => ({ id, words: phrase.split(' ') })),
).sort((a, b) => b.words.length - a.words.length);

/** Words, with anything in quotes as one. */
export function wordsOf(line: string): string[] {
  return (line.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? []).map((word) =>
    /^".*"$/.test(word) ? word.slice(1, -1).replace(/\\(["\\])/g, '$1') : word,
  );
}

/** Splits "heart rate to 100" after the longest name that `find` knows. */
export function nameAndValue(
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
  const value = parts.slice(length).join(' ');
  return [
    parts.slice(0, length).join(' '),
    value.replace(/^((is|was|were|goes|went|up|down|to|of|at) )+/i, ''),
  ];
}

/** Any unit of resistance lets "PVR" through here; the one that was typed is judged with the value. */
export function inputAndValue(words: readonly string[]): [name: string, value: string] {
  return nameAndValue(words, (name) => findInput(name, 'WU'));
}

const NOT_INPUTS: Record<string, ActionId> = {
  circulation: 'circulation',
  type: 'circulation',
  id: 'id',
  patientid: 'id',
};

function setCommand(given: readonly string[], state: State): Command {
  const words = given[0]?.toLowerCase() === 'the' ? given.slice(1) : given;
  if (words.length === 0) return { kind: 'action', id: 'set', answers: [] };
  const isOwn = (name: string): boolean => Object.hasOwn(NOT_INPUTS, fold(name));
  const [name, value] = nameAndValue(
    words,
    (each) => findInput(each, 'WU') ?? (isOwn(each) || findResultKey(each)),
  );
  if (isOwn(name))
    return { kind: 'action', id: NOT_INPUTS[fold(name)], answers: value === '' ? [] : [value] };
  const known = findInput(name, unitIn(value))?.key;
  if (known && INPUTS[known].only === 'baseline' && state.step === 'modify')
    throw new InputError(
      `${INPUTS[known].spoken} belongs to the baseline. ${hint('change the baseline', 'back')}`,
    );
  const { key, unit = '' } = parseInputName(name, scopeOf(state), value);
  // The name may bring the unit: "haematocrit 45".
  const typed = unit !== '' && /\d ?%?$/.test(value) ? `${value.replace(/ ?%$/, '')} ${unit}` : value;
  return { kind: 'action', id: 'set', answers: value === '' ? [key] : [key, typed] };
}

const MOST_WORDS = 100;

/** Joins the words of each input's or result's name, as in `sweep heart rate 80:120:10`. */
function withNamesWhole(words: readonly string[]): string[] {
  if (words.length === 0) return [];
  const isName = (name: string): boolean =>
    /^\p{L}[^:]*$/u.test(name) && Boolean(findInputKey(name) ?? findResultKey(name));
  const length = Math.max(
    1,
    words
      .slice(0, 6)
      .findLastIndex((word, at) => /\p{L}/u.test(word) && isName(words.slice(0, at + 1).join(' '))) + 1,
  );
  return [words.slice(0, length).join(' '), ...withNamesWhole(words.slice(length))];
}

/** A trace's name has several words, so what follows it is known by its look. */
function traceAnd(words: readonly string[], last: RegExp): string[] {
  const ends = words.length > 1 && last.test(words[words.length - 1]);
  const trace = (ends ? words.slice(0, -1) : words).join(' ').replace(/ (as|to|in)$/i, '');
  return ends ? [trace, words[words.length - 1]] : [trace];
}

/** What is left of "why did the oxygen delivery fall?" is a result's name. */
const AROUND_A_RESULT =
  /\?|\b(did|does|do|is|has|was|the|my|so|it|that|falls?|fell|fallen|rises?|rose|risen|drop(ped)?|changed?|go|up|down|low|lower(?! body)|high|higher)\b/gi;

/** `rename PVRI 3 High` names its run, and `rename High` means the selected one. */
function runAndName(words: readonly string[], { patientCase, selected }: State): string[] {
  const names = (patientCase ? runNames(patientCase) : []).map(fold);
  // "Modified9" is meant as a run even if there is none, and must not become part of another's name.
  const isRun = (name: string): boolean =>
    /^\d+$/.test(name) || /^modified\d+$/.test(fold(name)) || names.includes(fold(name));
  const length =
    words
      .slice(0, MOST_WORDS)
      .findLastIndex(
        (word, at) => (at === 0 || fold(word) !== '') && isRun(words.slice(0, at + 1).join(' ')),
      ) + 1;
  if (length === 0) return [selected, words.join(' ')];
  return [words.slice(0, length).join(' '), words.slice(length).join(' ')].filter(Boolean);
}

function answersOf(id: ActionId, words: readonly string[], state: State): string[] {
  const { takes = [], words: phrases } = ACTIONS[id];
  if (id === 'why') return [words.join(' ').replace(AROUND_A_RESULT, '').trim() || 'overall'];
  if (words.length === 0) return [];
  if (READ_AS_TABLES.includes(id))
    return /^(row|run)$/i.test(words[0]) && words.length > 1
      ? [words[0], words.slice(1).join(' ')]
      : [words.join(' ')];
  if (takes.length === 0)
    throw new InputError(
      `The command ${phrases[0]} takes nothing after it, but got ${quote(words.join(' '))}.`,
    );
  if (id === 'circulation') return [words.join(' ').replace(/^to /i, '')];
  if (id === 'measure') return nameAndValue(words, (name) => resultsNamed(name).length > 0).filter(Boolean);
  if (id === 'sound') return traceAnd(words, /[./\\]/);
  if (id === 'braille')
    return [
      ...traceAnd(
        words.filter((word) => !/^cells$/i.test(word)),
        /^\d+$/,
      ),
      String(CELLS.usual),
    ];
  if (id === 'renameRun') return runAndName(words, state);
  const parts =
    id === 'sweep' || id === 'solve'
      ? withNamesWhole(words.flatMap((word) => word.split('=')).slice(0, MOST_WORDS))
      : words;
  return [...parts.slice(0, takes.length - 1), parts.slice(takes.length - 1).join(' ')].filter(Boolean);
}

export function findAction(words: readonly string[]): { id: ActionId; length: number } | undefined {
  const found = PHRASES.find((phrase) => phrase.words.every((word, at) => word === words[at]?.toLowerCase()));
  return found && { id: found.id, length: found.words.length };
}

function notACommand(line: string, words: readonly string[]): InputError {
  const [name, value] = nameAndValue(words, (each) => resultsNamed(each).length > 0);
  if (resultsNamed(name).length > 0 && /\d/.test(value))
    return new InputError(
      `${quote(name)} is a result, which cannot be set. ${hint('enter it as a measurement', `measured ${name} ${value}`)}`,
    );
  if (/^[\d.]/.test(line.trim()))
    return new InputError(
      `${quote(line.trim())} needs the name of an input in front of it. ${hint('hear the inputs', 'more')}`,
    );
  // A question in the user's own words is no misspelt command.
  const near =
    !/^(what|how|who|where|which|is|can|could|i) /i.test(line.trim()) &&
    nearest(words[0] ?? '', [
      ...PHRASES.map((phrase) => phrase.words.join(' ')),
      ...Object.keys(READER_WORDS),
    ]);
  return new InputError(
    `${quote(line.trim())} is not a command. ${near ? `Did you mean ${near}?` : hint('hear how to go on', 'help')}`,
  );
}

export function parseCommand(line: string, state: State): Command {
  const words = wordsOf(line);
  const first = (words[0] ?? '')
    .toLowerCase()
    .replace(/^\?$/, 'help')
    .replace(/^cancel$/, 'stop');
  const action = findAction(words);
  if (Object.hasOwn(READER_WORDS, first) && !action) {
    const rest = words.slice(1);
    const shown = first === 'show' ? findAction(rest) : undefined;
    if (shown?.length === rest.length && SHOWN_WORDS.includes(ACTIONS[shown.id].words[0]))
      return { kind: 'action', id: shown.id, answers: [] };
    return { kind: 'reader', word: first as ReaderWord, rest: rest.join(' ') };
  }
  const [name, value] = inputAndValue(words);
  // "heart rate 100" is an input, though "heart" is a command. Where a word is both, as "exercise" is, the action has it.
  const isInput = findInputKey(name) ?? (value !== '' && findInput(name, 'WU'));
  if (
    isInput &&
    (!action || wordsOf(name).length > action.length || (value !== '' && !ACTIONS[action.id].takes))
  )
    return setCommand(words, state);
  if (action?.id === 'set') return setCommand(words.slice(1), state);
  if (!action) throw notACommand(line, words);
  return { kind: 'action', id: action.id, answers: answersOf(action.id, words.slice(action.length), state) };
}
