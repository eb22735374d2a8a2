// Where each change first acts, and how it is put into words. What acts through `run.effects` is in effects.ts.
import { CIRCULATIONS, drainsToLungs, isFontan, isParallel } from '../../case/circulations.js';
import type { Circulation } from '../../case/circulations.js';
import { DRUGS } from '../../case/drugs.js';
import { INPUTS, isBand } from '../../case/inputs.js';
import type { InputKey, Inputs, InputValue } from '../../case/inputs.js';
import { formatInput } from '../../case/parse.js';
import { effectiveInputs, runDefaults } from '../../case/resolve.js';
import { compact, listOf } from '../../case/text.js';
import { withUnit } from '../../case/units.js';
import { lowerFirst } from './quantities.js';
import type { QuantityKey } from './quantities.js';
import type { Cause } from './shares.js';

/** The way that each quantity goes as the input rises; 0 if it may go either way. */
export type Acts = Partial<Record<QuantityKey, 1 | 0 | -1>>;

interface Lever {
  readonly acts: Acts;
  /** What has the diameter that the input gives. */
  readonly width?: string;
  /** What a rise and a fall mean. */
  readonly says?: readonly [rise: string, fall: string];
}

const TO_LUNGS: Acts = { lungShare: 1, afterload: -1 };
const LUNG_VEINS: Acts = { veinSat: 1, rpvSat: 1, lpvSat: 1 };
const THIN_AIR: Acts = { veinSat: -1, rpvSat: -1, lpvSat: -1 };
const IN_THE_CHEST: Acts = { edv: -1, atriumMean: 1, ventricleEdp: 1 };
const collaterals = (kind: string): Lever['says'] => [
  `more blood takes the ${kind}`,
  `less blood takes the ${kind}`,
];

