// Courses in a case file. An event is written as it is typed, "5min pvri=6", or as an object.
import * as z from 'zod/mini';
import { within } from '../base/errors.js';
import { quote } from '../base/text.js';
import { findInputKey } from '../grammar/names.js';
import { formatTime, parseTime } from '../grammar/time.js';
import type { Changes, Inputs } from '../vocabulary/inputs.js';
import { checkCourseCount, DEFAULT_COURSE_NAME, readEvents, splitEvent } from './course.js';
import type { Course, TypedEvent } from './course.js';
import { freeName, parseName } from './patient-case.js';
import { distinctEntries } from './settings.js';
import type { Notify } from './settings.js';
import { list, text, values } from './shapes.js';

const time = z.union([z.string(), z.number()], { error: 'should be a time in quotes, such as "5min"' });
export const EVENT = { at: time, over: z.nullish(time), changes: values };
const event = z.strictObject(EVENT, {
  error: 'should be text such as "5min pvri=6", or an object with "at" and "changes"',
});
// Text is an event too. It is put in an object first, so that a slip in a real object is named exactly.
const eventOrText = z.pipe(
  z.transform((given: unknown) => (typeof given === 'string' ? { at: given, changes: AS_TEXT } : given)),
  event,
);
const AS_TEXT = {};
export const COURSE = { name: text, for: time, events: list(eventOrText) };
export const coursesShape = list(
  z.strictObject(COURSE, { error: 'should be an object with "for" and "events"' }),
);

/** A bare number is in seconds, as in a course's JSON. */
const secondsOf = (given: string | number): number =>
  parseTime(typeof given === 'number' ? `${given}s` : given);

function typedEvent({ at, over, changes }: z.infer<typeof event>): TypedEvent {
  if (changes === AS_TEXT) return splitEvent(String(at));
  return { at: secondsOf(at), over: secondsOf(over ?? 0), entries: distinctEntries(changes, findInputKey) };
}

export function coursesFromJson(
  given: z.infer<typeof coursesShape>,
  baseline: Inputs,
  notify?: Notify,
): Course[] {
  checkCourseCount(given?.length ?? 0);
  const taken: string[] = [];
  return (given ?? []).map((course) => {
    const wanted = String(course.name ?? '').trim();
    const name = freeName(parseName('Course name', wanted || DEFAULT_COURSE_NAME), taken);
    if (wanted !== '' && name !== wanted)
      notify?.(`Two courses are named ${quote(wanted)}; the second is now ${quote(name)}.`);
    taken.push(name);
    return within(`course ${quote(name)}`, () => {
      const typed = (course.events ?? []).map((each, at) => {
        const place = `event ${at + 1}`;
        return { ...within(place, () => typedEvent(each)), place };
      });
      return {
        name,
        for: within('for', () => secondsOf(course.for)),
        events: readEvents(typed, baseline, notify),
      };
    });
  });
}

interface CourseJson {
  readonly name: string;
  readonly for: string;
  readonly events: readonly { readonly at: string; readonly over?: string; readonly changes: Changes }[];
}

export function courseToJson({ name, for: length, events }: Course): CourseJson {
  return {
    name,
    for: formatTime(length),
    events: events.map(({ at, over, changes }) => ({
      at: formatTime(at),
      ...(over ? { over: formatTime(over) } : {}),
      changes,
    })),
  };
}
