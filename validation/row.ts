// One check of the model against patients: a test, and a row of docs/validation.md.
import type { Baseline, Changes } from '../src/vocabulary/inputs.js';
import type { ResultKey } from '../src/vocabulary/results.js';
import { run } from './scenarios.js';

export interface Check {
  readonly subject: string;
  readonly quantity: string;
  readonly simulated: () => number;
  /** What was found in patients, where a source gives a figure. */
  readonly measured?: string;
  readonly source: string;
}

export interface Band extends Check {
  /** An infinite end leaves the band open, and then the other end must be passed, not just met. */
  readonly band: readonly [low: number, high: number];
}

export function isWithin(value: number, [low, high]: Band['band']): boolean {
  return Number.isFinite(high - low) ? value >= low && value <= high : value > low && value < high;
}

export function row(
  subject: string,
  quantity: string,
  simulated: Band['simulated'],
  band: Band['band'],
  source: string,
  measured?: string,
): Band {
  return { subject, quantity, simulated, band, source, measured };
}

export const MBT: Baseline = { circulation: 'mbt' };
export const SANO: Baseline = { circulation: 'sano' };
export const HYBRID: Baseline = { circulation: 'hybrid' };
export const GLENN: Baseline = { circulation: 'glenn' };
export const CHILD: Baseline = { circulation: 'tcpc-child' };
export const ADULT: Baseline = { circulation: 'tcpc-adult' };
export const FENESTRATED: Baseline = { circulation: 'tcpc-child', bsa: 0.7, fenestration: 4 };

export const RISES = [0, Infinity] as const;
export const FALLS = [-Infinity, 0] as const;
export const EXPECTED = 'clinical expectation';

type Figure = (key: ResultKey, baseline: Baseline, changes?: Changes) => () => number;

export const value: Figure = (key, baseline, changes) => () => run(baseline, changes)[key];
export const change: Figure = (key, baseline, changes) => () =>
  run(baseline, changes)[key] - run(baseline)[key];
export const ratio: Figure = (key, baseline, changes) => () =>
  run(baseline, changes)[key] / run(baseline)[key];
export const percent: Figure = (key, baseline, changes) => () => 100 * (ratio(key, baseline, changes)() - 1);

export const reflex = (changes: Changes): Changes => ({ ...changes, response: 'reflex' });
export const adapted = (changes: Changes): Changes => ({ ...changes, response: 'adapted' });
export const RESPONSE_KEYS = ['fixed', 'reflex', 'adapted'] as const;
