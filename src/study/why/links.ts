// What sets each quantity. A law is used only to tell which of its terms pushed the quantity which way, and about how hard,
// so constant factors are left out. Flows and volumes are read per m².
import { O2_CAPACITY } from '../../vocabulary/blood.js';
import {
  byVenousReturn,
  drainsToLungs,
  isDuctFed,
  isFontan,
  isParallel,
} from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import type { QuantityKey } from '../../vocabulary/acts.js';

type Read = (key: QuantityKey) => number;
/** `has` says whether a path carries any flow. */
export type Law = (q: Read, circulation: Circulation, has: (path: QuantityKey) => boolean) => number;
type Laws = Partial<Record<QuantityKey, Law>>;

/** Points of saturation that this much oxygen takes from this much flow: the Fick principle. */
const extraction = (q: Read, oxygen: number, flow: number): number =>
  (100 * oxygen) / (O2_CAPACITY * q('hbReached') * flow);
const share = (q: Read, key: QuantityKey): number => q(key) / 100;

/** A blocked shunt leaves none to divide by. */
const lungFlow = (q: Read): number => Math.max(q('qp'), 0.01);

/** The lungs' blood, less the oxygen that is missing from the blue blood that joins it. */
const mixedSaturation: Law = (q) =>
  q('veinSat') - extraction(q, share(q, 'bypass') * q('o2Consumption'), lungFlow(q));

const LEAKS = ['fenestrationFlow', 'svcCollateralFlow', 'ivcCollateralFlow'] as const;

/** These hold by definition or by conservation, but for the small coronary flow. */
// prettier-ignore
export const IDENTITIES: Laws = {
  o2Delivery: (q) => q('qs') * q('hbReached') * q('aortaSat'),
  aortaSat: mixedSaturation,
  ventricleSat: mixedSaturation,
  atriumSat: mixedSaturation,
  avDifference: (q) => extraction(q, q('o2Consumption'), q('qs')),
  mixedVenousSat: (q) => q('aortaSat') - q('avDifference'),
  omega: (q) => q('aortaSat') / q('avDifference'),

  coi: (q) => q('hr') * q('stroke'),
  stroke: (q) => q('edv') - q('esv'),
  ef: (q) => 1 - q('esv') / q('edv'),
  edvi: (q) => q('edv'),
  qs: (q) => q('coi') * (1 - share(q, 'lungShare')),
  qp: (q) => q('coi') * share(q, 'lungShare') + q('qs') * (1 - share(q, 'bypass')),
  qpQs: (q) => 1 / (1 - share(q, 'lungShare')) - share(q, 'bypass'),
  qsi: (q) => q('qs'),
  svcFlow: (q) => q('qs') * share(q, 'upperShare'),
  ivcFlow: (q) => q('qs') * (1 - share(q, 'upperShare')),
  rpaFlow: (q) => q('qp') * share(q, 'rightShare'),
  lpaFlow: (q) => q('qp') * (1 - share(q, 'rightShare')),

  aortaMean: (q) => q('qs') * q('totalSvri') + q('cavalPressure'),
  tpg: (q) => q('qp') * q('lungResistance'),
  paMean: (q) => q('wedgePressure') + q('tpg'),
  wedgePressure: (q) => q('atriumMean') + q('septalGradient'),
  coronaryPerfusion: (q) => q('aortaDia') - q('ventricleEdp'),
};

/** WU·m². About what a shunt or a band puts in the way of the lungs. */
const SHUNT_RESISTANCE = 12;
const beyond = (q: Read, circulation: Circulation, vein: 'svc' | 'ivc' | 'hepatic'): number =>
  q(drainsToLungs(circulation, vein) ? 'paMean' : 'atriumMean');

const heartWork = (q: Read): number => q('ventricleSys') * Math.sqrt(q('hr') * q('coi'));

