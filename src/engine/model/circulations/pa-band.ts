import { branch } from '../circuit.js';
import { orificeK } from '../elements.js';
import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** A banded pulmonary trunk. It has a valve, so the lungs are fed in systole and nothing runs off in diastole. */
export function paBand({ inputs, outflowValve, vessel }: Anatomy): Plumbing {
  return {
    vessels: [vessel('pa', 'vein', 1.2)],
    branches: [
      branch('trunk', 'ventricle', 'pa', { ...outflowValve, k: orificeK(inputs.band ?? 0) }),
      svcTo('atrium', inputs),
      ivcTo('atrium', inputs),
    ],
  };
}
