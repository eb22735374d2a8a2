// The pressure that breathing and a ventilator put round the heart. The figures are ours.
import type { Inputs } from './inputs.js';

/** The share of a breath that the pleural pulse lasts. Inspiration is its first half. */
export const PULSE_SHARE = 0.67;
/** Under a ventilator about half of the airway's pressure reaches the pleura. */
export const ALVEOLAR_OVER_PLEURAL = 2;
export const MMHG_PER_CMH2O = 0.7356;

/** mmHg, over a breath at rest. */
export function restingPleuralPressure({
  respAmplitude,
  peep,
}: Pick<Inputs, 'respAmplitude' | 'peep'>): number {
  return (respAmplitude * PULSE_SHARE) / 2 + (MMHG_PER_CMH2O * peep) / ALVEOLAR_OVER_PLEURAL;
}
