import { RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';

export const MATCH_SHARE = 0.1;
/** A tenth of a saturation would be a different patient. */
export const MATCH_SATURATION_POINTS = 3;
/** A catheter's pressures are read in whole mmHg, at different moments. */
export const CATHETER_MMHG = 1.5;

/** How near a result must come to its measurement, in its own unit. A value near zero gets a floor. */
export function toleranceOf(key: ResultKey, measured: number, leastMmHg = 0.5): number {
  const { group, unit, decimals } = RESULTS[key];
  if (group === 'Saturations' || key === 'avDifference') return MATCH_SATURATION_POINTS;
  // Only a catheter gives a wedge, and it reads a little off the atrium that it stands for.
  const mmHg = key === 'wedgePressure' ? CATHETER_MMHG : leastMmHg;
  return Math.max(MATCH_SHARE * Math.abs(measured), unit === 'mmHg' ? mmHg : Number(`1e-${decimals}`));
}
