// Where in the network each clinical measurement is taken. Results and traces both read from here.
import { stageOf } from '../case/circulations.js';
import type { Circulation } from '../case/circulations.js';
import type { NodeName } from './network.js';

/** Each flow is the sum of these branches. The caval flows are taken before any collateral or fenestration. */
export const FLOW_SITES = {
  svcFlow: ['upperVeins'],
  ivcFlow: ['ivcAtDiaphragm', 'hepaticVeins'],
  rpaFlow: ['rightArteries'],
  lpaFlow: ['leftArteries'],
  shuntFlow: ['shunt'],
  fenestrationFlow: ['fenestration'],
  apCollateralFlow: ['rightApCollateral', 'leftApCollateral'],
  svcCollateralFlow: ['svcCollateral'],
  ivcCollateralFlow: ['ivcCollateral'],
} as const;

/** PA pressure is the mean of these nodes. A Hybrid's trunk is at systemic pressure, so it is taken beyond the bands. */
export function paSites(circulation: Circulation): NodeName[] {
  return circulation === 'hybrid' ? ['rpa', 'lpa'] : ['pa'];
}

/** Caval pressure is the mean of these nodes. A Glenn's SVC belongs to the lungs. */
export function cavalSites(circulation: Circulation): NodeName[] {
  return stageOf(circulation) === 2 ? ['ivc'] : ['svc', 'ivc'];
}

/** Where blood enters the body's arteries, ahead of any coarctation. */
export function systemicInlet(circulation: Circulation): NodeName {
  return circulation === 'hybrid' ? 'thoracicAorta' : 'arch';
}

/** The series added sample by sample, times `factor`. */
export function combined(series: readonly Float64Array[], factor: number): Float64Array {
  const total = new Float64Array(series[0].length);
  for (const each of series) for (let n = 0; n < total.length; n++) total[n] += factor * each[n];
  return total;
}
