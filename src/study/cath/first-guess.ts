// The patient that the worksheet alone describes, from whom the fit sets out.
import { drainsToLungs, isFontan, isParallel } from '../../vocabulary/circulations.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { Baseline, InputKey, Inputs, Settings } from '../../vocabulary/inputs.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import type { Measured } from '../../vocabulary/results.js';
import { coronaryShare, restingDemands } from '../../engine/model/body.js';
import { pulseOf } from '../fit/fit.js';
import { flowLimiter } from '../fit/candidates.js';
import { pressuresOf } from './pressures.js';
import type { Fick } from './steps.js';

/** l/min/m², about what a shunt or band of the default size passes. Its flow goes as the square of its diameter. */
const USUAL_QPI = 3.6;
/** The share of the body's flow that reaches a Kawashima's lungs. */
const ALL_BUT_LIVER = 0.85;
/** mmHg */
const USUAL_TPG = 5;

/** Those that are numbers, each within its allowed range. */
function allowed(values: Partial<Record<InputKey, unknown>>): Settings {
  const entries = Object.entries(values).flatMap(([key, value]) => {
    if (typeof value !== 'number' || !Number.isFinite(value)) return [];
    const [low, high] = INPUTS[key as InputKey].range;
    return [[key, Number(Math.min(high, Math.max(low, value)).toPrecision(4))]];
  });
  return Object.fromEntries(entries);
}

/** The inputs that were measured outright. `map` is the typed one, if any. */
export function measuredInputs(measured: Measured, map?: number): Settings {
  const { hr, aortaMean = map, atriumMean, ef, o2Consumption, aortaSys = NaN, aortaDia = NaN } = measured;
  // A typed mean that lies outside the pulse is some other moment's.
  const mean = aortaMean && !(aortaMean <= aortaDia || aortaMean >= aortaSys) ? aortaMean : undefined;
  return allowed({
    hr,
    map: measured.aortaMean,
    sap: atriumMean,
    ef,
    vo2: o2Consumption,
    ...pulseOf({ ...measured, aortaMean: mean }),
  });
}

/** The `upperExtraction` at which the upper body takes `share` of the oxygen for each share of the flow. */
function extractionFor(inputs: Inputs, share: number): number {
  const { quQl, vo2, bsa } = inputs;
  return (
    (share * (1 - coronaryShare(inputs)) * vo2 * bsa * quQl) /
    (1 + quQl) /
    restingDemands({ ...inputs, upperExtraction: 1 }).upperVein
  );
}

/** Where one vena cava stood for both in the worksheet, it is made to equal the patient's mixed venous blood too. */
export function evenVeins(given: Baseline, measured: Measured, { qsi }: Fick): Settings {
  const { svcSat, ivcSat, mixedVenousSat, paSat, qs } = measured;
  const { circulation, upperExtraction, svri } = given;
  const isAlone =
    (svcSat === undefined) !== (ivcSat === undefined) && (isParallel(circulation) || paSat === undefined);
  if (!isAlone || qsi === null || (mixedVenousSat ?? qs ?? svri ?? upperExtraction) !== undefined) return {};
  const factor = extractionFor(uncheckedBaseline(given), 1);
  return Math.abs(factor - 1) > 0.02 ? allowed({ upperExtraction: Number(factor.toFixed(2)) }) : {};
}

/** l/min through a hole of 1 mm under 1 mmHg: Bernoulli's law, with a jet of 0.7 of its area. */
const HOLE_FLOW = 0.0165;

