// The workflow's questions, asked as short prompts and numbered menus.
import { InputError } from '../base/errors.js';
import { checkNotes } from '../case/patient-case.js';
import { listOf, plural, quote } from '../base/text.js';
import { ACTION_IDS, ACTIONS } from '../workflow/actions/index.js';
import { confirm, matching, valueOf } from '../workflow/ui.js';
import type { Choice, Option, Prompt, Ticks, Ui } from '../workflow/ui.js';
import { findAction, wordsOf } from './commands.js';
import { hint } from './hints.js';
import { heardName, named, readOut } from './options.js';
import type { Voice } from './voice.js';

/** A longer list is read only on request. */
const LONGEST_READ = 20;
const EVERYWHERE = [hint('go back', 'back'), hint('hear it again', 'repeat'), hint('end svsim', 'quit')].join(
  ' ',
);

/** Thrown when a list is answered with a command, which the main prompt then carries out. */
export class Redirect extends Error {
  readonly line: string;

  constructor(line: string) {
    super(line);
    this.line = line;
  }
}

/** Someone who did not hear the question goes on typing commands, which must not become files. */
function looksLikeCommand(typed: string): boolean {
  return !/["./\\]/.test(typed) && findAction(wordsOf(typed)) !== undefined;
}

function sentence(title: string): string {
  return /[?.!:]$/.test(title) ? title : `${title}.`;
}

export class Questions implements Omit<Ui, 'show' | 'quit'> {
  readonly #voice: Voice;
  readonly #onQuit: () => Promise<void>;

  constructor(voice: Voice, onQuit: () => Promise<void>) {
    this.#voice = voice;
    this.#onQuit = onQuit;
  }

  /** Asks until `read` accepts a line. Undefined after `back`; `read` returns undefined to ask again. */
  async #until<T>(
    prompt: () => string,
    help: string,
    read: (line: string) => { value: T } | undefined,
  ): Promise<T | undefined> {
    let question = this.#voice.said;
    for (;;) {
      const line = await this.#voice.ask(prompt());
      const word = line.trim().toLowerCase();
      if (word === 'back') return undefined;
      if (word === 'help' || word === '?') this.#voice.say(`${help} ${EVERYWHERE}`);
      else if (word === 'repeat') this.#voice.repeat(question);
      else if (word === 'quit' || word === 'exit') await this.#onQuit();
      else {
        try {
          const answer = read(line);
          if (answer) return answer.value;
          if (this.#voice.said.length > 0) question = this.#voice.said;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          this.#voice.say(`Error. ${error.message}`);
        }
      }
    }
  }

  async choose<T>({ title, text, options: all, initial, list }: Choice<T>): Promise<T | undefined> {
    let options = all.filter(({ unlisted }) => !unlisted);
    const byDefault = (): Option<T> | undefined =>
      options.find(({ value }) => value === initial) ?? options.at(0);
    const read = (): void =>
      readOut(this.#voice, options, ({ about }) =>
        list === 'archive' && about ? `. ${about.split('\n')[0]}` : '',
      );
    const verbs = ACTION_IDS.filter((id) => list && ACTIONS[id].inList?.list === list).map(
      (id) => ACTIONS[id].words,
    );
    this.#voice.say(sentence(title), ...(text ? [text] : []));
    if (options.length <= LONGEST_READ) read();
    else {
      const groups = [...new Set(all.flatMap(({ group }) => group ?? []))];
      const among = groups.length > 1 ? `, in these groups: ${groups.join('; ')}` : '';
      this.#voice.say(
        `${options.length} choices${among}. Type ${among && 'a group, '}a name or part of one. ${hint('hear them all', 'list')}`,
      );
    }
    if (verbs.length > 0)
      this.#voice.say(
        `These commands work here too: ${listOf(
          verbs.map(([word]) => word),
          'or',
        )}.`,
      );

    const prompt = (): string => {
      const option = byDefault();
      return option
        ? `Choice, Enter for ${options.length <= LONGEST_READ ? options.indexOf(option) + 1 : heardName(option, this.#voice.rename)}`
        : 'Choice';
    };
    const help = `Type a number or a name. ${hint('hear the choices', 'list')} ${hint('hear more of the first', 'about 1')}`;
    return this.#until(prompt, help, (line) => {
      const typed = line.trim();
      const chosen = (option?: Option<T>): { value: T } | undefined => option && { value: valueOf(option) };
      if (typed === '') return chosen(byDefault());
      if (typed.toLowerCase() === 'list') return void read();
      const about = /^about (\d+)$/.exec(typed);
      if (about)
        return void this.#voice.say(
          options.at(Number(about[1]) - 1)?.about ?? 'There is no more to say of that.',
        );
      const numbered = /^\d+$/.test(typed) ? options[Number(typed) - 1] : undefined;
      if (numbered) return chosen(numbered);
      const verb = verbs.find(([words]) => typed.toLowerCase().split(' ')[0] === words.split(' ')[0]);
      if (verb && !all.some(({ label }) => label === typed)) {
        const rest = typed
          .split(' ')
          .slice(typed.toLowerCase().startsWith(verb[0]) ? verb[0].split(' ').length : 1);
        const item = /^\d+$/.test(rest[0] ?? '') ? options[Number(rest[0]) - 1] : undefined;
        throw new Redirect(
          [verb[0], ...(item ? [JSON.stringify(item.label), ...rest.slice(1)] : rest)].join(' '),
        );
      }
      const found = named(all, this.#voice.rename, typed.replace(/^"(.*)"$/, '$1'));
      if (found.length === 0)
        throw new InputError(
          `${quote(typed)} is not a choice. Type a name, or a number from 1 to ${options.length}. ${hint('leave the list', 'back')}`,
        );
      if (found.length === 1) return chosen(found[0]);
      options = found;
      this.#voice.say(`${found.length} choices match.`);
      return void read();
    });
  }

  async tick<T>({ title, text, options, ticked }: Ticks<T>): Promise<T[] | undefined> {
    this.#voice.say(`${title}.`, ...(text ? [text] : []));
    readOut(this.#voice, options, ({ value }) => (ticked.includes(value) ? ', ticked' : ', not ticked'));
    const help = 'Type the numbers to tick, such as 1 3 or 2-5, or all. The rest are unticked.';
    const chosen = await this.#until(
      () => 'Numbers to tick, or all; Enter keeps these',
      help,
      (line) => {
        const words = line
          .toLowerCase()
          .split(/[\s,]+/)
          .filter(Boolean);
        const picked = words.flatMap((word) => {
          const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(word) ?? [];
          const found =
            word === 'all'
              ? options
              : from
                ? options.slice(Math.max(0, Number(from) - 1), Number(to))
                : matching(options, word).slice(0, 1);
          if (found.length === 0)
            throw new InputError(`${quote(word)} is not a choice. Type numbers from 1 to ${options.length}.`);
          return found.map(({ value }) => value);
        });
        const value = words.length > 0 ? [...new Set(picked)] : [...ticked];
        if (value.length === 0) throw new InputError('Tick at least one.');
        return { value };
      },
    );
    if (chosen) this.#voice.say(`${chosen.length} of ${options.length} ticked.`);
    return chosen;
  }

  async ask<T>({ title, text, initial = '', isPath, back, parse }: Prompt<T>): Promise<T | undefined> {
    if (text) this.#voice.say(text);
    const prompt = initial === '' ? title : `${title}, Enter for ${initial}`;
    const help = `${text ?? 'Type the answer.'} An answer that is also a command goes in quotes.`;
    const answer = await this.#until(
      () => prompt,
      help,
      (line) => {
        const typed = line.trim();
        if (isPath && looksLikeCommand(typed))
          throw new InputError(
            `${quote(typed)} looks like a command, so it was not taken for a file. If it is the name, put it in quotes. ${hint('leave this question', 'back')}`,
          );
        return { value: typed === '' ? parse(initial, true) : parse(typed.replace(/^"(.*)"$/, '$1')) };
      },
    );
    return answer === undefined ? back : answer;
  }

  async editNotes(notes: string, onEdit: (text: string) => void): Promise<string | undefined> {
    if (notes !== '') this.#voice.sayAsWritten('The notes say:', notes);
    const options = [
      { value: 'keep', label: 'Leave them as they are' },
      { value: 'add', label: 'Add to them' },
      { value: 'replace', label: 'Replace them' },
    ];
    const what = notes === '' ? 'replace' : await this.choose({ title: 'Notes', options });
    if (what === undefined || what === 'keep') return undefined;
    const lines = what === 'add' ? [notes] : [];
    const help = `Type the notes, a line at a time. ${hint('keep them, on a line of its own', 'save')} ${hint('discard them', 'back')}`;
    this.#voice.say(help);
    const text = await this.#until(
      () => 'Note',
      help,
      (line) => {
        if (['save', '.'].includes(line.trim().toLowerCase())) return { value: lines.join('\n') };
        onEdit(checkNotes([...lines, line].join('\n')));
        return void lines.push(line);
      },
    );
    const typed = lines.length - (what === 'add' ? 1 : 0);
    if (text === undefined && typed > 0) {
      return (await confirm(this, `Discard ${plural(typed, 'line')}?`, '', 'Discard', 'Keep'))
        ? undefined
        : lines.join('\n');
    }
    return text;
  }

  async read(title: string, paragraphs: readonly string[]): Promise<void> {
    this.#voice.say(sentence(title), ...paragraphs.filter((paragraph) => paragraph !== ''));
  }
}
