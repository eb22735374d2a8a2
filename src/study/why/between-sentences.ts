// A passage of a course in words: the move, what was done, the chain, the body's answers, and each event's share.
import { capitalised, listOf, signed } from '../../base/text.js';
import { endOf, eventWords } from '../../case/course.js';
import { levelsAt } from '../../case/levels.js';
import { spokenTime } from '../../grammar/time.js';
import { AMOUNTS, ARREST_CAUSES } from '../../vocabulary/course.js';
import type { Arrest, Moment, TimedEvent } from '../../vocabulary/course.js';
import { RESPONSES } from '../../vocabulary/effects.js';
import type { Channel, Effect } from '../../vocabulary/effects.js';
import type { ResultKey } from '../../vocabulary/results.js';
import type { Run } from '../../vocabulary/run.js';
import { signOfFailure } from '../course/state.js';
import { amountWords, meanwhile, MOST_NAMED } from './asides.js';
import type { Ending, Passage } from './between.js';
import { chainTo } from './chain.js';
import { effectWords, strengthOf } from './effects.js';
import { Moves, moveWords } from './moves.js';
import type { Move } from './moves.js';
import { resultOf } from './quantities.js';
import { tell } from './sentences.js';
import type { Cause, Routes } from './shares.js';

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

const STORY_SENTENCES = 3;
/** What the patient suffers, where the other responses are what the body does about it. */
const FAILURES = ['ischaemia', 'acid'] as const;

function runOf({ inputs, results, effects }: Moment): Run {
  return { name: '', inputs, results, effects, settled: true, flag: null, warnings: [] };
}

/** How far each cause has moved each channel since the first moment. */
function effectsSince(first: Moment, last: Moment): Effect[] {
  const causes = new Set([...first.effects, ...last.effects].map(({ cause }) => cause));
  return [...causes].map((cause) => {
    const [from, to] = [first, last].map(
      ({ effects }) => effects.find((each) => each.cause === cause)?.factors,
    );
    const channels = Object.keys({ ...from, ...to }) as Channel[];
    const ratios = channels.map(
      (channel) => [channel, (to?.[channel] ?? 1) / (from?.[channel] ?? 1)] as const,
    );
    return { cause, factors: Object.fromEntries(ratios) };
  });
}

/** The passage as a run that makes these events' changes, which is what a chain starts from. */
function routesFrom(
  { course, baseline, first }: Passage,
  last: Moment,
  events: readonly TimedEvent[],
): Routes {
  const [before, after] = [
    levelsAt(baseline, course.events, first.time),
    levelsAt(baseline, course.events, last.time),
  ];
  const causes = new Set<Cause>();
  for (const event of events) {
    const past = course.events.filter(({ at }) => at < event.at);
    const [from, to] = [
      levelsAt(baseline, past, event.at),
      levelsAt(baseline, [...past, event], endOf(event)),
    ];
    for (const key of Object.keys(event.changes) as Cause[]) {
      causes.add(key);
      Object.assign(before, { [key]: from[key] });
      Object.assign(after, { [key]: AMOUNTS.some((each) => each === key) ? event.changes[key] : to[key] });
    }
  }
  const run = { ...runOf(last), inputs: after, effects: effectsSince(first, last) };
  return {
    baseline: { ...runOf(first), inputs: before, effects: [] },
    run,
    causes: [...causes],
    orders: [[...causes]],
    with: (made) => (made.length === causes.size ? run : undefined),
  };
}

function nameOf(events: readonly TimedEvent[]): string {
  if (events.length === 0) return 'what was already under way';
  const [first, last] = [events[0], events[events.length - 1]];
  return events.length === 1
    ? `${eventWords(first)} at ${spokenTime(first.at)}`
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

function failureWords(effects: readonly Effect[]): string[] {
  return FAILURES.flatMap((cause) => {
    const effect = effects.find((each) => each.cause === cause);
    if (!effect || strengthOf(effect) < 0.025) return [];
    const [{ name }, words] = [RESPONSES[cause], effectWords(effect, 2, ['contractility'])];
    const isEasing = (effect.factors.contractility ?? 1) > 1;
    return isEasing ? `As ${name} eases, that ${words}.` : `${capitalised(name)} ${words}.`;
  });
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
  const moves = new Moves(runOf(first), runOf(last));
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
  const routes = routesFrom(passage, last, main.events.length > 0 ? main.events : earlier);
  const chain = move.way === 0 ? undefined : chainTo(move, moves, routes);
  const { effects = [] } = routes.run;
  const answers = effects.filter(({ cause }) => !FAILURES.some((each) => each === cause));
  return {
    ...about,
    change: move.to - move.from,
    shares,
    sentences: [
      `${span}, ${moveWords(move, true)}.`,
      ...stateWords(passage, ending),
      doneWords(shares.slice(1), earlier),
      ...(chain ? tell(chain, routes, STORY_SENTENCES) : []),
      ...meanwhile(
        { ...routes, run: { ...routes.run, effects: answers } },
        chain?.byEffect ? chain.cause : undefined,
        chain?.steps.map((step) => step.move.key) ?? [result],
        'Meanwhile',
      ),
      ...failureWords(effects),
      ...shareWords(shares, move),
      ...rescueWords(endings),
    ],
  };
}
