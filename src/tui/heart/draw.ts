// The labelled heart, for a pane of any size on any terminal.
import type { PlotKey } from '../../case/traces.js';
import { anatomyOf } from '../../figures/heart/anatomy.js';
import { figureOf } from '../../figures/heart/figure.js';
import { heartLabels } from '../../figures/heart/labels.js';
import { saturationOf } from '../../figures/heart/saturation.js';
import type { HeartView } from '../../figures/heart/view.js';
import { Grid } from '../grid.js';
import type { Style } from '../grid.js';
import type { Theme } from '../theme.js';
import { paintAscii } from './ascii.js';
import { paintBlocks } from './blocks.js';
import { paintBraille } from './braille.js';
import { fitTo } from './fit.js';
import { drawLegend } from './legend.js';
import { bloodColour, onBlood, styleOf } from './palette.js';
import type { Picture } from './picture.js';
import { placeLabels } from './place.js';
import type { Placed } from './place.js';
import { addSymbols } from './symbols.js';
import type { Medium } from './symbols.js';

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

const PAINTERS = { blocks: paintBlocks, braille: paintBraille, ascii: paintAscii };
const CACHED_PICTURES = 16;
/** From this width, flows carry their unit. */
const ROOMY = 100;
const CAPTIONS = [
  ['right lung', 10.8, 25],
  ['left lung', 67.6, 25],
] as const;
const MARK = '● ';

const pictures = new Map<string, Picture>();

/** Shapes are slow to draw and rarely change, so the ones last used are kept. */
function pictureOf(view: HeartView, width: number, height: number, medium: Medium): Picture {
  const anatomy = anatomyOf(view.inputs);
  const key = JSON.stringify([anatomy, width, height, medium]);
  let picture = pictures.get(key);
  if (!picture) {
    const figure = figureOf(anatomy);
    picture = PAINTERS[medium](figure, fitTo(width, height));
    addSymbols(picture, figure, medium);
  }
  pictures.delete(key);
  pictures.set(key, picture);
  if (pictures.size > CACHED_PICTURES) pictures.delete([...pictures.keys()][0]);
  return picture;
}

function drawLeader(grid: Grid, picture: Picture, { leader, side }: Placed, theme: Theme): void {
  const level = side === 'left' || side === 'right';
  const char = theme.ascii ? (level ? '.' : ':') : level ? '─' : '│';
  // The cell next to a label stays blank, or a level leader would read as a minus sign.
  for (const [x, y] of level ? leader.slice(0, -1) : leader) {
    if ((picture.at(x, y)?.ground ?? 'organ') === 'organ') grid.set(x, y, char, { color: 'muted' });
  }
}

/** Names each lung at its base, where no label is in the way. */
function drawCaptions(grid: Grid, picture: Picture): void {
  for (const [text, ...site] of CAPTIONS) {
    const [x, y] = picture.fit.place(site);
    const [left, row] = [Math.round(x - text.length / 2), Math.floor(y)];
    const cells = Array.from({ length: text.length + 2 }, (_, at) => left - 1 + at);
    if (cells.every((column) => grid.rows[row]?.[column]?.char === ' ' && !picture.at(column, row))) {
      grid.write(left, row, text, { color: 'muted' });
    }
  }
}

function drawLabel(
  grid: Grid,
  picture: Picture,
  placed: Placed,
  view: HeartView,
  options: HeartOptions,
  mark: string,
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
    const prefix = row === 0 && label.blood && side !== 'inside' ? mark : '';
    const spare = width - prefix.length - line.length;
    const left = x + (side === 'right' ? 0 : side === 'left' ? spare : spare >> 1);
    if (label.blood)
      grid.write(left, y + row, prefix, { color: bloodColour(saturationOf(view, label.blood), theme) });
    grid.write(left + prefix.length, y + row, line, style);
  });
}

export function drawHeart(view: HeartView, options: HeartOptions): DrawnHeart {
  const { width, height, theme } = options;
  const medium = theme.ascii ? 'ascii' : theme.colors === 0 ? 'braille' : 'blocks';
  const picture = pictureOf(view, width, Math.max(1, height - 1), medium);
  const grid = new Grid(width, height);
  for (let y = 0; y < height - 1; y++) {
    for (let x = 0; x < width; x++) {
      const mark = picture.at(x, y);
      if (mark) grid.set(x, y, mark.char, styleOf(mark, view, theme));
    }
  }
  const mark = medium === 'blocks' && width >= 72 ? MARK : '';
  const placed = placeLabels(picture, heartLabels(view), { units: width >= ROOMY, markWidth: mark.length });
  for (const each of placed) drawLabel(grid, picture, each, view, options, mark);
  for (const each of placed) drawLeader(grid, picture, each, theme);
  drawCaptions(grid, picture);
  drawLegend(grid, view, theme);
  const labels = placed.map(({ label: { id, plot }, x, y, width, lines }) => ({
    id,
    plot,
    x: x + (width >> 1),
    y: y + ((lines.length - 1) >> 1),
  }));
  return { grid, labels };
}
