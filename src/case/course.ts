// A course as a case keeps it, and its events as they are typed and shown.
import { InputError, within } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { capitalised, quote } from '../base/text.js';
import { formatInputWithUnit } from '../grammar/parse.js';
import { formatTime, parseTime, roundTime } from '../grammar/time.js';
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import type { CoursePlan, TimedEvent } from '../vocabulary/course.js';
import { INPUTS } from '../vocabulary/inputs.js';
import type { InputKey, Inputs, InputValue } from '../vocabulary/inputs.js';
import { levelsAt } from './levels.js';
import { planCourse } from './plan-course.js';
import { parseChanges, splitAssignment } from './settings.js';
import type { Entries, Notify } from './settings.js';

/** One attempt: the baseline, followed for some seconds. */
export interface Course {
  readonly name: string;
  readonly for: number;
  readonly events: readonly TimedEvent[];
}

/** An event whose values are still as they were typed. */
export interface TypedEvent {
  readonly at: number;
  readonly over?: number;
  readonly entries: Entries;
}

export const DEFAULT_COURSE_NAME = 'Course';

const FORM = 'An event is TIME key=value, and may end with over TIME: "5min pvri=6 over 2min".';

/** Takes `TIME key=value… [over TIME]` apart. A time or a value may hold spaces; a key may not. */
export function splitEvent(text: string): TypedEvent {
  if (text.length > 2000) throw new InputError(`It has ${text.length} characters. The limit is 2000.`);
  const [body, ...overs] = ` ${text.replace(/\s+/g, ' ').replace(/ ?= ?/g, '=')}`.split(/ over(?: |$)/i);
  const [time, ...assignments] = body.split(/[,;]? (?=[^ =]+=)/);
  if (assignments.length === 0) throw new InputError(`It changes nothing. ${FORM}`);
  if (time.trim() === '') throw new InputError(`It does not start with a time. ${FORM}`);
  if (overs.length > 1 || overs[0]?.includes('=')) throw new InputError(`"over" comes once, last. ${FORM}`);
  return {
    at: parseTime(time.trim().replace(/^at /i, '')),
    over: overs.length > 0 ? parseTime(overs[0]) : undefined,
    entries: assignments.map((each) => splitAssignment(each.trim())),
  };
}

/** Reads each value, but not whether it goes with this baseline: a course that no longer does is still kept. */
export function readEvent(
  { at, over, entries }: TypedEvent,
  baseline: Inputs,
  earlier: readonly TimedEvent[],
  notify?: Notify,
): TimedEvent {
  const given = [...entries];
  // Only text can be relative, and a saved course holds nearly none.
  const hasText = given.some(([, raw]) => typeof raw === 'string');
  const changes = parseChanges(given, hasText ? levelsAt(baseline, earlier, at) : baseline, notify, true);
  if (Object.keys(changes).length === 0) throw new InputError(`It changes nothing. ${FORM}`);
  return { at, ...(over ? { over } : {}), changes };
}

const eventName = ({ at }: TimedEvent): string => `the event at ${formatTime(at)}`;

/** An event that can follow these. A value such as +20% is a change from the level at its time. */
export function parseEvent(
  text: string,
  baseline: Inputs,
  earlierEvents: readonly TimedEvent[] = [],
  notify?: Notify,
): TimedEvent {
  const place = `the event ${quote(text)}`;
  const event = within(place, () => readEvent(splitEvent(text), baseline, earlierEvents, notify));
  planCourse(baseline, [...earlierEvents, event], (each) => (each === event ? place : eventName(each)));
  return event;
}

/** Events that were typed in any order, in order of time, so that each is read after those before it. */
export function readEvents(
  typed: readonly (TypedEvent & { readonly place: string })[],
  baseline: Inputs,
  notify?: Notify,
): TimedEvent[] {
  if (typed.length > LIMITS.courseEvents)
    throw new InputError(`The course has ${typed.length} events. The limit is ${LIMITS.courseEvents}.`);
  const events: TimedEvent[] = [];
  for (const each of typed.toSorted((a, b) => a.at - b.at))
    events.push(within(each.place, () => readEvent(each, baseline, events, notify)));
  return events;
}

/** What a level of 0 means, where "none" would not say it. */
const AT_ZERO: Partial<Record<InputKey, string>> = {
  shunt: 'Shunt blocked',
  ventilation: 'Apnoea',
  bleed: 'Bleeding stopped',
  tamponade: 'Tamponade drained',
};

function settingWords(key: InputKey, value: InputValue | undefined): string {
  const { label, unit } = INPUTS[key];
  if (value === 'baseline') return `${label} back to baseline`;
  const stopped = AT_ZERO[key] ?? (unit === 'dose' && `${label} off`);
  return (value === 0 && stopped) || `${label} ${formatInputWithUnit(key, value)}`;
}

/** Each of an event's changes, without when. */
export function changeWords({ changes: { circulation, ...settings } }: TimedEvent): string[] {
  return [
    ...(circulation ? [`Change to ${CIRCULATIONS[circulation].label}`] : []),
    ...(Object.keys(settings) as InputKey[]).map((key) => settingWords(key, settings[key])),
  ];
}

/** What it does, without when: "PVRI 6 WU·m², Saline 10 ml/kg over 5min". */
export function eventWords(event: TimedEvent): string {
  return `${changeWords(event).join(', ')}${event.over ? ` over ${formatTime(event.over)}` : ''}`;
}

/** When its last change is complete. */
export const endOf = ({ at, over = 0 }: TimedEvent): number => roundTime(at + over);

export function checkCourseCount(count: number): void {
  if (count > LIMITS.coursesInCase)
    throw new InputError(`The case would have ${count} courses. The limit is ${LIMITS.coursesInCase}.`);
}

/** The case with this course, in place of any of the same name. */
export function withCourse<Case extends { readonly courses?: readonly Course[] }>(
  owner: Case,
  course: Course,
): Case {
  const { courses: kept = [] } = owner;
  const at = kept.findIndex(({ name }) => name === course.name);
  const courses = at < 0 ? [...kept, course] : kept.with(at, course);
  checkCourseCount(courses.length);
  return { ...owner, courses };
}

/** Refuses a course that cannot be marched from this baseline, and says why. */
export function planOf(
  baseline: Inputs,
  course: Course,
): CoursePlan & { readonly warnings: readonly string[] } {
  const late = course.events.find(({ at }) => at > course.for);
  if (late)
    throw new InputError(
      `The event at ${formatTime(late.at)} comes after the end of the course, at ${formatTime(course.for)}.`,
    );
  const plan = planCourse(baseline, course.events, eventName);
  // Whoever blocks a shunt or stops the breathing knows that it is unusual.
  const meant = (Object.keys(AT_ZERO) as InputKey[]).map(
    (key) => `${INPUTS[key].label} ${formatInputWithUnit(key, 0)} is unusual`,
  );
  return {
    ...plan,
    warnings: plan.warnings.filter((warning) => !meant.some((each) => warning.startsWith(each))),
  };
}

/** A warning for each course that does not go with this baseline. */
export function strandedCourses(baseline: Inputs, courses: readonly Course[] = []): string[] {
  return courses.flatMap((course) => {
    try {
      planOf(baseline, course);
      return [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return `The course ${quote(course.name)} is kept, but cannot be followed. ${capitalised(error.message)}`;
    }
  });
}
