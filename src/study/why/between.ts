// Why a result moved between two times of a course. An event's share is what it adds by the later time, given those
// before it: the course is marched again with one more event each time.
import { InputError } from '../../base/errors.js';
import { planOf } from '../../case/course.js';
import type { Course } from '../../case/course.js';
import type { Engine } from '../../engine/host/engine.js';
import { formatTime } from '../../grammar/time.js';
import type { Arrest, Moment, TimedEvent } from '../../vocabulary/course.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import type { Results } from '../../vocabulary/results.js';
import type { Control } from '../control.js';
import { marchInParts, partOf } from '../course/march.js';

/** With more events than this, neighbours are taken together. */
const MOST_SHARES = 12;

export interface Interval {
  readonly course: Course;
  readonly from: number;
  readonly to: number;
}

/** The patient at the later time, or at an arrest before it, had these been the last events. */
export interface Ending {
  /** None for the first ending, in which nothing more is done. */
  readonly events: readonly TimedEvent[];
  readonly last: Moment;
  readonly arrest?: Arrest;
}

export interface Passage {
  readonly course: Course;
  readonly baseline: Inputs;
  /** At the start of the course. */
  readonly start: Results;
  readonly first: Moment;
  /** The last is what happened. */
  readonly endings: readonly Ending[];
}

function check({ course, from, to }: Interval): void {
  if (!(from < to))
    throw new InputError(
      `The first time, ${formatTime(from)}, must come before the second, ${formatTime(to)}.`,
    );
  if (to > course.for)
    throw new InputError(`${formatTime(to)} is after the end of the course, at ${formatTime(course.for)}.`);
}

export async function passageOf(
  engine: Engine,
  baseline: Inputs,
  interval: Interval,
  control: Control = {},
): Promise<Passage> {
  check(interval);
  const { course, from, to } = interval;
  const { events } = planOf(baseline, course);
  const plan = { baseline, events };
  const count = (time: number): number => events.filter(({ at }) => at < time).length;
  const marches = 2 + Math.min(MOST_SHARES, count(to) - count(from));
  const lead = await marchInParts(engine, { plan, times: [0, from] }, partOf(control, 0, marches));
  if (lead.arrest)
    throw new InputError(
      `The patient arrested at ${formatTime(Math.floor(lead.arrest.time))}, before ${formatTime(from)}. Choose an earlier time.`,
    );
  const resume = lead.checkpoint;
  const whole = await marchInParts(engine, { plan, times: [to], resume }, partOf(control, 1, marches));

  const [earlier, all] = [count(from), count(whole.last.time)];
  const size = Math.max(1, Math.ceil((all - earlier) / MOST_SHARES));
  const endings: Ending[] = [];
  let group: readonly TimedEvent[] = [];
  for (let made = earlier; made < all; made += size) {
    const { last, arrest } = await marchInParts(
      engine,
      { plan: { baseline, events: events.slice(0, made) }, times: [whole.last.time], resume },
      partOf(control, 2 + endings.length, marches),
    );
    endings.push({ events: group, last, arrest });
    group = events
      .slice(made, Math.min(all, made + size))
      .map(({ at, over, changes }) => ({ at, over, changes }));
  }
  endings.push({ events: group, last: whole.last, arrest: whole.arrest });
  return { course, baseline, start: lead.samples[0].results, first: lead.last, endings };
}
