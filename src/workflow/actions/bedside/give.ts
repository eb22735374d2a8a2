// Giving an order at the bedside, and stopping one. Each becomes an event at the clock's second.
import { InputError } from '../../../base/errors.js';
import { listOf, quote } from '../../../base/text.js';
import { eventWords, readEvent } from '../../../case/course.js';
import { planCourse } from '../../../case/plan-course.js';
import { orderedBy, runningAt } from '../../../figures/bedside/monitor.js';
import type { Monitor } from '../../../figures/bedside/monitor.js';
import { formatInput, listedWords, rangeText } from '../../../grammar/parse.js';
import { formatTime, parseTime } from '../../../grammar/time.js';
import { CIRCULATION_KEYS, CIRCULATIONS } from '../../../vocabulary/circulations.js';
import { AMOUNTS } from '../../../vocabulary/course.js';
import type { TimedEvent } from '../../../vocabulary/course.js';
import { INPUTS, isChosen, treatmentsIn, usualRange } from '../../../vocabulary/inputs.js';
import type { Changes, InputKey, Inputs } from '../../../vocabulary/inputs.js';
import { attemptOf, branch, setEvents } from '../../bedside/attempts.js';
import type { Session } from '../../session.js';
import { answered, valueOf } from '../../ui.js';
import type { Option, Ui } from '../../ui.js';
import { ventilatorNote, withVentilator } from '../../ventilator.js';
import { pacingOrder } from '../runs/procedures.js';
import { splitOrder } from '../runs/treatments.js';
import { isWhole, labelOfOrder, namesOfOrder, orderOptions, WHOLE_ORDERS } from './orders.js';
import type { Order } from './orders.js';
import { living, timeText } from './time.js';
import { clockOf } from './visit.js';

/** How long a fluid takes, unless the order says. In s. */
const FLUID_TIME = 300;

/** Gives the attempt other events from now on. What was to come later stays in an attempt of its own. */
async function amend(
  session: Session,
  edit: (past: readonly TimedEvent[], monitor: Monitor, at: number) => [events: TimedEvent[], told: string],
): Promise<void> {
  const monitor = await living(session);
  const [at, before, clock] = [Math.floor(monitor.time), session.state, clockOf(session)];
  const old = attemptOf(before);
  const past = old.events.filter((event) => event.at <= at);
  const [events, told] = edit(past, monitor, at);
  const branches = past.length < old.events.length || before.bedside?.replaying === true;
  try {
    await clock.seek(monitor.time, () =>
      session.update((state) => (branches ? branch(state, events, at) : setEvents(state, old, events, at))),
    );
  } catch (error) {
    // The engine has refused it, so it was never given.
    const { patientCase, attempt, past: history, future } = before;
    session.patch({ patientCase, attempt, past: history, future });
    throw error;
  }
  const kept = branches ? ` This is now ${quote(session.state.attempt)}; ${quote(old.name)} is kept.` : '';
  session.notify(`At ${timeText(session, at)}: ${told}.${kept}`);
  if (session.state.view.kind !== 'monitor') session.patch({ view: { kind: 'monitor' } });
}

/** Parts "10 over 5 min" into what is given and the time that it takes. */
function splitOver(typed: string): [rest: string, over?: number] {
  const [, rest, time] = /^(.*?) ?\b(?:over\b(.*)|at once|push|stat)$/is.exec(typed.trim()) ?? [];
  return rest === undefined ? [typed.trim()] : [rest, time === undefined ? 0 : parseTime(time)];
}

async function askAmount(
  ui: Ui,
  { plan, time }: Monitor,
  key: InputKey | 'circulation',
): Promise<string | undefined> {
  const now = orderedBy(plan, time);
  if (key === 'circulation') {
    const options = CIRCULATION_KEYS.filter((each) => each !== now.circulation).map((value) => {
      const { label, spoken, summary, aliases } = CIRCULATIONS[value];
      return { value, label, spoken, about: summary, names: [value, ...aliases] };
    });
    return ui.choose({ title: 'Operation', options });
  }
  const { unit, help } = INPUTS[key];
  const [title, words] = [labelOfOrder(key), listedWords(key, 'run')];
  if (unit === 'dose' && now[key] === 0) return 'usual';
  if (isChosen(key)) {
    const options = words.map(([word, each]) => ({ value: word, label: formatInput(key, each) }));
    return ui.choose({
      title,
      text: help,
      options,
      initial: words.find(([, each]) => each === now[key])?.[0],
    });
  }
  const isAmount = AMOUNTS.includes(key);
  const pace = isAmount
    ? `It takes ${formatTime(FLUID_TIME)}, unless you add "over 20min" or "at once".`
    : 'To change it slowly, add "over 2min".';
  const parse = (typed: string, offered?: boolean): string | undefined => {
    if (offered || typed.trim() === '') return undefined;
    // A value that is refused can then be typed again.
    readEvent({ at: time, entries: [[key, splitOver(typed)[0]]] }, plan.baseline, plan.events);
    return typed;
  };
  const text = `${help} Usual: ${rangeText(usualRange(key, now.circulation), unit)}. ${pace}`;
  return ui.ask({
    title,
    text,
    initial: isAmount || now[key] === null ? '' : formatInput(key, now[key]),
    parse,
  });
}

