// Plots as data, for any medium.
import type { Flag } from '../vocabulary/run.js';
import type { UnitKey } from '../vocabulary/units.js';

export interface Axis {
  readonly label: string;
  readonly spoken: string;
  readonly unit: UnitKey;
  /** How finely its values are read out. Left out: up to four significant digits. */
  readonly decimals?: number;
  /** Values that its panel shows, whatever the series. */
  readonly includes?: readonly number[];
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

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What a pressure-volume loop says of the ventricle and of its load. */
export interface Mechanics {
  /** The slope of the end-systolic line, in mmHg/ml. */
  readonly ees: number;
  /** Arterial elastance: end-systolic pressure over stroke volume, in mmHg/ml. */
  readonly ea: number;
  /** Where the end-systolic line starts: the empty ventricle. */
  readonly foot: Point;
  /** Where it touches the loop. */
  readonly corner: Point;
  readonly edv: number;
  /** The slope of the end-diastolic curve at the EDV, in mmHg/ml. */
  readonly stiffness: number;
}

/** A line that helps to read a series. It has no say in the scale, and the cursor passes it by. */
export interface Guide {
  readonly label: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** Its label goes as near to this as there is room. */
  readonly anchor: Point;
  /** The place of its series in the chart. */
  readonly of: number;
}

export interface Part {
  /** Written on the line. */
  readonly label: string;
  readonly spoken: string;
  /** In ASCII it is dashed, since it runs along another for long. */
  readonly isClose?: boolean;
}

/** A valve opens or shuts. */
export interface ValveEvent {
  readonly valve: 'inflow' | 'outflow';
  readonly opens: boolean;
  /** In the unit of the chart's x axis. */
  readonly x: number;
}

/** Something that happened in a course. */
export interface Incident {
  /** One or two characters, written above the plot. */
  readonly label: string;
  /** What happened, and when. */
  readonly spoken: string;
  readonly x: number;
  /** The `number` of its course's series. */
  readonly number: number;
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
  /** A pressure's lowest and highest in a beat, where the results give them. */
  readonly pulse?: { readonly low: number; readonly high: number; readonly decimals: number };
  readonly mechanics?: Mechanics;
  /** Which of its run's lines this is, where a run has several. */
  readonly part?: Part;
  /** In a trend, the patient's state at each point. */
  readonly states?: readonly string[];
  /** Series with the same axis share a panel. Left out: the chart's y. */
  readonly axis?: Axis;
}

/** A point of note, such as the baseline, an extreme, or a run that cannot be trusted. */
export interface Mark {
  readonly kind: 'baseline' | 'highest' | 'lowest' | 'flagged' | 'operating';
  readonly x: number;
  readonly y: number;
}

export interface Chart {
  /**
   * A trace over time, a pressure-volume loop, a result against a swept input, one run's beat in panels, or each
   * run's venous return with its cardiac curve, or results through a course.
   */
  readonly kind: 'trace' | 'loop' | 'curve' | 'wiggers' | 'guyton' | 'trend';
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** Names of the runs that were asked for but have nothing to plot. */
  readonly absent?: readonly string[];
  readonly guides?: readonly Guide[];
  readonly events?: readonly ValveEvent[];
  readonly incidents?: readonly Incident[];
  /** In place of the x axis's title, and of the key to the marks. */
  readonly caption?: { readonly axis: string; readonly about: string };
  /** One line under the plot, in ever shorter wordings. */
  readonly key?: readonly string[];
  readonly marks: readonly Mark[];
}

/** The y axis of each panel, from the top. */
export function panelAxes({ y, series }: Chart): Axis[] {
  return series.length > 0 ? [...new Set(series.map(({ axis = y }) => axis))] : [y];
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
