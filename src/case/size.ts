// A patient's size, however it was given.
import { haycock } from '../vocabulary/defaults.js';
import { InputError } from '../base/errors.js';
import { bsaAtWeight, sizeAt } from '../vocabulary/growth.js';
import { INPUTS } from '../vocabulary/inputs.js';
import type { Inputs, Settings } from '../vocabulary/inputs.js';
import { inputName, rangeText } from '../grammar/parse.js';
import { compact } from '../base/text.js';
import { stated } from './overlay.js';

/** The common BSA formulas differ by up to about this share in infants. */
const BSA_TOLERANCE = 0.1;

/** BSA (m²) from weight and height, if both are given. */
export function calculatedBsa({ weight, height }: Settings): number | undefined {
  return typeof weight === 'number' && typeof height === 'number' ? haycock(weight, height) : undefined;
}

/** The BSA (m²) that the user gave, directly, as weight and height, or as an age, perhaps with a weight. */
export function statedBsa(settings: Settings): number | undefined {
  const { bsa, age, weight } = settings;
  if (typeof bsa === 'number') return bsa;
  const calculated = calculatedBsa(settings);
  if (calculated !== undefined || typeof age !== 'number') return calculated;
  const sex = settings.sex === 'female' || settings.sex === 'male' ? settings.sex : null;
  return Number(
    Math.max(
      INPUTS.bsa.range[0],
      typeof weight === 'number' ? bsaAtWeight(weight, sex) : sizeAt(age, sex).bsa,
    ).toFixed(3),
  );
}

export function checkSize(settings: Settings): void {
  const { bsa, weight, height } = settings;
  const calculated = calculatedBsa(settings);
  if (calculated === undefined) {
    if (
      bsa !== undefined ||
      (weight ?? height) === undefined ||
      (settings.age !== undefined && height === undefined)
    )
      return;
    const [given, missing] =
      weight === undefined ? (['height', 'weight'] as const) : (['weight', 'height'] as const);
    throw new InputError(
      `${stated(given, settings[given])} needs ${inputName(missing)} too, or else ${inputName('bsa')}.`,
      [missing, given],
    );
  }
  const gives = `${stated('weight', weight)} and ${stated('height', height)} give a BSA of ${calculated.toFixed(2)} m²`;
  const { range } = INPUTS.bsa;
  if (typeof bsa === 'number') {
    if (Math.abs(bsa / calculated - 1) <= BSA_TOLERANCE) return;
    throw new InputError(`${gives}, which contradicts ${stated('bsa', bsa)}. Correct one, or leave it out.`, [
      'bsa',
      'weight',
      'height',
    ]);
  }
  if (calculated < range[0] || calculated > range[1]) {
    throw new InputError(`${gives}. Allowed: ${rangeText(range, 'bsa')}.`, ['weight', 'height']);
  }
}

/** A size this many times the median of its age, or this small a share, points to an age in another unit. */
const OFF_THE_CHART = 1.6;

export function unusualForAge({ age, sex, bsa }: Inputs): string[] {
  const ratio = age === null ? 1 : bsa / sizeAt(age, sex).bsa;
  if (age === null || (ratio < OFF_THE_CHART && ratio > 1 / OFF_THE_CHART)) return [];
  const hint =
    ratio < 1 ? ` If the age is in months or days, type the unit, as in "${compact(age)} months".` : '';
  return [`A BSA of ${compact(bsa)} m² is unusual at ${compact(age)} years.${hint}`];
}
