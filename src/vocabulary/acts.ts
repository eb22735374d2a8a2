// What a cause first moves. `why` starts each of its chains from one of these.
import type { ResultKey } from './results.js';

/** Every result, and the few figures that lie between them. study/why/quantities.ts works those out. */
// prettier-ignore
export type QuantityKey =
  | ResultKey | 'size' | 'stroke' | 'afterload' | 'pulse' | 'lungResistance' | 'lungShare' | 'bypass' | 'upperShare'
  | 'rightShare' | 'veinSat' | 'upperResistance' | 'legResistance' | 'upperDemand' | 'legDemand' | 'venousTone'
  | 'ventricleSize' | 'ventricleWall';

/** The way that each quantity goes as the cause rises; 0 if it may go either way. */
export type Acts = Partial<Record<QuantityKey, 1 | 0 | -1>>;

export interface Lever {
  readonly acts: Acts;
  /** What has the diameter that the input gives. */
  readonly width?: string;
  /** What a rise and a fall mean. */
  readonly says?: readonly [rise: string, fall: string];
  /** Why it moves a quantity, where a learner would ask. */
  readonly because?: Partial<Record<QuantityKey, string>>;
}
