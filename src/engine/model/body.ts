// The vessels and vascular beds that every circulation shares. "Published" values are those of the Kung and
// Baretta single-ventricle network for a child of 0.85 m²; docs/model.md has the source.
import { byVenousReturn, isParallel } from '../../vocabulary/circulations.js';
import type { Factors } from '../../vocabulary/effects.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { clamp, power, saturating, sum } from '../../base/maths.js';
import type { Patient } from './patient.js';
import { hepaticOutlet } from './sites.js';
import { REFERENCE_BSA } from './elements.js';
import { branch, WOOD_UNIT } from './circuit.js';
import type { Branch, NodeName, Surround, Vessel } from './circuit.js';

/** `compliance` is in ml/mmHg, for the reference child. Arteries stiffen with age and pressure, so theirs grows less (ours). */
export function scaledVessel(
  { inputs: { bsa }, build, factors }: Patient,
  name: NodeName,
  kind: Vessel['kind'],
  compliance: number,
  surround: Surround,
): Vessel {
  return {
    name,
    kind,
    surround,
    compliance:
      compliance *
      (kind === 'artery'
        ? bsa / REFERENCE_BSA / (build.stiffness * factors.arterialStiffness)
        : power(bsa / REFERENCE_BSA, 1.25)),
  };
}

/** The compliances of the lower body's veins and of the lungs are published. The arch has little of its own, since root.ts holds the great artery's. */
export function bodyVessels(patient: Patient): Vessel[] {
  const { baseline, inputs } = patient;
  const artery = (name: NodeName, compliance: number, surround: Surround): Vessel =>
    scaledVessel(patient, name, 'artery', compliance, surround);
  const vein = (name: NodeName, compliance: number, surround: Surround): Vessel =>
    scaledVessel(patient, name, 'vein', compliance, surround);
  // Lungs that a ventricle has pumped into are stiffer (ours). They belong to the patient, so a new operation does not change them.
  const lungs = isParallel(baseline.circulation) ? 0.2 : 1;
  return [
    artery('arch', 0.015 * inputs.aorticCompliance, 'chest'),
    artery('upperArtery', 0.05, 'air'),
    artery('thoracicAorta', 0.02, 'chest'),
    artery('abdominalAorta', 0.15, 'abdomen'),
    artery('legArtery', 0.79, 'air'),
    // It stands first, since what the heart takes is known before the lower body's share of oxygen.
    vein('coronarySinus', 0.03, 'chest'),
    vein('liver', 4.42, 'abdomen'),
    vein('kidney', 1.83, 'abdomen'),
    vein('gut', 0.99, 'abdomen'),
    vein('upperVein', 0.8, 'air'),
    vein('svc', 3.38, 'chest'),
    vein('legVein', 7.2, 'legMuscle'),
    vein('abdominalIvc', 6.5, 'abdomen'),
    vein('ivc', 0.73, 'chest'),
    vein('pa', 0.06 * lungs, 'chest'),
    vein('rpa', 0.12 * lungs, 'chest'),
    vein('lpa', 0.12 * lungs, 'chest'),
    vein('rightLung', 0.92 * lungs, 'alveoli'),
    vein('leftLung', 0.92 * lungs, 'alveoli'),
    vein('rpv', 1.72 * lungs, 'chest'),
    vein('lpv', 1.72 * lungs, 'chest'),
    vein('leftAtrium', 0.3, 'chest'),
  ];
}

// Published resistances, in flow order. They give proportions only: SVRI and Qu/Ql set the totals.
const UPPER = [0.761, 3.193, 0.057];
const ISTHMUS = 0.047;
const LEGS = [0.646, 0.929, 2.36, 0.548];
const KIDNEY = [9.2, 0.878];
const GUT = [18.6, 0.143];
const HEPATIC_ARTERY = 13.257;
const HEPATIC_VEIN = 0.045;
/** Ours. */
const ABDOMINAL_IVC = 0.02;

