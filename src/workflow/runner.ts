// Keeps the results in step with the inputs. One run is under way at a time, and the next is chosen
// only when it ends, so a held key never builds a queue.
import { messageOf } from '../base/errors.js';
import { finishRun } from '../case/patient-case.js';
import { BASELINE_NAME } from '../vocabulary/run.js';
import type { Scenario, Simulation } from '../vocabulary/run.js';
import type { Engine } from '../engine/host/engine.js';
import { renamings } from './naming.js';
import { activeRuns, pendingRuns, runId } from './select.js';
import type { HeldRun, State } from './state.js';
import type { Store } from './store.js';
import { withProgress } from './work.js';

interface Job {
  readonly scenario: Scenario;
  readonly traces: boolean;
  finish(state: State, simulation: Simulation): State;
}

function traceJob(run: HeldRun): Job {
  // Only the waveforms are taken, so that an archived run keeps the numbers that it was saved with.
  const attach = (runs: readonly HeldRun[], { traces }: Simulation): HeldRun[] =>
    runs.map((each) => (each.key === run.key ? { ...each, traces, traced: true } : each));
  return {
    scenario: run.scenario,
    traces: true,
    finish: (state, simulation) => ({
      ...state,
      runs: attach(state.runs, simulation),
      compare: state.compare && { ...state.compare, runs: attach(state.compare.runs, simulation) },
    }),
  };
}

function jobsOf(state: State): Job[] {
  if (state.paused) return [];
  const traces = state.tracing || state.view.kind === 'plot';
  const urgency = ({ name }: { name: string }): number =>
    name === BASELINE_NAME ? 0 : name === state.selected ? 1 : 2;
  const pending = pendingRuns(state).toSorted((a, b) => urgency(a) - urgency(b));
  if (pending.length > 0) {
    return pending.map((planned) => ({
      scenario: planned.scenario,
      traces,
      finish: (later, simulation) => {
        // The run may belong to a case that has been closed or retuned since.
        if (later.patientCase?.baseline !== state.patientCase?.baseline) return later;
        // A run that is named after its change takes a new name at each press of a held key.
        const name = renamings(state.patientCase, later.patientCase).get(planned.name) ?? planned.name;
        const { key, scenario } = planned;
        const run = { ...finishRun(planned, simulation), name, key, scenario, traced: traces };
        return { ...later, runs: [...activeRuns(later).filter(({ name }) => name !== run.name), run] };
      },
    }));
  }
  if (!traces) return [];
  const wanted = (run: HeldRun): boolean =>
    run.name === BASELINE_NAME || !state.hidden.includes(runId({ ...run, compared: false }));
  const active = activeRuns(state);
  const compared = state.compare?.runs ?? [];
  return [
    ...active.filter((run) => !run.traced && wanted(run)).map(traceJob),
    ...compared.filter((run) => !run.traced).map(traceJob),
  ];
}

export class Runner {
  readonly #store: Store;
  readonly #engine: Engine;
  #stop: AbortController | undefined;
  #done: Promise<void> = Promise.resolve();

  constructor(store: Store, engine: Engine) {
    this.#store = store;
    this.#engine = engine;
    store.onChange(() => this.#wake());
  }

  /** Resolves when there is nothing left to run. */
  async idle(): Promise<void> {
    while (this.#stop) await this.#done;
  }

  cancel(): void {
    if (!this.#stop) return;
    this.#store.patch({ paused: true });
    this.#stop.abort();
  }

  #wake(): void {
    if (this.#stop || jobsOf(this.#store.state).length === 0) return;
    this.#stop = new AbortController();
    this.#done = this.#drain(this.#stop.signal);
  }

  async #drain(signal: AbortSignal): Promise<void> {
    const store = this.#store;
    const pending = pendingRuns(store.state);
    const label = pending.length === 1 && pending[0].name === BASELINE_NAME ? 'Tuning' : 'Running';
    try {
      await withProgress(store, label, signal, async ({ onProgress }) => {
        for (let done = 0, jobs = jobsOf(store.state); jobs.length > 0; done++, jobs = jobsOf(store.state)) {
          const [{ scenario, traces, finish }] = jobs;
          const [before, total] = [done, done + jobs.length];
          const progress = (share: number): void => onProgress((before + share) / total);
          const simulation = await this.#engine.simulate(scenario, { traces, signal, onProgress: progress });
          store.update((state) => finish(state, simulation));
        }
      });
    } catch (error) {
      if (!signal.aborted) {
        store.patch({ paused: true });
        store.notify(
          `The simulation failed: ${messageOf(error)}. Your inputs are kept, and Run tries again.`,
          'alert',
        );
      }
    }
    this.#stop = undefined;
    this.#wake();
  }
}
