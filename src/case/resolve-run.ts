// From a baseline and its changes to the full inputs of a modified run.
import { CIRCULATIONS, hasDevice, isFontan, isParallel, isUnoperated } from '../vocabulary/circulations.js';
import type { Circulation } from '../vocabulary/circulations.js';
import { defaultOf, typicalValue, USUAL_FENESTRATION } from '../vocabulary/defaults.js';
import { InputError } from '../base/errors.js';
import { circulationBefore, grown } from '../vocabulary/growth.js';
import { appliesTo, INPUT_KEYS, inputKeysOf, INPUTS, isSized, usualRange } from '../vocabulary/inputs.js';
import type { Changes, InputKey, Inputs, InputValue } from '../vocabulary/inputs.js';
import { formatInput, inputName } from '../grammar/parse.js';
import { compact } from '../base/text.js';
import { checkStates, idleTreatments } from './conflicts.js';
import { checkSteady, isAbsent, overlay, put, unusual } from './overlay.js';
import type { Resolved } from './overlay.js';

const CLOSED_BY_PUMP = ['fenestration', 'svcCollateral', 'ivcCollateral'] as const;
const LUNGS = ['rightLungSat', 'leftLungSat'] as const;
const BANDS = ['rpaStenosis', 'lpaStenosis'] as const;

/** What a modified run has before any input of its own: the baseline's, grown by `months`, and replumbed if the circulation is new. */
export function runDefaults(
  original: Inputs,
  circulation: Circulation = original.circulation,
  months = 0,
): Inputs {
  const baseline = grown(original, months, circulationBefore(original.circulation, circulation));
  const inputs: Inputs = { ...baseline, circulation };
  const reset = (key: InputKey): void => put(inputs, key, defaultOf(key, circulation, baseline.bsa));
  // The two sizes of TCPC are one operation, so going between them replumbs nothing.
  if (circulation !== baseline.circulation && ![circulation, baseline.circulation].every(isFontan)) {
    for (const key of INPUT_KEYS) if (INPUTS[key].applies) reset(key);
    if (hasDevice(circulation, 'bands') || hasDevice(baseline.circulation, 'bands')) BANDS.forEach(reset);
    // A newborn's lungs have opened by the time that it has recovered from an operation.
    const before = months > 0 ? circulationBefore(original.circulation, circulation) : original.circulation;
    if (isUnoperated(before)) {
      const [from, to] = [before, circulation].map((each) => typicalValue('pvri', each, baseline.bsa) ?? 1);
      inputs.pvri = Number(((baseline.pvri * to) / from).toFixed(2));
    }
    // A band cannot relieve a native stenosis that is narrower.
    for (const key of hasDevice(circulation, 'bands') ? BANDS : []) {
      const [native, band] = [baseline[key], inputs[key]];
      if (typeof native === 'number' && typeof band === 'number') inputs[key] = Math.min(native, band);
    }
    if (isFontan(circulation) && !isParallel(before)) inputs.fenestration = USUAL_FENESTRATION;
  }
  for (const key of INPUT_KEYS) if (isSized(key) && appliesTo(key, circulation)) put(inputs, key, 'baseline');
  return inputs;
}

/** Why another input of this run overrides `key`, if one does. */
export function overriddenBy(key: InputKey, inputs: Inputs): string | undefined {
  if (typeof inputs.pumpRpm === 'number' && CLOSED_BY_PUMP.some((closed) => closed === key)) {
    return 'It is closed while the pump is in place.';
  }
  if (inputs.met > 1 && (key === 'rr' || key === 'respAmplitude' || key === 'peep'))
    return 'Exercise takes over breathing.';
  return undefined;
}

/** Whose usual range an input has in a run. The patient is no older for a new operation, so only devices follow it. */
export function usualFor(key: InputKey, baseline: Inputs, run: Inputs): Circulation {
  const { applies, usualIn } = INPUTS[key];
  return run.grow > 0 || (applies ?? usualIn?.[run.circulation] ?? usualIn?.[baseline.circulation])
    ? run.circulation
    : baseline.circulation;
}

