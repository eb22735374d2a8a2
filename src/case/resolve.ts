// From what the user set to the full inputs of a baseline: defaults, checks between inputs, and warnings.
import { arousalDemand, feverDemand } from '../vocabulary/arousal.js';
import { healthyLungSat } from '../vocabulary/blood.js';
import { isDuctFed } from '../vocabulary/circulations.js';
import type { Circulation } from '../vocabulary/circulations.js';
import { defaultBsa, defaultInputs } from '../vocabulary/defaults.js';
import { InputError } from '../base/errors.js';
import { appliesTo, INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { Baseline, Inputs, Settings } from '../vocabulary/inputs.js';
import { pressureRoundHeart } from '../vocabulary/pleura.js';
import { RHYTHMS } from '../vocabulary/rhythms.js';
import { checkStates, idleTreatments } from './conflicts.js';
import { checkSteady, overlay, put, stated, unusual, valueFor } from './overlay.js';
import type { Resolved } from './overlay.js';
import { checkSize, statedBsa, unusualForAge } from './size.js';

/** mmHg of atrial pressure above the pleura's. */
const LEAST_FILLING = 1;

// prettier-ignore
const ROUND_HEART = ['respAmplitude', 'peep', 'sternum', 'rightEffusion', 'leftEffusion', 'pneumothorax', 'diaphragmPalsy', 'tamponade'] as const;

function unusualAmong(settings: Settings, circulation: Circulation): string[] {
  return INPUT_KEYS.flatMap((key) => unusual(key, settings[key], circulation) ?? []);
}

/** A patient in a grave rhythm or a tamponade has the low output that a run would give. Tuning would else build a heart that hid it. */
function sicken(inputs: Inputs, { rhythm, pacing = 'off' }: Baseline, tamponade: number): void {
  const isGrave = rhythm === 'jet' || rhythm === 'flutter' || rhythm === 'block';
  if (isGrave) inputs.hr = Math.round(RHYTHMS[rhythm].rate(inputs.hr));
  else if (tamponade > 0) inputs.hr = Math.round(inputs.hr * (1 + 0.025 * Math.min(tamponade, 16)));
  const burden = Math.min(0.2, (isGrave && pacing === 'off' ? 0.15 : 0) + 0.009 * tamponade);
  if (burden === 0) return;
  inputs.map = Math.round(inputs.map * (1 - burden));
  inputs.svri = Number((inputs.svri * (1 + 0.7 * burden)).toFixed(1));
}

/** The defaults that go with a baseline's circulation and size. */
export function baselineDefaults(baseline: Baseline): Inputs {
  const { circulation, coarctation, fio2, paco2 } = baseline;
  const inputs = defaultInputs(circulation, statedBsa(baseline) ?? defaultBsa(circulation));
  if (typeof fio2 === 'number' || typeof paco2 === 'number')
    inputs.lungSat = healthyLungSat(Number(fio2 ?? inputs.fio2), Number(paco2 ?? inputs.paco2));
  // Whatever presses on the heart raises the atrium's pressure by as much. A tamponade also leaves it emptier.
  const given = { ...inputs };
  for (const key of [...ROUND_HEART, 'arousal', 'temperature'] as const)
    put(given, key, baseline[key] ?? inputs[key]);
  const pressed = pressureRoundHeart(given) - pressureRoundHeart(inputs);
  const emptier = Math.min(
    0.45 * (Number(given.tamponade) || 0),
    0.7 * (inputs.sap - pressureRoundHeart(inputs)),
  );
  if (pressed !== 0) inputs.sap = Math.max(0, Math.round(inputs.sap + pressed - emptier));
  sicken(inputs, baseline, Number(given.tamponade) || 0);
  inputs.vo2 = Math.round(inputs.vo2 * arousalDemand(given) * feverDemand(given));
  // MAP is the arch's, and a Hybrid's arch lies beyond any coarctation, so most of the gradient comes out of it.
  if (isDuctFed(circulation) && typeof coarctation === 'number') {
    inputs.map = Math.round(Math.max(0.6 * inputs.map, inputs.map - 0.75 * coarctation));
  }
  return inputs;
}

/** The baseline's inputs with no check that they go together, for a form that is being filled in. */
export function uncheckedBaseline(baseline: Baseline): Inputs {
  const inputs = baselineDefaults(baseline);
  for (const key of INPUT_KEYS) {
    const value = baseline[key];
    if (value !== undefined && appliesTo(key, baseline.circulation))
      put(inputs, key, valueFor(key, value, inputs));
  }
  return inputs;
}

export function resolveBaseline(baseline: Baseline): Resolved {
  checkSize(baseline);
  const inputs = baselineDefaults(baseline);
  overlay(inputs, baseline);
  checkSteady(inputs);
  checkStates(inputs);
  const { map, sap, coarctation, circulation } = inputs;
  if (sap >= map) {
    throw new InputError(
      `${stated('sap', sap)} must be below ${stated('map', map)}, or no blood would flow.`,
      ['sap', 'map'],
    );
  }
  const pleural = pressureRoundHeart(inputs);
  if (sap < pleural + LEAST_FILLING) {
    const pressing = ROUND_HEART.filter((key, n) => n < 2 || inputs[key] !== INPUTS[key].default);
    throw new InputError(
      `${stated('sap', sap)} is too low for ${pressing.map((key) => stated(key, inputs[key])).join(' and ')}, which put ${pleural.toFixed(1)} mmHg round the heart. It must be at least ${LEAST_FILLING} above that, or the heart could not fill.`,
      ['sap', ...pressing],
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
    warnings: [
      ...unusualAmong({ ...baseline, bsa: inputs.bsa }, circulation),
      ...unusualForAge(inputs),
      ...idleTreatments(inputs),
    ],
  };
}
