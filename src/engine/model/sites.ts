// Where in the network each clinical measurement is taken. Results and traces both read from here.
import { drainsToLungs, hasDevice, isDuctFed } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { LITRES_A_MINUTE } from './circuit.js';
import type { NodeName, Recording } from './circuit.js';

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
  antegradeLungFlow: ['trunk'],
  cavalCollateralFlow: ['cavalCollateral'],
} as const;

/** A pressure that is a weighted mean of nodes. */
type PressureSite = readonly (readonly [node: NodeName, weight: number])[];

/** A Hybrid's trunk is at systemic pressure, so there it is taken beyond the bands. */
export function paSite({ circulation }: Inputs): PressureSite {
  // prettier-ignore
  return hasDevice(circulation, 'bands') ? [['rpa', 0.5], ['lpa', 0.5]] : [['pa', 1]];
}

/** Each vena cava counts by its share of resting flow. A Glenn's SVC belongs to the lungs, and is left out. */
export function cavalSite({ circulation, quQl }: Inputs): PressureSite {
  const upper =
    drainsToLungs(circulation, 'svc') !== drainsToLungs(circulation, 'ivc') ? 0 : quQl / (1 + quQl);
  // prettier-ignore
  return [['svc', upper], ['ivc', 1 - upper]];
}

/** Where blood enters the body's arteries, ahead of any coarctation. */
export function systemicInlet(circulation: Circulation): NodeName {
  return isDuctFed(circulation) ? 'thoracicAorta' : 'arch';
}

/** The liver drains with the IVC, unless only one of them goes to the lungs. */
export function hepaticOutlet(circulation: Circulation): NodeName {
  return drainsToLungs(circulation, 'hepatic') === drainsToLungs(circulation, 'ivc') ? 'ivc' : 'atrium';
}

/** The artery into which the ventricle ejects for the body. */
export function greatArtery(circulation: Circulation): NodeName {
  return isDuctFed(circulation) ? 'pa' : 'arch';
}

function weightedSum(terms: readonly (readonly [series: Float64Array, weight: number])[]): Float64Array {
  const total = new Float64Array(terms[0][0].length);
  for (const [series, weight] of terms) for (let n = 0; n < total.length; n++) total[n] += weight * series[n];
  return total;
}

/** mmHg, at each step of the period. */
export function pressureAt(recording: Recording, site: PressureSite): Float64Array {
  return weightedSum(site.map(([node, weight]) => [recording.pressure(node), weight]));
}

/** l/min, at each step of the period. */
export function flowThrough(recording: Recording, branches: readonly string[]): Float64Array {
  return weightedSum(branches.map((name) => [recording.flow(name), LITRES_A_MINUTE]));
}
