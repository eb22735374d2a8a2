// What the drawing is made of. It is a frontal view: x runs to the patient's left and y towards the feet.
import { curveThrough, tubeThrough } from './curves.js';
import type { Knot, Point } from './curves.js';
import type { Blood } from './saturation.js';

/** The figure's extent. One unit is about one column of an 80 × 24 terminal, and half a row. */
export const FRAME = { left: 4, right: 74, height: 38 } as const;

export type Tissue = 'muscle' | 'lung' | 'liver';

export interface Part {
  /** The pieces of one vessel share a name, and open into each other. */
  readonly name: string;
  readonly fill: Blood | Tissue;
  readonly outline: readonly Point[];
  /** The outline without a vessel's open ends. */
  readonly walls: readonly (readonly Point[])[];
  /** The parts that it opens into: no wall is drawn between them. */
  readonly joins: readonly string[];
  /** A vessel's centre line and greatest radius, for a medium too coarse to show both walls. */
  readonly axis?: readonly Point[];
  readonly radius?: number;
  /** A twig only adds detail, and may be left out. */
  readonly kind?: 'graft' | 'collateral' | 'twig';
}

/** Drawn over the parts, as lines or, where the medium is too coarse, as a symbol at one point. */
export interface Detail {
  readonly kind: 'inflowValve' | 'outflowValve' | 'band' | 'stent' | 'impeller' | 'jet';
  readonly at: Point;
  readonly lines: readonly (readonly Point[])[];
}

export type Direction = 'left' | 'right' | 'up' | 'down';

/** The way that blood flows at a point. */
export type Arrow = readonly [x: number, y: number, towards: Direction];

interface VesselOptions {
  readonly joins?: readonly string[];
  readonly narrowings?: readonly Point[];
  readonly kind?: Part['kind'];
}

export function vessel(name: string, fill: Blood, knots: readonly Knot[], options: VesselOptions = {}): Part {
  const { joins = [], narrowings, kind } = options;
  const { axis, sides } = tubeThrough(knots, narrowings);
  const outline = [...sides[0], ...sides[1].toReversed()];
  return {
    name,
    fill,
    outline,
    walls: sides,
    joins,
    axis,
    radius: Math.max(...knots.map((knot) => knot[2])),
    kind,
  };
}

export function organ(
  name: string,
  fill: Part['fill'],
  points: readonly Point[],
  joins: string[] = [],
): Part {
  const outline = curveThrough(points, true);
  return { name, fill, outline, walls: [outline], joins };
}

export function isOrgan(part: Part): boolean {
  return part.fill === 'lung' || part.fill === 'liver';
}