/** The size of each cause that could alone make the worksheet's Qp/Qs fall short of what the veins bring the lungs. */
function causeSizes(
  inputs: Inputs,
  measured: Measured,
  { qpi, qsi, tpg }: Fick,
): Partial<Record<InputKey, number>> {
  const { circulation, bsa, fenestration, quQl, lungSat } = inputs;
  if (isParallel(circulation) || fenestration || !qpi || !qsi) return {};
  const brought = isFontan(circulation)
    ? 1
    : drainsToLungs(circulation, 'ivc')
      ? ALL_BUT_LIVER
      : quQl / (1 + quQl);
  const lost = 1 - qpi / (brought * qsi);
  if (lost < 0.05) return {};
  const collateral = (100 * lost) / (1 - lost);
  return {
    fenestration: Math.sqrt((lost * qsi * bsa) / HOLE_FLOW / Math.sqrt(tpg && tpg > 0 ? tpg : USUAL_TPG)),
    svcCollateral: collateral,
    ivcCollateral: collateral,
    cavalCollateral: collateral,
    lungShunt: 100 * lost,
    // A Fontan's lungs are searched first, perhaps beside a fenestration that takes the blame.
    ...(!isFontan(circulation) && {
      lungSat: lungSat - lost * (lungSat - (measured.paSat ?? measured.svcSat ?? NaN)),
    }),
  };
}

/** Starting values for the inputs that the fit will find. */
export function firstGuess(inputs: Inputs, measured: Measured, fick: Fick): Settings {
  const { qpi, qsi, qpQs, tpg, pvri, svri } = fick;
  const { circulation, bsa } = inputs;
  const {
    svcFlow = NaN,
    ivcFlow = NaN,
    rpaFlow = NaN,
    lpaFlow = NaN,
    paMean = NaN,
    rpvSat,
    lpvSat,
    edv,
    edvi,
  } = measured;
  const { aorta, leftAtrium } = pressuresOf(circulation, measured);
  const [lungs, body, ratio] = [qpi ?? NaN, qsi ?? NaN, qpQs ?? NaN];
  const isSvcAlone = drainsToLungs(circulation, 'svc') && !drainsToLungs(circulation, 'ivc');
  const split = svcFlow / ivcFlow || (isSvcAlone && ratio < 0.7 ? ratio / (1 - ratio) : NaN);
  const upperShare = 1 - 1 / (1 + (split || inputs.quQl));
  // Whatever the lungs get beyond their share of the veins' blood, the ventricle has pumped twice.
  const output = isParallel(circulation)
    ? lungs + body
    : body + Math.max(0, lungs - body * (isSvcAlone ? upperShare : 1) || 0);
  const limiter = isParallel(circulation) ? flowLimiter(circulation).filter((key) => key !== 'pvri') : [];
  const [upperDrop, lowerDrop] = [measured.svcSat, measured.ivcSat].map(
    (vein = NaN) => (measured.aortaSat ?? NaN) - vein,
  );
  const veins = [rpvSat, lpvSat].filter((each) => each !== undefined);
  return allowed({
    map: aorta?.value,
    sap: leftAtrium?.value ?? paMean - (tpg ?? NaN),
    svri: svri ?? ((aorta?.value ?? inputs.map) - inputs.sap) / body,
    pvri: pvri ?? (paMean - inputs.sap) / lungs,
    quQl: split,
    upperExtraction: extractionFor(
      inputs,
      upperDrop / (upperShare * upperDrop + (1 - upperShare) * lowerDrop),
    ),
    qrQl: rpaFlow / lpaFlow,
    ef: (100_000 * output) / inputs.hr / (edvi ?? (edv ?? NaN) / bsa),
    ...causeSizes(inputs, measured, fick),
    ...(veins.length > 0 && { lungSat: Math.max(...veins) }),
    rightLungSat: rpvSat,
    leftLungSat: lpvSat,
    coarctation: measured.coarctationGradient,
    atrialSeptum: measured.septalGradient ?? (measured.wedgePressure ?? NaN) - (measured.atriumMean ?? NaN),
    outflowStenosis: measured.outflowGradient,
    ...Object.fromEntries(limiter.map((key) => [key, Number(inputs[key]) * Math.sqrt(lungs / USUAL_QPI)])),
  });
}
