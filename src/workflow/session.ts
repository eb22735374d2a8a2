import type { Archive } from '../archive/archive.js';
import { InputError } from '../base/errors.js';
import type { Content } from '../base/write-file.js';
import type { ComputedCase, PatientCase } from '../case/patient-case.js';
import type { Engine } from '../engine/host/engine.js';
import type { Clock } from './bedside/clock.js';
import { keepUnfinishedNotes } from './edits.js';
import { Runner } from './runner.js';
import { Saver } from './saver.js';
import type { State } from './state.js';
import { Store } from './store.js';
import { withProgress } from './work.js';
import type { Followed, Refused } from '../study/course/follow.js';
import type { Control } from '../study/control.js';

/** A table or plot that can be saved as CSV. */
export interface Sheetable {
  readonly title: string;
  csv(): Promise<string>;
}

/** All that the workflow needs from outside itself. */
export interface Effects {
  readonly engine: Engine;
  readonly archive: Archive;
  /** For what is the user's alone, even when the archive is a team's. */
  dataFolder(): string;
  readCase(path: string, notify: (note: string) => void): Promise<PatientCase>;
  /** The path as it will be used, in full, and whether something is there. */
  locate(path: string): { readonly path: string; readonly exists: boolean };
  /** The paths that start as `typed` does. A folder's ends in a slash. */
  completions(typed: string): string[];
  writeFile(path: string, content: Content): Promise<void>;
  /** What to say of a file whose name promises another format than that of the name that was suggested. */
  nameNote(path: string, suggested: string): string | undefined;
  worksheet(computed: ComputedCase, courses?: readonly (Followed | Refused)[]): Promise<string>;
  /** What the output is showing, ready to save. */
  sheetables(state: State): readonly Sheetable[];
}

/** One person's work, from start to quit. The full-screen app and the line mode each drive one. */
export class Session extends Store {
  readonly effects: Effects;
  /** Whether the bedside's clock starts by itself, starts paused, or can only be moved by a command. */
  motion: 'live' | 'paused' | 'none' = 'none';
  /** Made at the first visit to the bedside. */
  clock: Clock | undefined;
  readonly #runner: Runner;
  readonly #saver: Saver;
  #study: AbortController | undefined;

  constructor(effects: Effects) {
    super();
    this.effects = effects;
    this.#runner = new Runner(this, effects.engine);
    this.#saver = new Saver(this, effects.archive);
  }

  /** Resolves when the results match the inputs, or have stopped trying to. */
  computed(): Promise<void> {
    return this.#runner.idle();
  }

  /** The same, with the waveforms of the ticked runs. */
  async traced(): Promise<void> {
    this.patch({ tracing: true, paused: false });
    await this.#runner.idle();
    this.patch({ tracing: false });
    if (this.state.paused) throw new InputError('The runs were stopped before they had finished.');
  }

  saved(): Promise<void> {
    return this.#saver.flush();
  }

  /** Does a fit, a sweep or the like. Undefined if the user cancels it. */
  async investigate<T>(label: string, work: (control: Control) => Promise<T>): Promise<T | undefined> {
    const { signal } = (this.#study = new AbortController());
    this.patch({ studying: true });
    try {
      const answer = await withProgress(this, label, signal, work);
      return signal.aborted ? undefined : answer;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      this.#study = undefined;
      this.patch({ studying: false });
    }
  }

  cancel(): void {
    if (this.#study) this.#study.abort();
    else this.#runner.cancel();
  }

  /** Stops the work and saves what is archived. Returns why it could not be saved, if it could not. */
  async close(): Promise<string | undefined> {
    this.#study?.abort();
    this.clock?.keep();
    this.patch({ bedside: undefined });
    this.update(keepUnfinishedNotes);
    await this.saved();
    this.#runner.cancel();
    await Promise.allSettled([this.effects.archive.close(), this.effects.engine.close()]);
    const { archiving, patientCase } = this.state;
    return archiving?.saved === patientCase ? undefined : archiving?.failure;
  }
}
