// The heart in colour: each cell takes the block character and the two inks that best match what lies in it.
import type { Anatomy } from '../../figures/heart/anatomy.js';
import type { Point } from '../../figures/heart/curves.js';
import type { Figure } from '../../figures/heart/shapes.js';
import { isAtrium, isOrgan } from '../../figures/heart/shapes.js';
import { visibleWalls } from '../../figures/heart/walls.js';
import { dotLines } from './braille.js';
import type { Fit } from './fit.js';
import { groundOf, Picture } from './picture.js';
import type { Ink, Mark } from './picture.js';
import { Raster } from './raster.js';

/** Square pixels, since a cell is twice as tall as it is wide. */
const [ACROSS, DOWN] = [4, 8];

interface Block {
  readonly char: string;
  /** The character that covers the rest of the cell, if there is one. */
  readonly opposite?: string;
  readonly covers: readonly boolean[];
}

function block(chars: string, covers: (x: number, y: number) => boolean): Block {
  const pixels = Array.from({ length: ACROSS * DOWN }, (_, at) =>
    covers(at % ACROSS, Math.floor(at / ACROSS)),
  );
  return { char: chars[0], opposite: chars[1], covers: pixels };
}

const BLOCKS = [
  block('▄▀', (_, y) => y >= 4),
  block('▌▐', (x) => x < 2),
  block('▘▟', (x, y) => x < 2 && y < 4),
  block('▝▙', (x, y) => x >= 2 && y < 4),
  block('▖▜', (x, y) => x < 2 && y >= 4),
  block('▗▛', (x, y) => x >= 2 && y >= 4),
  ...[...'▁▂▃▄▅▆▇'].map((char, index) => block(char, (_, y) => y >= 7 - index)),
  // A tight stenosis would otherwise be a gap.
  block('━', (_, y) => y === 3 || y === 4),
  block('▎', (x) => x < 1),
  block('▊', (x) => x < 3),
];

function bestMark(pixels: readonly number[], inks: readonly (Ink | undefined)[]): Mark | undefined {
  if (pixels.every((pixel) => pixel === pixels[0])) {
    const paper = inks[pixels[0]];
    return paper && { char: ' ', paper, ground: groundOf(paper.fill) };
  }
  const present = [...new Set(pixels)];
  // What it costs to paint each pixel in each ink. An edge and its own vessel are near in colour, so cost little.
  const costs = present.map((value) =>
    pixels.map((pixel) => (pixel === value ? 0 : inks[pixel]?.fill === inks[value]?.fill ? 0.6 : 1)),
  );
  const nearest = (covers: readonly boolean[], side: boolean): { value: number; error: number } => {
    const best = { value: 0, error: Infinity };
    for (let index = 0; index < present.length; index++) {
      let error = 0;
      for (let at = 0; at < covers.length; at++) if (covers[at] === side) error += costs[index][at];
      if (error >= best.error) continue;
      best.value = present[index];
      best.error = error;
    }
    return best;
  };
  const { shape, front, back } = BLOCKS.map((shape) => ({
    shape,
    front: nearest(shape.covers, true),
    back: nearest(shape.covers, false),
  })).reduce((best, each) =>
    each.front.error + each.back.error < best.front.error + best.back.error ? each : best,
  );
  const [ink, paper] = [inks[front.value], inks[back.value]];
  if (ink === paper) return paper && { char: ' ', paper, ground: groundOf(paper.fill) };
  if (!ink && shape.opposite) return { char: shape.opposite, ink: paper, ground: 'vessel' };
  return { char: shape.char, ink, paper, ground: 'vessel' };
}

export function paintBlocks(figure: Figure, fit: Fit, has: Anatomy): Picture {
  const inks: (Ink | undefined)[] = [undefined];
  const code = (fill: Ink['fill'], edge = false): number => {
    const known = inks.findIndex((ink) => ink?.fill === fill && ink.edge === edge);
    return known >= 0 ? known : inks.push({ fill, edge }) - 1;
  };
  const raster = new Raster(fit, ACROSS, DOWN);
  for (const shape of figure.shapes) if (shape.fill !== 'lung') raster.fill(shape.outline, code(shape.fill));

  const thicken = (line: readonly Point[], value: number, offsets: readonly number[]): void => {
    for (const pixel of raster.trace(line)) {
      for (const dx of offsets) for (const dy of offsets) raster.set(pixel[0] + dx, pixel[1] + dy, value);
    }
  };
  const nib = fit.scale < 1 ? [-1, 0] : [-1, 0, 1];
  const walls = visibleWalls(figure.shapes);
  const around = [-2, 0, 2].flatMap((dx) => [-2, 0, 2].map((dy) => [dx, dy]));
  // Vessels that cross with blood of much the same colour need a line between them.
  const alike = has.svcToAtrium
    ? ['aorta', 'ventricle', 'pa']
    : has.conduit
      ? ['aorta', 'lpv']
      : has.azygos
        ? ['pa', 'ivc']
        : [];
  const isAlike = (x: number, y: number): boolean =>
    alike.some((fill) => fill === inks[raster.get(x, y)]?.fill);
  for (const { shape, points } of walls) {
    if (isOrgan(shape) || shape.fill === 'muscle') continue;
    if (isAtrium(shape)) thicken(points, code('muscle'), nib);
    else if (shape.name === 'shunt') thicken(points, code('graft'), [0]);
    else {
      for (const [x, y] of raster.trace(points))
        if (around.every((step) => isAlike(x + step[0], y + step[1])))
          raster.set(x, y, code(shape.fill, true));
    }
  }
  for (const { kind, lines } of figure.details) {
    const isBand = kind === 'band' || kind === 'trunkBand';
    if (!isBand && kind !== 'inflowValve' && kind !== 'outflowValve') continue;
    for (const line of lines) thicken(line, code(isBand ? 'device' : 'valve'), isBand ? [-1, 0, 1] : nib);
  }

  const picture = new Picture(fit);
  dotLines(
    picture,
    walls.filter(({ shape }) => shape.fill === 'lung').map(({ points }) => ({ points, fill: 'lung' })),
  );
  for (let y = fit.top; y < fit.bottom; y++) {
    for (let x = 0; x < fit.width; x++) {
      const mark = bestMark(raster.cell(x, y), inks);
      if (mark) picture.set(x, y, mark);
    }
  }
  return picture;
}
