// The lines that a pressure-volume loop is read by (Suga and Sagawa's end-systolic line, Sunagawa's arterial elastance).
import type { Traces } from '../../vocabulary/traces.js';
import type { Chart, Guide, Mechanics, Point, Series } from '../chart.js';
import { extremes } from './beats.js';

type Wall = NonNullable<Traces['wall']>;

/** How far the straight lines run on past the loop's corner, as a share of their length. */
const OVERSHOOT = 0.3;
const CURVE_POINTS = 40;

function relaxedPressure({ c, d, v0, pleural }: Wall, volume: number): number {
  return c * Math.expm1(d * (volume - v0)) + pleural;
}

/**
 * The wall's own elastance would pass above the loop, since muscle that is shortening pulls less hard. So the line is
 * found as a catheter study finds it: the steepest from the empty ventricle to any point of the loop.
 */
export function mechanicsOf({ x, y }: Pick<Series, 'x' | 'y'>, wall: Wall): Mechanics | undefined {
  const foot = { x: wall.v0, y: wall.pleural };
  const slopes = Array.from(x, (volume, at) => (y[at] - foot.y) / (volume - foot.x));
  const [{ highest: at }, ends] = [extremes(slopes), extremes(x)];
  const edv = x[ends.highest];
  // A ventricle that is sucked empty, or that ejects nothing, has no such lines.
  if (at < 0 || !(x[ends.lowest] > foot.x) || !(edv - x[at] > 0.01 * edv) || !(y[at] > 0)) return undefined;
  return {
    ees: slopes[at],
    ea: y[at] / (edv - x[at]),
    foot,
    corner: { x: x[at], y: y[at] },
    edv,
    stiffness: wall.d * (relaxedPressure(wall, edv) - wall.pleural + wall.c),
  };
}

function along(from: Point, to: Point, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** The three lines of the loop at place `of`. */
export function guidesOf({ foot, corner, edv }: Mechanics, wall: Wall, of: number): Guide[] {
  const straight = (label: string, from: Point, labelAt: number): Guide => {
    const end = along(from, corner, 1 + OVERSHOOT);
    return { label, of, x: [from.x, end.x], y: [from.y, end.y], anchor: along(from, corner, labelAt) };
  };
  const volumes = Array.from(
    { length: CURVE_POINTS + 1 },
    (_, at) => foot.x + ((1.2 * edv - foot.x) * at) / CURVE_POINTS,
  );
  const beside = 1.08 * edv;
  return [
    straight('Ees', foot, 0.6),
    straight('Ea', { x: edv, y: 0 }, 0.55),
    {
      label: 'EDPVR',
      of,
      x: volumes,
      y: volumes.map((volume) => relaxedPressure(wall, volume)),
      anchor: { x: beside, y: relaxedPressure(wall, beside) },
    },
  ];
}

/** A slope or a ratio, as finely as it is worth reading. */
export function slopeText(value: number): string {
  return value.toFixed(value >= 10 ? 0 : value >= 2 ? 1 : 2);
}

/** The slopes of the loops that have their lines drawn, each from the first loop's to the last's. */
export function mechanicsKey(guided: readonly Series[]): Chart['key'] {
  const all = guided.flatMap(({ mechanics }) => mechanics ?? []);
  if (all.length === 0) return undefined;
  const values = (of: (each: Mechanics) => number): string => all.map(of).map(slopeText).join(' to ');
  const runs = `${all.length > 1 ? 'From' : 'Run'} ${guided.map(({ number }) => number).join(' to ')}: `;
  const [ees, ea] = [values((each) => each.ees), values((each) => each.ea)];
  const coupling = `Ea/Ees ${values((each) => each.ea / each.ees)}`;
  return [
    `${runs}end-systolic Ees ${ees}, arterial Ea ${ea} mmHg/ml; ${coupling}`,
    `${runs}Ees ${ees}, Ea ${ea} mmHg/ml; ${coupling}`,
    `Ees ${ees}, Ea ${ea} mmHg/ml`,
  ];
}
