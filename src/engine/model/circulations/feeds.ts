// The ways in which a ventricle can feed the lungs. veins.ts has the rest of each circulation.
import { branch, closed } from '../circuit.js';
import { duct, orificeK, tube } from '../elements.js';
import type { Anatomy, Plumbing } from './plumbing.js';
import type { Branch, NodeName } from '../circuit.js';
import { isUnoperated } from '../../../vocabulary/circulations.js';
import { defaultOf } from '../../../vocabulary/defaults.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import type { Law } from '../../solver/network.js';

/** mm. A narrower shunt or duct is blocked. */
const PINHOLE = 0.05;

function shunt(from: NodeName, to: NodeName, law: (diameter: number) => Law, diameter: number): Branch {
  return diameter > PINHOLE
    ? branch('shunt', from, to, law(diameter))
    : closed(branch('shunt', from, to, law(1)));
}

/** Norwood with an mB-T shunt. The shunt draws on the arch all through the beat, so diastolic pressure is low. */
export function archShunt({ inputs }: Anatomy): Plumbing {
  return { branches: [shunt('arch', 'pa', tube, inputs.shunt ?? 0)] };
}

/** Norwood with a Sano conduit. It has no valve: it feeds the lungs in systole and leaks back in diastole. */
export function ventricleShunt({ inputs, vessel }: Anatomy): Plumbing {
  return {
    // The conduit and the patch that it ends in add to the PAs' compliance (ours).
    vessels: [vessel('pa', 'vein', 1.9)],
    branches: [shunt('ventricle', 'pa', tube, inputs.shunt ?? 0)],
  };
}

/** A banded pulmonary trunk. It has a valve, so the lungs are fed in systole and nothing runs off in diastole. */
export function bandedTrunk({ inputs, outflowValve, vessel }: Anatomy): Plumbing {
  return {
    vessels: [vessel('pa', 'vein', 1.2)],
    branches: [branch('trunk', 'ventricle', 'pa', { ...outflowValve, k: orificeK(inputs.band ?? 0) })],
  };
}

/** mm. A stent holds the duct as it is. Any other opens no wider than a tenth above the usual. */
function ductDiameter({ circulation, shunt, bsa }: Inputs, factor: number): number {
  const diameter = shunt ?? 0;
  if (factor === 1 || !isUnoperated(circulation)) return diameter;
  return Math.min(diameter * factor, Math.max(diameter, 1.1 * Number(defaultOf('shunt', circulation, bsa))));
}

/**
 * Unoperated HLHS, and the Hybrid. The ventricle ejects into the pulmonary trunk, and the duct carries the body's blood
 * to the descending aorta. The arch fills backwards, so a coarctation starves the upper body.
 * A Hybrid's bands are the two PA stenoses of lesions.ts.
 */
export function ductal({ inputs, vessel, ductWidth }: Anatomy): Plumbing {
  return {
    vessels: [vessel('pa', 'artery', 0.05), vessel('arch', 'artery', 0.15 * inputs.aorticCompliance)],
    branches: [shunt('pa', 'thoracicAorta', duct, ductDiameter(inputs, ductWidth))],
  };
}
