// Oxygen as a steady balance over the net mean flows. Blood mixes fully at each node.
import type { Patient } from './assemble.js';
import { restingDemands } from './body.js';
import { clamp, sum } from '../solver/network.js';
import type { NodeName } from '../solver/network.js';
import type { Cycle } from '../solver/cycle.js';
import { solveLinear } from '../solver/linear.js';

/** Percent. No tissue can draw its vein lower than this. */
const VENOUS_FLOOR = 20;
const ML_O2_PER_GRAM = 1.36;
const LUNGS: readonly NodeName[] = ['rightLung', 'leftLung'];
/** ml/s. A trickle of blood at the floor into every node gives a saturation even to one that nothing reaches. */
const TRICKLE = 1e-12;

export interface Oxygen {
  /** Percent. */
  readonly saturation: (node: NodeName) => number;
  /** ml O2/min */
  readonly consumption: number;
  /** Extraction over demand, in percent. */
  readonly upperAdequacy: number;
  readonly lowerAdequacy: number;
}

/** The ml O2/min that a flow of 1 ml/s carries for each point of saturation. */
export function carriage(hb: number): number {
  return (60 * ML_O2_PER_GRAM * hb) / 100 / 100;
}

function demands({ inputs, factors }: Patient): Partial<Record<NodeName, number>> {
  const { upperVein, legVein, ...organs } = restingDemands(inputs);
  return { upperVein: upperVein * factors.upperDemand, legVein: legVein * factors.legDemand, ...organs };
}

/** The lower body's demand at rest, as a share of its demand in this run. */
export function restingLowerShare({ inputs, factors }: Patient): number {
  const { upperVein, legVein } = restingDemands(inputs);
  const lower = inputs.vo2 * inputs.bsa - upperVein;
  return lower / (lower + legVein * (factors.legDemand - 1));
}

/** For each node, the net flow (ml/s) that reaches it from each other node. */
function inflowsOf(cycle: Cycle): Float64Array[] {
  const names = cycle.network.nodes.map(({ name }) => name);
  const inflows = names.map(() => new Float64Array(names.length));
  for (const { name, from, to } of cycle.network.branches) {
    const flow = cycle.meanFlow(name);
    const [source, sink] = flow >= 0 ? [from, to] : [to, from];
    inflows[names.indexOf(sink)][names.indexOf(source)] += Math.abs(flow);
  }
  return inflows;
}

export function oxygenOf(cycle: Cycle, patient: Patient): Oxygen {
  const { hb, lungSat } = patient.inputs;
  const names = cycle.network.nodes.map(({ name }) => name);
  const inflows = inflowsOf(cycle);
  const byNode = demands(patient);
  const demand = names.map((name) => byNode[name] ?? 0);

  // The unknowns are points of saturation above the floor. A starved bed is held at the floor, and takes what it can.
  const balance = (starved: readonly boolean[]): Float64Array =>
    solveLinear(
      names.map((name, i) => {
        const row = new Float64Array(names.length + 1);
        row[i] = 1;
        if (LUNGS.includes(name)) row[names.length] = lungSat - VENOUS_FLOOR;
        else if (!starved[i]) {
          const total = inflows[i].reduce((all, flow) => all + flow, TRICKLE);
          inflows[i].forEach((flow, j) => (row[j] -= flow / total));
          row[names.length] = -demand[i] / carriage(hb) / total;
        }
        return row;
      }),
    );
  const supplyOf = (spare: Float64Array): number[] =>
    inflows.map((flows) => carriage(hb) * flows.reduce((all, flow, j) => all + flow * spare[j], 0));

  // Start with every bed starved and release those with enough. Saturations only rise, so none is starved again.
  let starved = demand.map((each) => each > 0);
  let spare = balance(starved);
  for (;;) {
    const supply = supplyOf(spare);
    const still = starved.map((was, i) => was && supply[i] < demand[i]);
    if (still.every((is, i) => is === starved[i])) break;
    starved = still;
    spare = balance(starved);
  }

  const taken = supplyOf(spare).map((supply, i) => (starved[i] ? Math.max(supply, 0) : demand[i]));
  const upper = names.indexOf('upperVein');
  const lower = (values: number[]): number => sum(values.filter((_, i) => i !== upper));
  return {
    saturation: (node) => clamp(VENOUS_FLOOR + spare[names.indexOf(node)], VENOUS_FLOOR, lungSat),
    consumption: sum(taken),
    upperAdequacy: 100 * (taken[upper] / demand[upper]),
    lowerAdequacy: 100 * (lower(taken) / lower(demand)),
  };
}
