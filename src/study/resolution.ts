import { RESULTS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';

/** Half of a result's last digit as it is shown. A smaller difference is none to the reader. */
export function resolutionOf(key: ResultKey): number {
  return Number(`0.5e-${RESULTS[key].decimals}`);
}
