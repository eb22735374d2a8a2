// How well one patient was fitted, as cells of their row.
import type { CsvValue } from '../base/csv.js';
import type { InputKey, Settings } from '../vocabulary/inputs.js';
import { RESULT_KEYS } from '../vocabulary/results.js';
import type { Measured } from '../vocabulary/results.js';
import { parseInput } from '../grammar/parse.js';
import { findInputKey } from '../grammar/names.js';
import { listOf } from '../base/text.js';
import type { Fit, FittedMeasurement } from '../study/fit/fit.js';

/** The inputs that the fit set, with their values. */
export function fittedSettings({ inputs, fitted }: Fit): Settings {
  return Object.fromEntries(
    inputs.flatMap(({ key }) => (fitted.baseline[key] === undefined ? [] : [[key, fitted.baseline[key]]])),
  );
}

/** The same, back from its cell. Throws if that is damaged. */
export function settingsIn(cell: string): Settings {
  const pairs = cell.split(' ').flatMap((pair): [InputKey, unknown][] => {
    const [name, value] = pair.split('=');
    const key = findInputKey(name);
    return key
      ? [[key, parseInput(key, Number.isNaN(Number(value)) ? value : Number(value), 'baseline').value]]
      : [];
  });
  return Object.fromEntries(pairs);
}

/** In tolerances, so that 1 or less is a match. */
function missOf({ after, measured, tolerance }: FittedMeasurement): number {
  return Math.abs((after ?? 0) - measured) / tolerance;
}

export function measuredText(measured: Measured): string {
  return RESULT_KEYS.flatMap((key) => (measured[key] === undefined ? [] : `${key}=${measured[key]}`)).join(
    ' ',
  );
}

export const FIT_COLUMNS = {
  fitMatched: ({ matched }) => matched,
  fitMeasured: ({ measurements }) =>
    measuredText(Object.fromEntries(measurements.map(({ key, measured }) => [key, measured]))),
  fitInputs: (fit) =>
    Object.entries(fittedSettings(fit))
      .map(([key, value]) => `${key}=${value}`)
      .join(' '),
  fitWorstMiss: ({ measurements }) => Number(Math.max(...measurements.map(missOf)).toFixed(2)),
  fitMissed: ({ measurements }) => measurements.flatMap(({ key, miss }) => (miss ? key : [])).join(' '),
  fitUndetermined: ({ undetermined, confounded }) =>
    [...undetermined, ...confounded.map((keys) => keys.join('/'))].join(' '),
  fitAlternatives: ({ alternatives }) =>
    listOf(
      alternatives.map(({ words }) => words),
      'or',
    ),
} satisfies Record<string, (fit: Fit) => CsvValue>;
