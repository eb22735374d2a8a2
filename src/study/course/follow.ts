// A case's courses, followed to their end or to an arrest.
import { InputError, within } from '../../base/errors.js';
import { quote } from '../../base/text.js';
import { planOf } from '../../case/course.js';
import type { Course } from '../../case/course.js';
import type { Engine } from '../../engine/host/engine.js';
import type { Arrest, CoursePlan, Sample, Stretch } from '../../vocabulary/course.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import type { Control } from '../control.js';
import { marchInParts, partOf } from './march.js';
import { allTimes, sampleTimes, trendTimes } from './schedule.js';
import { signOfFailure } from './state.js';
import type { PatientState } from './state.js';

export interface Observation extends Sample {
  readonly state: PatientState;
}

export interface Followed {
  readonly course: Course;
  /** As they were asked for. The last is at the end, or at the arrest. */
  readonly samples: readonly Observation[];
  /** Close enough to plot, with one at each action and at the time that it is judged. The last is the same. */
  readonly trend: readonly Observation[];
  readonly arrest?: Arrest;
  readonly warnings: readonly string[];
}

/** A course that does not go with its case's baseline as that now is. */
export interface Refused {
  readonly name: string;
  readonly problem: string;
}

export interface Prepared {
  readonly plan: CoursePlan;
  readonly times: readonly number[];
  readonly finish: (stretch: Stretch) => Followed;
}

/** All but the march. It throws at once if the course cannot be followed. */
export function prepare(baseline: Inputs, course: Course, every?: number): Prepared {
  const { warnings, ...plan } = planOf(baseline, course);
  const finish = ({ samples, last, arrest }: Stretch): Followed => {
    const start = (samples.at(0) ?? last).results;
    const at = (times: readonly number[]): Observation[] => {
      const wanted = new Set(times);
      const alive = samples
        .filter(({ time }) => wanted.has(time) && time < (arrest?.time ?? Infinity))
        .map(({ time, results }): Observation => {
          return { time, results, state: signOfFailure(results, start) ? 'failing' : 'stable' };
        });
      return arrest ? [...alive, { time: arrest.time, results: last.results, state: 'arrest' }] : alive;
    };
    return {
      course,
      samples: at(sampleTimes(course, every)),
      trend: at(trendTimes(course)),
      arrest,
      warnings,
    };
  };
  return { plan, times: allTimes(course, every), finish };
}

export async function follow(
  engine: Engine,
  baseline: Inputs,
  courses: readonly Course[],
  every: number | undefined,
  control: Control,
): Promise<Followed[]> {
  const prepared = courses.map((course) => {
    const ready = (): Prepared => prepare(baseline, course, every);
    return courses.length > 1 ? within(`course ${quote(course.name)}`, ready) : ready();
  });
  const followed: Followed[] = [];
  for (const [at, each] of prepared.entries())
    followed.push(each.finish(await marchInParts(engine, each, partOf(control, at, courses.length))));
  return followed;
}

export function refusal({ name }: Course, error: unknown): Refused {
  if (!(error instanceof InputError)) throw error;
  return { name, problem: error.message };
}

/** The same for courses that nobody has just asked for, where one that cannot be followed must not stop the rest. */
export async function followKept(
  engine: Engine,
  baseline: Inputs,
  courses: readonly Course[],
  control: Control = {},
): Promise<(Followed | Refused)[]> {
  const all: (Followed | Refused)[] = [];
  for (const [at, course] of courses.entries()) {
    try {
      all.push(...(await follow(engine, baseline, [course], undefined, partOf(control, at, courses.length))));
    } catch (error) {
      all.push(refusal(course, error));
    }
  }
  return all;
}
