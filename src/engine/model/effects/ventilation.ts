import type { Factors } from '../../../case/effects.js';
import type { Inputs } from '../../../case/inputs.js';

/** A ventilator stretches the lung and narrows its capillaries: PVR rises by 6 % for each mmHg of pleural swing (ours). */
export function ventilation({ met, respAmplitude }: Inputs): Partial<Factors> {
  return met === 1 && respAmplitude > 0 ? { lungResistance: 1 + 0.06 * respAmplitude } : {};
}
