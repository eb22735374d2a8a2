import type { Engine } from '../../engine/host/engine.js';

/** By then the first frame is drawn, and nobody has yet asked for a result. */
const AFTER_MS = 250;

/** The pool of workers, started by the first run or soon after the first frame, which it would otherwise slow. */
export function deferredEngine(jobs: number): Engine {
  let engine: Promise<Engine> | undefined;
  const start = (): Promise<Engine> =>
    (engine ??= import('../../engine/host/pool.js').then(({ workerEngine }) => workerEngine(jobs)));
  // The first run reports a failure to start.
  const timer = setTimeout(() => start().catch(() => {}), AFTER_MS).unref();
  return {
    jobs,
    simulate: async (scenario, request) => (await start()).simulate(scenario, request),
    async close() {
      clearTimeout(timer);
      await engine?.then(
        (started) => started.close(),
        () => {},
      );
    },
  };
}
