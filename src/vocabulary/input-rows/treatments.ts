// What is done to the patient. The drugs' rows come from drugs.ts.
import { NORMAL_PACO2, ROOM_AIR } from '../blood.js';
import { DOSES, DRUG_KEYS, DRUGS } from '../drugs.js';
import type { DrugKey } from '../drugs.js';
import { CHOICE } from './patient.js';
import type { InputSpec } from './spec.js';

// prettier-ignore
const DOSE = {
  unit: 'dose', section: 'treatment', range: [0, 4], usual: [0, 2], step: 0.5, default: 0, words: DOSES,
} as const;

function drugRow(key: DrugKey): InputSpec {
  const { label, aliases, kind, acts, study, showsIn } = DRUGS[key];
  return { ...DOSE, label, spoken: label, aliases, showsIn, treats: kind, help: `${acts} ${study}` };
}

// prettier-ignore
export const TREATMENT_INPUTS = {
  fio2: {
    label: 'FiO2', spoken: 'Inspired oxygen', unit: 'percent', section: 'treatment', treats: 'Gases', aliases: ['oxygen', 'o2'],
    range: [10, 100], usual: [17, 100], step: 5, default: ROOM_AIR, words: { air: ROOM_AIR, 'room air': ROOM_AIR, ra: ROOM_AIR }, unlisted: ['room air', 'ra'], showsIn: 'aortaSat',
    help: "It fills diseased lungs' blood, dissolves in plasma, relaxes the lungs' vessels and tightens the body's. After a Norwood, going from 29 to 100% raised aortic saturation from 80 to 90% and left the A-V difference the same (PMID 14762357).",
  },
  paco2: {
    label: 'PaCO2', spoken: 'Arterial carbon dioxide', unit: 'mmHg', section: 'treatment', treats: 'Gases', aliases: ['co2', 'pco2', 'carbon dioxide'],
    range: [20, 80], usual: [28, 60], step: 5, default: NORMAL_PACO2, showsIn: 'aortaSat',
    help: "It opens the brain's vessels, tightens the lungs', lowers oxygen demand and shifts the dissociation curve. After a Glenn, going from 35 to 55 raised saturation from 72 to 80% (PMID 15891325).",
  },
  altitude: {
    label: 'Altitude', spoken: 'Altitude', unit: 'metre', section: 'treatment', treats: 'Gases', only: 'run', whole: true,
    range: [0, 5500], usual: [0, 3500], step: 250, default: 0, words: { none: 0, 'sea level': 0, flight: 2400 }, unlisted: ['none'], showsIn: 'aortaSat',
    help: "Thin air lowers the oxygen in the lungs, which tightens their vessels and deepens breathing. An airliner's cabin is at up to 2,400 m. Adults with a Fontan kept their pulmonary flow at 3,454 m (Heart 2016;102:1296).",
  },
  peep: {
    label: 'PEEP', spoken: 'Positive end-expiratory pressure', unit: 'cmH2O', section: 'treatment', treats: 'Ventilator', aliases: ['cpap'],
    range: [0, 25], usual: [0, 12], step: 1, default: 0, words: { none: 0 },
    help: "It presses on the heart and the great veins, and stretches the lungs' capillaries, but reopens airless lung. For forced breaths too, make Resp. Amp. positive. No study in these patients set its figures.",
  },
  ...(Object.fromEntries(DRUG_KEYS.map((key) => [key, drugRow(key)])) as Record<DrugKey, Pick<InputSpec, 'label' | 'spoken' | 'help'> & typeof DOSE>),
  rhythm: {
    ...CHOICE, label: 'Rhythm', spoken: 'Rhythm', section: 'treatment', treats: 'Rhythm', default: 'sinus',
    words: { sinus: 'sinus', junctional: 'junctional', jet: 'jet', flutter: 'flutter', block: 'block', chb: 'block', 'heart block': 'block', 'complete block': 'block', 'atrial flutter': 'flutter', iart: 'flutter', nsr: 'sinus', sr: 'sinus', 'sinus rhythm': 'sinus', 'junctional rhythm': 'junctional' },
    unlisted: ['chb', 'heart block', 'complete block', 'atrial flutter', 'iart', 'nsr', 'sr', 'sinus rhythm', 'junctional rhythm'],
    help: 'The atrium beats against a shut valve in junctional rhythm and JET, hardly pumps in flutter, and keeps its own time in complete block. Each has its usual rate, unless HR is set. After a Fontan, the cardiac index was 2.7 in junctional rhythm against 3.5 with atrial pacing (PMID 34661729).',
  },
  tilt: {
    label: 'Tilt', spoken: 'Head-up tilt', unit: 'degree', section: 'treatment', treats: 'Posture and fluid', only: 'run',
    range: [-30, 90], usual: [-20, 90], step: 10, default: 0, words: { none: 0, supine: 0, upright: 90 }, unlisted: ['none'],
    help: 'Blood pools below the heart, the more in a tall patient. A negative angle is head-down. In adults with a Fontan, 60 degrees lowered output by 28% (PMID 22525342).',
  },
  venousTone: {
    label: 'Venous Tone', spoken: 'Venous tone', unit: 'none', section: 'treatment', treats: 'Posture and fluid', only: 'run',
    range: [0.4, 2], usual: [0.7, 1.5], step: 0.05, default: 1,
    help: "A factor on the blood that the veins hold under pressure, where the baseline's is 1. Anaesthesia and sepsis lower it. A Fontan's veins are already tight (PMID 19841302).",
  },
  ventilation: {
    label: 'Ventilation', spoken: 'Minute ventilation', unit: 'none', section: 'treatment', treats: 'Ventilator', only: 'run',
    range: [0.2, 4], usual: [0.6, 1.6], step: 0.1, default: 1, showsIn: 'paco2Reached', words: { apnoea: 0, apnea: 0, normal: 1 }, unlisted: ['apnea', 'normal'],
    help: "A factor on the air that is breathed each minute, where the baseline's is 1. It sets PaCO2, unless that is typed. Apnoea has no steady state, so it is only for a course.",
  },
  bolus: {
    label: 'Saline', spoken: 'Saline bolus', unit: 'mlPerKg', section: 'treatment', treats: 'Posture and fluid', only: 'run',
    range: [0, 100], usual: [0, 30], step: 5, default: 0, words: { none: 0 },
    help: 'It dilutes the blood, and most of it leaves the vessels within the hour. A steady run is five minutes after the end. In septic children the index was 18% higher then, and no higher at an hour (doi 10.1097/PCC.0000000000001534).',
  },
  transfuse: {
    label: 'Packed Cells', spoken: 'Packed red cells', unit: 'mlPerKg', section: 'treatment', treats: 'Posture and fluid', only: 'run',
    range: [0, 60], usual: [0, 20], step: 5, default: 0, words: { none: 0 }, showsIn: 'o2Delivery',
    help: 'They raise haemoglobin for good, and blood volume for some hours. A steady run is five minutes after the end.',
  },
  bleed: {
    label: 'Bleed', spoken: 'Bleeding', unit: 'mlPerKgHour', section: 'treatment', treats: 'Posture and fluid', only: 'run', inTimeOnly: true,
    range: [0, 1200], usual: [0, 120], step: 5, default: 0, words: { none: 0, stop: 0, stopped: 0 }, unlisted: ['stop', 'stopped'],
    help: 'Whole blood is lost at this rate, until another event stops it. Over hours, fluid from the tissues makes up some of the volume.',
  },
} as const satisfies Record<string, InputSpec>;
