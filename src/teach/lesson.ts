// Runs a lesson's patient through every step, and puts the model's numbers into its words.
import { isDeepStrictEqual } from 'node:util';
import { InputError, within } from '../base/errors.js';
import { newCase, planCase } from '../case/patient-case.js';
import type { PatientCase } from '../case/patient-case.js';
import { FLAGS } from '../vocabulary/run.js';
import type { Run } from '../vocabulary/run.js';
import { listOf, quote } from '../base/text.js';
import type { Engine } from '../engine/host/engine.js';
import { mapOnWorkers, runPlanned } from '../study/control.js';
import type { Control } from '../study/control.js';
import type { Lesson, Step } from './lesson-file.js';
import { DIRECTIONS, phrasesOf } from './prose.js';
import type { Direction, Prose } from './prose.js';
import { directionOf, endsOf, falseClaims, objection, specOf, tell } from './telling.js';
import type { Setting } from './telling.js';

export interface WorkedStep extends Pick<Step, 'name' | 'against' | 'show'> {
  readonly ask: string;
  readonly answers: readonly string[];
  /** The answer that the model gave. */
  readonly right: string;
  readonly explain: string;
}

export interface WorkedLesson extends Pick<Lesson, 'id' | 'title' | 'sources'> {
  readonly patientCase: PatientCase;
  /** The baseline, then one for each step. */
  readonly runs: readonly Run[];
  readonly opening: string;
  readonly steps: readonly WorkedStep[];
  readonly closing: string;
}

export const DIRECTION_ANSWERS: Record<Direction, string> = {
  rises: 'It rises',
  falls: 'It falls',
  holds: 'It hardly changes',
};

function answersOf(
  { predict }: Step,
  setting: Setting,
): Pick<WorkedStep, 'answers' | 'right'> & { outcome: string } {
  if ('result' in predict || 'input' in predict) {
    const right = DIRECTION_ANSWERS[directionOf(predict, ...endsOf(predict, setting))];
    const outcome = `${specOf(predict).spoken}${right.slice('It'.length)}.`;
    return { answers: DIRECTIONS.map((each) => DIRECTION_ANSWERS[each]), right, outcome };
  }
  const right = predict.filter(({ claim }) => !objection(claim, setting)).map(({ label }) => label);
  if (right.length === 1)
    return { answers: predict.map(({ label }) => label), right: right[0], outcome: `${right[0]}.` };
  throw new InputError(
    `One answer must be right, but the model bears out ${right.length === 0 ? 'none' : listOf(right.map(quote))}.`,
  );
}

/** Whether the teacher's own words say which way the predicted quantity went. */
function tellsOutcome({ predict, explain }: Step): boolean {
  return phrasesOf(explain).some(
    ({ term, verb }) => DIRECTIONS.some((each) => each === verb) && isDeepStrictEqual(term.quantity, predict),
  );
}

/** Throws, naming every place, if the model does not bear out what the lesson says. */
export async function workLesson(
  engine: Engine,
  lesson: Lesson,
  control: Control = {},
): Promise<WorkedLesson> {
  const { id, title, patient, sources } = lesson;
  const patientCase = {
    ...newCase(patient, title),
    runs: lesson.steps.map(({ name, changes }) => ({ name, changes })),
  };
  const runs = await mapOnWorkers(
    engine,
    planCase(patientCase),
    (run) => runPlanned(engine, run, control),
    control,
  );
  const unsound = runs.findIndex(({ settled }) => !settled);
  if (unsound >= 0)
    throw new InputError(
      `${unsound === 0 ? '"patient"' : `step ${unsound}`}: The run's numbers cannot be trusted. ${runs[unsound].warnings[0]}`,
    );

  const faults: string[] = [];
  const say = (place: string, prose: Prose, setting: Setting): string =>
    within(place, () => {
      faults.push(...falseClaims(prose, setting).map((fault) => `${place}: ${fault}`));
      return tell(prose, setting);
    });
  const caveats = (...spoken: Run[]): string =>
    [...new Set(spoken)]
      .map(({ name, flag, warnings }) =>
        flag
          ? `\n\n${quote(name)} is flagged "${FLAGS[flag]}", so do not trust its numbers. ${warnings[0]}`
          : '',
      )
      .join('');
  const atRest = { run: runs[0], was: runs[0], runs };
  const opening = say('"opening"', lesson.opening, atRest) + caveats(runs[0]);
  const steps = lesson.steps.map((step, at): WorkedStep => {
    const { name, against, show } = step;
    const setting = { run: runs[at + 1], was: runs.find((run) => run.name === against) ?? runs[0], runs };
    const place = (key: keyof Step): string => `step ${at + 1}: "${key}"`;
    const ask = say(place('ask'), step.ask, setting) + caveats(setting.was);
    const { outcome, ...answers } = within(place('predict'), () => answersOf(step, setting));
    const explain = say(place('explain'), step.explain, setting) + caveats(setting.run, setting.was);
    return {
      name,
      against,
      show,
      ask,
      ...answers,
      explain: tellsOutcome(step) ? explain : `${outcome} ${explain}`,
    };
  });
  const closing = say('"closing"', lesson.closing, atRest) + caveats(...runs);
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  return { id, title, sources, patientCase, runs, opening, steps, closing };
}

/** The whole lesson with its answers, as paragraphs for a teacher to read or hand out. */
export function lessonHandout({ title, opening, steps, closing, sources }: WorkedLesson): string[] {
  return [
    title,
    opening,
    ...steps.flatMap(({ name, ask, answers, right, explain }, at) => [
      `Step ${at + 1}. ${name}`,
      ask,
      answers.map((answer) => `  - ${answer}${answer === right ? ' (right)' : ''}`).join('\n'),
      explain,
    ]),
    'To take away',
    closing,
    ...sourceLines(sources),
  ];
}

export function sourceLines(sources: readonly string[]): string[] {
  return sources.length > 0 ? [`Further reading: ${sources.join('; ')}.`] : [];
}