const parallel = (a: number, b: number): number => (a * b) / (a + b);
/** The resistance that, in parallel with `other`, gives `total`. */
const remainder = (total: number, other: number): number => 1 / (1 / total - 1 / other);

const THROUGH_LIVER = parallel(HEPATIC_ARTERY, sum(GUT)) + HEPATIC_VEIN;
const THROUGH_IVC = parallel(sum(LEGS), sum(KIDNEY)) + ABDOMINAL_IVC;
const LOWER = ISTHMUS + parallel(THROUGH_LIVER, THROUGH_IVC);

/** The coronaries' share of systemic flow at rest (ours). A Glenn's flow is high, for the brain's sake and not the heart's. */
export const coronaryShare = ({ circulation }: Inputs): number =>
  byVenousReturn(circulation, 0.035, 0.027, 0.046);

/** Oxygen by the node into which each bed drains, in ml/min. */
export type Demands = Record<'upperVein' | 'legVein' | 'kidney' | 'gut' | 'liver', number>;

/** Each bed takes its share of resting flow, but the upper body less as the brain's half of an infant's oxygen dwindles (ours). */
export function restingDemands(inputs: Inputs): Demands {
  const { vo2, bsa, quQl, upperExtraction } = inputs;
  const share =
    ((1 - coronaryShare(inputs)) * (1 - 0.15 * clamp((bsa - 0.3) / 0.3, 0, 1)) * quQl) / (1 + quQl);
  const upperVein = vo2 * bsa * Math.min(0.9, share * upperExtraction);
  const lower = vo2 * bsa - upperVein;
  const ivc = THROUGH_LIVER / (THROUGH_LIVER + THROUGH_IVC);
  const legs = sum(KIDNEY) / (sum(KIDNEY) + sum(LEGS));
  const gut = HEPATIC_ARTERY / (HEPATIC_ARTERY + sum(GUT));
  return {
    upperVein,
    legVein: lower * ivc * legs,
    kidney: lower * ivc * (1 - legs),
    gut: lower * (1 - ivc) * gut,
    liver: lower * (1 - ivc) * (1 - gut),
  };
}

/** The factor on the legs' resistance that gives the whole lower body its gain in conductance. */
export function legFactor(lowerGain: number, organFactor: number): number {
  const throughIvc = remainder(LOWER / lowerGain - ISTHMUS, organFactor * THROUGH_LIVER);
  return remainder(throughIvc - ABDOMINAL_IVC, organFactor * sum(KIDNEY)) / sum(LEGS);
}

/** Inertance goes as length over area. */
function inertance(published: number, bsa: number): number {
  return published * Math.sqrt(REFERENCE_BSA / bsa);
}

