// What acid does to muscle and vessels, whether it is typed or the patient has made it. Figures with no source are ours.
import { below } from '../../../base/maths.js';
import { demand, systemic } from '../../../vocabulary/effects.js';
import type { Factors } from '../../../vocabulary/effects.js';

/** The lungs' resistance follows acid from any source: by 44 % from a PaCO2 of 30 to 50 in adults after bypass. Per unit of pH. */
export const ACID_ON_LUNGS = 1.6;

/**
 * For the falls in pH that CO2 and other acids have made. From CO2, a pH of 6.98 takes 45 % off the muscle's strength (in dogs).
 * Other acids do less to it, but leave the vessels slack.
 */
export function acidTone(breath: number, metabolic: number): Partial<Factors> {
  const slack = below(0, 0.14 - metabolic, 0.1);
  return {
    contractility: Math.exp(-3.4 * Math.max(0, Math.max(0, breath) + 0.6 * metabolic) ** 2),
    ...systemic(Math.exp(-1.9 * slack)),
    venousTone: Math.exp(-0.9 * slack),
    lungResistance: Math.exp(ACID_ON_LUNGS * metabolic),
    // Acid slows the tissues, as it does when it comes from CO2.
    ...demand(Math.exp(-metabolic)),
  };
}
