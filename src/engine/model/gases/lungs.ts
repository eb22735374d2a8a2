// How much oxygen the blood has as it leaves each lung, in points of saturation. The figures are ours.
import { alveolarPo2, contentAt, HEALTHY_SHORTFALL, tensionOf } from '../../../vocabulary/blood.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { power } from '../../../base/maths.js';
import { unopened } from '../chest.js';
import type { Given } from '../patient.js';

export interface Aeration {
  /** The PO2 that the blood reaches, as a share of the alveoli's. Disease lowers it, so more oxygen makes up for it. */
  readonly share: number;
  /** Points added to give a typed saturation that not even healthy lungs reach. */
  readonly extra: number;
}

/** Right and left. A typed saturation is that on the baseline's gases; 100 on oxygen stands for healthy lungs. */
export function aerationOf(given: Given): Aeration[] {
  const [{ fio2, paco2, hb }, { lungSat, rightLungSat, leftLungSat }] = [given.baseline, given.inputs];
  // A third of a sick lung's shortfall is from alveoli that PEEP can reopen.
  const left = Math.min(1.15, (2 + unopened(given)) / 3);
  const po2 = alveolarPo2(fio2, paco2);
  const healthy = contentAt(po2, paco2, hb) - HEALTHY_SHORTFALL;
  return [rightLungSat ?? lungSat, leftLungSat ?? lungSat].map((typed) =>
    typed >= Math.min(healthy, 100)
      ? { share: 1, extra: Math.max(0, typed - healthy) }
      : { share: power(tensionOf(typed + HEALTHY_SHORTFALL, paco2, hb) / po2, left), extra: 0 },
  );
}

/** What a lung gives on a run's gases, if the blood arrives as it did at baseline. */
export function aerated(
  { share, extra }: Aeration,
  { po2, paco2 }: { po2: number; paco2: number },
  hb: number,
): number {
  return contentAt(share * po2, paco2, hb) - HEALTHY_SHORTFALL + extra;
}

/**
 * The share of blood that passes as if it had met no air. It grows with exercise, as blood hurries through, and as a
 * wedge pressure (mmHg above the pleura's) floods the lung.
 */
export function unevenShare({ met }: Inputs, wedge: number): number {
  const flooding = Math.max(0, wedge - 10);
  return 0.03 * power(met, 0.45) + 0.7 * Math.tanh(flooding ** 2 / 600);
}

/** What a lung loses beyond the shortfall that its typed saturation includes. It sets in smoothly, and is never a gain. */
export function beyondUsual(shortfall: number, usual: number): number {
  const more = shortfall - usual;
  return more > 0 ? more ** 2 / (more + 0.3) : 0;
}
