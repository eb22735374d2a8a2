// Two to five sentences: what was done, the chain to the result, what else acted, and each change's share.
import type { ResultKey } from '../../vocabulary/results.js';
import { capitalised, fixed, listOf } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import { doubt, meanwhile, MOST_NAMED, shareWords } from './asides.js';
import { causeWords } from './causes.js';
import { chainTo } from './chain.js';
import type { Chain, Step } from './chain.js';
import { effectWords, strengthOf } from './effects.js';
import { isOfRhythm, isTyped } from './levers.js';
import { moveOf, Moves, moveWords } from './moves.js';
import type { Move } from './moves.js';
import { quantity } from './quantities.js';
import type { Routes, Shares } from './shares.js';
import { storyOf } from './story.js';

const MOST_SENTENCES = 5;

const sentence = (clause: string): string => `${capitalised(clause)}.`;

/** After growth, a flow or a volume is its indexed value times the child's size. */
function grownChain(result: Move, moves: Moves, routes: Routes): Chain | undefined {
  const [perSize, size] = [moves.of(result.key), moves.of('size')];
  const other = (move: Move): Partial<Step> =>
    move.way === 0 ? {} : move.way === result.way ? { also: move } : { despite: move };
  const main = size.way === result.way ? size : perSize;
  const chain = chainTo(main, moves, routes);
  return (
    chain && { ...chain, steps: [...chain.steps, { move: result, ...other(main === size ? perSize : size) }] }
  );
}

export function tell(
  { cause, opening, steps, byEffect }: Chain,
  { baseline, run }: Routes,
  room: number,
): string[] {
  const done = causeWords(cause, baseline.inputs, run.inputs);
  const effect = run.effects?.find((each) => each.cause === cause);
  const acted =
    effect && byEffect && strengthOf(effect) > 0
      ? `${isOfRhythm(cause) ? '; this' : ', which'} ${effectWords(
          effect,
          3,
          steps.map(({ move }) => move.key),
        )}`
      : '';
  const [first] = steps;
  // A typed value is its own first step.
  const isSaid =
    opening.length === 1 &&
    (isTyped(first.move, cause, baseline.inputs) ||
      (byEffect && (!first.move.quantity.unit || first.move.key === 'contractility')));
  const rest = steps.length > 1 && isSaid ? steps.slice(1) : steps;
  const others = opening
    // The words for a mode of pacing include its rate.
    .filter((other) => other !== cause && !(other === 'pacedRate' && opening.includes('pacing')))
    .map((other) => causeWords(other, baseline.inputs, run.inputs));
  const did = (cause === 'circulation' ? [done, ...others] : [...others, done + acted]).join(', and ');
  return acted && room > 1
    ? [sentence(did), ...storyOf(undefined, rest, room - 1)]
    : storyOf(did, rest, room);
}

/** For a result that no change has moved. */
function standstill(result: Move, moves: Moves, routes: Routes, room: number): string[] {
  const { causes, baseline, run } = routes;
  const terms = result.way === 0 && result.to !== 0 ? moves.termsOf(result.key) : [];
  const rival = terms.find(
    ({ push }) => push * terms[0].push < 0 && Math.abs(push) > Math.abs(terms[0].push) / 3,
  );
  const chain = rival && chainTo(terms[0].move, moves, routes);
  if (chain)
    return [
      ...tell(chain, routes, room - 1),
      `But ${moveWords(rival.move, true)}, so ${moveWords(result, true)}.`,
    ];
  const done = causes.slice(0, MOST_NAMED).map((cause) => causeWords(cause, baseline.inputs, run.inputs));
  if (done.length === 0)
    return [
      'This run changes nothing, and the baseline is where the body is at rest.',
      sentence(moveWords(result, true)),
    ];
  const stays = moveWords(result, true);
  const bypass = moves.of('bypass');
  // The heart's own veins always do.
  const [sinus, qs] = [moves.of('coronaryFlow'), moves.of('qs')];
  const leak = bypass.from + bypass.to - 100 * (sinus.from / qs.from + sinus.to / qs.to);
  const isUnmixed = result.key === 'aortaSat' && leak < 0.1 && moves.of('veinSat').way === 0;
  return [
    sentence(`${done.join('; ')}${causes.length > MOST_NAMED ? '; and more' : ''}`),
    sentence(
      isUnmixed
        ? `no blue blood bypasses the lungs but the heart's own, so ${stays}`
        : `that leaves little mark here: ${stays}`,
    ),
  ];
}

/** For a result that the baseline or the run does not have. */
function incomparable({ quantity: { name, unit = 'none', decimals }, from, to }: Move): string {
  const value = (number: number): string => withUnit(fixed(number, decimals), unit);
  if (Number.isFinite(to))
    return `${capitalised(name)} is ${value(to)}, but the baseline has none to compare it with.`;
  return `This run has no value for ${name}${Number.isFinite(from) ? `, which was ${value(from)} in the baseline` : ''}.`;
}

export function sentencesFor(routes: Routes, key: ResultKey, shares: Shares | undefined): string[] {
  const { baseline, run, causes } = routes;
  const moves = new Moves(baseline, run);
  const plain = moveOf(key, quantity(key), baseline, run);
  const result = plain.quantity.unit === moves.of(key).quantity.unit ? moves.of(key) : plain;
  const doubts = doubt(routes, shares);
  const outcome = (['aortaSat', 'o2Delivery'] as const)
    .map((each) => moves.of(each))
    .filter(({ from, to }) => Number.isFinite(to - from));
  const overall = (said: readonly string[]): string[] => {
    const unsaid = outcome.filter(({ quantity: { name } }) => !said.join().toLowerCase().includes(name));
    return unsaid.length > 0 ? [`In the same run, ${listOf(unsaid.map((move) => moveWords(move)))}.`] : [];
  };
  if (!shares) {
    const reasons = (baseline.flag ? baseline : run).warnings.slice(0, doubts.length);
    return [...doubts, ...reasons, incomparable(result), ...overall([])];
  }

  const chain =
    result === plain && result.way !== 0 ? grownChain(result, moves, routes) : chainTo(result, moves, routes);
  const about = chain?.steps.flatMap(({ move, also, despite }) =>
    [move, also ?? move, despite ?? move].map((each) => each.key),
  );
  const besides = meanwhile(routes, chain?.byEffect ? chain.cause : undefined, about ?? [key]);
  const divided =
    causes.length > 1 &&
    shares.effects.some((effect) => Math.abs(effect) > 0.05 / Number(`1e${result.quantity.decimals}`));
  const extras = [...besides, ...(divided ? [shareWords(routes, result, shares)] : [])].slice(
    0,
    MOST_SENTENCES - 2 - doubts.length,
  );
  const room = MOST_SENTENCES - doubts.length - extras.length;
  const story = chain ? tell(chain, routes, room) : standstill(result, moves, routes, room);
  const said = [...doubts, ...story, ...extras];
  // Saturation and delivery are never told one without the other, if there is room.
  const paired = outcome.includes(result) ? MOST_SENTENCES : 3;
  return said.length < paired ? [...said, ...overall(said)] : said;
}
