import { defaultOf } from '../vocabulary/defaults.js';
import { INPUT_KEYS, INPUTS, isSized } from '../vocabulary/inputs.js';
import type { InputKey, Inputs } from '../vocabulary/inputs.js';

/** A device within this share of its usual diameter is no lesion. */
const ORDINARY = 0.15;

/** The inputs of a baseline that load or starve the heart, and that tuning therefore builds a patient round. */
export function lesionsIn(baseline: Inputs): InputKey[] {
  return INPUT_KEYS.filter((key) => {
    const [value, usual] = [baseline[key], defaultOf(key, baseline.circulation, baseline.bsa)];
    if (typeof value !== 'number' || key === 'fenestration') return false;
    if (isSized(key)) return value > 0;
    return INPUTS[key].unit === 'mm' && (typeof usual !== 'number' || Math.abs(value / usual - 1) > ORDINARY);
  });
}
