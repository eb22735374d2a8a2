// What drugs, gases, exercise and the body's own responses did, from `run.effects`.
import { CHANNELS, combined, RESPONSES } from '../../vocabulary/effects.js';
import type { BodyResponse, Channel, Effect } from '../../vocabulary/effects.js';
import { listOf } from '../../base/text.js';
import type { QuantityKey } from '../../vocabulary/acts.js';
import { isOfRhythm } from './levers.js';
import { quantity } from './quantities.js';

export const isResponse = (cause: string): cause is BodyResponse => cause in RESPONSES;

const channelsOf = ({ factors }: Effect): [Channel, number][] =>
  Object.entries(factors) as [Channel, number][];

/** Each response without what the others outweigh, which alone would seem to contradict the results. */
export function netResponses(effects: readonly Effect[]): Effect[] {
  const net = combined(effects.filter(({ cause }) => isResponse(cause)));
  return effects.map((effect) => {
    if (!isResponse(effect.cause)) return effect;
    const kept = channelsOf(effect).filter(([channel, factor]) => factor > 1 === net[channel] > 1);
    return { ...effect, factors: Object.fromEntries(kept) };
  });
}

/** How hard an effect pushes a quantity, as a logarithm. */
export function pushOn(key: QuantityKey, effect: Effect): number {
  const pushes = channelsOf(effect).flatMap(([channel, factor]) => {
    const way = CHANNELS[channel].acts[key];
    return way ? [way * Math.log(factor)] : [];
  });
  return pushes.reduce((all, push) => all + push / pushes.length, 0);
}

/** Channels that are said as one when they move as one. */
const GROUPS: readonly [name: string, channels: readonly Channel[]][] = [
  ['central blood volume', ['centralVolume']],
  ["the body's resistance", ['upperResistance', 'legResistance', 'organResistance']],
  ["the lower body's resistance", ['legResistance', 'organResistance']],
  ['oxygen demand', ['upperDemand', 'legDemand', 'organDemand']],
  ["the lower body's oxygen demand", ['legDemand', 'organDemand']],
];

interface Move {
  readonly name: string;
  readonly percent: number;
  readonly channels: readonly Channel[];
}

/** The moves of an effect that reach 1 %, the largest first. The pressure that the body defends is no move by itself. */
function movesOf(effect: Effect): Move[] {
  let moves = channelsOf(effect)
    .map(([channel, factor]): Move => ({
      name: channel === 'ventricleWall' ? quantity(channel).name : CHANNELS[channel].name,
      percent: Math.round(100 * (factor - 1)),
      channels: [channel],
    }))
    .filter(({ percent, channels }) => percent !== 0 && channels[0] !== 'setPressure');
  for (const [name, channels] of GROUPS) {
    const members = moves.filter((move) => move.channels.length === 1 && channels.includes(move.channels[0]));
    if (members.length === channels.length && members.every(({ percent }) => percent === members[0].percent))
      moves = [...moves.filter((move) => !members.includes(move)), { ...members[0], name, channels }];
  }
  return moves.sort((a, b) => sizeOf(b) - sizeOf(a));
}

const sizeOf = ({ percent }: Move): number => Math.abs(Math.log(1 + Math.max(percent, -99) / 100));

/** For ranking effects. 0 if there is nothing to say of it. */
export function strengthOf(effect: Effect): number {
  return Math.max(0, ...movesOf(effect).map(sizeOf));
}

/** "raises heart rate by 8% and lowers venous tone by 3%", in at most `most` moves. Those that bear on `about` come first. */
export function effectWords(effect: Effect, most: number, about: readonly QuantityKey[]): string {
  // The model stands a stiffer ventricle in for this, by a factor that would mean nothing to a learner.
  const { ventricularStiffness = 1, ...others } = effect.factors;
  if (effect.cause === 'hr' || (isOfRhythm(effect.cause) && ventricularStiffness !== 1)) {
    const rate = { ...effect, factors: others };
    const relaxing = `leaves the ventricle ${ventricularStiffness < 1 ? 'more' : 'too little'} time to relax`;
    return strengthOf(rate) > 0 ? `${effectWords(rate, most, about)}, and ${relaxing}` : relaxing;
  }
  const bears = ({ channels }: Move): number =>
    Number(channels.some((channel) => about.some((key) => CHANNELS[channel].acts[key])));
  const all = movesOf(effect);
  // Beside a larger move, a slight one is noise; and oxygen demand or the coronaries mislead where the chain is not about them.
  const isWorthSaying = (move: Move): boolean =>
    Math.abs(move.percent) >= 3 - bears(move) &&
    (bears(move) > 0 || !/Demand$|^coronary/.test(move.channels[0]));
  const moves = (all.some(isWorthSaying) ? all.filter(isWorthSaying) : all.slice(0, 1))
    .sort((a, b) => bears(b) - bears(a))
    .slice(0, most);
  const ending = effect.cause === 'kidneys' ? '' : 's';
  const ways = [...new Set(moves.map(({ percent }) => percent > 0))].map((rises) => {
    const those = moves.filter(({ percent }) => percent > 0 === rises);
    return `${rises ? 'raise' : 'lower'}${ending} ${listOf(those.map(({ name, percent }) => `${name} by ${Math.abs(percent)}%`))}`;
  });
  return ways.join(moves.length > 2 ? ', and ' : ' and ');
}
