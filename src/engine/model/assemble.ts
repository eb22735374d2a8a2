// Joins heart, body, operation and lesions into one network.
import type { Circulation } from '../../vocabulary/circulations.js';
import { bodyVessels, pulmonaryBeds, scaledVessel, systemicBeds } from './body.js';
import { breathingOf, surrounds } from './breathing.js';
import { glenn } from './circulations/glenn.js';
import { ductal } from './circulations/ductal.js';
import { kawashima } from './circulations/kawashima.js';
import { paBand } from './circulations/pa-band.js';
import { mbt } from './circulations/mbt.js';
import type { Anatomy, Plumbing } from './circulations/plumbing.js';
import { sano } from './circulations/sano.js';
import { tcpc } from './circulations/tcpc.js';
import { activations, atrialLead, chambers, systoleOf, valves } from './heart.js';
import { withLesions } from './lesions.js';
import { branch } from './circuit.js';
import type { Circuit } from './circuit.js';
import { heartRateOf } from './patient.js';
import type { Patient } from './patient.js';
import { rootOf } from './root.js';
import { greatArtery } from './sites.js';

const PLUMBING: Record<Circulation, (anatomy: Anatomy) => Plumbing> = {
  mbt,
  sano,
  hybrid: ductal,
  glenn,
  'tcpc-child': tcpc,
  'tcpc-adult': tcpc,
  hlhs: ductal,
  'pa-band': paBand,
  kawashima,
};

export function assemble(patient: Patient): Circuit {
  const { inputs, factors, conduitBsa, beatsInTwoBreaths } = patient;
  const { inflow, outflow } = valves(patient);
  const artery = greatArtery(inputs.circulation);
  const root = rootOf(patient, artery);
  const { vessels = [], branches } = PLUMBING[inputs.circulation]({
    inputs,
    conduitBsa,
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
  });
  const body = bodyVessels(patient).filter(({ name }) => !vessels.some((own) => own.name === name));
  const healthy = [
    branch('inflow', 'atrium', 'ventricle', inflow),
    branch('outflow', 'ventricle', artery, outflow),
    ...root.branches,
    ...branches,
    ...systemicBeds(inputs, factors),
    ...pulmonaryBeds(inputs, factors),
  ];
  const rhythm = {
    beat: 60 / heartRateOf(patient),
    beatsInTwoBreaths,
    systole: systoleOf(patient),
    atrialLead: atrialLead(inputs),
    ...breathingOf(patient),
  };
  return {
    nodes: [...chambers(patient), root.vessel, ...body, ...vessels],
    branches: withLesions(healthy, patient),
    drives: [...activations(rhythm), ...surrounds(rhythm)],
    rhythm,
  };
}
