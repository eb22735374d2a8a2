// The numbers beside a lane, each under its name and its alarm limits.
import { VITALS } from '../../vocabulary/vitals.js';
import type { Alarm, Limit, Limits, VitalKey, Vitals } from '../../vocabulary/vitals.js';
import type { Grid } from '../grid.js';
import { MUTED } from '../spans.js';
import { writeLarge } from './digits.js';
import type { Font } from './digits.js';
import { COLOURS } from './lanes.js';
import type { Area } from './sweep.js';

export interface Readings {
  /** Left out after an arrest. */
  readonly vitals?: Vitals;
  readonly limits: Limits;
  readonly alarms: readonly Alarm[];
  readonly font: Font;
  readonly ascii: boolean;
}

function limitText({ low, high }: Limit): string {
  if (low === undefined) return '';
  return high === undefined ? `min ${low}` : `${low}-${high}`;
}

const textOf = ({ vitals }: Readings, key: keyof Vitals): string => (vitals ? String(vitals[key]) : '--');

/** While it alarms, the name is in inverse and has a mark, which need no colour. */
function writeName(
  grid: Grid,
  x: number,
  y: number,
  key: VitalKey,
  name: string,
  { alarms }: Readings,
): number {
  const alarm = alarms.find((each) => each.key === key);
  const mark = alarm ? { low: '↓', high: '↑' }[alarm.side] : '';
  return grid.write(x, y, name + mark, { color: COLOURS[key], bold: true, inverse: alarm !== undefined });
}

function drawLarge(grid: Grid, x: number, y: number, key: VitalKey, readings: Readings): void {
  const { limits, font, ascii } = readings;
  const end = writeName(grid, x, y, key, VITALS[key].label, readings);
  grid.write(end + 1, y, limitText(limits[key]), MUTED);
  writeLarge(grid, x, y + 1, textOf(readings, key), font, ascii, { color: COLOURS[key], bold: ascii });
}

function drawPressure(grid: Grid, { x, y, height }: Area, readings: Readings): void {
  const { limits, font, ascii } = readings;
  const style = { color: COLOURS.aortaMean, bold: true };
  const pulse = `${textOf(readings, 'aortaSys')}/${textOf(readings, 'aortaDia')}`;
  const afterName = grid.write(x, y, 'ART', style);
  writeLarge(grid, x, y + 1, pulse, font, ascii, { ...style, bold: ascii });
  const [left, row] = height > font.rows + 1 ? [x, y + font.rows + 1] : [afterName + 2, y];
  const afterMean = writeName(
    grid,
    left,
    row,
    'aortaMean',
    `MAP (${textOf(readings, 'aortaMean')})`,
    readings,
  );
  grid.write(afterMean + 1, row, limitText(limits.aortaMean), MUTED);
}

function drawNirs(grid: Grid, x: number, y: number, keys: readonly VitalKey[], readings: Readings): void {
  const end = grid.write(x, y, 'NIRS', { color: COLOURS[keys[0]], bold: true });
  grid.write(end + 1, y, limitText(readings.limits[keys[0]]), MUTED);
  keys.forEach((key, at) => {
    const name = VITALS[key].label.replace(' NIRS', '').toLowerCase();
    writeName(grid, x, y + 1 + at, key, name.padEnd(6) + textOf(readings, key), readings);
  });
}

export function drawNumbers(grid: Grid, area: Area, keys: readonly VitalKey[], readings: Readings): void {
  const [first, ...others] = keys;
  if (first === 'aortaMean') return drawPressure(grid, area, readings);
  const second = area.x + (area.width >> 1) + 1;
  drawLarge(grid, area.x, area.y, first, readings);
  if (others.length === 1) drawLarge(grid, second, area.y, others[0], readings);
  else drawNirs(grid, second, area.y, others, readings);
}
