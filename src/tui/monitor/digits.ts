// Numbers that can be read from across a room: seven segments, in half blocks or in ASCII.
import type { Grid, Style } from '../grid.js';

/** The segments of each sign: top, the two on the right, bottom, the two on the left going up, and middle. */
// prettier-ignore
const SEGMENTS: Partial<Record<string, string>> = {
  0: 'abcdef', 1: 'bc', 2: 'abged', 3: 'abgcd', 4: 'fgbc', 5: 'afgcd', 6: 'afgedc', 7: 'abc', 8: 'abcdefg', 9: 'abcdfg', '-': 'g',
};

/** In cells. A digit is one half-block shorter than its rows. */
export interface Font {
  readonly width: number;
  readonly rows: number;
}

/** Where there is no room for more, a number is plain text. */
export const TEXT_FONT: Font = { width: 3, rows: 1 };
export const SMALL_FONT: Font = { width: 3, rows: 3 };
export const LARGE_FONT: Font = { width: 4, rows: 4 };

function isLit(sign: string, x: number, y: number, { width, rows }: Font): boolean {
  const [right, middle, bottom] = [width - 1, rows - 1, 2 * rows - 2];
  if (y > bottom) return false;
  if (sign === '/') return x === Math.round((right * (bottom - y)) / bottom);
  // A bare stroke at the edge of its cell would run into the next digit.
  if (sign === '1')
    return x === right - 1 || (x === right - 2 && y === 0) || (y === bottom && x >= right - 2);
  const has = (segment: string): boolean => SEGMENTS[sign]?.includes(segment) ?? false;
  const side = (upper: string, lower: string): boolean =>
    (y <= middle && has(upper)) || (y >= middle && has(lower));
  return (
    (y === 0 && has('a')) ||
    (y === middle && has('g')) ||
    (y === bottom && has('d')) ||
    (x === 0 && side('f', 'e')) ||
    (x === right && side('b', 'c'))
  );
}

function inBlocks(sign: string, font: Font): string[] {
  const cell = (x: number, row: number): string =>
    ' ▀▄█'[Number(isLit(sign, x, 2 * row, font)) + 2 * Number(isLit(sign, x, 2 * row + 1, font))];
  return Array.from({ length: font.rows }, (_, row) =>
    Array.from({ length: font.width }, (_, x) => cell(x, row)).join(''),
  );
}

function inAscii(sign: string): string[] {
  if (sign === '/') return ['', '  /', ' /'];
  const lit = (segment: string, char: string): string => (SEGMENTS[sign]?.includes(segment) ? char : ' ');
  return [
    ` ${lit('a', '_')}`,
    lit('f', '|') + lit('g', '_') + lit('b', '|'),
    lit('e', '|') + lit('d', '_') + lit('c', '|'),
  ];
}

/** Returns the column after the number. ASCII has the small size only. */
export function writeLarge(
  grid: Grid,
  x: number,
  y: number,
  text: string,
  font: Font,
  ascii: boolean,
  style: Style,
): number {
  if (font === TEXT_FONT) return grid.write(x, y, text, { ...style, bold: true });
  for (const sign of text) {
    const rows = ascii ? inAscii(sign) : inBlocks(sign, font);
    rows.forEach((row, at) => [...row].forEach((char, column) => grid.set(x + column, y + at, char, style)));
    x += font.width + 1;
  }
  return x;
}
