// Each state of the patient is one row of factors, before any reflex answers it. The figures are ours, set by the study in each input's help.
import { power } from '../../../base/maths.js';
import { arousalDemand, AROUSALS, feverDemand, youth } from '../../../vocabulary/arousal.js';
import { metabolicPhChange, NORMAL_LACTATE } from '../../../vocabulary/blood.js';
import { demand, systemic } from '../../../vocabulary/effects.js';
import type { Effect, Factors } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { acidTone } from './acid.js';
import type { Given } from '../patient.js';
import { between, effectOf, raised } from './cause.js';

/** From 0 to 1 at 30 weeks, after which little more changes. */
export function termShare({ pregnancy }: Inputs): number {
  const share = Math.min(1, pregnancy / 30);
  return share * (2 - share);
}

// prettier-ignore
const SEVERE_SEPSIS = {
  rate: 1.1, contractility: 0.75, upperResistance: 0.65, legResistance: 0.4, organResistance: 0.42, lungResistance: 1.25, venousTone: 0.74, ...demand(1.2),
};
const FED = { rate: 1.06, organResistance: 0.74, organDemand: 1.4, contractility: 1.04 };
// prettier-ignore
const AT_TERM = {
  rate: 1.14, upperResistance: 0.95, legResistance: 0.8, organResistance: 0.72, lungResistance: 0.92, ventricleSize: 1.08, fluid: 1.025,
  haemoglobin: 0.87, legDemand: 1.3, organDemand: 1.35, setPressure: 0.96,
};

const STATES = {
  arousal: (inputs) => ({ ...AROUSALS[inputs.arousal].factors, ...demand(arousalDemand(inputs)) }),
  temperature(inputs) {
    const above = inputs.temperature - 37;
    return {
      ...demand(feverDemand(inputs)),
      rate: Math.exp((0.135 - 0.055 * youth(inputs)) * above),
      ...systemic(Math.exp(-0.012 * above)),
      lungResistance: Math.exp(0.04 * Math.max(0, -above)),
    };
  },
  baseExcess: ({ baseExcess }) => acidTone(0, -metabolicPhChange(NORMAL_LACTATE - baseExcess)),
  calcium(inputs) {
    // It levels off above the normal. A newborn's muscle has little store of its own.
    const level = (2.2 * inputs.calcium ** 2) / (inputs.calcium ** 2 + 1.2 * 1.2 ** 2);
    return { contractility: power(level, 0.7 + 0.5 * youth(inputs)), ...systemic(power(level, 0.3)) };
  },
  sepsis: ({ sepsis }) => raised(SEVERE_SEPSIS, sepsis / 3),
  feeding: ({ feeding }) => raised(FED, feeding),
  pregnancy: (inputs) => raised(AT_TERM, termShare(inputs)),
} satisfies Partial<Record<keyof Inputs, (inputs: Inputs) => Partial<Factors>>>;

export const STATE_KEYS = Object.keys(STATES) as (keyof typeof STATES)[];

export function states({ baseline, inputs }: Given): Effect[] {
  return STATE_KEYS.filter((key) => inputs[key] !== baseline[key]).flatMap((key) =>
    effectOf(key, between(STATES[key]({ ...inputs, [key]: baseline[key] }), STATES[key](inputs))),
  );
}
