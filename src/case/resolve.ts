// From what the user set to the full inputs of a run: defaults, checks between inputs, and warnings.
import { healthyLungSat } from './blood.js';
import { CIRCULATIONS, hasDevice, isDuctFed, isFontan, isParallel, isUnoperated } from './circulations.js';
import type { Circulation } from './circulations.js';
import {
  defaultBsa,
  defaultInputs,
  defaultOf,
  haycock,
  typicalValue,
  USUAL_FENESTRATION,
} from './defaults.js';
import { InputError } from './errors.js';
import { bsaAtWeight, circulationBefore, grown, sizeAt } from './growth.js';
import { appliesTo, INPUT_KEYS, inputKeysOf, INPUTS, isSized, usualRange } from './inputs.js';
import type { Baseline, Changes, InputKey, Inputs, InputValue, Settings } from './inputs.js';
import { formatInput, formatInputWithUnit, inputName, rangeText } from './parse.js';
import { restingPleuralPressure } from './pleura.js';
import { compact } from './text.js';

export interface Resolved {
  readonly inputs: Inputs;
  /** About values that are possible but unusual. */
  readonly warnings: readonly string[];
}

/** The common BSA formulas differ by up to about this share in infants. */
const BSA_TOLERANCE = 0.1;
/** mmHg of atrial pressure above the pleura's. */
const LEAST_FILLING = 1;
const CLOSED_BY_PUMP = ['fenestration', 'svcCollateral', 'ivcCollateral'] as const;
const LUNGS = ['rightLungSat', 'leftLungSat'] as const;
const BANDS = ['rpaStenosis', 'lpaStenosis'] as const;

function put(inputs: Inputs, key: InputKey, value: InputValue | null): void {
  Object.assign(inputs, { [key]: value });
}

function stated(key: InputKey, value: InputValue | null | undefined): string {
  return `${inputName(key)} ${formatInputWithUnit(key, value)}`;
}

/** BSA (m²) from weight and height, if both are given. */
export function calculatedBsa({ weight, height }: Settings): number | undefined {
  return typeof weight === 'number' && typeof height === 'number' ? haycock(weight, height) : undefined;
}

/** The BSA (m²) that the user gave, directly, as weight and height, or as an age, perhaps with a weight. */
export function statedBsa(settings: Settings): number | undefined {
  const { bsa, age, weight } = settings;
  if (typeof bsa === 'number') return bsa;
  const calculated = calculatedBsa(settings);
  if (calculated !== undefined || typeof age !== 'number') return calculated;
  const sex = settings.sex === 'female' || settings.sex === 'male' ? settings.sex : null;
  return Number(
    Math.max(
      INPUTS.bsa.range[0],
      typeof weight === 'number' ? bsaAtWeight(weight, sex) : sizeAt(age, sex).bsa,
    ).toFixed(3),
  );
}

export function checkSize(settings: Settings): void {
  const { bsa, weight, height } = settings;
  const calculated = calculatedBsa(settings);
  if (calculated === undefined) {
    if (
      bsa !== undefined ||
      (weight ?? height) === undefined ||
      (settings.age !== undefined && height === undefined)
    )
      return;
    const [given, missing] =
      weight === undefined ? (['height', 'weight'] as const) : (['weight', 'height'] as const);
    throw new InputError(
      `${stated(given, settings[given])} needs ${inputName(missing)} too, or else ${inputName('bsa')}.`,
      [missing, given],
    );
  }
  const gives = `${stated('weight', weight)} and ${stated('height', height)} give a BSA of ${calculated.toFixed(2)} m²`;
  const { range } = INPUTS.bsa;
  if (typeof bsa === 'number') {
    if (Math.abs(bsa / calculated - 1) <= BSA_TOLERANCE) return;
    throw new InputError(`${gives}, which contradicts ${stated('bsa', bsa)}. Correct one, or leave it out.`, [
      'bsa',
      'weight',
      'height',
    ]);
  }
  if (calculated < range[0] || calculated > range[1]) {
    throw new InputError(`${gives}. Allowed: ${rangeText(range, 'bsa')}.`, ['weight', 'height']);
  }
}

function isAbsent(value: InputValue): boolean {
  return value === 0 || value === 'patent' || value === 'native' || value === 'baseline';
}

/** A setting as an input: a stenosis's grade becomes its diameter (mm) in a patient of this BSA. */
export function valueFor(key: InputKey, value: InputValue, bsa: number): InputValue {
  const diameter =
    (value === 'mild' || value === 'moderate' || value === 'severe') && INPUTS[key].grades?.[value];
  return diameter ? Number((diameter * Math.sqrt(bsa)).toFixed(1)) : value;
}

/** The baseline's inputs with no check that they go together, for a form that is being filled in. */
export function uncheckedBaseline(baseline: Baseline): Inputs {
  const inputs = baselineDefaults(baseline);
  for (const key of INPUT_KEYS) {
    const value = baseline[key];
    if (value !== undefined && appliesTo(key, baseline.circulation))
      put(inputs, key, valueFor(key, value, inputs.bsa));
  }
  return inputs;
}

