import { InputError } from '../base/errors.js';
import type { Course } from '../case/course.js';
import { planBaseline } from '../case/patient-case.js';
import { courseSheet } from '../figures/studies/course.js';
import type { CourseView } from '../figures/studies/course.js';
import { sharedWarnings } from '../figures/studies/words.js';
import { runPlanned } from '../study/control.js';
import { follow } from '../study/course/follow.js';
import type { Followed } from '../study/course/follow.js';
import { courseJson, courseRows } from '../study/course/output.js';
import type { Run } from '../vocabulary/run.js';
import type { Study } from './study.js';

export const COURSE: Study<
  CourseView & { readonly courses: readonly Course[] },
  CourseView & { readonly baseline: Run; readonly followed: readonly Followed[] }
> = {
  doing: 'Following',
  async run(engine, patientCase, { courses, ...view }, control) {
    if (courses.length === 0) throw new InputError('This case has no course yet.');
    const planned = planBaseline(patientCase.baseline);
    const followed = await follow(engine, planned.inputs, courses, view.every, control);
    return { ...view, followed, baseline: await runPlanned(engine, planned, control) };
  },
  sheet({ followed, baseline, ...view }) {
    const sheet = courseSheet(followed, baseline.inputs.circulation, view);
    return { ...sheet, warnings: [...sharedWarnings([baseline]), ...sheet.warnings] };
  },
  output({ followed, baseline }, _, { id }) {
    const [course, ...against] = followed.map(courseJson);
    return {
      runs: [baseline],
      json: { course, ...(against.length > 0 && { against }) },
      csv: courseRows(id, followed),
    };
  },
};
