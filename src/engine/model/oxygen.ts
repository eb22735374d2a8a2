// Oxygen as a steady balance over the net mean flows. Blood mixes fully at each node.
// Content is in points of saturation, which dissolved oxygen can take past 100.
import { O2_CAPACITY } from '../../vocabulary/blood.js';
import type { Cycle } from '../solver/cycle.js';
import { LITRES_A_MINUTE } from '../solver/network.js';
import type { NodeName } from '../solver/network.js';
import { restingDemands } from './body.js';
import type { Demands } from './body.js';
import { meanPleuralPressure } from './breathing.js';
import { gasesOf } from './effects/gases.js';
import { aerated, aerationOf, beyondUsual, unevenShare } from './lungs.js';
import { haemoglobinOf } from './patient.js';
import type { Patient } from './patient.js';

/** Percent. No tissue can draw its vein lower than this. */
const VENOUS_FLOOR = 20;
/** A bed starts to go short when what it can draw on is within this share of its demand (ours). */
const SHOULDER = 0.3;
const LUNGS: readonly NodeName[] = ['rightLung', 'leftLung'];

/** ml O2/min */
export interface Budget {
  demand: number;
  /** What arrives above the floor. */
  available: number;
  taken: number;
}

export interface Oxygen {
  readonly content: (node: NodeName) => number;
  readonly upper: Budget;
  readonly lower: Budget;
  /** Points that each lung loses to uneven matching. */
  readonly shortfall: readonly number[];
}

/** The ml O2/min that a flow of 1 ml/s carries for each point. */
export function carriage(hb: number): number {
  return (LITRES_A_MINUTE * O2_CAPACITY * hb) / 100;
}

function demandsOf({ inputs, factors }: Patient): Partial<Record<NodeName, number>> {
  const { upperVein, legVein, kidney, gut, liver } = restingDemands(inputs);
  const { upperDemand, legDemand, organDemand } = factors;
  return {
    upperVein: upperVein * upperDemand,
    legVein: legVein * legDemand,
    kidney: kidney * organDemand,
    gut: gut * organDemand,
    liver: liver * organDemand,
  } satisfies Demands;
}

/** The lower body's demand without exercise, as a share of its demand in this run. */
export function restingLowerShare({ inputs, factors }: Patient): number {
  const { upperVein, legVein } = restingDemands(inputs);
  const lower = (inputs.vo2 * inputs.bsa - upperVein) * factors.organDemand;
  return lower / (lower + legVein * (factors.legDemand - factors.organDemand));
}

/** A bed takes what it needs, or all that there is. A parabola joins the two, so that extraction has no corner. */
function extraction(available: number, demand: number): number {
  const spare = available / demand - 1;
  if (Math.abs(spare) >= SHOULDER) return Math.min(available, demand);
  return demand * (1 - (SHOULDER - spare) ** 2 / (4 * SHOULDER));
}

interface Stream {
  readonly node: number;
  /** The net flow (ml/s) that arrives from each other node. */
  readonly from: [node: number, flow: number][];
  total: number;
}

/** Each node with its inflows, upstream nodes first and the atrium last. `loops` if some blood circles without passing it. */
function streamsOf(cycle: Cycle, atrium: number): { streams: Stream[]; loops: boolean } {
  const count = cycle.network.nodes.length;
  const net = new Float64Array(count * count);
  cycle.eachMeanFlow((from, to, flow) => {
    net[to * count + from] += flow;
    net[from * count + to] -= flow;
  });
  // The root's wall is a dead end, which blood only washes in and out of.
  const root = cycle.nodeIndex('root');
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

/** Where a falling function crosses zero, by secants that are kept within the bounds. */
function zeroOf(excess: (x: number) => number, low: number, high: number): void {
  let before = (low + high) / 2;
  let was = excess(before);
  let x = before + was;
  for (let n = 0; n < 80 && Math.abs(was) > 1e-11; n++) {
    if (was > 0) low = before;
    else high = before;
    if (!(x > low && x < high)) x = (low + high) / 2;
    const now = excess(x);
    [before, was, x] = [x, now, x - (now * (x - before)) / (now - was)];
  }
}

export function oxygenOf(cycle: Cycle, patient: Patient): Oxygen {
  const { baseline, inputs, usualShortfall } = patient;
  const { nodes, rhythm } = cycle.network;
  const hb = haemoglobinOf(patient);
  const gases = gasesOf(patient);
  const best = aerationOf(baseline, inputs).map((lung) => aerated(lung, gases, hb));
  const uneven = unevenShare(inputs, cycle.meanPressure('leftAtrium') - meanPleuralPressure(rhythm));
  const demands = demandsOf(patient);
  const [atrium, upperVein] = [cycle.nodeIndex('atrium'), cycle.nodeIndex('upperVein')];
  const demandAt = nodes.map(({ name }) => demands[name] ?? 0);
  const lungAt = nodes.map(({ name }) => LUNGS.indexOf(name));
  const { streams, loops } = streamsOf(cycle, atrium);

  const content = new Float64Array(nodes.length).fill(VENOUS_FLOOR);
  const shortfall = [0, 0];
  const [upper, lower] = [0, 1].map((): Budget => ({ demand: 0, available: 0, taken: 0 }));
  const circuit = (): void => {
    for (const budget of [upper, lower]) budget.demand = budget.available = budget.taken = 0;
    for (const { node, from, total } of streams) {
      let above = 0;
      for (const [source, flow] of from) above += flow * (content[source] - VENOUS_FLOOR);
      const [demand, lung] = [demandAt[node], lungAt[node]];
      if (demand > 0) {
        const budget = node === upperVein ? upper : lower;
        const taken = extraction(carriage(hb) * above, demand);
        budget.demand += demand;
        budget.available += carriage(hb) * above;
        budget.taken += taken;
        above -= taken / carriage(hb);
      }
      const mixed = VENOUS_FLOOR + (total > 0 ? Math.max(0, above) / total : 0);
      content[node] = mixed;
      if (lung < 0) continue;
      const gap = Math.max(best[lung], VENOUS_FLOOR) - mixed;
      shortfall[lung] = uneven * gap;
      const lost = usualShortfall ? beyondUsual(shortfall[lung], usualShortfall[lung]) : 0;
      content[node] += (1 - inputs.lungShunt / 100) * (gap - lost);
    }
  };
  // Nearly all blood passes the atrium, so its content is the one unknown.
  const gainOverCircuit = (start: number): number => {
    for (let n = loops ? 60 : 1; n > 0; n--) {
      content[atrium] = start;
      circuit();
    }
    return content[atrium] - start;
  };
  zeroOf(gainOverCircuit, VENOUS_FLOOR, Math.max(...best, VENOUS_FLOOR) + 1);
  return { content: (node) => content[cycle.nodeIndex(node)], upper, lower, shortfall };
}
