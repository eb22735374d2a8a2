// Fills a teacher's sentences from the runs, and checks what they claim.
import { InputError } from '../base/errors.js';
import { INPUTS } from '../vocabulary/inputs.js';
import { formatInputWithUnit } from '../grammar/parse.js';
import { effectiveInputs } from '../case/resolve-run.js';
import { formatResult, RESULTS } from '../vocabulary/results.js';
import { BASELINE_NAME } from '../vocabulary/run.js';
import type { Run } from '../vocabulary/run.js';
import { plural, quote } from '../base/text.js';
import { withUnit } from '../vocabulary/units.js';
import type { UnitKey } from '../vocabulary/units.js';
import { phrasesOf } from './prose.js';
import type { Direction, Phrase, Prose, Quantity, Term } from './prose.js';

/** The run that a sentence speaks of, the one that it is compared with, and all that it may name. */
export interface Setting {
  readonly run: Run;
  readonly was: Run;
  readonly runs: readonly Run[];
}

/** Less than this is "hardly changes": nobody would act on it at a bedside. */
const NOTICEABLE = { share: 0.04, points: 1.5, mmHg: 0.5 } as const;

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
  if ('result' in quantity && quantity.result === 'avDifference') return plural(Math.round(value), 'point');
  if ('result' in quantity) return withUnit(formatResult(quantity.result, value), specOf(quantity).unit);
  if (quantity.input === 'age')
    return value < 2 / 12
      ? plural(Math.round(value * 365), 'day')
      : value < 2
        ? plural(Math.round(value * 12), 'month')
        : plural(Math.floor(value), 'year');
  return formatInputWithUnit(quantity.input, Number(value.toPrecision(3)));
}

/** "74% to 80%" becomes "74 to 80%". */
function unitOnce(text: string): string {
  return text.replace(/(?<=\d)(%| [^\s\d]\S*)(?= (?:to|over|and|against) -?[\d.]+\1(?![\p{L}/]))/gu, '');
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
  const [before, after] = [amountOf(quantity, from), amountOf(quantity, to)];
  if (before === after) return `stays at ${after}`;
  return unitOnce(
    direction === 'holds'
      ? `hardly moves (${before} to ${after})`
      : `${direction} from ${before} to ${after}`,
  );
}

function valueOf({ quantity, was, run: name, change }: Term, setting: Setting): number | string {
  if (change) {
    const [from, to] = endsOf(quantity, setting);
    if (isAbsolute(quantity)) return Math.abs(to - from);
    if (from !== 0) return 100 * Math.abs(to / from - 1);
    throw new InputError(`${specOf(quantity).label} starts at zero, so its change is no percentage.`);
  }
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

/** A change in a saturation is told in points, one in a pressure in mmHg, and any other as a percentage. */
function isAbsolute(quantity: Quantity): boolean {
  return ['percent', 'mmHg'].includes(specOf(quantity).unit);
}

function textOf(term: Term, setting: Setting): string {
  const { quantity, change } = term;
  const value = valueOf(term, setting);
  if (!change || specOf(quantity).unit === 'mmHg') return amountOf(quantity, value);
  return isAbsolute(quantity) ? plural(Math.round(Number(value)), 'point') : `${Math.round(Number(value))}%`;
}

/** What the model says instead, if the claim is false. */
export function objection(phrase: Phrase, setting: Setting): string | undefined {
  const { term, verb } = phrase;
  if (verb === undefined) return undefined;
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
  return `it is ${textOf(term, setting)}${typeof bound === 'number' ? '' : `, against ${textOf(bound, setting)}`}`;
}

/** One sentence for each claim that the model does not bear out. */
export function falseClaims(prose: Prose, setting: Setting): string[] {
  return phrasesOf(prose).flatMap((phrase) => {
    const instead = objection(phrase, setting);
    return instead ? `{${phrase.source}} is not true in the model: ${instead}.` : [];
  });
}

function wordsFor(phrase: Phrase, setting: Setting): string {
  const { term, verb, words } = phrase;
  if (words !== undefined) return words;
  if (verb === undefined || 'bound' in phrase) return textOf(term, setting);
  return movementOf(term.quantity, ...endsOf(term.quantity, setting));
}

export function tell(prose: Prose, setting: Setting): string {
  return unitOnce(prose.map((part) => (typeof part === 'string' ? part : wordsFor(part, setting))).join(''));
}
