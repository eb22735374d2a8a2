// When a course is looked at.
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { endOf } from '../../case/course.js';
import type { Course } from '../../case/course.js';
import { formatTime, roundTime } from '../../grammar/time.js';
import type { TimedEvent } from '../../vocabulary/course.js';

/** The events of one moment. */
export interface Action {
  readonly at: number;
  readonly events: readonly TimedEvent[];
  /** When it is judged: just before the next, or for the last, once it has acted. */
  readonly seenAt: number;
}

const ROUND_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800];
/** The most steps between samples that nobody has timed, and between the points of a trend. */
const [USUAL_STEPS, TREND_STEPS] = [120, 360];
/** s in which the reflexes have answered. */
const ACTS_WITHIN = 300;

export function actionsOf(course: Course): Action[] {
  const times = [...new Set(course.events.map(({ at }) => at))].sort((a, b) => a - b);
  return times.map((at, n) => {
    const events = course.events.filter((event) => event.at === at);
    const acted = Math.min(course.for, Math.max(...events.map(endOf)) + ACTS_WITHIN);
    return { at, events, seenAt: times.at(n + 1) ?? acted };
  });
}

const stepFor = (length: number, most: number): number =>
  ROUND_STEPS.find((step) => length / step <= most) ?? 3600;

/** From 0, and always with the end. */
function grid(length: number, step: number): number[] {
  const times = Array.from({ length: Math.ceil(length / step) }, (_, n) => roundTime(n * step));
  return [...times.filter((time) => time < length), length];
}

/** The times of the samples that are printed. */
export function sampleTimes({ for: length }: Course, every = stepFor(length, USUAL_STEPS)): number[] {
  if (!(every > 0)) throw new InputError('The time between samples must be more than 0.');
  const count = Math.ceil(length / every) + 1;
  if (count > LIMITS.courseSamples)
    throw new InputError(
      `A sample every ${formatTime(every)} for ${formatTime(length)} makes ${count.toLocaleString('en')}. The limit is ${LIMITS.courseSamples.toLocaleString('en')}.`,
    );
  return grid(length, every);
}

/** The times of a trend's points. Most happens just after an action, however long the course. */
export function trendTimes(course: Course): number[] {
  const near = actionsOf(course).flatMap(({ at, seenAt }) => [at, at + 15, at + 60, at + 180, seenAt]);
  return [...grid(course.for, stepFor(course.for, TREND_STEPS)), ...near.map(roundTime)].filter(
    (time) => time <= course.for,
  );
}

export function allTimes(course: Course, every?: number): number[] {
  return [...new Set([...sampleTimes(course, every), ...trendTimes(course)])].sort((a, b) => a - b);
}
