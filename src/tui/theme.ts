// What the terminal can show, and how a style is written for it.
import type { Cell, Grid, Rgb, Style, Tone } from './grid.js';

export interface Theme {
  /** How many colours there are. With 0, bold, inverse and underline still work. */
  readonly colors: 0 | 16 | 256 | 'truecolor';
  /** Nothing but ASCII may be written. */
  readonly ascii: boolean;
}

// Mid tones, with a contrast of about 4 to 1 on both black and white, since the background is not known.
// Of the basic colours, cyan, green and yellow all but vanish on white, so none of them is used.
const TONES: Record<Tone, { rgb: Rgb; basic: number }> = {
  accent: { rgb: [20, 140, 175], basic: 94 },
  muted: { rgb: [128, 128, 134], basic: 90 },
  changed: { rgb: [180, 95, 215], basic: 35 },
  good: { rgb: [40, 150, 80], basic: 39 },
  warning: { rgb: [190, 120, 10], basic: 31 },
  danger: { rgb: [230, 70, 70], basic: 91 },
};

/** The nearest hue among the basic colours; a grey of any depth becomes the one grey that shows on both backgrounds. */
function basicCode(rgb: Rgb): number {
  const [low, high] = [Math.min(...rgb), Math.max(...rgb)];
  if (high - low < 40) return 90;
  const [red, green, blue] = rgb.map((part) => (part > (low + high) / 2 ? 1 : 0));
  return 30 + red + 2 * green + 4 * blue;
}

function indexedCode(rgb: Rgb): number {
  if (Math.max(...rgb) - Math.min(...rgb) < 16)
    return 232 + Math.max(0, Math.min(23, Math.round((rgb[1] - 8) / 10)));
  const [red, green, blue] = rgb.map((part) => (part < 48 ? 0 : Math.max(1, Math.round((part - 55) / 40))));
  return 16 + 36 * red + 6 * green + blue;
}

function colorCode(color: Tone | Rgb, layer: 0 | 10, theme: Theme): string {
  const rgb = typeof color === 'string' ? TONES[color].rgb : color;
  if (theme.colors === 'truecolor') return `${38 + layer};2;${rgb.join(';')}`;
  if (theme.colors === 256) return `${38 + layer};5;${indexedCode(rgb)}`;
  return String(layer + (typeof color === 'string' ? TONES[color].basic : basicCode(rgb)));
}

/** The escape sequences that start a style; empty for plain text. */
export function styleCodes(style: Style, theme: Theme): string {
  let codes = '';
  if (style.bold) codes += '\x1b[1m';
  if (style.underline) codes += '\x1b[4m';
  if (style.inverse) codes += '\x1b[7m';
  if (theme.colors === 0) return codes;
  if (style.color) codes += `\x1b[${colorCode(style.color, 0, theme)}m`;
  if (style.background) codes += `\x1b[${colorCode(style.background, 10, theme)}m`;
  return codes;
}

function rowText(row: readonly Cell[], theme: Theme): string {
  let text = '';
  let current = '';
  for (const cell of row) {
    const codes = styleCodes(cell, theme);
    if (codes !== current) text += (current && '\x1b[0m') + codes;
    current = codes;
    text += cell.char;
  }
  return current ? `${text}\x1b[0m` : text;
}

/** A grid as lines of terminal text. */
export function gridLines(grid: Grid, theme: Theme): string[] {
  return grid.rows.map((row) => rowText(row, theme));
}
