// Takes a learner through a lesson: predict, see, understand.
import { BASELINE_NAME } from '../../../vocabulary/run.js';
import { quote } from '../../../base/text.js';
import type { Lesson, Picture } from '../../../teach/lesson-file.js';
import { DIRECTION_ANSWERS, sourceLines, workLesson } from '../../../teach/lesson.js';
import type { WorkedLesson } from '../../../teach/lesson.js';
import { bundledLesson, LESSON_LIST } from '../../../teach/library.js';
import type { Session } from '../../session.js';
import type { Option, Ui } from '../../ui.js';
import { mayLeave } from '../files/leave.js';
import { showPicture } from '../runs/pictures.js';
import { handedOver, holds, staged } from './bench.js';
import { deskOf, saveProgress, TO_GO_ON } from './desk.js';
import type { OpenLesson } from './desk.js';

type Move = 'on' | 'back' | 'pause' | 'next lesson';

const PAUSE: Option<Move> = { value: 'pause', label: 'Stop and try things', names: ['stop', 'pause', 'try'] };
const BACK: Option<Move> = { value: 'back', label: 'Previous page' };
const goOn = (label: string): Option<Move> => ({ value: 'on', label, names: ['next', 'continue'] });

// prettier-ignore
const SAID_ALSO: Partial<Record<string, readonly string[]>> = {
  [DIRECTION_ANSWERS.rises]: ['up', 'goes up', 'it goes up', 'increases', 'it increases', 'higher', 'more'],
  [DIRECTION_ANSWERS.falls]: ['down', 'goes down', 'it goes down', 'decreases', 'it decreases', 'drops', 'it drops', 'lower', 'less'],
  [DIRECTION_ANSWERS.holds]: ['same', 'the same', 'stays the same', 'no change', 'unchanged', 'nothing'],
};

const lastPage = ({ steps }: WorkedLesson): number => 2 * steps.length + 1;
const following = ({ id }: WorkedLesson): (typeof LESSON_LIST)[number] | undefined =>
  LESSON_LIST.find((_, at) => LESSON_LIST[at - 1]?.id === id);

/** A plot is described in the line mode. The heart is not, since the words beside it give its numbers. */
async function present(session: Session, ui: Ui, picture: Picture): Promise<void> {
  if (picture === 'summary') session.patch({ view: { kind: 'summary' } });
  else if (picture !== 'heart') await showPicture(session, ui, picture);
  await session.computed();
}

async function question(
  session: Session,
  ui: Ui,
  { lesson, predicted }: OpenLesson,
  at: number,
): Promise<Move> {
  const { against, ask, answers } = lesson.steps[at];
  session.update((state) => staged(state, lesson, at, [against]));
  const options = [
    { value: '', label: 'Just show me', names: ['skip', 'next', 'continue', "I don't know"] },
    ...answers.map((label) => ({
      value: label,
      label,
      names: [label.replace(/^It /, ''), ...(SAID_ALSO[label] ?? [])],
    })),
  ];
  const title = `Predict, ${at + 1} of ${lesson.steps.length}`;
  const answer = await ui.choose({ title, text: ask, options, beside: true });
  if (answer === undefined) return 'pause';
  predicted.set(at, answer);
  return 'on';
}

async function answer(
  session: Session,
  ui: Ui,
  { lesson, predicted }: OpenLesson,
  at: number,
): Promise<Move | undefined> {
  const { name, against, show: picture, right, explain } = lesson.steps[at];
  session.update((state) => staged(state, lesson, at + 1, [against, name]));
  await present(session, ui, picture);
  const guess = predicted.get(at);
  const verdict = guess === right ? 'You were right.' : guess && `Not so: you said ${quote(guess)}.`;
  const paragraphs = verdict ? `${verdict}\n\n${explain}` : explain;
  // Under a plot, each line of text is one less for the plot.
  const text = picture === 'heart' ? paragraphs : paragraphs.replaceAll('\n\n', ' ');
  const options = [goOn('Go on'), PAUSE, BACK];
  return ui.choose({ title: name, text, options, beside: true });
}

