import { randomLcg } from 'd3-random';
import { CIRCULATION_KEYS } from '../src/case/circulations.js';
import type { Flag } from '../src/case/run.js';
import { simulate } from '../src/engine/simulate.js';
import { brokenLaws } from './laws.js';
import { acceptedScenario, draw } from './scenarios.js';
import type { Spread } from './scenarios.js';

type Fate = Flag | 'sound' | 'refused';
export type Tally = Record<Fate, number>;

export interface Survey {
  readonly baselines: Tally;
  readonly runs: Tally;
  /** Each broken law, with the inputs that broke it. */
  readonly broken: readonly string[];
  /** The most CPU time that one run took, in ms. */
  readonly slowest: number;
}

/** Audits `count` random patients, each circulation in turn, and one modified run of each. */
export function survey(count: number, spread: Spread, seed: number): Survey {
  const random = randomLcg(seed);
  const tally = (): Tally => ({ sound: 0, unsurvivable: 0, untuned: 0, unsettled: 0, refused: 0 });
  const found = { baselines: tally(), runs: tally(), broken: [] as string[], slowest: 0 };
  for (let n = 0; n < count; n++) {
    const { baseline, changes } = draw(random, CIRCULATION_KEYS[n % CIRCULATION_KEYS.length], spread);
    for (const [counts, changed] of [
      [found.baselines, undefined],
      [found.runs, changes],
    ] as const) {
      const scenario = acceptedScenario(baseline, changed);
      const start = process.cpuUsage();
      const simulation = scenario && simulate(scenario, { traces: true });
      found.slowest = Math.max(found.slowest, process.cpuUsage(start).user / 1000);
      const broken = scenario && simulation ? brokenLaws(scenario, simulation) : [];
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
