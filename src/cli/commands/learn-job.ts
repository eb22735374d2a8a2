// What `svsim learn` does, apart from its options so that other commands need not load it.
import { existsSync } from 'node:fs';
import { InputError } from '../../base/errors.js';
import { jsonText } from '../../base/json.js';
import type { ComputedCase } from '../../case/patient-case.js';
import { EDUCATIONAL_NOTICE, MODEL_VERSION } from '../../vocabulary/run.js';
import { fold, nearest, oneLine, quote } from '../../base/text.js';
import type { Engine } from '../../engine/host/engine.js';
import { localEngine } from '../../engine/host/local.js';
import { runCase } from '../../engine/host/run-case.js';
import { lessonHandout, workLesson } from '../../teach/lesson.js';
import type { WorkedLesson } from '../../teach/lesson.js';
import { bundledLesson, LESSON_LIST, readLessonFile } from '../../teach/library.js';
import { anySeed, parseSeed } from '../../teach/seed.js';
import { wrap } from '../../tui/fit.js';
import type { Session } from '../../workflow/session.js';
import type { Ui } from '../../workflow/ui.js';
import { wantsPlainLines } from '../arguments/options.js';
import type { Format, GlobalOptions } from '../arguments/options.js';
import { print } from '../printing/output.js';
import { printRuns, runsJson } from '../printing/runs.js';

export interface LearnOptions {
  readonly list?: boolean;
  readonly print?: boolean;
  readonly seed?: string;
  readonly format: Format;
  readonly jobs: number;
}

interface Printed {
  readonly computed: ComputedCase;
  readonly paragraphs: readonly string[];
  /** What the JSON has besides the runs. */
  readonly json: object;
}

const MYSTERY = 'mystery';
const TEXT_WIDTH = 80;

async function list(format: Format): Promise<void> {
  const lessons = LESSON_LIST.map(({ id, title }) => ({ id, title }));
  if (format === 'json') return void process.stdout.write(jsonText(lessons));
  if (format === 'csv') {
    const { csvText } = await import('../../base/csv.js');
    return void process.stdout.write(
      csvText([['id', 'title'], ...lessons.map(({ id, title }) => [id, title])]),
    );
  }
  const width = Math.max(...lessons.map(({ id }) => id.length));
  const rows = lessons.map(
    ({ id, title }, at) => `${String(at + 1).padStart(2)}  ${id.padEnd(width)}  ${title}`,
  );
  print(
    [
      ...rows,
      '',
      `Take one with svsim learn ${lessons[0].id}, or test yourself with svsim learn ${MYSTERY}.`,
    ].join('\n'),
  );
}

/** The runs come first, so that a lesson which the model contradicts is refused before any screen opens. */
async function findLesson(name: string): Promise<WorkedLesson> {
  const isPath = /[./\\]/.test(name);
  const bundled = LESSON_LIST.find(({ id, title }, at) =>
    [id, title, `${at + 1}`].map(fold).includes(fold(name)),
  );
  if (bundled && !isPath) return workLesson(localEngine, bundledLesson(bundled.id));
  if (!isPath && !existsSync(name)) {
    const near = nearest(name, [MYSTERY, ...LESSON_LIST.map(({ id }) => id)]);
    throw new InputError(
      `${quote(name)} is not a lesson or a file. ${near ? `Did you mean "${near}"? ` : ''}svsim learn --list lists the lessons.`,
    );
  }
  return workLesson(localEngine, await readLessonFile(name)).catch((error: unknown) => {
    throw error instanceof InputError
      ? new InputError(error.message.replace(/^/gm, () => `${oneLine(name)}: `))
      : error;
  });
}

function printedLesson(lesson: WorkedLesson): Printed {
  const { patientCase, runs, ...text } = lesson;
  return {
    computed: { patientCase, runs, modelVersion: MODEL_VERSION },
    paragraphs: lessonHandout(lesson),
    json: { lesson: text },
  };
}

async function printedMystery(seed: number): Promise<Printed> {
  const [{ drawMystery }, { findingsText, measure, presentation, solve }] = await Promise.all([
    import('../../teach/mystery.js'),
    import('../../teach/bedside.js'),
  ]);
  const mystery = await drawMystery(localEngine, seed);
  const { kind, cause } = mystery;
  const measurements = await Promise.all(
    kind.measurements.map(
      async (each) => `${each.label}:\n${findingsText(await measure(localEngine, mystery, each))}`,
    ),
  );
  const { explanation, remedy, patientCase } = await solve(localEngine, mystery);
  const story = presentation(mystery);
  return {
    computed: await runCase(localEngine, patientCase),
    paragraphs: [
      `Mystery case ${seed}: ${kind.title}`,
      story,
      ...measurements,
      `The answer: ${cause.label}.`,
      explanation,
      remedy,
    ],
    json: {
      mystery: {
        seed,
        title: kind.title,
        presentation: story,
        measurements,
        cause: cause.label,
        explanation,
        remedy,
      },
    },
  };
}

async function printAll(
  { computed, paragraphs, json }: Printed,
  format: Format,
  global: GlobalOptions,
): Promise<void> {
  if (format === 'csv') return printRuns(computed, format);
  if (format === 'json') return void process.stdout.write(jsonText({ ...runsJson(computed), ...json }));
  const width = Math.min(TEXT_WIDTH, process.stdout.columns || TEXT_WIDTH);
  const text = [...paragraphs, EDUCATIONAL_NOTICE].join('\n\n');
  // A screen reader pauses at each line break, so its sentences stay whole.
  print(
    wantsPlainLines(global)
      ? text
      : text
          .split('\n')
          .map((line) => wrap(line, width).join('\n'))
          .join('\n'),
  );
}

export async function runLearn(
  name: string | undefined,
  options: LearnOptions,
  global: GlobalOptions,
): Promise<void> {
  const { format, jobs } = options;
  const isMystery = name?.toLowerCase() === MYSTERY;
  if (options.seed !== undefined && !isMystery)
    throw new InputError(`--seed chooses a mystery case, as in svsim learn ${MYSTERY} --seed 12.`);
  const seed = options.seed === undefined ? anySeed() : parseSeed('--seed', options.seed);
  const prints = options.print === true || format !== 'table';
  if (options.list || (prints && name === undefined)) return list(format);
  const lesson = name === undefined || isMystery ? undefined : await findLesson(name);
  if (prints) return printAll(lesson ? printedLesson(lesson) : await printedMystery(seed), format, global);

  const begin = async (session: Session, ui: Ui): Promise<void> => {
    if (lesson)
      return (await import('../../workflow/actions/learn/lesson.js')).openLesson(session, ui, lesson);
    if (isMystery)
      return (await import('../../workflow/actions/learn/mystery.js')).startMystery(session, ui, seed);
    return (await import('../../workflow/actions/learn/menu.js')).learn(session, ui);
  };
  const startEngine = async (): Promise<Engine> =>
    (await import('../../engine/host/pool.js')).workerEngine(jobs);
  // A lesson is words first, so it loses little in a pipe.
  const screenReader = global.screenReader === true || !process.stdin.isTTY || !process.stdout.isTTY;
  const { runInteractive } = await import('../jobs/interactive.js');
  await runInteractive(startEngine, { ...global, screenReader }, undefined, begin);
}
