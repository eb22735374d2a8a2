// The traces and numbers of the monitor, for an area of any size on any terminal.
import { sum } from '../../base/maths.js';
import { FASTEST_WAVES } from '../../figures/bedside/monitor.js';
import type { Monitor } from '../../figures/bedside/monitor.js';
import { LONGEST_SWEEP } from '../../figures/bedside/tape.js';
import { formatTime } from '../../grammar/time.js';
import { alarmsOf, limitsOf, vitalsOf } from '../../vocabulary/vitals.js';
import type { Grid } from '../grid.js';
import { MUTED } from '../spans.js';
import type { Size } from '../terminal.js';
import { LARGE_FONT, SMALL_FONT, TEXT_FONT } from './digits.js';
import type { Font } from './digits.js';
import { COLOURS, ECG_SCALE, LANES, trendBetween } from './lanes.js';
import type { Lane } from './lanes.js';
import { drawNumbers } from './numbers.js';
import { drawSweep } from './sweep.js';
import type { Area } from './sweep.js';

export interface MonitorOptions {
  readonly speed: number;
  readonly ascii: boolean;
  /** The place of the traces is left empty. */
  readonly numbersOnly?: boolean;
}

/** Enough for a beat's waves to be told apart. */
const CELLS_IN_BEAT = 9;
const NIRS_ROWS = 3;
/** The real seconds in which a trend crosses the screen. */
const TREND_SWEEP = 30;

function fontFor({ width, height }: Size, ascii: boolean): Font {
  if (height < LANES.length * (SMALL_FONT.rows + 1)) return TEXT_FONT;
  return !ascii && width >= 84 && height >= 24 ? LARGE_FONT : SMALL_FONT;
}

export function numbersWidth(size: Size, ascii: boolean): number {
  return 7 * (fontFor(size, ascii).width + 1) - 1;
}

/** Each lane has room for its large number, and the rest is shared out. */
function heightsOf(height: number, least: number): number[] {
  const spare = Math.max(0, height - least * LANES.length);
  const weights = LANES.map(({ share }) => share - (spare > 3 ? 2 : 4));
  const upTo = (count: number): number => Math.round((spare * sum(weights.slice(0, count))) / sum(weights));
  return LANES.map((_, at) => Math.min(least, Math.floor(height / LANES.length)) + upTo(at + 1) - upTo(at));
}

function drawTrace(
  grid: Grid,
  area: Area,
  lane: Lane,
  monitor: Monitor,
  { speed, ascii }: MonitorOptions,
): void {
  const { time: now, tape, first, moment, trend } = monitor;
  const isTrend = speed > FASTEST_WAVES;
  const slowest = Math.max(...LANES.map(({ slower }) => slower));
  const beats = area.width / CELLS_IN_BEAT;
  const span = isTrend
    ? TREND_SWEEP * speed
    : lane.slower * Math.min(LONGEST_SWEEP / slowest, (beats * 60) / vitalsOf(first).hr);
  const seen = [
    vitalsOf(first),
    vitalsOf(moment),
    ...trend.slice(-200).filter(({ time }) => time > now - span),
  ];
  const scale = lane.scale?.(seen) ?? (isTrend ? lane.trend.scale : undefined);
  const title = isTrend ? `${lane.trend.title}, ${formatTime(span)} across` : lane.title;
  const style = { color: COLOURS[lane.numbers[0]] };
  const end = grid.write(area.x, area.y, title, { ...style, bold: true });
  if (scale) grid.write(end + 2, area.y, `${scale[0]}-${scale[1]}${lane.scale ? ' mmHg' : ''}`, MUTED);
  const under = { ...area, y: area.y + 1, height: area.height - 1 };
  const sweep = { now, span, scale: scale ?? ECG_SCALE, style };
  if (!isTrend)
    return drawSweep(
      grid,
      under,
      { ...sweep, between: (from, to) => tape.between(lane.channel, from, to) },
      ascii,
    );
  for (const key of lane.trend.keys) {
    const between = (from: number, to: number): number[] => trendBetween(monitor, key, from, to);
    drawSweep(grid, under, { ...sweep, style: { color: COLOURS[key] }, between }, ascii);
  }
}

export function drawMonitor(grid: Grid, area: Area, monitor: Monitor, options: MonitorOptions): void {
  const { moment, arrest } = monitor;
  const { ascii, numbersOnly } = options;
  const [font, width] = [fontFor(area, ascii), numbersWidth(area, ascii)];
  const readings = {
    vitals: arrest ? undefined : vitalsOf(moment),
    alarms: arrest ? [] : alarmsOf(moment),
    limits: limitsOf(moment.inputs),
    font,
    ascii,
  };
  const left = area.x + area.width - width;
  let { y } = area;
  heightsOf(area.height, Math.max(NIRS_ROWS, font.rows + 1)).forEach((height, at) => {
    if (!numbersOnly)
      drawTrace(grid, { x: area.x, y, width: left - area.x - 3, height }, LANES[at], monitor, options);
    drawNumbers(grid, { x: left, y, width, height }, LANES[at].numbers, readings);
    for (let row = y; row < y + height; row++) grid.set(left - 2, row, '│', MUTED);
    y += height;
  });
}
