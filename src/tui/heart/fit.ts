// Fits the figure to a pane. As in font hinting, the main walls are moved onto the edges of cells.
import { between } from '../../figures/heart/curves.js';
import type { Point } from '../../figures/heart/curves.js';
import { FRAME } from '../../figures/heart/shapes.js';

export interface Fit {
  readonly width: number;
  readonly height: number;
  /** The rows that the figure fills: `top` up to but not including `bottom`. */
  readonly top: number;
  readonly bottom: number;
  /** Columns to a figure unit, across the heart. */
  readonly scale: number;
  /** From figure units to columns and rows. */
  readonly place: (point: readonly [number, number, ...unknown[]]) => Point;
}

/** The two walls of the conduit, the cavae, the shunt, the ascending aorta, the Sano conduit and the descending aorta. */
// prettier-ignore
const UPRIGHT_VESSELS = [[18, 23], [25, 29], [33, 35], [39, 44], [47, 50], [54, 58]];
const UPRIGHT_WALLS = [...UPRIGHT_VESSELS.flat(), 60];
/** The walls of the pulmonary arteries, then of the left and the right pulmonary vein. */
const LEVEL_WALLS = [10, 14, 16, 18, 20];

/** The column of each upright wall. Vessels of equal width stay equal, and no two walls share a column. */
function wallColumns(origin: number, scale: number): number[] {
  const columns: number[] = [];
  const next = (wall: number): number =>
    Math.max((columns.at(-1) ?? -Infinity) + 1, Math.round(origin + (wall - UPRIGHT_WALLS[0]) * scale));
  for (const [left, right] of UPRIGHT_VESSELS) {
    const column = next(left);
    columns.push(column, column + Math.max(1, Math.round((right - left) * scale)));
  }
  return [...columns, next(UPRIGHT_WALLS[UPRIGHT_WALLS.length - 1])];
}

/** The row of each level wall. A doubtful row goes to the ventricle, which has a label to hold. */
function wallRows(top: number, scale: number): number[] {
  let row = top;
  return LEVEL_WALLS.map(
    (wall, at) => (row += Math.max(1, Math.round((wall - (LEVEL_WALLS[at - 1] ?? 0)) * scale - 0.1))),
  );
}

export function fitTo(width: number, height: number): Fit {
  const tallest = (2 * height) / FRAME.height;
  // The heart may be a little stretched or squeezed, and leaves about a quarter of the width each side for labels.
  const scale = Math.min(1.15 * tallest, Math.max(width / 78, Math.min(0.76, width / 58)));
  const rows = Math.min(height, Math.round((Math.max(1, 1.2 * scale) * FRAME.height) / 2));
  const top = Math.floor((height - rows) / 2);

  const [first, last] = [UPRIGHT_WALLS[0], UPRIGHT_WALLS[UPRIGHT_WALLS.length - 1]];
  const columns = wallColumns(Math.round((width - (last - first) * scale) / 2), scale);
  // The lungs take what room is left.
  const lung = Math.min(1.15 * scale * (first - FRAME.left), columns[0] - 0.5);
  const xs = [FRAME.left, ...UPRIGHT_WALLS, FRAME.right];
  const toXs = [columns[0] - lung, ...columns, Math.min(width - 1, columns[columns.length - 1] + lung)];
  const ys = [0, ...LEVEL_WALLS, FRAME.height];
  const toYs = [top, ...wallRows(top, rows / FRAME.height), top + rows];
  const place: Fit['place'] = (point) => [between(xs, toXs, point[0]), between(ys, toYs, point[1])];
  return { width, height, top, bottom: top + rows, scale, place };
}
