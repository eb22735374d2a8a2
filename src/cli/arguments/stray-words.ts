// A shell cuts `hb=7 mmol/l` in two, and gives a flag only its first word. This puts back what was plainly meant.
import type { Command, Option } from 'commander';
import { InputError, messageOf } from '../../base/errors.js';
import { INPUTS, isChangeByDefault } from '../../vocabulary/inputs.js';
import { findInput, resultsNamed, unitIn } from '../../grammar/names.js';
import { checkScope } from '../../grammar/parse.js';
import type { Notify } from '../../case/settings.js';
import { fold, oneLine, quote } from '../../base/text.js';
import { findConversion } from '../../vocabulary/units.js';

/** One argument, with the flag whose value it is. */
interface Word {
  text: string;
  option?: Option;
  /** A flag with no value, a command's name, the case: anything that is left as it stands. */
  readonly fixed?: boolean;
}

const LONGEST_NAME_WORDS = 5;

const takesAssignment = (option?: Option): boolean => option?.flags.includes('=') ?? false;
const nameOf = (text: string): string => text.split('=', 1)[0].trim();
const isName = (name: string): boolean =>
  fold(name) === 'circulation' || findInput(name) !== undefined || resultsNamed(name).length > 0;

function inputOf(text: string): ReturnType<typeof findInput> {
  return findInput(nameOf(text), unitIn(text.slice(text.indexOf('=') + 1)));
}

/** The arguments as Commander would take them; undefined if they hold anything that it should answer itself. */
function wordsOf(program: Command, args: readonly string[]): { command: Command; words: Word[] } | undefined {
  let command = program;
  let operands = 0;
  const words: Word[] = [];
  for (let at = 0; at < args.length; at++) {
    const text = args[at];
    if (/^-[^\d.,]/.test(text)) {
      const [flag, attached] = text.startsWith('--') ? text.split(/=(.*)/s) : [text];
      const option = [...command.options, ...program.options].find(({ long, short }) =>
        [long, short].includes(flag),
      );
      if (!option || (option.required && attached === undefined && at + 1 === args.length)) return undefined;
      words.push(option.required ? { text: attached ?? args[++at], option } : { text, fixed: true });
      continue;
    }
    const inner = operands === 0 ? command.commands.find((each) => each.name() === text) : undefined;
    command = inner ?? command;
    words.push({ text, fixed: inner !== undefined || operands++ === 0 });
  }
  return { command, words };
}

/** Whether a bare word goes on from the value before it, as a unit does, and is not the name of another. */
function continues(before: Word, text: string): boolean {
  const key = inputOf(before.text)?.key;
  if (before.text.endsWith('=') || (key && findConversion(INPUTS[key].unit, text))) return true;
  return findInput(text) === undefined;
}

/** Joins the words of each name and of each value. */
function joined(words: readonly Word[]): Word[] {
  const whole: Word[] = [];
  const isOpen = (word?: Word): word is Word =>
    word !== undefined && !word.fixed && (!word.option || takesAssignment(word.option));
  for (let at = 0; at < words.length; at++) {
    const word = { ...words[at] };
    const before = whole.at(-1);
    if (isOpen(word) && !word.text.includes('=')) {
      const ahead = words.slice(at + 1, at + 1 + LONGEST_NAME_WORDS);
      const end = ahead.findIndex(({ text, option, fixed }) => text.includes('=') || option || fixed);
      const text = [word, ...ahead.slice(0, end + 1)].map((each) => each.text).join(' ');
      const isAssignment = end >= 0 && !ahead[end].option && !ahead[end].fixed;
      // In "hb=7 mmol/l hr=90" the two words are no name, and in "heart rate=90" they are.
      const isHeading = word.option?.long === '--column';
      if (isAssignment && /\p{L}/u.test(word.text) && (isHeading || isName(nameOf(text)))) {
        word.text = text.replace(/ =/, '=');
        at += end + 1;
      } else if (
        !word.option &&
        isOpen(before) &&
        before.text.includes('=') &&
        continues(before, word.text)
      ) {
        before.text += before.text.endsWith('=') ? word.text : ` ${word.text}`;
        continue;
      }
    }
    if (!word.option && !word.fixed && before?.option?.flags.includes(',...') && !word.text.includes('='))
      before.text += `,${word.text}`;
    else whole.push(word);
  }
  return whole;
}

function asTyped(flag: string, text: string): string {
  return `${flag} ${/^[\w=.,+%/-]*$/.test(text) ? text : `'${oneLine(text)}'`}`;
}

/** Gives each `key=value` with no flag of its own to the flag that it can only belong to, or says where it went. */
function place(command: Command, words: readonly Word[], notify: Notify): void {
  const [change, measured] = ['--change', '--measured'].map((flag) =>
    command.options.find(({ long }) => long === flag),
  );
  const forms = command.registeredArguments.map((each) => each.name()).filter((name) => name.includes('='));
  const sweeps = forms.some((form) => form.includes(':'));
  let last: Option | undefined;
  for (const word of words) {
    if (word.option ?? word.fixed) last = word.option;
    if (word.option || word.fixed || !word.text.includes('=')) continue;
    const key = inputOf(word.text)?.key;
    if (measured && !key && resultsNamed(nameOf(word.text)).length > 0) word.option = measured;
    if (!change || word.option || (sweeps && /[:,;]/.test(word.text))) continue;
    const only = key && INPUTS[key].only;
    const cure = asTyped('--change', word.text);
    // Scripts list a cohort's changes after one flag, so its values for every row go before that.
    if (last === change && (forms.length === 0 || command.name() === 'batch')) word.option = change;
    else if (last === change && key && isChangeByDefault(key)) {
      word.option = change;
      const why = only
        ? ', since only a modified run can have it.'
        : '. For the baseline, put it before --change.';
      notify(`${quote(word.text)} is taken as ${cure}${why}`);
    } else if (last === change && only === undefined && (key ?? fold(nameOf(word.text)) === 'circulation')) {
      notify(
        `${quote(word.text)} changes the baseline, and so every run. To change the modified run alone, type ${cure}.`,
      );
    } else if (key && only === 'run' && forms.length > 0) {
      try {
        checkScope(key, 'baseline');
      } catch (error) {
        throw new InputError(`${messageOf(error)} Type ${cure}.`, [key]);
      }
    }
  }
}

/** The arguments that follow the program's name, ready for Commander. */
export function mendArguments(program: Command, args: readonly string[], notify: Notify): string[] {
  const read =
    args.some((text) => text.includes('=')) || args.includes('--free') ? wordsOf(program, args) : undefined;
  if (!read || read.command === program) return [...args];
  const { command } = read;
  const hasAssignments =
    command.options.some(takesAssignment) ||
    command.registeredArguments.some((each) => each.name().includes('='));
  if (!hasAssignments) return [...args];
  const words = joined(read.words);
  place(command, words, notify);
  return words.flatMap(({ text, option }) => (option ? [option.long ?? option.short ?? '', text] : [text]));
}
