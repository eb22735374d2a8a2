// Lines in and lines out. Output is only ever appended, and the terminal does its own line editing.
import { createInterface } from 'node:readline';
import { oneLine, safeLines } from '../case/text.js';
import { speakable } from './speech.js';

export interface Streams {
  readonly input: NodeJS.ReadableStream;
  readonly output: NodeJS.WritableStream;
  /** Input comes through a pipe, so no terminal shows it. */
  readonly echo: boolean;
}

export class EndOfInput extends Error {}

export class Voice {
  terse = false;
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
    // The case may have come through the same pipe, and used it up.
    this.#ended = !streams.input.readable;
    createInterface({ input: streams.input, terminal: false, crlfDelay: Infinity })
      .on('line', (line) => {
        if (!this.intercept?.(line)) this.#lines.push(line.replace(/^\ufeff/, ''));
        this.#wake?.();
      })
      .on('close', () => {
        this.#ended = true;
        this.#wake?.();
      });
  }

  say(...lines: readonly string[]): void {
    this.sayAsWritten(...lines.map((line) => speakable(line, this.terse)));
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
    this.#prompt = `${speakable(prompt, this.terse)}: `;
    output.write(this.#prompt);
    while (this.#lines.length === 0 && !this.#ended)
      await new Promise<void>((resolve) => (this.#wake = resolve));
    this.#prompt = undefined;
    const line = this.#lines.shift();
    if (echo || line === undefined) output.write(`${oneLine(line ?? '')}\n`);
    if (line === undefined) throw new EndOfInput();
    return line;
  }
}
