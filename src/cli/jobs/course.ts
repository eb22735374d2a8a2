// `svsim course`, and `svsim why` between two times.
import { InputError, within } from '../../base/errors.js';
import { jsonText } from '../../base/json.js';
import { oneLine, quote } from '../../base/text.js';
import { caseToJson } from '../../case/case-file.js';
import { withCourse } from '../../case/course.js';
import type { Course } from '../../case/course.js';
import type { PatientCase } from '../../case/patient-case.js';
import { MOST_TRENDS } from '../../figures/course/trends.js';
import { parseResultKey } from '../../grammar/names.js';
import type { ResultKey } from '../../vocabulary/results.js';
import type { Job } from '../arguments/case-command.js';
import { keptCourse, namedCourse, timeOf, typedCourse, typedEvents } from '../arguments/choose-course.js';
import { checkOutputFile, refuseOtherFormat, writeOutputFile } from '../printing/output-file.js';
import { tell } from '../printing/output.js';
import { answerTo, loadCase, printStudy } from './study.js';

export interface CourseOptions {
  readonly for?: string;
  readonly at?: string[];
  readonly every?: string;
  readonly course?: string;
  readonly against?: string;
  readonly plot?: string[];
  readonly output?: string;
  readonly name?: string;
}

export interface BetweenOptions extends Pick<CourseOptions, 'at' | 'course'> {
  readonly from?: string;
  readonly to?: string;
}

/** s. A course up to this long is over before a worker would repay its start. */
const SHORT = 1800;
const jobsFor = (seconds: number): number | undefined => (seconds > SHORT ? 1 : undefined);

function trendsOf(lists: readonly string[]): ResultKey[] {
  const keys = new Set(lists.flatMap((list) => list.split(',')).map((name) => parseResultKey(name.trim())));
  if (keys.size > MOST_TRENDS)
    throw new InputError(`${keys.size} results are too many. The limit is ${MOST_TRENDS}.`);
  return [...keys];
}

async function save(output: string, patientCase: PatientCase, { name }: Course): Promise<void> {
  await writeOutputFile(output, jsonText(caseToJson(patientCase)));
  tell(`Wrote the case, with the course ${quote(name)}, to ${oneLine(output)}.`);
}

export async function runCourse({
  name,
  assignments,
  options,
  global,
  command,
}: Job<CourseOptions>): Promise<void> {
  const { output, plot, against } = options;
  const [asked, every] = [timeOf('--for', options.for), timeOf('--every', options.every)];
  if (asked === 0) throw new InputError('--for must be more than 0.');
  const typed = typedEvents(options.at);
  const trends = plot && within('--plot', () => trendsOf(plot));
  checkOutputFile('-o', output, name, 'case');
  if (output === '-') refuseOtherFormat(command, '-o', 'json');
  const { patientCase } = await loadCase(name, global, assignments);

  const from =
    typed.length === 0 || options.course !== undefined ? keptCourse(patientCase, options.course) : undefined;
  const length = asked ?? from?.for;
  if (length === undefined) throw new InputError('Say how long to follow the patient, such as --for 30min.');
  const isKept = from?.for === length && typed.length === 0 && options.name === undefined;
  const course = isKept ? from : typedCourse(patientCase, typed, { length, from, name: options.name });
  const courses = [
    course,
    ...(against === undefined ? [] : [namedCourse('--against', patientCase, against)]),
  ];
  const saved = output === undefined ? patientCase : withCourse(patientCase, course);

  const jobs = jobsFor(courses.reduce((all, each) => all + each.for, 0));
  const answer = await answerTo('course', patientCase, { courses, every, trends }, global, jobs);
  if (output === '-') return void process.stdout.write(jsonText(caseToJson(saved)));
  await printStudy(answer, options.format, global);
  if (output !== undefined) await save(output, saved, course);
}

export async function runWhyBetween(
  { name, assignments, options, global }: Job<BetweenOptions>,
  result: ResultKey | undefined,
): Promise<void> {
  if (options.change)
    throw new InputError(
      '--change makes a steady run, which has no times. For a course, type --at "TIME key=value".',
    );
  const [from = 0, asked] = [timeOf('--from', options.from), timeOf('--to', options.to)];
  const typed = typedEvents(options.at);
  const { patientCase } = await loadCase(name, global, assignments);
  const kept =
    typed.length === 0 || options.course !== undefined ? keptCourse(patientCase, options.course) : undefined;
  if (!kept && typed.length === 0)
    throw new InputError('This case has no course to explain. Type its events, such as --at "1min pvri=6".');
  const to = asked ?? kept?.for;
  if (to === undefined) throw new InputError('Say when to stop, such as --to 10min.');
  const length = Math.max(to, ...typed.map(({ at }) => at));
  const course = kept && typed.length === 0 ? kept : typedCourse(patientCase, typed, { length, from: kept });
  const jobs = jobsFor(to + (to - from) * course.events.length);
  await printStudy(
    await answerTo('whyBetween', patientCase, { course, from, to, result }, global, jobs),
    options.format,
    global,
  );
}
