import type { Inputs } from '../../../case/inputs.js';
import { greatVein } from '../elements.js';
import { branch } from '../../solver/network.js';
import type { Branch, Law, NodeName, Vessel } from '../../solver/network.js';

/** What an operation has to work with. */
export interface Anatomy {
  readonly inputs: Inputs;
  /** The valve through which the ventricle ejects. */
  readonly outflowValve: Law;
  /** A vessel in the chest, given its compliance (ml/mmHg) in the reference child. */
  readonly vessel: (name: NodeName, kind: Vessel['kind'], compliance: number) => Vessel;
}

/**
 * What a circulation adds to the common body. Each must name an `outflow`, an `svcOutlet` and an `ivcOutlet`.
 * A vessel replaces the body's vessel of the same name.
 */
export interface Plumbing {
  readonly vessels?: readonly Vessel[];
  readonly branches: readonly Branch[];
}

export function svcTo(to: NodeName, { bsa }: Inputs): Branch {
  return branch('svcOutlet', 'svc', to, greatVein(0.02, bsa));
}

/** A Fontan conduit is wider than the IVC that it replaces. */
export function ivcTo(to: NodeName, { bsa }: Inputs): Branch {
  return branch('ivcOutlet', 'ivc', to, greatVein(to === 'atrium' ? 0.02 : 0.012, bsa));
}
