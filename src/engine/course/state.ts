// All that a course carries from one beat to the next, as plain data.
import type { Arrest } from '../../vocabulary/course.js';
import type { Channel } from '../../vocabulary/effects.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import type { Signals } from '../model/control/signals.js';
import type { Figures, Readings } from '../model/readings.js';
import type { Effectors } from './effectors.js';
import type { Kinetics } from './kinetics.js';
import type { Stores } from './stores.js';
import type { Timeline } from './timeline.js';

export interface Flow {
  /** The names that the rows and the stores are ordered by. */
  nodes: readonly string[];
  branches: readonly string[];
  /** A stepper's state, and the length in s of the beat that led to it. */
  rows: Float64Array;
  beat: number;
  /** The beats of the last breath, the latest first. */
  recent: Omit<Readings, 'circuit'>[];
}

export interface Decline {
  /** What had gone wrong when the patient last began to fail, until they recover. */
  cause?: Arrest['cause'];
  /** s for which there has been next to no circulation. */
  pulseless: number;
}

export interface Stride {
  /** s for which the last breath may next be repeated in place of being marched. */
  length: number;
  /** s marched since the patient was last looked at, and how they were then. */
  marched: number;
  seen: readonly number[];
}

export interface CourseState {
  time: number;
  /** s that the last stride took, which only the slow effectors still have to catch up on. */
  strode: number;
  beatsInTwoBreaths: number;
  readonly timeline: Timeline;
  /** The inputs that events have set, and the channels that the body leaves alone for now. */
  held: readonly InputKey[];
  holding: { readonly channels: readonly Channel[]; readonly until: number };
  readonly kinetics: Kinetics;
  readonly effectors: Effectors;
  /** ml that the vessels held beyond the baseline's, and g/dl, at the last beat. */
  added: number;
  hb: number;
  readonly flow: Flow;
  readonly stores: Stores;
  /** As they were last sensed, and at rest. Both are the figures themselves. */
  signals: Signals;
  setPoint: Signals;
  atRest: Figures;
  readonly decline: Decline;
  readonly stride: Stride;
}
