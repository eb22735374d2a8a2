// The whole drawing of one anatomy, as curves.
import { present } from './anatomy.js';
import type { Anatomy } from './anatomy.js';
import { DEEP_ARTERIES, OUTFLOWS, PULMONARY_ARTERIES } from './arteries.js';
import { CHAMBERS, ORGANS, PERICARDIUM } from './body.js';
import type { Figure } from './shapes.js';
import { CAVAE_TO_ATRIUM, DEEP_VEINS, FONTAN_DEVICES } from './veins.js';

/** From the back of the chest to the front. */
// prettier-ignore
const LAYERS = [ORGANS, PERICARDIUM, DEEP_ARTERIES, DEEP_VEINS, PULMONARY_ARTERIES, CAVAE_TO_ATRIUM, CHAMBERS, FONTAN_DEVICES, OUTFLOWS];

/** The picture and its labels ask for the same figure in turn. */
let last: { key: string; figure: Figure } | undefined;

export function figureOf(has: Anatomy): Figure {
  const key = Object.values(has).join();
  if (last?.key !== key) last = { key, figure: compose(has) };
  return last.figure;
}

function compose(has: Anatomy): Figure {
  const parts = LAYERS.flatMap((layer) => present(has, layer)).map((draw) => draw(has));
  return {
    shapes: parts.flatMap(({ shapes = [] }) => shapes),
    details: parts.flatMap(({ details = [] }) => details),
    arrows: parts.flatMap(({ arrows = [] }) => arrows),
    spots: Object.assign({}, ...parts.map(({ spots }) => spots)),
  };
}
