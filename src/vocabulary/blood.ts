// Oxygen in the alveoli and in blood. Pressures are in mmHg, saturations in percent.
import { power } from '../base/maths.js';

/** ml of oxygen that a litre of blood carries for each g/dl of saturated haemoglobin. */
export const O2_CAPACITY = 13.6;
/** ml of oxygen that a litre of blood dissolves for each mmHg. */
export const O2_SOLUBILITY = 0.03;
export const ROOM_AIR = 21;
export const NORMAL_PACO2 = 40;
/** Points by which healthy lungs fall short of equilibrium with their gas, so that in air they give 97 %. */
export const HEALTHY_SHORTFALL = 0.75;

/** The alveolar gas equation at a respiratory quotient of 0.8, under the standard atmosphere. `altitude` is in metres. */
export function alveolarPo2(fio2: number, paco2: number, altitude = 0): number {
  const barometric = 760 * power(1 - 2.25577e-5 * altitude, 5.25588);
  const share = fio2 / 100;
  return Math.max(5, share * (barometric - 47) - paco2 * (share + (1 - share) / 0.8));
}

/** As in PMID 15891325. */
export function respiratoryPhChange(paco2: number): number {
  return -0.332 * Math.log(paco2 / NORMAL_PACO2);
}

/** mmol/l */
export const NORMAL_LACTATE = 1;

/** Each mmol/l of lactate uses up as much base. */
export function baseExcessOf(lactate: number): number {
  return NORMAL_LACTATE - lactate;
}

/** Bicarbonate buffers most of an acid load, and haemoglobin the rest (ours). */
export function metabolicPhChange(lactate: number): number {
  return 0.38 * Math.log(Math.max(0.1, 1 + baseExcessOf(lactate) / 28));
}

export function phOf(paco2: number, lactate: number): number {
  return 7.4 + respiratoryPhChange(paco2) + metabolicPhChange(lactate);
}

/** The factor by which acid moves the PO2 of a saturation (PMID 35496). */
function bohrShift(standardPo2: number, paco2: number): number {
  const phChange = respiratoryPhChange(paco2);
  // The fit holds on the curve's steep part, so above that the shift stays as it is at 100 mmHg.
  return Math.exp(phChange * (power(Math.min(standardPo2, 100) / 26.6, 0.184) - 2.2));
}

/** Severinghaus's dissociation curve (PMID 35496). */
export function saturationAt(po2: number, paco2: number = NORMAL_PACO2): number {
  let standard = po2;
  if (paco2 !== NORMAL_PACO2) for (let n = 0; n < 6; n++) standard = po2 / bohrShift(standard, paco2);
  return 100 / (1 + 23400 / (standard * (standard * standard + 150)));
}

/** Its inverse, by Cardano's formula. */
export function po2At(saturation: number, paco2: number = NORMAL_PACO2): number {
  const held = Math.min(Math.max(saturation, 0.01), 99.999);
  const half = (11700 * held) / (100 - held);
  const root = Math.sqrt(half * half + 125000);
  const standard = Math.cbrt(half + root) - Math.cbrt(root - half);
  return standard * bohrShift(standard, paco2);
}

/** As on a catheter worksheet, dissolved oxygen counts only beyond the PO2 that air gives. */
const AIR_PO2 = 100;

/** Oxygen content in points of saturation, which dissolved oxygen can take past 100. `hb` is in g/dl. */
export function contentAt(po2: number, paco2: number, hb: number): number {
  return saturationAt(po2, paco2) + (100 * O2_SOLUBILITY * Math.max(0, po2 - AIR_PO2)) / (O2_CAPACITY * hb);
}

/** Its inverse. */
export function tensionOf(content: number, paco2: number, hb: number): number {
  if (content <= saturationAt(AIR_PO2, paco2)) return po2At(content, paco2);
  let [low, high] = [AIR_PO2, 1000];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (contentAt(middle, paco2, hb) < content) low = middle;
    else high = middle;
  }
  return low;
}

/** The saturation that healthy lungs give on these gases, as a form would show it. */
export function healthyLungSat(fio2: number, paco2: number): number {
  const content = contentAt(alveolarPo2(fio2, paco2), paco2, 15) - HEALTHY_SHORTFALL;
  // Rounded down, so that air gives the usual 97.
  return Math.min(100, Math.floor(2 * content) / 2);
}
