// Lines in and lines out. Output is only ever appended, and the terminal does its own line editing.
import { createInterface } from 'node:readline';
import type { ResultKey } from '../vocabulary/results.js';
import { oneLine, safeLines } from '../base/text.js';
import { plainLine } from '../tui/keys.js';
import { speakable } from './speech.js';

export interface Streams {
  readonly input: NodeJS.ReadableStream;
  readonly output: NodeJS.WritableStream;
  /** Input comes through a pipe, so no terminal shows it. */
  readonly echo: boolean;
  /** At a terminal: the keyboard again, after Ctrl-D has ended its stream. */
  reopen?(): NodeJS.ReadableStream | undefined;
  /** At a terminal: takes what to do on Ctrl-C. If that returns false, the program ends. */
  onInterrupt?(handler: () => boolean): void;
}

export class EndOfInput extends Error {}

export class Voice {
  terse = false;
  /** The results that are said after a change. With none, the largest changes are. */
  watched: readonly ResultKey[] = [];
  /** Asked when a terminal's input ends: should the user be asked to quit, instead of quitting? */
  mayAskAtEnd = (): boolean => false;
  /** Puts the names of runs in the form that is heard. */
  rename = (text: string): string => text;
  /** Sees each line as it arrives, and returns true to take it. */
  intercept: ((line: string) => boolean) | undefined;
  readonly #streams: Streams;
  readonly #lines: string[] = [];
  #ended = false;
  #wake: (() => void) | undefined;
  #prompt: string | undefined;
  #sinceAnswer: string[] = [];
  #lastSaid: readonly string[] = [];

  constructor(streams: Streams) {
    this.#streams = streams;
    this.#listen(streams.input);
  }

  #listen(input: NodeJS.ReadableStream): void {
    // The case may have come through the same pipe, and used it up.
    this.#ended = !input.readable;
    createInterface({ input, terminal: false, crlfDelay: Infinity })
      .on('line', (raw) => {
        if (!this.intercept?.(plainLine(raw))) this.#lines.push(raw.replace(/^\ufeff/, ''));
        this.#wake?.();
      })
      .on('close', () => {
        this.#ended = true;
        this.#wake?.();
      });
  }

  /** Answers the prompt as if this had been typed, and drops what was typed ahead. */
  interject(line: string): void {
    this.#streams.output.write('\n');
    this.#lines.splice(0, Infinity, line);
    this.#wake?.();
  }

  say(...lines: readonly string[]): void {
    this.sayAsWritten(...lines.map((line) => speakable(this.rename(line), this.terse)));
  }

  /** For the user's own text, such as notes. */
  sayAsWritten(...lines: readonly string[]): void {
    const text = lines.map((line) => `${safeLines(line)}\n`).join('');
    this.#sinceAnswer.push(text);
    // Something said during a prompt goes on a line of its own, and the prompt follows again.
    this.#streams.output.write(this.#prompt === undefined ? text : `\n${text}${this.#prompt}`);
  }

  /** What has been said since the last prompt. */
  get said(): readonly string[] {
    return this.#sinceAnswer;
  }

  repeat(said = this.#lastSaid): void {
    this.#sinceAnswer = [...said];
    this.#streams.output.write(said.join(''));
  }

  /** Throws EndOfInput when there are no more lines. */
  async ask(prompt: string): Promise<string> {
    const { output, echo } = this.#streams;
    if (this.#sinceAnswer.length > 0) this.#lastSaid = this.#sinceAnswer;
    this.#sinceAnswer = [];
    this.#prompt = `${speakable(this.rename(prompt), this.terse)}: `;
    output.write(this.#prompt);
    while (this.#lines.length === 0 && !this.#ended)
      await new Promise<void>((resolve) => (this.#wake = resolve));
    this.#prompt = undefined;
    const keyboard = this.#lines.length === 0 && this.mayAskAtEnd() ? this.#streams.reopen?.() : undefined;
    if (keyboard) {
      this.#listen(keyboard);
      this.interject('quit');
    }
    const raw = this.#lines.shift();
    const line = raw && plainLine(raw);
    if (echo || line === undefined) output.write(`${oneLine(line ?? '')}\n`);
    if (line === undefined) throw new EndOfInput();
    if (line.trim() !== '' || line === raw) return line;
    // An arrow key and then Enter must not take the default.
    output.write('That key does nothing here.\n');
    return this.ask(prompt);
  }
}
