// Keeps moving pictures from queueing on a slow line. SSH would buffer minutes of them, so the terminal is asked
// now and then to say that it has caught up, and no frame is sent while its answer is overdue.

/** Device status: every terminal since the VT100 answers it, and the decoder of keys drops the answer. */
const [ASK, ANSWER] = ['\x1b[5n', '\x1b[0n'];
const ASK_EVERY_MS = 200;
const OVERDUE_MS = 300;
/** An answer that is later than this was lost. */
const LOST_MS = 10_000;
const LAST_WAIT_MS = 1500;

export class Pace {
  #askedAt = -Infinity;
  #waiting = false;
  /** A terminal that has never answered cannot be waited for. */
  #answers = false;
  /** The last answer was overdue, so each frame now waits for the one before. */
  #isSlow = false;
  #wasOverdue = false;
  #onAnswer: (() => void) | undefined;

  constructor(input: NodeJS.ReadableStream) {
    let tail = '';
    input.on('data', (chunk: Buffer | string) => {
      const text = tail + String(chunk);
      tail = text.slice(1 - ANSWER.length);
      if (!text.includes(ANSWER)) return;
      [this.#waiting, this.#answers] = [false, true];
      this.#onAnswer?.();
    });
  }

  isBehind(now: number): boolean {
    if (this.#answers && now - this.#askedAt > LOST_MS) this.#waiting = false;
    const overdue = this.#answers && this.#waiting && now - this.#askedAt > OVERDUE_MS;
    this.#wasOverdue ||= overdue;
    return overdue || (this.#waiting && this.#isSlow);
  }

  /** What to send after a frame. */
  question(now: number): string {
    if (this.#waiting || now - this.#askedAt < ASK_EVERY_MS) return '';
    [this.#askedAt, this.#waiting] = [now, true];
    [this.#isSlow, this.#wasOverdue] = [this.#wasOverdue, false];
    return ASK;
  }

  /** Leaves the terminal once no answer is on its way, since the shell would take that for typing. */
  whenAnswered(leave: () => void): void {
    if (!this.#waiting || performance.now() - this.#askedAt > (this.#answers ? LOST_MS : LAST_WAIT_MS))
      return leave();
    const timer = setTimeout(() => this.#onAnswer?.(), LAST_WAIT_MS);
    this.#onAnswer = () => {
      clearTimeout(timer);
      [this.#onAnswer, this.#waiting] = [undefined, false];
      leave();
    };
  }
}
