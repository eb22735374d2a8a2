// The tuned network as plain JSON, with all that another solver needs to integrate it.
import { PULSE_SHARE } from '../../vocabulary/pleura.js';
import { MODEL_VERSION } from '../../vocabulary/run.js';
import type { Scenario } from '../../vocabulary/run.js';
import { breathLength, STRIDES } from '../model/breathing.js';
import { isOpen } from '../solver/network.js';
import type { Drive, Node, Sac } from '../solver/network.js';
import type { Branch, Rhythm } from '../model/circuit.js';
import { solve } from '../steady/solve.js';

const UNITS = {
  volume: 'ml',
  flow: 'ml/s',
  pressure: 'mmHg',
  compliance: 'ml/mmHg',
  elastance: 'mmHg/ml',
  lag: 's',
  v0: 'ml',
  c: 'mmHg',
  d: '1/ml',
  recoil: 'mmHg/ml^2',
  r: 'mmHg s/ml',
  k: 'mmHg s^2/ml^2',
  l: 'mmHg s^2/ml',
  head: 'mmHg',
  beat: 's',
  breath: 's',
  swing: 'mmHg',
};

const EQUATIONS = {
  node: 'dV/dt = flow in - flow out. Each volume and flow is given at t = 0 of the periodic state.',
  vessel: 'P = V / compliance + surround(t). V is the stressed volume.',
  chamber:
    'P = activation(t) * elastance * (x + lag * dV/dt) + c * (exp(d * x) - 1) - recoil * min(x, 0)^2 + surround(t), where x = V - v0. Every branch at a chamber with lag has an l, so dV/dt is known from the state.',
  branch:
    'P(from) - P(to) + head = r * Q + k * Q * |Q| + l * dQ/dt. A term that is left out is 0. With valve, Q >= 0.',
  collapsesUnder:
    'P at each end of the branch is replaced by f(P - surround(t)), where f(x) is x above 0, x + x^2 / 4 down to -2, and -1 below.',
  surround: `swing * sin(pi * u / ${PULSE_SHARE})^2 while u < ${PULSE_SHARE}, else 0, where u = (t / breath) mod 1. Add peep, and in the chest, alveoli and abdomen, lift. For legMuscle, swing * sin(${STRIDES} * pi * u)^2.`,
  activation:
    'Evenly spaced samples over one beat, from t = 0 to t = beat. Interpolate between them, and repeat. While conduction.atrium.free is above 0, those of the atrium span one breath if that holds whole beats, and else two.',
  sac: 'If there is one, each chamber has c * exp(d * (V - v0)) more pressure, where V is the sum of their volumes.',
};

const ACTIVATION_SAMPLES = 400;

export interface NetworkDescription {
  readonly modelVersion: number;
  readonly units: typeof UNITS;
  readonly equations: typeof EQUATIONS;
  readonly nodes: readonly (Node & { readonly volume: number })[];
  readonly branches: readonly (Branch & { readonly flow: number })[];
  readonly sac?: Sac;
  readonly rhythm: Rhythm & {
    readonly breath: number;
    readonly activation: Record<string, number[]>;
  };
}

/** Null for a run that has lost so much blood that nothing circulates. */
export function describeNetwork(scenario: Scenario): NetworkDescription | null {
  const { solution } = solve(scenario);
  if (!solution) return null;
  const { cycle, state } = solution;
  const { nodes, branches, drives, rhythm, sac } = cycle.network;
  const volumes = cycle.stepper.volumesOf(state);
  const sampled = ({ name, at }: Drive): [string, number[]] => [
    name,
    Array.from({ length: ACTIVATION_SAMPLES + 1 }, (_, n) => at(n / ACTIVATION_SAMPLES)),
  ];
  return {
    modelVersion: MODEL_VERSION,
    units: UNITS,
    equations: EQUATIONS,
    nodes: nodes.map((node, i) => ({ ...node, volume: volumes[i] })),
    branches: branches.filter(isOpen).map((each) => ({ ...each, flow: cycle.flow(each.name)[0] + 0 })),
    ...(sac && { sac }),
    rhythm: {
      ...rhythm,
      breath: breathLength(rhythm),
      activation: Object.fromEntries(drives.filter(({ follows }) => follows !== 'breath').map(sampled)),
    },
  };
}
