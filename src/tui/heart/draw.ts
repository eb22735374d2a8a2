// The labelled heart, for a pane of any size on any terminal.
import type { PlotKey } from '../../vocabulary/traces.js';
import { heartLabels } from '../../figures/heart/labels.js';
import { saturationOf } from '../../figures/heart/saturation.js';
import type { HeartView } from '../../figures/heart/view.js';
import { Grid } from '../grid.js';
import type { Style } from '../grid.js';
import type { Theme } from '../theme.js';
import { conditionRows, drawLegend } from './legend.js';
import { bloodColour, onBlood, styleOf } from './palette.js';
import type { Picture } from './picture.js';
import { pictureOf } from './pictures.js';
import { placeLabels } from './place.js';
import type { Placed } from './place.js';

export interface HeartOptions {
  /** In cells, with the legend. */
  readonly width: number;
  readonly height: number;
  readonly theme: Theme;
  /** A label's id. */
  readonly focus?: string;
}

export interface DrawnHeart {
  readonly grid: Grid;
  /** The labels that had room, with their centres in cells. */
  readonly labels: { id: string; plot: PlotKey; x: number; y: number }[];
}

/** In cells. Any smaller, and vessels would run together. */
const SMALLEST = { width: 36, height: 12 };
const MOST_CONDITION_ROWS = 2;
const CAPTIONS = [
  ['right lung', 10.8, 25],
  ['left lung', 67.6, 25],
] as const;

function drawLeader(grid: Grid, picture: Picture, { leader, side }: Placed, theme: Theme): void {
  const level = side === 'left' || side === 'right';
  const char = theme.ascii ? (level ? '.' : ':') : level ? '─' : '│';
  // One dot would read as a full stop.
  if (theme.ascii && level && leader.length < 3) return;
  // The cell next to a label stays blank, or a level leader would read as a minus sign.
  for (const [x, y] of level ? leader.slice(0, -1) : leader) {
    if ((picture.at(x, y)?.ground ?? 'organ') === 'organ') grid.set(x, y, char, { color: 'muted' });
  }
}

/** Names the lungs at their bases, if both are clear of labels. */
function drawCaptions(grid: Grid, picture: Picture): void {
  const captions = CAPTIONS.flatMap(([text, ...site]) => {
    const [x, y] = picture.fit.place(site);
    const [centred, row] = [Math.round(x - text.length / 2), Math.floor(y)];
    const isClear = (column: number): boolean =>
      grid.rows[row]?.[column]?.char === ' ' && !picture.at(column, row);
    const left = [centred, centred - 1, centred + 1, centred - 2].find((start) =>
      Array.from({ length: text.length + 2 }, (_, at) => start - 1 + at).every(isClear),
    );
    return left === undefined ? [] : [{ text, left, row }];
  });
  if (captions.length < CAPTIONS.length) return;
  for (const { text, left, row } of captions) grid.write(left, row, text, { color: 'muted' });
}

function drawLabel(
  grid: Grid,
  picture: Picture,
  placed: Placed,
  view: HeartView,
  options: HeartOptions,
): void {
  const { label, lines, x, y, width, side } = placed;
  const { theme, focus } = options;
  const under = picture.at(x, y);
  const { background } = side === 'inside' && under ? styleOf(under, view, theme) : {};
  const plain: Style = background ? { ...onBlood(background, theme), bold: true } : {};
  const style = focus === label.id ? { inverse: true, bold: true } : plain;
  lines.forEach((line, row) => {
    if (side !== 'inside') {
      for (let column = x - 1; column <= x + width; column++) {
        if (picture.at(column, y + row)?.ground === 'organ') grid.set(column, y + row, ' ');
      }
    }
    const prefix = row === 0 ? placed.mark : '';
    const spare = width - prefix.length - line.length;
    const left = x + (side === 'right' ? 0 : side === 'left' ? spare : spare >> 1);
    if (label.blood)
      grid.write(left, y + row, prefix, { color: bloodColour(saturationOf(view, label.blood), theme) });
    grid.write(left + prefix.length, y + row, line, style);
  });
}

interface Underlay {
  readonly key: string;
  readonly rows: Grid['rows'];
  readonly placed: readonly Placed[];
}

const underlays = new WeakMap<Picture, Underlay>();

/** The coloured heart and where its labels go. Moving the focus changes neither, so the last of each is kept. */
function underlayOf(picture: Picture, view: HeartView, { width, height, theme }: HeartOptions): Underlay {
  const key = JSON.stringify([view, theme, height]);
  const last = underlays.get(picture);
  if (last?.key === key) return last;
  const grid = new Grid(width, height);
  for (let y = 0; y < height - 1; y++) {
    for (let x = 0; x < width; x++) {
      const mark = picture.at(x, y);
      if (mark) grid.set(x, y, mark.char, styleOf(mark, view, theme));
    }
  }
  const underlay = { key, rows: grid.rows, placed: placeLabels(picture, heartLabels(view), theme) };
  underlays.set(picture, underlay);
  return underlay;
}

export function drawHeart(view: HeartView, options: HeartOptions): DrawnHeart {
  const { width, height, theme } = options;
  const grid = new Grid(width, height);
  if (width < SMALLEST.width || height < SMALLEST.height) {
    grid.write(0, 0, 'No room for the heart.', { color: 'muted' });
    return { grid, labels: [] };
  }
  const conditions = conditionRows(
    view,
    width,
    Math.min(MOST_CONDITION_ROWS, height - SMALLEST.height),
    theme,
  );
  const picture = pictureOf(view, width, height - conditions.length, theme);
  const { rows, placed } = underlayOf(picture, view, options);
  rows.forEach((row, y) => (grid.rows[y] = row.slice()));
  for (const each of placed) drawLabel(grid, picture, each, view, options);
  for (const each of placed) drawLeader(grid, picture, each, theme);
  drawCaptions(grid, picture);
  drawLegend(grid, view, conditions, theme);
  const labels = placed.map(({ label: { id, plot }, x, y, width, lines }) => ({
    id,
    plot,
    x: x + (width >> 1),
    y: y + ((lines.length - 1) >> 1),
  }));
  return { grid, labels };
}
