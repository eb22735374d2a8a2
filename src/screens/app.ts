// Turns keys into actions, outside React, so that none is lost however they arrive.
import { messageOf } from '../base/errors.js';
import { withoutKeys } from '../grammar/parse.js';
import type { Key } from '../tui/keys.js';
import type { Size } from '../tui/terminal.js';
import type { Theme } from '../tui/theme.js';
import { perform } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import type { Session } from '../workflow/session.js';
import type { State } from '../workflow/state.js';
import type { Notice } from '../workflow/store.js';
import type { Ui } from '../workflow/ui.js';
import { commit } from './bindings/form.js';
import { bindingFor } from './bindings/index.js';
import { follow } from './follow.js';
import { INITIAL_MODEL } from './model.js';
import type { Controls, Dialog, Model, Scene } from './model.js';
import { popups } from './popups.js';
import { isTooSmall } from './screen.js';

export interface Host {
  readonly theme: Theme;
  size(): Size;
  /** The scene has changed. */
  changed(): void;
  quit(): void;
}

export class App implements Controls {
  readonly session: Session;
  readonly ui: Ui;
  readonly #host: Host;
  #model: Model = INITIAL_MODEL;
  #seen: State;
  readonly #keys: Key[] = [];
  readonly #afterwards: (() => void)[] = [];
  /** Actions that have started and not finished. */
  #acting = 0;
  /** Set from asking to quit until answering for the unsaved work: how many questions were open before. */
  #quitting: { readonly under: number } | undefined;
  /** The questions that wait for an answer, the latest last, each with the one that it covers. */
  readonly #asked: { resolve(value: unknown): void; covered?: Dialog }[] = [];

  constructor(session: Session, host: Host) {
    this.session = session;
    this.#host = host;
    this.#seen = session.state;
    this.ui = popups(this, () => host.quit());
    session.onChange(() => this.#follow());
    session.onNotice((notice) => this.#notify(notice));
  }

  get state(): State {
    return this.session.state;
  }

  get model(): Model {
    return this.#model;
  }

  get size(): Size {
    return this.#host.size();
  }

  get theme(): Theme {
    return this.#host.theme;
  }

  get scene(): Scene {
    const { state, model, size, theme } = this;
    return { state, model, size, theme };
  }

  /** An action is under way, and is not waiting for the user. */
  get isWorking(): boolean {
    return this.#acting > this.#asked.length;
  }

  press(key: Key): void {
    if (key.name === 'ctrl+c') {
      if (this.#keys.at(-1)?.name === key.name) return this.#host.quit();
      // Keys that came before it in one burst are handled first, unless long work is holding them.
      if (this.state.busy) this.#keys.length = 0;
      if (this.#keys.length === 0) return this.#interrupt();
    }
    // Whatever is holding the keys must not hold the one that cancels it.
    if (key.name === 'esc' && this.#isHolding() && this.state.busy) return this.session.cancel();
    this.#keys.push(key);
    this.#pump();
  }

  set(change: Partial<Model>): void {
    this.#model = { ...this.#model, ...change };
    this.#host.changed();
  }

  act(id: ActionId, answers?: readonly string[]): void {
    if (id === 'quit') this.#quitting = { under: this.#asked.length };
    this.start(() => perform(this.session, this.ui, id, answers));
  }

  /** Ctrl-C works at any moment, even in a field or under another question. A second one does not ask. */
  #interrupt(): void {
    if (this.#quitting) return this.#host.quit();
    if (this.#model.edit) commit(this);
    this.set({ notice: undefined });
    this.act('quit');
  }

  start(work: () => Promise<unknown>): void {
    this.#acting++;
    void work()
      .catch((error: unknown) => this.session.notify(messageOf(error), 'error'))
      .finally(() => {
        if (--this.#acting === 0) this.set({ panel: undefined, looking: false });
        this.#pump();
      });
  }

  open(dialog: Dialog): Promise<unknown> {
    const { dialog: covered, panel, looking } = this.#model;
    this.set({ dialog, panel: covered?.beside ? covered : panel, looking: looking && !dialog.beside });
    queueMicrotask(() => this.#pump());
    return new Promise((resolve) => this.#asked.push({ resolve, covered }));
  }

  answer(value?: unknown): void {
    const { dialog, panel } = this.#model;
    const asked = this.#asked.pop();
    this.#quitting = undefined;
    // The panel stays between one question and the next, or the output would jump.
    this.set({ dialog: asked?.covered, panel: dialog?.beside ? dialog : panel });
    asked?.resolve(value);
  }

  afterwards(work: () => void): void {
    this.#afterwards.push(work);
  }

  /** A key typed ahead belongs to whatever the action under way asks next. A study asks nothing, so keys stay live. */
  #isHolding(): boolean {
    if (this.#quitting && this.#asked.length > this.#quitting.under) return false;
    return this.#acting - this.#asked.length > (this.state.studying && !this.#model.panel ? 1 : 0);
  }

  #pump(): void {
    while (!this.#isHolding()) {
      const work = this.#model.dialog ? undefined : this.#afterwards.shift();
      const key = work ? undefined : this.#keys.shift();
      if (!work && !key) return;
      try {
        if (key) this.#handle(key);
        else work?.();
      } catch (error) {
        this.session.notify(messageOf(error), 'error');
      }
    }
  }

  #handle(key: Key): void {
    if (key.name === 'ctrl+c') return this.#interrupt();
    if (isTooSmall(this)) return;
    const { notice } = this.#model;
    if (notice && (notice.tone !== 'alert' || key.name === 'esc')) this.set({ notice: undefined });
    if (notice?.tone !== 'alert' || key.name !== 'esc') bindingFor(this, key)?.run(this, key);
  }

  #notify({ text, tone: given }: Notice): void {
    const notice = { text: withoutKeys(text), tone: given };
    const shown = this.#model.notice;
    if (!shown || shown.text.includes(notice.text)) return this.set({ notice: shown ?? notice });
    const tone = shown.tone === 'alert' ? shown.tone : notice.tone;
    this.set({ notice: { text: `${shown.text}\n${notice.text}`.slice(-2000), tone } });
  }

  #follow(): void {
    const [before, now] = [this.#seen, this.state];
    this.#seen = now;
    follow(this, before);
    if (now.studying && !before.studying) queueMicrotask(() => this.#pump());
    this.#host.changed();
  }
}
