import type { Engine } from '../../engine/host/engine.js';

/** The pool of workers, started by `prepare` or by the first run. Started at once, it would slow the first frame. */
export function deferredEngine(jobs: number): Engine & { prepare(): void } {
  let engine: Promise<Engine> | undefined;
  let closed = false;
  const start = (): Promise<Engine> =>
    (engine ??= import('../../engine/host/pool.js').then(({ workerEngine }) => workerEngine(jobs)));
  return {
    jobs,
    // The first run reports a failure to start.
    prepare: () => void (closed || start().catch(() => {})),
    simulate: async (scenario, request) => (await start()).simulate(scenario, request),
    course: async (request, signal) => (await start()).course(request, signal),
    async close() {
      closed = true;
      await (await engine?.catch(() => undefined))?.close();
    },
  };
}
