import { SCALE } from '../../figures/heart/saturation.js';
import type { HeartView } from '../../figures/heart/view.js';
import type { Grid } from '../grid.js';
import type { Theme } from '../theme.js';
import { bloodColour } from './palette.js';

const SWATCHES = 8;

/** What the numbers mean, from the fullest wording to the shortest. */
function notes({ results, changeFrom }: HeartView, coloured: boolean): string[] {
  if (!results)
    return coloured
      ? ['typical values', 'typical']
      : ["Seen from the front: patient's right at left", 'Seen from the front'];
  const units = [
    `pressures in mmHg, (mean); flows in l/min${coloured ? '' : '; O2 saturation in %'}`,
    `mmHg, (mean); flows l/min${coloured ? '' : '; O2 sat %'}`,
    'mmHg, l/min',
  ];
  return changeFrom ? units.map((text) => `changes: ${text}`) : units;
}

/** Writes the colour scale and the units on the grid's last row. */
export function drawLegend(grid: Grid, view: HeartView, theme: Theme): void {
  const coloured = theme.colors !== 0;
  const [before, after] = coloured ? [`O2 sat ${SCALE.low} `, ` ${SCALE.high}%  `] : ['', ''];
  const scaleWidth = coloured ? before.length + SWATCHES + after.length : 0;
  const note = notes(view, coloured).find((text) => scaleWidth + text.length <= grid.width) ?? '';
  const y = grid.height - 1;
  let x = grid.write(Math.max(0, (grid.width - scaleWidth - note.length) >> 1), y, before, {
    color: 'muted',
  });
  for (let swatch = 0; coloured && swatch < SWATCHES; swatch++) {
    const saturation = SCALE.low + ((SCALE.high - SCALE.low) * (swatch + 0.5)) / SWATCHES;
    grid.set(x++, y, theme.ascii ? '#' : '■', { color: bloodColour(saturation, theme) });
  }
  grid.write(x, y, after + note, { color: 'muted' });
}
