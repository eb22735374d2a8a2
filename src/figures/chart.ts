// Plots as data, for any medium.
import type { Flag } from '../case/run.js';
import type { UnitKey } from '../case/units.js';

export interface Axis {
  readonly label: string;
  readonly spoken: string;
  readonly unit: UnitKey;
}

export interface Series {
  readonly name: string;
  readonly flag: Flag | null;
  /** It belongs to the Compare Case. */
  readonly dashed: boolean;
  readonly x: ArrayLike<number>;
  /** NaN leaves a gap. */
  readonly y: ArrayLike<number>;
}

/** A point of note, such as the baseline, an extreme, or a run that cannot be trusted. */
export interface Mark {
  readonly kind: 'baseline' | 'highest' | 'lowest' | 'flagged';
  readonly x: number;
  readonly y: number;
}

export interface Chart {
  /** A trace over time, a pressure-volume loop, or a result against a swept input. */
  readonly kind: 'trace' | 'loop' | 'curve';
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly marks: readonly Mark[];
}

/** A result over a grid of two swept inputs. */
export interface HeatMap {
  readonly kind: 'heat';
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly value: Axis;
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** By index in `ys`, then in `xs`. Null where there is no result. */
  readonly values: readonly (readonly (number | null)[])[];
  readonly marks: readonly Mark[];
}
