// Each lesion is one row, for the forms, the fit, sweeps and `why`. The compiler then asks for its column, its law in
// engine/model/lesions.ts and its drawing in figures/heart/lesions.ts.
import type { Lever } from './acts.js';
import { CIRCULATION_KEYS, drainsToLungs, isFontan, isParallel, isUnoperated } from './circulations.js';
import type { InputSpec } from './input-rows/spec.js';
import type { ResultKey } from './results.js';

export interface LesionSpec extends InputSpec {
  /** The gradient or the flow that gives its size. A fit frees the lesion when that is measured. */
  readonly measuredBy: ResultKey | null;
  readonly showsIn: ResultKey;
  /** Its name in a sentence, if a fit should try it as the cause of a low saturation. */
  readonly desaturates: string | null;
  readonly why: Lever & ({ readonly width: string } | { readonly says: object });
}

const TCPC = CIRCULATION_KEYS.filter(isFontan);
/** Something stands between the ventricle's pressure and the lungs. */
const GUARDED = CIRCULATION_KEYS.filter((key) => !isUnoperated(key));
const CAVOPULMONARY = CIRCULATION_KEYS.filter((key) => drainsToLungs(key, 'svc'));
const STENOSIS = {
  patent: 'patent',
  none: 'patent',
  mild: 'mild',
  moderate: 'moderate',
  severe: 'severe',
} as const;
const VENOUS_COLLATERAL = {
  none: 0,
  closed: 0,
  small: 10,
  moderate: 20,
  large: 30,
  baseline: 'baseline',
} as const;
const PA_DIAMETERS = { infant: [1.5, 6], toddler: [3, 10], child: [4, 14], adult: [6, 20] } as const;
const PA_GRADES = { mild: 7, moderate: 5, severe: 3.5 } as const;
const BANDS = { hybrid: [1.5, 3] } as const;
const CAVAL_DIAMETERS = { infant: [3, 8], toddler: [4, 12], child: [5, 18], adult: [7, 24] } as const;

const SHORT_CUT = 'this blood reaches the atrium without crossing the lungs';
const collaterals = (kind: string): [string, string] => [
  `more blood takes the ${kind}`,
  `less blood takes the ${kind}`,
];

