// The body's control: one row for each of the responses that vocabulary/effects.ts names.
import type { BodyResponse } from '../../../vocabulary/effects.js';
import type { Patient } from '../patient.js';
import { kidneys, marrow, remodelling } from './adaptation.js';
import { baroreflex, chemoreflex } from './reflexes.js';
import type { Mechanism } from './response.js';
import { autoregulation, hypoxicVasoconstriction, viscosity } from './tissues.js';

// prettier-ignore
export const MECHANISMS: Record<BodyResponse, Mechanism> = {
  baroreflex, chemoreflex, viscosity, autoregulation, hypoxicVasoconstriction, kidneys, remodelling, marrow,
};

/** The patient as its body sees it: whatever acted at `rest` has been answered, and only what is new counts. */
export function since(rest: Patient, patient: Patient): Patient {
  const { setPressure, organDemand } = patient.factors;
  const factors = {
    ...patient.factors,
    setPressure: setPressure / rest.factors.setPressure,
    organDemand: organDemand / rest.factors.organDemand,
  };
  return { ...patient, baseline: rest.inputs, factors };
}
