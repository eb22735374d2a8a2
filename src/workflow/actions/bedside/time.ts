// Moving the clock: pausing, its speed, skipping ahead and going back.
import { InputError } from '../../../base/errors.js';
import { clamp } from '../../../base/maths.js';
import { quote } from '../../../base/text.js';
import { eventWords } from '../../../case/course.js';
import type { Monitor } from '../../../figures/bedside/monitor.js';
import { clockTime, formatTime, parseTime, spokenTime } from '../../../grammar/time.js';
import type { TimedEvent } from '../../../vocabulary/course.js';
import { alarmName } from '../../../vocabulary/vitals.js';
import { attemptOf, branch } from '../../bedside/attempts.js';
import type { Session } from '../../session.js';
import { answered } from '../../ui.js';
import type { Option, Ui } from '../../ui.js';
import { clockOf, observe, showMonitor } from './visit.js';

const SPEEDS = [1, 2, 10, 30, 60, 300];
/** A skip that is given no time lasts as long as this many seconds of play. */
const PLAIN_SKIP = 30;

/** The patient, who must be alive for time to go on. */
export async function living(session: Session): Promise<Monitor> {
  const monitor = await observe(session);
  if (monitor.arrest) throw new InputError('The heart has stopped. Go back in time to try something else.');
  return monitor;
}

/** A time as this user takes it in. */
export function timeText({ motion }: Session, time: number): string {
  return motion === 'none' ? spokenTime(time) : clockTime(time);
}

export async function pause(session: Session): Promise<void> {
  if (session.motion === 'none') return session.notify('Here the clock moves only when you wait.');
  const clock = clockOf(session);
  const playing = !session.state.bedside?.playing;
  if (playing) await living(session);
  clock.set({ playing });
}

export function changeSpeed(session: Session, direction: 1 | -1): void {
  const at = SPEEDS.indexOf(session.state.bedside?.speed ?? 1) + direction;
  const speed = SPEEDS[clamp(at, 0, SPEEDS.length - 1)];
  clockOf(session).set({ speed });
  if (session.motion === 'none') session.notify(`A plain wait now lasts ${spokenTime(PLAIN_SKIP * speed)}.`);
}

function parseSkip(typed: string): number {
  const seconds = parseTime(typed);
  if (seconds < 1) throw new InputError('The shortest wait is 1 second.');
  return seconds;
}

export async function skip(session: Session, ui: Ui): Promise<void> {
  await living(session);
  const plain = PLAIN_SKIP * (session.state.bedside?.speed ?? 1);
  const typed = ui.takeAnswer?.();
  const question = {
    title: 'Skip ahead by',
    text: 'A time such as 90s, 5min or 2h. A new alarm stops the clock there.',
    initial: formatTime(plain),
    parse: parseSkip,
  };
  const seconds =
    typed !== undefined ? parseSkip(typed) : session.motion === 'none' ? plain : await ui.ask(question);
  if (seconds === undefined) return;
  const clock = clockOf(session);
  const from = Math.floor((await living(session)).time);
  if (session.state.view.kind !== 'monitor') session.patch({ view: { kind: 'monitor' } });
  const stopped = await session.investigate('Letting time pass', (control) => clock.skip(seconds, control));
  if (stopped) session.notify(`Stopped after ${spokenTime(clock.time - from)}: ${alarmName(stopped)}.`);
}

/** A time, and how many of the attempt's events had happened by then. */
interface Turning {
  readonly time: number;
  readonly kept: number;
}

async function askTurning(
  session: Session,
  ui: Ui,
  past: readonly TimedEvent[],
): Promise<Turning | undefined> {
  const now = clockOf(session).time;
  const parse = (typed: string): Turning => {
    const [, ago] = /^(?:by )?(.+) ago$/i.exec(typed.trim()) ?? /^by (.+)$/i.exec(typed.trim()) ?? [];
    const time = Math.floor(ago ? Math.max(0, now - parseTime(ago)) : parseTime(typed));
    if (time > now) throw new InputError(`That is still to come: the time is ${timeText(session, now)}.`);
    return { time, kept: past.filter(({ at }) => at < time).length };
  };
  const typed = ui.takeAnswer?.();
  if (typed !== undefined && /^(by )?[-.]?\d/i.test(typed)) return parse(typed);
  const options: Option<Turning | 'time'>[] = [
    ...past
      .map((event, kept) => ({
        value: { time: event.at, kept },
        label: `Before ${eventWords(event)}`,
        detail: `at ${timeText(session, event.at)}`,
        names: [...Object.keys(event.changes), ...(kept === past.length - 1 ? ['last'] : [])],
      }))
      .reverse(),
    { value: { time: 0, kept: 0 }, label: 'The start', names: ['start', 'beginning'] },
    { value: 'time', label: 'Another time' },
  ];
  const chosen = await (typed === undefined ? ui : answered(ui, [typed])).choose({
    title: 'Go back to',
    options,
  });
  if (chosen !== 'time') return chosen;
  return ui.ask({
    title: 'Go back to',
    text: 'A time on the clock, such as 2:30, or such as 1min ago.',
    parse,
  });
}

export async function rewind(session: Session, ui: Ui): Promise<void> {
  const clock = clockOf(session);
  clock.set({ playing: false });
  const { time: now } = await observe(session);
  const old = attemptOf(session.state);
  const turning = await askTurning(
    session,
    ui,
    old.events.filter(({ at }) => at <= now),
  );
  if (!turning) return;
  const { time, kept } = turning;
  await clock.seek(time, () => session.update((state) => branch(state, old.events.slice(0, kept), time)));
  const stays =
    old.events.length > 0 ? `This is ${quote(session.state.attempt)}; ${quote(old.name)} is kept.` : '';
  session.notify(`Back at ${timeText(session, time)}. ${stays}`.trim());
  await showMonitor(session, ui);
}
