// The patient that the worksheet alone describes, from whom the fit sets out.
import { drainsToLungs, isParallel } from '../../case/circulations.js';
import { INPUTS } from '../../case/inputs.js';
import type { InputKey, Inputs, Settings } from '../../case/inputs.js';
import type { Measured } from '../../case/results.js';
import { pulseOf } from '../fit/fit.js';
import { flowLimiter } from '../fit/levers.js';
import { pressuresOf } from './pressures.js';
import type { Fick } from './worksheet.js';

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
  // The upper body drains at the lungs' pressure, which the worksheet's SVRI leaves out.
  const backPressure = isSvcAlone ? (Math.min(ratio, 0.6) * (tpg ?? 0)) / body : 0;
  const output = isParallel(circulation)
    ? lungs + body
    : Math.max(body, isSvcAlone ? body + lungs - body * (split / (1 + split) || 0.55) : lungs);
  const limiter = isParallel(circulation) ? flowLimiter(circulation).filter((key) => key !== 'pvri') : [];
  const veins = [rpvSat, lpvSat].filter((each) => each !== undefined);
  return allowed({
    map: aorta?.value,
    sap: leftAtrium?.value ?? paMean - (tpg ?? NaN),
    svri: svri ? svri - (backPressure || 0) : ((aorta?.value ?? inputs.map) - inputs.sap) / body,
    pvri: pvri ?? (paMean - inputs.sap) / lungs,
    quQl: split,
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
