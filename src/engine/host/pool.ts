import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { Tinypool } from 'tinypool';
import type { Scenario, Simulation } from '../../vocabulary/run.js';
import type { Engine } from './engine.js';
import type { Job } from './worker.js';
import type { Stretch } from '../../vocabulary/course.js';
import { InputError } from '../../base/errors.js';

// A worker cannot load TypeScript by itself, so from source it starts through a loader.
const WORKER = new URL(
  import.meta.url.endsWith('.ts') ? '../../../scripts/source-worker.js' : './worker.js',
  import.meta.url,
);

/** Extra workers leave after this long without work, so that an idle app stays small. */
const IDLE_MS = 5000;

export interface WorkerEngine extends Engine {
  /** Runs the scenarios one after another, on one worker. */
  simulateAll(scenarios: readonly Scenario[]): Promise<Simulation[]>;
}

/** The engine in worker threads. One starts at once; the rest start when there is work for them. */
export function workerEngine(jobs: number = availableParallelism(), worker: URL = WORKER): WorkerEngine {
  let pool: Tinypool | undefined;
  const start = (): Tinypool => {
    const started = new Tinypool({
      filename: worker.href,
      minThreads: 1,
      maxThreads: jobs,
      idleTimeout: IDLE_MS,
      // Each worker would otherwise reserve hundreds of MB of addresses for code, which `ulimit -v` counts.
      resourceLimits: { maxYoungGenerationSizeMb: 8, codeRangeSizeMb: 16 },
    });
    // A worker that dies while idle has no job to fail, so the next job gets a new pool.
    started.on('error', () => {
      if (pool === started) pool = undefined;
      void started.destroy().catch(() => {});
    });
    return started;
  };
  pool = start();

  return {
    jobs,
    async simulate(scenario, { traces = false, signal, onProgress } = {}) {
      signal?.throwIfAborted();
      if (signal) setMaxListeners(0, signal);
      const channel = onProgress && new MessageChannel();
      if (channel) channel.port1.on('message', onProgress);
      const job: Job = { scenario, traces, progress: channel?.port2 };
      try {
        pool ??= start();
        return (await pool.run(job, { signal, transferList: channel && [channel.port2] })) as Simulation;
      } finally {
        channel?.port1.close();
      }
    },
    async simulateAll(scenarios) {
      pool ??= start();
      return (await pool.run(scenarios, { name: 'workAll' })) as Simulation[];
    },
    async course(request, signal) {
      pool ??= start();
      const answer = (await pool.run(request, { name: 'workCourse', signal })) as Stretch | string;
      if (typeof answer === 'string') throw new InputError(answer);
      return answer;
    },
    async close() {
      await pool?.destroy();
      pool = undefined;
    },
  };
}
