import { CIRCULATION_KEYS } from '../../case/circulations.js';
import { INPUT_KEYS, INPUTS } from '../../case/inputs.js';
import type { Scope } from '../../case/inputs.js';
import { allowedText } from '../../case/parse.js';
import { RESULT_KEYS, RESULTS } from '../../case/results.js';
import { UNITS } from '../../case/units.js';

function lines(only: Scope | undefined): string[] {
  return INPUT_KEYS.filter((key) => INPUTS[key].only === only).map(
    (key) => `  ${key.padEnd(17)}${INPUTS[key].spoken}: ${allowedText(key, only ?? 'run')}`,
  );
}

/** The input table, for the end of a command's help. */
export function inputsHelp(): string {
  return [
    '\nInputs of the baseline and of modified runs:',
    `  ${'circulation'.padEnd(17)}${CIRCULATION_KEYS.join(', ')}`,
    ...lines(undefined),
    '\nBaseline only:',
    ...lines('baseline'),
    '\nModified runs only:',
    ...lines('run'),
  ].join('\n');
}

/** The result table, for the help of a command that takes a result's key. */
export function resultsHelp(): string {
  const rows = RESULT_KEYS.map((key) => {
    const { symbol } = UNITS[RESULTS[key].unit];
    return `  ${key.padEnd(21)}${RESULTS[key].spoken}${symbol && `, ${symbol}`}`;
  });
  return ['\nResults:', ...rows].join('\n');
}
