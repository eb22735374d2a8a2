// Coming to the bedside, and leaving it.
import { InputError } from '../../../base/errors.js';
import { plural, quote } from '../../../base/text.js';
import type { Course } from '../../../case/course.js';
import type { Monitor } from '../../../figures/bedside/monitor.js';
import { formatTime } from '../../../grammar/time.js';
import type { Changes } from '../../../vocabulary/inputs.js';
import { attemptOf, branch, coursesOf, nextAttemptName } from '../../bedside/attempts.js';
import { Clock } from '../../bedside/clock.js';
import { editCase } from '../../edits.js';
import { selectedRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import type { Option, Ui } from '../../ui.js';
import { show } from '../action.js';

export function clockOf(session: Session): Clock {
  return (session.clock ??= new Clock(session, session.effects.engine));
}

/** The patient as they are now. */
export async function observe(session: Session): Promise<Monitor> {
  const clock = clockOf(session);
  await clock.settled();
  if (!clock.monitor) throw new InputError('The monitor has no patient. Leave the bedside, and come again.');
  return clock.monitor;
}

export function showMonitor(session: Session, ui: Ui, heart = false): Promise<void> {
  return show(session, ui, { kind: 'monitor', heart });
}

/** With neither, it is the baseline, left alone. */
interface Opening {
  readonly changes?: Changes;
  readonly course?: Course;
  /** The course is taken up at its end. */
  readonly goesOn?: boolean;
}

async function open(session: Session, ui: Ui, { changes, course, goesOn }: Opening): Promise<void> {
  const before = session.state;
  const bedside = { playing: false, speed: 1, replaying: course !== undefined && !goesOn };
  const begin = (state: State): State => {
    const there: State = {
      ...state,
      step: 'modify',
      bedside,
      attempt: course?.name ?? nextAttemptName(state),
    };
    return changes ? branch(there, [{ at: 0, changes }], 0) : there;
  };
  const clock = clockOf(session);
  try {
    await clock.seek(course && goesOn ? course.for : 0, () => session.update(begin));
  } catch (error) {
    const { patientCase, past, future } = before;
    session.patch({ bedside: undefined, view: { kind: 'heart' }, patientCase, past, future });
    throw error;
  }
  await showMonitor(session, ui);
  clock.set({ playing: session.motion === 'live' && !goesOn && !clock.monitor?.arrest });
}

export const summaryOf = ({ for: length, events }: Course): string =>
  `${formatTime(length)}, ${plural(events.length, 'event')}`;

function openings(state: State): Option<Opening>[] {
  const run = state.step === 'modify' ? selectedRun(state) : undefined;
  const changes = { ...run?.changes };
  // In a course the body answers at its own pace.
  delete changes.response;
  const ofRun = run &&
    Object.keys(changes).length > 0 && {
      value: { changes },
      label: "With the run's changes",
      detail: quote(run.name),
      names: ['run', 'changes'],
      disabled: changes.grow ? 'A course lasts hours, and this run grows for months.' : undefined,
    };
  return [
    { value: {}, label: 'From the baseline', names: ['baseline', 'new'] },
    ...(ofRun ? [ofRun] : []),
    ...coursesOf(state).flatMap((course) => [
      { value: { course }, label: `Replay ${course.name}`, detail: summaryOf(course), names: [course.name] },
      { value: { course, goesOn: true }, label: `Go on with ${course.name}` },
    ]),
  ];
}

export async function arrive(session: Session, ui: Ui): Promise<void> {
  if (session.state.bedside) return showMonitor(session, ui);
  const options = openings(session.state);
  const opening = options.length === 1 ? options[0].value : await ui.choose({ title: 'Bedside', options });
  if (opening) await open(session, ui, opening);
}

export async function replay(session: Session, ui: Ui): Promise<void> {
  const options = coursesOf(session.state).map((value) => ({
    value,
    label: value.name,
    detail: summaryOf(value),
  }));
  const course = await ui.choose({
    title: 'Replay which course?',
    options,
    initial: attemptOf(session.state),
  });
  if (course) await open(session, ui, { course });
}

export async function deleteCourse(session: Session, ui: Ui): Promise<void> {
  const { bedside, attempt } = session.state;
  const options = coursesOf(session.state).map((course) => ({
    value: course.name,
    label: course.name,
    detail: summaryOf(course),
    disabled:
      bedside && course.name === attempt ? 'It is on the monitor. Leave the bedside first.' : undefined,
  }));
  const name = await ui.choose({ title: 'Delete which course?', options });
  if (name === undefined) return;
  session.update((state) =>
    editCase(state, { courses: coursesOf(state).filter((each) => each.name !== name) }),
  );
  session.notify(`Deleted ${quote(name)}. Undo brings it back.`);
}

export async function leave(session: Session): Promise<void> {
  await clockOf(session).settled();
  const { name, events } = attemptOf(session.state);
  session.patch({ bedside: undefined, view: { kind: 'heart' } });
  session.notify(`You have left the bedside.${events.length > 0 ? ` The case keeps ${quote(name)}.` : ''}`);
}
