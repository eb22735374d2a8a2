// Each state of the patient is one row of factors, before any reflex answers it. The figures are ours, set by the study in each input's help.
import { clamp, power } from '../../../base/maths.js';
import { metabolicPhChange, NORMAL_LACTATE } from '../../../vocabulary/blood.js';
import { demand, systemic } from '../../../vocabulary/effects.js';
import type { Effect, Factors } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { acidTone } from '../control/failure.js';
import type { Given } from '../patient.js';
import { between, effectOf, raised } from './cause.js';

interface Arousal {
  readonly factors: Partial<Factors>;
  /** On a child's oxygen demand. */
  readonly demand: number;
  /** On the reflexes' gain, and on the PaCO2 that the patient's own breaths defend. */
  readonly reflexes: number;
  readonly paco2: number;
}

// prettier-ignore
const SEDATED: Arousal = {
  factors: { rate: 0.88, contractility: 0.95, ...systemic(0.86), lungResistance: 0.92, venousTone: 0.95, setPressure: 0.88 },
  demand: 0.62, reflexes: 0.35, paco2: 1.1,
};

// prettier-ignore
export const AROUSALS: Record<Inputs['arousal'], Arousal> = {
  crying: {
    factors: { rate: 1.3, contractility: 1.15, ...systemic(1.2), lungResistance: 1.7, venousTone: 1.1, setPressure: 1.2 },
    demand: 1.5, reflexes: 1, paco2: 0.92,
  },
  awake: { factors: {}, demand: 1, reflexes: 1, paco2: 1 },
  sedated: SEDATED,
  paralysed: SEDATED,
  anaesthetised: {
    factors: { rate: 0.92, contractility: 0.85, ...systemic(0.74), lungResistance: 0.9, venousTone: 0.84, setPressure: 0.8 },
    demand: 0.6, reflexes: 0.2, paco2: 1.2,
  },
};

/** From 1 in a baby to 0 in an adult. */
const youth = ({ bsa }: Inputs): number => clamp((1.7 - bsa) / 1.3, 0, 1);

/** An adult at rest is nearer to sleep than a child is. */
export const arousalDemand = (inputs: Inputs): number =>
  power(AROUSALS[inputs.arousal].demand, 0.5 + 0.5 * Math.min(1, 2 * youth(inputs)));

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
      ...demand(power(1.085, above)),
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
