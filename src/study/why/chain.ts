// Finds the strongest chain from a change to a result. A link is taken only if two things hold in this run: its law pushes
// the next quantity the way that it went, and the change by itself (its share) moves both quantities that way.
import { isDuctFed } from '../../vocabulary/circulations.js';
import type { BodyResponse, Effect } from '../../vocabulary/effects.js';
import { pushOn, isResponse } from './effects.js';
import { actsOf, isOfRhythm } from './levers.js';
import { FOLLOWERS } from './links.js';
import type { Move, Moves, Term } from './moves.js';
import type { QuantityKey } from '../../vocabulary/acts.js';
import { keptBeat, reasonFor } from './reasons.js';
import { sharesOf } from './shares.js';
import type { Cause, Routes } from './shares.js';
import { isFailure, RESPONSES } from '../../vocabulary/effects.js';

export interface Step {
  readonly move: Move;
  /** The response by which the step before brings it about. */
  readonly through?: BodyResponse;
  /** Why the step before moves it, as a clause. */
  readonly since?: string;
  /** Another term of its law that pushes the same way, and the strongest that pushes against it. */
  readonly also?: Move;
  readonly despite?: Move;
}

export interface Chain {
  readonly cause: Cause;
  /** It, and the other changes that do much to the first step. */
  readonly opening: readonly Cause[];
  /** From the first quantity that the cause moves to the result. */
  readonly steps: readonly Step[];
  /** The cause acts on the first step through its entry in `run.effects`. */
  readonly byEffect: boolean;
  /** No known path leads from the cause to the first step. */
  readonly leaps: boolean;
}

const LONGEST = 9;
/** Of two chains that carry as much, the shorter is told. */
const PER_STEP = 0.9;
/** The worth of going straight from a cause to a quantity that it moves by no path that is known here. */
const LEAP = 0.004;
/** A response on the way to a result softens the change's own mechanism, which is the better story. */
const BY_RESPONSE = 0.1;
/** A term is worth a remark from this share of the strongest one. */
const NOTABLE = 0.2;
/** A second change is named with the first from this share of the first step. */
const JOINT = 0.25;

interface Link {
  readonly from: Move;
  readonly step: Step;
  /** Its share of all that pushes the step its way. */
  readonly weight: number;
}

function linksInto(move: Move, moves: Moves, { baseline, run }: Routes, cause: Cause): Link[] {
  const terms = moves.termsOf(move.key);
  const [along, against] = [1, -1].map((way) => terms.filter(({ push }) => way * push * move.way > 0));
  const total = along.reduce((all, { push }) => all + push, 0);
  const notable = (term: Term): boolean =>
    Math.abs(term.push) >= NOTABLE * Math.abs(terms[0].push) && !FOLLOWERS[move.key]?.includes(term.move.key);
  // That saturation went the other way is the lesson of a delivery, however little it weighs.
  const despite = against.find(
    (term) => notable(term) || (move.key === 'o2Delivery' && term.move.key === 'aortaSat'),
  )?.move;
  const byLaw = along.map((term): Link => {
    const also = along.find((other) => other !== term && notable(other))?.move;
    const isRateAlone =
      move.key === 'coi' && term.move.key === 'hr' && (!also || cause === 'met') && !despite;
    const since = isRateAlone
      ? keptBeat(move, cause, isOfRhythm(cause) && actsOf(cause, baseline.inputs, run.inputs).edv === -1)
      : reasonFor(move, term.move.key);
    return {
      from: term.move,
      weight: term.push / total,
      step: { move, since, also, despite },
    };
  });

  const effects = (run.effects ?? []).map((effect) => ({
    ...effect,
    push: move.way * pushOn(move.key, effect),
  }));
  const pushed = effects.reduce((all, { push }) => all + Math.max(0, push), 0);
  const byResponse = effects.flatMap(({ cause: through, push }) => {
    if (!isResponse(through) || push <= 0) return [];
    return Object.entries(RESPONSES[through].senses)
      .map(([key, way]) => ({ from: moves.of(key as QuantityKey), way }))
      .filter(({ from, way }) => from.way * way === move.way)
      .map(({ from }): Link => ({ from, weight: push / pushed, step: { move, through } }));
  });
  return [...byLaw, ...byResponse];
}

/** How much of a move an effect accounts for by itself. The body's responses may have done the rest. */
function partOf({ key, from, to }: Move, effect: Effect): number {
  return from * to > 0 ? Math.min(1, Math.abs(pushOn(key, effect) / Math.log(to / from))) : 1;
}

/** Undefined if the result did not move, or no change moves it that way. */
export function chainTo(result: Move, moves: Moves, routes: Routes): Chain | undefined {
  const { baseline, run, causes } = routes;
  const shares = new Map<Move, readonly number[] | undefined>();
  const shareIn = (move: Move, at: number): number => {
    if (!shares.has(move)) shares.set(move, sharesOf(routes, move.quantity.of)?.effects);
    return move.way * (shares.get(move)?.[at] ?? 0);
  };
  let best: (Chain & { score: number }) | undefined;

  causes.forEach((cause, at) => {
    const acts = actsOf(cause, baseline.inputs, run.inputs);
    const source = cause === 'shunt' && isDuctFed(run.inputs.circulation) ? 'duct' : cause;
    // A typed venous tone is its own effect.
    const effect = run.effects?.find((each) => each.cause === cause && cause !== 'venousTone');

    function extend(move: Move, later: readonly Step[], score: number): void {
      if (shareIn(move, at) <= 0 || score <= (best?.score ?? 0)) return;
      const links = linksInto(move, moves, routes, cause);
      const byEffect = effect !== undefined && move.way * pushOn(move.key, effect) > 0.005;
      const byInput = acts[move.key] === 0 || acts[move.key] === move.way;
      const direct = byEffect || byInput;
      const leap = LEAP * Math.min(4, 1 + later.length);
      const worth = score * (byInput ? 1 : byEffect ? Math.max(leap, partOf(move, effect)) : leap);
      if (worth > (best?.score ?? 0)) {
        const opening = causes.filter(
          (other, at) => other === cause || shareIn(move, at) > JOINT * Math.abs(move.to - move.from),
        );
        const first = {
          move,
          since: opening.length === 1 ? reasonFor(move, direct ? source : 'unknown') : undefined,
        };
        best = { cause, opening, byEffect, leaps: !direct, score: worth, steps: [first, ...later] };
      }
      if (later.length + 1 >= LONGEST) return;
      for (const { from, step, weight } of links)
        if (from !== move && !later.some((each) => each.move === from))
          extend(
            from,
            [step, ...later],
            score *
              weight *
              (step.through && !isFailure(step.through) && later.length > 0 ? BY_RESPONSE : PER_STEP),
          );
    }
    // The change with the largest share is told, unless its chain is far the weaker.
    extend(result, [], (shareIn(result, at) / Math.abs(result.to - result.from)) ** 2);
  });
  return best;
}
