// Where each change first acts. A lesion's row says so itself, and what acts through `run.effects` is in effects.ts.
import { CIRCULATIONS, isFontan } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import { isBand } from '../../vocabulary/inputs.js';
import type { InputKey, Inputs, InputValue } from '../../vocabulary/inputs.js';
import { effectiveInputs, runDefaults } from '../../case/resolve-run.js';
import type { Move } from './moves.js';
import type { Acts, Lever, QuantityKey } from '../../vocabulary/acts.js';
import type { Cause } from './shares.js';
import { lesionOf } from '../../vocabulary/lesions.js';
import { captures, pacedAtrium, RHYTHMS } from '../../vocabulary/rhythms.js';
import type { AtrialBeat } from '../../vocabulary/rhythms.js';

const TO_LUNGS: Acts = { lungShare: 1, afterload: -1 };
const LUNG_VEINS: Acts = { veinSat: 1, rpvSat: 1, lpvSat: 1 };
const THIN_AIR: Acts = { veinSat: -1, rpvSat: -1, lpvSat: -1 };
const FILLING: Acts = { atriumMean: 1, cavalPressure: 1 };
const IN_THE_CHEST: Acts = { edv: -1, atriumMean: 1, ventricleEdp: 1 };

const NO_KICK: Acts = { edv: -1, atriumMean: 1, atriumMax: 1 };
const AIRLESS = { right: { veinSat: -1, rpvSat: -1 }, left: { veinSat: -1, lpvSat: -1 } } as const;

// prettier-ignore
const LEVERS: Partial<Record<Cause, Lever>> = {
  circulation: { acts: { lungShare: 0, bypass: 0, pulse: 0, atriumMean: 0, svcPressure: 0, cavalPressure: 0, liverPressure: 0, afterload: 0, totalPvri: 0, shuntFlow: 0, fenestrationFlow: 0, antegradeLungFlow: 0, rpaGradient: 0, lpaGradient: 0 } },
  grow: { acts: { size: 1, lungShare: -1, upperShare: 0, hr: -1, rr: -1, totalSvri: 0, totalPvri: 0, lungResistance: 0, o2Consumption: 0, hbReached: 0, shuntFlow: -1, fenestrationFlow: -1, tcpcGradient: -1 } },
  hr: { acts: { hr: 1 } },
  svri: { acts: { totalSvri: 1 } },
  pvri: { acts: { totalPvri: 1, lungResistance: 1 } },
  vo2: { acts: { o2Consumption: 1, upperDemand: 1, legDemand: 1 } },
  hb: { acts: { hbReached: 1 } },
  contractility: { acts: { contractility: 1 } },
  venousTone: { acts: { atriumMean: 1 }, says: ['the veins are tighter', 'the veins are slacker'] },
  addBlood: { acts: { atriumMean: 1, cavalPressure: 1, volumeRetained: -1 } },
  stiffness: { acts: { edv: -1, ventricleEdp: 1 }, says: ['the ventricle is stiffer', 'the ventricle is less stiff'] },
  aorticCompliance: { acts: { pulse: -1, esv: -1, atriumMean: 0 }, says: ['the aorta is more compliant', 'the aorta is less compliant'] },
  arousal: { acts: { paco2Reached: 0 } },
  baseExcess: { acts: { ph: 1, baseExcessReached: 1, paco2Reached: 1 } },
  sepsis: { acts: { lactate: 1 } },
  furosemide: { acts: { urineOutput: 1 } },
  sternum: { acts: { edv: 1, atriumMean: -1, ventricleEdp: -1, pericardialPressure: -1 } },
  rightCollapse: { acts: AIRLESS.right },
  leftCollapse: { acts: AIRLESS.left },
  rightEffusion: { acts: { ...AIRLESS.right, ...IN_THE_CHEST } },
  leftEffusion: { acts: { ...AIRLESS.left, ...IN_THE_CHEST } },
  pneumothorax: { acts: { ...THIN_AIR, ...IN_THE_CHEST } },
  diaphragmPalsy: { acts: { ...THIN_AIR, ...IN_THE_CHEST, respAmplitude: 1 } },

  shunt: { width: 'the shunt', acts: { ...TO_LUNGS, shuntFlow: 1 } },
  band: { width: 'the band', acts: { ...TO_LUNGS, antegradeLungFlow: 1 } },
  fenestration: { width: 'the fenestration', acts: { bypass: 1, fenestrationFlow: 1, atriumMean: 1 } },
  pumpRpm: { acts: { tcpcGradient: 1, cavalPressure: -1, svcPressure: -1, liverPressure: -1, atriumMean: 1, bypass: -1, fenestrationFlow: -1 } },


  lungSat: { acts: LUNG_VEINS },
  rightLungSat: { acts: { veinSat: 1, rpvSat: 1, rightShare: 1 } },
  leftLungSat: { acts: { veinSat: 1, lpvSat: 1, rightShare: -1 } },
  fio2: { acts: LUNG_VEINS },
  altitude: { acts: THIN_AIR },
  paco2: { acts: { ...THIN_AIR, pao2: 0, paco2Reached: 1 } },
  ventilation: { acts: { ...LUNG_VEINS, paco2Reached: -1 } },
  bolus: { acts: FILLING },
  transfuse: { acts: FILLING },
  bleed: { acts: { atriumMean: -1, cavalPressure: -1 } },
  peep: { acts: IN_THE_CHEST },
  respAmplitude: { acts: { ...IN_THE_CHEST, respAmplitude: 1 } },
  rr: { acts: { rr: 1, atriumMax: 0, atriumMin: 0, paMax: 0, paMin: 0 } },
  met: { acts: { rr: 1, respAmplitude: -1 } },
};

