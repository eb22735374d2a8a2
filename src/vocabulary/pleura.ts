// The pressure that breathing and a ventilator put round the heart. The figures are ours.
import type { Inputs } from './inputs.js';

/** The share of a breath that the pleural pulse lasts. Inspiration is its first half. */
export const PULSE_SHARE = 0.67;
/** Under a ventilator about half of the airway's pressure reaches the pleura. */
export const ALVEOLAR_OVER_PLEURAL = 2;
export const MMHG_PER_CMH2O = 0.7356;

// prettier-ignore
export type Chest = Pick<Inputs, 'respAmplitude' | 'peep' | 'sternum' | 'rightEffusion' | 'leftEffusion' | 'pneumothorax' | 'diaphragmPalsy'>;

/** The share of the ventilator's pressure on the pleura that is left round the heart. */
export const confinement = ({ sternum }: Chest): number => (sternum === 'open' ? 0.25 : 1);

/** The share of their usual pull that the patient's own breaths have. */
export function breathStrength({ diaphragmPalsy, respAmplitude }: Chest): number {
  return diaphragmPalsy !== 'none' && respAmplitude < 0 ? 0.5 : 1;
}

/** mmHg that fluid and air in the pleura add round the heart. A ventilator puts the air under tension. */
export function trappedPressure(chest: Chest): number {
  const { rightEffusion, leftEffusion, pneumothorax, respAmplitude } = chest;
  const air = pneumothorax === 'none' ? 0 : respAmplitude > 0 ? 12 : 2.5;
  return confinement(chest) * (air + 0.4 * (rightEffusion ** 2 + leftEffusion ** 2));
}

/** mmHg, over a breath at rest. */
export function restingPleuralPressure(chest: Chest): number {
  const breaths = (breathStrength(chest) * chest.respAmplitude * PULSE_SHARE) / 2;
  return (
    confinement(chest) * (breaths + (MMHG_PER_CMH2O * chest.peep) / ALVEOLAR_OVER_PLEURAL) +
    trappedPressure(chest)
  );
}

/** mmHg round the heart of a baseline. */
export function pressureRoundHeart(baseline: Chest & Pick<Inputs, 'tamponade'>): number {
  return restingPleuralPressure(baseline) + (Number(baseline.tamponade) || 0);
}
