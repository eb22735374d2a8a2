// Courses as a sheet: how each ended, the trends, and the flowsheets.
import { oneLine } from '../../base/text.js';
import type { Followed } from '../../study/course/follow.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { actionsTable, flowsheet, samplesTable } from '../course/flowsheet.js';
import { trendsChart, USUAL_TRENDS } from '../course/trends.js';
import { courseFindings } from '../course/words.js';
import type { Sheet } from '../sheet.js';

export interface CourseView {
  /** Also list the samples, which are this many seconds apart. */
  readonly every?: number;
  /** The results to plot. */
  readonly trends?: readonly ResultKey[];
}

export function courseSheet(
  followed: readonly Followed[],
  circulation: Circulation,
  { every, trends = USUAL_TRENDS }: CourseView = {},
): Sheet {
  const several = followed.length > 1;
  const named = ({ course }: Followed, text: string): string =>
    several ? `${oneLine(course.name)}: ${text}` : text;
  return {
    title: followed.map(({ course }) => oneLine(course.name)).join(' against '),
    findings: [
      ...followed.flatMap((each) =>
        several ? named(each, courseFindings(each).join(' ')) : courseFindings(each),
      ),
      ...(followed.length > 2 ? ['The trends are those of the first two.'] : []),
    ],
    warnings: followed.flatMap((each) => each.warnings.map((warning) => named(each, warning))),
    plot: trendsChart(followed.slice(0, 2), trends),
    tables: followed
      .flatMap((each) => [
        flowsheet(each, circulation),
        actionsTable(each),
        ...(every === undefined ? [] : [samplesTable(each, trends, every)]),
      ])
      .filter(({ rows }) => rows.length > 0),
  };
}
