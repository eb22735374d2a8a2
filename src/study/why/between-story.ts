// How a result came to move between two moments: the chain from an event or from a failing heart, and the body's answers.
import { capitalised } from '../../base/text.js';
import { endOf, eventWords } from '../../case/course.js';
import { levelsAt } from '../../case/levels.js';
import type { QuantityKey } from '../../vocabulary/acts.js';
import { AMOUNTS } from '../../vocabulary/course.js';
import type { Moment, TimedEvent } from '../../vocabulary/course.js';
import { combined, FAILURES, isFailure, RESPONSES } from '../../vocabulary/effects.js';
import type { Channel, Effect } from '../../vocabulary/effects.js';
import type { Run } from '../../vocabulary/run.js';
import { meanwhile } from './asides.js';
import type { Passage } from './between.js';
import { chainTo } from './chain.js';
import type { Chain } from './chain.js';
import { effectWords, strengthOf } from './effects.js';
import type { Move, Moves } from './moves.js';
import { tell } from './sentences.js';
import type { Cause, Routes } from './shares.js';
import { storyOf } from './story.js';

const STORY_SENTENCES = 3;
/** A failure is mentioned from the first of these strengths, and may carry the story from the second. */
const [NOTICEABLE, GRAVE] = [0.05, 0.2];
const PUMP: readonly QuantityKey[] = ['contractility', 'esv', 'stroke', 'coi'];

export function runOf({ inputs, results, effects }: Moment): Run {
  return { name: '', inputs, results, effects, settled: true, flag: null, warnings: [] };
}

/** The engine splits what CO2 does between the setting and the level that is reached. Apart, they mislead. */
const ownerOf = ({ cause }: Effect): string =>
  cause === 'ventilation' || cause === 'paco2' ? 'bloodGases' : cause;

/** How far each cause has moved each channel since the first moment. */
function effectsSince(first: Moment, last: Moment): Effect[] {
  return [...new Set([...first.effects, ...last.effects].map(ownerOf))].map((cause) => {
    const [from, to] = [first, last].map(({ effects }) =>
      combined(effects.filter((each) => ownerOf(each) === cause)),
    );
    const moved = (Object.keys(to) as Channel[]).filter((channel) => to[channel] !== from[channel]);
    return {
      cause,
      factors: Object.fromEntries(moved.map((channel) => [channel, to[channel] / from[channel]])),
    };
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

function failureWords(effects: readonly Effect[]): string[] {
  return FAILURES.flatMap((cause) => {
    const effect = effects.find((each) => each.cause === cause);
    if (!effect || strengthOf(effect) < NOTICEABLE) return [];
    const [{ name }, words] = [RESPONSES[cause], effectWords(effect, 2, ['contractility'])];
    const isEasing = (effect.factors.contractility ?? 1) > 1;
    return isEasing ? `As ${name} eases, that ${words}.` : `${capitalised(name)} ${words}.`;
  });
}

/** The chain from the change in the heart's strength, if its failing or its recovery has been grave. */
function heartChain(routes: Routes, move: Move, moves: Moves): Chain | undefined {
  const { baseline, run } = routes;
  const { contractility } = combined((run.effects ?? []).filter(({ cause }) => isFailure(cause)));
  if (Math.abs(Math.log(contractility)) < GRAVE) return undefined;
  const weakened = {
    ...run,
    inputs: { ...run.inputs, contractility: baseline.inputs.contractility * contractility },
  };
  const causes = ['contractility'] as const;
  const chain = chainTo(move, moves, {
    baseline,
    run: weakened,
    causes,
    orders: [causes],
    with: () => weakened,
  });
  return chain?.leaps ? undefined : chain;
}

/** An event that a later one has undone can only be told by what it has left behind. */
function tellEvent(
  chain: Chain,
  routes: Routes,
  events: readonly TimedEvent[],
  all: readonly TimedEvent[],
): string[] {
  const sets = ({ changes }: TimedEvent): boolean => chain.cause in changes;
  const [told, latest] = [events.findLast(sets), all.findLast(sets)];
  if (!told || told.at === latest?.at || AMOUNTS.some((key) => key === chain.cause))
    return tell(chain, routes, STORY_SENTENCES);
  return [
    `"${eventWords(told)}" is over, but has left its mark.`,
    ...storyOf(undefined, chain.steps, STORY_SENTENCES - 1),
  ];
}

/** `events` are those that did the most to bring the move about. */
export function storyBetween(
  passage: Passage,
  events: readonly TimedEvent[],
  move: Move,
  moves: Moves,
): string[] {
  const { last } = passage.endings[passage.endings.length - 1];
  const routes = routesFrom(passage, last, events);
  const { effects = [] } = routes.run;
  const own = move.way === 0 ? undefined : chainTo(move, moves, routes);
  const isOfPump = !own || own.leaps || own.steps.some((step) => PUMP.includes(step.move.key));
  const heart = move.way !== 0 && isOfPump ? heartChain(routes, move, moves) : undefined;
  const chain = heart ?? own;
  const answers = meanwhile(
    { ...routes, run: { ...routes.run, effects: effects.filter(({ cause }) => !isFailure(cause)) } },
    chain?.byEffect ? chain.cause : undefined,
    chain?.steps.map((step) => step.move.key) ?? [move.key],
    'Meanwhile',
  );
  const past = passage.course.events.filter(({ at }) => at < last.time);
  const told = (each?: Chain): string[] => (each ? tellEvent(each, routes, events, past) : []);
  if (!heart) return [...told(own), ...answers, ...failureWords(effects)];
  const supply = chainTo(moves.of('myocardialO2'), moves, routes);
  return [
    ...told(supply?.leaps ? undefined : supply),
    ...failureWords(effects),
    ...storyOf(undefined, heart.steps, STORY_SENTENCES - 1),
    ...answers,
  ];
}
