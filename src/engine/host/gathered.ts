import type { Scenario, Simulation } from '../../vocabulary/run.js';
import type { Engine } from './engine.js';
import type { WorkerEngine } from './pool.js';

/**
 * Sends the scenarios that are asked for together as one job, with no traces, progress or cancelling.
 * Waking another thread for each run costs about a fifth as much as the run.
 */
export function gathered(engine: WorkerEngine): Engine {
  let waiting: { scenarios: Scenario[]; answers: Promise<Simulation[]> } | undefined;
  let closed = false;
  const send = async (scenarios: readonly Scenario[]): Promise<Simulation[]> => {
    await new Promise((resolve) => setImmediate(resolve));
    waiting = undefined;
    if (closed) throw new Error('The engine has been closed.');
    return engine.simulateAll(scenarios);
  };
  return {
    jobs: engine.jobs,
    async simulate(scenario) {
      const scenarios = waiting?.scenarios ?? [];
      waiting ??= { scenarios, answers: send(scenarios) };
      const at = scenarios.push(scenario) - 1;
      try {
        return (await waiting.answers)[at];
      } catch (error) {
        if (closed) throw error;
        // Tried alone, so that one scenario's failure is not its neighbours'.
        return engine.simulate(scenario);
      }
    },
    course: (request, signal) => engine.course(request, signal),
    close() {
      closed = true;
      return engine.close();
    },
  };
}
