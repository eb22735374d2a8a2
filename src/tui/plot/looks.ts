// How series and marks are told apart: by a character first, and by colour as well.
import type { Chart, Mark } from '../../figures/chart.js';
import { MARK_NAMES } from '../../figures/plots/marks.js';
import type { Grid, Rgb, Style } from '../grid.js';
import type { Theme } from '../theme.js';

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

/** In the order of drawing: a doubt is never hidden under another mark. */
const MARKS: Record<Mark['kind'], { char: string; style: Style }> = {
  lowest: { char: '▼', style: { color: 'changed', bold: true } },
  highest: { char: '▲', style: { color: 'good', bold: true } },
  baseline: { char: 'B', style: { bold: true } },
  flagged: { char: '!', style: { color: 'danger', bold: true } },
};
const MARK_ORDER = Object.keys(MARKS) as Mark['kind'][];

/** Marks that share a cell stand side by side, except flagged points, which may be many. */
export function drawMarks(
  grid: Grid,
  marks: readonly Mark[],
  cellOf: (mark: Mark) => { x: number; y: number } | undefined,
  towards: 1 | -1 = 1,
): void {
  const taken = new Set<string>();
  for (const kind of MARK_ORDER.toReversed()) {
    for (const mark of marks.filter((each) => each.kind === kind)) {
      const cell = cellOf(mark);
      if (!cell) continue;
      const shifts = kind === 'flagged' ? [0] : [0, towards, 2 * towards, -towards];
      const x =
        cell.x +
        (shifts.find((by) => cell.x + by < grid.width && !taken.has(`${cell.x + by} ${cell.y}`)) ?? 0);
      taken.add(`${x} ${cell.y}`);
      grid.set(x, cell.y, MARKS[kind].char, MARKS[kind].style);
    }
  }
}

export type Piece = readonly [text: string, style?: Style];

/** What each mark in use stands for. */
export function markKey(marks: readonly Mark[]): Piece[] {
  return (Object.keys(MARK_NAMES) as Mark['kind'][])
    .filter((kind) => marks.some((mark) => mark.kind === kind))
    .flatMap((kind): Piece[] => [
      [MARKS[kind].char, MARKS[kind].style],
      [` ${kind === 'flagged' ? 'untrusted' : MARK_NAMES[kind]}  `, { color: 'muted' }],
    ]);
}

export function lineSample(dashed: boolean, theme: Theme): string {
  if (theme.ascii) return dashed ? '..' : '--';
  return dashed ? '╌╌' : '──';
}
