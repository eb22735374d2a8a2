// A rectangle of styled cells. Pictures are drawn into one, and the theme turns it into terminal text.
import { charactersOf, widthOf } from './fit.js';

export type Rgb = readonly [red: number, green: number, blue: number];

/** Colours are named by meaning; the theme picks each one for the terminal and its background. */
export type Tone = 'accent' | 'muted' | 'changed' | 'good' | 'warning' | 'danger';

export interface Style {
  readonly color?: Tone | Rgb;
  readonly background?: Rgb;
  readonly bold?: boolean;
  readonly inverse?: boolean;
  readonly underline?: boolean;
}

export interface Cell extends Style {
  /** Empty in the second cell of a wide character. */
  readonly char: string;
}

const BLANK: Cell = { char: ' ' };

export class Grid {
  readonly width: number;
  readonly height: number;
  readonly rows: Cell[][];

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.rows = Array.from({ length: height }, () => new Array<Cell>(width).fill(BLANK));
  }

  /** Anything outside the grid is dropped. */
  set(x: number, y: number, char: string, style?: Style): void {
    if (x >= 0 && x < this.width && y >= 0 && y < this.height)
      this.rows[y][x] = {
        char,
        color: style?.color,
        background: style?.background,
        bold: style?.bold,
        inverse: style?.inverse,
        underline: style?.underline,
      };
  }

  /** Writes text from (x, y), and returns the column after it. */
  write(x: number, y: number, text: string, style?: Style): number {
    for (const char of charactersOf(text)) {
      const width = widthOf(char);
      if (width === 0) continue;
      this.set(x, y, x + width > this.width ? ' ' : char, style);
      if (width === 2) this.set(x + 1, y, '', style);
      x += width;
    }
    return x;
  }

  /** The characters alone, a line a row. */
  toString(): string {
    return this.rows
      .map((row) =>
        row
          .map((cell) => cell.char)
          .join('')
          .trimEnd(),
      )
      .join('\n');
  }
}
