import { duct } from '../elements.js';
import { branch } from '../../solver/network.js';
import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/**
 * Hybrid Stage 1. The ventricle ejects into the pulmonary trunk, and the stented duct carries the body's blood to
 * the descending aorta. The arch fills backwards, so a coarctation starves the upper body.
 * The bands are the two PA stenoses of lesions.ts.
 */
export function hybrid({ inputs, outflowValve, vessel }: Anatomy): Plumbing {
  return {
    vessels: [vessel('pa', 'artery', 0.25)],
    branches: [
      branch('outflow', 'ventricle', 'pa', outflowValve),
      branch('shunt', 'pa', 'thoracicAorta', duct(inputs.shunt ?? 0)),
      svcTo('atrium', inputs),
      ivcTo('atrium', inputs),
    ],
  };
}
