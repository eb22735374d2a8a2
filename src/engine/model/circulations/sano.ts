import { tube } from '../elements.js';
import { branch } from '../../solver/network.js';
import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** Norwood with a Sano conduit. It has no valve: it feeds the lungs in systole and leaks back in diastole. */
export function sano({ inputs, outflowValve }: Anatomy): Plumbing {
  return {
    branches: [
      branch('outflow', 'ventricle', 'arch', outflowValve),
      branch('shunt', 'ventricle', 'pa', tube(inputs.shunt ?? 0)),
      svcTo('atrium', inputs),
      ivcTo('atrium', inputs),
    ],
  };
}
