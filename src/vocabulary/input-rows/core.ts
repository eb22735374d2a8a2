// The patient at rest, and the changes of the original app.
import { CIRCULATION_KEYS, hasDevice, isFontan } from '../circulations.js';
import type { InputSpec } from './spec.js';

const TCPC = CIRCULATION_KEYS.filter(isFontan);
const SHUNTED = CIRCULATION_KEYS.filter((key) => hasDevice(key, 'shunt'));

// prettier-ignore
export const CORE_INPUTS = {
  bsa: {
    label: 'BSA', spoken: 'Body surface area', unit: 'bsa', section: 'size', alwaysListed: true, only: 'baseline',
    range: [0.15, 2.8], step: 0.01,
    usual: { infant: [0.18, 0.45], toddler: [0.28, 0.9], child: [0.5, 1.6], adult: [1.3, 2.3] },
    help: 'The whole circulation is scaled to it. The Stage 1 and Glenn defaults suit a child who is nearly due for the next operation.',
  },
  weight: {
    label: 'Weight', spoken: 'Weight', unit: 'kg', section: 'size', alwaysListed: true, only: 'baseline', optional: true, aliases: ['wt'],
    range: [1, 200], step: 0.1,
    usual: { infant: [2.5, 10], toddler: [4.5, 25], child: [10, 60], adult: [38, 110] },
    help: 'With height, it gives BSA by the Haycock formula. Grams and pounds are converted if you type the unit.',
  },
  height: {
    label: 'Height', spoken: 'Height', unit: 'cm', section: 'size', alwaysListed: true, only: 'baseline', optional: true, aliases: ['ht', 'length'],
    range: [30, 220], step: 1,
    usual: { infant: [45, 80], toddler: [55, 125], child: [78, 170], adult: [145, 200] },
    help: 'With weight, it gives BSA by the Haycock formula. Metres and inches are converted if you type the unit.',
  },
  hr: {
    label: 'HR', spoken: 'Heart rate', unit: 'beats', section: 'main', alwaysListed: true, aliases: ['pulse'],
    range: [35, 220], step: 5,
    usual: { infant: [95, 170], toddler: [75, 140], child: [55, 125], adult: [45, 105] },
    help: 'The resting rate. Exercise raises it from here.',
  },
  map: {
    label: 'MAP', spoken: 'Mean arterial pressure', unit: 'mmHg', section: 'main', alwaysListed: true, only: 'baseline',
    aliases: ['bp', 'blood pressure'],
    range: [25, 150], step: 1,
    usual: { infant: [40, 72], toddler: [48, 82], child: [52, 92], adult: [62, 105] },
    help: 'The model is tuned to reach it. A reading such as 85/45 or 85/45 (58) works too, and is met. With no mean, it counts as (systolic + 2 x diastolic) / 3.',
  },
  sap: {
    label: 'SAP', spoken: 'Mean atrial pressure', unit: 'mmHg', section: 'main', alwaysListed: true, only: 'baseline',
    aliases: ['single atrium pressure', 'atrial pressure'],
    range: [0, 30], usual: [3, 13], step: 1,
    help: 'Mean pressure in the single atrium, which the model is tuned to reach. Keep the default unless a catheter measured it.',
  },
  svri: {
    label: 'SVRI', spoken: 'Systemic vascular resistance index', unit: 'resistance', section: 'main', alwaysListed: true,
    range: [4, 60], step: 1,
    usual: { infant: [8, 26], toddler: [8, 26], child: [10, 32], adult: [14, 40] },
    help: "Resistance of the body's vascular beds, without any coarctation. Vasodilators lower it.",
  },
  pvri: {
    label: 'PVRI', spoken: 'Pulmonary vascular resistance index', unit: 'resistance', section: 'main', alwaysListed: true,
    range: [0.3, 15], usual: [0.8, 4], usualIn: { hlhs: [3, 10] }, step: 0.1, showsIn: 'paMean',
    help: "Resistance of the lungs' vascular beds, without any stenosis or band. Pulmonary vasodilators lower it.",
  },
  shunt: {
    label: 'Shunt Dia', spoken: 'Shunt diameter', unit: 'mm', section: 'main', alwaysListed: true, aliases: ['duct'],
    range: [1, 22], usual: [2.5, 5], usualIn: { sano: [4, 8], hybrid: [5, 10], hlhs: [3, 9] }, showsIn: 'o2Delivery',
    step: 0.1, words: { none: 0, closed: 0 }, unlisted: ['none', 'closed'],
    applies: { to: SHUNTED, otherwise: 'Only a Norwood, a Hybrid or an unoperated heart has a shunt or a duct.' },
    help: 'Inner diameter of the mB-T shunt (often 3 to 4), the Sano conduit (5 to 6) or the duct, stented in a Hybrid (6 to 8).',
  },
  fenestration: {
    label: 'Fenes Dia', spoken: 'Fenestration diameter', unit: 'mm', section: 'main', alwaysListed: true, aliases: ['fenes'],
    range: [0, 15], usual: [0, 6], step: 0.5, default: 0, showsIn: 'aortaSat',
    words: { none: 0, closed: 0, off: 0, no: 0, on: 4, open: 4, yes: 4 }, unlisted: ['off', 'no', 'on', 'yes'],
    applies: { to: TCPC, otherwise: 'Only a TCPC has a fenestration.' },
    help: 'A hole from the conduit to the atrium. It keeps output up at the cost of saturation.',
  },
  vo2: {
    label: 'O2 Cons', spoken: 'Oxygen consumption', unit: 'oxygen', section: 'main', alwaysListed: true, aliases: ['O2 consumption', 'vo2i'],
    range: [40, 400], usual: [90, 220], step: 5, showsIn: 'svcSat',
    help: 'Oxygen used at rest, indexed to BSA. Fever raises it; anaesthesia lowers it.',
  },
  hb: {
    label: 'Hb', spoken: 'Haemoglobin', unit: 'haemoglobin', section: 'main', alwaysListed: true, aliases: ['hemoglobin', 'hgb'],
    range: [5, 24], usual: [10, 20], step: 0.5, showsIn: 'o2Delivery',
    help: 'Sets how much oxygen the blood can carry. It runs high in cyanosis; lower it for anaemia.',
  },
  quQl: {
    label: 'Qu/Ql', spoken: 'Upper to lower body flow ratio', unit: 'none', section: 'more', alwaysListed: true, only: 'baseline',
    range: [0.2, 3], usual: [0.35, 1.8], step: 0.05,
    help: 'Upper over lower body flow, as it would be with no coarctation. With two superior venae cavae, add their flows. It falls as a child grows into its legs.',
  },
  qrQl: {
    label: 'Qr/Ql', spoken: 'Right to left lung flow ratio', unit: 'none', section: 'more', alwaysListed: true, only: 'baseline',
    range: [0.2, 5], usual: [0.7, 2], step: 0.05, default: 1.2,
    help: 'Right over left lung flow, as it would be with no stenosis. The right lung is the larger.',
  },
  met: {
    label: 'Exercise', spoken: 'Exercise level', unit: 'met', section: 'more', alwaysListed: true, only: 'run',
    range: [1, 10], usual: [1, 10], step: 1, default: 1, words: { rest: 1 },
    help: 'Leg exercise, in multiples of resting oxygen demand. It adjusts heart rate, resistances and contractility, and takes over breathing.',
  },
  contractility: {
    label: 'Contractility', spoken: 'Contractility', unit: 'none', section: 'more', alwaysListed: true, only: 'run',
    range: [0.2, 3], usual: [0.5, 2], step: 0.05, default: 1,
    help: "Strength of contraction at rest, where the baseline's is 1. Inotropes raise it, and exercise adds to it.",
  },
  aorticCompliance: {
    label: 'fCAo', spoken: 'Aortic compliance factor', unit: 'none', section: 'more', alwaysListed: true,
    range: [0.1, 3], usual: [0.3, 1.5], step: 0.05, default: 1, words: { normal: 1 }, showsIn: 'aortaSys',
    help: "Compliance of the arch, where normal is 1. A stiff, rebuilt arch widens pulse pressure and adds to the ventricle's work.",
  },
  rr: {
    label: 'RR', spoken: 'Respiration rate', unit: 'breaths', section: 'more', alwaysListed: true, treats: 'Ventilator', aliases: ['respiratory rate'],
    range: [5, 80], step: 2,
    usual: { infant: [20, 60], toddler: [16, 45], child: [12, 35], adult: [8, 25] },
    help: 'Breaths a minute at rest; exercise overrides it. It moves slightly so that two breaths hold whole beats.',
  },
  respAmplitude: {
    label: 'Resp. Amp.', spoken: 'Respiration amplitude', unit: 'mmHg', section: 'more', alwaysListed: true, treats: 'Ventilator',
    range: [-25, 25], usual: [-10, 12], step: 1, default: -4,
    help: 'The swing of pleural pressure. Natural breathing is about -4; a positive value is forced ventilation. Exercise overrides it.',
  },
  pumpRpm: {
    label: 'Pump RPM', spoken: 'Pump speed', unit: 'rpm', section: 'more', alwaysListed: true, only: 'run', whole: true, aliases: ['pump'],
    range: [0, 8000], usual: [0, 6000], step: 250, default: 'native', words: { native: 'native', none: 'native' }, showsIn: 'cavalPressure',
    applies: { to: TCPC, otherwise: 'The pump sits in the TCPC junction.' },
    help: 'An impeller in the TCPC junction, which starts to help near 1,000. It closes the fenestration and venous collaterals.',
  },
  addBlood: {
    label: 'Add Blood', spoken: 'Added blood', unit: 'ml', section: 'more', alwaysListed: true, treats: 'Posture and fluid', only: 'run',
    range: [-3000, 3000], step: 10, default: 0, words: { none: 0 },
    usual: { infant: [-60, 150], toddler: [-150, 350], child: [-350, 700], adult: [-750, 1500] },
    help: 'Volume that stays in the circulation: all of a transfusion, and about a third of a saline bolus. It may be typed in ml/kg. A negative value is bleeding or dehydration.',
  },
  ef: {
    label: 'EF', spoken: 'Ejection fraction', unit: 'percent', section: 'advanced', alwaysListed: true, only: 'baseline',
    range: [15, 80], usual: [35, 72], step: 1, default: 55,
    help: 'The heart is tuned to it. At the same output, a lower fraction means a larger, weaker ventricle.',
  },
  stiffness: {
    label: 'Stiffness', spoken: 'Diastolic stiffness', unit: 'none', section: 'advanced', alwaysListed: true,
    range: [0.4, 3], usual: [0.7, 2], step: 0.05, default: 1, words: { normal: 1 }, showsIn: 'ventricleEdp',
    help: 'How steeply filling pressure climbs with ventricular volume, where normal is 1. In a modified run, doubling it doubles the pressure that the same filling needs.',
  },
  lungSat: {
    label: 'Lung Sat', spoken: 'Saturation leaving the lungs', unit: 'percent', section: 'advanced', alwaysListed: true,
    range: [60, 100], usual: [85, 100], step: 1, default: 97, showsIn: 'aortaSat',
    help: "Lung disease lowers it. It is as found on the baseline's gases, and a run's oxygen then acts on it. For arteriovenous malformations, use Lung Shunt.",
  },
} as const satisfies Record<string, InputSpec>;
