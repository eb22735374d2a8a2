// Lines of styled text.
import { oneLine, safeLines } from '../base/text.js';
import { truncate, widthOf, wrap } from './fit.js';
import type { Style } from './grid.js';
import { styleCodes } from './theme.js';
import type { Theme } from './theme.js';

export type Span = readonly [text: string, style?: Style];
export type Line = readonly Span[];

export const MUTED: Style = { color: 'muted' };
export const BOLD: Style = { bold: true };
export const ACCENT: Style = { color: 'accent', bold: true };
export const CHANGED: Style = { color: 'changed', bold: true };
export const WARNING: Style = { color: 'warning' };
export const DANGER: Style = { color: 'danger', bold: true };

export function lineWidth(line: Line): number {
  return line.reduce((sum, [text]) => sum + widthOf(text), 0);
}

/** The line cut to the width. All text passes through here, so no control character gets to the terminal. */
export function clip(line: Line, width: number): Line {
  let room = width;
  return line.map(([text, style]): Span => {
    const kept = truncate(oneLine(text), room);
    room -= widthOf(kept);
    return [kept, style];
  });
}

/** `left` and `right` at the two ends of a line. `left` gives way. */
export function spread(left: Line, right: Line, width: number): Line {
  const end = clip(right, width);
  const start = clip(left, width - lineWidth(end) - (lineWidth(end) > 0 ? 1 : 0));
  return [...start, [' '.repeat(width - lineWidth(start) - lineWidth(end))], ...end];
}

/** Text wrapped to the width. Lines after the first are indented under `bullet`. */
export function paragraph(text: string, width: number, style?: Style, bullet = ''): Line[] {
  return wrap(safeLines(text), width - bullet.length).map((line, at) => [
    [(at === 0 ? bullet : ' '.repeat(bullet.length)) + line, style],
  ]);
}

/** Terminal text of exactly this width. */
export function lineText(line: Line, width: number, theme: Theme): string {
  const clipped = clip(line, width);
  const styled = clipped.map(([text, style]) => {
    const codes = style && text ? styleCodes(style, theme) : '';
    return codes ? `${codes}${text}\x1b[0m` : text;
  });
  return styled.join('') + ' '.repeat(Math.max(0, width - lineWidth(clipped)));
}
