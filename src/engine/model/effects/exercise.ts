// Leg exercise. Every figure here is ours.
import { isFontan } from '../../../vocabulary/circulations.js';
import type { Effect } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { legFactor, restingDemands } from '../body.js';
import { effortOf, PEAK_MET } from '../breathing.js';
import { clamp } from '../../../base/maths.js';
import type { Given } from '../patient.js';
import { tracks } from '../../../vocabulary/rhythms.js';
import { ownRate } from '../pacemaker.js';
import { effectOf } from './cause.js';
import { unblocked } from './drugs.js';

/**
 * How far the upper body shares in the vasodilatation. The legs do the work, but before the Fontan exercise deepens
 * cyanosis, which dilates the brain's vessels; and the smallest children exercise with the whole body.
 */
function upperShare({ bsa, circulation }: Inputs): number {
  return isFontan(circulation) ? 0 : clamp((1 - bsa) / 0.4, 0.8, 1);
}

/** bpm. The sinus node goes no faster. */
export function peakHeartRate({ hr, bsa }: Inputs): number {
  return Math.max(hr, 190 - 20 * clamp((bsa - 0.3) / 1.45, 0, 1));
}

/** The factor on the rate. An escape rhythm hardly quickens, and a beta-blocker takes off a quarter of the rise. */
function quickening(given: Given): number {
  const { inputs } = given;
  const [hr, met] = [ownRate(given), inputs.met];
  const peak = peakHeartRate(inputs);
  const rise = (mets: number): number => 1 - Math.exp(-(mets - 1) / 6);
  const escapes = inputs.rhythm === 'block' && !tracks(inputs);
  const share = (escapes ? 0.15 : 1) * (0.5 + 0.5 * unblocked(inputs, 'heart'));
  return 1 + (share * Math.max(0, peak / hr - 1) * rise(met)) / rise(PEAK_MET);
}

export function exercise(given: Given): Effect[] {
  const { inputs } = given;
  if (inputs.met === 1) return [];
  const effort = effortOf(inputs);
  const conductance = 0.75 * effort;
  const upperGain = conductance * upperShare(inputs) * 1.5;
  const { upperVein, legVein } = restingDemands(inputs);
  // Working arms take twice the rise in their conductance; the rest of the extra demand falls on the legs.
  const arms = 2.3 * upperGain * upperVein;
  return effectOf('met', {
    rate: quickening(given),
    contractility: 1 + 0.9 * effort,
    upperResistance: 1 / (1 + upperGain),
    legResistance: legFactor(
      1 + conductance + conductance * (1 - upperShare(inputs)) * inputs.quQl,
      1 + effort,
    ),
    organResistance: 1 + effort,
    // Lungs that have no ventricle behind them recruit few vessels.
    lungResistance: 1 - 0.1 * effort,
    coronaryResistance: 1 / (1 + 1.6 * effort),
    arterialStiffness: 1 + 0.7 * effort,
    venousTone: 1 + 0.3 * effort,
    upperDemand: 1 + arms / upperVein,
    legDemand: 1 + (inputs.vo2 * inputs.bsa * (inputs.met - 1) - arms) / legVein,
    setPressure: 1 + 0.2 * effort,
  });
}
