// Draws walls in ASCII, on whole cells.
import type { Anatomy, Part } from '../../figures/heart/anatomy.js';
import type { Figure } from '../../figures/heart/shapes.js';
import { groundOf } from './picture.js';
import type { Ink, Picture } from './picture.js';

type Fill = Ink['fill'];

/** How parts are ruled, each over those before it. */
export type Sketches = Partial<Record<Part, (pen: Pen, has: Anatomy, figure: Figure) => void>>;

/** A wall going down from a column, one character a row: `/`, `|` or `\`. A blank is an opening in it. */
export type Side = readonly [column: number, chars: string];

const LEAN: Partial<Record<string, number>> = { '/': -1, '\\': 1 };

/** Runs of one character, as in `run('/', 2, '|', 5)`. A run of less than one is left out. */
export function run(...runs: (string | number)[]): string {
  return runs
    .map((char, at) => (at % 2 === 0 ? String(char).repeat(Math.max(0, Number(runs[at + 1]))) : ''))
    .join('');
}

function columnsOf([column, chars]: Side): number[] {
  return [...chars].map((char, row) => {
    if (row > 0) column += Math.sign((LEAN[chars[row - 1]] ?? 0) + (LEAN[char] ?? 0));
    return column;
  });
}

export class Pen {
  readonly picture: Picture;

  constructor(picture: Picture) {
    this.picture = picture;
  }

  /** The column of an upright wall at this figure coordinate. */
  x(x: number): number {
    return Math.round(this.picture.fit.place([x, 0])[0]);
  }

  /** The first row below this figure coordinate. A level wall there is a line of underscores in the row above. */
  y(y: number): number {
    return Math.round(this.picture.fit.place([0, y])[1]);
  }

  write(x: number, y: number, text: string, fill: Fill): void {
    const ground = fill === 'lung' || fill === 'fluid' ? 'organ' : 'vessel';
    [...text].forEach((char, at) => this.picture.set(x + at, y, { char, ink: { fill }, ground }));
  }

  /** From one column to another, both included. */
  line(from: number, to: number, y: number, char: string, fill: Fill): void {
    this.write(from, y, run(char, to - from + 1), fill);
  }

  /** Two walls from row `top` down, and the lumen between them, which hides what was there. Returns each row's walls. */
  lumen(top: number, left: Side, right: Side, fill: Fill): [left: number, right: number][] {
    const rights = columnsOf(right);
    return columnsOf(left).map((from, row) => {
      for (let x = from + 1; x < rights[row]; x++) {
        this.picture.set(x, top + row, { char: ' ', ink: { fill }, ground: groundOf(fill) });
      }
      this.write(from, top + row, left[1][row], fill);
      this.write(rights[row], top + row, right[1][row], fill);
      return [from, rights[row]];
    });
  }

  /** An upright vessel, from row `top` to the row above `bottom`. */
  tube(left: number, right: number, top: number, bottom: number, fill: Fill): void {
    const wall = run('|', bottom - top);
    this.lumen(top, [left, wall], [right, wall], fill);
  }
}
