// Which course a command is about: one that is typed, or one that the case keeps.
import { InputError, within } from '../../base/errors.js';
import { fold, listOf, quote, suggest } from '../../base/text.js';
import { DEFAULT_COURSE_NAME, readEvents, splitEvent } from '../../case/course.js';
import type { Course, TypedEvent } from '../../case/course.js';
import { freeName, parseName, planBaseline } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { parseTime } from '../../grammar/time.js';
import { tell } from '../printing/output.js';

type Typed = readonly (TypedEvent & { readonly place: string })[];

export const timeOf = (flag: string, text: string | undefined): number | undefined =>
  text === undefined ? undefined : within(flag, () => parseTime(text));

/** It needs no case, so an event that the shell has cut up is refused before its pieces are misread. */
export function typedEvents(texts: readonly string[] = []): Typed {
  return texts.map((text) => {
    const place = `--at ${quote(text)}`;
    if (!text.includes('='))
      throw new InputError(`${place} changes nothing. Put the whole event in quotes: --at "5min pvri=6".`);
    return { ...within(place, () => splitEvent(text)), place };
  });
}

export function namedCourse(flag: string, { courses = [] }: PatientCase, name: string): Course {
  const found =
    courses.find((each) => each.name === name) ?? courses.find((each) => fold(each.name) === fold(name));
  if (found) return found;
  const names = courses.map((each) => each.name);
  const advice = names.length > 0 ? suggest(name, names) : ' It has none.';
  throw new InputError(`${flag}: ${quote(name)} is not a course of this case.${advice}`);
}

/** The one that is named, or else the last. */
export function keptCourse(patientCase: PatientCase, name: string | undefined): Course | undefined {
  if (name !== undefined) return namedCourse('--course', patientCase, name);
  const names = (patientCase.courses ?? []).map((each) => quote(each.name));
  if (names.length > 1)
    tell(`This is the case's last course, ${names.at(-1)}. --course chooses among ${listOf(names)}.`);
  return patientCase.courses?.at(-1);
}

/** Events that are typed make a new course, after those of any that `--course` names. */
export function typedCourse(
  patientCase: PatientCase,
  typed: Typed,
  { length, from, name }: { readonly length: number; readonly from?: Course; readonly name?: string },
): Course {
  const taken = (patientCase.courses ?? []).map((each) => each.name);
  const kept = (from?.events ?? [])
    .filter(({ at }) => at <= length)
    .map(({ at, over, changes }) => ({ at, over, entries: Object.entries(changes), place: '--course' }));
  return {
    name:
      name === undefined
        ? freeName(from?.name ?? DEFAULT_COURSE_NAME, taken)
        : parseName('Course name', name),
    for: length,
    events: readEvents([...kept, ...typed], planBaseline(patientCase.baseline).inputs, tell),
  };
}
