import { CIRCULATION_KEYS } from '../src/case/circulations.js';
import type { Flag } from '../src/case/run.js';
import { audit } from './laws.js';
import { acceptedScenario, draw, seeded } from './scenarios.js';
import type { Spread } from './scenarios.js';

export type Fate = Flag | 'sound' | 'refused';
export type Tally = Record<Fate, number>;

export interface Survey {
  readonly baselines: Tally;
  readonly runs: Tally;
  /** Each broken law, with the inputs that broke it. */
  readonly broken: readonly string[];
}

/** Audits `count` random patients, each circulation in turn, and one modified run of each. */
export function survey(count: number, spread: Spread, seed: number): Survey {
  const random = seeded(seed);
  const tally = (): Tally => ({ sound: 0, unsurvivable: 0, untuned: 0, unsettled: 0, refused: 0 });
  const found = { baselines: tally(), runs: tally(), broken: [] as string[] };
  for (let n = 0; n < count; n++) {
    const { baseline, changes } = draw(random, CIRCULATION_KEYS[n % CIRCULATION_KEYS.length], spread);
    for (const [counts, changed] of [
      [found.baselines, undefined],
      [found.runs, changes],
    ] as const) {
      const scenario = acceptedScenario(baseline, changed);
      const { simulation, broken = [] } = scenario ? audit(scenario) : {};
      counts[simulation ? (simulation.flag ?? 'sound') : 'refused']++;
      found.broken.push(...broken.map((law) => `${law}: ${JSON.stringify({ baseline, changes: changed })}`));
    }
  }
  return found;
}

/** The share of accepted baselines that tuned and settled. */
export function settledShare({ sound, unsurvivable, untuned, unsettled }: Tally): number {
  return (sound + unsurvivable) / (sound + unsurvivable + untuned + unsettled);
}
