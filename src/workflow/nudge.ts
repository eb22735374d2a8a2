import { typicalValue } from '../vocabulary/defaults.js';
import { INPUTS } from '../vocabulary/inputs.js';
import type { InputValue } from '../vocabulary/inputs.js';
import { listedWords } from '../grammar/parse.js';
import type { Field } from './fields.js';

/** The speed (rpm) at which a pump starts to help. */
const FIRST_PUMP_SPEED = 1000;

function stepOf({ key }: Field, value: number, bsa: number): number {
  const { step, unit } = INPUTS[key];
  if (key === 'age') return value < 2 ? 1 / 12 : step;
  if (key === 'grow') return value > 24 ? 6 : step;
  if (key === 'addBlood') return bsa < 0.45 ? step / 2 : bsa < 1.4 ? step : step * 5;
  return unit === 'mm' && value > 7 ? Math.max(step, 0.5) : step;
}

/** About the resting rate at this size. A shunted heart's table is the one that spans every size. */
const firstPacedRate = (bsa: number): number => 5 * Math.round((typicalValue('hr', 'mbt', bsa) ?? 100) / 5);

/** A choice goes round its words, and a dose climbs them. */
function nextWord({ key, value }: Field, direction: 1 | -1): InputValue {
  const values = listedWords(key, 'run').map(([, each]) => each);
  if (typeof value === 'number') {
    const doses = direction > 0 ? values : values.toReversed();
    return doses.find((dose) => (Number(dose) - value) * direction > 0) ?? value;
  }
  const at = value === null ? (direction > 0 ? -1 : 0) : values.indexOf(value);
  return values[(at + direction + values.length) % values.length];
}

/** The value one press of an arrow key away. Undefined stands for the default, as in an emptied field. */
export function nudged(field: Field, direction: 1 | -1, bsa: number): InputValue | undefined {
  const { range, default: byDefault, wordsOnly, unit } = INPUTS[field.key];
  const start = (value: InputValue | null): InputValue | null =>
    value === 'baseline' ? (field.baseline ?? 0) : value;
  const value = start(field.value);
  let next: InputValue;
  if (wordsOnly || unit === 'dose') next = nextWord(field, direction);
  else if (value === null && field.key === 'pacedRate') next = firstPacedRate(bsa);
  else if (value === null) next = field.usual[direction > 0 ? 0 : 1];
  else if (value === 'patent') next = direction < 0 ? field.usual[1] : value;
  else if (typeof value === 'string') next = direction > 0 ? FIRST_PUMP_SPEED : value;
  else if (byDefault === 'patent' && direction > 0 && value >= field.usual[1]) next = byDefault;
  else if (byDefault === 'native' && direction < 0 && value <= range[0]) next = byDefault;
  else {
    const step = stepOf(field, value + direction * 1e-9, bsa);
    next = Math.min(range[1], Math.max(range[0], Number((value + direction * step).toPrecision(6))));
  }
  // A run says which response it has, whichever that is.
  return field.key !== 'response' && field.baseline !== undefined && next === start(field.fallback)
    ? undefined
    : next;
}
