// Samples that cannot be true together, and those that are only unlikely.
import { alveolarPo2, ROOM_AIR, saturationAt } from '../../vocabulary/blood.js';
import {
  CIRCULATIONS,
  drainsToLungs,
  hasDevice,
  isDuctFed,
  isFontan,
  isParallel,
} from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import { InputError } from '../../base/errors.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { compact, listOf } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import { RA_OF_A_FONTAN } from './misreadings.js';
import { LEAST_DIFFERENCE } from './steps.js';

interface Clash {
  readonly keys: readonly ResultKey[];
  readonly message: string;
  /** False if some patients do show it. */
  readonly isImpossible: boolean;
}

/** How far two true samples may be out between them: points of saturation, mmHg in a vein, and a share of a flow. */
const ERROR = { saturation: 3, mmHg: 2, share: 0.15 };
/** Points by which streaming can part two samples of what should be one blood. */
const STREAMING = 7;
/** mmHg by which a peripheral artery's peak may pass the ventricle's. */
const AMPLIFICATION = 15;

/** None of `lower` may pass the highest of `upper` by more than `margin`. */
type Order = readonly [
  lower: ResultKey[],
  upper: ResultKey[],
  margin: number,
  reason: string,
  unlikely?: 'unlikely',
];

// prettier-ignore
function orders(circulation: Circulation, measured: Measured): Order[] {
  const mixed: ResultKey[] = ['aortaSat', 'ventricleSat', ...(isParallel(circulation) ? (['paSat'] as const) : [])];
  const venous: ResultKey[] = ['svcSat', 'ivcSat', 'mixedVenousSat', ...(isParallel(circulation) ? [] : (['paSat'] as const))];
  const cavae: ResultKey[] = [
    ...(drainsToLungs(circulation, 'svc') ? (['svcPressure'] as const) : []),
    ...(drainsToLungs(circulation, 'ivc') ? (['cavalPressure'] as const) : []),
  ];
  const toAtrium = (['svcPressure', 'cavalPressure'] as const).filter((key) => !cavae.includes(key));
  // The vein that was not sampled may be the pinker.
  const oneVein = measured.rpvSat === undefined || measured.lpvSat === undefined ? 'unlikely' : undefined;
  const sameBlood = `The ventricle sends the same blood to both${CIRCULATIONS[circulation].lungsFedBy === 'arch' ? '' : ', unless it streams'}`;
  const streams = CIRCULATIONS[circulation].lungsFedBy === 'arch' ? undefined : 'unlikely';
  const rows: (Order | false)[] = [
    [[...mixed, 'atriumSat'], ['rpvSat', 'lpvSat'], ERROR.saturation, `Blood gains oxygen only in the lungs${oneVein ? ', so the other pulmonary vein must be pinker' : ''}`, oneVein],
    [venous, ['aortaSat'], ERROR.saturation, 'The body takes oxygen out of the blood, so its veins are bluer than its arteries'],
    [venous, ['rpvSat', 'lpvSat'], ERROR.saturation, 'Blood cannot lose oxygen in the lungs'],
    isParallel(circulation) && [['paSat'], ['aortaSat'], STREAMING, sameBlood, streams],
    isParallel(circulation) && [['aortaSat'], ['paSat'], STREAMING, sameBlood, streams],
    !isParallel(circulation) && measured.svcSat !== undefined && (measured.ivcSat !== undefined || !drainsToLungs(circulation, 'ivc')) &&
      [['paSat'], drainsToLungs(circulation, 'ivc') ? ['svcSat', 'ivcSat'] : ['svcSat'], STREAMING, `Arterial blood seems to reach the lungs, by collaterals${isFontan(circulation) ? '' : ' or antegrade flow'}, which Fick does not count`, 'unlikely'],
    [['aortaDia', 'aortaMean'], ['aortaSys'], 0, 'Systolic is the highest of the beat'],
    [['aortaDia'], ['aortaMean'], 0, 'Diastolic is the lowest of the beat'],
    [['paMin', 'paMean'], ['paMax'], ERROR.mmHg, 'Systolic is the highest of the beat'],
    [['paMin'], ['paMean'], ERROR.mmHg, 'Diastolic is the lowest of the beat'],
    [['atriumMean', 'wedgePressure'], ['paMean'], ERROR.mmHg, 'Blood would flow backwards through the lungs'],
    ...cavae.map((key): Order => [['paMean', 'atriumMean', 'wedgePressure'], [key], ERROR.mmHg, 'Nothing pumps this blood, so its pressure falls from the vein to the lungs and the atrium']),
    ...toAtrium.map((key): Order => [['atriumMean'], [key], ERROR.mmHg + 1, 'This vein drains into the atrium', 'unlikely']),
    [['atriumMean', 'svcPressure', 'cavalPressure', 'wedgePressure'], ['aortaMean'], -1, 'No blood would flow through the body'],
    !(isDuctFed(circulation) && !hasDevice(circulation, 'bands')) && [['paMean'], ['aortaMean'], ERROR.mmHg, 'The lungs are fed from a pressure no higher than the aorta\'s'],
    [['aortaSys'], ['ventricleSys'], AMPLIFICATION, 'The ventricle makes the aorta\'s pressure', 'unlikely'],
    [['ventricleEdp'], ['ventricleSys'], -1, 'Systolic is the highest of the beat'],
    [['esv'], ['edv'], 0, 'The ventricle is at its smallest at the end of systole'],
  ];
  return rows.filter((row) => row !== false);
}

