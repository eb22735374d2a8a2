import type { NodeName } from '../circuit.js';
import type { Gases } from '../patient.js';
import type { OxygenUse } from './oxygen.js';

/** The blood's chemistry. A steady run solves for it, and a course carries it from beat to beat. */
export interface Blood extends OxygenUse, Gases {
  /** Oxygen, in points of saturation. */
  readonly content: (node: NodeName) => number;
  /** mmHg */
  readonly alveolarPco2: number;
  /** mmol/l */
  readonly lactate: number;
}
