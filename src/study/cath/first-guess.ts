// The patient that the worksheet alone describes, from whom the fit sets out.
import { drainsToLungs, isParallel } from '../../case/circulations.js';
import { INPUTS } from '../../case/inputs.js';
import type { Baseline, InputKey, Inputs, Settings } from '../../case/inputs.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import type { Measured } from '../../case/results.js';
import { restingDemands } from '../../engine/model/body.js';
import { pulseOf } from '../fit/fit.js';
import { flowLimiter } from '../fit/levers.js';
import { pressuresOf } from './pressures.js';
import type { Fick } from './steps.js';

/** l/min/m², about what a shunt or band of the default size passes. Its flow goes as the square of its diameter. */
const USUAL_QPI = 3.6;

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
    (share * vo2 * bsa * quQl) / (1 + quQl) / restingDemands({ ...inputs, upperExtraction: 1 }).upperVein
  );
}

/** Where one vena cava stood for both in the worksheet, the patient's are made alike too. */
export function evenVeins(given: Baseline, measured: Measured, { qsi }: Fick): Settings {
  const { svcSat, ivcSat, mixedVenousSat, paSat, qs } = measured;
  const { circulation, upperExtraction, svri } = given;
  const isAlone =
    (svcSat === undefined) !== (ivcSat === undefined) && (isParallel(circulation) || paSat === undefined);
  if (!isAlone || qsi === null || (mixedVenousSat ?? qs ?? svri ?? upperExtraction) !== undefined) return {};
  const factor = extractionFor(uncheckedBaseline(given), 1);
  return Math.abs(factor - 1) > 0.02 ? allowed({ upperExtraction: Number(factor.toFixed(2)) }) : {};
}

/** Starting values for the inputs that the fit will find. */
export function firstGuess(
  inputs: Inputs,
  measured: Measured,
  { qpi, qsi, qpQs, tpg, pvri, svri }: Fick,
): Settings {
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
  // The upper body drains at the lungs' pressure, which the worksheet's SVRI leaves out.
  const backPressure = isSvcAlone ? (Math.min(ratio, 0.6) * (tpg ?? 0)) / body : 0;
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
    svri: svri ? svri - (backPressure || 0) : ((aorta?.value ?? inputs.map) - inputs.sap) / body,
    pvri: pvri ?? (paMean - inputs.sap) / lungs,
    quQl: split,
    upperExtraction: extractionFor(
      inputs,
      upperDrop / (upperShare * upperDrop + (1 - upperShare) * lowerDrop),
    ),
    qrQl: rpaFlow / lpaFlow,
    ef: (100_000 * output) / inputs.hr / (edvi ?? (edv ?? NaN) / bsa),
    lungSat: Math.max(...veins),
    rightLungSat: rpvSat,
    leftLungSat: lpvSat,
    coarctation: measured.coarctationGradient,
    atrialSeptum: measured.septalGradient ?? (measured.wedgePressure ?? NaN) - (measured.atriumMean ?? NaN),
    outflowStenosis: measured.outflowGradient,
    ...Object.fromEntries(limiter.map((key) => [key, Number(inputs[key]) * Math.sqrt(lungs / USUAL_QPI)])),
  });
}
