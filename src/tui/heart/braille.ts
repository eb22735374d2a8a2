// The heart without colour: its walls, in braille dots.
import type { Point } from '../../figures/heart/curves.js';
import { isOrgan } from '../../figures/heart/shapes.js';
import type { Figure, Shape } from '../../figures/heart/shapes.js';
import { hiddenAorta, visibleWalls } from '../../figures/heart/walls.js';
import type { Fit } from './fit.js';
import { groundOf, Picture } from './picture.js';
import type { Ink } from './picture.js';
import { Raster } from './raster.js';

/** The bit of each dot of a braille character, row by row. */
const BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
const BLANK = 0x2800;

function addDot(picture: Picture, [x, y]: Point, fill: Ink['fill']): void {
  if (x < 0 || y < 0) return;
  const [column, row] = [x >> 1, y >> 2];
  const old = picture.at(column, row);
  const dots = Math.max(BLANK, old?.char.charCodeAt(0) ?? 0) | BITS[2 * (y & 3) + (x & 1)];
  const ground = fill === 'lung' && (old?.ground ?? 'organ') === 'organ' ? 'organ' : 'vessel';
  picture.set(column, row, { char: String.fromCharCode(dots), ink: { fill }, ground });
}

interface DottedLine {
  readonly points: readonly Point[];
  readonly fill: Ink['fill'];
  /** With every other dot left out, it stays in the background. */
  readonly faint?: boolean;
}

export function dotLines(picture: Picture, lines: readonly DottedLine[]): void {
  const raster = new Raster(picture.fit, 2, 4);
  for (const { points, fill, faint } of lines) {
    for (const [index, dot] of raster.trace(points).entries()) {
      if (!faint || index % 2 === 0) addDot(picture, dot, fill);
    }
  }
}

/** A picture of walls alone starts with blanks inside the shapes, so that labels know to keep off them. */
function hollowPicture(shapes: readonly Shape[], fit: Fit): Picture {
  const raster = new Raster(fit, 1, 1);
  shapes.forEach((shape, index) => shape.fill !== 'lung' && raster.fill(shape.outline, index + 1));
  const picture = new Picture(fit);
  for (let y = fit.top; y < fit.bottom; y++) {
    for (let x = 0; x < fit.width; x++) {
      const shape = shapes[raster.get(x, y) - 1];
      if (shape)
        picture.set(x, y, {
          char: shape.fill === 'fluid' ? '~' : ' ',
          ink: { fill: shape.fill },
          ground: groundOf(shape.fill),
        });
    }
  }
  return picture;
}

export function paintBraille({ shapes, details }: Figure, fit: Fit): Picture {
  const isThin = (shape: Shape): boolean => shape.kind === 'twig' || shape.kind === 'collateral';
  const picture = hollowPicture(
    shapes.filter((shape) => !isThin(shape)),
    fit,
  );
  const muscle = new Raster(fit, 2, 4);
  for (const shape of shapes) muscle.fill(shape.outline, shape.fill === 'muscle' ? 1 : 0);
  for (let y = 0; y < 4 * fit.height; y++) {
    for (let x = y % 2; x < 2 * fit.width; x += 2) if (muscle.get(x, y)) addDot(picture, [x, y], 'muscle');
  }
  dotLines(picture, [
    ...visibleWalls(shapes, isThin).map(({ shape, points }) => ({
      points,
      fill: shape.fill,
      faint: isOrgan(shape),
    })),
    ...hiddenAorta(shapes).map((points) => ({ points, fill: 'aorta' as const, faint: true })),
    ...details
      .filter(({ kind }) => kind === 'inflowValve' || kind === 'outflowValve')
      .flatMap(({ lines }) => lines.map((points) => ({ points, fill: 'valve' as const }))),
  ]);
  return picture;
}
