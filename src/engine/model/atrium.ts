// When the atrium contracts. The figures are ours.
import { sinusRate } from '../../vocabulary/rhythms.js';
import { beatsInPeriod } from '../solver/drives.js';
import type { Drive } from '../solver/network.js';
import type { Rhythm } from './circuit.js';
import { drivenRate } from './pacemaker.js';
import type { Patient } from './patient.js';

/** The share of a beat by which the atrium starts before the ventricle. A beat from below reaches it just after. */
export const LEADS = { ahead: 0.18, behind: -0.04 } as const;
/** The share of its own beat for which it contracts. */
const LENGTH = 0.3;
/** A fluttering atrium makes two feeble beats for each of the ventricle's. */
const FLUTTER_STRENGTH = 0.2;

function pulse(phase: number): number {
  const since = phase - Math.floor(phase);
  return since < LENGTH ? Math.sin((Math.PI * since) / LENGTH) ** 2 : 0;
}

const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b));

/** In block, the atrium's beats in a period. They share no factor with the ventricle's, so that each meets it at another moment. */
export function freeBeatsOf(patient: Patient): number {
  if (patient.inputs.rhythm !== 'block') return 0;
  const beats = beatsInPeriod({ rhythm: patient });
  let count = Math.max(1, Math.round((beats * sinusRate(patient.inputs)) / drivenRate(patient)));
  while (commonFactor(count, beats) > 1) count++;
  return count;
}

/** From 0 to 1. */
export function atrialActivation(rhythm: Rhythm): Drive {
  const { ahead, behind, free, flutter } = rhythm.conduction.atrium;
  const beats = free > 0 ? beatsInPeriod({ rhythm }) : 1;
  return {
    name: 'atrium',
    follows: free > 0 ? 'period' : 'beat',
    at: (phase) =>
      ahead * pulse(beats * phase + LEADS.ahead) +
      behind * pulse(beats * phase + LEADS.behind) +
      free * pulse(rhythm.freeBeats * phase) +
      flutter * FLUTTER_STRENGTH * pulse(2 * phase),
    parameters: [ahead, behind, free, flutter, rhythm.freeBeats],
  };
}
