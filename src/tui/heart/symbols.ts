// Arrows, and the details that are too fine for a terminal to draw as lines.
import type { Detail, Direction, Figure } from '../../figures/heart/shapes.js';
import type { Picture } from './picture.js';

export type Medium = 'blocks' | 'braille' | 'ascii';

const ARROWS: Record<Direction, string> = { left: '←<', right: '→>', up: '↑^', down: '↓v' };

/** Each symbol is a few rows of text, centred on its detail. A medium that is left out draws the detail itself. */
const SYMBOLS: Record<Detail['kind'], Partial<Record<Medium, string[]>>> = {
  inflowValve: {},
  outflowValve: {},
  band: { braille: ['█', '█'] },
  trunkBand: { braille: ['███'] },
  haze: { blocks: ['░░░'], braille: ['░░░'], ascii: ['%%%'] },
  clot: { blocks: ['XX', 'XX'], braille: ['XX', 'XX'], ascii: ['XXX'] },
  leak: { blocks: ['↓↓'], braille: ['↓↓'], ascii: ['vv'] },
  stent: { blocks: ['╳╳╳╳'], braille: ['╳╳╳╳'] },
  impeller: { blocks: ['▀▄▄▀', '▄▀▀▄'], braille: ['▀▄▄▀', '▄▀▀▄'], ascii: ['(\\/)', '(/\\)'] },
  jet: { blocks: ['↖↖'], braille: ['↖↖'], ascii: ['<<'] },
};

export function addSymbols(picture: Picture, { details, arrows }: Figure, medium: Medium): void {
  const { place } = picture.fit;
  // ASCII walls stand in the middle of a cell, half a column to the right of where the others lie.
  const shift = medium === 'ascii' ? 0.5 : 0;
  const stamp = (x: number, y: number, char: string, fill: 'symbol' | 'device' = 'symbol'): void => {
    const under = picture.at(x, y);
    const paper = medium === 'blocks' ? (under?.paper ?? under?.ink) : undefined;
    picture.set(x, y, { char, ink: { fill }, paper, ground: 'vessel' });
  };
  for (const arrow of arrows) {
    const [x, y] = place(arrow);
    const [column, row] = [Math.floor(x + shift), Math.floor(y)];
    if (picture.at(column, row)?.char === ' ')
      stamp(column, row, ARROWS[arrow[2]][medium === 'ascii' ? 1 : 0]);
  }
  for (const { kind, at } of details) {
    const [x, y] = place(at);
    SYMBOLS[kind][medium]?.forEach((text, row, rows) => {
      const [left, top] = [Math.round(x + shift - text.length / 2), Math.round(y - rows.length / 2) + row];
      [...text].forEach((char, column) => {
        if (kind !== 'haze') stamp(left + column, top, char, kind === 'impeller' ? 'device' : 'symbol');
        // Haze lies behind everything, and a label may cover it.
        else if (!picture.at(left + column, top))
          picture.set(left + column, top, { char, ink: { fill: 'lung' }, ground: 'organ' });
      });
    });
  }
}
