// The sentences that stand beside the chain: doubts, what else acted, and each change's share.
import { RESPONSES } from '../../vocabulary/effects.js';
import type { Effect } from '../../vocabulary/effects.js';
import { FLAGS } from '../../vocabulary/run.js';
import { listOf, signed } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import { causeName } from './causes.js';
import { effectWords, isResponse, netResponses, strengthOf } from './effects.js';
import type { Move } from './moves.js';
import type { QuantityKey } from '../../vocabulary/acts.js';
import type { Cause, Routes, Shares } from './shares.js';

/** More changes than this are summed up as "the rest". */
export const MOST_NAMED = 4;
const EITHER_WAY = ['fio2', 'paco2', 'ventilation', 'peep', 'respAmplitude', 'rhythm'];

/** Why the numbers cannot be trusted, if they cannot. */
export function doubt(routes: Routes, shares: Shares | undefined): string[] {
  const { baseline, run } = routes;
  const flagged = baseline.flag ? baseline : run;
  if (flagged.flag)
    return [
      `${flagged === run ? 'This run' : 'The baseline'} is flagged "${FLAGS[flagged.flag]}", so its numbers cannot be trusted.`,
    ];
  const made = shares?.doubtful.at(0);
  const flag = made && routes.with(made)?.flag;
  if (!flag) return [];
  const names = listOf(made.map((cause) => causeName(cause, run.inputs)));
  return [`The shares are rough, since the run with only ${names} is flagged "${FLAGS[flag]}".`];
}

/** Points, for what is itself a percentage. */
export function amountWords({ unit = 'none' }: Move['quantity'], text: string): string {
  return unit === 'percent' ? `${text} points` : withUnit(text, unit);
}

export function shareWords({ causes, run }: Routes, result: Move, { effects }: Shares): string {
  const decimals =
    result.quantity.decimals +
    (Math.max(...effects.map(Math.abs)) < 20 && result.quantity.decimals === 0 ? 1 : 0);
  const ranked = causes
    .map((cause, at) => ({ name: causeName(cause, run.inputs), effect: effects[at] }))
    .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
  const rest = ranked.length > MOST_NAMED ? ranked.splice(MOST_NAMED - 1) : [];
  if (rest.length > 0)
    ranked.push({ name: 'the rest', effect: rest.reduce((all, { effect }) => all + effect, 0) });
  const parts = ranked.map(({ name, effect }) => `${signed(effect, decimals)} from ${name}`);
  return `The change of ${amountWords(result.quantity, signed(result.to - result.from, decimals))} is made up of ${listOf(parts)}.`;
}

/** These answer nearly every change a little. Each is told only of its own results, or when it is this strong. */
const QUIET: Record<string, { readonly about: readonly QuantityKey[]; readonly unless: number } | undefined> =
  {
    coronaries: { about: ['coronaryFlow', 'coronarySinusSat'], unless: Infinity },
    bloodGases: { about: [], unless: 0.1 },
  };

function isBesideThePoint(effect: Effect, about: readonly QuantityKey[]): boolean {
  const quiet = QUIET[effect.cause];
  return (
    quiet !== undefined &&
    strengthOf(effect) < quiet.unless &&
    !quiet.about.some((key) => about.includes(key))
  );
}

/** What the body did, and any drug or gas that the chain does not start from. */
export function meanwhile(
  { run }: Routes,
  told: string | undefined,
  about: readonly QuantityKey[],
  opening?: string,
): string[] {
  const effects = netResponses(run.effects ?? [])
    .filter((effect) => ![told, 'venousTone'].includes(effect.cause) && strengthOf(effect) > 0)
    .filter((effect) => !isBesideThePoint(effect, about))
    .sort((a, b) => strengthOf(b) - strengthOf(a));
  const [responses, imposed] = [true, false].map((wanted) =>
    effects.filter(({ cause }) => isResponse(cause) === wanted),
  );
  const telling = responses.filter(
    (effect, at) => at === 0 || strengthOf(effect) >= Math.max(0.025, strengthOf(responses[0]) / 5),
  );
  const chosen = [...imposed.slice(0, 3 - Math.min(telling.length, 1)), ...telling].slice(0, 3);
  const words = (effect: Effect): string => {
    const { cause } = effect;
    if (cause === 'hr') return `the fast rate ${effectWords(effect, 1, about)}`;
    // A gas or a pressure may have been lowered, which its name alone would not say.
    const lead = EITHER_WAY.includes(cause) ? 'the change in ' : '';
    const name = isResponse(cause) ? RESPONSES[cause].name : lead + causeName(cause as Cause, run.inputs);
    return `${name} ${effectWords(effect, chosen.length > 2 ? 1 : chosen.length > 1 ? 2 : 3, about)}`;
  };
  if (chosen.length === 0) return [];
  const when =
    imposed.length > 0
      ? 'Meanwhile'
      : run.inputs.response === 'adapted'
        ? 'Over the weeks'
        : 'Within minutes';
  return [`${opening ?? when}, ${chosen.map(words).join('; ')}.`];
}
