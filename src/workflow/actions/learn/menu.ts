// The list of all that can be learned.
import { InputError } from '../../../base/errors.js';
import { bundledLesson, LESSON_LIST, readLessonFile } from '../../../teach/library.js';
import type { Session } from '../../session.js';
import type { Option, Ui } from '../../ui.js';
import { deskOf, toggleKeeping } from './desk.js';
import type { Desk } from './desk.js';
import { goOnWith, startLesson } from './lesson.js';
import { askForMystery, examine } from './mystery.js';

type Entry = Option<() => Promise<void>>;

async function fromFile(session: Session, ui: Ui): Promise<void> {
  const path = await ui.ask({
    title: 'Lesson file',
    isPath: true,
    parse(typed) {
      if (typed.trim() === '') throw new InputError('Type the name of the file.');
      return session.effects.locate(typed.trim()).path;
    },
  });
  if (path !== undefined) await startLesson(session, ui, await readLessonFile(path));
}

function underWay(session: Session, ui: Ui, { lesson, mystery }: Desk): Entry[] {
  const entry = (what: string, value: Entry['value']): Entry => ({
    value,
    label: `Go on with ${what}`,
    group: 'Under way',
  });
  return [
    ...(mystery ? [entry(`mystery case ${mystery.mystery.seed}`, () => examine(session, ui, mystery))] : []),
    ...(lesson ? [entry(`the lesson: ${lesson.lesson.title}`, () => goOnWith(session, ui, lesson))] : []),
  ];
}

export async function learn(session: Session, ui: Ui): Promise<void> {
  const desk = await deskOf(session);
  const { finished, places } = desk.progress;
  const waiting = underWay(session, ui, desk);
  const lessons = LESSON_LIST.map(({ id, title, about }): Entry => ({
    value: () => startLesson(session, ui, bundledLesson(id)),
    label: title,
    names: [id],
    detail: places[id] > 1 ? 'begun' : finished.includes(id) ? 'finished' : undefined,
    about,
    group: 'Lessons',
  }));
  const mystery: Entry = {
    value: () => askForMystery(session, ui),
    label: 'Mystery case',
    about: 'A patient with something wrong. Measure, try treatments, and name the cause.',
    group: 'Test yourself',
  };
  const file: Entry = {
    value: () => fromFile(session, ui),
    label: 'Open a lesson file',
    names: ['file'],
    about: 'A lesson that a teacher wrote. Its claims are checked against the model first.',
    group: 'More',
  };
  const keep: Entry = {
    value: () => toggleKeeping(session, desk),
    label: desk.keeping ? 'Forget my progress' : 'Remember my progress',
    about: desk.keeping
      ? 'Deletes the record of your lessons, and keeps no more.'
      : 'Keeps your place and the lessons that you finish, in a file of your own. Nothing is kept unless you choose this.',
    group: 'More',
  };
  const chosen = await ui.choose({
    title: 'Learn',
    text: 'A lesson takes about five minutes. Mystery cases come after the lessons.',
    // What is under way comes last, so that a lesson's number never changes.
    options: [...lessons, mystery, file, keep, ...waiting],
    initial: (waiting.at(0) ?? lessons.find((_, at) => !finished.includes(LESSON_LIST[at].id)) ?? mystery)
      .value,
  });
  await chosen?.();
}
