// Laying what the user set over a run's defaults, and what is refused or unusual.
import { CIRCULATIONS, isUnoperated } from '../vocabulary/circulations.js';
import type { Circulation } from '../vocabulary/circulations.js';
import { InputError } from '../base/errors.js';
import { appliesTo, INPUT_KEYS, INPUTS, usualRange } from '../vocabulary/inputs.js';
import type { InputKey, Inputs, InputValue, Settings } from '../vocabulary/inputs.js';
import { formatInputWithUnit, inputName, rangeText } from '../grammar/parse.js';
import { compact } from '../base/text.js';

export interface Resolved {
  readonly inputs: Inputs;
  /** About values that are possible but unusual. */
  readonly warnings: readonly string[];
}

export function put(inputs: Inputs, key: InputKey, value: InputValue | null): void {
  Object.assign(inputs, { [key]: value });
}

export function stated(key: InputKey, value: InputValue | null | undefined): string {
  return `${inputName(key)} ${formatInputWithUnit(key, value)}`;
}

export function isAbsent(value: InputValue): boolean {
  return value === 0 || value === 'patent' || value === 'native' || value === 'baseline';
}

/** A setting as an input: a grade becomes this patient's diameter in mm, or gradient in mmHg. */
export function valueFor(key: InputKey, value: InputValue, { bsa, circulation }: Inputs): InputValue {
  if (value !== 'mild' && value !== 'moderate' && value !== 'severe') return value;
  const { grades, gradients } = INPUTS[key];
  if (grades) return Number((grades[value] * Math.sqrt(bsa)).toFixed(1));
  return gradients?.[isUnoperated(circulation) ? 'unguarded' : 'guarded'][value] ?? value;
}

/** Lays the settings over `inputs`. "None" for a part that the circulation lacks is true, so it passes. */
export function overlay(inputs: Inputs, settings: Settings): void {
  const { circulation } = inputs;
  const named = `circulation ${CIRCULATIONS[circulation].label} (${circulation})`;
  for (const key of INPUT_KEYS) {
    const value = settings[key];
    if (value === undefined) continue;
    if (appliesTo(key, circulation)) put(inputs, key, valueFor(key, value, inputs));
    else if (!isAbsent(value)) {
      throw new InputError(
        `${stated(key, value)} does not go with ${named}. ${INPUTS[key].applies?.otherwise}`,
        [key, 'circulation'],
      );
    }
  }
}

/** Refuses what only a course can show, since no patient stays in it. */
export function checkSteady(inputs: Inputs): void {
  const { circulation } = inputs;
  const named = `circulation ${CIRCULATIONS[circulation].label} (${circulation})`;
  // A duct that nobody has stented closes by itself, and a run may show what follows.
  if (inputs.shunt === 0 && !isUnoperated(circulation)) {
    const allowed = rangeText(INPUTS.shunt.range, 'mm');
    throw new InputError(
      `${stated('shunt', 0)} does not go with ${named}, which depends on it. Allowed: ${allowed}. A course can block it.`,
      ['shunt', 'circulation'],
    );
  }
  if (inputs.ventilation === 0)
    throw new InputError(
      'Apnoea has no steady state, since CO2 goes on rising. Follow it in time, in a course.',
      ['ventilation'],
    );
  if (inputs.bleed > 0)
    throw new InputError(
      `Bleeding has no steady state. Follow it in time, in a course, or give the loss as a negative ${inputName('addBlood')}.`,
      ['bleed'],
    );
}

/** A warning if a typed value is possible but unusual. */
export function unusual(
  key: InputKey,
  value: InputValue | null | undefined,
  circulation: Circulation,
  whom: string = CIRCULATIONS[circulation].label,
): string | undefined {
  if (typeof value !== 'number' || !appliesTo(key, circulation)) return undefined;
  const { label, unit } = INPUTS[key];
  const usual = usualRange(key, circulation);
  const shown = `${label} ${formatInputWithUnit(key, value)}`;
  if (unit === 'percent' && value > 0 && value < 1) {
    return `${shown} is tiny. If you meant a fraction, type ${compact(value * 100)}.`;
  }
  if (value >= usual[0] && value <= usual[1]) return undefined;
  return `${shown} is unusual for ${whom}; the usual range is ${rangeText(usual, unit)}.`;
}
