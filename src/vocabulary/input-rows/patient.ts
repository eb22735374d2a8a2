// More of the patient: age, the pulse, each lung, and time.
import { CIRCULATION_KEYS, hasDevice } from '../circulations.js';
import type { InputSpec } from './spec.js';

export const CHOICE = { unit: 'none', wordsOnly: true, range: [0, 0], usual: [0, 0], step: 1 } as const;
const ONE_LUNG = {
  unit: 'percent',
  section: 'advanced',
  optional: true,
  range: [50, 100],
  usual: [70, 100],
  step: 1,
} as const;

// prettier-ignore
export const PATIENT_INPUTS = {
  response: {
    ...CHOICE, label: 'Response', spoken: 'Response', section: 'response', only: 'run', default: 'fixed',
    words: { fixed: 'fixed', reflex: 'reflex', adapted: 'adapted', 'at once': 'fixed', 'minutes later': 'reflex', 'weeks later': 'adapted' },
    unlisted: ['at once', 'minutes later', 'weeks later'],
    help: 'At once (fixed), nothing resists a change. Minutes later (reflex), nerves and tissues have answered. Weeks later (adapted), kidneys, ventricle and marrow have too. What the run sets is held.',
  },
  pulsePressure: {
    label: 'Pulse Pres', spoken: 'Pulse pressure', unit: 'mmHg', section: 'advanced', only: 'baseline', optional: true,
    range: [8, 130], usual: [20, 70], step: 2,
    help: "Systolic less diastolic. The arteries' stiffness is tuned to give it. A MAP typed as 120/80 sets it too.",
  },
  formFactor: {
    label: 'Form Factor', spoken: 'Pulse form factor', unit: 'none', section: 'advanced', only: 'baseline', optional: true,
    range: [0.05, 0.95], usual: [0.22, 0.6], step: 0.01,
    help: 'How far up the pulse the mean lies: (mean - diastolic) / pulse pressure. With a pulse pressure, the wave is shaped towards it. A MAP typed as 120/80 sets it too.',
  },
  upperExtraction: {
    label: 'Upper Extr', spoken: 'Upper body oxygen extraction', unit: 'none', section: 'advanced', only: 'baseline',
    range: [0.4, 1.8], usual: [0.65, 1.5], step: 0.05, default: 1, words: { normal: 1 },
    help: "A factor on the upper body's share of oxygen consumption. Above 1 the SVC is bluer and the IVC pinker. A catheter sheet sets it from the two samples.",
  },
  age: {
    label: 'Age', spoken: 'Age', unit: 'years', section: 'age', only: 'baseline', optional: true,
    range: [0, 90], usual: [0, 70], step: 0.5, words: { newborn: 0, neonate: 0.02 }, unlisted: ['newborn', 'neonate'],
    help: 'Where no size is typed, it gives the median size and the defaults that go with it; with a weight, it stands in for height. Days, weeks and months are converted if you type the unit.',
  },
  sex: {
    ...CHOICE, label: 'Sex', spoken: 'Sex', section: 'age', only: 'baseline', optional: true, aliases: ['gender'],
    words: { female: 'female', male: 'male', f: 'female', m: 'male', girl: 'female', boy: 'male', woman: 'female', man: 'male' },
    unlisted: ['f', 'm', 'girl', 'boy', 'woman', 'man'],
    help: 'It chooses the growth chart.',
  },
  grow: {
    label: 'Grow', spoken: 'Months of growth', unit: 'months', section: 'advanced', only: 'run', aliases: ['growth'],
    range: [0, 300], usual: [0, 240], step: 1, default: 0, words: { none: 0 }, showsIn: 'aortaSat',
    help: 'Months that pass. The child grows; shunts, bands, stenoses, fenestrations and conduits do not. A new operation comes at the end of them.',
  },
  band: {
    label: 'Band Dia', spoken: 'Band diameter', unit: 'mm', section: 'main',
    range: [1, 22], usual: [3, 7], step: 0.1, showsIn: 'o2Delivery',
    applies: { to: CIRCULATION_KEYS.filter((key) => hasDevice(key, 'band')), otherwise: "Only a banded pulmonary trunk has one. A Hybrid's bands are RP Sten and LP Sten." },
    help: 'Inner diameter of the pulmonary trunk at the band.',
  },
  rightLungSat: {
    ...ONE_LUNG, label: 'R Lung Sat', spoken: 'Saturation leaving the right lung', showsIn: 'aortaSat',
    help: 'For disease of the right lung alone. Left empty, it is Lung Sat.',
  },
  leftLungSat: {
    ...ONE_LUNG, label: 'L Lung Sat', spoken: 'Saturation leaving the left lung', showsIn: 'aortaSat',
    help: 'For disease of the left lung alone. Left empty, it is Lung Sat.',
  },
} as const satisfies Record<string, InputSpec>;
