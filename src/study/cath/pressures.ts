// The mean pressures on either side of the lungs and of the body, from whichever sites were measured. All in mmHg.
import { drainsToLungs } from '../../case/circulations.js';
import type { Circulation } from '../../case/circulations.js';
import type { Measured } from '../../case/results.js';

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

export function pressuresOf(circulation: Circulation, measured: Measured): Pressures {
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
  return {
    aorta: first(['MAP', aortaMean], ['MAP', (aortaSys + 2 * aortaDia) / 3, estimate('aorta')]),
    // As in a catheter report, it is the pressure at which the lower body drains.
    systemicVeins: ivc
      ? first(['caval', cavalPressure], ['SVC', svcPressure], ['PA', paMean])
      : first(
          ['atrium', atriumMean],
          ['IVC', cavalPressure],
          ['SVC', svc ? undefined : svcPressure],
          ['wedge', wedgePressure],
          edp,
        ),
    pa: first(
      ['PA', paMean],
      ['PA', (paMax + 2 * paMin) / 3, estimate('PA')],
      ['SVC', svc ? svcPressure : undefined, "The PA's pressure is assumed to be the SVC's."],
      ['caval', ivc ? cavalPressure : undefined, "The PA's pressure is assumed to be the IVC's."],
    ),
    leftAtrium: first(
      ['wedge', wedgePressure],
      ['atrium', atriumMean === undefined ? undefined : atriumMean + (measured.septalGradient ?? 0)],
      edp,
    ),
  };
}
