// A passage of a course in words: the move, what was done, how it came about, and each event's share.
import { listOf, signed } from '../../base/text.js';
import { eventWords } from '../../case/course.js';
import { spokenTime } from '../../grammar/time.js';
import { ARREST_CAUSES } from '../../vocabulary/course.js';
import type { Arrest, TimedEvent } from '../../vocabulary/course.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { signOfFailure } from '../course/state.js';
import { amountWords, MOST_NAMED } from './asides.js';
import { runOf, storyBetween } from './between-story.js';
import type { Ending, Passage } from './between.js';
import { Moves, moveWords } from './moves.js';
import type { Move } from './moves.js';
import { resultOf } from './quantities.js';

export interface Share {
  /** None for the share of what was already under way. */
  readonly events: readonly TimedEvent[];
  readonly name: string;
  readonly effect: number;
}

export interface WhyBetween {
  readonly course: string;
  readonly from: number;
  /** The time that was asked for, or that of an arrest before it. */
  readonly to: number;
  readonly result: ResultKey;
  /** In the result's unit. Null, with no shares, if either time has no such result. */
  readonly change: number | null;
  /** They add up to the change. */
  readonly shares: readonly Share[];
  readonly arrest: Arrest | null;
  readonly sentences: readonly string[];
}

function nameOf(events: readonly TimedEvent[]): string {
  if (events.length === 0) return 'what was already under way';
  const [first, last] = [events[0], events[events.length - 1]];
  return events.length === 1
    ? `"${eventWords(first)}" at ${spokenTime(first.at)}`
    : `${events.length} events from ${spokenTime(first.at)} to ${spokenTime(last.at)}`;
}

function stateWords({ start, first }: Passage, { last, arrest }: Ending): string[] {
  const [before, after] = [first, last].map(({ results }) => signOfFailure(results, start));
  if (arrest) return [`That is when the heart arrests, from ${arrest.cause}. ${ARREST_CAUSES[arrest.cause]}`];
  if (after) return [`The patient is ${before ? 'still ' : ''}failing: ${after}.`];
  return before ? ['The patient was failing, and has come back.'] : [];
}

function doneWords(done: readonly Share[], earlier: readonly TimedEvent[]): string {
  if (done.length > MOST_NAMED)
    return `In between come ${done.flatMap(({ events }) => events).length} events.`;
  if (done.length > 0) return `In between: ${done.map(({ name }) => name).join('; ')}.`;
  const latest = earlier.slice(-1);
  return `Nothing is done in between${latest.length > 0 ? `; the last event was ${nameOf(latest)}` : ', or before'}.`;
}

function shareWords(shares: readonly Share[], { quantity, from, to }: Move): string[] {
  const decimals = quantity.decimals || 1;
  const ranked = shares
    .filter(({ effect }) => Math.abs(effect) >= Math.max(0.02 * Math.abs(to - from), 10 ** -decimals))
    .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
  if (ranked.length < 2) return [];
  const named = shares.filter((share) => ranked.slice(0, MOST_NAMED).includes(share));
  const parts = named.map(({ name, effect }) => `${signed(effect, decimals)} from ${name}`);
  const verb = ranked.length > MOST_NAMED ? 'includes' : 'is made up of';
  return [`The change of ${amountWords(quantity, signed(to - from, decimals))} ${verb} ${listOf(parts)}.`];
}

/** The event without which the patient would not have lasted. */
function rescueWords(endings: readonly Ending[]): string[] {
  const at = endings.findLastIndex(({ arrest }) => arrest);
  const { arrest } = endings[at] ?? {};
  if (!arrest || at === endings.length - 1) return [];
  const rest = at + 2 < endings.length ? ' and what followed' : '';
  return [
    `Without ${nameOf(endings[at + 1].events)}${rest}, the heart would have arrested at ${spokenTime(arrest.time)}.`,
  ];
}

export function explainBetween(passage: Passage, result: ResultKey): WhyBetween {
  const { course, first, endings } = passage;
  const ending = endings[endings.length - 1];
  const { last } = ending;
  // In a course it is measured at the lungs, so it follows their flow and is not what the tissues take.
  const moves = new Moves(runOf(first), runOf(last), ['o2Consumption']);
  const move = moves.of(result);
  const about = {
    course: course.name,
    from: first.time,
    to: last.time,
    result,
    arrest: ending.arrest ?? null,
  };
  const span = `From ${first.time === 0 ? 'the start' : spokenTime(first.time)} to ${spokenTime(last.time)}`;
  if (!Number.isFinite(move.to - move.from)) {
    const sentences = [
      `${span}, ${move.quantity.name} has no two values to compare.`,
      ...stateWords(passage, ending),
    ];
    return { ...about, change: null, shares: [], sentences };
  }

  let known = move.from;
  const shares = endings.map(({ events, last: moment }): Share => {
    // An ending with no such result leaves its share to the next.
    const value = resultOf(runOf(moment), result);
    const effect = Number.isFinite(value) ? value - known : 0;
    known += effect;
    return { events, name: nameOf(events), effect };
  });
  const earlier = course.events.filter(({ at }) => at < first.time);
  const main = shares.reduce((a, b) => (move.way * b.effect > move.way * a.effect ? b : a));
  return {
    ...about,
    change: move.to - move.from,
    shares,
    sentences: [
      `${span}, ${moveWords(move, true)}.`,
      ...stateWords(passage, ending),
      doneWords(shares.slice(1), earlier),
      ...storyBetween(passage, main.events.length > 0 ? main.events : earlier, move, moves),
      ...shareWords(shares, move),
      ...rescueWords(endings),
    ],
  };
}
