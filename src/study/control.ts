// What every study shares: running many simulations, with progress and a way to stop.
import { messageOf } from '../base/errors.js';
import { finishRun } from '../case/patient-case.js';
import type { PlannedRun } from '../case/patient-case.js';
import { power } from '../base/maths.js';
import { RESULT_KEYS } from '../vocabulary/results.js';
import type { Results } from '../vocabulary/results.js';
import type { Outcome, Run } from '../vocabulary/run.js';
import type { Engine } from '../engine/host/engine.js';

export interface Control {
  /** Stops the study; its promise then rejects. */
  readonly signal?: AbortSignal;
  /** Called with the share of the work done, which rises from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

const NO_RESULTS = Object.fromEntries(RESULT_KEYS.map((key) => [key, null])) as Results;

export function failedOutcome(error: unknown): Outcome {
  return { results: NO_RESULTS, settled: false, flag: 'unsettled', warnings: [messageOf(error)] };
}

export async function runPlanned(engine: Engine, planned: PlannedRun, { signal }: Control): Promise<Run> {
  return finishRun(planned, await engine.simulate(planned.scenario, { signal }));
}

/** The same for one run among many: if it fails, it is flagged and the study goes on. */
export async function tryPlanned(engine: Engine, planned: PlannedRun, control: Control): Promise<Run> {
  try {
    return await runPlanned(engine, planned, control);
  } catch (error) {
    control.signal?.throwIfAborted();
    return finishRun(planned, failedOutcome(error));
  }
}

/** Maps in order, with one item in hand for each worker, so that a long list never floods the pool's queue. */
export async function mapOnWorkers<Item, Answer>(
  engine: Engine,
  items: readonly Item[],
  work: (item: Item) => Promise<Answer>,
  { signal, onProgress }: Control,
): Promise<Answer[]> {
  const answers = new Array<Answer>(items.length);
  let next = 0;
  let done = 0;
  const lane = async (): Promise<void> => {
    while (next < items.length) {
      signal?.throwIfAborted();
      const at = next++;
      answers[at] = await work(items[at]);
      done++;
      onProgress?.(done / items.length);
    }
  };
  await Promise.all(Array.from({ length: engine.jobs }, lane));
  return answers;
}

/** Progress for a search of unknown length: call it after each run. It is at 80 % after `expected` of them. */
export function searchProgress(expected: number, { onProgress }: Control): () => void {
  let done = 0;
  return () => {
    done++;
    onProgress?.(1 - power(0.2, done / expected));
  };
}
