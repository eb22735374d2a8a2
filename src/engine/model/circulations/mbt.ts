import { tube } from '../elements.js';
import { branch } from '../circuit.js';
import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** Norwood with an mB-T shunt. The shunt draws on the arch all through the beat, so diastolic pressure is low. */
export function mbt({ inputs }: Anatomy): Plumbing {
  return {
    branches: [
      branch('shunt', 'arch', 'pa', tube(inputs.shunt ?? 0)),
      svcTo('atrium', inputs),
      ivcTo('atrium', inputs),
    ],
  };
}
