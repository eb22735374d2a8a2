// Chooses the medium for a terminal. Shapes are slow to draw and rarely change, so those last used are kept.
import { anatomyOf } from '../../figures/heart/anatomy.js';
import { figureOf } from '../../figures/heart/figure.js';
import type { HeartView } from '../../figures/heart/view.js';
import type { Theme } from '../theme.js';
import { paintAscii } from './ascii.js';
import { paintBlocks } from './blocks.js';
import { paintBraille } from './braille.js';
import { fitTo } from './fit.js';
import type { Picture } from './picture.js';
import { addSymbols } from './symbols.js';

const PAINTERS = { blocks: paintBlocks, braille: paintBraille, ascii: paintAscii };
const CACHED_PICTURES = 16;

const pictures = new Map<string, Picture>();

export function pictureOf(view: HeartView, width: number, height: number, theme: Theme): Picture {
  const medium = theme.ascii ? 'ascii' : theme.colors === 0 ? 'braille' : 'blocks';
  const anatomy = anatomyOf(view.inputs);
  const key = JSON.stringify([anatomy, width, height, medium]);
  let picture = pictures.get(key);
  if (!picture) {
    const figure = figureOf(anatomy);
    const fit = fitTo(width, height);
    // The hepatic veins are specks in a small liver.
    const shapes = figure.shapes.filter(
      ({ name, kind }) => fit.scale > 1.1 || name !== 'ivc' || kind !== 'twig',
    );
    picture = PAINTERS[medium]({ ...figure, shapes }, fit, anatomy);
    addSymbols(picture, figure, medium);
  }
  pictures.delete(key);
  pictures.set(key, picture);
  if (pictures.size > CACHED_PICTURES) pictures.delete([...pictures.keys()][0]);
  return picture;
}
