// A network of vessels and chambers as data. Units throughout the engine are mmHg, ml and s; diameters are in mm.

/** Something that varies with time: a chamber's activation, or a pressure that surrounds some vessels. */
export interface Drive {
  readonly name: string;
  readonly follows: 'beat' | 'breath' | 'period';
  /** Its value at a phase of that, from 0 to 1. */
  readonly at: (phase: number) => number;
  /** All that `at` depends on, so that a table of it can be kept until they change. */
  readonly parameters: readonly number[];
}

/** As a surround, no pressure at all. Any other surround is the name of a drive. */
export const AIR = 'air';

/** `P = V / compliance + surround`, where V is the stressed volume: what stretches the wall. */
export interface Vessel<Name extends string = string> {
  readonly kind: 'artery' | 'vein';
  readonly name: Name;
  readonly surround: string;
  /** ml/mmHg */
  readonly compliance: number;
}

/**
 * With x = V − v0: `P = activation(t)·elastance·(x + lag·dV/dt) + c·(exp(d·x) − 1) − recoil·min(x, 0)² + surround`.
 * The lag is the force-velocity relation: muscle that shortens faster pulls less hard.
 * The recoil acts only below v0, and keeps a chamber from emptying altogether.
 */
export interface Chamber<Name extends string = string> {
  readonly kind: 'chamber';
  readonly name: Name;
  /** The drive that contracts it, from 0 to 1. */
  readonly activation: string;
  readonly surround: string;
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

export type Node<Name extends string = string> = Vessel<Name> | Chamber<Name>;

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
  readonly collapsesUnder?: string;
}

export interface Branch<Name extends string = string> extends Law {
  readonly name: string;
  readonly from: Name;
  readonly to: Name;
}

/** A bag round all the chambers, which adds `c·exp(d·(V − v0))` to each one's pressure. V is the sum of their volumes. */
export interface Sac {
  /** mmHg */
  readonly c: number;
  /** 1/ml */
  readonly d: number;
  /** ml */
  readonly v0: number;
}

export interface Network<Name extends string = string> {
  readonly nodes: readonly Node<Name>[];
  readonly branches: readonly Branch<Name>[];
  readonly drives: readonly Drive[];
  readonly sac?: Sac;
  /** A beat is in seconds. The drives repeat every two breaths. */
  readonly rhythm: { readonly beat: number; readonly beatsInTwoBreaths: number };
}

export function isOpen({ r }: Branch): boolean {
  return r < Infinity;
}
