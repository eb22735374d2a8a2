import { randomLcg } from 'd3-random';
import { CIRCULATION_KEYS } from '../src/vocabulary/circulations.js';
import type { Baseline, Changes } from '../src/vocabulary/inputs.js';
import type { Flag } from '../src/vocabulary/run.js';
import { simulate } from '../src/engine/simulate.js';
import { brokenLaws } from './laws.js';
import { acceptedScenario } from './scenarios.js';
import type { Drawing } from './scenarios.js';

type Fate = Flag | 'sound' | 'refused';
export type Tally = Record<Fate, number>;

export interface Survey {
  readonly baselines: Tally;
  readonly runs: Tally;
  /** Each broken law, with the inputs that broke it. */
  readonly broken: readonly string[];
  /** The inputs of each run that did not settle or missed its targets. */
  readonly unsettled: readonly string[];
  /** The most CPU time that one run took, in ms. */
  readonly slowest: number;
}

/** Audits `count` random patients, each circulation in turn, and one modified run of each. `more` is added to every run. */
export function survey(count: number, drawing: Drawing, seed: number, more: Changes = {}): Survey {
  const random = randomLcg(seed);
  const tally = (): Tally => ({
    sound: 0,
    decompensated: 0,
    unsurvivable: 0,
    untuned: 0,
    unsettled: 0,
    refused: 0,
  });
  const found = {
    baselines: tally(),
    runs: tally(),
    broken: [] as string[],
    unsettled: [] as string[],
    slowest: 0,
  };
  const audit = (counts: Tally, baseline: Baseline, changes?: Changes): void => {
    const scenario = acceptedScenario(baseline, changes);
    if (!scenario) return void counts.refused++;
    const start = process.cpuUsage();
    const simulation = simulate(scenario, { traces: true });
    found.slowest = Math.max(found.slowest, process.cpuUsage(start).user / 1000);
    counts[simulation.flag ?? 'sound']++;
    const inputs = JSON.stringify({ baseline, changes });
    if (!simulation.settled) found.unsettled.push(`${simulation.warnings[0]} ${inputs}`);
    found.broken.push(...brokenLaws(scenario, simulation).map((law) => `${law}: ${inputs}`));
  };
  for (let n = 0; n < count; n++) {
    const { baseline, changes } = drawing(random, CIRCULATION_KEYS[n % CIRCULATION_KEYS.length]);
    audit(found.baselines, baseline);
    audit(found.runs, baseline, { ...changes, ...more });
  }
  return found;
}

/** The share of accepted runs that met their targets and settled. */
export function settledShare({ sound, decompensated, unsurvivable, untuned, unsettled }: Tally): number {
  const settled = sound + decompensated + unsurvivable;
  return settled / (settled + untuned + unsettled);
}
