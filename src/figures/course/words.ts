// What happened in a course, in sentences.
import { listOf, plural } from '../../base/text.js';
import { eventWords } from '../../case/course.js';
import { spokenTime } from '../../grammar/time.js';
import type { Followed } from '../../study/course/follow.js';
import { failingSpells } from '../../study/course/output.js';
import { actionsOf } from '../../study/course/schedule.js';
import type { Action } from '../../study/course/schedule.js';
import { signOfFailure } from '../../study/course/state.js';
import { ARREST_CAUSES } from '../../vocabulary/course.js';
import { formatResult } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { resultText, resultWords } from '../studies/words.js';

/** With the least move of each that is worth a word. */
const VITALS: readonly [ResultKey, number][] = [
  ['aortaSat', 2],
  ['aortaMean', 2],
  ['hr', 4],
  ['qsi', 0.15],
  ['lactate', 0.5],
];

export const actionWords = ({ events }: Action): string => events.map(eventWords).join('; ');

/** Those that came before any arrest. */
export function actionsTaken({ course, arrest }: Followed): Action[] {
  return actionsOf(course).filter(({ at }) => at < (arrest?.time ?? Infinity));
}

function outcome({ course, trend, arrest }: Followed): string[] {
  const [start, end] = [trend[0], trend[trend.length - 1]];
  const spells = failingSpells(trend);
  const since = spokenTime(spells.at(-1)?.from ?? 0);
  if (arrest)
    return [
      `Cardiac arrest at ${spokenTime(arrest.time)}, from ${arrest.cause}. ${ARREST_CAUSES[arrest.cause]}`,
      `The patient was failing from ${since}.`,
    ];
  const alive = `Alive at ${spokenTime(course.for)}`;
  if (end.state === 'failing')
    return [`${alive}, but failing since ${since}: ${signOfFailure(end.results, start.results)}.`];
  if (spells.length === 0) return [`${alive}.`];
  const [{ from }, { to }] = [spells[0], spells[spells.length - 1]];
  const when = from === to ? `at ${spokenTime(to)}` : `between ${spokenTime(from)} and ${spokenTime(to)}`;
  return [
    `${alive}. The patient was failing ${spells.length > 1 ? 'on and off ' : ''}${when}, and came back.`,
  ];
}

function netChange({ trend, arrest }: Followed): string {
  const [start, end] = [trend[0].results, trend[trend.length - 1].results];
  const moves = VITALS.flatMap(([key, least]) => {
    const [from, to] = [start[key], end[key]];
    if (from === null || to === null || Math.abs(to - from) < least) return [];
    return `${resultWords(key)} ${to > from ? 'rose' : 'fell'} from ${formatResult(key, from)} to ${resultText(key, to)}`;
  });
  return moves.length > 0
    ? `By the ${arrest ? 'arrest' : 'end'}, ${listOf(moves)}.`
    : 'Saturation, pressure, heart rate, flow and lactate end about where they began.';
}

/** The outcome first. */
export function courseFindings(followed: Followed): string[] {
  const missed = actionsOf(followed.course).slice(actionsTaken(followed).length);
  const late =
    missed.length === 1
      ? `The action at ${spokenTime(missed[0].at)} (${actionWords(missed[0])})`
      : plural(missed.length, 'action');
  return [
    ...outcome(followed),
    netChange(followed),
    ...(missed.length > 0 ? [`${late} came too late: the model does not resuscitate.`] : []),
  ];
}
