import type { Channel, Effect, Factors } from '../../../vocabulary/effects.js';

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
  return Object.fromEntries(
    Object.entries(to).map(([key, factor]) => [key, factor / (from[key as Channel] ?? 1)]),
  );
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
