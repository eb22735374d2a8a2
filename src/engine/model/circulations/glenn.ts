import { branch } from '../../solver/network.js';
import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** Bidirectional Glenn. Only the upper body's blood passes through the lungs. */
export function glenn({ inputs, outflowValve }: Anatomy): Plumbing {
  return {
    branches: [
      branch('outflow', 'ventricle', 'arch', outflowValve),
      svcTo('pa', inputs),
      ivcTo('atrium', inputs),
    ],
  };
}
