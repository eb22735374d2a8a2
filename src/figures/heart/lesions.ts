// How each lesion is told and labelled. One that is more than a narrowed vessel also has curves of its own, in a layer.
import type { LesionKey } from '../../vocabulary/lesions.js';
import type { PlotKey } from '../../vocabulary/traces.js';
import type { Anatomy } from './anatomy.js';
import type { Point } from './curves.js';

/** Along the blood's way, which the description follows. */
export type Place = 'inlet' | 'outlet' | 'aorta' | 'svc' | 'ivc' | 'trunk' | 'lungs' | 'pulmonaryVeins';
export type NarrowedVessel = 'svc' | 'ivc' | 'rpa' | 'lpa' | 'rpv' | 'lpv';

interface Drawing {
  readonly place: Place;
  /** `size` is "3 millimetres across", or "a gradient of 10 millimetres of mercury". */
  readonly told: (has: Anatomy, size: string, saturated: string) => string;
  /** Its own label, with its names from the fullest to the shortest; or the vessel that it pinches, whose label it joins. */
  readonly shown:
    | { readonly plot: PlotKey; readonly names: readonly string[]; readonly unmeasured?: readonly string[] }
    | { readonly pinches: NarrowedVessel; readonly where: (has: Anatomy) => Point }
    | 'as the trunk';
}

const branchPa =
  (side: string): Drawing['told'] =>
  (has, size) =>
    `The ${side} pulmonary artery is ${has.branchBands ? 'banded' : 'narrowed'} to ${size}.`;
const bypassFrom = (cava: string) => (): string =>
  `Collateral veins from the ${cava} vena cava bypass the lungs and join the right pulmonary vein.`;

// prettier-ignore
export const DRAWINGS: Record<LesionKey, Drawing> = {
  coarctation: {
    place: 'aorta', shown: { plot: 'descendingAortaPressure', names: ['Coarctation', 'Coarc'] },
    told: (has, size) => `A coarctation narrows the aorta on the way to the ${has.duct ? 'head' : 'lower body'}, with ${size}.`,
  },
  rpvStenosis: { place: 'pulmonaryVeins', shown: { pinches: 'rpv', where: (has) => [has.conduit || has.azygos ? 16.4 : 21, 19] }, told: (_, size) => `The right pulmonary vein is narrowed to ${size}.` },
  lpvStenosis: { place: 'pulmonaryVeins', shown: { pinches: 'lpv', where: () => [60, 17] }, told: (_, size) => `The left pulmonary vein is narrowed to ${size}.` },
  atrialSeptum: {
    place: 'pulmonaryVeins', shown: { plot: 'leftAtriumPressure', names: ['Septum'], unmeasured: ['Restrictive septum', 'Septum'] },
    told: (_, size) => `All of it must cross a restrictive septum to the right atrium, with ${size}.`,
  },
  outflowStenosis: {
    place: 'outlet', shown: { plot: 'outflow', names: ['Outflow'], unmeasured: ['Outflow obstruction', 'Outflow'] },
    told: (_, size) => `Its way out is narrowed below the valve, with ${size}.`,
  },
  svcStenosis: {
    place: 'svc', shown: { pinches: 'svc', where: (has) => [27, has.azygos ? 8.2 : 7] },
    told: (_, size) => `The superior vena cava is narrowed to ${size}.`,
  },
  ivcStenosis: {
    place: 'ivc', shown: { pinches: 'ivc', where: (has) => (has.conduit ? [23.2, 28.8] : has.azygos ? [19.5, 29] : [27, 31]) },
    told: (has, size) => `The ${has.conduit ? 'conduit' : has.azygos ? 'azygos vein' : 'inferior vena cava'} is narrowed to ${size}.`,
  },
  rpaStenosis: { place: 'lungs', shown: { pinches: 'rpa', where: (has) => [has.branchBands || has.azygos ? 33.5 : 20.5, 12] }, told: branchPa('right') },
  lpaStenosis: { place: 'lungs', shown: { pinches: 'lpa', where: (has) => [has.bandedTrunk || has.antegradeFlow ? 52 : 51, 12] }, told: branchPa('left') },
  cavalCollateral: {
    place: 'svc', shown: { plot: 'cavalCollateralFlow', names: ['Caval collateral', 'Caval coll', 'Coll'] },
    told: () => 'Collateral veins take some of it down to the inferior vena cava, missing the lungs.',
  },
  apCollateral: {
    place: 'lungs', shown: { plot: 'apCollateralFlow', names: ['A-P collateral', 'A-P coll', 'APC'] },
    told: () => 'Collateral arteries bring more blood to the lungs from the aorta.',
  },
  svcCollateral: { place: 'lungs', shown: { plot: 'svcCollateralFlow', names: ['SVC collateral', 'SVC coll', 'Coll'] }, told: bypassFrom('superior') },
  ivcCollateral: { place: 'lungs', shown: { plot: 'ivcCollateralFlow', names: ['IVC collateral', 'IVC coll', 'Coll'] }, told: bypassFrom('inferior') },
  antegradeFlow: {
    place: 'trunk', shown: 'as the trunk',
    told: (_, __, saturated) => `The ventricle adds a pulse of blood through a narrow pulmonary trunk, and both streams flow on through the lungs${saturated}.`,
  },
  avRegurgitation: {
    place: 'inlet', shown: { plot: 'inflow', names: ['AV regurgitation', 'AV regurg', 'AVVR'] },
    told: (has) => `The ${has.atrialSeptum ? 'inlet valve' : 'valve between them'} leaks, so part of each beat goes back into the atrium.`,
  },
  aorticRegurgitation: {
    place: 'outlet', shown: { plot: 'outflow', names: ['Aortic regurgitation', 'Ao regurg', 'AR'] },
    told: () => 'The outlet valve leaks, so part of each beat falls back into the ventricle.',
  },
  lungShunt: {
    place: 'lungs', shown: { plot: 'lpvFlow', names: ['Lung shunt', 'AVMs'] },
    told: () => 'Some blood passes through the lungs without meeting air, as through arteriovenous malformations.',
  },
  tamponade: {
    place: 'inlet', shown: { plot: 'atriumPressure', names: ['Tamponade', 'Tamp'] },
    told: (_, size) => `Fluid in the pericardium squeezes the heart, with ${size}.`,
  },
};

/** The patient's lesions, in the order in which they are told. */
export function lesionsIn(has: Anatomy): LesionKey[] {
  return (Object.keys(DRAWINGS) as LesionKey[]).filter((key) => has[key]);
}

/** The lesion that pinches a vessel, and where. */
export function pinchOf(vessel: NarrowedVessel, has: Anatomy): { key: LesionKey; at: Point } | undefined {
  for (const key of lesionsIn(has)) {
    const { shown } = DRAWINGS[key];
    if (typeof shown === 'object' && 'pinches' in shown && shown.pinches === vessel)
      return { key, at: shown.where(has) };
  }
  return undefined;
}