// prettier-ignore
const LEVERS: Partial<Record<Cause, Lever>> = {
  circulation: { acts: { lungShare: 0, bypass: 0, pulse: 0, atriumMean: 0, svcPressure: 0, cavalPressure: 0, liverPressure: 0, afterload: 0, totalPvri: 0, shuntFlow: 0, fenestrationFlow: 0, antegradeLungFlow: 0, rpaGradient: 0, lpaGradient: 0 } },
  grow: { acts: { size: 1, lungShare: -1, bypass: 0, upperShare: 0, hr: -1, rr: -1, totalSvri: 0, totalPvri: 0, lungResistance: 0, o2Consumption: 0, hbReached: 0, shuntFlow: -1, fenestrationFlow: -1, tcpcGradient: -1 } },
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
  rhythm: { acts: { edv: -1, atriumMean: 1, atriumMax: 1 } },

  shunt: { width: 'the shunt', acts: { ...TO_LUNGS, shuntFlow: 1 } },
  band: { width: 'the band', acts: { ...TO_LUNGS, antegradeLungFlow: 1 } },
  fenestration: { width: 'the fenestration', acts: { bypass: 1, fenestrationFlow: 1, atriumMean: 1 } },
  rpaStenosis: { width: 'the right pulmonary artery', acts: { totalPvri: -1, lungResistance: -1, rpaGradient: -1, rightShare: 1 } },
  lpaStenosis: { width: 'the left pulmonary artery', acts: { totalPvri: -1, lungResistance: -1, lpaGradient: -1, rightShare: -1 } },
  svcStenosis: { width: 'the superior vena cava', acts: { svcPressure: -1, totalSvri: -1, upperShare: 1, atriumMean: 1, tcpcGradient: 1 } },
  ivcStenosis: { width: 'the inferior vena cava', acts: { cavalPressure: -1, liverPressure: -1, totalSvri: -1, upperShare: -1, atriumMean: 1, tcpcGradient: 1 } },
  pumpRpm: { acts: { tcpcGradient: 1, cavalPressure: -1, svcPressure: -1, liverPressure: -1, atriumMean: 1, bypass: -1, fenestrationFlow: -1 } },

  coarctation: { acts: { coarctationGradient: 1, totalSvri: 1, ventricleSys: 1, upperShare: 0 }, says: ['the aortic isthmus is narrower', 'the aortic isthmus is wider'] },
  atrialSeptum: { acts: { septalGradient: 1, totalPvri: 1 }, says: ['the atrial septum is more restrictive', 'the atrial septum is less restrictive'] },
  outflowStenosis: { acts: { outflowGradient: 1, esv: 1, lungShare: 1 }, says: ["the ventricle's outflow is narrower", "the ventricle's outflow is wider"] },
  avRegurgitation: { acts: { stroke: -1, esv: -1, atriumMean: 1, atriumMax: 1 }, says: ['more of each beat leaks back into the atrium', 'less of each beat leaks back into the atrium'] },
  aorticRegurgitation: { acts: { stroke: -1, edv: 1, pulse: 1, strokeWork: 1 }, says: ['more of each beat leaks back from the aorta', 'less of each beat leaks back from the aorta'] },
  apCollateral: { acts: { ...TO_LUNGS, apCollateralFlow: 1, paSat: 1 }, says: collaterals('aortopulmonary collaterals') },
  antegradeFlow: { acts: { ...TO_LUNGS, antegradeLungFlow: 1, paSat: 1, paMax: 1 }, says: collaterals('pulmonary trunk') },
  svcCollateral: { acts: { bypass: 1, svcCollateralFlow: 1, rpvSat: -1, atriumMean: 1 }, says: collaterals('superior venous collaterals') },
  ivcCollateral: { acts: { bypass: 1, ivcCollateralFlow: 1, rpvSat: -1, atriumMean: 1 }, says: collaterals('inferior venous collaterals') },
  cavalCollateral: { acts: { bypass: 1, cavalCollateralFlow: 1, atriumMean: 1 }, says: collaterals('caval collaterals') },

  lungSat: { acts: LUNG_VEINS },
  rightLungSat: { acts: { veinSat: 1, rpvSat: 1, rightShare: 1 } },
  leftLungSat: { acts: { veinSat: 1, lpvSat: 1, rightShare: -1 } },
  lungShunt: { acts: THIN_AIR, says: ['more lung blood meets no air', 'less lung blood meets no air'] },
  fio2: { acts: { ...LUNG_VEINS, pao2: 1 } },
  altitude: { acts: THIN_AIR },
  paco2: { acts: { ...THIN_AIR, pao2: 0 } },
  peep: { acts: IN_THE_CHEST },
  respAmplitude: { acts: { ...IN_THE_CHEST, respAmplitude: 1 } },
  rr: { acts: { rr: 1, atriumMax: 0, atriumMin: 0, paMax: 0, paMin: 0 } },
  met: { acts: { rr: 1, respAmplitude: -1 } },
};

/** Where the body's blood comes through the duct, the duct is no way to the lungs. */
const DUCT: Lever = { width: 'the duct', acts: { lungShare: -1, afterload: -1, shuntFlow: 1 } };

function leverOf(cause: Cause, { circulation }: Inputs): Lever {
  if (cause === 'shunt' && CIRCULATIONS[circulation].bodyFedBy === 'duct') return DUCT;
  const lever = LEVERS[cause] ?? { acts: {} };
  return cause !== 'circulation' && isBand(cause, circulation)
    ? { ...lever, width: `the band on ${lever.width}` }
    : lever;
}

type Value = InputValue | null;

function amount(value: Value): number {
  return typeof value === 'number' ? value : value === 'patent' ? Infinity : value === 'junctional' ? 1 : 0;
}

/** What the run would have had without this change, and what it has. */
function valuesOf(key: InputKey, baseline: Inputs, run: Inputs): [from: Value, to: Value] {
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
  const [from, to] = valuesOf(cause, baseline, run).map(amount);
  if (from === to) return {};
  return Object.fromEntries(Object.entries(acts).map(([key, way]) => [key, to > from ? way : -way]));
}

const VEINS = {
  svc: 'the superior vena cava',
  ivc: 'the inferior vena cava',
  hepatic: "the liver's veins",
} as const;
const LUNG_SOURCES = {
  arch: 'a shunt from the aorta',
  ventricle: 'a conduit from the ventricle',
  trunk: 'the pulmonary trunk',
} as const;

const operationName = (key: Circulation): string => (isFontan(key) ? 'Fontan' : CIRCULATIONS[key].label);

