import { INPUTS } from '../case/inputs.js';
import type { InputValue } from '../case/inputs.js';
import type { Field } from './fields.js';

/** The speed (rpm) at which a pump starts to help. */
const FIRST_PUMP_SPEED = 1000;

function stepOf({ key }: Field, value: number, bsa: number): number {
  const { step, unit } = INPUTS[key];
  if (key === 'addBlood') return bsa < 0.45 ? step / 2 : bsa < 1.4 ? step : step * 5;
  return unit === 'mm' && value > 7 ? Math.max(step, 0.5) : step;
}

/** The value one press of an arrow key away. Undefined stands for the default, as in an emptied field. */
export function nudged(field: Field, direction: 1 | -1, bsa: number): InputValue | undefined {
  const { range, default: byDefault } = INPUTS[field.key];
  const start = (value: InputValue | null): InputValue | null =>
    value === 'baseline' ? (field.baseline ?? 0) : value;
  const value = start(field.value);
  let next: InputValue;
  if (value === null) next = field.usual[direction > 0 ? 0 : 1];
  else if (value === 'patent') next = direction < 0 ? field.usual[1] : value;
  else if (typeof value === 'string') next = direction > 0 ? FIRST_PUMP_SPEED : value;
  else if (byDefault === 'patent' && direction > 0 && value >= field.usual[1]) next = byDefault;
  else if (byDefault === 'native' && direction < 0 && value <= range[0]) next = byDefault;
  else {
    const step = stepOf(field, value + direction * 1e-9, bsa);
    next = Math.min(range[1], Math.max(range[0], Number((value + direction * step).toPrecision(6))));
  }
  return field.baseline !== undefined && next === start(field.fallback) ? undefined : next;
}
