// What the vessels do by themselves, within minutes. But for viscosity, the figures are ours.
import { drainsToLungs } from '../../../case/circulations.js';
import { systemic } from '../../../case/effects.js';
import type { Effect } from '../../../case/effects.js';
import type { Inputs } from '../../../case/inputs.js';
import { clamp, saturating } from '../../solver/network.js';
import { brainShare } from '../body.js';
import { effortOf } from '../breathing.js';
import { aerationOf } from '../lungs.js';
import type { Patient } from '../patient.js';
import { effectOf } from './cause.js';
import { gasesOf, hypoxicTone } from './gases.js';
import { oxygenSensitivity } from './signals.js';
import type { Signals } from './signals.js';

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

/** Disease leaves some alveoli short of air, and their vessels tighten. About half of the lung's tone follows. */
function diseasedTone({ baseline, inputs, held }: Patient): number {
  const { po2 } = gasesOf({ baseline, inputs, held });
  const tone = (lungs: Inputs): number =>
    aerationOf(baseline, lungs).reduce((all, { share }) => all + hypoxicTone(share * po2), 0);
  return Math.sqrt(tone(inputs) / tone(baseline));
}

/** `patient` has only what was done to it; `hb` (g/dl) is the haemoglobin that it has come to. */
export function tissues(signals: Signals, setPoint: Signals, patient: Patient, hb: number): Effect[] {
  const { baseline, inputs, held, factors } = patient;
  const viscosity = logViscosity(hb) - logViscosity(baseline.hb);
  // Each bed opens as its blood carries less or it needs more, and the brain also as its pressure falls.
  // In deep cyanosis the nerves oppose it, so that the body does not take the lungs' share.
  const supply = saturating(signals.saturation, 0.25, 0.13) + 0.25 * Math.log(hb / baseline.hb);
  const resting = (1 - effortOf(inputs)) ** 2;
  const tone = (demand: number, reserve: 'upperReserve' | 'lowerReserve', own: number): number => {
    const need = 0.5 * Math.log((inputs.vo2 / baseline.vo2) * demand);
    const starved =
      starvation(setPoint[reserve] * Math.exp(signals[reserve])) - starvation(setPoint[reserve]);
    // Thick blood is partly made up for by wider vessels.
    return Math.exp(
      saturating(
        resting * (oxygenSensitivity(setPoint) * (supply - need) - 0.4 * viscosity - 0.12 * starved) + own,
        0.5,
        0.8,
      ),
    );
  };
  const metabolism = inputs.met > 1 ? 1 : factors.organDemand;
  const brain =
    resting * 0.5 * brainShare(inputs) * signals.upperPerfusion + unscrubbed(baseline) - unscrubbed(inputs);
  const lower = tone(metabolism, 'lowerReserve', 0);
  const [bodyIsFree, lungsAreFree] = [!held.includes('svri'), !held.includes('pvri')];
  return [
    ...effectOf('viscosity', {
      ...systemic(bodyIsFree ? Math.exp(viscosity) : 1),
      lungResistance: lungsAreFree ? Math.exp(viscosity) : 1,
    }),
    ...(bodyIsFree
      ? effectOf('autoregulation', {
          upperResistance: tone(1, 'upperReserve', brain),
          legResistance: lower,
          organResistance: lower,
        })
      : []),
    ...(lungsAreFree ? effectOf('hypoxicVasoconstriction', { lungResistance: diseasedTone(patient) }) : []),
  ];
}
