import { CIRCULATION_KEYS } from '../case/circulations.js';
import { INPUT_KEYS, INPUTS } from '../case/inputs.js';
import type { Scope } from '../case/inputs.js';
import { allowedText } from '../case/parse.js';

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
