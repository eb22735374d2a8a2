// The colour of blood.
import { byVenousReturn } from '../../vocabulary/circulations.js';
import { between } from './curves.js';
import type { HeartView } from './view.js';

export type Colour = readonly [red: number, green: number, blue: number];

/** The pools of blood that each have a saturation among the results. */
export type Blood = 'aorta' | 'ventricle' | 'atrium' | 'pa' | 'svc' | 'ivc' | 'rpv' | 'lpv';

/** The saturations (%) at the ends of the legend. Beyond them the colour no longer changes. */
export const SCALE = { low: 40, high: 100 } as const;

// Mid tones, which show on black and on white, and carry white text.
const STOPS = [SCALE.low, 60, 75, 87, 96, SCALE.high];
const RED = [30, 72, 148, 202, 236, 244];
const GREEN = [88, 96, 80, 62, 60, 66];
const BLUE = [205, 222, 196, 128, 62, 50];

/** Round figures (%), which only ever choose a colour before the first run. */
function typical(
  { circulation, lungSat, rightLungSat, leftLungSat }: HeartView['inputs'],
  blood: Blood,
): number {
  const [mixed, pa, svc, ivc] = byVenousReturn(
    circulation,
    [76, 76, 52, 50],
    [83, 64, 64, 58],
    [95, 66, 70, 63],
  );
  const [rpv, lpv] = [rightLungSat ?? lungSat, leftLungSat ?? lungSat];
  return { aorta: mixed, ventricle: mixed, atrium: mixed, pa, svc, ivc, rpv, lpv }[blood];
}

export function saturationColour(saturation: number): Colour {
  const level = Math.max(SCALE.low, Math.min(SCALE.high, Math.round(saturation)));
  const mix = (tones: number[]): number => Math.round(between(STOPS, tones, level));
  return [mix(RED), mix(GREEN), mix(BLUE)];
}

/** The saturation (%) to colour a pool by; undefined if the run could not compute it. */
export function saturationOf({ inputs, results, sampled }: HeartView, blood: Blood): number | undefined {
  if (!results) return sampled?.[`${blood}Sat`] ?? typical(inputs, blood);
  const value = results[`${blood}Sat`];
  return value !== null && Number.isFinite(value) ? value : undefined;
}
