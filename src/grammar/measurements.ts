// What was measured in a patient, by whatever name and in whatever form a report gives it.
import { refuse, shown, typedText } from './field.js';
import { pulseOf, readReading } from './reading.js';
import type { Context } from './field.js';
import { parseResult, resultField } from './result-value.js';
import { findSite, parseResultName, unitIn } from './names.js';
import { RESULTS } from '../vocabulary/results.js';
import type { Measured, ResultKey } from '../vocabulary/results.js';
import { listOf } from '../base/text.js';

export interface Measurement {
  readonly measured: Measured;
  readonly notes: string[];
}

/** A reading such as 85/45 (58) at a site. A mean that was not typed was not measured, so it is left out. */
function readAtSite(name: string, raw: unknown, context: Context): Measurement | undefined {
  const { results: [first] = [], pulse } = findSite(name) ?? {};
  if (!first || RESULTS[first].unit !== 'mmHg') return undefined;
  const field = resultField(first, raw, context);
  const reading = readReading(field);
  if (!reading) return undefined;
  let values: [ResultKey, number][];
  if (!pulse) values = [[first, parseResult(first, raw, context).value]];
  else if (first === pulse[0]) {
    // A ventricle has no mean: its reading is systolic, perhaps early diastolic, and end-diastolic.
    const edp = reading.third ?? reading.second;
    if (reading.first <= Math.max(edp, reading.second))
      refuse(field, 'needs systolic first, and higher than diastolic');
    values = [
      [pulse[0], reading.first],
      [pulse[1], edp],
    ];
  } else {
    const { systolic, diastolic, mean, estimated } = pulseOf(field, reading);
    values = [
      [pulse[0], systolic],
      [pulse[1], diastolic],
    ];
    if (!estimated) values.push([first, mean]);
  }
  const parts = values.map(([key, value]) => `${RESULTS[key].label} ${shown(value, 'mmHg')}`);
  return { measured: Object.fromEntries(values), notes: [`${typedText(field)} is ${listOf(parts)}.`] };
}

/** What typing `raw` for a result, or for a site, says was measured. */
export function readMeasurement(name: string, raw: unknown, context: Context = {}): Measurement {
  const atSite = readAtSite(name, raw, context);
  if (atSite) return atSite;
  const named = parseResultName(name, unitIn(raw) || context.unit);
  // A flow is held as one figure, however it was given.
  const { key, unit } = named.key === 'qsi' ? { key: 'qs' as const, unit: 'l/min/m²' } : named;
  const { value, note } = parseResult(key, raw, { ...context, unit: context.unit || unit });
  return { measured: { [key]: value }, notes: note ? [`${note}.`] : [] };
}
