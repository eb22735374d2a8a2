// The inputs at each moment of a course: events as they fall due, and those that are still under way.
import { clamp } from '../../base/maths.js';
import { AMOUNTS } from '../../vocabulary/course.js';
import type { CoursePlan, PlannedEvent } from '../../vocabulary/course.js';
import { INPUT_KEYS, isSized } from '../../vocabulary/inputs.js';
import type { InputKey, Inputs } from '../../vocabulary/inputs.js';
import { lesionOf } from '../../vocabulary/lesions.js';
import type { LesionSizes } from '../model/patient.js';
import type { Tuned } from '../steady/baseline.js';
import { lesionsOf } from '../steady/sizing.js';
import { solve } from '../steady/solve.js';

/** The part of a change that is still to come. It shrinks to nothing between the two times. */
interface Ramp {
  readonly key: InputKey;
  readonly of: 'input' | 'lesion';
  readonly short: number;
  readonly start: number;
  readonly end: number;
}

export interface Timeline {
  /** How many of the events have begun. */
  begun: number;
  /** What they lead to. */
  inputs: Inputs;
  lesions: LesionSizes;
  ramps: Ramp[];
}

/** A narrowing closes from wide open, so its ramp is in the reciprocal of its diameter. This is its own inverse. */
const severity = (key: InputKey, size = 0): number =>
  lesionOf(key)?.unit === 'mm' && size > 0 ? 1 / size : size;

export function settingsAt(
  { inputs, lesions, ramps }: Timeline,
  time: number,
): Pick<Timeline, 'inputs' | 'lesions'> {
  if (ramps.length === 0) return { inputs, lesions };
  const now = { inputs: { ...inputs }, lesions: { ...lesions } };
  for (const { key, of, short, start, end } of ramps) {
    const left = short * clamp((end - time) / (end - start), 0, 1);
    if (of === 'lesion')
      now.lesions[key] = severity(key, Math.max(0, severity(key, now.lesions[key]) - left));
    else
      Object.assign(now.inputs, {
        [key]: Math.max(key === 'bleed' ? 0 : -Infinity, Number(now.inputs[key]) - left),
      });
  }
  return now;
}

/** A lesion that is typed as its effect gets the size that gives it in a steady run: with the other changes if they settle, else alone. */
function sizesFor({ inputs, held }: PlannedEvent, keys: readonly InputKey[], tuned: Tuned): LesionSizes {
  const { baseline, lesions: kept } = tuned.patient;
  const { lesions: guesses, targets } = lesionsOf(inputs, kept);
  if (!targets.some(({ key }) => keys.includes(key))) return guesses;
  const alone = {
    ...baseline,
    ...Object.fromEntries(INPUT_KEYS.filter(isSized).map((key) => [key, inputs[key]])),
  };
  const runs = [
    ...(inputs.ventilation > 0 && inputs.shunt !== 0
      ? [inputs, { ...inputs, response: 'fixed' as const }]
      : []),
    ...(inputs.circulation === baseline.circulation ? [alone] : []),
  ];
  for (const run of runs) {
    const { solution, misses } = solve({ baseline, run, held });
    if (solution?.periodic && misses.length === 0) return solution.patient.lesions;
  }
  return guesses;
}

/** Where a ramp starts, for an input that has no number yet. */
function numberOf(key: InputKey, inputs: Inputs): number {
  const value = inputs[key];
  if (typeof value === 'number') return value;
  return key === 'rightLungSat' || key === 'leftLungSat' ? inputs.lungSat : key === 'pumpRpm' ? 0 : NaN;
}

function begin(timeline: Timeline, event: PlannedEvent, tuned: Tuned): void {
  const { at, over, inputs, changes } = event;
  const [before, now] = [timeline.inputs, settingsAt(timeline, at)];
  const keys = INPUT_KEYS.filter((key) => key in changes || inputs[key] !== before[key]);
  const sizes = sizesFor(event, keys, tuned);
  const lesions = { ...timeline.lesions };
  const ramps = timeline.ramps.filter(({ key }) => !keys.includes(key) || AMOUNTS.includes(key));
  for (const key of keys) {
    const add = (of: Ramp['of'], short: number): unknown =>
      over > 0 && Math.abs(short) > 0 && ramps.push({ key, of, short, start: at, end: at + over });
    if (lesionOf(key))
      add('lesion', severity(key, (lesions[key] = sizes[key])) - severity(key, now.lesions[key]));
    if (typeof inputs[key] === 'number')
      add('input', inputs[key] - numberOf(key, AMOUNTS.includes(key) ? before : now.inputs));
  }
  Object.assign(timeline, { inputs, lesions, ramps });
}

/** Begins the events that are due, and gives them. */
export function beginDue(
  timeline: Timeline,
  { events }: CoursePlan,
  time: number,
  tuned: Tuned,
): PlannedEvent[] {
  const due: PlannedEvent[] = [];
  for (; events[timeline.begun]?.at <= time; timeline.begun++) {
    begin(timeline, events[timeline.begun], tuned);
    due.push(events[timeline.begun]);
  }
  if (timeline.ramps.some(({ end }) => end <= time))
    timeline.ramps = timeline.ramps.filter(({ end }) => end > time);
  return due;
}