function operationWords(from: Circulation, to: Circulation): string {
  const [{ lungsFedBy }, label] = [CIRCULATIONS[to], operationName(to)];
  const veins = (Object.keys(VEINS) as (keyof typeof VEINS)[]).filter(
    (vein) =>
      drainsToLungs(from, vein) !== drainsToLungs(to, vein) &&
      (vein !== 'hepatic' || drainsToLungs(from, 'ivc') === drainsToLungs(to, 'ivc')),
  );
  const outlet = drainsToLungs(to, veins[0]) ? 'lungs' : 'atrium';
  const drain = veins.length > 1 || veins[0] === 'hepatic' ? 'drain' : 'drains';
  const facts = [
    ...(veins.length > 0 ? [`${listOf(veins.map((vein) => VEINS[vein]))} ${drain} to the ${outlet}`] : []),
    ...(lungsFedBy !== 'veins'
      ? [`${LUNG_SOURCES[lungsFedBy]} feeds the lungs`]
      : isParallel(from)
        ? ['the ventricle no longer pumps to them']
        : []),
  ];
  return facts.length > 0
    ? `in the ${label} circulation ${listOf(facts)}`
    : `the circulation is still a ${label}`;
}

/** Short, as the subject of a sentence. */
export function causeName(cause: Cause, run: Inputs): string {
  if (cause === 'circulation') return `the change to ${operationName(run.circulation)}`;
  const named: Partial<Record<Cause, string>> = {
    grow: 'growth',
    met: 'exercise',
    peep: 'PEEP',
    addBlood: run.addBlood < 0 ? 'lost blood' : 'added blood',
  };
  return named[cause] ?? leverOf(cause, run).width ?? lowerFirst(INPUTS[cause].spoken.replace(/ index$/, ''));
}

/** What was done, as a clause with its numbers. */
export function causeWords(cause: Cause, baseline: Inputs, run: Inputs): string {
  if (cause === 'circulation') return operationWords(baseline.circulation, run.circulation);
  const [from, to] = valuesOf(cause, baseline, run);
  const [a, b] = [amount(from), amount(to)];
  const { width, says } = leverOf(cause, run);
  const name = causeName(cause, run);
  const sized = (value: number): string => withUnit(compact(value), INPUTS[cause].unit);
  const span = `from ${compact(a)} to ${sized(b)}`;

  if (cause in DRUGS) {
    const dose = formatInput(cause, to);
    return b === 0
      ? `no ${name} is given`
      : `${name} is given at ${/^\d/.test(dose) ? `${compact(b)} times the usual` : dose === 'usual' ? 'the usual' : `a ${dose}`} dose`;
  }
  if (cause === 'rhythm')
    return b > a
      ? 'the rhythm becomes junctional, with the atrium beating against a shut valve'
      : b < a
        ? 'sinus rhythm returns, with the atrium helping to fill the ventricle'
        : `the rhythm stays ${to}`;
  if (a === b) return `${name} is ${b > 0 && b < Infinity ? `held at ${sized(b)}` : 'left as it was'}`;
  if (cause === 'grow') return `the patient grows for ${sized(b)}, and nothing that was sewn in grows too`;
  if (cause === 'tilt')
    return `the patient is tilted ${b > 0 ? 'head-up' : 'head-down'} by ${sized(Math.abs(b))}`;
  if (cause === 'altitude') return `the patient goes up to ${sized(b)}`;
  if (cause === 'met') return `the patient exercises at ${sized(b)}`;
  if (cause === 'addBlood')
    return `the patient ${b > 0 ? 'is given' : 'loses'} ${sized(Math.abs(b))} of blood`;
  if (cause === 'pumpRpm') return `a pump in the Fontan junction turns at ${sized(b)}`;
  if (!width)
    return says ? `${says[b > a ? 0 : 1]} (${span})` : `${name} is ${b > a ? 'raised' : 'lowered'} ${span}`;
  if (b === 0 || b === Infinity) return `${width} is ${b === 0 ? 'closed' : 'opened fully'}`;
  if (a === 0 || a === Infinity) return `${width} is ${a === 0 ? 'opened' : 'narrowed'} to ${sized(b)}`;
  return `${width} is ${b > a ? 'wider' : 'narrower'} (${span})`;
}
