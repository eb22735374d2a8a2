// The range of each result, given that the inputs left at their defaults are only guesses.
import { quantileSorted, sum } from 'simple-statistics';
import { InputError } from '../../base/errors.js';
import type { InputKey, Settings } from '../../vocabulary/inputs.js';
import { planBaseline, planCase, planRun } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { HEADLINE_RESULTS, RESULT_KEYS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import type { Flag, Outcome, Run } from '../../vocabulary/run.js';
import type { Engine } from '../../engine/host/engine.js';
import { failedOutcome, mapOnWorkers, runPlanned, tryPlanned } from '../control.js';
import type { Control } from '../control.js';
import { toleranceOf } from '../fit/tolerance.js';
import { varianceShares } from './influence.js';
import { resolutionOf } from '../resolution.js';
import { drawSamples, sampledInputs } from './sampling.js';
import type { SampledInput } from './sampling.js';
import { SAMPLING } from './sampling-limits.js';

export interface UncertaintyRequest {
  readonly samples?: number;
  readonly seed?: number;
}

export interface Influence {
  readonly key: InputKey;
  /** Of the variance, from 0 to 1. */
  readonly share: number;
}

export interface Spread {
  /** With every default as it stands. */
  readonly nominal: number | null;
  readonly p5: number;
  readonly median: number;
  readonly p95: number;
  /** Largest first. Empty if the spread is too small to show. */
  readonly influence: readonly Influence[];
}

export type Spreads = Partial<Record<ResultKey, Spread>>;

export interface RunUncertainty {
  /** With every default as it stands. */
  readonly run: Run;
  /** Samples that gave no numbers to trust, in this run or in its baseline. They are in no range. */
  readonly failed: number;
  /** Why the first of them failed. */
  readonly failure: string | null;
  /** Samples that settled in a state that nobody survives. They are in the ranges. */
  readonly unsurvivable: number;
  /** Samples in which the body could not compensate. They are in the ranges too. */
  readonly decompensated: number;
  readonly results: Spreads;
  /** Each sample's run less that sample's baseline. Null for the baseline. */
  readonly change: Spreads | null;
  /** Overall influence on the headline results of a baseline, or on their change in a modified run. Largest first. */
  readonly ranking: readonly Influence[];
}

export interface Uncertainty {
  readonly samples: number;
  readonly seed: number;
  readonly inputs: readonly SampledInput[];
  /** The case that was sampled. */
  readonly patientCase: PatientCase;
  /** The baseline first. */
  readonly runs: readonly RunUncertainty[];
}

/** One run of one sample, packed, since there can be a hundred thousand. */
interface Draw {
  /** In the order of RESULT_KEYS; NaN for null. */
  readonly values: Float64Array;
  readonly flag: Flag | null;
  readonly failure: string | null;
}

/** A baseline is tuned to the others, so each of those only echoes its own input. */
const UNTUNED_HEADLINES = HEADLINE_RESULTS.filter((key) => !['aortaMean', 'atriumMean', 'ef'].includes(key));
const FEWEST_TO_RANK = 3;

function drawOf({ results, flag, settled, warnings }: Outcome): Draw {
  const values = Float64Array.from(RESULT_KEYS, (key) => results[key] ?? NaN);
  // A circulation that has stopped counts as settled, but has no numbers.
  const hasNumbers = settled && results.aortaMean !== null;
  return { values, flag, failure: hasNumbers ? null : (warnings[0] ?? 'It did not settle.') };
}

function checkWhole(name: string, value: number, [low, high]: readonly [number, number]): void {
  if (Number.isInteger(value) && value >= low && value <= high) return;
  throw new InputError(`${name}: ${value} is not allowed. Allowed: a whole number from ${low} to ${high}.`, [
    name,
  ]);
}

function byShare(influence: Influence[]): Influence[] {
  return influence.sort((a, b) => b.share - a.share);
}

function spreadsOf(
  keys: readonly InputKey[],
  settings: readonly Settings[],
  rows: readonly Float64Array[],
  nominalOf: (key: ResultKey) => number | null,
): Spreads {
  const sharesOf =
    rows.length >= FEWEST_TO_RANK &&
    varianceShares(settings.map((each) => keys.map((key) => Number(each[key]))));
  const spreads: Spreads = {};
  RESULT_KEYS.forEach((key, column) => {
    const values = rows.map((row) => row[column]);
    if (values.length === 0 || values.some(Number.isNaN)) return;
    const sorted = values.toSorted((a, b) => a - b);
    const [p5, median, p95] = [0.05, 0.5, 0.95].map((share) => quantileSorted(sorted, share));
    const shows = p95 - p5 >= resolutionOf(key);
    const influence =
      shows && sharesOf ? byShare(sharesOf(values).map((share, at) => ({ key: keys[at], share }))) : [];
    spreads[key] = { nominal: nominalOf(key), p5, median, p95, influence };
  });
  return spreads;
}

/** A result counts by the width of its range, in margins of a fit, so that explaining a trifling spread counts for little. */
function rank(
  keys: readonly InputKey[],
  spreads: Spreads,
  levels: Spreads,
  results: readonly ResultKey[],
): Influence[] {
  const counted = results.flatMap((key) => {
    const [spread, level] = [spreads[key], levels[key]];
    if (!spread || !level || spread.influence.length === 0) return [];
    return [
      { influence: spread.influence, weight: (spread.p95 - spread.p5) / toleranceOf(key, level.median) },
    ];
  });
  if (counted.length === 0) return [];
  const total = sum(counted.map(({ weight }) => weight));
  const shareOf = (key: InputKey): number =>
    sum(
      counted.map(
        ({ influence, weight }) => weight * (influence.find((each) => each.key === key)?.share ?? 0),
      ),
    ) / total;
  return byShare(keys.map((key) => ({ key, share: shareOf(key) })));
}

/** `draws` is by sample, then by run. */
function summarise(
  keys: readonly InputKey[],
  settings: readonly Settings[],
  draws: readonly (readonly Draw[])[],
  nominal: readonly Run[],
): RunUncertainty[] {
  return nominal.map((run, at) => {
    const failures = draws.map((sample) => sample[0].failure ?? sample[at].failure);
    const kept = draws.filter((_, sample) => failures[sample] === null);
    const keptSettings = settings.filter((_, sample) => failures[sample] === null);
    const results = spreadsOf(
      keys,
      keptSettings,
      kept.map((sample) => sample[at].values),
      (key) => run.results[key],
    );
    const change =
      at === 0
        ? null
        : spreadsOf(
            keys,
            keptSettings,
            kept.map((sample) => sample[at].values.map((value, column) => value - sample[0].values[column])),
            (key) => {
              const [from, to] = [nominal[0].results[key], run.results[key]];
              return from === null || to === null ? null : to - from;
            },
          );
    return {
      run,
      failed: draws.length - kept.length,
      failure: failures.find((failure) => failure !== null) ?? null,
      unsurvivable: kept.filter((sample) => sample[at].flag === 'unsurvivable').length,
      decompensated: kept.filter((sample) => sample[at].flag === 'decompensated').length,
      results,
      change,
      ranking: rank(keys, change ?? results, results, change ? HEADLINE_RESULTS : UNTUNED_HEADLINES),
    };
  });
}

export async function uncertainty(
  engine: Engine,
  patientCase: PatientCase,
  { samples = SAMPLING.defaultSamples, seed = SAMPLING.defaultSeed }: UncertaintyRequest = {},
  control: Control = {},
): Promise<Uncertainty> {
  checkWhole('samples', samples, SAMPLING.samples);
  checkWhole('seed', seed, SAMPLING.seeds);
  const planned = planCase(patientCase);
  if (samples * planned.length > SAMPLING.mostSimulations) {
    throw new InputError(
      `samples: ${samples} is too many for a case of ${planned.length} runs. Allowed: up to ${Math.floor(SAMPLING.mostSimulations / planned.length)}.`,
      ['samples'],
    );
  }
  const inputs = sampledInputs(patientCase.baseline, planned[0].inputs);
  if (inputs.length === 0) {
    throw new InputError(
      'There is nothing to sample: every input was typed, and a typed input is taken as known. Leave out those that are guesses.',
    );
  }

  // A sample's runs follow one another, so that they tend to meet the worker that has just tuned its baseline.
  const runSample = async (settings: Settings): Promise<Draw[]> => {
    const draws: Draw[] = [];
    try {
      const baseline = planBaseline({ ...patientCase.baseline, ...settings });
      draws.push(drawOf(await tryPlanned(engine, baseline, control)));
      for (const run of draws[0].failure === null ? patientCase.runs : []) {
        draws.push(drawOf(await tryPlanned(engine, planRun(baseline.inputs, run), control)));
      }
    } catch (error) {
      // A sampled input can contradict a typed one, such as MAP under a typed SAP.
      if (!(error instanceof InputError)) throw error;
      return planned.map(() => drawOf(failedOutcome(error)));
    }
    return draws;
  };
  const nominal = await mapOnWorkers(engine, planned, (each) => runPlanned(engine, each, control), {
    signal: control.signal,
  });
  const settings = drawSamples(inputs, samples, seed);
  const draws = await mapOnWorkers(engine, settings, runSample, control);
  return {
    samples,
    seed,
    inputs,
    patientCase,
    runs: summarise(
      inputs.map(({ key }) => key),
      settings,
      draws,
      nominal,
    ),
  };
}
