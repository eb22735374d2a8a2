// How blood carries a gas. It mixes fully at each node, and follows the net mean flows.
import type { NodeName } from '../circuit.js';
import type { Readings } from '../readings.js';

/** A source or a sink of a gas: a bed that blood crosses on its way into a node. */
export interface Exchange {
  readonly node: NodeName;
  /** The content that leaves the bed. `carried` is its flow (ml/s) times the content that arrives, above the gas's floor. */
  readonly leaving: (carried: number, flow: number) => number;
}

export interface Stream {
  readonly node: number;
  /** The net flow (ml/s) that arrives from each other node. */
  readonly from: [node: number, flow: number][];
  total: number;
}

export interface Streams {
  /** Each node with its inflows, upstream nodes first and the atrium last. */
  readonly streams: readonly Stream[];
  /** Some blood circles without passing the atrium. */
  readonly loops: boolean;
  readonly at: (node: NodeName) => number;
}

/** The root's wall is a dead end. Unless the arteries are `filling` or emptying, blood only washes in and out of it. */
export function streamsOf({ circuit: { nodes, branches }, flows }: Readings, filling = false): Streams {
  const places = new Map(nodes.map(({ name }, i) => [name, i]));
  const at = (node: NodeName): number => places.get(node) ?? -1;
  const [count, atrium] = [nodes.length, at('atrium')];
  const net = new Float64Array(count * count);
  branches.forEach(({ from, to }, j) => {
    if (to === 'root' && !filling) return;
    net[at(to) * count + at(from)] += flows[j];
    net[at(from) * count + at(to)] -= flows[j];
  });
  const streams: Stream[] = [];
  const visited = new Uint8Array(count);
  let loops = false;
  const visit = (node: number): void => {
    visited[node] = 1;
    const stream: Stream = { node, from: [], total: 0 };
    for (let source = 0; source < count; source++) {
      const flow = net[node * count + source];
      if (!(flow > 0)) continue;
      if (visited[source] === 0) visit(source);
      loops ||= visited[source] === 1 && source !== atrium;
      stream.from.push([source, flow]);
      stream.total += flow;
    }
    visited[node] = 2;
    streams.push(stream);
  };
  visit(atrium);
  const last = streams.splice(-1);
  for (let node = 0; node < count; node++) if (visited[node] === 0) visit(node);
  return { streams: [...streams, ...last], loops, at };
}

/** All that flows into a node, each flow times its content above `floor`. */
export function carriedBy({ from }: Stream, content: Float64Array, floor: number): number {
  let carried = 0;
  for (const [source, flow] of from) carried += flow * (content[source] - floor);
  return carried;
}

/** The content of that flow, once it has mixed. */
export function mixed(carried: number, flow: number, floor: number): number {
  return floor + (flow > 0 ? Math.max(0, carried) / flow : 0);
}

/** Each node's exchange, if it has one. */
export function byNode({ at }: Streams, exchanges: readonly Exchange[]): (Exchange | undefined)[] {
  const found: Exchange[] = [];
  for (const exchange of exchanges) found[at(exchange.node)] = exchange;
  return found;
}
