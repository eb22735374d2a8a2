// A patient in time. Times are in seconds from the start of the course.
import type { Effect } from './effects.js';
import type { Changes, InputKey, Inputs } from './inputs.js';
import type { Results } from './results.js';

/** Something that is done to the patient, or that befalls them. */
export interface TimedEvent {
  readonly at: number;
  /** The time that it takes. Left out: at once. */
  readonly over?: number;
  /** Each sets a level, but for the amounts, which add to what has been given. */
  readonly changes: Changes;
}

/** The inputs that are given, and not set. */
export const AMOUNTS: readonly InputKey[] = ['bolus', 'transfuse'];

/** An event that is ready for the engine. */
export interface PlannedEvent extends Required<TimedEvent> {
  /** Every input once it has had its way. An amount is the total so far. */
  readonly inputs: Inputs;
  /** The inputs that events have set to a number so far. */
  readonly held: readonly InputKey[];
}

export interface CoursePlan {
  readonly baseline: Inputs;
  /** In order of time. */
  readonly events: readonly PlannedEvent[];
}

/** The last breaths before `time`, averaged. It does not yet show an event at that very time. */
export interface Sample {
  readonly time: number;
  readonly results: Results;
}

/** A sample with all that a heart's drawing and `why` need. */
export interface Moment extends Sample {
  /** As they stand then: a drug's is its level in the body, and a slow change is part of the way. */
  readonly inputs: Inputs;
  readonly effects: readonly Effect[];
}

// prettier-ignore
export const ARREST_CAUSES = {
  hypovolaemia: 'Too little blood was left to fill the heart.',
  'low venous return': 'Too little blood came back to fill the heart.',
  asphyxia: 'The lungs were given too little oxygen, so the heart muscle starved.',
  'lack of lung blood flow': 'Too little blood reached the lungs, so the heart muscle starved of oxygen.',
  hypoxaemia: 'The blood left the lungs too blue, so the heart muscle starved of oxygen.',
  anaemia: 'The blood had too little haemoglobin to feed the heart and the body.',
  'systemic obstruction': "The way to the body's arteries was blocked, and the coronaries went short with them.",
  'pulmonary overcirculation': "The lungs stole the body's flow and the coronaries' pressure.",
  vasoplegia: 'The arteries opened so wide that no pressure was left to feed the heart.',
  'respiratory acidosis': 'Carbon dioxide built up until its acid stopped the heart.',
  tamponade: 'Fluid round the heart left it no room to fill.',
  'tension pneumothorax': 'Air under tension in the chest stopped blood from coming back to the heart.',
  arrhythmia: 'At this rhythm the heart could not pump enough to feed itself.',
  'pump failure': 'The ventricle could no longer pump enough to feed itself and the body.',
} as const;

export interface Arrest {
  readonly time: number;
  readonly cause: keyof typeof ARREST_CAUSES;
}

/** Samples in each second of a wave. */
export const WAVE_RATE = 125;

/** What a monitor sweeps. Sample `n` is at `(first + n) / WAVE_RATE` seconds. They end at an arrest. */
export interface Waves {
  readonly first: number;
  /** Schematic, in mV: only its timing and its ST segment come from the model. */
  readonly ecg: Float32Array;
  /** mmHg */
  readonly arterial: Float32Array;
  /** mmHg, from a line in the SVC. */
  readonly venous: Float32Array;
  /** mmHg, at the airway. */
  readonly co2: Float32Array;
}

/** Where a later request can take up the march. It is a few kB of plain data. */
export interface Checkpoint {
  /** It serves a request for this time or later, if the events before this time are the same. */
  readonly readyAt: number;
  readonly past: string;
  readonly state: unknown;
}

/** The same events give the same numbers, however the course is cut into requests. */
export interface CourseRequest {
  readonly plan: CoursePlan;
  /** When to take samples, in order. The march ends at the last. */
  readonly times: readonly number[];
  /** Give each sample as a moment. */
  readonly detailed?: boolean;
  /** Also give the waves, from this time to the last of `times`. */
  readonly wavesFrom?: number;
  /** Ignored if it does not serve. */
  readonly resume?: Checkpoint;
}

export interface Stretch {
  /** None is later than an arrest. */
  readonly samples: readonly (Sample | Moment)[];
  /** The patient at the last of the times, or at the arrest. */
  readonly last: Moment;
  readonly arrest?: Arrest;
  readonly waves?: Waves;
  /** The latest that serves the time of `last`. */
  readonly checkpoint?: Checkpoint;
}

/** All that the march up to a time depends on. */
export function pastOf({ baseline, events }: CoursePlan, time: number): string {
  const earlier = events.filter(({ at }) => at < time).map(({ at, over, changes }) => [at, over, changes]);
  return JSON.stringify([Object.values(baseline), earlier]);
}

export function serves(checkpoint: Checkpoint, plan: CoursePlan, from: number): boolean {
  return checkpoint.readyAt <= from && checkpoint.past === pastOf(plan, checkpoint.readyAt);
}
