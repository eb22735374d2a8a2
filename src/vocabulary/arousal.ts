// Each level of arousal is one row. It and temperature set the oxygen demand, of a baseline too. The figures are ours.
import { clamp, power } from '../base/maths.js';
import { systemic } from './effects.js';
import type { Factors } from './effects.js';
import type { Inputs } from './inputs.js';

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
export const youth = ({ bsa }: Inputs): number => clamp((1.7 - bsa) / 1.3, 0, 1);

/** An adult at rest is nearer to sleep than a child is. */
export const arousalDemand = (inputs: Inputs): number =>
  power(AROUSALS[inputs.arousal].demand, 0.5 + 0.5 * Math.min(1, 2 * youth(inputs)));

/** 8.5 % a degree (Manthous 1995). */
export const feverDemand = ({ temperature }: Inputs): number => power(1.085, temperature - 37);
