// Takes over the terminal, and gives it back however the program ends.
import { writeSync } from 'node:fs';
import type { ReadStream, WriteStream } from 'node:tty';

// The alternate screen keeps the scrollback. Then: no cursor, no wrapping at the edge, bracketed paste.
// Last, the keypad's mode is saved and set to type its characters: in the other mode, terminals disagree on its keys.
const TAKE = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h\x1b[?66s\x1b>';
const GIVE_BACK = '\x1b[0m\x1b[?66r\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export class Terminal {
  readonly input: ReadStream;
  readonly #output: WriteStream & { fd: number };
  readonly #onFresh: () => void;
  #taken = false;

  /** `onFresh` is called when the whole screen needs painting again. */
  constructor(input: ReadStream, output: WriteStream & { fd: number }, onFresh: () => void) {
    this.input = input;
    this.#output = output;
    this.#onFresh = onFresh;
    output.on('resize', onFresh);
    process.on('exit', () => this.giveBack());
    if (process.platform !== 'win32') process.on('SIGTSTP', this.suspend);
  }

  get size(): Size {
    return { width: this.#output.columns || 80, height: this.#output.rows || 24 };
  }

  take(): void {
    this.input.setRawMode(true);
    this.#output.write(TAKE);
    this.#taken = true;
  }

  write(text: string): void {
    if (this.#taken && text !== '') this.#output.write(text);
  }

  giveBack(): void {
    if (!this.#taken) return;
    this.#taken = false;
    try {
      writeSync(this.#output.fd, GIVE_BACK);
      this.input.setRawMode(false);
    } catch {
      // The connection has dropped, so there is no terminal left to restore.
    }
  }

  /** Ctrl-Z. It returns after `fg`, or at once where there is no job control. */
  readonly suspend = (): void => {
    if (process.platform === 'win32') return;
    this.giveBack();
    process.off('SIGTSTP', this.suspend);
    // The whole group, so that `npm start` stops too and the shell gets the terminal.
    process.kill(0, 'SIGTSTP');
    process.on('SIGTSTP', this.suspend);
    this.take();
    // The window may have changed size meanwhile, and Node only looks when it is told.
    process.kill(process.pid, 'SIGWINCH');
    this.#onFresh();
  };
}
