// The monitor by ear: its numbers when asked, and after each wait only what has changed, the most important first.
import { capitalised, listOf } from '../base/text.js';
import { eventWords } from '../case/course.js';
import { heartOf, runningAt } from '../figures/bedside/monitor.js';
import type { Monitor } from '../figures/bedside/monitor.js';
import { describeHeart } from '../figures/heart/describe.js';
import { spokenTime } from '../grammar/time.js';
import { ARREST_CAUSES } from '../vocabulary/course.js';
import { alarmName, alarmsOf, newAlarms, VITAL_KEYS, VITALS, vitalsOf } from '../vocabulary/vitals.js';
import type { Alarm, VitalKey } from '../vocabulary/vitals.js';
import type { State } from '../workflow/state.js';
import { hint } from './hints.js';
import type { Watched } from './listener.js';
import { resultSentence } from './runs.js';

/** Besides the alarms. */
const MOST_CHANGES = 3;

function alarmLines(alarms: readonly Alarm[], was?: Monitor): string[] {
  return alarms.map((alarm) => {
    const before = was && vitalsOf(was.moment)[alarm.key];
    const from = before === undefined || before === alarm.value ? '' : `, was ${before}`;
    const figure = alarm.key === 'rr' ? '' : `, ${alarm.value}${from}`;
    return `${alarm.isCritical ? 'Critical alarm' : 'Alarm'}: ${alarmName(alarm)}${figure}.`;
  });
}

function arrestLines({ arrest }: Monitor): string[] | undefined {
  return (
    arrest && [
      `Cardiac arrest at ${spokenTime(arrest.time)}, from ${arrest.cause}. ${ARREST_CAUSES[arrest.cause]}`,
      hint('try something else', 'rewind'),
    ]
  );
}

const timeLine = ({ time }: Monitor): string => `Time ${spokenTime(time)}.`;

function vitalLines(monitor: Monitor): string[] {
  const { moment, plan, time } = monitor;
  const [v, alarms] = [vitalsOf(moment), alarmLines(alarmsOf(moment))];
  const running = runningAt(plan, time, 'spoken').map(({ text }) => text);
  return [
    ...alarms,
    `Saturation ${v.aortaSat}. Heart rate ${v.hr}. Pressure ${v.aortaSys} over ${v.aortaDia}, mean ${v.aortaMean}.`,
    `Venous pressure ${v.svcPressure}. End-tidal carbon dioxide ${v.etco2}. Breathing rate ${v.rr}.`,
    `Head NIRS ${v.cerebralNirs}, flank ${v.somaticNirs}.`,
    ...(running.length > 0 ? [`Running: ${running.join('; ')}.`] : []),
    `${alarms.length > 0 ? '' : 'No alarms. '}${timeLine(monitor)}`,
  ];
}

function changeLines(was: Monitor, now: Monitor, watched: Watched): string[] {
  const [old, vitals] = [vitalsOf(was.moment), vitalsOf(now.moment)];
  const [sounded, sounding] = [alarmsOf(was.moment), alarmsOf(now.moment)];
  const begun = newAlarms(sounded, sounding);
  const size = (key: VitalKey): number => Math.abs(vitals[key] - old[key]) / VITALS[key].notable;
  const moved = VITAL_KEYS.filter((key) => size(key) >= 1 && !begun.some((alarm) => alarm.key === key))
    .slice(0, MOST_CHANGES)
    .map(
      (key) =>
        `${capitalised(VITALS[key].spoken)} ${vitals[key] > old[key] ? 'up' : 'down'} to ${vitals[key]}, was ${old[key]}.`,
    );
  const told = watched.length > 0 ? watched.map((key) => resultSentence(key, now.moment.results)) : moved;
  const still = sounding.filter((alarm) => !begun.includes(alarm));
  const ended = sounded.filter(({ key }) => !sounding.some((alarm) => alarm.key === key));
  const cleared =
    sounding.length === 0 ? 'All alarms have cleared.' : `Cleared: ${listOf(ended.map(alarmName))}.`;
  return [
    ...alarmLines(begun, was),
    ...(told.length + begun.length > 0 ? told : ['Little has changed.']),
    ...(ended.length > 0 ? [cleared] : []),
    ...(still.length > 0 ? [`Still alarming: ${listOf(still.map(alarmName))}.`] : []),
    timeLine(now),
  ];
}

/** Remembers what the listener last heard of the monitor. */
export class BedsideNews {
  #told: Monitor | undefined;

  /** All that the view shows. */
  view({ view }: State, now: Monitor): string[] {
    if (view.kind === 'monitor' && view.heart) return describeHeart(heartOf(now));
    const isFirst = this.#told === undefined;
    this.#told = now;
    const welcome = `${hint('let time pass', 'wait 5 min')} ${hint('hear what else you can do', 'help')}`;
    return arrestLines(now) ?? (isFirst ? ['At the bedside.', ...vitalLines(now), welcome] : vitalLines(now));
  }

  /** Nothing, unless time has passed or an undo has made the patient another. */
  since(now: Monitor, watched: Watched): string[] {
    const was = this.#told ?? now;
    this.#told = now;
    const isSame =
      JSON.stringify([was.time, vitalsOf(was.moment)]) === JSON.stringify([now.time, vitalsOf(now.moment)]);
    return isSame
      ? []
      : (arrestLines(now) ?? [...scriptedLines(was, now), ...changeLines(was, now, watched)]);
  }
}

/** The events of a replay, which nobody has just ordered. */
function scriptedLines(was: Monitor, { plan, time }: Monitor): string[] {
  return plan.events
    .filter(({ at }) => at > was.time && at <= time)
    .map((event) => `At ${spokenTime(event.at)}: ${eventWords(event)}.`);
}
