import { tube } from '../elements.js';
import { branch } from '../circuit.js';
import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** Norwood with a Sano conduit. It has no valve: it feeds the lungs in systole and leaks back in diastole. */
export function sano({ inputs, vessel }: Anatomy): Plumbing {
  return {
    // The conduit and the patch that it ends in add to the PAs' compliance (ours).
    vessels: [vessel('pa', 'vein', 1.9)],
    branches: [
      branch('shunt', 'ventricle', 'pa', tube(inputs.shunt ?? 0)),
      svcTo('atrium', inputs),
      ivcTo('atrium', inputs),
    ],
  };
}
