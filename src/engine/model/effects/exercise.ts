// Leg exercise. Every figure here is ours.
import { isFontan } from '../../../vocabulary/circulations.js';
import type { Effect } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { legFactor, restingDemands } from '../body.js';
import { effortOf, PEAK_MET } from '../breathing.js';
import { clamp } from '../../../base/maths.js';
import type { Given } from '../patient.js';
import { effectOf } from './cause.js';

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

function heartRate(inputs: Inputs): number {
  const { hr, met } = inputs;
  const peak = peakHeartRate(inputs);
  const rise = (mets: number): number => 1 - Math.exp(-(mets - 1) / 6);
  return hr + ((peak - hr) * rise(met)) / rise(PEAK_MET);
}

export function exercise({ inputs }: Given): Effect[] {
  if (inputs.met === 1) return [];
  const effort = effortOf(inputs);
  const conductance = 0.75 * effort;
  const upperGain = conductance * upperShare(inputs) * 1.5;
  const { upperVein, legVein } = restingDemands(inputs);
  // Working arms take twice the rise in their conductance; the rest of the extra demand falls on the legs.
  const arms = 2.3 * upperGain * upperVein;
  return effectOf('met', {
    rate: heartRate(inputs) / inputs.hr,
    contractility: 1 + 0.4 * effort,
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
    venousTone: 1 + 0.45 * effort,
    upperDemand: 1 + arms / upperVein,
    legDemand: 1 + (inputs.vo2 * inputs.bsa * (inputs.met - 1) - arms) / legVein,
    setPressure: 1 + 0.2 * effort,
  });
}
