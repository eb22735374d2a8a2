// A value that is typed for a result, as a measurement or a target.
import type { Range } from '../vocabulary/inputs.js';
import { RESULTS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';
import { parseAmount } from './amount.js';
import { rangeText } from './field.js';
import type { Context, Field, Parsed } from './field.js';
import { parsedMean, parseRatio, pulseOf, readReading, venousMeanOf } from './reading.js';

/** Wide bounds that only catch a wrong unit or a slipped key. */
function possibleRange(key: ResultKey): Range {
  const { unit, group } = RESULTS[key];
  if (key === 'pao2') return [10, 700];
  if (key === 'volumeRetained') return [-5000, 5000];
  if (unit === 'percent') return [key === 'avDifference' ? 1.5 : 5, 100];
  if (unit === 'mmHg') return [group === 'Pressures' ? -20 : -100, 300];
  if (unit === 'flow') return [group === 'Flows' ? -10 : 0, 50];
  if (unit === 'oxygen') return [0, 5000];
  if (unit === 'ml' || unit === 'volumeIndex') return [0, 1000];
  return [0, unit === 'beats' || unit === 'breaths' || unit === 'resistance' ? 300 : 30];
}

export function resultField(key: ResultKey, raw: unknown, context: Context): Field {
  const { label, unit } = RESULTS[key];
  const [low, high] = possibleRange(key);
  return {
    key,
    name: `${label} (${key})`,
    unit,
    raw,
    context,
    allowed: () => rangeText([low, high], unit),
    accepts: (value) => value >= low && value <= high,
  };
}

const ARTERIAL_MEANS: readonly ResultKey[] = ['aortaMean', 'paMean'];
const VENOUS_MEANS: readonly ResultKey[] = [
  'atriumMean',
  'wedgePressure',
  'svcPressure',
  'cavalPressure',
  'liverPressure',
];

/** A measured or wanted value of a result. */
export function parseResult(key: ResultKey, raw: unknown, context: Context = {}): Parsed<number> {
  const field = resultField(key, raw, context);
  const reading = [...ARTERIAL_MEANS, ...VENOUS_MEANS].includes(key) ? readReading(field) : undefined;
  if (reading)
    return parsedMean(
      field,
      ARTERIAL_MEANS.includes(key) ? pulseOf(field, reading).mean : venousMeanOf(field, reading),
    );
  return (key === 'qpQs' && parseRatio(field)) || parseAmount(field);
}
