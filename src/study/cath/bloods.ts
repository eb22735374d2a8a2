// The four bloods of a Fick calculation: which sample stands for each, and the oxygen that it carries.
import {
  alveolarPo2,
  healthyLungSat,
  O2_CAPACITY,
  O2_SOLUBILITY,
  po2At,
  ROOM_AIR,
} from '../../vocabulary/blood.js';
import { drainsToLungs, isFontan, isParallel } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import type { Inputs, Settings } from '../../vocabulary/inputs.js';
import type { Measured } from '../../vocabulary/results.js';
import { compact } from '../../base/text.js';

interface Sample {
  /** As it stands in a formula. */
  readonly name: string;
  readonly spoken: string;
  /** Percent. */
  readonly saturation: number;
  /** A sentence, where the site itself was not sampled. */
  readonly assumption?: string;
}

export interface Blood extends Sample {
  /** mmHg. Null in room air, where dissolved oxygen is left out. */
  readonly po2: number | null;
  /** ml of oxygen in a litre. */
  readonly content: number;
}

export interface Bloods {
  readonly aorta?: Blood;
  readonly pulmonaryVein: Blood;
  /** What enters the lungs. */
  readonly toLungs?: Blood;
  /** The venous blood that mixes with the pulmonary veins' to make the aorta's. */
  readonly venous?: Blood;
}

const SITES = {
  Ao: 'aorta',
  PV: 'pulmonary vein',
  PA: 'pulmonary artery',
  SVC: 'superior vena cava',
  IVC: 'inferior vena cava',
  MV: 'mixed venous',
};
type Source = readonly [saturation: number | undefined, assumption?: string];

/** The first of the sources that was measured. */
function sample(name: keyof typeof SITES, ...sources: Source[]): Sample | undefined {
  const [saturation, assumption] = sources.find(([value]) => Number.isFinite(value)) ?? [];
  return saturation === undefined ? undefined : { name, spoken: SITES[name], saturation, assumption };
}

function aortaOf(circulation: Circulation, { aortaSat, ventricleSat, paSat }: Measured): Sample | undefined {
  return sample(
    'Ao',
    [aortaSat],
    [ventricleSat, "The aorta's saturation is taken as the ventricle's."],
    [isParallel(circulation) ? paSat : undefined, "The aorta's saturation is taken as the PA's."],
  );
}

function pulmonaryVeinOf(
  inputs: Inputs,
  typed: Settings,
  { rpvSat, lpvSat, atriumSat }: Measured,
  aorta?: Sample,
): Sample {
  const right = inputs.qrQl / (1 + inputs.qrQl);
  const mix = (rpv = NaN, lpv = NaN): number => lpv + right * (rpv - lpv);
  const { lungSat, rightLungSat, leftLungSat } = inputs;
  const isTyped = (typed.lungSat ?? typed.rightLungSat ?? typed.leftLungSat) !== undefined;
  const healthy = inputs.fio2 > ROOM_AIR ? healthyLungSat(inputs.fio2, inputs.paco2) : lungSat;
  const assumed = Math.max(healthy, aorta?.saturation ?? 0, atriumSat ?? 0);
  const share = `${Math.round(100 * right)}% of the flow`;
  return (
    sample(
      'PV',
      [
        mix(rpvSat, lpvSat),
        rpvSat === lpvSat
          ? undefined
          : `The pulmonary veins are averaged, with ${share} from the right lung.`,
      ],
      [rpvSat ?? lpvSat, 'The pulmonary vein that was sampled stands for both.'],
      [
        isTyped ? mix(rightLungSat ?? lungSat, leftLungSat ?? lungSat) : undefined,
        'The pulmonary veins are assumed to be as saturated as the lungs were said to be.',
      ],
    ) ?? {
      name: 'PV',
      spoken: SITES.PV,
      saturation: assumed,
      assumption: `The pulmonary veins are assumed to be ${compact(assumed)}% saturated. If they are bluer, Qp is higher and PVRI lower.`,
    }
  );
}

/** The sources of the body's venous blood as a whole. */
function mixedSources(
  circulation: Circulation,
  { svcSat = NaN, ivcSat = NaN, mixedVenousSat }: Measured,
): Source[] {
  return [
    [mixedVenousSat],
    // In an infant the IVC's streams are poorly mixed, so it counts for less than its flow.
    isParallel(circulation)
      ? [(3 * svcSat + ivcSat) / 4, 'Mixed venous blood is assumed to be (3 x SVC + IVC) / 4.']
      : [
          (svcSat + ivcSat) / 2,
          'Mixed venous blood is assumed to be (SVC + IVC) / 2, since the PA was not sampled.',
        ],
    [svcSat, "Mixed venous blood is assumed to be the SVC's."],
    [ivcSat, "Mixed venous blood is assumed to be the IVC's, which streams, so that one sample can mislead."],
  ];
}

/** What enters the lungs and what passes them by, according to where the venae cavae drain. */
function veinsOf(
  circulation: Circulation,
  measured: Measured,
  aorta?: Sample,
): [toLungs?: Sample, venous?: Sample] {
  const { svcSat, ivcSat, paSat, mixedVenousSat } = measured;
  const mixed = mixedSources(circulation, measured);
  if (isParallel(circulation)) return [aorta, sample('MV', ...mixed)];
  if (drainsToLungs(circulation, 'ivc')) {
    const pa = sample('PA', [paSat, "Mixed venous blood is taken as the PA's."]) ?? sample('MV', ...mixed);
    if (!pa || isFontan(circulation)) return [pa, pa];
    const liver = "The liver's blood, which bypasses the lungs, is assumed to be as saturated as the rest.";
    const whole = { ...pa, assumption: [pa.assumption, liver].filter(Boolean).join(' ') };
    return [whole, whole];
  }
  const asMixed = (site: string): Source => [
    mixedVenousSat,
    `The ${site}'s saturation is assumed to be the mixed venous.`,
  ];
  return [
    sample('SVC', [svcSat], [paSat, "The SVC's saturation is taken as the PA's."], asMixed('SVC'), [
      ivcSat,
      "The SVC's saturation is assumed to be the IVC's.",
    ]),
    sample('IVC', [ivcSat], asMixed('IVC'), [
      svcSat ?? paSat,
      "The IVC's saturation, the venous blood that mixes in the atrium, is assumed to be the SVC's.",
    ]),
  ];
}

/** `typed` are the inputs that someone set. */
export function bloodsOf(inputs: Inputs, typed: Settings, measured: Measured): Bloods {
  const { circulation, fio2, paco2, hb } = inputs;
  const arterial = aortaOf(circulation, measured);
  const [toLungs, venous] = veinsOf(circulation, measured, arterial);
  const blood = (each: Sample): Blood => {
    const onCurve = Math.min(po2At(each.saturation, paco2), alveolarPo2(fio2, paco2));
    const known = each === arterial ? measured.pao2 : undefined;
    const tension = known ?? Math.max(onCurve, each.name === 'PV' ? (measured.pao2 ?? 0) : 0);
    const po2 = fio2 > ROOM_AIR ? tension : null;
    return { ...each, po2, content: (O2_CAPACITY * hb * each.saturation) / 100 + O2_SOLUBILITY * (po2 ?? 0) };
  };
  return {
    aorta: arterial && blood(arterial),
    pulmonaryVein: blood(pulmonaryVeinOf(inputs, typed, measured, arterial)),
    toLungs: toLungs && blood(toLungs),
    venous: venous && blood(venous),
  };
}
