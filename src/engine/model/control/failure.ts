// How the heart feeds itself, and how it and the vessels fail. The figures are ours.
import { below, saturating } from '../../../base/maths.js';
import { metabolicPhChange, respiratoryPhChange } from '../../../vocabulary/blood.js';
import { systemic } from '../../../vocabulary/effects.js';
import type { Factors } from '../../../vocabulary/effects.js';
import { acidTone } from '../effects/acid.js';
import { between, raised } from '../effects/cause.js';
import { effortOf } from '../breathing.js';
import { levelOf } from './response.js';
import type { Mechanism } from './response.js';
import { LEAST_RESERVE } from './signals.js';

export const coronaries: Mechanism = {
  reads: ['coronaryNeed'],
  lag: () => 5,
  // What exercise has already done to them counts towards it.
  answer: ({ signals, patient }) => ({
    coronaryResistance: Math.exp(-saturating(signals.coronaryNeed, 4)) / patient.factors.coronaryResistance,
  }),
};

/** Starved muscle first relaxes badly, then squeezes less. Then the sinus node slows, and a starved brainstem lets the vessels go. */
export const ischaemia: Mechanism = {
  reads: ['heartReserve', 'upperReserve'],
  lag: (channel) =>
    channel === 'contractility' || channel === 'ventricularStiffness' ? 55 : channel === 'rate' ? 120 : 300,
  answer(situation) {
    const [now, rest] = [levelOf('heartReserve', situation), situation.setPoint.heartReserve];
    const short = (bound: number): number =>
      below(bound + LEAST_RESERVE, now, 0.2) - below(bound + LEAST_RESERVE, rest, 0.2);
    const [brain, brainAtRest] = [levelOf('upperReserve', situation), situation.setPoint.upperReserve].map(
      (reserve) => below(0.7 + LEAST_RESERVE, reserve, 0.2),
    );
    return {
      ...systemic(Math.exp(-0.8 * (brain - brainAtRest))),
      venousTone: Math.exp(-2.5 * (brain - brainAtRest)),
      contractility: Math.exp(-2 * short(1.15)),
      ventricularStiffness: Math.exp(0.7 * short(1.2)),
      rate: situation.patient.held.includes('hr') ? 1 : Math.exp(-2.4 * short(0.85)),
    };
  },
};

export const acid: Mechanism = {
  reads: ['paco2', 'lactate'],
  lag: () => 30,
  answer(situation) {
    const { setPoint, patient } = situation;
    const tone = (paco2: number, lactate: number): Partial<Factors> =>
      acidTone(-respiratoryPhChange(paco2), -metabolicPhChange(lactate - patient.inputs.baseExcess));
    const change = between(
      tone(setPoint.paco2, setPoint.lactate),
      tone(levelOf('paco2', situation), levelOf('lactate', situation)),
    );
    // In exercise the nerves more than make up for it.
    return patient.inputs.met > 1 ? raised(change, (1 - effortOf(patient.inputs)) ** 2) : change;
  },
};
