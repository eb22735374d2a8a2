// Why one thing moves another, where a learner would ask.
import type { Move } from './moves.js';
import type { QuantityKey } from '../../vocabulary/acts.js';
import { lesionOf } from '../../vocabulary/lesions.js';

/** One clause that holds either way, or one for a rise and one for a fall of the quantity that is moved. */
type Reason = string | readonly [rise: string, fall: string];

const SQUEEZE = 'pressure in the chest bears on the heart';
const JET = 'a narrow way resists fast flow more than slow';
const SEWN_IN = 'what was sewn in does not grow';
const DEBT = 'tissues that are short of oxygen make acid';
const MISSES = 'blood that misses the lungs keeps its carbon dioxide';
const FEEDS = "the coronaries adjust to keep the heart's oxygen steady";
const WORK = "the coronaries follow the heart's work";
const SINUS = "the heart's own veins drain to the atrium";
const SAC = 'the heart must fill against the pressure round it';
const KICK: Reason = ["the atrium's kick is back", "the atrium's kick is lost"];
const SHUNTS = 'blood that passes airless lung stays blue';
const AIRLESS = {
  rightCollapse: SHUNTS,
  leftCollapse: SHUNTS,
  rightEffusion: SHUNTS,
  leftEffusion: SHUNTS,
  pneumothorax: SHUNTS,
  diaphragmPalsy: SHUNTS,
  peep: ['PEEP reopens airless lung', 'lung falls in with less PEEP'],
} as const;
const PRESSES = {
  peep: SQUEEZE,
  respAmplitude: SQUEEZE,
  rightEffusion: SQUEEZE,
  leftEffusion: SQUEEZE,
  pneumothorax: SQUEEZE,
  sternum: SQUEEZE,
  tamponade: SAC,
};
const MIXES = 'and that blood mixes into the aorta';

/** By the quantity that is moved, then by the quantity or the change that moves it. `unknown` is for a leap. */
// prettier-ignore
const REASONS: Partial<Record<QuantityKey, Partial<Record<string, Reason>>>> = {
  aortaSat: {
    qp: 'the aorta carries a mixture of pink and blue blood',
    hbReached: [`more haemoglobin leaves the venous blood less blue, ${MIXES}`, `less haemoglobin leaves the venous blood bluer, ${MIXES}`],
    o2Consumption: [`taking less oxygen leaves the venous blood less blue, ${MIXES}`, `taking more oxygen leaves the venous blood bluer, ${MIXES}`],
  },
  atriumMean: {
    totalPvri: 'no ventricle pushes blood through the lungs',
    pumpRpm: 'the pump pushes blood through the lungs',
    totalSvri: ['blood shifts from the arteries to the veins', 'blood shifts from the veins to the arteries'],
    hr: 'the rate sets how fast the atrium is emptied',
    fenestration: 'its blood reaches the atrium without crossing the lungs',
    ...PRESSES,
  },
  edv: { ...PRESSES, rhythm: KICK, pacing: KICK, lungShare: ["that blood comes back on top of the body's", "less lung blood comes back on top of the body's"] },
  veinSat: { ...AIRLESS, altitude: 'the air is thinner' },
  rpvSat: AIRLESS,
  lpvSat: AIRLESS,
  urineOutput: { aortaMean: 'the kidneys filter by the pressure across them', cavalPressure: 'the kidneys filter by the pressure across them' },
  baseExcessReached: { lactate: 'lactic acid uses up base' },
  lungShare: {
    totalSvri: 'the lungs and the body compete for one output',
    coi: JET,
    duct: "the body's blood must cross the duct",
    grow: SEWN_IN,
  },
  totalPvri: {
    rpaGradient: JET, lpaGradient: JET,
    pvri: "any band or narrowing is in series with the lungs' own vessels",
  },
  upperShare: { grow: ["an infant's head grows fastest", 'the lower body outgrows the head'] },
  lactate: { superiorO2: DEBT, inferiorO2: DEBT },
  paco2Reached: { lactate: 'breathing answers the acid' },
  etco2: { bypass: MISSES, qp: MISSES },
  coronaryFlow: { aortaSat: FEEDS, hbReached: FEEDS, hr: WORK, coi: WORK, ventricleSys: WORK },
  myocardialO2: { coronaryPerfusion: 'the coronaries fill in diastole' },
  bypass: { qs: SINUS, coronaryFlow: SINUS, upperShare: "the upper body's blood is what flows to the lungs", grow: SEWN_IN },
  shuntFlow: { grow: SEWN_IN },
  fenestrationFlow: { grow: SEWN_IN },
  tcpcGradient: { grow: SEWN_IN },
  rr: { unknown: 'the model fits whole beats into two breaths' },
  svcPressure: { paMean: 'the vein drains into the pulmonary arteries' },
  cavalPressure: {
    paMean: 'the veins drain into the pulmonary arteries',
    atriumMean: 'the inferior vena cava drains into the atrium',
  },
};

export function reasonFor({ key, way }: Move, from: string): string | undefined {
  const reason = lesionOf(from)?.why.because?.[key] ?? REASONS[key]?.[from];
  return typeof reason === 'object' ? reason[way > 0 ? 0 : 1] : reason;
}

/** Rate alone does little, since the beats shrink or swell to offset it. Where they do not, that is the point. */
export function keptBeat(output: Move, cause: string, losesKick: boolean): string {
  if (output.way > 0)
    return `${cause === 'met' ? 'the working legs return' : 'the veins return'} enough blood to keep each beat full`;
  return `${losesKick ? "without the atrium's help " : ''}the slower beats are little or no larger`;
}
