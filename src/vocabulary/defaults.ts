import DEFAULTS from '../../data/defaults.json' with { type: 'json' };
import { appliesTo, INPUT_KEYS, INPUTS, isBand } from './inputs.js';
import type { InputKey, Inputs, InputValue } from './inputs.js';
import { CIRCULATIONS } from './circulations.js';
import type { Circulation } from './circulations.js';
import { power } from '../base/maths.js';

/** The diameter (mm) of a fenestration that is switched on, or added on going from Glenn to TCPC. */
export const USUAL_FENESTRATION = 4;

/** BSA in m² from kg and cm, by Haycock's formula. */
export function haycock(weight: number, height: number): number {
  return 0.024265 * power(weight, 0.5378) * power(height, 0.3964);
}

export function defaultBsa(circulation: Circulation): number {
  return CIRCULATIONS[circulation].bsa;
}

/** Straight lines between the listed points, level beyond them. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const next = xs.findIndex((at) => at >= x);
  if (next <= 0) return ys[next === 0 ? 0 : ys.length - 1];
  const share = (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
  return ys[next - 1] + share * (ys[next] - ys[next - 1]);
}

/** Loss in a shunt or band goes as Q²/D⁴, so the same Qp per m² needs a diameter that grows as √BSA. */
function deviceDiameter(usual: number, bsa: number): number {
  return Number((usual * Math.sqrt(bsa / 0.3)).toFixed(1));
}

/** Unrounded. Undefined for an input that does not follow size. */
export function typicalValue(key: InputKey, circulation: Circulation, bsa: number): number | undefined {
  const bySize: Partial<Record<InputKey, number[]>> & { bsa: number[] } =
    DEFAULTS[CIRCULATIONS[circulation].defaults];
  const values = bySize[key];
  return values && interpolate(bySize.bsa, values, bsa);
}

export function defaultOf(key: InputKey, circulation: Circulation, bsa: number): InputValue | null {
  if (!appliesTo(key, circulation)) return null;
  if (key === 'bsa') return bsa;
  const { devices } = CIRCULATIONS[circulation];
  const device = key === 'shunt' || key === 'band' ? devices[key] : isBand(key, circulation) && devices.bands;
  if (device) return deviceDiameter(device, bsa);
  const value = typicalValue(key, circulation, bsa);
  if (value === undefined) return INPUTS[key].default ?? null;
  return Number(value.toFixed(value >= 25 ? 0 : value >= 1.5 ? 1 : 2));
}

/** Copying an object that has every key is several times faster than building one, which counts in a cohort. */
const BLANK = { ...Object.fromEntries(['circulation', ...INPUT_KEYS].map((key) => [key, null])) };

/** A typical patient of this circulation and size. */
export function defaultInputs(circulation: Circulation, bsa: number = defaultBsa(circulation)): Inputs {
  const inputs: Record<string, unknown> = { ...BLANK, circulation };
  for (const key of INPUT_KEYS) inputs[key] = defaultOf(key, circulation, bsa);
  return inputs as Inputs;
}
