// Finds each label a place: near its site, clear of every vessel and of the labels before it.
import type { HeartLabel } from '../../figures/heart/labels.js';
import type { Direction, Spot } from '../../figures/heart/shapes.js';
import type { Theme } from '../theme.js';
import type { Mark, Picture } from './picture.js';

type Cell = readonly [x: number, y: number];

interface Wording {
  readonly lines: readonly string[];
  readonly cost: number;
}

export interface Placed {
  readonly label: HeartLabel;
  readonly lines: readonly string[];
  /** Written before the first line, in the colour of its blood. */
  readonly mark: string;
  /** The box that it takes, with the mark. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly side: Spot[2];
  /** From the site to the label. */
  readonly leader: readonly Cell[];
  readonly cost: number;
}

/** The widths of pane from which labels have a mark of their blood's colour, and flows their unit. */
const [MARKS_FROM, UNITS_FROM] = [72, 100];
/** How far across the figure the atrium ends and the ventricle begins. */
const INFLOW_VALVE = 36;
const STEPS: Record<Direction, Cell> = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };
/** What each fault of a placing costs. The cheapest placing wins. */
const COST = {
  laterSpot: 2,
  shorterName: 3,
  extraLine: 2,
  column: 0.3,
  row: 2,
  crossing: 1,
  organ: 0.7,
  touching: 2,
  inside: -10,
};

