// The laws of the parts that a surgeon or a lesion adds. D is an inner diameter in mm.
import type { Law } from '../solver/network.js';

/** The size (m²) of the child for whom the published values hold. */
export const REFERENCE_BSA = 0.85;

/** Half of blood's density over the squared area of a 1 mm circle, in mmHg·s²·mm⁴/ml². */
const BERNOULLI = 6.44;

const fourth = (diameter: number): number => (diameter ** 2) ** 2;

/**
 * A shunt or conduit: `ΔP = (57.6·Q + 17·Q·|Q|) / D⁴ + (0.2 / D²)·dQ/dt`.
 * Published fits give 16.2 to 18.7 for the second term.
 */
export function tube(diameter: number): Law {
  return { r: 57.6 / fourth(diameter), k: 17 / fourth(diameter), l: 0.2 / diameter ** 2 };
}

/**
 * A stented duct. It is short, wide and in line with the flow, so it lacks the losses of a graft's two
 * anastomoses: in place of a tube's second term it loses only its jet, `6.44·Q·|Q| / D⁴` (ours).
 */
export function duct(diameter: number): Law {
  return { ...tube(diameter), k: BERNOULLI / fourth(diameter) };
}

const DISCHARGE_COEFFICIENT = 0.7;

/** The k of a band, stenosis or hole, from Bernoulli's law: `ΔP = 6.44·Q·|Q| / (Cd²·D⁴)`. */
export function orificeK(diameter: number): number {
  return BERNOULLI / (DISCHARGE_COEFFICIENT ** 2 * fourth(diameter));
}

/** A hole in a thin wall: an orifice, plus the viscous loss `24·μ·Q / D³` and the inertance `ρ / D` of its blood. */
export function hole(diameter: number): Law {
  return { r: 0.72 / (diameter * diameter ** 2), k: orificeK(diameter), l: 0.008 / diameter };
}

/** A wide vein, given its resistance in the reference child (ours). */
export function greatVein(r: number, bsa: number): Law {
  return { r: (r * REFERENCE_BSA) / bsa };
}

/**
 * An impeller: `head = 1.3e-3·rpm + 2.15e-7·rpm²`, less `5e-5·Q·|Q|` for the room that it takes up.
 * Ours: by 1,000 rpm it makes up for the junction's loss even in a large adult, and it gives 14 mmHg at 5,600.
 */
export function impeller(rpm: number): Pick<Law, 'head' | 'k'> {
  return { head: 1.3e-3 * rpm + 2.15e-7 * rpm ** 2, k: 5e-5 };
}
