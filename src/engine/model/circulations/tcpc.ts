import { greatVein, hole, impeller } from '../elements.js';
import { branch } from '../circuit.js';
import { svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** mm. A smaller fenestration counts as closed. */
const PINHOLE = 0.01;

/** Total cavopulmonary connection. Both venae cavae meet in a junction, which may hold a pump. */
export function tcpc({ inputs, conduitBsa, vessel }: Anatomy): Plumbing {
  const { bsa, fenestration, pumpRpm } = inputs;
  const pump = typeof pumpRpm === 'number' ? impeller(pumpRpm) : {};
  const isFenestrated = fenestration !== null && fenestration > PINHOLE;
  return {
    vessels: [vessel('junction', 'vein', 0.5)],
    branches: [
      svcTo('junction', inputs),
      branch('ivcOutlet', 'ivc', 'junction', greatVein(0.012, conduitBsa)),
      branch('junctionOutlet', 'junction', 'pa', { ...greatVein(0.008, bsa), ...pump }),
      ...(isFenestrated ? [branch('fenestration', 'ivc', 'atrium', hole(fenestration))] : []),
    ],
  };
}
