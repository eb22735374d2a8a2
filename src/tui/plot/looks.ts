// How series and marks are told apart: by a character first, and by colour as well.
import type { Chart, Mark } from '../../figures/chart.js';
import { MARK_NAMES } from '../../figures/plots/marks.js';
import type { Rgb, Style } from '../grid.js';
import type { Theme } from '../theme.js';
import type { Box } from './box.js';

// Mid tones that read on black and on white, and that stay apart among the 16 basic colours.
const SERIES_COLOURS: readonly Rgb[] = [
  [20, 140, 190],
  [205, 125, 10],
  [190, 85, 205],
  [45, 155, 70],
  [230, 70, 70],
  [105, 115, 240],
];

export function seriesNumber(chart: Chart, line: number): number {
  return chart.series[line].number ?? line + 1;
}

export function seriesStyle(chart: Chart, line: number): Style {
  return { color: SERIES_COLOURS[(seriesNumber(chart, line) - 1) % SERIES_COLOURS.length] };
}

/** In the order of placing. */
const MARKS: Record<Mark['kind'], { char: string; style: Style }> = {
  flagged: { char: '!', style: { color: 'danger', bold: true } },
  operating: { char: '●', style: { bold: true } },
  baseline: { char: 'B', style: { bold: true } },
  highest: { char: '▲', style: { color: 'good', bold: true } },
  lowest: { char: '▼', style: { color: 'changed', bold: true } },
};
const SHORT_NAMES = {
  baseline: 'base',
  highest: 'max',
  lowest: 'min',
  flagged: 'untrusted',
  operating: 'crossing',
};
const MARK_ORDER = Object.keys(MARKS) as Mark['kind'][];

export function isMark(char: string): boolean {
  return MARK_ORDER.some((kind) => MARKS[kind].char === char);
}

export interface PlacedMark {
  readonly x: number;
  readonly y: number;
  readonly char: string;
  readonly style: Style;
}

/**
 * The marks that are in sight, at their cells of the grid; `cellOf` counts from the area's corner. Marks that share a
 * cell stand side by side. Flagged points may be many, so they go first and the others may cover them.
 */
export function placeMarks(
  marks: readonly Mark[],
  cellOf: (mark: Mark) => { x: number; y: number } | undefined,
  area: Box,
): PlacedMark[] {
  const taken = new Set<string>();
  return MARK_ORDER.flatMap((kind) =>
    marks
      .filter((mark) => mark.kind === kind)
      .flatMap((mark) => {
        const cell = cellOf(mark);
        const isInside = (x: number): boolean => x >= 0 && x < area.width;
        if (!cell || !isInside(cell.x) || !(cell.y >= 0 && cell.y < area.height)) return [];
        const choices = kind === 'flagged' ? [] : [0, -1, 1, -2, 2].map((by) => cell.x + by);
        const x = choices.find((each) => isInside(each) && !taken.has(`${each} ${cell.y}`)) ?? cell.x;
        taken.add(`${x} ${cell.y}`);
        return { x: area.left + x, y: area.top + cell.y, ...MARKS[kind] };
      }),
  );
}

export type Piece = readonly [text: string, style?: Style];

/** What each mark in use stands for, in the fullest words that fit. */
export function markKey(marks: readonly Mark[], width: number): Piece[] {
  const kinds = (Object.keys(MARK_NAMES) as Mark['kind'][]).filter((kind) =>
    marks.some((mark) => mark.kind === kind),
  );
  const fits = (names: typeof MARK_NAMES): boolean =>
    kinds.map((kind) => `B ${names[kind]}`).join('  ').length <= width;
  const names = [MARK_NAMES, { ...MARK_NAMES, flagged: 'untrusted' }].find(fits) ?? SHORT_NAMES;
  return kinds.flatMap((kind, at): Piece[] => [
    [(at > 0 ? '  ' : '') + MARKS[kind].char, MARKS[kind].style],
    [` ${names[kind]}`, { color: 'muted' }],
  ]);
}

export function lineSample(dashed: boolean, theme: Theme): string {
  if (theme.ascii) return dashed ? '..' : '--';
  return dashed ? '╌╌' : '──';
}
