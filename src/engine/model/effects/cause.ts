import { power } from '../../../base/maths.js';
import type { Channel, Effect, Factors } from '../../../vocabulary/effects.js';
import type { InputKey, Inputs } from '../../../vocabulary/inputs.js';
import type { Given } from '../patient.js';

/** A cause's effect, or none if it moved nothing. */
export function effectOf(cause: string, factors: Partial<Factors>): Effect[] {
  const moved: Partial<Record<Channel, number>> = {};
  let any = false;
  for (const key in factors) {
    if (factors[key as Channel] === 1) continue;
    moved[key as Channel] = factors[key as Channel];
    any = true;
  }
  return any ? [{ cause, factors: moved }] : [];
}

/** The factors that lead from one state to another. A baseline's typed values already include its own state. */
export function between(from: Partial<Factors>, to: Partial<Factors>): Partial<Factors> {
  const factors: Partial<Record<Channel, number>> = { ...to };
  for (const key in from) factors[key as Channel] = (to[key as Channel] ?? 1) / (from[key as Channel] ?? 1);
  return factors;
}

/** The factors at some multiple of their strength. */
export function raised(factors: Partial<Factors>, strength: number): Partial<Factors> {
  return Object.fromEntries(Object.entries(factors).map(([key, factor]) => [key, power(factor, strength)]));
}

/** For inputs that act together. They are changed one at a time, so that each has an effect of its own to show. */
export function stepwise(
  { baseline, inputs }: Given,
  keys: readonly InputKey[],
  factorsOf: (inputs: Inputs) => Partial<Factors>,
): Effect[] {
  const changed = keys.filter((key) => inputs[key] !== baseline[key]);
  if (changed.length === 0) return [];
  let now: Inputs = { ...inputs, ...Object.fromEntries(changed.map((key) => [key, baseline[key]])) };
  return changed.flatMap((key) => {
    const from = factorsOf(now);
    now = { ...now, [key]: inputs[key] };
    return effectOf(key, between(from, factorsOf(now)));
  });
}

/** One effect for each cause, in order of first appearance. */
export function merged(effects: readonly Effect[]): Effect[] {
  const byCause = new Map<string, Partial<Record<Channel, number>>>();
  for (const { cause, factors } of effects) {
    const all = byCause.get(cause) ?? {};
    for (const [key, factor] of Object.entries(factors))
      all[key as Channel] = (all[key as Channel] ?? 1) * factor;
    byCause.set(cause, all);
  }
  return [...byCause].map(([cause, factors]) => ({ cause, factors }));
}
