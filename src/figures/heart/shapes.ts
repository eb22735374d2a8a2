// What the drawing is made of. It is a frontal view: x runs to the patient's left and y towards the feet.
import type { Anatomy, Part } from './anatomy.js';
import { curveThrough, tubeThrough } from './curves.js';
import type { Knot, Point } from './curves.js';
import type { Blood } from './saturation.js';

/** The figure's extent. One unit is about one column of an 80 × 24 terminal, and half a row. */
export const FRAME = { left: 4, right: 74, height: 38 } as const;

export type Tissue = 'muscle' | 'lung' | 'liver' | 'fluid';

export interface Shape {
  /** The pieces of one vessel share a name, and open into each other. */
  readonly name: string;
  readonly fill: Blood | Tissue;
  readonly outline: readonly Point[];
  /** The outline without a vessel's open ends. */
  readonly walls: readonly (readonly Point[])[];
  /** The shapes that it opens into: no wall is drawn between them. */
  readonly joins: readonly string[];
  /** A vessel's centre line, for a medium too coarse to show both walls. */
  readonly axis?: readonly Point[];
  /** A twig only adds detail, and may be left out. */
  readonly kind?: 'graft' | 'collateral' | 'twig';
}

/** Drawn over the shapes, as lines or, where the medium is too coarse, as a symbol at one point. */
export interface Detail {
  readonly kind:
    | 'inflowValve'
    | 'outflowValve'
    | 'band'
    | 'stent'
    | 'impeller'
    | 'jet'
    | 'leak'
    | 'haze'
    | 'trunkBand'
    | 'clot';
  readonly at: Point;
  readonly lines: readonly (readonly Point[])[];
}

export type Direction = 'left' | 'right' | 'up' | 'down';

/** The way that blood flows at a point. */
export type Arrow = readonly [x: number, y: number, towards: Direction];

/** A point on a part, and which way from it the label lies. A chamber can hold its own label. */
export type Spot = readonly [x: number, y: number, side: Direction | 'inside'];

/** A label has the name of its part, or of a place on one. */
export type Site = Part | Blood | 'caval' | 'rpa' | 'lpa' | 'shunt' | 'trunk' | 'loop';

/** One part of the heart, or all of them together. */
export interface Figure {
  /** From back to front. */
  readonly shapes: readonly Shape[];
  readonly details: readonly Detail[];
  readonly arrows: readonly Arrow[];
  /** Where each label may point, best first. */
  readonly spots: Partial<Record<Site, readonly Spot[]>>;
}

/** Parts that lie at one depth in the chest, from back to front. */
export type Layer = Partial<Record<Part, (has: Anatomy) => Partial<Figure>>>;

type VesselOptions = Partial<Pick<Shape, 'joins' | 'kind'>> & { readonly narrowing?: Point | false };

export function vessel(
  name: string,
  fill: Blood,
  knots: readonly Knot[],
  options: VesselOptions = {},
): Shape {
  const { joins = [], narrowing, kind } = options;
  const { axis, sides } = tubeThrough(knots, narrowing || undefined);
  return { name, fill, outline: [...sides[0], ...sides[1].toReversed()], walls: sides, joins, axis, kind };
}

export function twigs(fill: Blood, ...branches: Knot[][]): Shape[] {
  return branches.map((knots) => vessel(fill, fill, knots, { kind: 'twig' }));
}

export function collateral(name: string, from: Blood, into: string, points: readonly Point[]): Shape {
  const knots = points.map(([x, y]): Knot => [x, y, 0.45]);
  return vessel(name, from, knots, { joins: [from, into], kind: 'collateral' });
}

export function organ(name: string, fill: Shape['fill'], points: Point[], joins: string[] = []): Shape {
  const outline = curveThrough(points, true);
  return { name, fill, outline, walls: [outline], joins };
}

/** A detail whose lines are given relative to its place. */
export function detail(kind: Detail['kind'], at: Point, lines: Point[][]): Detail {
  return { kind, at, lines: lines.map((line) => curveThrough(line.map(([x, y]) => [at[0] + x, at[1] + y]))) };
}

export function isOrgan(shape: Shape): boolean {
  return shape.fill === 'lung' || shape.fill === 'liver' || shape.fill === 'fluid';
}

/** Its wall is thin muscle. */
export function isAtrium({ name }: Shape): boolean {
  return name === 'atrium' || name === 'left atrium';
}
