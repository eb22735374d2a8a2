// Where the venae cavae drain.
import { drainsToLungs, isFontan } from '../../../vocabulary/circulations.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import { branch } from '../circuit.js';
import type { Branch, NodeName } from '../circuit.js';
import { greatVein, hole, impeller } from '../elements.js';
import type { Anatomy, Plumbing } from './plumbing.js';

function svcTo(to: NodeName, { bsa }: Inputs): Branch {
  return branch('svcOutlet', 'svc', to, { ...greatVein(0.02, bsa), l: 0.005 * Math.sqrt(0.85 / bsa) });
}

/** mm. A smaller fenestration counts as closed. */
const PINHOLE = 0.01;

/** Total cavopulmonary connection. Both venae cavae meet in a junction, which may hold a pump. */
function tcpc({ inputs, conduitBsa, vessel }: Anatomy): Plumbing {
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

/** In a Glenn the SVC drains to the lungs. In a Kawashima the IVC does too, by way of the azygos vein. */
export function cavae(anatomy: Anatomy): Plumbing {
  const { circulation, bsa } = anatomy.inputs;
  if (isFontan(circulation)) return tcpc(anatomy);
  const outlet = (vein: 'svc' | 'ivc'): NodeName => (drainsToLungs(circulation, vein) ? 'pa' : 'atrium');
  return {
    branches: [
      svcTo(outlet('svc'), anatomy.inputs),
      branch('ivcOutlet', 'ivc', outlet('ivc'), greatVein(0.02, bsa)),
    ],
  };
}
