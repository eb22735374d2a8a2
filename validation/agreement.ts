// The engine beside the independent solver, on a modified run that both must settle from the same baseline.
import type { Baseline } from '../src/vocabulary/inputs.js';
import type { Scenario } from '../src/vocabulary/run.js';
import { describeNetwork } from '../src/engine/findings/network-description.js';
import { simulate } from '../src/engine/simulate.js';
import { integrate } from './independent.js';
import type { Integration } from './independent.js';
import { figuresOf, scenarioOf } from './scenarios.js';

/** Stiffness sets odex's step, so a looser tolerance than this gains it no time, and blurs the smallest vessels. */
const TOLERANCE = 1e-5;

export const COMPARED: Record<string, Baseline> = {
  'mB-T': { circulation: 'mbt' },
  Sano: { circulation: 'sano' },
  Hybrid: { circulation: 'hybrid' },
  Glenn: { circulation: 'glenn' },
  'TCPC child with five lesions': {
    circulation: 'tcpc-child',
    fenestration: 4,
    coarctation: 10,
    apCollateral: 20,
    lpaStenosis: 6,
    avRegurgitation: 20,
  },
  'TCPC adult': { circulation: 'tcpc-adult' },
};

export function comparedRun(baseline: Baseline): Scenario {
  return scenarioOf(baseline, { pvri: 3.5 });
}

/** The work of the independent solver, ready to be timed. The networks go through JSON, as they would for a user. */
export function independentRun(scenario: Scenario): () => Integration {
  const [network, start] = [scenario, { baseline: scenario.baseline }].map((each) =>
    JSON.parse(JSON.stringify(describeNetwork(each))),
  );
  return () => integrate(network, start, TOLERANCE);
}

/** The largest relative difference among the main mean pressures and flows. */
export function disagreement(scenario: Scenario, { means: { pressure, flow } }: Integration): number {
  const ours = figuresOf(simulate(scenario).results);
  const pairs = [
    [ours.aortaMean, pressure.arch],
    [ours.atriumMean, pressure.atrium],
    [ours.svcPressure, pressure.svc],
    [ours.liverPressure, pressure.liver],
    [ours.svcFlow, 0.06 * flow.upperVeins],
    [ours.ivcFlow, 0.06 * (flow.ivcAtDiaphragm + flow.hepaticVeins)],
    [ours.rpaFlow, 0.06 * flow.rightArteries],
    [ours.lpaFlow, 0.06 * flow.leftArteries],
  ];
  return Math.max(...pairs.map(([engine, other]) => Math.abs(engine / other - 1)));
}
