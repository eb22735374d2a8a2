// Joins heart, body, operation and lesions into one network.
import type { Circulation } from '../../case/circulations.js';
import type { Effect, Factors } from '../../case/effects.js';
import type { Inputs } from '../../case/inputs.js';
import { bodyVessels, pulmonaryBeds, scaledVessel, systemicBeds } from './body.js';
import { rhythmOf, surroundPressure } from './breathing.js';
import { glenn } from './circulations/glenn.js';
import { ductal } from './circulations/ductal.js';
import { kawashima } from './circulations/kawashima.js';
import { paBand } from './circulations/pa-band.js';
import { mbt } from './circulations/mbt.js';
import type { Anatomy, Plumbing } from './circulations/plumbing.js';
import { sano } from './circulations/sano.js';
import { tcpc } from './circulations/tcpc.js';
import { activation, chambers, systoleOf, valves } from './heart.js';
import type { Heart } from './heart.js';
import { withLesions } from './lesions.js';
import type { LesionSizes } from './lesions.js';
import { branch } from '../solver/network.js';
import type { Network } from '../solver/network.js';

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

/** Everything that a network is built from. In a baseline run, `inputs` is `baseline`. */
export interface Patient {
  readonly baseline: Inputs;
  readonly inputs: Inputs;
  readonly effects: readonly Effect[];
  /** The effects, multiplied together. */
  readonly factors: Factors;
  readonly heart: Heart;
  readonly lesions: LesionSizes;
}

export function assemble({ baseline, inputs, factors, heart, lesions }: Patient): Network {
  const { inflow, outflow } = valves(heart, baseline);
  const { vessels = [], branches } = PLUMBING[inputs.circulation]({
    inputs,
    conduitBsa: inputs.bsa,
    ejectsInto: (artery) => [branch('outflow', 'ventricle', artery, outflow)],
    outflowValve: outflow,
    vessel: (name, kind, compliance) => scaledVessel(inputs.bsa, name, kind, compliance, 'chest'),
  });
  const body = bodyVessels(baseline, inputs, factors).filter(
    ({ name }) => !vessels.some((own) => own.name === name),
  );
  const healthy = [
    branch('inflow', 'atrium', 'ventricle', inflow),
    ...branches,
    ...systemicBeds(inputs, factors),
    ...pulmonaryBeds(inputs, factors),
  ];
  return {
    nodes: [...chambers(heart, baseline, inputs, factors), ...body, ...vessels],
    branches: withLesions(healthy, lesions, inputs),
    rhythm: {
      ...rhythmOf(baseline, inputs, inputs.hr * factors.rate),
      systole: systoleOf(baseline, inputs, factors),
    },
    activation,
    surroundPressure,
  };
}
