// Joins heart, body, operation and lesions into one network.
import type { CirculationSpec } from '../../vocabulary/circulations.js';
import { bodyVessels, pulmonaryBeds, scaledVessel, systemicBeds } from './body.js';
import { breathingOf, surrounds } from './breathing.js';
import type { Anatomy, Plumbing } from './circulations/plumbing.js';
import { activations, chambers, heartVolume, systoleOf, valves } from './heart.js';
import { withLesions, withUnledLeak } from './lesions.js';
import { branch } from './circuit.js';
import type { Circuit } from './circuit.js';
import { freeBeatsOf, LEADS } from './atrium.js';
import { sacOf } from './chest.js';
import { conductionOf, heartRateOf } from './pacemaker.js';
import type { Patient } from './patient.js';
import { rootOf } from './root.js';
import { greatArtery } from './sites.js';
import { CIRCULATIONS, isDuctFed } from '../../vocabulary/circulations.js';
import { archShunt, bandedTrunk, ductal, ventricleShunt } from './circulations/feeds.js';
import { cavae } from './circulations/veins.js';

/** Each is chosen by the circulation's row of facts. */
const FEEDS: Record<CirculationSpec['lungsFedBy'], (anatomy: Anatomy) => Plumbing> = {
  arch: archShunt,
  ventricle: ventricleShunt,
  trunk: (anatomy) => (isDuctFed(anatomy.inputs.circulation) ? ductal : bandedTrunk)(anatomy),
  veins: () => ({ branches: [] }),
};

export function assemble(patient: Patient): Circuit {
  const { inputs, factors, conduitBsa, beatsInTwoBreaths } = patient;
  const { inflow, outflow } = valves(patient);
  const artery = greatArtery(inputs.circulation);
  const root = rootOf(patient, artery);
  const anatomy: Anatomy = {
    inputs,
    conduitBsa,
    ductWidth: factors.ductWidth,
    outflowValve: outflow,
    // An artery beyond a duct blunts the wave, so a sharper one needs it stiffer.
    vessel: (name, kind, compliance) =>
      scaledVessel(
        patient,
        name,
        kind,
        compliance / (kind === 'artery' ? patient.build.impedance ** 2 : 1),
        'chest',
      ),
  };
  const parts = [FEEDS[CIRCULATIONS[inputs.circulation].lungsFedBy](anatomy), cavae(anatomy)];
  const vessels = parts.flatMap((part) => part.vessels ?? []);
  const body = bodyVessels(patient).filter(({ name }) => !vessels.some((own) => own.name === name));
  const healthy = [
    branch('inflow', 'atrium', 'ventricle', inflow),
    branch('outflow', 'ventricle', artery, outflow),
    ...root.branches,
    ...parts.flatMap(({ branches }) => branches),
    ...systemicBeds(patient),
    ...pulmonaryBeds(patient),
  ];
  const conduction = conductionOf(patient);
  const { tamponade } = patient.lesions;
  const rhythm = {
    beat: 60 / heartRateOf(patient),
    beatsInTwoBreaths,
    systole: systoleOf(patient),
    atrialLead: conduction.atrium.behind > 0.5 ? LEADS.behind : LEADS.ahead,
    conduction,
    freeBeats: freeBeatsOf(patient),
    ...breathingOf(patient),
  };
  return {
    nodes: [...chambers(patient, rhythm), root.vessel, ...body, ...vessels],
    branches: withLesions(healthy, withUnledLeak(patient, conduction.atrium.ahead), inputs),
    drives: [...activations(rhythm), ...surrounds(rhythm)],
    rhythm,
    sac: tamponade ? sacOf(patient, tamponade, heartVolume(patient)) : undefined,
  };
}
