// An oxygen debt makes lactate, which the body clears. Levels are in mmol/l, and rates in mmol/l a minute.
import { clamp, saturating } from '../../../base/maths.js';
import { NORMAL_LACTATE } from '../../../vocabulary/blood.js';
import { weightOf } from '../../../vocabulary/growth.js';
import type { Patient } from '../patient.js';
import { restingLowerShare } from './oxygen.js';
import type { OxygenUse } from './oxygen.js';

/** For each ml/kg of oxygen that is not delivered: 0.06 mmol (ours), spread through 0.28 l/kg. */
const FOR_EACH_ML = 0.06 / 0.28;
/** A small excess halves in 15 minutes. Removal saturates, over an excess of about 8 (ours). */
const [CLEARING, SATURATES] = [Math.LN2 / 15, 8];
/** ml/kg/min. Working muscle burns most of the lactate that it makes, and slows down before more than this is left (ours). */
const MOST_WORKING_DEBT = 1.4;
/** Septic tissue makes some even with oxygen to spare: enough for 4 mmol/l if severe (ours). */
const SEPTIC = 0.013;
export const HIGHEST_LACTATE = 25;

export function lactateMade({ upper, lower }: OxygenUse, patient: Patient): number {
  const short = lower.demand - lower.taken;
  const debt = upper.demand - upper.taken + short;
  const septic = SEPTIC * patient.inputs.sepsis ** 2;
  if (debt <= 0) return septic;
  const weight = weightOf(patient.inputs);
  const working =
    patient.inputs.met > 1 ? Math.min(short, lower.demand * (1 - restingLowerShare(patient))) : 0;
  return (
    septic + FOR_EACH_ML * ((debt - working) / weight + saturating(working / weight / 4, MOST_WORKING_DEBT))
  );
}

/** The share of the usual clearance that is left. A liver that is short of oxygen itself removes little (ours). */
function liverShare({ lower }: OxygenUse, patient: Patient): number {
  const ofRestingNeed = lower.taken / (lower.demand * restingLowerShare(patient));
  return clamp(ofRestingNeed, 0.1, 1) ** 2;
}

export function lactateCleared(lactate: number, use: OxygenUse, patient: Patient): number {
  return liverShare(use, patient) * CLEARING * SATURATES * Math.log1p((lactate - NORMAL_LACTATE) / SATURATES);
}

/** The level at which as much is cleared as is made. */
export function settledLactate(use: OxygenUse, patient: Patient): number {
  const load = lactateMade(use, patient) / (liverShare(use, patient) * CLEARING * SATURATES);
  return Math.min(HIGHEST_LACTATE, NORMAL_LACTATE + SATURATES * Math.expm1(load));
}