/** Lays the settings over `inputs`. "None" for a part that the circulation lacks is true, so it passes. */
function overlay(inputs: Inputs, settings: Settings): void {
  const { circulation } = inputs;
  const named = `circulation ${CIRCULATIONS[circulation].label} (${circulation})`;
  for (const key of INPUT_KEYS) {
    const value = settings[key];
    if (value === undefined) continue;
    if (appliesTo(key, circulation)) put(inputs, key, valueFor(key, value, inputs.bsa));
    else if (!isAbsent(value)) {
      throw new InputError(
        `${stated(key, value)} does not go with ${named}. ${INPUTS[key].applies?.otherwise}`,
        [key, 'circulation'],
      );
    }
  }
  // A duct that nobody has stented closes by itself, and a run may show what follows.
  if (inputs.shunt === 0 && !isUnoperated(circulation)) {
    const allowed = rangeText(INPUTS.shunt.range, 'mm');
    throw new InputError(
      `${stated('shunt', 0)} does not go with ${named}, which depends on it. Allowed: ${allowed}.`,
      ['shunt', 'circulation'],
    );
  }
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

function unusualAmong(settings: Settings, circulation: Circulation): string[] {
  return INPUT_KEYS.flatMap((key) => unusual(key, settings[key], circulation) ?? []);
}

/** A size this many times the median of its age, or this small a share, points to an age in another unit. */
const OFF_THE_CHART = 1.6;

function unusualForAge({ age, sex, bsa }: Inputs): string[] {
  const ratio = age === null ? 1 : bsa / sizeAt(age, sex).bsa;
  if (age === null || (ratio < OFF_THE_CHART && ratio > 1 / OFF_THE_CHART)) return [];
  const hint =
    ratio < 1 ? ` If the age is in months or days, type the unit, as in "${compact(age)} months".` : '';
  return [`A BSA of ${compact(bsa)} m² is unusual at ${compact(age)} years.${hint}`];
}

/** The defaults that go with a baseline's circulation and size. */
export function baselineDefaults(baseline: Baseline): Inputs {
  const { circulation, coarctation, fio2, paco2, respAmplitude, peep } = baseline;
  const inputs = defaultInputs(circulation, statedBsa(baseline) ?? defaultBsa(circulation));
  if (typeof fio2 === 'number' || typeof paco2 === 'number')
    inputs.lungSat = healthyLungSat(Number(fio2 ?? inputs.fio2), Number(paco2 ?? inputs.paco2));
  // A ventilator raises the atrium's pressure by what it adds round the heart.
  if (typeof respAmplitude === 'number' || typeof peep === 'number') {
    const breathing = {
      respAmplitude: Number(respAmplitude ?? inputs.respAmplitude),
      peep: Number(peep ?? 0),
    };
    inputs.sap = Math.max(
      0,
      Math.round(inputs.sap + restingPleuralPressure(breathing) - restingPleuralPressure(inputs)),
    );
  }
  // MAP is the arch's, and a Hybrid's arch lies beyond any coarctation, so most of the gradient comes out of it.
  if (isDuctFed(circulation) && typeof coarctation === 'number') {
    inputs.map = Math.round(Math.max(0.6 * inputs.map, inputs.map - 0.75 * coarctation));
  }
  return inputs;
}

export function resolveBaseline(baseline: Baseline): Resolved {
  checkSize(baseline);
  const inputs = baselineDefaults(baseline);
  overlay(inputs, baseline);
  const { map, sap, coarctation, circulation } = inputs;
  if (sap >= map) {
    throw new InputError(
      `${stated('sap', sap)} must be below ${stated('map', map)}, or no blood would flow.`,
      ['sap', 'map'],
    );
  }
  const pleural = restingPleuralPressure(inputs);
  if (sap < pleural + LEAST_FILLING) {
    throw new InputError(
      `${stated('sap', sap)} is too low for ${stated('respAmplitude', inputs.respAmplitude)} and ${stated('peep', inputs.peep)}, which put ${pleural.toFixed(1)} mmHg round the heart. It must be at least ${LEAST_FILLING} above that, or the heart could not fill.`,
      ['sap', 'respAmplitude', 'peep'],
    );
  }
  // In a Hybrid the arch lies beyond the narrowing, so the gradient adds to MAP instead of coming out of it.
  if (typeof coarctation === 'number' && !isDuctFed(circulation) && coarctation >= map - sap) {
    throw new InputError(
      `${stated('coarctation', coarctation)} must be below ${stated('map', map)} less ${stated('sap', sap)}, or no blood would reach the lower body.`,
      ['coarctation', 'map', 'sap'],
    );
  }
  return {
    inputs,
    warnings: [...unusualAmong({ ...baseline, bsa: inputs.bsa }, circulation), ...unusualForAge(inputs)],
  };
}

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
  const inputs = runDefaults(baseline, given.circulation, typeof given.grow === 'number' ? given.grow : 0);
  const changes = { ...given };
  for (const key of INPUT_KEYS)
    if (given[key] === 'baseline') changes[key] = keptValue(key, baseline, inputs.circulation);
  overlay(inputs, changes);
  // A saturation typed for the lungs is for both, unless the run names one too.
  if (changes.lungSat !== undefined)
    for (const key of LUNGS) if (changes[key] === undefined) inputs[key] = null;
  const warnings = INPUT_KEYS.flatMap((key) => {
    const value = changes[key];
    const override = value === undefined || isAbsent(value) ? undefined : overriddenBy(key, inputs);
    if (override) return `${INPUTS[key].label} ${formatInput(key, value)} has no effect. ${override}`;
    return unusual(key, value, usualFor(key, baseline, inputs), 'this patient') ?? [];
  });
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
