import { conditionsOf } from '../../figures/heart/conditions.js';
import { SCALE } from '../../figures/heart/saturation.js';
import type { HeartView } from '../../figures/heart/view.js';
import type { Grid } from '../grid.js';
import type { Theme } from '../theme.js';
import { bloodColour } from './palette.js';

const [BEFORE, SWATCHES, AFTER] = [`O2 sat ${SCALE.low} `, 8, ` ${SCALE.high}%  `];
/** Columns between the conditions and the legend. */
const GAP = 3;

/** What the numbers mean, from the fullest wording to the shortest. */
function notes({ results, sampled, changeFrom }: HeartView, coloured: boolean): string[] {
  if (!results && sampled)
    return [...(coloured ? ['mmHg, (mean); typical colour until sampled'] : []), 'mmHg, (mean)'];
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

function scaleWidthOf({ colors }: Theme): number {
  return colors === 0 ? 0 : BEFORE.length + SWATCHES + AFTER.length;
}

/**
 * The conditions as rows of text. The last shares the legend's row, and is empty if they need rows of their own.
 * Those that the pane has no room for are counted.
 */
export function conditionRows(view: HeartView, width: number, spareRows: number, theme: Theme): string[] {
  const all = conditionsOf(view);
  const room = width - scaleWidthOf(theme) - GAP - (notes(view, theme.colors !== 0).at(-1)?.length ?? 0);
  const rowsOf = (shown: number): string[] => {
    const rows: string[] = [];
    for (const text of shown < all.length ? [...all.slice(0, shown), `${all.length - shown} more`] : all) {
      const longer = `${rows.at(-1)}, ${text}`;
      if (rows.length > 0 && longer.length < width) rows[rows.length - 1] = longer;
      else rows.push(text);
    }
    return rows.length === 1 && rows[0].length <= room ? rows : [...rows, ''];
  };
  for (let shown = all.length; shown > 0; shown--)
    if (rowsOf(shown).length <= spareRows + 1) return rowsOf(shown);
  return [''];
}

/** Writes the conditions, the colour scale and the units on the grid's last rows. */
export function drawLegend(grid: Grid, view: HeartView, conditions: readonly string[], theme: Theme): void {
  const coloured = theme.colors !== 0;
  const y = grid.height - 1;
  conditions.slice(0, -1).forEach((text, row, { length }) => {
    grid.write((grid.width - text.length) >> 1, y - length + row, text, { bold: true });
  });
  const lead = conditions.at(-1) ?? '';
  const taken = (lead ? lead.length + GAP : 0) + scaleWidthOf(theme);
  const note = notes(view, coloured).find((text) => taken + text.length <= grid.width) ?? '';
  let x = Math.max(0, (grid.width - taken - note.length) >> 1);
  if (lead) x = grid.write(x, y, lead, { bold: true }) + GAP;
  if (coloured) x = grid.write(x, y, BEFORE, { color: 'muted' });
  for (let swatch = 0; coloured && swatch < SWATCHES; swatch++) {
    const saturation = SCALE.low + ((SCALE.high - SCALE.low) * (swatch + 0.5)) / SWATCHES;
    grid.set(x++, y, theme.ascii ? '#' : '■', { color: bloodColour(saturation, theme) });
  }
  grid.write(x, y, (coloured ? AFTER : '') + note, { color: 'muted' });
}
