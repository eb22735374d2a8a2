// The solver's network, with the names of this anatomy.
import type { AtrialBeat } from '../../vocabulary/rhythms.js';
import type * as Solver from '../solver/network.js';
import type { Recording as AnyRecording } from '../solver/recording.js';

/** What presses on a vessel from outside. breathing.ts gives each its pressure over time. */
export type Surround = 'air' | 'chest' | 'alveoli' | 'abdomen' | 'legMuscle';

// prettier-ignore
export type NodeName =
  | 'atrium' | 'leftAtrium' | 'ventricle'
  | 'root' | 'arch' | 'upperArtery' | 'thoracicAorta' | 'abdominalAorta' | 'legArtery'
  | 'coronarySinus' | 'liver' | 'kidney' | 'gut'
  | 'upperVein' | 'svc' | 'legVein' | 'abdominalIvc' | 'ivc' | 'junction'
  | 'pa' | 'rpa' | 'lpa' | 'rightLung' | 'leftLung' | 'rpv' | 'lpv';

export type Vessel = Solver.Vessel<NodeName>;
export type Chamber = Solver.Chamber<NodeName>;
export type Branch = Solver.Branch<NodeName>;

/** Shares of the beats, each from 0 to 1. */
export interface Conduction {
  /** By what the atrium does. They add up to 1. */
  readonly atrium: Readonly<Record<AtrialBeat, number>>;
  readonly pacedAtrium: number;
  readonly pacedVentricle: number;
}

/** What drives the network. It repeats every two breaths. */
export interface Rhythm {
  /** s */
  readonly systole: number;
  /** Seconds. */
  readonly beat: number;
  readonly beatsInTwoBreaths: number;
  /** mmHg that the muscles of expiration add to every surround in the trunk, all through the breath. */
  readonly lift: number;
  /** mmHg that PEEP adds to each surround, all through the breath. */
  readonly peep: Readonly<Record<Surround, number>>;
  /** The share of a beat by which the atrium starts before the ventricle. */
  readonly atrialLead: number;
  readonly conduction: Conduction;
  /** In block, the atrium's beats in a period. */
  readonly freeBeats: number;
  /** The size of each surround's pulse, in mmHg. */
  readonly swing: Readonly<Record<Surround, number>>;
}

export interface Circuit extends Solver.Network<NodeName> {
  readonly rhythm: Rhythm;
}

export type Recording = AnyRecording<Circuit>;

export function branch(name: string, from: NodeName, to: NodeName, law: Solver.Law): Branch {
  return { name, from, to, ...law };
}

/** A closed branch stays in the network, so that a circulation has few shapes for the solver. */
export function closed(open: Branch): Branch {
  return { ...open, r: Infinity };
}

/** One Wood unit, mmHg·min/l, in mmHg·s/ml. It is also 1 ml/s in l/min. */
export const WOOD_UNIT = 0.06;
export const LITRES_A_MINUTE = 0.06;
