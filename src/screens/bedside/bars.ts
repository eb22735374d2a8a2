// The monitor's lines of text: who and when, the alarms, what is running, and what has been done.
import { compact, oneLine } from '../../base/text.js';
import { eventWords } from '../../case/course.js';
import { runningAt } from '../../figures/bedside/monitor.js';
import type { Monitor } from '../../figures/bedside/monitor.js';
import { formatInputWithUnit } from '../../grammar/parse.js';
import { clockTime } from '../../grammar/time.js';
import { ACCENT, BOLD, DANGER, lineWidth, MUTED, paragraph, spread, WARNING } from '../../tui/spans.js';
import type { Line, Span } from '../../tui/spans.js';
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import { ARREST_CAUSES } from '../../vocabulary/course.js';
import { weightOf } from '../../vocabulary/growth.js';
import { EDUCATIONAL_NOTICE } from '../../vocabulary/run.js';
import { alarmsOf, VITALS, vitalsOf } from '../../vocabulary/vitals.js';
import type { Alarm } from '../../vocabulary/vitals.js';
import type { Scene } from '../model.js';

export function titleLine({ state, model, size }: Scene, { time, moment, arrest }: Monitor): Line {
  const { playing, speed, replaying } = state.bedside ?? {};
  const { inputs } = moment;
  const age = inputs.age === null ? [] : [formatInputWithUnit('age', inputs.age)];
  const about = [
    CIRCULATIONS[inputs.circulation].label,
    ...age,
    `${compact(Number(weightOf(inputs).toFixed(1)))} kg`,
  ];
  const { hr, aortaSat, aortaSys, aortaDia, aortaMean } = vitalsOf(moment);
  // A question may cover the monitor, while the patient's time goes on.
  const who: Line =
    model.dialog && !arrest
      ? [
          [`HR ${hr}   SpO2 ${aortaSat}   ART ${aortaSys}/${aortaDia} (${aortaMean})`, BOLD],
          ['  '],
          ...alarmsOf(moment).slice(0, 1).map(alarmSpan),
        ]
      : [
          [oneLine(state.patientCase?.id ?? ''), BOLD],
          [`  ${about.join(', ')}  `, MUTED],
          [`${replaying ? 'Replay of ' : ''}${state.attempt}`],
        ];
  const pace: Span = playing ? [`▶ ×${speed}`, ACCENT] : [` PAUSED ×${speed} `, { ...BOLD, inverse: true }];
  return spread(
    who,
    [[`${clockTime(time)}  `, BOLD], arrest ? [' STOPPED ', { ...BOLD, inverse: true }] : pace],
    size.width,
  );
}

/** The count of marks says how urgent it is, as on a real monitor, so that colour is not needed. */
function alarmSpan({ key, side, isCritical }: Alarm): Span {
  const text = key === 'rr' ? 'APNOEA' : `${VITALS[key].label} ${side.toUpperCase()}`;
  return [` ${isCritical ? '!!!' : '!'} ${text} `, { ...(isCritical ? DANGER : WARNING), inverse: true }];
}

/** As many as fit, and then a count of the rest. */
function fitting(items: readonly Span[], gap: string, width: number): Line {
  const lineOf = (count: number): Line => [
    ...items.slice(0, count).flatMap((item, at): Span[] => [[at > 0 ? gap : '', MUTED], item]),
    [count < items.length ? ` +${items.length - count}` : '', BOLD],
  ];
  let count = items.length;
  while (count > 1 && lineWidth(lineOf(count)) > width) count--;
  return lineOf(count);
}

export function alarmLines({ moment, arrest }: Monitor, width: number): Line[] {
  if (arrest) {
    const text = `!!! CARDIAC ARREST: ${arrest.cause}. ${ARREST_CAUSES[arrest.cause]}`;
    return paragraph(text, width - 2).map(([[line]]) => [
      [` ${line}`.padEnd(width), { ...DANGER, inverse: true }],
    ]);
  }
  const alarms = alarmsOf(moment);
  if (alarms.length > 0) return [fitting(alarms.map(alarmSpan), ' ', width)];
  return [spread([['No alarms', MUTED]], [[EDUCATIONAL_NOTICE, MUTED]], width)];
}

export function runningLine({ plan, time }: Monitor, width: number): Line {
  const items = runningAt(plan, time).map(({ text }): Span => [text, BOLD]);
  const heading = items.length > 0 ? 'Running: ' : 'Nothing is running';
  return [[heading, MUTED], ...fitting(items, ' · ', width - heading.length)];
}

/** The latest events, and in a replay the next. */
export function eventLines({ plan: { events }, time }: Monitor, count: number): Line[] {
  const end = events.filter(({ at }) => at <= time).length + 1;
  const lines = events
    .slice(0, end)
    .slice(-count)
    .map((event): Line => [
      [`${clockTime(event.at).padStart(7)}  `, MUTED],
      [eventWords(event), event.at > time ? MUTED : undefined],
    ]);
  return [[[lines.length > 0 ? 'Events' : 'No events yet', MUTED]], ...lines];
}
