// The sources and sinks of carbon dioxide, and the breathing that clears it. Content is in mmHg, on a straight dissociation curve.
import { defendedPaco2 } from '../effects/gases.js';
import type { Patient } from '../patient.js';
import { consumptionOf, LUNGS } from './oxygen.js';
import type { OxygenUse } from './oxygen.js';
import { mixed } from './streams.js';
import type { Exchange } from './streams.js';
import { aeratedFlows } from '../chest.js';
import { arousalDemand } from '../../../vocabulary/arousal.js';
import { effortOf } from '../breathing.js';

/** ml of CO2 made for each ml of oxygen used. */
export const RESPIRATORY_QUOTIENT = 0.8;
/** The ml/min that a flow of 1 ml/s carries for each mmHg. That is 4.7 ml/l, with the Haldane effect (ours). */
export const CO2_CARRIAGE = 0.282;

/** `alveolar` is in mmHg. `givenOff` is what the lungs took from the blood when they were last asked, in ml/min. */
export function co2Exchanges(
  { taken }: OxygenUse,
  patient: Patient,
  alveolar: number,
): { exchanges: Exchange[]; givenOff: () => number } {
  const [given, aired] = [[0, 0], aeratedFlows(patient)];
  const lungs = LUNGS.map((node, lung): Exchange => ({
    node,
    leaving(carried, flow) {
      const arriving = mixed(carried, flow, 0);
      const lost = aired[lung] * (arriving - alveolar);
      given[lung] = CO2_CARRIAGE * flow * lost;
      return arriving - lost;
    },
  }));
  const beds = [...taken].map(([node, oxygen]): Exchange => ({
    node,
    leaving: (carried, flow) => mixed(carried + (RESPIRATORY_QUOTIENT * oxygen) / CO2_CARRIAGE, flow, 0),
  }));
  return { exchanges: [...lungs, ...beds], givenOff: () => given[0] + given[1] };
}

/** ml/min */
export function co2Output(use: OxygenUse): number {
  return RESPIRATORY_QUOTIENT * consumptionOf(use);
}

/** The alveolar PCO2 that gives this PaCO2, as nearly as breathing can. `gap` is what blood that misses the lungs adds. */
export function alveolarFor(paco2: number, gap: number): number {
  return Math.max(paco2 - gap, paco2 / 4);
}

/** Whether the breaths follow PaCO2: the patient's own, or those of a ventilator that is being set to reach it. */
export function isRegulated({ inputs, held }: Patient): boolean {
  return held.includes('paco2') || inputs.respAmplitude <= 0 || inputs.met > 1;
}

/** The ml/min of CO2 that the breaths remove for each mmHg in the alveoli, once they have settled. */
export function clearanceOf(patient: Patient, use: OxygenUse, gap: number, lactate: number): number {
  const { baseline, inputs, held, usual } = patient;
  // Whoever wakes breathes over the ventilator, and stops when sedated.
  if (usual && !isRegulated(patient))
    return (usual.clearance * inputs.ventilation * arousalDemand(inputs)) / arousalDemand(baseline);
  const defended = defendedPaco2(patient);
  // Tissues that are starved make little CO2, yet nobody breathes less for that.
  const output = Math.max(
    co2Output(use),
    (0.6 * RESPIRATORY_QUOTIENT * (use.upper.demand + use.lower.demand)) / inputs.met,
  );
  if (held.includes('paco2')) return inputs.ventilation > 0 ? output / alveolarFor(defended, gap) : 0;
  // Acid lowers the PaCO2 that is defended by 0.8 mmHg for each mmol/l: two thirds of what it would in a day. Exercise has breathing in hand already (ours).
  const compensation = Math.min(
    0.8 *
      (1 - effortOf(inputs)) ** 2 *
      (lactate - (usual?.lactate ?? lactate) + baseline.baseExcess - inputs.baseExcess),
    0.4 * defended,
  );
  return (inputs.ventilation * output) / alveolarFor(defended - compensation, gap);
}

/** mmHg. Alveoli with no blood dilute the end of a breath, the more as lung flow (l/min) falls (ours). */
export function endTidal(alveolar: number, lungFlow: number, { inputs }: Patient): number {
  return inputs.ventilation > 0
    ? alveolar * (0.99 - 0.19 * Math.exp(-Math.max(0, lungFlow) / inputs.bsa / 3))
    : 0;
}
