// The nerves' answer to pressure and to oxygen, within minutes.
import { isFontan } from '../../../vocabulary/circulations.js';
import type { Channel, Factors } from '../../../vocabulary/effects.js';
import { saturating } from '../../../base/maths.js';
import { brainShare } from '../body.js';
import { effortOf } from '../breathing.js';
import { unblocked } from '../effects/drugs.js';
import { AROUSALS } from '../../../vocabulary/arousal.js';
import { rateAnswers, unpacedRate } from '../pacemaker.js';
import type { Patient } from '../patient.js';
import { peakHeartRate } from '../effects/exercise.js';
import { oxygenSensitivity } from './signals.js';
import type { Mechanism, Situation } from './response.js';

/** The arteries' and the muscle's answers level off at the drive that this fall in log pressure would give unchecked. */
export const BAROREFLEX_RANGE = 0.21;
/** Rate and veins have more in reserve, which only shock calls on. */
const SHOCK_RANGE = 0.5;
/** The share of the reflexes that has not reset after weeks. */
const LASTING = 0.25;
/** s. The arteries take 6 (Ursino's model). The delay is the breath over which the pressure is averaged. */
const NERVE_LAGS: Partial<Record<Channel, number>> = { rate: 2, contractility: 8, venousTone: 20 };

/** Logarithms of the factors. */
type Drive = Readonly<Record<'rate' | 'contractility' | 'veins' | 'arteries', number>>;

function sympathetic(
  { rate, contractility, veins, arteries }: Drive,
  { patient, isLasting }: Situation,
): Partial<Factors> {
  const { inputs } = patient;
  // Exercise has the nerves at work already, and exercise.ts holds what they do.
  const share = (isLasting ? LASTING : 1) * AROUSALS[inputs.arousal].reflexes * (1 - effortOf(inputs)) ** 2;
  const factor = (drive: number): number => Math.exp(share * drive);
  const headroom = Math.max(0.01, Math.log(peakHeartRate(inputs) / unpacedRate(patient)));
  const heart = unblocked(inputs, 'heart');
  // Septic arteries hardly heed the nerves.
  const tone = arteries * unblocked(inputs, 'arteries') * (1 - 0.2 * inputs.sepsis);
  const lower = factor(tone);
  return {
    rate: factor(heart * rateAnswers(inputs) * saturating(rate, headroom, 0.5)),
    contractility: factor(heart * contractility),
    venousTone: factor(veins),
    // The brain's vessels take little notice of them.
    upperResistance: factor(tone * (1 - 0.6 * brainShare(inputs))),
    legResistance: lower,
    organResistance: lower,
  };
}

/** For a fall in log pressure. The gains for a small fall are derived from Ursino 1998, but for the veins'; the rest is ours. */
function driveFor(fall: number, { baseline }: Patient): Drive {
  const drive = saturating(fall, BAROREFLEX_RANGE);
  const shock = Math.max(0, saturating(fall, SHOCK_RANGE));
  // A Fontan's vagal answer is halved, and its sympathetic one is whole (PMID 22525342).
  const quickening = isFontan(baseline.circulation) ? 0.9 * shock + 3 * shock ** 2 : 1.75 * shock;
  return {
    // A stretched atrium quickens the heart, so a rise in pressure slows it less than a fall speeds it.
    rate: fall > 0 ? quickening : 0.9 * drive,
    contractility: 0.83 * drive,
    veins: 0.65 * drive + 2.5 * shock ** 2,
    arteries: 1.75 * drive,
  };
}

export const baroreflex: Mechanism = {
  reads: ['pressure'],
  yields: true,
  lag: (channel) => NERVE_LAGS[channel] ?? 6,
  answer(situation) {
    const { signals, patient } = situation;
    return sympathetic(
      driveFor(Math.log(patient.factors.setPressure) - signals.pressure, patient),
      situation,
    );
  },
};

export const chemoreflex: Mechanism = {
  reads: ['saturation'],
  yields: true,
  lag: () => 10,
  answer(situation) {
    const blue = oxygenSensitivity(situation.setPoint) * saturating(-situation.signals.saturation, 0.2);
    return sympathetic({ rate: 1.2 * blue, contractility: 0.8 * blue, veins: 0, arteries: 0 }, situation);
  },
};

/** A squeezed atrium is hardly stretched, so it calls for tighter veins and a faster heart before pressure has fallen (ours). */
export const atrialReflex: Mechanism = {
  reads: ['pericardium'],
  yields: true,
  lag: (channel) => NERVE_LAGS[channel] ?? 6,
  answer(situation) {
    const squeeze = situation.signals.pericardium;
    return sympathetic(
      { rate: 0.15 * squeeze, contractility: 0, veins: 0.12 * squeeze, arteries: 0.1 * squeeze },
      situation,
    );
  },
};
