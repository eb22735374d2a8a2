import type { Effect } from '../../../vocabulary/effects.js';
import type { Given } from '../patient.js';
import { effectOf } from './cause.js';

/** Gravity pools blood below the heart in step with height, which goes as the root of BSA (ours). */
export function posture({ inputs: { tilt, bsa, venousTone } }: Given): Effect[] {
  const head = Math.sin((Math.PI * tilt) / 180) * Math.sqrt(bsa / 1.75);
  // Head-down, the legs soon have nothing more to give.
  const pooled = 0.55 * (head > 0 ? head : head / 2);
  return [
    ...effectOf('tilt', { centralVolume: Math.exp(-pooled) }),
    ...effectOf('venousTone', { venousTone }),
  ];
}
