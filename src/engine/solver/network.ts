// The circulation as data. Units throughout the engine are mmHg, ml and s; diameters are in mm.

/** What presses on a vessel from outside. breathing.ts gives each its pressure over time. */
export const SURROUNDS = ['air', 'chest', 'alveoli', 'abdomen', 'legMuscle'] as const;
export type Surround = (typeof SURROUNDS)[number];

// prettier-ignore
export type NodeName =
  | 'atrium' | 'leftAtrium' | 'ventricle'
  | 'root' | 'arch' | 'upperArtery' | 'thoracicAorta' | 'abdominalAorta' | 'legArtery'
  | 'liver' | 'kidney' | 'gut'
  | 'upperVein' | 'svc' | 'legVein' | 'abdominalIvc' | 'ivc' | 'junction'
  | 'pa' | 'rpa' | 'lpa' | 'rightLung' | 'leftLung' | 'rpv' | 'lpv';

/** `P = V / compliance + surround`, where V is the stressed volume: what stretches the wall. */
export interface Vessel {
  readonly kind: 'artery' | 'vein';
  readonly name: NodeName;
  readonly surround: Surround;
  /** ml/mmHg */
  readonly compliance: number;
}

/**
 * With x = V − v0: `P = activation(t)·elastance·(x + lag·dV/dt) + c·(exp(d·x) − 1) − recoil·min(x, 0)² + surround`.
 * The lag is the force-velocity relation: muscle that shortens faster pulls less hard.
 * The recoil acts only below v0, and keeps a chamber from emptying altogether.
 */
export interface Chamber {
  readonly kind: 'chamber';
  readonly name: 'atrium' | 'ventricle';
  readonly surround: Surround;
  /** mmHg/ml */
  readonly elastance: number;
  /** s */
  readonly lag: number;
  /** ml */
  readonly v0: number;
  /** mmHg */
  readonly c: number;
  /** 1/ml */
  readonly d: number;
  /** mmHg/ml² */
  readonly recoil: number;
}

export type Node = Vessel | Chamber;

/** `P(from) − P(to) + head = r·Q + k·Q·|Q| + l·dQ/dt` */
export interface Law {
  /** mmHg·s/ml. Infinite in a lesion that the patient does not have. */
  readonly r: number;
  /** mmHg·s²/ml² */
  readonly k?: number;
  /** mmHg·s²/ml */
  readonly l?: number;
  /** mmHg */
  readonly head?: number;
  /** Flow cannot run backwards. */
  readonly valve?: true;
  /**
   * A thin-walled vessel that flattens under this surround (a Starling resistor). The pressure x at each end,
   * above the surround, counts as x down to 0, as x + x²/4 down to −2, and as −1 below that.
   */
  readonly collapsesUnder?: Surround;
}

export interface Branch extends Law {
  readonly name: string;
  readonly from: NodeName;
  readonly to: NodeName;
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
  /** The size of each surround's pulse, in mmHg. */
  readonly swing: Readonly<Record<Surround, number>>;
}

export interface Network {
  readonly nodes: readonly Node[];
  readonly branches: readonly Branch[];
  readonly rhythm: Rhythm;
  /** From 0 to 1, at a phase of the beat. */
  readonly activation: (chamber: Chamber['name'], phase: number, rhythm: Rhythm) => number;
  /** mmHg, at a phase of the breath. */
  readonly surroundPressure: (rhythm: Rhythm, surround: Surround, phase: number) => number;
}

export function branch(name: string, from: NodeName, to: NodeName, law: Law): Branch {
  return { name, from, to, ...law };
}

/** A closed branch stays in the network, so that a circulation has few shapes for the solver. */
export function closed(open: Branch): Branch {
  return { ...open, r: Infinity };
}

export function isOpen({ r }: Branch): boolean {
  return r < Infinity;
}

/** One Wood unit, mmHg·min/l, in mmHg·s/ml. It is also 1 ml/s in l/min. */
export const WOOD_UNIT = 0.06;
export const LITRES_A_MINUTE = 0.06;
