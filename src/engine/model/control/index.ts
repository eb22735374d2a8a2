// The body's control: one row for each of the responses that vocabulary/effects.ts names.
import type { BodyResponse, Channel, Effect, Factors } from '../../../vocabulary/effects.js';
import type { Patient } from '../patient.js';
import { kidneys, marrow, remodelling } from './adaptation.js';
import { atrialReflex, baroreflex, chemoreflex } from './reflexes.js';
import type { Mechanism, Situation } from './response.js';
import { autoregulation, hypoxicVasoconstriction, viscosity } from './tissues.js';
import { acid, coronaries, ischaemia } from './failure.js';
import { beyondInputs, reachedGases } from '../effects/gases.js';
import { effectOf } from '../effects/cause.js';
import { combined } from '../../../vocabulary/effects.js';
import type { InputKey } from '../../../vocabulary/inputs.js';

/** s in which vessels and tissues follow the blood's gases (ours). */
export const GAS_LAG = 8;

/** The inputs' own gases act at once. This is what those that are reached do besides. */
const bloodGases: Mechanism = {
  reads: ['paco2'],
  lag: () => GAS_LAG,
  answer: ({ patient }) => beyondInputs(patient, reachedGases(patient)),
};

// prettier-ignore
export const MECHANISMS: Record<BodyResponse, Mechanism> = {
  bloodGases, baroreflex, chemoreflex, viscosity, autoregulation, hypoxicVasoconstriction, coronaries, ischaemia, acid, atrialReflex,
  kidneys, remodelling, marrow,
};

/** The channels that an input stands for, when a run holds it. */
export const HELD_CHANNELS: Partial<Record<InputKey, readonly Channel[]>> = {
  hr: ['rate'],
  svri: ['upperResistance', 'legResistance', 'organResistance'],
  pvri: ['lungResistance'],
  contractility: ['contractility'],
  venousTone: ['venousTone'],
  hb: ['haemoglobin'],
};

/** Each mechanism's answer, as `take` passes it on. The gases come first, since the others answer what they do. */
export function answers(
  causes: readonly BodyResponse[],
  situation: Situation,
  take: (cause: BodyResponse, factors: Partial<Factors>) => Partial<Factors>,
): Effect[] {
  return causes.flatMap((cause) => {
    const effect = effectOf(cause, take(cause, MECHANISMS[cause].answer(situation)));
    if (cause === 'bloodGases' && effect.length > 0) {
      const { patient } = situation;
      situation = {
        ...situation,
        patient: { ...patient, factors: combined([{ cause, factors: patient.factors }, ...effect]) },
      };
    }
    return effect;
  });
}

/** The patient as its body sees it: whatever acted at `rest` has been answered, and only what is new counts. */
export function since(rest: Patient, patient: Patient): Patient {
  const { setPressure, organDemand, coronaryResistance } = patient.factors;
  const factors = {
    ...patient.factors,
    setPressure: setPressure / rest.factors.setPressure,
    coronaryResistance: coronaryResistance / rest.factors.coronaryResistance,
    organDemand: organDemand / rest.factors.organDemand,
  };
  return { ...patient, baseline: rest.inputs, factors };
}
