// What is true of a patient and cannot be drawn: the state, the treatments in use, growth, and how long after a change this is.
import { INPUTS, treatmentsIn } from '../../vocabulary/inputs.js';
import type { InputKey, Inputs } from '../../vocabulary/inputs.js';
import { formatInput, formatInputWithUnit } from '../../grammar/parse.js';
import { overriddenBy } from '../../case/resolve-run.js';
import { capitalised, compact, plural } from '../../base/text.js';
import { UNITS } from '../../vocabulary/units.js';
import { WHEN } from '../../study/responses.js';
import type { HeartView } from './view.js';

export interface Condition {
  readonly text: string;
  /** With no abbreviation or symbol. */
  readonly spoken: string;
}

const plain = (text: string): Condition => ({ text, spoken: text });

const RHYTHM_NAMES: Partial<Record<Inputs['rhythm'], Condition>> = {
  jet: { text: 'JET', spoken: 'junctional ectopic tachycardia' },
  flutter: plain('atrial flutter'),
  block: plain('complete heart block'),
};
const PACING_NAMES = { off: 'no', aai: 'atrial', vvi: 'ventricular', ddd: 'dual-chamber' };

function graded(key: InputKey, inputs: Inputs, name: string): Condition {
  const grade = formatInput(key, inputs[key]);
  return plain(/\d/.test(grade) ? `${name} of grade ${grade}` : `${grade} ${name}`);
}

function collapsed(side: string, percent: number): Condition {
  const share = compact(percent);
  return { text: `${side} lung ${share}% collapsed`, spoken: `${side} lung ${share} percent collapsed` };
}

/** Where a clinician would not say the input's name and then its value. */
const WORDINGS: Partial<Record<InputKey, (inputs: Inputs) => Condition | undefined>> = {
  arousal: ({ arousal }) => plain(arousal),
  temperature: ({ temperature }) => ({
    text: `${compact(temperature)} °C`,
    spoken: `a temperature of ${compact(temperature)} ${UNITS.celsius.spoken}`,
  }),
  sepsis: (inputs) => graded('sepsis', inputs, 'sepsis'),
  feeding: () => plain('just fed'),
  pregnancy: ({ pregnancy }) => plain(`${plural(pregnancy, 'week')} pregnant`),
  rightCollapse: ({ rightCollapse }) => collapsed('right', rightCollapse),
  leftCollapse: ({ leftCollapse }) => collapsed('left', leftCollapse),
  rightEffusion: (inputs) => graded('rightEffusion', inputs, 'right pleural effusion'),
  leftEffusion: (inputs) => graded('leftEffusion', inputs, 'left pleural effusion'),
  tamponade: () => plain('tamponade'),
  rhythm: ({ rhythm }) => RHYTHM_NAMES[rhythm],
  pacing({ pacing, pacedRate }) {
    const rate = pacedRate === null ? '' : ` at ${compact(pacedRate)}`;
    return {
      text: `${formatInput('pacing', pacing)} pacing${rate}`,
      spoken: `${PACING_NAMES[pacing]} pacing${rate}`,
    };
  },
};

function treatment(key: InputKey, inputs: Inputs): Condition {
  const worded = WORDINGS[key]?.(inputs);
  if (worded) return worded;
  const { label, spoken, unit, wordsOnly } = INPUTS[key];
  const value = formatInput(key, inputs[key]);
  if (wordsOnly) return plain(`${value} ${label.toLowerCase()}`);
  if (unit === 'dose') {
    // An abbreviation at the start of a name keeps its capitals.
    const name = label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
    if (/\d/.test(value)) return { text: `${name} x${value}`, spoken: `${name} at ${value} times the usual` };
    return plain(value === 'usual' ? name : `${value}-dose ${name}`);
  }
  const inWords = `${spoken.toLowerCase()} ${value} ${UNITS[unit].spoken}`.trim();
  // FiO2 and PEEP are known by their letters. Not every terminal has a degree sign.
  const name = /\w[A-Z]/.test(label) ? label : spoken.toLowerCase();
  return {
    text: unit === 'degree' ? inWords : `${name} ${formatInputWithUnit(key, inputs[key])}`,
    spoken: inWords,
  };
}

/** Whether the patient has it, rather than is given it. */
const isState = (key: InputKey, { rhythm }: Inputs): boolean =>
  key === 'rhythm' ? rhythm in RHYTHM_NAMES : ['State', 'Chest'].includes(INPUTS[key].treats ?? '');

export function statesOf(inputs: Inputs): Condition[] {
  return treatmentsIn(inputs)
    .filter((key) => isState(key, inputs))
    .map((key) => treatment(key, inputs));
}

export function treatmentsOf(inputs: Inputs): Condition[] {
  const acts = (key: InputKey): boolean => overriddenBy(key, inputs) === undefined;
  const keys: InputKey[] = [...treatmentsIn(inputs), ...(inputs.addBlood === 0 ? [] : ['addBlood' as const])];
  return [
    ...(inputs.respAmplitude > 0 && acts('respAmplitude') ? [plain('forced ventilation')] : []),
    ...keys
      .filter((key) => acts(key) && !isState(key, inputs) && key !== 'pacedRate')
      .map((key) => treatment(key, inputs)),
  ];
}

/** The response, and the growth before it. A baseline has neither. */
export function timingOf({ inputs: { grow, response }, modified }: HeartView): Condition[] {
  const older = grow >= 24 ? `${compact(Math.round(grow / 1.2) / 10)} years` : plural(grow, 'month');
  return [
    ...(modified || response !== 'fixed' ? [plain(WHEN[response])] : []),
    ...(grow > 0 ? [plain(`${older} older`)] : []),
  ];
}

/** In the order to be read, and the first with a capital. */
export function conditionsOf(view: HeartView): string[] {
  return [...timingOf(view), ...statesOf(view.inputs), ...treatmentsOf(view.inputs)].map(({ text }, at) =>
    at === 0 ? capitalised(text) : text,
  );
}
