// The attempt at the bedside, as the case keeps it. One joins the case with its first event.
import { withCourse } from '../../case/course.js';
import type { Course } from '../../case/course.js';
import { planCourse } from '../../case/plan-course.js';
import type { TimedEvent } from '../../vocabulary/course.js';
import { editCase, openCaseOf } from '../edits.js';
import { baselineInputs } from '../fields.js';
import { remember } from '../history.js';
import type { State } from '../state.js';

const NO_EVENTS: readonly TimedEvent[] = [];

export const coursesOf = ({ patientCase }: State): readonly Course[] => patientCase?.courses ?? [];

export function attemptOf(state: State): Course {
  const name = state.attempt;
  return coursesOf(state).find((course) => course.name === name) ?? { name, for: 0, events: NO_EVENTS };
}

export function nextAttemptName(state: State): string {
  const taken = coursesOf(state).map(({ name }) => name);
  let number = taken.length + 1;
  while (taken.includes(`Attempt ${number}`)) number++;
  return `Attempt ${number}`;
}

/** The attempt, followed at least as far as this time. */
function reaching(course: Course, time: number): Course {
  return { ...course, for: Math.max(course.for, Math.ceil(time), 1) };
}

/** Time that has passed is no edit, so undo does not see it. */
export function keepTime(state: State, time: number): State {
  const course = attemptOf(state);
  if (!state.patientCase || !coursesOf(state).includes(course) || time <= course.for) return state;
  return { ...state, patientCase: withCourse(state.patientCase, reaching(course, time)) };
}

/** Gives an attempt these events and makes it the one at the bedside, as one edit. */
export function setEvents(state: State, course: Course, events: readonly TimedEvent[], time: number): State {
  planCourse(baselineInputs(state), events, () => 'this change');
  const { courses } = withCourse(openCaseOf(state), reaching({ ...course, events }, time));
  const isKept = events.length > 0 || coursesOf(state).includes(course);
  const unkept = course.name === state.attempt ? state : remember(state);
  const edited = isKept ? editCase(state, { courses }) : unkept;
  return {
    ...edited,
    attempt: course.name,
    bedside: state.bedside && { ...state.bedside, replaying: false },
  };
}

/** Starts another attempt from these events. The old one stays as it is. */
export function branch(state: State, events: readonly TimedEvent[], time: number): State {
  return setEvents(state, { name: nextAttemptName(state), for: 0, events }, events, time);
}
