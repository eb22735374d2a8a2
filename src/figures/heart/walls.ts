// Hidden-line removal: which stretches of each wall can be seen.
import { insideOf } from './curves.js';
import type { Point } from './curves.js';
import { isOrgan } from './shapes.js';
import type { Shape } from './shapes.js';

export interface Wall {
  readonly shape: Shape;
  readonly points: readonly Point[];
}

function joined(a: Shape, b: Shape): boolean {
  return a.name === b.name || a.joins.includes(b.name) || b.joins.includes(a.name);
}

/** The unhidden stretches of a line, each carried on to the very edge of what hides it. */
function stretches(line: readonly Point[], hidden: (point: Point) => boolean): Point[][] {
  const edge = (seen: Point, unseen: Point): Point => {
    for (let halving = 0; halving < 4; halving++) {
      const middle: Point = [(seen[0] + unseen[0]) / 2, (seen[1] + unseen[1]) / 2];
      if (hidden(middle)) unseen = middle;
      else seen = middle;
    }
    return seen;
  };
  const found: Point[][] = [];
  let open: Point[] | undefined;
  line.forEach((point, index) => {
    if (hidden(point)) {
      open?.push(edge(line[index - 1], point));
      open = undefined;
    } else if (open) open.push(point);
    else found.push((open = index > 0 ? [edge(point, line[index - 1]), point] : [point]));
  });
  return found;
}

/** The walls of the descending aorta where the left lung's vessels cross it, to be drawn broken. */
export function hiddenAorta(shapes: readonly Shape[]): Point[][] {
  const crossing = shapes
    .filter(({ name }) => name === 'pa' || name === 'lpv')
    .map(({ outline }) => insideOf(outline));
  const walls = shapes.find(({ name }) => name === 'aorta')?.walls ?? [];
  return walls.flatMap((line) => stretches(line, (point) => !crossing.some((holds) => holds(point))));
}

/** A wall is hidden by any shape in front of it, and is left out where its vessel opens into another. */
export function visibleWalls(
  shapes: readonly Shape[],
  isThin: (shape: Shape) => boolean = () => false,
): Wall[] {
  const solids = shapes
    .map((shape, depth) => ({ shape, depth, holds: insideOf(shape.outline) }))
    .filter(({ shape }) => !isThin(shape) && !isOrgan(shape));
  return shapes.flatMap((shape, depth) => {
    const covers = solids.filter(
      (other) => other.shape !== shape && (other.depth > depth || joined(shape, other.shape)),
    );
    const centre = isThin(shape) ? shape.axis : undefined;
    return (centre ? [centre] : shape.walls)
      .flatMap((line) => stretches(line, (point) => covers.some(({ holds }) => holds(point))))
      .map((points) => ({ shape, points }));
  });
}
