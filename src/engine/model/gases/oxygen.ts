// The sources and sinks of oxygen.
// Content is in points of saturation, which dissolved oxygen can take past 100.
import { O2_CAPACITY } from '../../../vocabulary/blood.js';
import type { NodeName, Recording } from '../circuit.js';
import { LITRES_A_MINUTE } from '../circuit.js';
import { restingDemands } from '../body.js';
import type { Demands } from '../body.js';
import { meanPleuralPressure } from '../breathing.js';
import { gasesOf } from '../effects/gases.js';
import { aerated, aerationOf, beyondUsual, unevenShare } from './lungs.js';
import { haemoglobinOf } from '../patient.js';
import type { Patient } from '../patient.js';
import type { Exchange } from './streams.js';
import type { Channel } from '../../../vocabulary/effects.js';
import { mixed } from './streams.js';

/** Percent. No tissue can draw its vein lower than this. */
export const VENOUS_FLOOR = 20;
/** A bed starts to go short when what it can draw on is within this share of its demand (ours). */
const SHOULDER = 0.3;
const LUNGS: readonly NodeName[] = ['rightLung', 'leftLung'];
const LUNG_VEINS = ['rightVeins', 'leftVeins'];

/** By the node into which each bed drains: the budget that it counts towards, and the factor on its demand. */
const BEDS: Record<keyof Demands, readonly [budget: 'upper' | 'lower', Channel]> = {
  upperVein: ['upper', 'upperDemand'],
  legVein: ['lower', 'legDemand'],
  kidney: ['lower', 'organDemand'],
  gut: ['lower', 'organDemand'],
  liver: ['lower', 'organDemand'],
};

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

export interface OxygenExchanges {
  readonly exchanges: readonly Exchange[];
  /** No blood holds more than this. */
  readonly highest: number;
  /** What the exchanges did when each was last asked. */
  readonly outcome: () => Omit<Oxygen, 'content'>;
}

export function oxygenExchanges(recording: Recording, patient: Patient): OxygenExchanges {
  const { baseline, inputs, factors, usualShortfall } = patient;
  const hb = haemoglobinOf(patient);
  const gases = gasesOf(patient);
  const best = aerationOf(baseline, inputs).map((lung) => Math.max(aerated(lung, gases, hb), VENOUS_FLOOR));
  const wedge = recording.meanPressure('leftAtrium') - meanPleuralPressure(recording.network.rhythm);
  const uneven = LUNG_VEINS.map((veins) => unevenShare(inputs, wedge + recording.meanJetGradient(veins)));
  const shortfall = LUNGS.map(() => 0);
  const lungs = LUNGS.map((node, lung): Exchange => ({
    node,
    leaving(carried, flow) {
      const arriving = mixed(carried, flow, VENOUS_FLOOR);
      const gap = best[lung] - arriving;
      shortfall[lung] = uneven[lung] * gap;
      const lost = usualShortfall ? beyondUsual(shortfall[lung], usualShortfall[lung]) : 0;
      return arriving + (1 - inputs.lungShunt / 100) * (gap - lost);
    },
  }));

  const resting = restingDemands(inputs);
  const budgets = new Map<keyof Demands, Budget>();
  const beds = (Object.keys(BEDS) as (keyof Demands)[]).map((node): Exchange => ({
    node,
    leaving(carried, flow) {
      const [demand, available] = [resting[node] * factors[BEDS[node][1]], carriage(hb) * carried];
      const taken = extraction(available, demand);
      budgets.set(node, { demand, available, taken });
      return mixed(carried - taken / carriage(hb), flow, VENOUS_FLOOR);
    },
  }));
  const budgetOf = (half: 'upper' | 'lower'): Budget => {
    const all = { demand: 0, available: 0, taken: 0 };
    for (const [node, { demand, available, taken }] of budgets) {
      if (BEDS[node][0] !== half) continue;
      all.demand += demand;
      all.available += available;
      all.taken += taken;
    }
    return all;
  };
  return {
    exchanges: [...lungs, ...beds],
    highest: Math.max(...best) + 1,
    outcome: () => ({ upper: budgetOf('upper'), lower: budgetOf('lower'), shortfall }),
  };
}
