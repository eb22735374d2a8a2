// The colour of blood.
import { CIRCULATIONS } from '../../case/circulations.js';
import type { HeartView } from './view.js';

export type Colour = readonly [red: number, green: number, blue: number];

/** The pools of blood that each have a saturation among the results. */
export type Blood = 'aorta' | 'ventricle' | 'atrium' | 'pa' | 'svc' | 'ivc' | 'rpv' | 'lpv';

/** The saturations (%) at the ends of the legend. Beyond them the colour no longer changes. */
export const SCALE = { low: 40, high: 100 } as const;

// Mid tones, which show on black and on white, and carry white text.
const STOPS: readonly (readonly [saturation: number, colour: Colour])[] = [
  [SCALE.low, [30, 88, 205]],
  [60, [72, 96, 222]],
  [75, [148, 80, 196]],
  [87, [202, 62, 128]],
  [96, [236, 60, 62]],
  [SCALE.high, [244, 66, 50]],
];

/** Round figures (%) by stage, which only ever choose a colour before the first run. */
const TYPICAL: Record<Blood, readonly [number, number, number]> = {
  aorta: [76, 83, 95],
  ventricle: [76, 83, 95],
  atrium: [76, 83, 95],
  pa: [76, 64, 66],
  svc: [52, 64, 70],
  ivc: [50, 58, 63],
  rpv: [97, 97, 97],
  lpv: [97, 97, 97],
};

export function saturationColour(saturation: number): Colour {
  const level = Math.max(SCALE.low, Math.min(SCALE.high, Math.round(saturation)));
  const next = Math.max(
    1,
    STOPS.findIndex(([stop]) => stop >= level),
  );
  const [[low, from], [high, to]] = [STOPS[next - 1], STOPS[next]];
  const mix = (part: number): number =>
    Math.round(from[part] + ((to[part] - from[part]) * (level - low)) / (high - low));
  return [mix(0), mix(1), mix(2)];
}

/** The saturation (%) to colour a pool by; undefined if the run could not compute it. */
export function saturationOf({ inputs, results }: HeartView, blood: Blood): number | undefined {
  if (!results) return TYPICAL[blood][CIRCULATIONS[inputs.circulation].stage - 1];
  const value = results[`${blood}Sat`];
  return value !== null && Number.isFinite(value) ? value : undefined;
}

export function darker([red, green, blue]: Colour, share: number): Colour {
  return [Math.round(red * share), Math.round(green * share), Math.round(blue * share)];
}
