import { tube } from '../elements.js';
import { branch } from '../../solver/network.js';
import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** Norwood with a Sano conduit. It has no valve: it feeds the lungs in systole and leaks back in diastole. */
export function sano({ inputs, ejectsInto }: Anatomy): Plumbing {
  return {
    branches: [
      ...ejectsInto('arch'),
      branch('shunt', 'ventricle', 'pa', tube(inputs.shunt ?? 0)),
      svcTo('atrium', inputs),
      ivcTo('atrium', inputs),
    ],
  };
}
