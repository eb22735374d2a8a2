import { darker, saturationColour, saturationOf } from '../../figures/heart/saturation.js';
import type { HeartView } from '../../figures/heart/view.js';
import type { Rgb, Style } from '../grid.js';
import type { Theme } from '../theme.js';
import type { Ink, Mark } from './picture.js';

const GREY: Rgb = [128, 128, 134];
const WHITE: Rgb = [255, 255, 255];
const TISSUES = {
  muscle: [196, 146, 128],
  liver: [140, 100, 84],
  lung: GREY,
  valve: [250, 236, 220],
  graft: [170, 176, 188],
  device: [214, 168, 40],
} as const satisfies Record<string, Rgb>;

function isTissue(fill: Ink['fill']): fill is keyof typeof TISSUES {
  return fill in TISSUES;
}

/** With 16 colours the scale has three steps: venous, mixed and arterial. */
export function bloodColour(saturation: number | undefined, theme: Theme): Rgb {
  if (saturation === undefined) return GREY;
  if (theme.colors !== 16) return saturationColour(saturation);
  return saturation < 70 ? [0, 0, 255] : saturation < 88 ? [255, 0, 255] : [255, 0, 0];
}

function colourOf({ fill, edge }: Ink, view: HeartView, theme: Theme): Rgb {
  if (isTissue(fill)) return theme.colors === 16 && fill !== 'device' ? GREY : TISSUES[fill];
  const colour = bloodColour(saturationOf(view, fill), theme);
  if (!edge) return colour;
  return theme.colors === 16 ? GREY : darker(colour, 0.5);
}

/** Text on blood. The 16 colours have no white, but the terminal's own ink shows on them. */
export function onBlood(background: Rgb, theme: Theme): Style {
  return theme.colors === 16 ? { background } : { color: WHITE, background };
}

export function styleOf({ char, ink, paper }: Mark, view: HeartView, theme: Theme): Style {
  if (theme.colors === 0) return {};
  const [color, background] = [ink, paper].map((each) => each && colourOf(each, view, theme));
  if (!background) return char === ' ' || (ink?.fill === 'valve' && theme.ascii) ? {} : { color };
  if (char === ' ') return { background };
  // Inverse is the only way to draw a block in the terminal's own background colour.
  if (!color) return { color: background, inverse: true };
  return ink?.fill === 'valve' && theme.colors === 16 ? { background } : { color, background };
}
