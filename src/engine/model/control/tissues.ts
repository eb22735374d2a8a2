// What the vessels do by themselves, within minutes. But for viscosity, the figures are ours.
import { drainsToLungs } from '../../../vocabulary/circulations.js';
import { systemic } from '../../../vocabulary/effects.js';
import type { Factors } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { clamp, saturating } from '../../../base/maths.js';
import { brainShare } from '../body.js';
import { effortOf } from '../breathing.js';
import { aerationOf } from '../gases/lungs.js';
import { atRest } from '../pacemaker.js';
import type { Patient } from '../patient.js';
import { hypoxicTone, reachedGases } from '../effects/gases.js';
import { oxygenSensitivity } from './signals.js';
import type { Mechanism, Situation } from './response.js';
import { levelOf } from './response.js';

/** The logarithm of viscosity, fitted to 0.68, 1 and 1.52 at haematocrits of 0.3, 0.45 and 0.6 (derived from PMID 1481902). */
function logViscosity(hb: number): number {
  const above = 0.03 * hb - 0.45;
  return 2.68 * above + 0.73 * above ** 2;
}

/** From 0 with oxygen to spare, to 1 when a bed is brought no more than it needs. */
function starvation(reserve: number): number {
  const short = clamp(2 - reserve, 0, 1);
  return short ** 2 * (3 - 2 * short);
}

/** Where only the upper body's blood reaches the lungs, the lower body's CO2 goes on to the brain, and opens its vessels. */
function unscrubbed({ circulation }: Inputs): number {
  return drainsToLungs(circulation, 'svc') && !drainsToLungs(circulation, 'ivc') ? 0.35 : 0;
}

/** Disease leaves some alveoli short of air, and their vessels tighten. That shifts flow to the better lung, and about half of it shows in the whole. */
function diseasedTone(
  patient: Patient,
): Record<'lungResistance' | 'rightLungResistance' | 'leftLungResistance', number> {
  const { po2 } = reachedGases(patient);
  const [now, before] = [patient, atRest(patient.baseline)].map((each) =>
    aerationOf(each).map(({ share }) => hypoxicTone(share * po2)),
  );
  const [right, left] = [now[0] / before[0], now[1] / before[1]];
  const together = 2 / (1 / right + 1 / left);
  return {
    lungResistance: Math.sqrt((now[0] + now[1]) / (before[0] + before[1])),
    rightLungResistance: right === left ? 1 : right / together,
    leftLungResistance: right === left ? 1 : left / together,
  };
}

/** Flooded lungs tighten their arteries: the logarithm of the factor, at a wedge pressure in mmHg above the pleura's. */
function floodedTone(wedge: number): number {
  return 0.8 * Math.tanh(Math.max(0, wedge - 10) ** 2 / 250);
}

/** The factors on the upper and the lower body's resistance. */
function bedTone({ signals, setPoint, patient, hb, isLasting }: Situation): Partial<Factors> {
  const { baseline, inputs, factors } = patient;
  const resting = (1 - effortOf(inputs)) ** 2;
  // A bed opens as its blood carries less. In deep cyanosis the nerves oppose it, so that the body does not take the lungs' share.
  const supply = saturating(signals.saturation, 0.25, 0.13) + 0.25 * Math.log(hb / baseline.hb);
  // Thick blood is partly made up for by wider vessels.
  const thickness = 0.4 * (logViscosity(hb) - logViscosity(baseline.hb));
  const tone = (demand: number, reserve: 'upperReserve' | 'lowerReserve', own: number): number => {
    const need = 0.5 * Math.log((inputs.vo2 / baseline.vo2) * demand);
    const starved =
      0.12 * (starvation(setPoint[reserve] * Math.exp(signals[reserve])) - starvation(setPoint[reserve]));
    return Math.exp(
      saturating(
        resting * (oxygenSensitivity(setPoint) * (supply - need) - thickness - starved) + own,
        0.6,
        0.8,
      ),
    );
  };
  // The brain holds its flow against pressure at once. In weeks the whole upper body does, against a rise.
  const grip =
    0.5 * brainShare(inputs) +
    (isLasting && signals.upperPerfusion > 0 ? 0.6 * Math.tanh(signals.upperPerfusion / 0.15) : 0);
  const brain = resting * grip * signals.upperPerfusion + unscrubbed(baseline) - unscrubbed(inputs);
  const lower = tone(inputs.met > 1 ? 1 : factors.organDemand, 'lowerReserve', 0);
  return { upperResistance: tone(1, 'upperReserve', brain), legResistance: lower, organResistance: lower };
}

export const autoregulation: Mechanism = {
  reads: ['saturation', 'upperPerfusion', 'upperReserve', 'lowerReserve'],
  yields: true,
  lag: () => 25,
  answer: bedTone,
};

export const viscosity: Mechanism = {
  reads: [],
  yields: true,
  lag: () => 5,
  answer({ hb, patient: { baseline } }) {
    const factor = Math.exp(logViscosity(hb) - logViscosity(baseline.hb));
    return { ...systemic(factor), lungResistance: factor };
  },
};

export const hypoxicVasoconstriction: Mechanism = {
  reads: ['wedge'],
  yields: true,
  lag: () => 40,
  answer(situation) {
    const flooded = Math.exp(
      floodedTone(levelOf('wedge', situation)) - floodedTone(situation.setPoint.wedge),
    );
    const tone = diseasedTone(situation.patient);
    return { ...tone, lungResistance: tone.lungResistance * flooded };
  },
};