function closing(session: Session, ui: Ui, { lesson, predicted }: OpenLesson): Promise<Move | undefined> {
  const { steps, runs, sources } = lesson;
  const names = runs.map(({ name }) => name).toReversed();
  session.update((state) => staged(state, lesson, steps.length, names));
  const guesses = [...predicted].filter(([, guess]) => guess !== '');
  const right = guesses.filter(([at, guess]) => guess === steps[at].right).length;
  const score = guesses.length > 0 ? [`Your predictions: ${right} of ${guesses.length} right.`] : [];
  const next = following(lesson);
  return ui.choose({
    title: 'To take away',
    text: [lesson.closing, ...score, ...sourceLines(sources)].join('\n\n'),
    options: [
      goOn('Finish'),
      ...(next ? [{ value: 'next lesson' as const, label: 'Next lesson', detail: next.title }] : []),
      BACK,
    ],
    beside: true,
  });
}

function turn(session: Session, ui: Ui, open: OpenLesson): Promise<Move | undefined> {
  const { lesson, page } = open;
  if (page === lastPage(lesson)) return closing(session, ui, open);
  if (page > 0) return (page % 2 === 1 ? question : answer)(session, ui, open, Math.floor((page - 1) / 2));
  session.update((state) => staged(state, lesson, 0, [BASELINE_NAME]));
  return ui.choose({
    title: lesson.title,
    text: lesson.opening,
    options: [goOn('Begin'), PAUSE],
    beside: true,
  });
}

/** Goes on with a lesson from its page, until it ends or the learner stops. */
export async function goOnWith(session: Session, ui: Ui, open: OpenLesson): Promise<void> {
  const { lesson } = open;
  if (!holds(session.state, lesson) && !(await mayLeave(session, ui, 'Open the lesson'))) return;
  const desk = await deskOf(session);
  desk.lesson = open;
  const isBundled = LESSON_LIST.some(({ id }) => id === lesson.id);
  let move: Move | undefined;
  do {
    const { finished, places } = desk.progress;
    if (isBundled && open.page < lastPage(lesson)) places[lesson.id] = open.page;
    else if (isBundled) {
      Reflect.deleteProperty(places, lesson.id);
      if (!finished.includes(lesson.id)) finished.push(lesson.id);
    }
    await saveProgress(session, desk, isBundled ? [lesson.id] : []);
    move = await turn(session, ui, open);
    if (move === 'back') open.page--;
    else if (move !== undefined && move !== 'pause') open.page++;
  } while (move !== undefined && move !== 'pause' && open.page <= lastPage(lesson));

  if (open.page < lastPage(lesson)) {
    session.update((state) => ({
      ...handedOver(state),
      lesson: 'The lesson is paused. G goes on with it.',
    }));
    return session.notify(`Paused. Change anything in ${quote(session.state.selected)}. ${TO_GO_ON}`);
  }
  desk.lesson = undefined;
  const next = following(lesson);
  if (move === 'next lesson' && next) return startLesson(session, ui, bundledLesson(next.id));
  session.notify('The lesson is over, and its patient is yours to explore. Learn has more.');
}

/** Begins a lesson whose runs are done, where it was left if that is known. */
export async function openLesson(session: Session, ui: Ui, lesson: WorkedLesson): Promise<void> {
  const { places } = (await deskOf(session)).progress;
  const left = Object.hasOwn(places, lesson.id) ? Math.min(places[lesson.id], lastPage(lesson) - 1) : 0;
  const options = [
    { value: left, label: `Go on from step ${Math.ceil(left / 2)}` },
    { value: 0, label: 'Start again' },
  ];
  const page = left > 1 ? await ui.choose({ title: lesson.title, options }) : 0;
  if (page !== undefined) await goOnWith(session, ui, { lesson, page, predicted: new Map() });
}

export async function startLesson(session: Session, ui: Ui, lesson: Lesson): Promise<void> {
  const worked = await session.investigate('Preparing the lesson', (control) =>
    workLesson(session.effects.engine, lesson, control),
  );
  if (worked) await openLesson(session, ui, worked);
}
