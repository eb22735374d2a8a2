import { greatVein, hole, impeller } from '../elements.js';
import { branch } from '../network.js';
import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** Total cavopulmonary connection. Both venae cavae meet in a junction, which may hold a pump. */
export function tcpc({ inputs, outflowValve, vessel }: Anatomy): Plumbing {
  const { bsa, fenestration, pumpRpm } = inputs;
  const pump = typeof pumpRpm === 'number' ? impeller(pumpRpm) : {};
  return {
    vessels: [vessel('junction', 'vein', 0.5)],
    branches: [
      branch('outflow', 'ventricle', 'arch', outflowValve),
      svcTo('junction', inputs),
      ivcTo('junction', inputs),
      branch('junctionOutlet', 'junction', 'pa', { ...greatVein(0.008, bsa), ...pump }),
      ...(fenestration ? [branch('fenestration', 'ivc', 'atrium', hole(fenestration))] : []),
    ],
  };
}
