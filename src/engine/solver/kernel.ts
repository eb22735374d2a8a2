// The compiled steps of each shape of network.
import { compileFunction } from 'node:vm';
import type { Network } from './network.js';
import { SLOTS, stepSource } from './step-source.js';

/**
 * Fills the row that starts at `rows[at]` from the two rows before it. A row is every node's volume, every node's
 * pressure, then every branch's flow. `drive[now…]` holds the drives at the new time. False if it could not.
 */
export type Step = (
  rows: Float64Array,
  at: number,
  coefficients: Float64Array,
  drive: Float64Array,
  now: number,
) => boolean;

function fillCoefficients({ nodes, branches, sac }: Network, stepLength: number, all: Float64Array): void {
  const tau = (2 * stepLength) / 3;
  [all[0], all[1]] = [tau, 1 / tau];
  let at = 2;
  for (const node of nodes) {
    if (node.kind === 'chamber')
      all.set([node.elastance, node.v0, node.c, node.d, node.recoil, node.lag], at);
    else [all[at], all[at + 1]] = [node.compliance, node.compliance / tau];
    at += SLOTS;
  }
  for (const { r, k = 0, l = 0, head = 0 } of branches) {
    all[at] = r + l / tau;
    all[at + 1] = 1 / all[at];
    all[at + 2] = k;
    all[at + 3] = l / tau / 3;
    all[at + 4] = head;
    at += SLOTS;
  }
  if (sac) all.set([sac.c, sac.d, sac.v0], at);
}

/** One way to take a step, and to derive the coefficients that it alone needs. */
export interface Scheme {
  readonly step: Step;
  /** For a network of this shape, and a step of so many seconds. */
  readonly coefficients: (network: Network, stepLength: number) => Float64Array;
}

/** What is built once for each shape of network. */
export interface Kernel {
  /** Twice as fast, since most of its algebra is constant, but only while every vein is open. */
  readonly distended: Scheme;
  /** Compiled when it is first needed. */
  readonly general: () => Scheme;
  readonly nodeAt: ReadonlyMap<string, number>;
  readonly branchAt: ReadonlyMap<string, number>;
}

function schemeFor(network: Network, distended: boolean): Scheme {
  const { prepare, statements, length } = stepSource(
    network,
    distended,
    2 + SLOTS * (network.nodes.length + network.branches.length + 1),
  );
  const derive = compileFunction(prepare.join('\n'), ['c']);
  return {
    step: compileFunction(statements.join('\n'), ['rows', 'at', 'c', 'drive', 'now']) as Step,
    coefficients(each, stepLength) {
      const all = new Float64Array(length);
      fillCoefficients(each, stepLength, all);
      derive(all);
      return all;
    },
  };
}

function compile(network: Network): Kernel {
  const indices = (parts: readonly { name: string }[]): Map<string, number> =>
    new Map(parts.map(({ name }, i) => [name, i]));
  let general: Scheme | undefined;
  return {
    distended: schemeFor(network, true),
    general: () => (general ??= schemeFor(network, false)),
    nodeAt: indices(network.nodes),
    branchAt: indices(network.branches),
  };
}

const compiled = new Map<string, Kernel>();

/** All that the source of a step depends on. */
export function shapeOf({ nodes, branches, drives, sac }: Network): string {
  let shape = sac ? 'sac,' : '';
  for (const { name } of drives) shape += `${name},`;
  for (const node of nodes)
    shape += `;${node.name},${node.surround},${node.kind === 'chamber' ? node.activation : ''}`;
  for (const { name, from, to, k, l, head, valve, collapsesUnder = '' } of branches)
    shape += `;${name},${from},${to},${collapsesUnder},${Number(k !== undefined) + (l ? 2 : 0) + (head === undefined ? 0 : 4) + (valve ? 8 : 0)}`;
  return shape;
}

/** A circulation has only a few shapes, and so a few functions, which the JavaScript engine optimises once each. */
export function kernelFor(network: Network): Kernel {
  const shape = shapeOf(network);
  const kernel = compiled.get(shape) ?? compile(network);
  compiled.set(shape, kernel);
  return kernel;
}