/** Upper body, lower body and coronaries in parallel give SVRI / BSA, and the first two's conductances are as Qu to Ql. */
export function systemicBeds({ baseline, inputs, factors, held }: Patient): Branch[] {
  const { circulation, bsa, svri, quQl } = inputs;
  const share = coronaryShare(baseline);
  const [whole, coronary] = [svri, baseline.svri / share].map((each) => (WOOD_UNIT * each) / bsa);
  // The coronaries go their own way. Where a run holds SVRI, the other beds make up for that.
  const taken =
    whole / coronary / (held.includes('svri') && inputs.met === 1 ? factors.coronaryResistance : 1);
  const total = whole / (1 - saturating(taken - share, 0.6) - share);
  const upper = ((total * (1 + 1 / quQl)) / sum(UPPER)) * factors.upperResistance;
  const lower = (total * (1 + quQl)) / LOWER;
  const legs = lower * factors.legResistance;
  const organs = lower * factors.organResistance;
  // prettier-ignore
  return [
    branch('coronaryBed', 'arch', 'coronarySinus', { r: 0.98 * coronary * factors.coronaryResistance }),
    branch('coronaryVeins', 'coronarySinus', 'atrium', { r: 0.02 * coronary }),

    branch('upperArteries', 'arch', 'upperArtery', { r: upper * UPPER[0], l: inertance(0.0006, bsa) }),
    branch('upperBed', 'upperArtery', 'upperVein', { r: upper * UPPER[1] }),
    branch('upperVeins', 'upperVein', 'svc', { r: upper * UPPER[2], l: inertance(0.0028, bsa), collapsesUnder: 'air' }),

    // The published inertance is left out: between arteries this stiff it rings.
    branch('isthmus', 'arch', 'thoracicAorta', { r: lower * ISTHMUS }),
    branch('descendingAorta', 'thoracicAorta', 'abdominalAorta', { r: legs * LEGS[0] }),
    branch('legArteries', 'abdominalAorta', 'legArtery', { r: legs * LEGS[1] }),
    branch('legBed', 'legArtery', 'legVein', { r: legs * LEGS[2] }),
    branch('legVeins', 'legVein', 'abdominalIvc', { r: legs * LEGS[3], valve: true }),
    branch('renalArteries', 'thoracicAorta', 'kidney', { r: organs * KIDNEY[0] }),
    branch('renalVeins', 'kidney', 'abdominalIvc', { r: organs * KIDNEY[1] }),
    branch('ivcAtDiaphragm', 'abdominalIvc', 'ivc', { r: lower * ABDOMINAL_IVC, collapsesUnder: 'abdomen' }),

    branch('mesentericArteries', 'thoracicAorta', 'gut', { r: organs * GUT[0] }),
    branch('portalVein', 'gut', 'liver', { r: organs * GUT[1] }),
    branch('hepaticArtery', 'thoracicAorta', 'liver', { r: organs * HEPATIC_ARTERY }),
    branch('hepaticVeins', 'liver', hepaticOutlet(circulation), { r: organs * HEPATIC_VEIN, collapsesUnder: 'abdomen' }),
  ];
}

/** The right lung's share of pulmonary conductance. */
export function rightShare({ qrQl }: Inputs): number {
  return qrQl / (1 + qrQl);
}

/**
 * The lungs in parallel give PVRI / BSA. In each, 61 % lies in the arteries and arterioles, 22 % in the capillaries and
 * 17 % in the veins (ours). The first 1 % is the branch PA, where a stenosis or band sits, and the last 3 % is the way
 * across the atrial septum.
 */
export function pulmonaryBeds(inputs: Inputs, { lungResistance }: Factors): Branch[] {
  const total = (WOOD_UNIT * inputs.pvri * lungResistance) / inputs.bsa;
  const right = total / rightShare(inputs);
  const left = total / (1 - rightShare(inputs));
  const l = inertance(0.003, inputs.bsa);
  return [
    branch('rpaOrigin', 'pa', 'rpa', { r: 0.01 * right }),
    branch('rightArteries', 'rpa', 'rightLung', { r: 0.6 * right, l }),
    branch('rightCapillaries', 'rightLung', 'rpv', { r: 0.22 * right, collapsesUnder: 'alveoli' }),
    branch('rightVeins', 'rpv', 'leftAtrium', { r: 0.14 * right }),
    branch('lpaOrigin', 'pa', 'lpa', { r: 0.01 * left }),
    branch('leftArteries', 'lpa', 'leftLung', { r: 0.6 * left, l }),
    branch('leftCapillaries', 'leftLung', 'lpv', { r: 0.22 * left, collapsesUnder: 'alveoli' }),
    branch('leftVeins', 'lpv', 'leftAtrium', { r: 0.14 * left }),
    branch('septum', 'leftAtrium', 'atrium', { r: 0.03 * total }),
  ];
}

/** The brain's share of the upper body's flow, from an infant's to an adult's (ours). */
export function brainShare({ bsa }: Inputs): number {
  return 0.85 - 0.35 * clamp((bsa - 0.4) / 1.3, 0, 1);
}
