import type { Inputs } from '../../vocabulary/inputs.js';
import type { Measured, Results } from '../../vocabulary/results.js';

/** One patient's heart, as every medium is asked to show it. */
export interface HeartView {
  /** Already through `effectiveInputs`, so none of them is "baseline". */
  readonly inputs: Inputs;
  /** Absent before a run: the colours are then typical ones, and labels name the parts. */
  readonly results?: Results;
  /** When set, labels show the signed change from these. */
  readonly changeFrom?: Results;
  /** A result that is null is not known yet, and is left out of its label. */
  readonly sparse?: boolean;
  /** In place of results, the samples of a catheterization so far. */
  readonly sampled?: Measured;
  /** It is a modified run, so its response is worth naming even when it is at once. */
  readonly modified?: boolean;
}
