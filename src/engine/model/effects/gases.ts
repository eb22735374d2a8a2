// What oxygen and carbon dioxide do to vessels and to demand. What they do to the blood is in lungs.ts.
import { alveolarPo2, NORMAL_PACO2, respiratoryPhChange, ROOM_AIR } from '../../../vocabulary/blood.js';
import { demand } from '../../../vocabulary/effects.js';
import type { Effect, Factors } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { power, saturating } from '../../../base/maths.js';
import { ACID_ON_LUNGS } from './acid.js';
import { brainShare } from '../body.js';
import type { Gases, Given, Patient } from '../patient.js';
import { between, stepwise } from './cause.js';
import { termShare } from './states.js';
import { AROUSALS } from '../../../vocabulary/arousal.js';

const AIR = alveolarPo2(ROOM_AIR, NORMAL_PACO2);

/** mmHg. Nobody lives long with more. */
export const HIGHEST_PACO2 = 160;

/** A patient who breathes unaided breathes less if drowsy, and harder if pregnant or short of oxygen (ours: PaCO2 34 at 3,000 m), unless the run sets PaCO2. */
export function defendedPaco2({ baseline, inputs, held }: Given): number {
  const hunger = (state: Inputs): number =>
    power(Math.min(1, alveolarPo2(state.fio2, 0, state.altitude) / alveolarPo2(ROOM_AIR, 0)), 0.4) *
    AROUSALS[state.arousal].paco2 *
    (1 - 0.15 * termShare(state));
  const isFree = inputs.respAmplitude < 0 && !held.includes('paco2');
  return inputs.paco2 * (isFree ? hunger(inputs) / hunger(baseline) : 1);
}

export function gasesAt(paco2: number, { fio2, altitude }: Inputs): Gases {
  return { paco2, po2: alveolarPo2(fio2, paco2, altitude) };
}

/** As the inputs alone would have them. */
export function gasesOf(given: Given): Gases {
  const ventilation = given.held.includes('paco2') ? 1 : given.inputs.ventilation;
  return gasesAt(Math.min(HIGHEST_PACO2, defendedPaco2(given) / ventilation), given.inputs);
}

export function reachedGases(patient: Patient): Gases {
  return patient.gases ?? gasesOf(patient);
}

/**
 * The lungs' tone at an alveolar PO2. The stimulus is `PAO2^0.59·PvO2^0.41`, and gives half of its greatest effect at
 * 39 mmHg (PMID 8059086). The size is ours: about +49 % on 13 % oxygen, and −13 % on pure oxygen.
 */
export function hypoxicTone(po2: number): number {
  const venous = 40 * power(Math.min(1, po2 / AIR), 0.32);
  return 1 + 1.7 / (1 + power((power(po2, 0.59) * power(venous, 0.41)) / 39, 4));
}

/** Brain flow follows `exp(0.034·ΔPaCO2)` (Markwalder 1984), and demand falls by 14 % for 20 mmHg (PMID 15891325). The rest is ours. */
function toneOf({ paco2, po2 }: Gases, brain: number): Partial<Factors> {
  const excess = saturating(paco2 - NORMAL_PACO2, 60);
  const hyperoxia = 1 + 0.03 * Math.tanh(Math.max(0, po2 - AIR) / 250);
  return {
    upperResistance: hyperoxia / (1 - brain + brain * Math.exp(0.034 * excess)),
    legResistance: hyperoxia,
    organResistance: hyperoxia,
    lungResistance:
      hypoxicTone(po2) * Math.exp(-ACID_ON_LUNGS * respiratoryPhChange(NORMAL_PACO2 + Math.max(-30, excess))),
    // The brain goes on using as much, so most of the fall in demand is the lower body's.
    ...demand(Math.exp(-0.012 * excess)),
    upperDemand: Math.exp(-0.003 * excess),
    // CO2 also rouses the sympathetic nerves.
    venousTone: Math.exp(0.005 * excess),
    setPressure: Math.exp(0.004 * excess),
  };
}

export function gases(given: Given): Effect[] {
  return stepwise(given, ['paco2', 'ventilation', 'fio2', 'altitude', 'arousal', 'pregnancy'], (inputs) =>
    toneOf(gasesOf({ ...given, inputs }), brainShare(inputs)),
  );
}

/** What the gases that the patient has come to do, beyond those of the inputs. */
export function beyondInputs(given: Given, reached: Gases): Partial<Factors> {
  const set = gasesOf(given);
  if (Math.abs(reached.paco2 - set.paco2) + Math.abs(reached.po2 - set.po2) < 1e-6) return {};
  const brain = brainShare(given.inputs);
  return between(toneOf(set, brain), toneOf(reached, brain));
}
