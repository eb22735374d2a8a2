// What an action may ask of the user. Each mode answers in its own way, so every action works in both.
import { InputError } from '../base/errors.js';
import { fold, nearest, quote, suggest } from '../base/text.js';

export interface Option<T> {
  readonly value: T;
  readonly label: string;
  /** Said in place of the label, where that would not read well aloud. */
  readonly spoken?: string;
  /** A few words beside the label. */
  readonly detail?: string;
  /** Lines shown for the option in focus. */
  readonly about?: string;
  /** Other names that choose it when typed. */
  readonly names?: readonly string[];
  /** A key that chooses it at once. */
  readonly key?: string;
  /** Its heading. The options of a group are consecutive. */
  readonly group?: string;
  /** Why it cannot be chosen now. */
  readonly disabled?: string;
  /** In a list that typing narrows, it shows only once something is typed. */
  readonly unlisted?: boolean;
}

interface Question {
  readonly title: string;
  /** An empty line parts paragraphs. */
  readonly text?: string;
  /** It is about what is on show, so it stands beside the output and hides none of it. */
  readonly beside?: boolean;
}

export interface Choice<T> extends Question {
  readonly options: readonly Option<T>[];
  readonly initial?: T;
  /** Typing narrows the list. */
  readonly filter?: boolean;
  /** Names the list, so that the actions that belong to it can be offered there. */
  readonly list?: 'runs' | 'archive';
}

export interface Ticks<T> extends Pick<Choice<T>, 'title' | 'text' | 'options'> {
  readonly ticked: readonly T[];
}

export interface Prompt<T> extends Question {
  readonly initial?: string;
  /** It names a file, so it can be completed. */
  readonly isPath?: boolean;
  /** The answer that stands for going back to the question before. Left out, there is none to go back to. */
  readonly back?: T;
  /** Throws InputError to have the user try again. `offered` is true if the user just took the initial text. */
  parse(typed: string, offered?: boolean): T;
}

/** Each question resolves to undefined if the user backs out. */
export interface Ui {
  choose<T>(choice: Choice<T>): Promise<T | undefined>;
  /** At least one option stays ticked. */
  tick<T>(ticks: Ticks<T>): Promise<T[] | undefined>;
  ask<T>(prompt: Prompt<T>): Promise<T | undefined>;
  /** `onEdit` is told the text so far, in case the program has to end first. */
  editNotes(notes: string, onEdit: (text: string) => void): Promise<string | undefined>;
  /** Presents a page of paragraphs, over the output or beside it. */
  read(title: string, paragraphs: readonly string[], place?: Pick<Question, 'beside'>): Promise<void>;
  /** Brings the state's view before the user. */
  show(): Promise<void>;
  /** Whether the user has turned to something else since the study under way began. */
  hasMovedOn?(): boolean;
  /** Takes the next of the answers that came with a command, for an action that reads it in its own way. */
  takeAnswer?(): string | undefined;
  quit(): void;
}

export async function confirm(
  ui: Pick<Ui, 'choose'>,
  title: string,
  text: string,
  yes: string,
  no: string,
): Promise<boolean> {
  const options = [
    { value: false, label: no, key: 'n', names: ['no', 'n'] },
    { value: true, label: yes, key: 'y', names: ['yes', 'y'] },
  ];
  return (await ui.choose({ title, text, options })) === true;
}

/** The options that typed words could mean: by exact name if any has it, else by part of a name. */
export function matching<T>(options: readonly Option<T>[], typed: string): Option<T>[] {
  const namesOf = ({ label, spoken = label, names = [] }: Option<T>): string[] => [label, spoken, ...names];
  const wanted = fold(typed);
  const tests = [
    (name: string): boolean => name === typed,
    (name: string): boolean => wanted !== '' && fold(name) === wanted,
    (name: string): boolean => wanted !== '' && fold(name).startsWith(wanted),
    (name: string): boolean => wanted !== '' && fold(name).includes(wanted),
  ];
  return (
    tests
      .map((test) => options.filter((option) => namesOf(option).some(test)))
      .find((found) => found.length > 0) ?? []
  );
}

/** The same, except that a number which is no option's name counts down the list. */
function picked<T>(options: readonly Option<T>[], typed: string): Option<T>[] {
  if (!/^\d+$/.test(typed)) return matching(options, typed);
  const named = options.filter(({ label }) => label === typed);
  return named.length > 0 ? named : Number(typed) > 0 ? options.slice(Number(typed) - 1, Number(typed)) : [];
}

/** An option's value, unless it cannot be chosen, in which case this throws the reason. */
export function valueOf<T>({ value, label, disabled }: Option<T>): T {
  if (disabled) throw new InputError(`${label}: ${disabled}`);
  return value;
}

/** The same user, but with the first questions already answered, as by `compare none` in the line mode. */
export function answered(ui: Ui, answers: readonly string[]): Ui {
  const left = [...answers];
  return {
    async choose(choice) {
      const typed = left.shift();
      if (typed === undefined) return ui.choose(choice);
      const options = picked(choice.options, typed);
      if (options.length === 1) return valueOf(options[0]);
      if (options.length > 1) return ui.choose({ ...choice, options });
      const labels = choice.options.map(({ label }) => label);
      throw new InputError(
        `${quote(typed)} is not a choice.${labels.length <= 12 || nearest(typed, labels) ? suggest(typed, labels) : ''}`,
      );
    },
    async ask(prompt) {
      const typed = left.shift();
      return typed === undefined ? ui.ask(prompt) : prompt.parse(typed);
    },
    tick: (ticks) => ui.tick(ticks),
    editNotes: (notes, onEdit) => ui.editNotes(notes, onEdit),
    read: (title, paragraphs, place) => ui.read(title, paragraphs, place),
    show: () => ui.show(),
    hasMovedOn: () => ui.hasMovedOn?.() ?? false,
    takeAnswer: () => left.shift() ?? ui.takeAnswer?.(),
    quit: () => ui.quit(),
  };
}
