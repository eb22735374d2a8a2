// A trace as one line of eight-dot braille cells, to be read by touch.
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/text.js';
import type { Chart, Series } from '../chart.js';
import type { Span } from '../plots/axes.js';
import { mean, meanBeat } from '../plots/beats.js';
import { heightIn, isBelowZero, runName, scaleOf } from './scale.js';

export const BLANK_CELL = 0x2800;
/** The bit of each dot of a cell, by row from the top and then by column. */
export const DOTS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];

/** The commonest display has 40 cells. */
export const CELLS = { least: 12, usual: 40, most: 80 } as const;

export function parseCells(typed: string): number {
  const cells = Number(/^\s*(\d+)\s*(cells?)?\s*$/i.exec(typed)?.[1]);
  if (cells >= CELLS.least && cells <= CELLS.most) return cells;
  throw new InputError(`${quote(typed)} is not a count of cells. Allowed: ${CELLS.least} to ${CELLS.most}.`);
}

function rowOf(span: Span, value: number): number {
  return Math.max(0, Math.min(DOTS.length - 1, Math.floor(DOTS.length * (1 - heightIn(span, value)))));
}

/** Each column of dots covers all that its stretch of the trace passes, so that no spike is lost and no gap is felt. */
function cellsOf(values: ArrayLike<number>, span: Span, count: number): string {
  const cells = new Array<number>(count).fill(BLANK_CELL);
  const sampleAt = (column: number): number => Math.round((column * (values.length - 1)) / (2 * count));
  for (let column = 0; column < 2 * count; column++) {
    const stretch = Array.from(values).slice(sampleAt(column), sampleAt(column + 1) + 1);
    const [top, foot] = [Math.max(...stretch), Math.min(...stretch)].map((value) => rowOf(span, value));
    for (let row = top; row <= foot; row++) cells[column >> 1] |= DOTS[row][column & 1];
  }
  return String.fromCharCode(...cells);
}

function averageBeat({ y, rhythm }: Series): Float64Array {
  return meanBeat(y, rhythm?.beats ?? 1);
}

/** A line has room for one beat's shape or for the breaths, but not for both. It shows whichever moves the trace more. */
function followsTheHeart(series: Series): boolean {
  const beat = averageBeat(series);
  const variance = (values: ArrayLike<number>, level: number = mean(values)): number =>
    mean(Array.from(values, (value) => (value - level) ** 2));
  return variance(beat) >= variance(series.y) / 2;
}

/** The scale, then each run's name and its line. Nothing shares a line with the cells, which would then not fit. */
export function brailleLines(chart: Chart, count: number): string[] {
  const { series } = chart;
  const byBeat = series.every(followsTheHeart);
  const values = series.map((each) => (byBeat ? averageBeat(each) : each.y));
  const { span, range, absent } = scaleOf(chart, values);
  const zero =
    isBelowZero(span, span[0]) && span[1] > 0 ? ` Zero is in row ${rowOf(span, 0) + 1} from the top.` : '';
  return [
    `${range} The bottom row of dots is the lowest quarter of that, and the top row the highest.${zero}`,
    `A line is ${byBeat ? 'an average beat, from the start of contraction' : 'two breaths'}, in ${count} cells.`,
    ...series.flatMap((each, at) => [`${runName(each)}:`, cellsOf(values[at], span, count)]),
    ...absent,
  ];
}