/** The ways to write a label: with each of its names, on one line or broken between its readings. */
function wordings({ names, readings }: HeartLabel, units: boolean): Wording[] {
  const values = readings.map(({ text, unit }) => (units && unit === 'l/min' ? `${text} ${unit}` : text));
  return names.flatMap((name, rank) => {
    const words = values.length > 0 ? [name, ...values] : name.split(' ');
    const broken = words
      .slice(1)
      .map((_, at) => [words.slice(0, at + 1).join(' '), words.slice(at + 1).join(' ')]);
    // In a narrow pane, every figure has a line of its own.
    const stacked = [words, words.flatMap((word) => word.split(/ (?=[(+\d-])/))].filter(
      ({ length }) => length > 2,
    );
    return [[words.join(' ')], ...broken, ...stacked].map((lines) => ({
      lines,
      cost: rank * COST.shorterName + (lines.length - 1) ** 2 * COST.extraLine,
    }));
  });
}

class Board {
  private readonly picture: Picture;
  private readonly taken = new Map<number, 'label' | 'leader'>();

  constructor(picture: Picture) {
    this.picture = picture;
  }

  private key(x: number, y: number): number {
    return y * 1024 + x;
  }

  private isSolid(x: number, y: number): boolean {
    return (this.picture.at(x, y)?.ground ?? 'organ') !== 'organ';
  }

  /** The cost of a box on open ground, or within a chamber; Infinity if it cannot go there. */
  private boxCost(
    left: number,
    top: number,
    width: number,
    height: number,
    chamber?: Mark['ground'],
  ): number {
    const { fit } = this.picture;
    if (left < 0 || top < 0 || left + width > fit.width || top + height > fit.height) return Infinity;
    let [cost, covered] = [0, 0];
    for (let y = top; y < top + height; y++) {
      if ([left - 1, left + width].some((x) => this.taken.get(this.key(x, y)) === 'label')) return Infinity;
      for (const x of [left - 1, left + width]) {
        if (chamber ? this.picture.at(x, y)?.ground !== chamber : this.isSolid(x, y))
          cost += chamber ? COST.touching / 2 : COST.touching;
      }
      for (let x = left; x < left + width; x++) {
        const ground = this.picture.at(x, y)?.ground;
        if (chamber ? ground !== chamber : this.isSolid(x, y)) return Infinity;
        if (this.taken.has(this.key(x, y))) return Infinity;
        if (ground === 'organ') covered++;
      }
    }
    return cost + COST.organ * Math.sqrt(covered);
  }

  /** The cells from the edge of a site outwards, as far as a leader could run. */
  private ray([x, y]: Cell, side: Direction): Cell[] {
    const { width, height } = this.picture.fit;
    const [dx, dy] = STEPS[side];
    const cells: Cell[] = [];
    for (x += dx, y += dy; x >= 0 && x < width && y >= 0 && y < height; x += dx, y += dy) {
      if (this.taken.has(this.key(x, y))) break;
      if (cells.length > 0 || !this.isSolid(x, y)) cells.push([x, y]);
    }
    return cells.slice(0, dx === 0 ? 5 : 30);
  }

  /** The cheapest placing of a label, if it has any. */
  best(label: HeartLabel, ways: readonly Wording[], bloodMark: string): Placed | undefined {
    let best: Placed | undefined;
    label.spots.forEach((spot, rank) => {
      const side = spot[2];
      const [siteX, siteY] = this.picture.fit.place(spot);
      const ray = side === 'inside' ? [] : this.ray([Math.floor(siteX), Math.floor(siteY)], side);
      const mark = side === 'inside' ? '' : bloodMark;
      const chamber = side !== 'inside' ? undefined : spot[0] > INFLOW_VALVE ? 'ventricle' : 'atrium';
      for (const { lines, cost: wordingCost } of ways) {
        const height = lines.length;
        const width = Math.max(...lines.map((line, at) => line.length + (at === 0 ? mark.length : 0)));
        const consider = (x: number, y: number, extra: number, reach = 0): void => {
          let cost = rank * COST.laterSpot + wordingCost + extra;
          if (best && cost >= best.cost) return;
          cost += this.boxCost(x, y, width, height, chamber);
          if (cost < (best?.cost ?? Infinity))
            best = { label, lines, mark, x, y, width, side, leader: ray.slice(0, reach), cost };
        };
        if (side === 'inside') {
          const [left, top] = [Math.round(siteX - width / 2), Math.round(siteY - height / 2)];
          // A chamber is about as tall as it is wide, so its label is better on two lines than on one.
          const bonus = height === 2 && label.readings.length > 0 ? -2 * COST.extraLine : 0;
          for (const dy of [0, -1, 1]) {
            for (const dx of [0, -1, 1, -2, 2])
              consider(left + dx, top + dy, bonus + COST.inside + Math.abs(dy) + Math.abs(dx) / 2);
          }
        }
        let crossed = 0;
        ray.forEach(([x, y], reach) => {
          if (this.isSolid(x, y)) crossed += COST.crossing;
          if (side === 'left' || side === 'right') {
            if (reach === 0) return;
            const left = side === 'left' ? x - width + 1 : x;
            for (let row = 0; row < height; row++)
              consider(left, y - row, crossed + reach * COST.column + row / 2, reach);
          } else {
            const top = side === 'up' ? y - height + 1 : y;
            for (let column = 0; column < width; column++) {
              const offCentre = Math.abs(column - width / 2) / width;
              consider(x - column, top, 3 * crossed + reach * COST.row + offCentre, reach);
            }
          }
        });
      }
    });
    return best;
  }

  take({ x, y, width, lines, leader }: Placed): void {
    for (const cell of leader) this.taken.set(this.key(...cell), 'leader');
    for (let row = y; row < y + lines.length; row++) {
      for (let column = x; column < x + width; column++) this.taken.set(this.key(column, row), 'label');
    }
  }
}

/** A label that has no room is left out. */
export function placeLabels(picture: Picture, labels: readonly HeartLabel[], theme: Theme): Placed[] {
  const { width } = picture.fit;
  const mark = theme.colors !== 0 && !theme.ascii && width >= MARKS_FROM ? '● ' : '';
  const board = new Board(picture);
  return labels.flatMap((label) => {
    const placed = board.best(label, wordings(label, width >= UNITS_FROM), label.blood ? mark : '');
    if (placed) board.take(placed);
    return placed ?? [];
  });
}