/** Where the body's blood comes through the duct, the duct is no way to the lungs. */
const DUCT: Lever = { width: 'the duct', acts: { lungShare: -1, afterload: -1, shuntFlow: 1 } };

/** What a change does only in some circulations. */
function actsIn(cause: Cause, circulation: Circulation): Acts {
  if (cause === 'outflowStenosis' && CIRCULATIONS[circulation].lungsFedBy !== 'arch') return { lungShare: 1 };
  if (!isFontan(circulation)) return {};
  // With little blue blood to mix in, oxygen tension follows the air and not the saturation.
  return cause === 'fio2' ? { pao2: 1 } : cause === 'grow' ? { bypass: -1 } : {};
}

export function leverOf(cause: Cause, { circulation }: Inputs): Lever {
  if (cause === 'shunt' && CIRCULATIONS[circulation].bodyFedBy === 'duct') return DUCT;
  const own = lesionOf(cause)?.why ?? LEVERS[cause];
  const lever = { ...own, acts: { ...own?.acts, ...actsIn(cause, circulation) } };
  return cause !== 'circulation' && isBand(cause, circulation)
    ? { ...lever, width: `the band on ${lever.width}` }
    : lever;
}

type Value = InputValue | null;

// prettier-ignore
const WORD_AMOUNTS: Partial<Record<string, number>> = {
  patent: Infinity, open: 1, right: 1, left: 1, crying: 1, sedated: -1, paralysed: -1, anaesthetised: -2,
};

export function amount(value: Value): number {
  return typeof value === 'number' ? value : (WORD_AMOUNTS[value ?? 'none'] ?? 0);
}

/** How much the atrium helps to fill the ventricle. Only the order matters. */
const KICKS: Record<AtrialBeat, number> = { ahead: 3, free: 2, flutter: 1, behind: 0 };

const kickOf = (inputs: Inputs): number =>
  KICKS[captures(inputs) ? pacedAtrium(inputs) : RHYTHMS[inputs.rhythm].atrium];

export const isOfRhythm = (cause: string): boolean => ['rhythm', 'pacing', 'pacedRate'].includes(cause);

const turned = (acts: Acts, rises: boolean): Acts =>
  Object.fromEntries(Object.entries(acts).map(([key, way]) => [key, rises ? way : -way]));

/** A rhythm or a pacemaker may move the rate either way, and gives or takes the atrium's kick. */
function rhythmActs(cause: InputKey, baseline: Inputs, run: Inputs): Acts {
  const [from, to] = [kickOf({ ...run, [cause]: baseline[cause] }), kickOf(run)];
  return { hr: 0, ...(from !== to && turned(NO_KICK, to < from)) };
}

/** PEEP reopens airless lung, and keeps a ventilated one from falling in. */
function isRecruitable(inputs: Inputs): boolean {
  const { rightCollapse, leftCollapse, rightEffusion, leftEffusion, respAmplitude } = inputs;
  return rightCollapse + leftCollapse + rightEffusion + leftEffusion > 0 || respAmplitude > 0;
}

/** What the run would have had without this change, and what it has. */
export function valuesOf(key: InputKey, baseline: Inputs, run: Inputs): [from: Value, to: Value] {
  const before = effectiveInputs(
    runDefaults(baseline, run.circulation, key === 'grow' ? 0 : run.grow),
    baseline,
  );
  const isLung = key === 'rightLungSat' || key === 'leftLungSat';
  return [before[key] ?? (isLung ? before.lungSat : null), effectiveInputs(run, baseline)[key]];
}

/** The way that this change, as it was made, pushes each quantity. */
export function actsOf(cause: Cause, baseline: Inputs, run: Inputs): Acts {
  const { acts } = leverOf(cause, run);
  if (cause === 'circulation') return acts;
  if (isOfRhythm(cause)) return rhythmActs(cause, baseline, run);
  const [from, to] = valuesOf(cause, baseline, run).map(amount);
  if (from === to) return {};
  return turned(cause === 'peep' && isRecruitable(baseline) ? { ...acts, ...LUNG_VEINS } : acts, to > from);
}

/** The quantity that each of these inputs is, unless a band or a narrowing adds to it. */
const TYPED: Partial<Record<Cause, QuantityKey>> = {
  hr: 'hr',
  svri: 'totalSvri',
  pvri: 'totalPvri',
  vo2: 'o2Consumption',
  hb: 'hbReached',
  paco2: 'paco2Reached',
  contractility: 'contractility',
};

/** Whether this move only repeats the change. */
export function isTyped({ key, from }: Move, cause: Cause, baseline: Inputs): boolean {
  const lesion = lesionOf(cause);
  const isIt =
    (lesion?.unit === 'mmHg' ? lesion.measuredBy : TYPED[cause]) === key ||
    (cause === 'pvri' && key === 'lungResistance');
  if (!isIt || cause === 'circulation') return false;
  const typed = amount(baseline[cause]);
  return Math.abs(from - typed) <= 0.03 * typed + 0.05;
}
