// What a learner has under way in one session. None of it is saved unless they ask.
import { InputError, messageOf } from '../../../base/errors.js';
import type { Finding } from '../../../teach/bedside.js';
import type { WorkedLesson } from '../../../teach/lesson.js';
import type { Cause, Treatment } from '../../../teach/mystery-file.js';
import type { Mystery } from '../../../teach/mystery.js';
import { forgetProgress, progressPath, readProgress, recordProgress } from '../../../teach/progress.js';
import type { Progress } from '../../../teach/progress.js';
import type { Session } from '../../session.js';

export interface OpenLesson {
  readonly lesson: WorkedLesson;
  /** The opening, then a question and an answer for each step, then the closing. */
  page: number;
  /** The last prediction at each step. */
  readonly predicted: Map<number, string>;
}

export interface OpenMystery {
  readonly mystery: Mystery;
  readonly findings: Finding[];
  readonly tried: Map<Treatment, string>;
  readonly ruledOut: Cause[];
}

export interface Desk {
  lesson?: OpenLesson;
  mystery?: OpenMystery;
  progress: Progress;
  progressFile: string;
  /** The learner has asked for progress to be kept. */
  keeping: boolean;
}

export const TO_GO_ON = 'To go on, press G, or type: learn.';

const desks = new WeakMap<Session, Desk>();

const pathFor = ({ effects }: Session): Promise<string> =>
  progressPath(effects.archive.path, effects.dataFolder());

export async function deskOf(session: Session): Promise<Desk> {
  const known = desks.get(session);
  if (known) return known;
  const progressFile = await pathFor(session);
  const kept = await readProgress(progressFile).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    return void session.notify(`${error.message} The lessons work without it.`, 'error');
  });
  const desk = { progress: kept ?? { finished: [], places: {} }, progressFile, keeping: kept !== undefined };
  desks.set(session, desk);
  return desk;
}

/** Records how far these lessons have got, if progress is being kept. A failure stops the keeping, and never the lesson. */
export async function saveProgress(session: Session, desk: Desk, lessons: readonly string[]): Promise<void> {
  if (!desk.keeping) return;
  try {
    desk.progress = await recordProgress(desk.progressFile, desk.progress, lessons);
  } catch (error) {
    desk.keeping = false;
    session.notify(`Your progress is not being kept. ${messageOf(error)}`, 'error');
  }
}

export async function toggleKeeping(session: Session, desk: Desk): Promise<void> {
  if (desk.keeping) {
    await forgetProgress(desk.progressFile);
    Object.assign(desk, { keeping: false, progress: { finished: [], places: {} } });
    desk.progressFile = await pathFor(session);
    return session.notify('Your progress is forgotten, and no more will be kept.');
  }
  desk.keeping = true;
  await saveProgress(session, desk, Object.keys(desk.progress.places));
  if (desk.keeping) session.notify(`Your progress is now kept, in ${desk.progressFile}`);
}
