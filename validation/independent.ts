// Integrates the output of describeNetwork with odex, a general-purpose solver. It shares no code with the engine.
import { Solver } from 'odex';
import type { NetworkDescription } from '../src/engine/findings/network-description.js';

type Description = NetworkDescription;

export interface Means {
  /** mmHg, by node. */
  readonly pressure: Record<string, number>;
  /** ml/s, by branch. */
  readonly flow: Record<string, number>;
}

function surroundAt(
  { rhythm }: Description,
  surround: keyof Description['rhythm']['swing'],
  t: number,
): number {
  const u = (t / rhythm.breath) % 1;
  if (surround === 'legMuscle') return rhythm.swing[surround] * Math.sin(3 * Math.PI * u) ** 2;
  if (surround === 'air') return 0;
  return (
    rhythm.lift +
    rhythm.peep[surround] +
    (u < 0.67 ? rhythm.swing[surround] * Math.sin((Math.PI * u) / 0.67) ** 2 : 0)
  );
}

function activationAt({ rhythm }: Description, chamber: 'atrium' | 'ventricle', t: number): number {
  const samples = rhythm.activation[chamber];
  const position = ((t / rhythm.beat) % 1) * (samples.length - 1);
  const at = Math.floor(position);
  return samples[at] + (position - at) * (samples[at + 1] - samples[at]);
}

const collapsed = (x: number): number => (x > 0 ? x : x > -2 ? x + (x * x) / 4 : -1);

/**
 * The state is each node's volume, each branch's flow (unused without inertance), then the integrals of every
 * pressure and every flow.
 */
function derivativeOf(network: Description): (t: number, y: number[]) => number[] {
  const { nodes } = network;
  const index = (name: string): number => nodes.findIndex((node) => node.name === name);
  const branches = network.branches.map(
    ({ from, to, r, k = 0, l = 0, head = 0, valve = false, collapsesUnder }) => ({
      from: index(from),
      to: index(to),
      r,
      k,
      l,
      head,
      valve,
      collapsesUnder,
    }),
  );
  const [n, size] = [nodes.length, nodes.length + branches.length];
  return (t, y) => {
    const rate = new Array<number>(2 * size).fill(0);
    const around = {
      air: 0,
      chest: surroundAt(network, 'chest', t),
      alveoli: surroundAt(network, 'alveoli', t),
      abdomen: surroundAt(network, 'abdomen', t),
      legMuscle: surroundAt(network, 'legMuscle', t),
    };
    const carry = (j: number, flow: number): void => {
      const q = branches[j].valve ? Math.max(flow, 0) : flow;
      rate[branches[j].from] -= q;
      rate[branches[j].to] += q;
      rate[size + n + j] = q;
    };
    branches.forEach(({ l }, j) => l > 0 && carry(j, y[n + j]));
    nodes.forEach((node, i) => {
      if (node.kind !== 'chamber') rate[size + i] = y[i] / node.compliance + around[node.surround];
      else {
        const x = y[i] - node.v0;
        const active = activationAt(network, node.name, t) * node.elastance * (x + node.lag * rate[i]);
        rate[size + i] =
          active +
          node.c * Math.expm1(node.d * x) -
          node.recoil * Math.min(x, 0) ** 2 +
          around[node.surround];
      }
    });
    branches.forEach(({ from, to, r, k, l, head, valve, collapsesUnder }, j) => {
      const [up, down] = [rate[size + from], rate[size + to]];
      const drop =
        head +
        (collapsesUnder
          ? collapsed(up - around[collapsesUnder]) - collapsed(down - around[collapsesUnder])
          : up - down);
      const q = rate[size + n + j];
      if (l === 0) carry(j, (2 * drop) / (r + Math.sqrt(r * r + 4 * k * Math.abs(drop))));
      // A shut valve lets whatever flow the solver overshot die away, within a millisecond.
      else if (valve && y[n + j] <= 0 && drop < 0) rate[n + j] = -1000 * y[n + j];
      else rate[n + j] = (drop - r * q - k * q * Math.abs(q)) / l;
    });
    return rate;
  };
}

export interface Integration {
  readonly means: Means;
  readonly simulatedSeconds: number;
}

/** Two breaths count as a repeat when no volume has moved by more than this share of the whole. */
const REPEATS_WITHIN = 2e-5;
const MOST_PERIODS = 40;

/** Integrates `network` from the volumes and flows of `start` until two breaths repeat, and averages over them. */
export function integrate(network: Description, start: Description, tolerance: number): Integration {
  const { nodes, branches, rhythm } = network;
  const size = nodes.length + branches.length;
  const solver = new Solver(2 * size);
  Object.assign(solver, {
    relativeTolerance: tolerance,
    absoluteTolerance: tolerance,
    maxSteps: 1e7,
    maxStepSize: rhythm.beat / 20,
  });
  const derivative = derivativeOf(network);
  const period = 2 * rhythm.breath;
  const total = start.nodes.reduce((all, { volume }) => all + volume, 0);
  let state = [...start.nodes.map(({ volume }) => volume), ...start.branches.map(({ flow }) => flow)];
  for (let periods = 1; ; periods++) {
    const { y } = solver.solve(derivative, 0, [...state, ...new Array<number>(size).fill(0)], period);
    const moved = Math.max(...nodes.map((_, i) => Math.abs(y[i] - state[i]))) / total;
    state = y.slice(0, size);
    if (moved > REPEATS_WITHIN && periods < MOST_PERIODS) continue;
    const means = (parts: readonly { name: string }[], first: number): Record<string, number> =>
      Object.fromEntries(parts.map(({ name }, i) => [name, y[first + i] / period]));
    return {
      means: { pressure: means(nodes, size), flow: means(branches, size + nodes.length) },
      simulatedSeconds: periods * period,
    };
  }
}
