// Looking back over the course: its trends, its flowsheet, another attempt, and why.
import { InputError } from '../../../base/errors.js';
import { fold } from '../../../base/text.js';
import type { Course } from '../../../case/course.js';
import type { Monitor } from '../../../figures/bedside/monitor.js';
import type { Sheet } from '../../../figures/sheet.js';
import { findResultKey, parseResultKey } from '../../../grammar/names.js';
import { clockTime, parseTime } from '../../../grammar/time.js';
import type { ResultKey } from '../../../vocabulary/results.js';
import { GAS_KEYS, VITAL_KEYS, VITALS } from '../../../vocabulary/vitals.js';
import type { VitalKey } from '../../../vocabulary/vitals.js';
import { attemptOf, coursesOf } from '../../bedside/attempts.js';
import { openCaseOf } from '../../edits.js';
import type { Session } from '../../session.js';
import type { Ui } from '../../ui.js';
import { show } from '../action.js';
import { answerTo } from '../studies/study.js';
import { clockOf, observe, summaryOf } from './visit.js';

const TRENDS: readonly ResultKey[] = ['aortaSat', 'aortaMean', 'hr', 'svcPressure'];

/** Pauses, and gives the attempt as far as the clock has come. */
async function soFar(session: Session): Promise<{ course: Course; monitor: Monitor }> {
  clockOf(session).set({ playing: false });
  const monitor = await observe(session);
  const { name, events } = attemptOf(session.state);
  const length = monitor.arrest ? Math.ceil(monitor.time) : Math.floor(monitor.time);
  if (length === 0) throw new InputError('No time has passed yet.');
  return { monitor, course: { name, for: length, events: events.filter(({ at }) => at < length) } };
}

async function showCourses(
  session: Session,
  ui: Ui,
  courses: Course[],
  part: (sheet: Sheet) => Sheet,
): Promise<void> {
  const answer = await answerTo(session, 'course', openCaseOf(session.state), { courses, trends: TRENDS });
  if (answer) await show(session, ui, { kind: 'sheet', sheet: part(answer.sheet) });
}

// A sheet's findings and some of its rows would give the lactate away, which here takes a blood gas.
export async function trends(session: Session, ui: Ui): Promise<void> {
  const { course } = await soFar(session);
  await showCourses(session, ui, [course], (sheet) => ({
    ...sheet,
    findings: [],
    tables: sheet.tables.slice(1),
  }));
}

export async function flowsheet(session: Session, ui: Ui): Promise<void> {
  const { course } = await soFar(session);
  await showCourses(session, ui, [course], ({ tables: [table, ...actions], warnings }) => ({
    title: table.title,
    findings: actions.flatMap(({ rows }) => rows.map(({ label, cells }) => `${label}, at ${cells[0].text}.`)),
    warnings,
    tables: [
      {
        ...table,
        // The findings name each action, and a listener need not hear that again on every row.
        columns: table.columns.map(({ name, flag }) => ({
          name,
          spoken: name.replace(/^(\d+)\. .*/, 'After $1'),
          flag,
        })),
        rows: table.rows.filter(({ key }) => !GAS_KEYS.some((gas) => gas === key)),
      },
    ],
    tableFirst: true,
  }));
}

/** This is a debrief, so nothing is held back. */
export async function overlay(session: Session, ui: Ui): Promise<void> {
  const { course } = await soFar(session);
  const others = coursesOf(session.state).filter(({ name }) => name !== course.name);
  if (others.length === 0)
    throw new InputError('There is no other attempt yet. Go back in time to make one.');
  const options = others.map((value) => ({ value, label: value.name, detail: summaryOf(value) }));
  const other =
    others.length === 1
      ? others[0]
      : await ui.choose({ title: 'Overlay which?', options, initial: others.at(-1) });
  if (other) await showCourses(session, ui, [course, other], (sheet) => sheet);
}

/** Here a name means what it does on the monitor. */
function findVital(name: string): ResultKey | undefined {
  if (/^((blood )?pressure|bp|art)$/i.test(name)) return 'aortaMean';
  const isNamed = (key: VitalKey): boolean =>
    [VITALS[key].label, VITALS[key].spoken].map(fold).includes(fold(name));
  return VITAL_KEYS.find(isNamed) ?? findResultKey(name);
}

const resultNamed = (name: string): ResultKey => findVital(name) ?? parseResultKey(name);

interface Question {
  readonly from: number;
  readonly to: number;
  readonly result?: ResultKey;
}

/** "1:00 and 3:00", "1min to now saturation", or a result alone. What is left out is as in `usual`. */
function parseQuestion(typed: string, usual: Question): Question {
  const [, from, rest] = /^(.+?) (?:and|to) (.+)$/i.exec(typed.trim()) ?? [];
  if (from === undefined) {
    const name = typed
      .replace(/\b(did|does|is|has|the|falls?|fell|rises?|rose|drop|change|so|low|high)\b/gi, '')
      .trim();
    if (/^\d/.test(name)) throw new InputError('Give two times, such as 1min and 3min.');
    return name === '' ? usual : { ...usual, result: resultNamed(name) };
  }
  const words = rest.split(/,? +/);
  const split = words.findIndex((_, at) => at > 0 && findVital(words.slice(at).join(' ')));
  const timeOf = (text: string): number =>
    /^now$/i.test(text) ? usual.to : /^(the )?start$/i.test(text) ? 0 : parseTime(text);
  return {
    from: timeOf(from),
    to: timeOf(words.slice(0, split < 0 ? undefined : split).join(' ')),
    result: split < 0 ? undefined : resultNamed(words.slice(split).join(' ')),
  };
}

/** Of saturation and pressure, the one that moved more. */
function mostMoved({ trend }: Monitor, { from, to }: Question): ResultKey {
  const [first, last] = [from, to].map((time) => trend.findLast((point) => point.time <= time) ?? trend[0]);
  const move = (key: 'aortaSat' | 'aortaMean'): number =>
    Math.abs(last[key] - first[key]) / VITALS[key].notable;
  return move('aortaMean') > move('aortaSat') ? 'aortaMean' : 'aortaSat';
}

export async function whyBetween(session: Session, ui: Ui): Promise<void> {
  const { course, monitor } = await soFar(session);
  const usual = { from: course.events.at(-1)?.at ?? 0, to: course.for };
  const typed = ui.takeAnswer?.() ?? (session.motion === 'none' ? '' : undefined);
  const question =
    typed !== undefined
      ? parseQuestion(typed, usual)
      : await ui.ask({
          title: 'Why, between which times?',
          text: 'The name of a result may follow them.',
          initial: `${clockTime(usual.from)} and ${clockTime(usual.to)}`,
          parse: (text) => parseQuestion(text, usual),
        });
  if (!question) return;
  const request = { ...question, course, result: question.result ?? mostMoved(monitor, question) };
  const answer = await answerTo(session, 'whyBetween', openCaseOf(session.state), request);
  if (answer) await ui.read(answer.sheet.title, [...answer.sheet.findings, ...answer.sheet.warnings]);
}