/** A result that follows from two others. */
// prettier-ignore
const IDENTITIES: readonly (readonly [ResultKey, ResultKey, ResultKey, (a: number, b: number) => number])[] = [
  ['qpQs', 'qp', 'qs', (qp, qs) => qp / qs],
  ['qs', 'svcFlow', 'ivcFlow', (a, b) => a + b],
  ['qp', 'rpaFlow', 'lpaFlow', (a, b) => a + b],
  ['tpg', 'paMean', 'wedgePressure', (a, b) => a - b],
  ['tpg', 'paMean', 'atriumMean', (a, b) => a - b],
  ['avDifference', 'aortaSat', 'mixedVenousSat', (a, b) => a - b],
  ['ef', 'edv', 'esv', (edv, esv) => 100 * (1 - esv / edv)],
];

/** "Aorta sat 95% (aortaSat)" */
function named(key: ResultKey, value: number | undefined): string {
  return `${RESULTS[key].label} ${withUnit(compact(value ?? NaN), RESULTS[key].unit)} (${key})`;
}

function clashes({ circulation, fio2, paco2 }: Inputs, measured: Measured): Clash[] {
  const present = (keys: readonly ResultKey[]): ResultKey[] =>
    keys.filter((key) => measured[key] !== undefined);
  const value = (key: ResultKey): number => measured[key] ?? NaN;
  const names = (keys: readonly ResultKey[]): string => listOf(keys.map((key) => named(key, measured[key])));
  const found: Clash[] = [];
  for (const [lower, upper, margin, reason, unlikely] of orders(circulation, measured)) {
    const bounds = present(upper);
    const over = present(lower).filter((key) => value(key) > Math.max(...bounds.map(value)) + margin);
    // One wrong sample breaks several rules, and is named once.
    if (
      bounds.length === 0 ||
      found.some(({ keys, isImpossible }) => isImpossible && over.some((key) => keys.includes(key)))
    )
      continue;
    if (over.length === 0) continue;
    const message = `${names(over)} ${over.length > 1 ? 'are' : 'is'} ${margin < 0 ? 'not below' : 'above'} ${names(bounds)}. ${reason}.`;
    found.push({ keys: [...over, ...bounds], message, isImpossible: !unlikely });
  }
  for (const [key, a, b, formula] of IDENTITIES) {
    if (b === 'atriumMean' && measured.wedgePressure !== undefined) continue;
    const implied = formula(value(a), value(b));
    const { unit } = RESULTS[key];
    const margin = Math.max(
      ERROR.share * Math.abs(implied),
      unit === 'mmHg' ? ERROR.mmHg : unit === 'percent' ? ERROR.saturation : 0,
    );
    if (!(Math.abs(value(key) - implied) > margin)) continue;
    const message = `${names([a, b])} give ${withUnit(compact(Number(implied.toPrecision(3))), unit)}, not ${names([key])}.`;
    // A report's Qp/Qs may be by Fick, and its flows by MRI.
    found.push({ keys: [key, a, b], message, isImpossible: key !== 'qpQs' });
  }
  const alveolar = alveolarPo2(fio2, paco2);
  if (value('pao2') > (1 + ERROR.share) * alveolar + 10) {
    const message = `${names(['pao2'])} is above the ${Math.round(alveolar)} mmHg that FiO2 ${compact(fio2)}% (fio2) puts in the lungs.`;
    found.push({ keys: ['pao2'], message, isImpossible: true });
  } else if (Math.abs(saturationAt(value('pao2'), paco2) - value('aortaSat')) > 2 * STREAMING) {
    const message = `${names(['pao2'])} goes with a saturation near ${Math.round(saturationAt(value('pao2'), paco2))}%, not ${names(['aortaSat'])}.`;
    found.push({ keys: ['pao2', 'aortaSat'], message, isImpossible: false });
  }
  return found;
}

