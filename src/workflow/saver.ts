// Once a case is archived, writes each change to it in the background.
import type { Archive } from '../archive/archive.js';
import { messageOf } from '../base/errors.js';
import type { PatientCase } from '../case/patient-case.js';
import { withId } from './open.js';
import { computedCase, pendingRuns } from './select.js';
import type { State } from './state.js';
import type { Store } from './store.js';

/** Edits this close together are saved as one. */
const GATHER_MS = 300;

function needsSaving(state: State): boolean {
  const { archiving, patientCase } = state;
  if (!archiving || !patientCase) return false;
  return archiving.saved !== patientCase || (!archiving.complete && pendingRuns(state).length === 0);
}

export class Saver {
  readonly #store: Store;
  readonly #archive: Archive;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<void> | undefined;
  /** A case that could not be saved is not tried again until it changes, or until a flush. */
  #refused: PatientCase | undefined;

  constructor(store: Store, archive: Archive) {
    this.#store = store;
    this.#archive = archive;
    store.onChange(() => this.#schedule());
  }

  /** Saves now, and resolves when nothing more can be saved. */
  async flush(): Promise<void> {
    this.#refused = undefined;
    while (this.#writing ?? this.#due()) await this.#start();
  }

  #due(): boolean {
    return needsSaving(this.#store.state) && this.#store.state.patientCase !== this.#refused;
  }

  #schedule(): void {
    if (!this.#timer && !this.#writing && this.#due())
      this.#timer = setTimeout(() => void this.#start(), GATHER_MS);
  }

  #start(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#writing ??= this.#write().finally(() => {
      this.#writing = undefined;
      this.#schedule();
    });
    return this.#writing;
  }

  async #write(): Promise<void> {
    const store = this.#store;
    const { archiving, patientCase } = store.state;
    if (!archiving || !patientCase || !needsSaving(store.state)) return;
    const complete = pendingRuns(store.state).length === 0;
    const stillOpen = (): boolean => store.state.archiving === archiving;
    try {
      const basedOn = { id: archiving.id, revision: archiving.revision };
      const { id, revision, notice } = await this.#archive.save(computedCase(store.state, patientCase), {
        basedOn,
      });
      if (stillOpen())
        store.update((state) =>
          withId({ ...state, archiving: { id, revision, saved: patientCase, complete } }, id),
        );
      if (notice) store.notify(notice, 'alert');
      else if (archiving.failure) store.notify('The case is saved again.');
    } catch (error) {
      this.#refused = patientCase;
      const failure = messageOf(error);
      if (stillOpen()) store.patch({ archiving: { ...archiving, failure } });
      if (failure !== archiving.failure)
        store.notify(
          `Not saved. ${failure} Your work is still here, and Export saves it elsewhere.`,
          'alert',
        );
    }
  }
}
