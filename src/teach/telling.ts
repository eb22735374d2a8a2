// Fills a teacher's sentences from the runs, and checks what they claim.
import { InputError } from '../case/errors.js';
import { INPUTS } from '../case/inputs.js';
import { formatInputWithUnit } from '../case/parse.js';
import { effectiveInputs } from '../case/resolve.js';
import { formatResult, RESULTS } from '../case/results.js';
import { BASELINE_NAME } from '../case/run.js';
import type { Run } from '../case/run.js';
import { fixed, plural, quote } from '../case/text.js';
import { withUnit } from '../case/units.js';
import type { UnitKey } from '../case/units.js';
import { phrasesOf } from './prose.js';
import type { Direction, Phrase, Prose, Quantity, Term } from './prose.js';

/** The run that a sentence speaks of, the one that it is compared with, and all that it may name. */
export interface Setting {
  readonly run: Run;
  readonly was: Run;
  readonly runs: readonly Run[];
}

/** Less than this is "hardly changes": nobody would act on it at a bedside. */
const NOTICEABLE = { share: 0.04, points: 1.5, mmHg: 0.8 } as const;

export function specOf(quantity: Quantity): { label: string; spoken: string; unit: UnitKey } {
  return 'result' in quantity ? RESULTS[quantity.result] : INPUTS[quantity.input];
}

/** A word, such as "sinus", comes back as it is. Null if the run has no such thing. */
export function valueIn(run: Run, quantity: Quantity, runs: readonly Run[]): number | string | null {
  if ('input' in quantity) {
    const baseline = runs.find(({ name }) => name === BASELINE_NAME) ?? run;
    return effectiveInputs(run.inputs, baseline.inputs)[quantity.input];
  }
  // Nothing flows through a vessel that is closed or absent.
  const absent = RESULTS[quantity.result].group === 'Flows' && run.settled ? 0 : null;
  return run.results[quantity.result] ?? absent;
}

/** A value with its unit. */
export function amountOf(quantity: Quantity, value: number | string): string {
  if (typeof value === 'string') return value;
  if ('result' in quantity) return withUnit(formatResult(quantity.result, value), specOf(quantity).unit);
  if (quantity.input === 'age')
    return value < 2 / 12
      ? plural(Math.round(value * 365), 'day')
      : value < 2
        ? plural(Math.round(value * 12), 'month')
        : plural(Math.floor(value), 'year');
  return formatInputWithUnit(quantity.input, Number(value.toPrecision(3)));
}

/** "74 to 80%". */
export function spanOf(quantity: Quantity, from: number | string, to: number | string): string {
  const [first, second] = [from, to].map((value) => amountOf(quantity, value));
  const unitOf = (text: string): string => text.replace(/^-?[\d.]+/, '');
  return `${unitOf(first) === unitOf(second) && typeof from === 'number' ? first.slice(0, first.length - unitOf(first).length) : first} to ${second}`;
}

export function directionOf(quantity: Quantity, from: number, to: number): Direction {
  const { unit } = specOf(quantity);
  const share = NOTICEABLE.share * Math.abs(from);
  const least =
    unit === 'percent' ? NOTICEABLE.points : Math.max(share, unit === 'mmHg' ? NOTICEABLE.mmHg : 0);
  if (Math.abs(to - from) < least || amountOf(quantity, from) === amountOf(quantity, to)) return 'holds';
  return to > from ? 'rises' : 'falls';
}

/** "rises from 74 to 80%", whichever way it went. */
export function movementOf(quantity: Quantity, from: number, to: number): string {
  const direction = directionOf(quantity, from, to);
  if (direction !== 'holds') return `${direction} from ${spanOf(quantity, from, to)}`;
  return amountOf(quantity, from) === amountOf(quantity, to)
    ? `stays at ${amountOf(quantity, to)}`
    : `hardly moves (${spanOf(quantity, from, to)})`;
}

function valueOf({ quantity, was, run: name }: Term, setting: Setting): number | string {
  const run = setting.runs.find((each) => each.name === name) ?? (was ? setting.was : setting.run);
  const value = valueIn(run, quantity, setting.runs);
  if (value !== null) return value;
  throw new InputError(`The run ${quote(run.name)} has no ${specOf(quantity).label}.`);
}

function numberOf(term: Term, setting: Setting): number {
  const value = valueOf(term, setting);
  if (typeof value === 'number') return value;
  throw new InputError(`${specOf(term.quantity).label} is ${quote(value)}, which cannot be compared.`);
}

/** A quantity before and after. */
export function endsOf(quantity: Quantity, setting: Setting): [from: number, to: number] {
  return [numberOf({ quantity, was: true }, setting), numberOf({ quantity, was: false }, setting)];
}

/** What the model says instead, if the claim is false. */
export function objection(phrase: Phrase, setting: Setting): string | undefined {
  const { term, verb } = phrase;
  if (verb === undefined || verb === 'change') return undefined;
  if (!('bound' in phrase)) {
    const ends = endsOf(term.quantity, setting);
    return directionOf(term.quantity, ...ends) === verb
      ? undefined
      : `it ${movementOf(term.quantity, ...ends)}`;
  }
  const { bound } = phrase;
  const [value, limit] = [
    numberOf(term, setting),
    typeof bound === 'number' ? bound : numberOf(bound, setting),
  ];
  if (verb === 'above' ? value > limit : value < limit) return undefined;
  const other = typeof bound === 'number' ? '' : `, against ${amountOf(bound.quantity, limit)}`;
  return `it is ${amountOf(term.quantity, value)}${other}`;
}

/** One sentence for each claim that the model does not bear out. */
export function falseClaims(prose: Prose, setting: Setting): string[] {
  return phrasesOf(prose).flatMap((phrase) => {
    const instead = objection(phrase, setting);
    return instead ? `{${phrase.source}} is not true in the model: ${instead}.` : [];
  });
}

function sizeOfChange(quantity: Quantity, from: number, to: number): string {
  const { unit } = specOf(quantity);
  const size = Math.abs(to - from);
  if (unit === 'percent') return plural(Math.abs(Math.round(to) - Math.round(from)), 'point');
  return unit === 'mmHg' || from === 0
    ? amountOf(quantity, size)
    : `${fixed((100 * size) / Math.abs(from), 0)}%`;
}

function wordsFor(phrase: Phrase, setting: Setting): string {
  const { term, verb, words } = phrase;
  if (words !== undefined) return words;
  if (verb === undefined || 'bound' in phrase) return amountOf(term.quantity, valueOf(term, setting));
  return (verb === 'change' ? sizeOfChange : movementOf)(term.quantity, ...endsOf(term.quantity, setting));
}

export function tell(prose: Prose, setting: Setting): string {
  return prose.map((part) => (typeof part === 'string' ? part : wordsFor(part, setting))).join('');
}