export function contradictionsIn(inputs: Inputs, measured: Measured): string[] {
  return clashes(inputs, measured).flatMap(({ isImpossible, message }) => (isImpossible ? message : []));
}

/** Refuses to build a patient whose blood all mixes, yet leaves as pink as it left the lungs: no shunt is wide enough. */
export function checkMixing(inputs: Inputs, measured: Measured): void {
  const { circulation, fio2, lungSat, rightLungSat, leftLungSat } = inputs;
  const key = (['aortaSat', 'ventricleSat'] as const).find((each) => measured[each] !== undefined);
  if (!isParallel(circulation) || !key) return;
  const veins = (['rpvSat', 'lpvSat'] as const).filter((each) => measured[each] !== undefined);
  // On oxygen the veins also carry it dissolved, so their saturation need be no higher.
  const [unsampled, margin] =
    fio2 > ROOM_AIR
      ? [100, 0]
      : [Math.max(rightLungSat ?? lungSat, leftLungSat ?? lungSat), LEAST_DIFFERENCE];
  const pinkest = Math.max(measured.rpvSat ?? unsampled, measured.lpvSat ?? unsampled);
  if (pinkest - (measured[key] ?? NaN) >= margin) return;
  const against = [
    ...veins.map((each) => named(each, measured[each])),
    ...(veins.length < 2
      ? [`the ${compact(unsampled)}% that is assumed of a pulmonary vein with no sample (pvSat)`]
      : []),
  ];
  const message = `${named(key, measured[key])} is not clearly below ${listOf(against)}. Here the body's blue blood mixes with the lungs', so the aorta must be bluer. Correct one, or leave it out.`;
  throw new InputError(message, [key, ...veins]);
}

/** An atrium that is nearly at the PA's pressure may have been measured on the wrong side of the lungs. */
function pathwayAsAtrium({ circulation }: Inputs, measured: Measured): Clash[] {
  const { atriumMean = NaN, paMean = measured.cavalPressure ?? NaN, wedgePressure } = measured;
  if (!isFontan(circulation) || wedgePressure !== undefined || !(paMean - atriumMean <= ERROR.mmHg))
    return [];
  const message = `${named('atriumMean', atriumMean)} leaves almost no gradient across the lungs. ${RA_OF_A_FONTAN} If so, PVRI comes out too low: give the wedge pressure.`;
  return [{ keys: ['atriumMean'], message, isImpossible: false }];
}

/** Refuses samples that cannot be true together, and returns a sentence for each set that is unlikely. */
export function checkSamples(inputs: Inputs, measured: Measured): string[] {
  const found = [...clashes(inputs, measured), ...pathwayAsAtrium(inputs, measured)];
  const impossible = found.filter(({ isImpossible }) => isImpossible);
  if (impossible.length === 0) return found.map(({ message }) => message);
  throw new InputError(
    `These cannot be true together. ${impossible.map(({ message }) => message).join(' ')} Correct one, or leave it out.`,
    impossible.flatMap(({ keys }) => keys),
  );
}
