// The mean pressures on either side of the lungs and of the body, from whichever sites were measured. All in mmHg.
import { drainsToLungs, hasDevice } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import type { Measured } from '../../vocabulary/results.js';
import { compact, fixed } from '../../base/text.js';

export interface Pressure {
  /** As it stands in a formula. */
  readonly name: string;
  readonly value: number;
  /** A sentence, where it stands in for another. */
  readonly assumption?: string;
}

export interface Pressures {
  readonly aorta?: Pressure;
  readonly systemicVeins?: Pressure;
  readonly pa?: Pressure;
  readonly leftAtrium?: Pressure;
}

type Source = readonly [name: string, value: number | undefined, assumption?: string];

function first(...sources: Source[]): Pressure | undefined {
  const [name = '', value, assumption] = sources.find((source) => Number.isFinite(source[1])) ?? [];
  return value === undefined ? undefined : { name, value, assumption };
}

/** Where the two venae cavae drain at different pressures, the body's is their mean by flow. */
function byFlow(lower: Pressure | undefined, upper: number | undefined, share: number): Pressure | undefined {
  if (!lower || upper === undefined || !(share < 1)) return lower;
  const value = share * upper + (1 - share) * lower.value;
  const working = `${fixed(share, 2)} x ${compact(upper)} + ${fixed(1 - share, 2)} x ${compact(lower.value)} = ${fixed(value, 1)} mmHg`;
  const mean = `The SVC drains into the lungs and the IVC into the atrium, so SVRI uses the mean of their pressures, weighted by Qp/Qs: ${working}.`;
  return { name: 'veins', value, assumption: mean };
}

/** The lungs' resistance lies beyond any narrowing of a branch. A Hybrid's PA pressure is beyond its bands already. */
function beyondBranches(
  main: Pressure | undefined,
  circulation: Circulation,
  measured: Measured,
): Pressure | undefined {
  const { rpaGradient = 0, lpaGradient = 0 } = measured;
  if (!main || hasDevice(circulation, 'bands') || (rpaGradient <= 0 && lpaGradient <= 0)) return main;
  const [right, left] = [main.value - rpaGradient, main.value - lpaGradient];
  const value = (right + left) / 2;
  const mean = `The TPG uses the mean of the RPA's and the LPA's pressures: (${compact(right)} + ${compact(left)}) / 2 = ${compact(value)} mmHg.`;
  return { name: 'PA', value, assumption: [main.assumption, mean].filter(Boolean).join(' ') };
}

/** `qpQs` is the share of the body's flow that a Glenn's SVC carries. */
export function pressuresOf(circulation: Circulation, measured: Measured, qpQs = NaN): Pressures {
  const { aortaSys = NaN, aortaDia = NaN, paMax = NaN, paMin = NaN } = measured;
  const { aortaMean, paMean, svcPressure, cavalPressure, atriumMean, wedgePressure, ventricleEdp } = measured;
  const [svc, ivc] = [drainsToLungs(circulation, 'svc'), drainsToLungs(circulation, 'ivc')];
  const edp: Source = [
    'EDP',
    ventricleEdp,
    "The atrium's pressure is assumed to be the ventricle's end-diastolic.",
  ];
  const estimate = (site: string): string =>
    `The ${site}'s mean pressure is assumed to be (systolic + 2 x diastolic) / 3.`;
  const atrialVeins = first(
    ['atrium', atriumMean],
    ['IVC', cavalPressure],
    ['SVC', svc ? undefined : svcPressure],
    ['wedge', wedgePressure],
    edp,
  );
  const mainPa = first(
    ['PA', paMean],
    ['PA', (paMax + 2 * paMin) / 3, estimate('PA')],
    ['SVC', svc ? svcPressure : undefined, "The PA's pressure is assumed to be the SVC's."],
    ['caval', ivc ? cavalPressure : undefined, "The PA's pressure is assumed to be the IVC's."],
  );
  return {
    aorta: first(['MAP', aortaMean], ['MAP', (aortaSys + 2 * aortaDia) / 3, estimate('aorta')]),
    systemicVeins: ivc
      ? first(['caval', cavalPressure], ['SVC', svcPressure], ['PA', paMean])
      : byFlow(atrialVeins, svc ? (svcPressure ?? paMean) : undefined, qpQs),
    pa: beyondBranches(mainPa, circulation, measured),
    leftAtrium: first(
      ['wedge', wedgePressure],
      ['atrium', atriumMean === undefined ? undefined : atriumMean + (measured.septalGradient ?? 0)],
      edp,
    ),
  };
}
