import { saturationColour, saturationOf } from '../../figures/heart/saturation.js';
import type { HeartView } from '../../figures/heart/view.js';
import type { Rgb, Style } from '../grid.js';
import type { Theme } from '../theme.js';
import type { Ink, Mark } from './picture.js';

const GREY: Rgb = [128, 128, 134];
const WHITE: Rgb = [255, 255, 255];
const GOLD: Rgb = [215, 175, 0];

/** In true colour, in 256 colours and in 16. Rounding the first would turn muscle as red as the blood in it. */
// prettier-ignore
const TISSUES = {
  muscle: [[196, 146, 128], [215, 175, 135], GREY],
  liver: [[140, 100, 84], [135, 95, 95], GREY],
  fluid: [[206, 190, 110], [175, 175, 95], GOLD],
  lung: [GREY, GREY, GREY],
  valve: [[250, 236, 220], WHITE, GOLD],
  graft: [[170, 176, 188], [175, 175, 175], GREY],
  device: [[214, 168, 40], GOLD, GOLD],
  symbol: [WHITE, WHITE, WHITE],
} as const satisfies Record<string, readonly Rgb[]>;

/** The steps of the scale on terminals with few colours, each with the saturation (%) that it starts at. */
// prettier-ignore
const STEPS: Record<16 | 256, readonly (readonly [number, Rgb])[]> = {
  16: [[0, [0, 0, 255]], [68, [255, 0, 255]], [88, [255, 0, 0]]],
  256: [[0, [0, 95, 215]], [56, [95, 95, 215]], [67, [135, 95, 215]], [74, [175, 0, 175]], [82, [215, 0, 135]], [88, [215, 0, 95]], [94, [215, 0, 0]]],
};

function isTissue(fill: Ink['fill']): fill is keyof typeof TISSUES {
  return fill in TISSUES;
}

export function bloodColour(saturation: number | undefined, { colors }: Theme): Rgb {
  if (saturation === undefined) return GREY;
  if (colors !== 16 && colors !== 256) return saturationColour(saturation);
  return (STEPS[colors].findLast(([from]) => Math.round(saturation) >= from) ?? STEPS[colors][0])[1];
}

function colourOf({ fill, edge }: Ink, view: HeartView, theme: Theme): Rgb {
  if (isTissue(fill)) return TISSUES[fill][theme.colors === 16 ? 2 : theme.colors === 256 ? 1 : 0];
  const colour = bloodColour(saturationOf(view, fill), theme);
  if (!edge) return colour;
  return theme.colors === 16 ? GREY : [colour[0] >> 1, colour[1] >> 1, colour[2] >> 1];
}

/** Text on blood. The 16 colours have no white, but the terminal's own ink shows on them. */
export function onBlood(background: Rgb, theme: Theme): Style {
  return theme.colors === 16 ? { background } : { color: WHITE, background };
}

export function styleOf({ char, ink, paper }: Mark, view: HeartView, theme: Theme): Style {
  if (theme.colors === 0) return {};
  const [color, background] = [ink, paper].map((each) => each && colourOf(each, view, theme));
  if (!background)
    return char === ' ' || ink?.fill === 'symbol' || (ink?.fill === 'valve' && theme.ascii) ? {} : { color };
  if (char === ' ') return { background };
  // Inverse is the only way to draw a block in the terminal's own background colour.
  if (!color) return { color: background, inverse: true };
  return ink?.fill === 'symbol' ? onBlood(background, theme) : { color, background };
}