/** Whether a change of circulation may give this input another value than the baseline's. */
export function isReplumbed(key: InputKey): boolean {
  return INPUTS[key].applies !== undefined || BANDS.some((band) => band === key);
}

/** What "baseline" stands for in a run of this circulation. A part that the baseline has no place for stays absent. */
function keptValue(key: InputKey, baseline: Inputs, circulation: Circulation): InputValue {
  const value = baseline[key];
  if (isSized(key) && appliesTo(key, circulation)) return 'baseline';
  if (value !== null) return value;
  if (key === 'rightLungSat' || key === 'leftLungSat') return baseline.lungSat;
  const absent = INPUTS[key].default;
  if (absent !== undefined || !appliesTo(key, circulation)) return absent ?? 0;
  throw new InputError(
    `${inputName(key)} cannot stay as in the baseline, since a ${CIRCULATIONS[baseline.circulation].label} has none. Give a number, or leave it out for the default.`,
    [key, 'circulation'],
  );
}

export function resolveRun(baseline: Inputs, given: Changes): Resolved {
  const resolved = resolveChanges(baseline, given);
  checkSteady(resolved.inputs);
  return resolved;
}

/** The same for a patient who need not stay as they are. */
export function resolveChanges(baseline: Inputs, given: Changes): Resolved {
  const inputs = runDefaults(baseline, given.circulation, typeof given.grow === 'number' ? given.grow : 0);
  const changes = { ...given };
  for (const key of INPUT_KEYS)
    if (given[key] === 'baseline' && key !== 'pacedRate')
      changes[key] = keptValue(key, baseline, inputs.circulation);
  if (given.pacedRate === 'baseline') delete changes.pacedRate;
  overlay(inputs, changes);
  // A pacemaker that is switched off takes its rate with it.
  if (changes.pacing === 'off' && changes.pacedRate === undefined) inputs.pacedRate = null;
  checkStates(inputs);
  // A saturation typed for the lungs is for both, unless the run names one too.
  if (changes.lungSat !== undefined)
    for (const key of LUNGS) if (changes[key] === undefined) inputs[key] = null;
  const warnings = INPUT_KEYS.flatMap((key) => {
    const value = changes[key];
    const override = value === undefined || isAbsent(value) ? undefined : overriddenBy(key, inputs);
    if (override) return `${INPUTS[key].label} ${formatInput(key, value)} has no effect. ${override}`;
    return unusual(key, value, usualFor(key, baseline, inputs), 'this patient') ?? [];
  });
  const known = idleTreatments(baseline);
  warnings.push(...idleTreatments(inputs).filter((each) => !known.includes(each)));
  if (typeof inputs.pumpRpm === 'number') for (const key of CLOSED_BY_PUMP) inputs[key] = 0;
  if (
    CIRCULATIONS[inputs.circulation].stage < CIRCULATIONS[baseline.circulation].stage &&
    baseline.bsa > usualRange('bsa', inputs.circulation)[1]
  ) {
    warnings.push(
      `${CIRCULATIONS[inputs.circulation].label} is unusual at a BSA of ${compact(baseline.bsa)} m².`,
    );
  }
  return { inputs, warnings };
}

/** A run's inputs with each "baseline" replaced by the baseline's own figure, for drawing and describing it. */
export function effectiveInputs(inputs: Inputs, baseline: Inputs): Inputs {
  const effective = { ...inputs };
  for (const key of INPUT_KEYS) if (inputs[key] === 'baseline') put(effective, key, baseline[key] ?? 0);
  return effective;
}

/** The inputs of a run that differ from its baseline's and apply to it, but for those that only follow growth. */
export function changedInputs(inputs: Inputs, baseline: Inputs): InputKey[] {
  const effective = effectiveInputs(inputs, baseline);
  const older = grown(baseline, inputs.grow, circulationBefore(baseline.circulation, inputs.circulation));
  return inputKeysOf('run').filter((key) => {
    const [from, to] = [older[key], effective[key]];
    // A part that the baseline had no place for is no change while it is absent, but a Fontan is known by its fenestration.
    const absent = from === null && to === INPUTS[key].default && key !== 'fenestration';
    return to !== null && to !== from && !absent;
  });
}
