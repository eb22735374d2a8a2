// An input that a sweep or a solve varies from one modified run to the next.
import { byVenousReturn, CIRCULATIONS } from '../vocabulary/circulations.js';
import { InputError } from '../base/errors.js';
import { appliesTo, INPUTS, isBand, usualRange } from '../vocabulary/inputs.js';
import type { InputKey, Inputs, Range } from '../vocabulary/inputs.js';
import { inputName, isTuningTarget, numberOf } from '../grammar/parse.js';
import { overriddenBy } from '../case/resolve-run.js';

/** The right shunt or band depends on the patient's size, so the choice lies between these multiples of its own. */
const SHUNT_CHOICE = [0.7, 1.45] as const;

export function checkRunInput(key: InputKey): void {
  if (INPUTS[key].only !== 'baseline') return;
  const instead = isTuningTarget(key)
    ? 'where it is a result. Vary something that moves it, such as svri, addBlood or contractility'
    : `which is the same patient. ${key === 'age' ? 'To let months pass, vary grow' : 'To compare patients, give each a row of a cohort for svsim batch'}`;
  throw new InputError(
    `${inputName(key)} belongs to the baseline, and cannot be varied in a modified run, ${instead}.`,
    [key],
  );
}

/** Refuses an input that could make no difference to a run with these inputs. */
export function checkVaried(key: InputKey, inputs: Inputs): void {
  checkRunInput(key);
  const { circulation } = inputs;
  if (!appliesTo(key, circulation)) {
    throw new InputError(
      `${inputName(key)} does not go with circulation ${CIRCULATIONS[circulation].label} (${circulation}). ${INPUTS[key].applies?.otherwise}`,
      [key, 'circulation'],
    );
  }
  const isIdle = key === 'pacedRate' && inputs.pacing === 'off';
  const override = isIdle ? `Set ${inputName('pacing')} too.` : overriddenBy(key, inputs);
  if (override) throw new InputError(`${inputName(key)} has no effect in this run. ${override}`, [key]);
}

/** The number that stands for the input as the run has it now. */
export function presentValue(key: InputKey, inputs: Inputs): number {
  const value = numberOf(key, inputs) ?? inputs[key];
  return typeof value === 'number' ? value : INPUTS[key].range[value === 'patent' ? 1 : 0];
}

/** The values worth trying first in this patient. They include the present one. */
export function likelyRange(key: InputKey, inputs: Inputs): Range {
  const now = inputs[key];
  const { range } = INPUTS[key];
  // A shunt is outgrown in months, a Glenn in years.
  const usual: Range =
    key === 'grow'
      ? [0, byVenousReturn(inputs.circulation, 12, 72, 144)]
      : usualRange(key, inputs.circulation);
  if (typeof now !== 'number') return usual;
  const isFlowLimiter = key === 'shunt' || key === 'band' || isBand(key, inputs.circulation);
  const [low, high] = isFlowLimiter ? SHUNT_CHOICE.map((factor) => factor * now) : usual;
  return [Math.max(range[0], Math.min(low, now)), Math.min(range[1], Math.max(high, now))];
}
