// Plots as data, for any medium.
import type { Flag } from '../case/run.js';
import type { UnitKey } from '../case/units.js';

export interface Axis {
  readonly label: string;
  readonly spoken: string;
  readonly unit: UnitKey;
  /** How finely its values are read out. Left out: up to four significant digits. */
  readonly decimals?: number;
}

/** The beats and breaths behind a series that comes from a simulation. */
export interface Rhythm {
  /** Whole beats in the series, each with the same count of samples. */
  readonly beats: number;
  /** The share of a beat from the start of contraction to the end of ejection. */
  readonly systole: number;
  /** 1 for each sample taken while breathing in. */
  readonly inspiration: ArrayLike<number>;
}

export interface Series {
  readonly name: string;
  readonly flag: Flag | null;
  /** It belongs to the Compare Case. */
  readonly dashed: boolean;
  readonly x: ArrayLike<number>;
  /** NaN leaves a gap. */
  readonly y: ArrayLike<number>;
  /** Counts from 1 and sets its marker and colour, so that a run looks the same in every plot. Left out: its place. */
  readonly number?: number;
  readonly rhythm?: Rhythm;
  /** A loop's ends in ml, as the results give them, which is finer than its points. */
  readonly volumes?: { readonly edv: number; readonly esv: number };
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
  /** Names of the runs that were asked for but have nothing to plot. */
  readonly absent?: readonly string[];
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

export type Plot = Chart | HeatMap;
