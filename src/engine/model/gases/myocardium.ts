// The heart's own oxygen: what its work needs, and the most that its arteries could bring. The figures are ours.
import { power } from '../../../base/maths.js';
import { LITRES_A_MINUTE } from '../circuit.js';
import { effortOf } from '../breathing.js';
import { haemoglobinOf } from '../patient.js';
import type { Patient, Usual } from '../patient.js';
import { typicalPressure } from '../readings.js';
import type { Figures } from '../readings.js';

/** At rest the heart takes this share of the oxygen that it could draw, so more work needs more flow. */
export const USUAL_EXTRACTION = 0.75;
/** Supply over demand, were the coronaries driven by the whole of the typical pressure, with pink blood and a usual load. */
const FULL_RESERVE = 6.4;

export function effortsOf({ peak, rate, ejected }: Figures): Omit<Usual['heart'], 'demand'> {
  const pressure = Math.max(peak, 1);
  return { pressureRate: pressure * rate, work: pressure * Math.max(ejected, 0.01) };
}

/** As a multiple of the baseline's. A fifth keeps the muscle alive, and the rest pays for tension and for work. */
export function heartDemand(figures: Figures, { usual }: Patient): number {
  if (!usual) return 1;
  const { pressureRate, work } = effortsOf(figures);
  return 0.2 + (0.45 * pressureRate) / usual.heart.pressureRate + (0.35 * work) / usual.heart.work;
}

/** The most that the coronaries could bring, over demand. `drawable` is the arterial content above the venous floor. */
export function heartReserve(figures: Figures, patient: Patient, drawable: number): number {
  const { baseline, inputs, factors, usual } = patient;
  const pressure = typicalPressure(baseline);
  // Muscle that has long been overloaded has outgrown its arteries somewhat.
  const load =
    ((usual?.heart ?? effortsOf(figures)).work * LITRES_A_MINUTE) / (1.3 * pressure * 3.2 * baseline.bsa);
  const bed =
    (factors.ventricleWall * Math.sqrt(factors.ventricleSize) * (1 + 0.6 * effortOf(inputs))) /
    power(Math.max(load, 0.7), 0.15);
  // Thicker blood carries more and flows less.
  const blood = power(haemoglobinOf(patient) / 14, 0.6) * (drawable / 77);
  return (FULL_RESERVE * (figures.coronaryDrive / pressure) * bed * blood) / heartDemand(figures, patient);
}
