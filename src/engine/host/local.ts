import type { Engine } from './engine.js';
import { simulate } from '../simulate.js';

/** The engine on the calling thread, for commands too short to repay starting a worker. */
export const localEngine: Engine = {
  jobs: 1,
  async simulate(scenario, { signal, ...options } = {}) {
    signal?.throwIfAborted();
    return simulate(scenario, options);
  },
  async course(request, signal) {
    signal?.throwIfAborted();
    return (await import('../course/march.js')).march(request);
  },
  async close() {},
};
