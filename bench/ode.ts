// The engine against odex, a general-purpose ODE solver, on the same modified runs: agreement, and CPU time.
// odex is explicit, and the network is stiff. A general-purpose solver for stiff systems would come closer.
import { simulate } from '../src/engine/simulate.js';
import { COMPARED, comparedRun, disagreement, independentRun } from '../validation/agreement.js';

function cpuMilliseconds(times: number, work: () => unknown): number {
  const start = process.cpuUsage();
  for (let turn = 0; turn < times; turn++) work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / times;
}

const rows = Object.entries(COMPARED).map(([name, baseline]) => {
  const scenario = comparedRun(baseline);
  const independent = independentRun(scenario);
  // These first runs also warm up both solvers.
  const difference = disagreement(scenario, independent());
  cpuMilliseconds(100, () => simulate(scenario));
  const [engine, odex] = [cpuMilliseconds(100, () => simulate(scenario)), cpuMilliseconds(1, independent)];
  return [
    name,
    {
      'differ by, %': Number((100 * difference).toFixed(3)),
      'engine, ms': Number(engine.toFixed(1)),
      'odex, ms': Math.round(odex),
      'times faster': Math.round(odex / engine),
    },
  ];
});
console.table(Object.fromEntries(rows));
