// What is true of a patient and cannot be drawn: the treatments in use, growth, and how long after a change this is.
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

function treatment(key: InputKey, inputs: Inputs): Condition {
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

export function treatmentsOf(inputs: Inputs): Condition[] {
  const acts = (key: InputKey): boolean => overriddenBy(key, inputs) === undefined;
  const keys: InputKey[] = [...treatmentsIn(inputs), ...(inputs.addBlood === 0 ? [] : ['addBlood' as const])];
  return [
    ...(inputs.respAmplitude > 0 && acts('respAmplitude') ? [plain('forced ventilation')] : []),
    ...keys.filter(acts).map((key) => treatment(key, inputs)),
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
  return [...timingOf(view), ...treatmentsOf(view.inputs)].map(({ text }, at) =>
    at === 0 ? capitalised(text) : text,
  );
}