/** These are right in direction, and rough in size. */
// prettier-ignore
export const TENDENCIES: Laws = {
  // Frank and Starling: filling sets the volume before the beat, and load and strength the volume after it.
  edv: (q) => (q('atriumMean') + 2) * q('ventricleSize') ** 2 * Math.sqrt(q('esv') / (1 - share(q, 'lungShare'))),
  esv: (q) => (Math.sqrt(q('afterload') * q('hr')) * q('edv')) / q('contractility') / q('ventricleWall'),
  ventricleEdp: (q) => (q('edv') / q('ventricleSize')) * Math.sqrt(Math.sqrt(q('atriumMean') + 10)),
  // Lungs that no ventricle feeds stand between the veins and the atrium.
  atriumMean: (q, c) =>
    (q('venousTone') * (1 + q('volumeRetained') / 1000) * Math.sqrt((q('ventricleEdp') + 5) / q('hr') / Math.sqrt(q('totalSvri')))) / (isParallel(c) ? 1 : q('totalPvri') + 4),
  afterload: (q, c) => q('totalSvri') * (1 - share(q, 'lungShare')) + byVenousReturn(c, 0.2, 0.3, 1) * q('totalPvri'),
  strokeWork: (q) => q('stroke') * q('ventricleSys'),

  pulse: (q) => q('stroke'),
  aortaSys: (q) => q('aortaMean') + 0.6 * q('pulse'),
  aortaDia: (q) => q('aortaMean') - 0.4 * q('pulse'),
  ventricleSys: (q) => q('aortaSys') + q('outflowGradient'),
  atriumMax: (q) => q('atriumMean'),
  atriumMin: (q) => q('atriumMean'),
  paMax: (q) => q('paMean'),
  paMin: (q) => q('paMean'),
  svcPressure: (q, c) => beyond(q, c, 'svc') + 0.2 * q('svcFlow'),
  cavalPressure: (q, c) => beyond(q, c, 'ivc') + 0.2 * q('ivcFlow'),
  liverPressure: (q, c) => beyond(q, c, 'hepatic') + 0.5 * q('ivcFlow'),

  // A narrowing's gradient follows its flow, and a bypass's flow follows its gradient.
  tcpcGradient: (q) => -q('qs'),
  coarctationGradient: (q, c) => q(isDuctFed(c) ? 'svcFlow' : 'ivcFlow'),
  rpaGradient: (q) => q('rpaFlow'),
  lpaGradient: (q) => q('lpaFlow'),
  rpvGradient: (q) => q('rpaFlow'),
  lpvGradient: (q) => q('lpaFlow'),
  septalGradient: (q) => q('qp'),
  outflowGradient: (q) => q('stroke'),
  shuntFlow: (q, c) => (isDuctFed(c) ? q('qs') : q('aortaMean') - q('paMean')),
  antegradeLungFlow: (q) => q('ventricleSys') - q('paMean'),
  apCollateralFlow: (q) => q('aortaMean') - q('paMean'),
  fenestrationFlow: (q) => q('tpg'),
  svcCollateralFlow: (q) => q('tpg'),
  ivcCollateralFlow: (q) => q('tpg'),
  cavalCollateralFlow: (q) => q('tpg'),

  // Flow divides by resistance.
  lungShare: (q) => q('totalSvri') / (q('totalPvri') + SHUNT_RESISTANCE + q('coi') / 2),
  totalPvri: (q) => q('rpaGradient') + q('lpaGradient'),
  // In a Fontan with no leak, only the heart's own blood misses the lungs.
  bypass: (q, c, has) => (!isFontan(c) ? -q('upperShare') : LEAKS.some(has) ? q('totalPvri') / (q('totalPvri') + 1) : q('coronaryFlow') / q('qs')),
  upperShare: (q, c) => q('legResistance') / q('upperResistance') / (byVenousReturn(c, false, true, false) ? q('totalPvri') + 25 : 1),

  svcSat: (q) => q('aortaSat') - extraction(q, q('upperDemand') / 2, q('svcFlow')),
  ivcSat: (q) => q('aortaSat') - extraction(q, q('legDemand') / 2, q('ivcFlow')),
  paSat: (q, c) => q(byVenousReturn<QuantityKey>(c, 'aortaSat', 'svcSat', 'mixedVenousSat')),
  pao2: (q) => q('aortaSat'),
  // Whatever passes the air by comes out as blue as it went in.
  veinSat: (q) => q('mixedVenousSat'),
  rpvSat: (q) => q('paSat'),
  lpvSat: (q) => q('paSat'),
  superiorO2: (q) => (q('svcFlow') * q('hbReached') * q('aortaSat')) / q('upperDemand'),
  inferiorO2: (q) => (q('ivcFlow') * q('hbReached') * q('aortaSat')) / q('legDemand'),
  o2Consumption: (q) => q('superiorO2') + q('inferiorO2'),
  cerebralNirs: (q) => 0.72 * q('svcSat') + 0.28 * q('aortaSat'),
  somaticNirs: (q) => 0.4 * q('ivcSat') + 0.6 * q('aortaSat'),

  urineOutput: (q) => (q('aortaMean') - q('cavalPressure')) * q('ivcFlow'),
  // A fuller heart stretches its pericardium further.
  pericardialPressure: (q) => q('edv'),

  // An oxygen debt makes acid. A patient who breathes unaided answers acid by blowing off CO2.
  lactate: (q) => -q('superiorO2') - q('inferiorO2'),
  baseExcessReached: (q) => -q('lactate'),
  ph: (q) => -0.7 * Math.log10(q('paco2Reached')) - 0.015 * q('lactate'),
  paco2Reached: (q) => q('o2Consumption') / 15 - 1.2 * q('lactate'),
  // The more of the body's CO2 that each litre through the lungs must shed, the further the breath is below the blood.
  etco2: (q) => q('paco2Reached') - (0.0015 * q('bypass') * q('o2Consumption')) / lungFlow(q),

  // The coronaries open to meet the muscle's work, and the more for blood that holds less oxygen.
  coronaryFlow: (q) => heartWork(q) / (q('hbReached') * q('aortaSat')),
  coronarySinusSat: (q) => q('aortaSat') * Math.sqrt(Math.sqrt(Math.max(0, q('myocardialO2')))),
  myocardialO2: (q) => (q('coronaryPerfusion') * Math.sqrt(q('hbReached')) * (q('aortaSat') - 15)) / heartWork(q),
};

/** Terms that mostly follow the quantity whose law they are in. They may carry a chain, but make a confusing aside. */
export const FOLLOWERS: Partial<Record<QuantityKey, readonly QuantityKey[]>> = {
  atriumMean: ['ventricleEdp', 'totalSvri', 'hr'],
  lungShare: ['coi'],
  ventricleEdp: ['atriumMean'],
  edv: ['esv'],
  esv: ['edv', 'hr'],
  stroke: ['esv'],
  aortaMean: ['cavalPressure'],
  bypass: ['coronaryFlow'],
};
