// The sources and sinks of oxygen.
// Content is in points of saturation, which dissolved oxygen can take past 100.
import { O2_CAPACITY } from '../../../vocabulary/blood.js';
import type { NodeName } from '../circuit.js';
import { LITRES_A_MINUTE } from '../circuit.js';
import { aeratedFlows } from '../chest.js';
import { restingDemands } from '../body.js';
import type { Demands } from '../body.js';
import { reachedGases } from '../effects/gases.js';
import { aerated, aerationOf, beyondUsual, unevenShare } from './lungs.js';
import { haemoglobinOf } from '../patient.js';
import type { Patient } from '../patient.js';
import type { Exchange } from './streams.js';
import type { Channel } from '../../../vocabulary/effects.js';
import { mixed } from './streams.js';
import { heartDemand, USUAL_EXTRACTION } from './myocardium.js';
import type { Figures } from '../readings.js';
import { sum } from '../../../base/maths.js';

/** Percent. No tissue can draw its vein lower than this. */
export const VENOUS_FLOOR = 20;
/** A bed starts to go short when what it can draw on is within this share of its demand (ours). */
const SHOULDER = 0.3;
export const LUNGS: readonly NodeName[] = ['rightLung', 'leftLung'];
/** The most of the body's oxygen that the heart takes at rest, and of the lower body's share at any time (ours). */
const [HEART_AT_REST, HEART_AT_MOST] = [0.15, 0.7];

/** By the node into which each drains, with the factor on its demand. */
// prettier-ignore
const LOWER_BEDS: readonly (readonly [keyof Demands, Channel])[] = [
  ['legVein', 'legDemand'], ['kidney', 'organDemand'], ['gut', 'organDemand'], ['liver', 'organDemand'],
];

/** ml O2/min */
export interface Budget {
  demand: number;
  /** What arrives above the floor. */
  available: number;
  taken: number;
}

/** What the sources and sinks did, in ml O2/min. */
export interface OxygenUse {
  readonly upper: Budget;
  readonly lower: Budget;
  readonly heart: Budget;
  /** By the node that each bed drains into. */
  readonly taken: ReadonlyMap<NodeName, number>;
  /** By the lungs. */
  readonly uptake: number;
  /** Points that each lung loses to uneven matching. */
  readonly shortfall: readonly number[];
}

/** The ml O2/min that a flow of 1 ml/s carries for each point. */
export function carriage(hb: number): number {
  return (LITRES_A_MINUTE * O2_CAPACITY * hb) / 100;
}

/** The lower body's demand without exercise, as a share of its demand in this run. */
export function restingLowerShare({ inputs, factors }: Patient): number {
  if (inputs.met === 1) return 1;
  const { upperVein, legVein } = restingDemands(inputs);
  const lower = (inputs.vo2 * inputs.bsa - upperVein) * factors.organDemand;
  return lower / (lower + legVein * Math.max(0, factors.legDemand - factors.organDemand));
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
  readonly outcome: () => OxygenUse;
}

export function oxygenExchanges(figures: Figures, patient: Patient): OxygenExchanges {
  const { inputs, factors, usual } = patient;
  const aired = aeratedFlows(patient);
  const hb = haemoglobinOf(patient);
  const gases = reachedGases(patient);
  const best = aerationOf(patient).map((lung) => Math.max(aerated(lung, gases, hb), VENOUS_FLOOR));
  const uneven = [figures.rightCapillaries, figures.leftCapillaries].map((wedge) =>
    unevenShare(inputs, wedge),
  );
  const [shortfall, uptakes] = [
    [0, 0],
    [0, 0],
  ];
  const lungs = LUNGS.map((node, lung): Exchange => ({
    node,
    leaving(carried, flow) {
      const arriving = mixed(carried, flow, VENOUS_FLOOR);
      const gap = best[lung] - arriving;
      shortfall[lung] = uneven[lung] * gap;
      const lost = usual ? beyondUsual(shortfall[lung], usual.shortfall[lung]) : 0;
      const gained = aired[lung] * (gap - lost);
      uptakes[lung] = carriage(hb) * flow * gained;
      return arriving + gained;
    },
  }));

  const bed = (node: NodeName, demandOf: (available: number) => number): Exchange & { budget: Budget } => {
    const budget = { demand: 0, available: 0, taken: 0 };
    const leaving: Exchange['leaving'] = (carried, flow) => {
      budget.available = carriage(hb) * Math.max(0, carried);
      budget.demand = demandOf(budget.available);
      budget.taken = budget.demand > 0 ? extraction(budget.available, budget.demand) : 0;
      return mixed(carried - budget.taken / carriage(hb), flow, VENOUS_FLOOR);
    };
    return { node, leaving, budget };
  };
  const needed = usual && usual.heart.demand * heartDemand(figures, patient);
  const heart = bed(
    'coronarySinus',
    (available) => needed ?? Math.min(USUAL_EXTRACTION * available, HEART_AT_REST * inputs.vo2 * inputs.bsa),
  );
  const resting = restingDemands(inputs);
  const upper = bed('upperVein', () => resting.upperVein * factors.upperDemand);
  // The typed consumption is the whole body's, so the heart's comes out of the lower body's share.
  const below = sum(LOWER_BEDS.map(([node, channel]) => resting[node] * factors[channel]));
  const left = (): number => 1 - Math.min(HEART_AT_MOST, heart.budget.taken / below);
  const lower = LOWER_BEDS.map(([node, channel]) =>
    bed(node, () => resting[node] * factors[channel] * left()),
  );
  const beds = [heart, upper, ...lower];
  const ofLower = (key: keyof Budget): number => sum(lower.map(({ budget }) => budget[key]));
  return {
    exchanges: [...lungs, ...beds],
    highest: Math.max(...best) + 1,
    outcome: () => ({
      upper: upper.budget,
      lower: { demand: ofLower('demand'), available: ofLower('available'), taken: ofLower('taken') },
      heart: heart.budget,
      taken: new Map(beds.map(({ node, budget }) => [node, budget.taken])),
      uptake: sum(uptakes),
      shortfall,
    }),
  };
}

export function consumptionOf({ upper, lower, heart }: OxygenUse): number {
  return upper.taken + lower.taken + heart.taken;
}
