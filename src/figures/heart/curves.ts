// Smooth shapes from a few control points, flattened to polylines.

export type Point = readonly [x: number, y: number];
/** A point on a vessel's axis, with the vessel's radius there. */
export type Knot = readonly [x: number, y: number, radius: number];

/** The distance between the points of a flattened curve, in figure units. */
const STEP = 0.25;
/** A narrowing leaves this share of the radius, and fades over about this length either side. */
const WAIST = { share: 0.3, reach: 1.5 };

export function distance(a: Point | Knot, b: Point | Knot): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** Piecewise linear: it takes each of `from`, which rise, to its fellow in `to`. */
export function between(from: readonly number[], to: readonly number[], value: number): number {
  let next = 1;
  while (next < from.length - 1 && from[next] <= value) next++;
  return (
    to[next - 1] + ((value - from[next - 1]) / (from[next] - from[next - 1])) * (to[next] - to[next - 1])
  );
}

/** A cubic through the knots that never overshoots, so that equal coordinates give a truly straight wall. */
function spline(knots: readonly Knot[], closed: boolean): Knot[] {
  const count = knots.length;
  const at = (index: number): Knot =>
    knots[closed ? (index + count) % count : Math.max(0, Math.min(count - 1, index))];
  const slope = (index: number, axis: number): number => {
    const [before, after] = [index - 1, index].map(
      (from) => (at(from + 1)[axis] - at(from)[axis]) / distance(at(from), at(from + 1)),
    );
    if (Number.isNaN(before)) return after;
    if (Number.isNaN(after)) return before;
    if (before * after <= 0) return 0;
    const limit = 3 * Math.min(Math.abs(before), Math.abs(after));
    return Math.sign(before) * Math.min(limit, Math.abs(before + after) / 2);
  };
  const curve: Knot[] = [];
  for (let index = 0; index < (closed ? count : count - 1); index++) {
    const [from, to] = [at(index), at(index + 1)];
    const length = distance(from, to);
    const [leaving, arriving] = [index, index + 1].map((end) =>
      [0, 1, 2].map((axis) => 1.08 * length * slope(end, axis)),
    );
    const steps = Math.ceil(length / STEP);
    const value = (axis: number, t: number): number =>
      from[axis] +
      t * t * (3 - 2 * t) * (to[axis] - from[axis]) +
      t * (1 - t) * ((1 - t) * leaving[axis] - t * arriving[axis]);
    for (let step = 0; step < steps; step++)
      curve.push([value(0, step / steps), value(1, step / steps), value(2, step / steps)]);
  }
  return [...curve, closed ? knots[0] : knots[count - 1]];
}

/** A smooth line through the points. A closed one ends where it began. */
export function curveThrough(points: readonly Point[], closed = false): Point[] {
  const knots = points.map(([x, y]): Knot => [x, y, 0]);
  return spline(knots, closed).map((knot) => [knot[0], knot[1]]);
}

/** A vessel along the knots, pinched at any narrowing. */
export function tubeThrough(knots: readonly Knot[], narrowing?: Point): { axis: Point[]; sides: Point[][] } {
  const curve = spline(knots, false);
  const side = (sign: number): Point[] =>
    curve.map((knot, index) => {
      const before = curve[index - 1] ?? knot;
      const after = curve[index + 1] ?? knot;
      const pinch = narrowing ? Math.exp(-((distance(narrowing, knot) / WAIST.reach) ** 2)) : 0;
      const reach = (sign * knot[2] * (1 - (1 - WAIST.share) * pinch)) / distance(before, after);
      return [knot[0] + reach * (before[1] - after[1]), knot[1] + reach * (after[0] - before[0])];
    });
  return { axis: curve.map((knot) => [knot[0], knot[1]]), sides: [side(1), side(-1)] };
}

// The two below are asked of every point of every wall before the first frame, so they allocate nothing as they go.

/** Where a level line crosses a polygon, from left to right: it is inside between each pair. */
export function crossings(polygon: readonly Point[], y: number): number[] {
  const found: number[] = [];
  for (let index = 0, from = polygon[polygon.length - 1]; index < polygon.length; from = polygon[index++]) {
    const to = polygon[index];
    if (from[1] > y !== to[1] > y)
      found.push(from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]));
  }
  return found.sort((a, b) => a - b);
}

/** A test of whether a point lies in the polygon. */
export function insideOf(polygon: readonly Point[]): (point: Point) => boolean {
  const [xs, ys] = [polygon.map((point) => point[0]), polygon.map((point) => point[1])];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return (point) => {
    const x = point[0];
    const y = point[1];
    if (!(x > left && x < right && y > top && y < bottom)) return false;
    let inside = false;
    for (let to = 0, from = xs.length - 1; to < xs.length; from = to++) {
      if (ys[from] > y === ys[to] > y) continue;
      if (xs[from] + ((y - ys[from]) / (ys[to] - ys[from])) * (xs[to] - xs[from]) < x) inside = !inside;
    }
    return inside;
  };
}
