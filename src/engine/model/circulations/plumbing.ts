import type { Inputs } from '../../../vocabulary/inputs.js';
import type { Law } from '../../solver/network.js';
import type { Branch, NodeName, Vessel } from '../circuit.js';

/** What an operation has to work with. */
export interface Anatomy {
  readonly inputs: Inputs;
  /** m². A Fontan conduit keeps the size that it was sewn in at. */
  readonly conduitBsa: number;
  /** The law of a second outflow valve, for a heart that has one. */
  /** The factor that drugs put on a duct's diameter. */
  readonly ductWidth: number;
  readonly outflowValve: Law;
  /** A vessel in the chest, given its compliance (ml/mmHg) in the reference child. */
  readonly vessel: (name: NodeName, kind: Vessel['kind'], compliance: number) => Vessel;
}

/** What a circulation adds to the common body. A vessel replaces the body's vessel of the same name. */
export interface Plumbing {
  readonly vessels?: readonly Vessel[];
  readonly branches: readonly Branch[];
}
