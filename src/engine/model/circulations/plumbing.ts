import type { Inputs } from '../../../vocabulary/inputs.js';
import { branch } from '../circuit.js';
import type { Law } from '../../solver/network.js';
import type { Branch, NodeName, Vessel } from '../circuit.js';
import { greatVein } from '../elements.js';

/** What an operation has to work with. */
export interface Anatomy {
  readonly inputs: Inputs;
  /** m². A Fontan conduit keeps the size that it was sewn in at. */
  readonly conduitBsa: number;
  /** The law of a second outflow valve, for a heart that has one. */
  readonly outflowValve: Law;
  /** A vessel in the chest, given its compliance (ml/mmHg) in the reference child. */
  readonly vessel: (name: NodeName, kind: Vessel['kind'], compliance: number) => Vessel;
}

/**
 * What a circulation adds to the common body. Each must name an `svcOutlet` and an `ivcOutlet`.
 * A vessel replaces the body's vessel of the same name.
 */
export interface Plumbing {
  readonly vessels?: readonly Vessel[];
  readonly branches: readonly Branch[];
}

export function svcTo(to: NodeName, { bsa }: Inputs): Branch {
  return branch('svcOutlet', 'svc', to, { ...greatVein(0.02, bsa), l: 0.005 * Math.sqrt(0.85 / bsa) });
}

export function ivcTo(to: NodeName, { bsa }: Inputs): Branch {
  return branch('ivcOutlet', 'ivc', to, greatVein(0.02, bsa));
}
