// "grow to 6 kg" and "grow to 2 years", as the months that the Grow input takes.
import { InputError } from '../base/errors.js';
import { ageOf, sizeAt, weightOf } from '../vocabulary/growth.js';
import { INPUTS } from '../vocabulary/inputs.js';
import type { Inputs } from '../vocabulary/inputs.js';
import { quote } from '../base/text.js';
import { findConversion } from '../vocabulary/units.js';
import { parseInput } from '../grammar/parse.js';
import { hint } from './hints.js';

const STEPS_A_MONTH = 10;

/** To the next tenth of a month. The child keeps to its centile, as it does when it grows. */
export function monthsUntil(typed: string, baseline: Inputs): number {
  const unit = /^[\d.,]+\s*(\p{L}+)/u.exec(typed)?.[1] ?? '';
  const key = (['age', 'weight'] as const).find((each) => unit && findConversion(INPUTS[each].unit, unit));
  if (!key)
    throw new InputError(
      `${quote(typed)} is neither an age nor a weight. ${hint('let six months pass', 'grow 6 months')}`,
    );
  const [goal, age] = [Number(parseInput(key, typed, 'baseline').value), ageOf(baseline)];
  const weightAt = (years: number): number => sizeAt(years, baseline.sex).weight;
  const after = (months: number): number =>
    key === 'age' ? age + months / 12 : (weightOf(baseline) * weightAt(age + months / 12)) / weightAt(age);
  if (after(0) >= goal) throw new InputError(`The patient has reached ${typed} already.`);
  for (let step = 1; step <= INPUTS.grow.range[1] * STEPS_A_MONTH; step++)
    if (after(step / STEPS_A_MONTH) >= goal - 1e-9) return step / STEPS_A_MONTH;
  throw new InputError(`The patient would not reach ${typed} by growing.`);
}