async function chooseOrder(
  ui: Ui,
  options: Option<Order>[],
  title: string,
  typed: string,
): Promise<{ option: Option<Order>; said?: string } | undefined> {
  const [name, said] = typed === '' ? [] : splitOrder(typed, options, 'bolus');
  const named = options.find(({ value }) => value === name);
  const asker = name === undefined ? ui : answered(ui, [name]);
  const chosen = named ? named.value : await asker.choose({ title, options, filter: true });
  const option = options.find(({ value }) => value === chosen);
  return option && { option, said };
}

function supported(session: Session, changes: Changes, now: Inputs): Changes {
  const note = ventilatorNote(changes, now);
  if (note) session.notify(note);
  return withVentilator(changes, now);
}

/** `typed` is an order's name, perhaps with its amount and "over TIME". */
export async function order(
  session: Session,
  ui: Ui,
  menu: 'treatments' | 'events',
  typed = '',
): Promise<void> {
  const monitor = await living(session);
  const [words, overAll] = splitOver(typed);
  const title = menu === 'treatments' ? 'Treat' : 'Event';
  const { option, said } = (await chooseOrder(ui, orderOptions(monitor, menu), title, words)) ?? {};
  if (!option) return;
  const chosen = valueOf(option);
  if (isWhole(chosen)) {
    if (said) throw new InputError(`${option.label} takes no amount.`);
    return amend(session, (past, { plan }, at) => {
      const now = orderedBy(plan, at);
      const changes = supported(session, WHOLE_ORDERS[chosen].changes(now, plan.baseline), now);
      const told = WHOLE_ORDERS[chosen].done + (overAll ? ` over ${formatTime(overAll)}` : '');
      return [[...past, { at, ...(overAll ? { over: overAll } : {}), changes }], told];
    });
  }
  const answer = said || (await askAmount(ui, monitor, chosen));
  if (answer === undefined) return;
  const [value, over = overAll ?? (AMOUNTS.some((key) => key === chosen) ? FLUID_TIME : 0)] =
    splitOver(answer);
  await amend(session, (past, { plan }, at) => {
    const [now, text] = [orderedBy(plan, at), /^default$/i.test(value) ? 'baseline' : value];
    const entries = chosen === 'pacing' ? pacingOrder(text, now) : ([[chosen, text]] as const);
    const read = readEvent({ at, over, entries }, plan.baseline, past, (note) => session.notify(note));
    const event = { ...read, changes: supported(session, read.changes, now) };
    const known = planCourse(plan.baseline, past).warnings;
    const { warnings } = planCourse(plan.baseline, [...past, event], () => 'this change');
    for (const warning of warnings) if (!known.includes(warning)) session.notify(warning);
    return [[...past, event], eventWords(event)];
  });
}

/** A fluid that is stopped was only ever the part that has gone in. */
function cutShort(events: readonly TimedEvent[], key: InputKey, now: number): TimedEvent[] {
  return events.flatMap((event) => {
    const { at, over = 0, changes } = event;
    if (!changes[key] || at + over <= now) return [event];
    const { [key]: amount, ...others } = changes;
    const given = Number(((Number(amount) * (now - at)) / over).toFixed(3));
    return [
      ...(Object.keys(others).length > 0 ? [{ ...event, changes: others }] : []),
      ...(given > 0 ? [{ at, over: now - at, changes: { [key]: given } }] : []),
    ];
  });
}

export async function stop(session: Session, ui: Ui): Promise<void> {
  const { plan, time } = await living(session);
  const running = runningAt(plan, time, 'spoken');
  const options = running.flatMap(({ key, text }) =>
    key === 'circulation' ? [] : [{ value: key, label: text, names: [key, ...namesOfOrder(key)] }],
  );
  if (options.length === 0) throw new InputError('Nothing is running.');
  const key = await ui.choose({ title: 'Stop what?', options }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`That is not running. Running: ${listOf(options.map(({ label }) => label))}.`);
  });
  if (!key) return;
  await amend(session, (past, monitor, at) => {
    if (AMOUNTS.includes(key)) return [cutShort(past, key, at), `${INPUTS[key].label} stopped`];
    const isTreatment = treatmentsIn(orderedBy(monitor.plan, at)).includes(key);
    const event = { at, changes: { [key]: (isTreatment ? INPUTS[key].default : undefined) ?? 'baseline' } };
    return [[...past, event], eventWords(event)];
  });
}
