// The nerves' answer to pressure and to oxygen, within minutes.
import { isFontan } from '../../../case/circulations.js';
import type { Effect, Factors } from '../../../case/effects.js';
import { clamp, saturating } from '../../solver/network.js';
import { brainShare } from '../body.js';
import { effortOf } from '../breathing.js';
import { heartRateOf } from '../patient.js';
import type { Patient } from '../patient.js';
import { effectOf } from './cause.js';
import { oxygenSensitivity } from './signals.js';
import type { Signals } from './signals.js';

/** The baroreflex levels off at the drive that this fall in log pressure would give unchecked. */
export const BAROREFLEX_RANGE = 0.21;
/** bpm. The sinus node goes no faster. */
const FASTEST = 215;

/** Logarithms of the factors, for a unit of drive. */
interface Gains {
  readonly rate: number;
  readonly contractility: number;
  readonly veins: number;
  readonly arteries: number;
}

function sympathetic(drive: number, gains: Gains, patient: Patient): Partial<Factors> {
  const { inputs, held } = patient;
  const factor = (gain: number, isHeld: boolean): number => (isHeld ? 1 : Math.exp(gain * drive));
  const headroom = drive > 0 ? clamp((FASTEST - heartRateOf(patient)) / 120, 0, 1) : 1;
  // The junction answers the nerves less than the sinus node does.
  const pacemaker = inputs.rhythm === 'junctional' ? 0.3 : 1;
  const lower = factor(gains.arteries, held.includes('svri'));
  return {
    rate: factor(gains.rate * headroom * pacemaker, held.includes('hr')),
    contractility: factor(gains.contractility, held.includes('contractility')),
    venousTone: factor(gains.veins, held.includes('venousTone')),
    // The brain's vessels take little notice of them.
    upperResistance: factor(gains.arteries * (1 - 0.6 * brainShare(inputs)), held.includes('svri')),
    legResistance: lower,
    organResistance: lower,
  };
}

/**
 * `patient` has only what was done to it. `share` is how much of the reflexes has not reset. The baroreflex's gains are
 * derived from Ursino 1998, but for the veins' (ours); a Fontan's rate answers half as much (PMID 22525342). The chemoreflex's are ours.
 */
export function reflexes(
  { pressure, saturation }: Signals,
  setPoint: Signals,
  patient: Patient,
  share: number,
): Effect[] {
  // Exercise has the nerves at work already, and exercise.ts holds what they do.
  const spare = share * (1 - effortOf(patient.inputs)) ** 2;
  const fall = saturating(Math.log(patient.factors.setPressure) - pressure, BAROREFLEX_RANGE);
  // A stretched atrium quickens the heart, so a rise in pressure slows it less than a fall speeds it (ours).
  const rate = isFontan(patient.baseline.circulation) ? 0.9 : fall > 0 ? 1.75 : 1;
  return [
    ...effectOf(
      'baroreflex',
      sympathetic(spare * fall, { rate, contractility: 0.83, veins: 0.65, arteries: 1.75 }, patient),
    ),
    ...effectOf(
      'chemoreflex',
      sympathetic(
        spare * oxygenSensitivity(setPoint) * saturating(-saturation, 0.3),
        {
          rate: 1.2,
          contractility: 0.8,
          veins: 0,
          arteries: 0,
        },
        patient,
      ),
    ),
  ];
}
