// The bedside's actions. Their code is loaded only when wanted.
import type { State } from '../../state.js';
import { needsEditable } from '../action.js';
import type { Action } from '../action.js';

const visit = (): Promise<typeof import('./visit.js')> => import('./visit.js');
const time = (): Promise<typeof import('./time.js')> => import('./time.js');
const orders = (): Promise<typeof import('./give.js')> => import('./give.js');
const review = (): Promise<typeof import('./review.js')> => import('./review.js');
const examine = (): Promise<typeof import('./examine.js')> => import('./examine.js');

const THERE = {
  keys: [],
  atBedside: true,
  disabled: ({ bedside }: State) => (bedside ? undefined : 'Go to the bedside first.'),
} as const;

function needsCourse(state: State): string | undefined {
  return (
    needsEditable(state) ?? (state.patientCase?.courses?.length ? undefined : 'This case has no course yet.')
  );
}

export const BEDSIDE_ACTIONS = {
  bedside: {
    label: 'Bedside',
    description: 'Watch the patient on a live monitor, and treat as time passes',
    keys: [],
    words: ['bedside', 'monitor'],
    takes: ['how to start'],
    disabled: needsEditable,
    run: async (session, ui) => (await visit()).arrive(session, ui),
  },
  vitals: {
    ...THERE,
    label: 'Vital signs',
    description: "Give the monitor's numbers and alarms, and what is running",
    words: ['vitals', 'vital signs'],
    run: async (session, ui) => (await visit()).showMonitor(session, ui),
  },
  skip: {
    ...THERE,
    label: 'Skip ahead',
    description: 'Let time pass; a new alarm stops it',
    words: ['wait', 'skip'],
    takes: ['time'],
    run: async (session, ui) => (await time()).skip(session, ui),
  },
  event: {
    ...THERE,
    label: 'Event',
    description: 'Block the shunt, start a bleed or apnoea, or change any input',
    words: ['event'],
    takes: ['what, and how much'],
    run: async (session, ui) => (await orders()).order(session, ui, 'events', ui.takeAnswer?.()),
  },
  bloodGas: {
    ...THERE,
    label: 'Blood gas',
    description: 'Take a blood gas, with lactate',
    words: ['gas', 'blood gas', 'abg'],
    run: async (session, ui) => (await examine()).bloodGas(session, ui),
  },
  rewind: {
    ...THERE,
    label: 'Go back in time',
    description: 'Try again from an earlier time or action; the old attempt is kept',
    words: ['rewind'],
    takes: ['time or action'],
    run: async (session, ui) => (await time()).rewind(session, ui),
  },
  trends: {
    ...THERE,
    label: 'Trends',
    description: 'Plot the vital signs so far',
    words: ['trends', 'trend'],
    run: async (session, ui) => (await review()).trends(session, ui),
  },
  flowsheet: {
    ...THERE,
    label: 'Flowsheet',
    description: 'Show the course so far, with a column for each action',
    words: ['flowsheet'],
    run: async (session, ui) => (await review()).flowsheet(session, ui),
  },
  overlay: {
    ...THERE,
    label: 'Overlay attempts',
    description: 'Lay another attempt over this one',
    words: ['overlay', 'attempts'],
    takes: ['attempt'],
    run: async (session, ui) => (await review()).overlay(session, ui),
  },
  whyBetween: {
    ...THERE,
    label: 'Why between times',
    description: 'Explain what changed between two times',
    words: ['why between'],
    takes: ['two times, and a result'],
    run: async (session, ui) => (await review()).whyBetween(session, ui),
  },
  alarmLimits: {
    ...THERE,
    label: 'Alarm limits',
    description: 'List the alarm limits for this age and circulation',
    words: ['limits', 'alarm limits', 'alarms'],
    run: async (session, ui) => (await examine()).alarmLimits(session, ui),
  },
  pause: {
    ...THERE,
    label: 'Pause',
    description: 'Stop the clock, or start it again',
    words: ['pause'],
    run: async (session) => (await time()).pause(session),
  },
  faster: {
    ...THERE,
    label: 'Faster',
    description: 'Run the clock faster; in the line mode, lengthen a plain wait',
    words: ['faster'],
    run: async (session) => (await time()).changeSpeed(session, 1),
  },
  slower: {
    ...THERE,
    label: 'Slower',
    description: 'Run the clock slower; in the line mode, shorten a plain wait',
    words: ['slower'],
    run: async (session) => (await time()).changeSpeed(session, -1),
  },
  replay: {
    ...THERE,
    label: 'Replay',
    description: "Play one of the case's courses from its start",
    words: ['replay'],
    takes: ['course'],
    disabled: needsCourse,
    run: async (session, ui) => (await visit()).replay(session, ui),
  },
  deleteCourse: {
    ...THERE,
    label: 'Delete a course',
    description: 'Take one of its courses out of the case',
    words: ['delete course', 'delete attempt'],
    takes: ['course'],
    disabled: needsCourse,
    run: async (session, ui) => (await visit()).deleteCourse(session, ui),
  },
  leaveBedside: {
    ...THERE,
    label: 'Leave the bedside',
    description: 'Go back to the steady runs; the course stays in the case',
    words: ['leave bedside'],
    run: async (session) => (await visit()).leave(session),
  },
} satisfies Record<string, Action>;
