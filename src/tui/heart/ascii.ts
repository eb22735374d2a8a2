// The heart in plain ASCII: each wall becomes one character a row where it is steep, and one a column where it is not.
import type { Point } from '../../figures/heart/curves.js';
import type { Figure } from '../../figures/heart/figure.js';
import { isOrgan } from '../../figures/heart/parts.js';
import type { Part } from '../../figures/heart/parts.js';
import { visibleWalls } from '../../figures/heart/walls.js';
import type { Wall } from '../../figures/heart/walls.js';
import { hollowPicture } from './braille.js';
import type { Fit } from './fit.js';
import type { Picture } from './picture.js';

interface Stroke {
  readonly x: number;
  readonly y: number;
  readonly char: string;
  readonly steep: boolean;
}

/** Columns a row beyond which a line counts as level. */
const LEVEL = 1.7;
/** Columns a row below which it counts as upright. */
const UPRIGHT = 0.42;

/** A character wherever the line passes the middle of a row (if steep) or of a column (if not). */
function strokesOf(line: readonly Point[]): Stroke[] {
  const strokes: Stroke[] = [];
  for (let index = 1; index < line.length; index++) {
    const [[fromX, fromY], [toX, toY]] = [line[index - 1], line[index]];
    const lean = (toX - fromX) / (toY - fromY);
    if (Math.abs(lean) <= LEVEL) {
      for (let y = Math.round(Math.min(fromY, toY)); y < Math.round(Math.max(fromY, toY)); y++) {
        const char = Math.abs(lean) < UPRIGHT ? '|' : lean > 0 ? '\\' : '/';
        strokes.push({ x: Math.round(fromX + lean * (y + 0.5 - fromY)), y, char, steep: true });
      }
    } else {
      for (let x = Math.ceil(Math.min(fromX, toX)); x < Math.max(fromX, toX); x++) {
        // An underscore lies on the foot of its row, so the top of the next row is drawn with it too.
        const height = fromY + (x - fromX) / lean - 0.12;
        const y = Math.floor(height);
        const char = height - y < 0.24 ? "'" : height - y < 0.52 ? '-' : height - y < 0.72 ? '.' : '_';
        strokes.push({ x, y, char, steep: false });
      }
    }
  }
  return strokes;
}

function charOf({ part, single }: Wall, { char, steep }: Stroke): string {
  if (isOrgan(part)) return steep ? ':' : char === "'" ? char : '.';
  if (part.kind === 'collateral') return steep ? 's' : '~';
  if (single && part.kind !== 'twig') return steep ? char : '=';
  return char;
}

export function paintAscii({ parts }: Figure, fit: Fit): Picture {
  const isThin = (part: Part): boolean =>
    part.kind === 'twig' || part.kind === 'collateral' || part.name === 'rpv' || part.name === 'lpv';
  const shown = parts.filter((part) => part.kind !== 'twig' || (part.name !== 'ivc' && fit.scale > 1.2));
  const picture = hollowPicture(
    shown.filter((part) => !isThin(part)),
    fit,
  );
  for (let y = fit.top; y < fit.bottom; y++) {
    for (let x = 0; x < fit.width; x++) {
      const mark = picture.at(x, y);
      if (mark?.ink?.fill === 'muscle') picture.set(x, y, { ...mark, char: '#' });
    }
  }
  const strokes = visibleWalls(shown, isThin).flatMap((wall) =>
    strokesOf(wall.points.map(fit.place)).map((stroke) => ({ wall, stroke })),
  );
  // Where two walls meet in a cell, a vessel wins over an organ, and an upright wall over a level one.
  const rank = ({ wall, stroke }: (typeof strokes)[number]): number =>
    isOrgan(wall.part) ? 0 : wall.single ? 1 : stroke.steep ? 3 : 2;
  for (const { wall, stroke } of strokes.sort((a, b) => rank(a) - rank(b))) {
    const { fill } = wall.part;
    const ground = fill === 'lung' ? 'organ' : 'vessel';
    picture.set(stroke.x, stroke.y, { char: charOf(wall, stroke), ink: { fill }, ground });
  }
  return picture;
}
