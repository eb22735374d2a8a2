// The patient's state, chest and pacemaker. A tamponade is sized, so its row is among the lesions.
import { CHOICE } from './patient.js';
import type { InputSpec } from './spec.js';

const STATE = { section: 'treatment', treats: 'State' } as const;
const CHEST = { section: 'treatment', treats: 'Chest' } as const;
// prettier-ignore
const GRADED = {
  unit: 'none', range: [0, 3], usual: [0, 3], step: 1, default: 0, words: { none: 0, mild: 1, moderate: 2, severe: 3 },
} as const;
// prettier-ignore
const SIDED = {
  ...CHOICE, ...CHEST, default: 'none', words: { none: 'none', right: 'right', left: 'left' },
} as const;
// prettier-ignore
const COLLAPSE = {
  ...CHEST, unit: 'percent', range: [0, 100], usual: [0, 100], step: 10, default: 0, words: { none: 0 }, showsIn: 'aortaSat',
  help: "The share of this lung that is airless at the baseline's PEEP. Its vessels narrow, and the blood that still passes stays blue. More PEEP reopens it.",
} as const;
// prettier-ignore
const EFFUSION = {
  ...GRADED, ...CHEST,
  help: 'Fluid squeezes the air out of this lung, and a large effusion presses on the heart and the great veins.',
} as const;

// prettier-ignore
export const INTENSIVE_CARE_INPUTS = {
  arousal: {
    ...CHOICE, ...STATE, label: 'Arousal', spoken: 'Arousal', aliases: ['sedation'], default: 'awake',
    words: { crying: 'crying', awake: 'awake', sedated: 'sedated', paralysed: 'paralysed', anaesthetised: 'anaesthetised', paralyzed: 'paralysed', anesthetized: 'anaesthetised', anaesthetized: 'anaesthetised', asleep: 'sedated', agitated: 'crying' },
    unlisted: ['paralyzed', 'anesthetized', 'anaesthetized', 'asleep', 'agitated'],
    help: "Crying raises oxygen demand, pressure and the lungs' resistance. Sedation lowers them and blunts the reflexes, and an anaesthetic also slackens the veins. Children asleep used 0.6 of the oxygen that they did awake (Arch Dis Child 1993;68:658). Paralysis adds nothing to deep sedation, and needs the ventilator.",
  },
  temperature: {
    ...STATE, label: 'Temperature', spoken: 'Temperature', unit: 'celsius', aliases: ['temp'],
    range: [30, 42], usual: [33, 40.5], step: 0.5, default: 37, showsIn: 'mixedVenousSat',
    help: "Each degree raises oxygen demand by 8.5% (Manthous 1995) and a child's heart rate by 10 (doi 10.1136/emj.2008.061598). Fever opens the body's vessels, and cold tightens them.",
  },
  baseExcess: {
    ...STATE, label: 'Base Excess', spoken: 'Base excess', unit: 'base',
    range: [-22, 15], usual: [-15, 10], step: 1, default: 0, showsIn: 'ph',
    help: "Acid or alkali besides lactate. Acid tightens the lungs' vessels, slackens the body's and weakens the heart a little. A patient who breathes unaided blows off CO2.",
  },
  calcium: {
    ...STATE, label: 'Calcium', spoken: 'Ionised calcium', unit: 'calcium', aliases: ['ica', 'ionized calcium'],
    range: [0.5, 2], usual: [0.8, 1.5], step: 0.05, default: 1.2, showsIn: 'aortaMean',
    help: "The strength of the beat follows it, most of all in a newborn, and so does the arteries' tone. No study in these patients set its figures.",
  },
  sepsis: {
    ...GRADED, ...STATE, label: 'Sepsis', spoken: 'Sepsis', showsIn: 'aortaMean',
    help: 'Arteries and veins go slack and answer the nerves less, the heart weakens, and oxygen demand and lactate rise. Set any fever as well. No study in these patients set its figures.',
  },
  feeding: {
    ...STATE, label: 'Feeding', spoken: 'Feeding', unit: 'none', only: 'run', aliases: ['feed', 'meal'],
    range: [0, 1], usual: [0, 1], step: 1, default: 0, words: { no: 0, yes: 1, none: 0 }, unlisted: ['none'], showsIn: 'ivcSat',
    help: "After a feed the gut's vessels open, and it uses more oxygen. No study in these patients set its figures.",
  },
  pregnancy: {
    ...STATE, label: 'Pregnancy', spoken: 'Pregnancy', unit: 'weeks', only: 'run', aliases: ['pregnant'],
    range: [0, 42], usual: [0, 42], step: 4, default: 0, words: { none: 0 },
    help: 'Vessels open, plasma grows, the ventricle enlarges, and rate and oxygen demand rise. In normal hearts, output was 31% higher in the third trimester (Heart 2016;102:518).',
  },
  sternum: {
    ...CHOICE, ...CHEST, label: 'Sternum', spoken: 'Sternum', aliases: ['chest'], default: 'closed', words: { closed: 'closed', open: 'open' },
    help: "An open chest lets a swollen heart fill, takes most of the ventilator's pressure off it, and relieves a tamponade. It needs the ventilator.",
  },
  rightCollapse: { ...COLLAPSE, label: 'R Collapse', spoken: 'Right lung collapse', aliases: ['right atelectasis'] },
  leftCollapse: { ...COLLAPSE, label: 'L Collapse', spoken: 'Left lung collapse', aliases: ['left atelectasis'] },
  rightEffusion: { ...EFFUSION, label: 'R Effusion', spoken: 'Right pleural effusion' },
  leftEffusion: { ...EFFUSION, label: 'L Effusion', spoken: 'Left pleural effusion' },
  pneumothorax: {
    ...SIDED, label: 'Pneumothorax', spoken: 'Pneumothorax',
    help: 'Most of that lung falls in. Under a ventilator the air comes under tension, and presses on the heart and the great veins.',
  },
  diaphragmPalsy: {
    ...SIDED, label: 'Diaphragm Palsy', spoken: 'Diaphragm palsy', aliases: ['phrenic palsy'],
    help: "The patient's own breaths draw less blood into the chest, and that lung's base falls in. A ventilator hides it.",
  },
  pacing: {
    ...CHOICE, label: 'Pacing', spoken: 'Pacing', section: 'treatment', treats: 'Rhythm', aliases: ['pacemaker'], default: 'off',
    words: { off: 'off', aai: 'aai', vvi: 'vvi', ddd: 'ddd', none: 'off' }, unlisted: ['none'],
    help: "It takes over whenever the heart is slower than Paced Rate. AAI needs a beat to reach the ventricle, VVI loses the atrium's kick, and DDD keeps it even in block. In two ventricles, DDD gave 23% more output than VVI (Am J Cardiol 2011;107:92).",
  },
  pacedRate: {
    label: 'Paced Rate', spoken: 'Paced rate', unit: 'beats', section: 'treatment', treats: 'Rhythm', optional: true,
    range: [30, 240], usual: [50, 200], step: 5,
    help: "The slowest that the pacemaker lets the heart go. Left out, it is the usual rate for this size, or 5% above the heart's own.",
  },
} as const satisfies Record<string, InputSpec>;
