import { branch, closed } from '../circuit.js';
import { duct } from '../elements.js';
import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/**
 * Unoperated HLHS, and the Hybrid. The ventricle ejects into the pulmonary trunk, and the duct carries the body's blood
 * to the descending aorta. The arch fills backwards, so a coarctation starves the upper body.
 * A Hybrid's bands are the two PA stenoses of lesions.ts.
 */
export function ductal({ inputs, vessel }: Anatomy): Plumbing {
  const open = branch('shunt', 'pa', 'thoracicAorta', duct(inputs.shunt || 1));
  return {
    vessels: [vessel('pa', 'artery', 0.05), vessel('arch', 'artery', 0.15 * inputs.aorticCompliance)],
    branches: [inputs.shunt ? open : closed(open), svcTo('atrium', inputs), ivcTo('atrium', inputs)],
  };
}
