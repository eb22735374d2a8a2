// How blood carries a gas. It mixes fully at each node, and follows the net mean flows.
import type { NodeName, Recording } from '../circuit.js';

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

/** Each node with its inflows, upstream nodes first and the atrium last. `loops` if some blood circles without passing it. */
export function streamsOf(recording: Recording): { streams: Stream[]; loops: boolean } {
  const atrium = recording.nodeIndex('atrium');
  const count = recording.network.nodes.length;
  const net = new Float64Array(count * count);
  recording.eachMeanFlow((from, to, flow) => {
    net[to * count + from] += flow;
    net[from * count + to] -= flow;
  });
  // The root's wall is a dead end, which blood only washes in and out of.
  const root = recording.nodeIndex('root');
  const streams: Stream[] = [];
  const visited = new Uint8Array(count);
  let loops = false;
  const visit = (node: number): void => {
    visited[node] = 1;
    const stream: Stream = { node, from: [], total: 0 };
    for (let source = 0; source < count; source++) {
      const flow = net[node * count + source];
      if (!(flow > 0) || source === root) continue;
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
  return { streams: [...streams, ...last], loops };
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
export function byNode({ network }: Recording, exchanges: readonly Exchange[]): (Exchange | undefined)[] {
  return network.nodes.map(({ name }) => exchanges.find(({ node }) => node === name));
}
