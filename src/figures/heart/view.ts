import type { Inputs } from '../../case/inputs.js';
import type { Results } from '../../case/results.js';

/** One patient's heart, as every medium is asked to show it. */
export interface HeartView {
  /** Already through `effectiveInputs`, so none of them is "baseline". */
  readonly inputs: Inputs;
  /** Absent before a run: the colours are then typical ones, and labels name the parts. */
  readonly results?: Results;
  /** When set, labels show the signed change from these. */
  readonly changeFrom?: Results;
}
