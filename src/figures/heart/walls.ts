// Hidden-line removal: which stretches of each wall can be seen.
import { insideOf } from './curves.js';
import type { Point } from './curves.js';
import { isOrgan } from './parts.js';
import type { Part } from './parts.js';

export interface Wall {
  readonly part: Part;
  readonly points: readonly Point[];
  /** It is the centre line of a vessel too thin for two walls. */
  readonly single: boolean;
}

function joined(a: Part, b: Part): boolean {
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
export function hiddenAorta(parts: readonly Part[]): Point[][] {
  const crossing = parts
    .filter(({ name }) => name === 'pa' || name === 'lpv')
    .map(({ outline }) => insideOf(outline));
  const walls = parts.find(({ name }) => name === 'aorta')?.walls ?? [];
  return walls.flatMap((line) => stretches(line, (point) => !crossing.some((holds) => holds(point))));
}

/** A wall is hidden by any part in front of it, and is left out where its vessel opens into another. */
export function visibleWalls(parts: readonly Part[], isThin: (part: Part) => boolean = () => false): Wall[] {
  const solids = parts
    .map((part, depth) => ({ part, depth, holds: insideOf(part.outline) }))
    .filter(({ part }) => !isThin(part) && !isOrgan(part));
  return parts.flatMap((part, depth) => {
    const covers = solids.filter(
      (other) => other.part !== part && (other.depth > depth || joined(part, other.part)),
    );
    const centre = isThin(part) ? part.axis : undefined;
    return (centre ? [centre] : part.walls)
      .flatMap((line) => stretches(line, (point) => covers.some(({ holds }) => holds(point))))
      .map((points) => ({ part, points, single: centre !== undefined }));
  });
}