// prettier-ignore
export const LESION_INPUTS = {
  coarctation: {
    label: 'Coarc Grad', spoken: 'Coarctation gradient', unit: 'mmHg', section: 'more', alwaysListed: true, aliases: ['coarc'],
    range: [0, 60], usual: [0, 30], step: 2, default: 0,
    words: { none: 0, patent: 0, mild: 10, moderate: 20, severe: 30, baseline: 'baseline' },
    help: 'Mean gradient across a narrowing of the aortic isthmus. The narrowing is sized to give it.',
    measuredBy: 'coarctationGradient', showsIn: 'aortaSys', desaturates: null,
    why: { acts: { coarctationGradient: 1, totalSvri: 1, ventricleSys: 1, upperShare: 0 }, says: ['the aortic isthmus is narrower', 'the aortic isthmus is wider'] },
  },
  apCollateral: {
    label: 'A-P Coll', spoken: 'Aortopulmonary collaterals', unit: 'percent', section: 'more', alwaysListed: true,
    aliases: ['ap collaterals', 'apc'],
    range: [0, 80], usual: [0, 50], step: 5, default: 0,
    words: { none: 0, closed: 0, small: 10, moderate: 30, large: 50, baseline: 'baseline' },
    applies: { to: GUARDED, otherwise: 'Before any operation the lungs are at systemic pressure, so nothing drives them.' },
    help: 'Flow from systemic to pulmonary arteries, as a share of all pulmonary flow. It loads the ventricle.',
    measuredBy: 'apCollateralFlow', showsIn: 'coi', desaturates: null,
    why: { acts: { lungShare: 1, afterload: -1, apCollateralFlow: 1, paSat: 1 }, says: collaterals('aortopulmonary collaterals') },
  },
  svcCollateral: {
    label: 'Sup. Coll', spoken: 'Superior venous collaterals', unit: 'percent', section: 'more', alwaysListed: true,
    range: [0, 60], usual: [0, 30], step: 5, default: 0, words: VENOUS_COLLATERAL,
    applies: { to: CAVOPULMONARY, otherwise: 'In Stage 1 the SVC drains to the atrium, so nothing drives them.' },
    help: 'Flow from the SVC to the right pulmonary vein, as a share of all pulmonary flow. It bypasses the lungs.',
    measuredBy: 'svcCollateralFlow', showsIn: 'aortaSat', desaturates: 'SVC collaterals',
    why: { acts: { bypass: 1, svcCollateralFlow: 1, rpvSat: -1, atriumMean: 1 }, says: collaterals('superior venous collaterals'), because: { atriumMean: SHORT_CUT } },
  },
  ivcCollateral: {
    label: 'Inf. Coll', spoken: 'Inferior venous collaterals', unit: 'percent', section: 'more', alwaysListed: true,
    range: [0, 60], usual: [0, 30], step: 5, default: 0, words: VENOUS_COLLATERAL,
    applies: { to: TCPC, otherwise: 'Before the TCPC the IVC drains to the atrium, so nothing drives them.' },
    help: 'Flow from the IVC to the right pulmonary vein, as a share of all pulmonary flow. It bypasses the lungs.',
    measuredBy: 'ivcCollateralFlow', showsIn: 'aortaSat', desaturates: 'IVC collaterals',
    why: { acts: { bypass: 1, ivcCollateralFlow: 1, rpvSat: -1, atriumMean: 1 }, says: collaterals('inferior venous collaterals'), because: { atriumMean: SHORT_CUT } },
  },
  rpaStenosis: {
    label: 'RP Sten', spoken: 'Right pulmonary artery stenosis', unit: 'mm', section: 'more', alwaysListed: true,
    range: [0.5, 25], usual: PA_DIAMETERS, usualIn: BANDS, step: 0.1, default: 'patent', words: STENOSIS, grades: PA_GRADES,
    help: 'Inner diameter at a narrowing of the right pulmonary artery. In a Hybrid it is the band.',
    measuredBy: 'rpaGradient', showsIn: 'rpaFlow', desaturates: null,
    why: { width: 'the right pulmonary artery', acts: { totalPvri: -1, lungResistance: -1, rpaGradient: -1, rightShare: 1 } },
  },
  lpaStenosis: {
    label: 'LP Sten', spoken: 'Left pulmonary artery stenosis', unit: 'mm', section: 'more', alwaysListed: true,
    range: [0.5, 25], usual: PA_DIAMETERS, usualIn: BANDS, step: 0.1, default: 'patent', words: STENOSIS, grades: PA_GRADES,
    help: 'Inner diameter at a narrowing of the left pulmonary artery. In a Hybrid it is the band.',
    measuredBy: 'lpaGradient', showsIn: 'lpaFlow', desaturates: null,
    why: { width: 'the left pulmonary artery', acts: { totalPvri: -1, lungResistance: -1, lpaGradient: -1, rightShare: -1 } },
  },
  avRegurgitation: {
    label: 'AV Regurg', spoken: 'Atrioventricular valve regurgitation', unit: 'percent', section: 'advanced', alwaysListed: true,
    aliases: ['avvr'],
    range: [0, 70], usual: [0, 50], step: 5, default: 0,
    words: { none: 0, mild: 15, moderate: 35, severe: 50, baseline: 'baseline' },
    help: 'The share of each stroke that leaks back into the atrium. The leak is sized to give it.',
    measuredBy: null, showsIn: 'coi', desaturates: null,
    why: { acts: { stroke: -1, esv: -1, atriumMean: 1, atriumMax: 1 }, says: ['more of each beat leaks back into the atrium', 'less of each beat leaks back into the atrium'], because: { esv: 'a leak into the atrium is an easy way for the ventricle to empty' } },
  },
  svcStenosis: {
    label: 'SVC Sten', spoken: 'Superior vena cava stenosis', unit: 'mm', section: 'advanced', alwaysListed: true,
    range: [1, 30], usual: CAVAL_DIAMETERS, step: 0.5, default: 'patent', words: STENOSIS,
    grades: { mild: 9.5, moderate: 7.7, severe: 6 },
    help: 'Inner diameter at a narrowing of the SVC or of its anastomosis. Enter two superior venae cavae as one: add their flows, and if both are narrow, add their areas.',
    measuredBy: null, showsIn: 'svcPressure', desaturates: null,
    why: { width: 'the superior vena cava', acts: { svcPressure: -1, totalSvri: -1, upperShare: 1, atriumMean: 1, tcpcGradient: 1 } },
  },
  ivcStenosis: {
    label: 'IVC Sten', spoken: 'Inferior vena cava stenosis', unit: 'mm', section: 'advanced', alwaysListed: true,
    range: [1, 30], usual: CAVAL_DIAMETERS, step: 0.5, default: 'patent', words: STENOSIS,
    grades: { mild: 10.5, moderate: 8.3, severe: 6.5 },
    help: 'Inner diameter at a narrowing of the IVC or of the Fontan conduit.',
    measuredBy: null, showsIn: 'liverPressure', desaturates: null,
    why: { width: 'the inferior vena cava', acts: { cavalPressure: -1, liverPressure: -1, totalSvri: -1, upperShare: -1, atriumMean: 1, tcpcGradient: 1 } },
  },
  atrialSeptum: {
    label: 'Atrial Septum', spoken: 'Atrial septal gradient', unit: 'mmHg', section: 'advanced', aliases: ['restrictive atrial septum', 'septum'],
    range: [0, 30], usual: [0, 12], usualIn: { hlhs: [0, 22] }, step: 1, default: 0,
    words: { none: 0, open: 0, mild: 'mild', moderate: 'moderate', severe: 'severe', baseline: 'baseline' },
    gradients: { unguarded: { mild: 5, moderate: 12, severe: 21 }, guarded: { mild: 3, moderate: 6, severe: 10 } },
    help: 'Mean gradient across a restrictive atrial septum, which all blood from the lungs must cross. The hole is sized to give it.',
    measuredBy: 'septalGradient', showsIn: 'wedgePressure', desaturates: null,
    why: { acts: { septalGradient: 1, totalPvri: 1 }, says: ['the atrial septum is more restrictive', 'the atrial septum is less restrictive'], because: { totalPvri: "the lungs' blood must leave across the septum" } },
  },
  outflowStenosis: {
    label: 'Outflow Sten', spoken: 'Outflow obstruction', unit: 'mmHg', section: 'advanced', aliases: ['subaortic stenosis'],
    range: [0, 80], usual: [0, 50], step: 5, default: 0,
    words: { none: 0, patent: 0, mild: 15, moderate: 30, severe: 45, baseline: 'baseline' },
    help: "Mean gradient during ejection, at or below the valve that feeds the body. The narrowing is sized to give it.",
    measuredBy: 'outflowGradient', showsIn: 'ventricleSys', desaturates: null,
    why: { acts: { outflowGradient: 1, esv: 1 }, says: ["the ventricle's outflow is narrower", "the ventricle's outflow is wider"], because: { lungShare: 'the way to the lungs leaves before the narrowing' } },
  },
  aorticRegurgitation: {
    label: 'Ao Regurg', spoken: 'Aortic regurgitation', unit: 'percent', section: 'advanced', aliases: ['neoaortic regurgitation'],
    range: [0, 70], usual: [0, 50], step: 5, default: 0,
    words: { none: 0, mild: 15, moderate: 35, severe: 50, baseline: 'baseline' },
    help: 'The share of each stroke that leaks back through the aortic or neo-aortic valve. The leak is sized to give it.',
    measuredBy: null, showsIn: 'coronaryPerfusion', desaturates: null,
    why: { acts: { stroke: -1, edv: 1, pulse: 1, strokeWork: 1 }, says: ['more of each beat leaks back from the aorta', 'less of each beat leaks back from the aorta'] },
  },
  antegradeFlow: {
    label: 'Antegrade', spoken: 'Antegrade flow', unit: 'percent', section: 'advanced',
    range: [0, 70], usual: [0, 50], step: 5, default: 0,
    words: { none: 0, closed: 0, small: 10, moderate: 30, large: 50, baseline: 'baseline' },
    applies: { to: CIRCULATION_KEYS.filter((key) => !isParallel(key) && !isFontan(key)), otherwise: 'It is left open only at a Glenn or a Kawashima.' },
    help: 'Flow from the ventricle through a narrow pulmonary trunk, as a share of all pulmonary flow. It adds saturation and a pulse, and loads the ventricle.',
    measuredBy: 'antegradeLungFlow', showsIn: 'aortaSat', desaturates: null,
    why: { acts: { lungShare: 1, afterload: -1, antegradeLungFlow: 1, paSat: 1, paMax: 1 }, says: collaterals('pulmonary trunk') },
  },
  cavalCollateral: {
    label: 'Caval Coll', spoken: 'Caval collaterals', unit: 'percent', section: 'advanced',
    range: [0, 80], usual: [0, 40], step: 5, default: 0, words: VENOUS_COLLATERAL,
    applies: { to: CIRCULATION_KEYS.filter((key) => drainsToLungs(key, 'svc') && !drainsToLungs(key, 'ivc')), otherwise: 'Only in a Glenn is the SVC at a higher pressure than the IVC.' },
    help: 'Flow from the SVC down to the IVC, as a share of all pulmonary flow. It bypasses the lungs, and leaves the pulmonary veins pink.',
    measuredBy: 'cavalCollateralFlow', showsIn: 'aortaSat', desaturates: 'SVC-to-IVC collaterals',
    why: { acts: { bypass: 1, cavalCollateralFlow: 1, atriumMean: 1 }, says: collaterals('caval collaterals'), because: { atriumMean: SHORT_CUT } },
  },
  lungShunt: {
    label: 'Lung Shunt', spoken: 'Intrapulmonary shunt', unit: 'percent', section: 'advanced', aliases: ['pavm', 'pavms'],
    range: [0, 80], usual: [0, 40], step: 5, default: 0, words: { none: 0, small: 10, moderate: 20, large: 35 },
    help: 'The share of lung flow that meets no air, as through arteriovenous malformations. Oxygen cannot reach it.',
    measuredBy: null, showsIn: 'aortaSat', desaturates: 'a shunt within the lungs',
    why: { acts: { veinSat: -1, rpvSat: -1, lpvSat: -1 }, says: ['more lung blood meets no air', 'less lung blood meets no air'] },
  },
  rpvStenosis: {
    label: 'RPV Sten', spoken: 'Right pulmonary vein stenosis', unit: 'mm', section: 'advanced',
    range: [0.5, 25], usual: PA_DIAMETERS, step: 0.1, default: 'patent', words: STENOSIS, grades: PA_GRADES,
    help: "Inner diameter at a narrowing of the right lung's veins. Enter the upper and the lower as one: add their areas. Flow shifts to the other lung, and this one may flood.",
    measuredBy: 'rpvGradient', showsIn: 'rpaFlow', desaturates: null,
    why: { width: 'the right pulmonary vein', acts: { totalPvri: -1, lungResistance: -1, rpvGradient: -1, rightShare: 1, rpvSat: 1 }, because: { totalPvri: "that lung's blood must leave through the narrowing" } },
  },
  lpvStenosis: {
    label: 'LPV Sten', spoken: 'Left pulmonary vein stenosis', unit: 'mm', section: 'advanced',
    range: [0.5, 25], usual: PA_DIAMETERS, step: 0.1, default: 'patent', words: STENOSIS, grades: PA_GRADES,
    help: "Inner diameter at a narrowing of the left lung's veins. Enter the upper and the lower as one: add their areas. Flow shifts to the other lung, and this one may flood.",
    measuredBy: 'lpvGradient', showsIn: 'lpaFlow', desaturates: null,
    why: { width: 'the left pulmonary vein', acts: { totalPvri: -1, lungResistance: -1, lpvGradient: -1, rightShare: -1, lpvSat: 1 }, because: { totalPvri: "that lung's blood must leave through the narrowing" } },
  },
  tamponade: {
    label: 'Tamponade', spoken: 'Tamponade', unit: 'mmHg', section: 'treatment', treats: 'Chest', aliases: ['pericardial effusion'],
    range: [0, 25], usual: [0, 16], step: 1, default: 0, words: { none: 0, drained: 0, mild: 4, moderate: 7, severe: 11, baseline: 'baseline' }, unlisted: ['drained'],
    help: "The pericardium's mean pressure above the pleura's. The effusion is sized to give it. Draining one in adults took atrial pressure from 16 to 7 mmHg, and output from 3.9 to 7 l/min (PMID 668074).",
    measuredBy: 'pericardialPressure', showsIn: 'coi', desaturates: null,
    why: { acts: { pericardialPressure: 1, edv: -1, atriumMean: 1, ventricleEdp: 1 }, says: ['fluid round the heart squeezes it', 'the heart is squeezed less'] },
  },
} as const satisfies Record<string, LesionSpec>;

export type LesionKey = keyof typeof LESION_INPUTS;
export const LESIONS: Record<LesionKey, LesionSpec> = LESION_INPUTS;
export const LESION_KEYS = Object.keys(LESIONS) as LesionKey[];

export function lesionOf(key: string): LesionSpec | undefined {
  return LESIONS[key as LesionKey];
}
