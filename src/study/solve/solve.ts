// Finds the value of one input at which a modified run reaches a target.
import { hasDevice } from '../../vocabulary/circulations.js';
import { InputError } from '../../base/errors.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { Changes, InputKey, Range } from '../../vocabulary/inputs.js';
import { allowedText, formatInputWithUnit, inputName, parseResult } from '../../grammar/parse.js';
import { planBaseline, planRun } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { effectiveInputs, resolveRun } from '../../case/resolve-run.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import type { Run } from '../../vocabulary/run.js';
import { compact } from '../../base/text.js';
import type { Engine } from '../../engine/host/engine.js';
import { runPlanned, searchProgress, tryPlanned } from '../control.js';
import type { Control } from '../control.js';
import { resolutionOf } from '../resolution.js';
import { searchRoots } from './roots.js';
import type { Probe } from './roots.js';
import { checkVaried, likelyRange, presentValue } from '../varied-input.js';

export interface SolveRequest {
  /** What the run changes besides the varied input. */
  readonly changes: Changes;
  readonly vary: InputKey;
  readonly target: ResultKey;
  readonly value: number | 'baseline';
}

export interface Solution {
  /** Of the varied input, in the run that reaches the target or else comes nearest. */
  readonly value: number;
  readonly run: Run;
  readonly request: SolveRequest;
  /** The target as a number. */
  readonly wanted: number;
  readonly reached: boolean;
  /** Makes that run an ordinary modified run. */
  readonly changes: Changes;
  readonly baseline: Run;
  /** Other values that reach the target, further from the present one. */
  readonly alternatives: readonly number[];
  /** Why the target is out of reach. */
  readonly obstacle: 'no effect' | 'range' | 'flagged' | 'turning point' | 'jump' | null;
}

const LIKELY_STEPS = 8;
const EXPECTED_RUNS = 20;

/** Even steps over the likely range, then steps that double until the allowed range ends. */
function scanValues([low, high]: Range, [least, most]: Range): number[] {
  const step = (high - low) / LIKELY_STEPS;
  const values = Array.from({ length: LIKELY_STEPS + 1 }, (_, at) => low + at * step);
  for (let reach = 2 * step; low - reach > least; reach *= 2) values.push(low - reach);
  for (let reach = 2 * step; high + reach < most; reach *= 2) values.push(high + reach);
  return [least, ...values, most];
}

function obstacleAt(best: Probe, probes: readonly Probe[], tolerance: number): Solution['obstacle'] {
  const sound = probes.filter((probe) => probe.trusted && probe.error !== null);
  if (sound.length === 0) return 'flagged';
  const errors = sound.map((probe) => probe.error ?? 0);
  const [least, most] = [Math.min(...errors), Math.max(...errors)];
  if (sound.length > 1 && most - least < tolerance) return 'no effect';
  const at = probes.indexOf(best);
  const level = (probe: Probe): boolean =>
    Math.abs((probe.error ?? Infinity) - (best.error ?? 0)) < tolerance;
  if (probes.slice(0, at).every(level) || probes.slice(at + 1).every(level)) return 'range';
  if (least < 0 && most > 0)
    return sound.includes(probes[at - 1]) && sound.includes(probes[at + 1]) ? 'jump' : 'flagged';
  const staysSound = (side: readonly Probe[]): boolean =>
    side.find((probe) => !level(probe))?.trusted ?? true;
  return staysSound(probes.slice(0, at).reverse()) && staysSound(probes.slice(at + 1))
    ? 'turning point'
    : 'flagged';
}

export async function solve(
  engine: Engine,
  patientCase: PatientCase,
  request: SolveRequest,
  control: Control = {},
): Promise<Solution> {
  const { vary, target } = request;
  const planned = planBaseline(patientCase.baseline);
  const present = effectiveInputs(resolveRun(planned.inputs, request.changes).inputs, planned.inputs);
  checkVaried(vary, present);
  if (INPUTS[vary].wordsOnly) {
    throw new InputError(
      `${inputName(vary)} is ${allowedText(vary, 'run')}, so there is no number to solve for. A sweep of it shows each.`,
      [vary],
    );
  }
  if (request.value !== 'baseline') parseResult(target, request.value);

  const tick = searchProgress(EXPECTED_RUNS, control);
  const runs = new Map<number, Promise<Run>>();
  const changesAt = (value: number): Changes => ({ ...request.changes, [vary]: value });
  const runAt = (value: number): Promise<Run> => {
    const name = `${INPUTS[vary].label} ${formatInputWithUnit(vary, value)}`;
    const run =
      runs.get(value) ??
      tryPlanned(engine, planRun(planned.inputs, { name, changes: changesAt(value) }), control).finally(tick);
    runs.set(value, run);
    return run;
  };
  // Only values that print exactly are tried, so the answer shown is the one that ran.
  const snap = (value: number): number =>
    (INPUTS[vary].whole ? Math.round(value) : Number(compact(Number(value.toFixed(4))))) + 0;

  // A new operation leaves the patient's size as it was.
  const likely = likelyRange(
    vary,
    INPUTS[vary].applies || hasDevice(present.circulation, 'bands')
      ? present
      : { ...present, circulation: planned.inputs.circulation },
  );
  const [baseline, sample] = await Promise.all([
    runPlanned(engine, planned, control),
    runAt(snap((likely[0] + likely[1]) / 2)),
  ]);
  const named = `${RESULTS[target].label} (${target})`;
  if (sample.flag === null && sample.results[target] === null) {
    throw new InputError(`${named} does not apply to this run, so it cannot be a target.`, [target]);
  }
  const wanted = request.value === 'baseline' ? baseline.results[target] : request.value;
  if (wanted === null) {
    throw new InputError(`The baseline has no ${named}. Give the target as a number.`, [target]);
  }

  // Reached means equal to the digits shown.
  const tolerance = resolutionOf(target);
  const { best, roots, probes } = await searchRoots({
    start: presentValue(vary, present),
    scan: scanValues(likely, INPUTS[vary].range),
    tolerance,
    snap,
    async probe(x) {
      const { results, settled, flag } = await runAt(x);
      const result = results[target];
      return { x, error: settled && result !== null ? result - wanted : null, trusted: flag === null };
    },
  });
  const reached = best.error !== null && Math.abs(best.error) <= tolerance;
  const run = await runAt(best.x);
  control.onProgress?.(1);
  return {
    request,
    wanted,
    reached,
    value: best.x,
    run,
    changes: changesAt(best.x),
    baseline,
    alternatives: roots.filter((root) => root !== best && root.trusted).map((root) => root.x),
    obstacle: reached ? null : obstacleAt(best, probes, tolerance),
  };
}
