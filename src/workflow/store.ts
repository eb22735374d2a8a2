import { INITIAL_STATE } from './state.js';
import type { State } from './state.js';

export interface Notice {
  readonly text: string;
  /** An `alert` came unasked, and matters: it should stay until the user has seen it. */
  readonly tone: 'info' | 'error' | 'alert';
}

/** Holds the state, and tells whoever is listening of changes and notices. */
export class Store {
  #state: State = INITIAL_STATE;
  readonly #watchers = new Set<() => void>();
  readonly #listeners = new Set<(notice: Notice) => void>();

  get state(): State {
    return this.#state;
  }

  update(next: (state: State) => State): void {
    const state = next(this.#state);
    if (state === this.#state) return;
    this.#state = state;
    for (const watcher of this.#watchers) watcher();
  }

  patch(change: Partial<State>): void {
    this.update((state) => ({ ...state, ...change }));
  }

  onChange(watcher: () => void): void {
    this.#watchers.add(watcher);
  }

  notify(text: string, tone: Notice['tone'] = 'info'): void {
    for (const listener of this.#listeners) listener({ text, tone });
  }

  onNotice(listener: (notice: Notice) => void): void {
    this.#listeners.add(listener);
  }
}
