import { InputError } from '../base/errors.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import { planCase } from '../case/patient-case.js';
import type { ComputedCase } from '../case/patient-case.js';
import { MODEL_VERSION } from '../vocabulary/run.js';
import { listOf } from '../base/text.js';

/** Beyond the last digits, in which two versions of Node may differ. */
function differ(today: unknown, saved: unknown): boolean {
  if (typeof today !== 'number' || typeof saved !== 'number') return today !== saved;
  return Math.abs(today - saved) > 1e-9 * Math.abs(saved);
}

/** Why running a saved case again might not give its saved numbers, if there is a reason. */
export function whyOutdated({ patientCase, modelVersion, runs }: ComputedCase): string | undefined {
  if (runs.length === 0) return undefined;
  if (modelVersion !== MODEL_VERSION)
    return `These results were saved with version ${modelVersion} of the model, and this is version ${MODEL_VERSION}.`;
  try {
    // A run that has no results may be unfinished, and has nothing to go out of date.
    const computed = patientCase.runs.filter(({ name }) => runs.some((run) => run.name === name));
    const today = new Map(planCase({ ...patientCase, runs: computed }).map((run) => [run.name, run.inputs]));
    const labels = INPUT_KEYS.filter((key) =>
      runs.some(({ name, inputs }) => differ((today.get(name) ?? inputs)[key], inputs[key])),
    ).map((key) => INPUTS[key].label);
    if (labels.length === 0) return undefined;
    return `These results were saved with other defaults than today's for ${listOf(labels)}.`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `These results were saved with inputs that are refused today: ${error.message}`;
  }
}
