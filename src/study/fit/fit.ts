// Adjusts a baseline's inputs until its results meet the case's measurements.
import { InputError } from '../../case/errors.js';
import { INPUTS } from '../../case/inputs.js';
import type { Baseline, InputKey, InputValue, Range } from '../../case/inputs.js';
import { planBaseline, planCase } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { unusual } from '../../case/resolve.js';
import { RESULT_KEYS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import type { Outcome, Run } from '../../case/run.js';
import type { Engine } from '../../engine/host/engine.js';
import { failedOutcome, runPlanned, searchProgress, tryPlanned } from '../control.js';
import type { Control } from '../control.js';
import { confoundedInputs, explainMiss, faintInputs } from './diagnosis.js';
import type { Ending, Miss } from './diagnosis.js';
import { search } from './search.js';
import type { Simulate } from './search.js';
import { toleranceOf } from './tolerance.js';
import {
  checkFree,
  chooseFree,
  coordinateOf,
  fittableInputs,
  leversOf,
  unexcludedBypasses,
} from './free-inputs.js';
import type { Coordinate } from './free-inputs.js';

export { chooseFree, fittableInputs } from './free-inputs.js';

export interface FitRequest {
  /** Left out: those of `chooseFree`, and then more of the defaults if those miss a measurement or need unusual values. */
  readonly free?: readonly InputKey[];
}

export interface FittedMeasurement {
  readonly key: ResultKey;
  readonly measured: number;
  readonly before: number | null;
  readonly after: number | null;
  /** How near counts as a match, in the result's unit. */
  readonly tolerance: number;
  /** Why it is not matched; null if it is. */
  readonly miss: Miss | null;
  /** Inputs that were not free, and might mend the miss. */
  readonly suggested: readonly InputKey[];
}

export interface FittedInput {
  readonly key: InputKey;
  readonly before: InputValue | null;
  readonly after: InputValue | null;
  readonly bounds: Range;
}

export interface Fit {
  /** The ordinary case that accepting the fit gives. */
  readonly fitted: PatientCase;
  /** The fitted baseline settled, with every measurement within its tolerance. */
  readonly matched: boolean;
  /** The baseline, before and after. */
  readonly before: Run;
  readonly after: Run;
  readonly measurements: readonly FittedMeasurement[];
  readonly inputs: readonly FittedInput[];
  /** Free inputs that the measurements say next to nothing about. */
  readonly undetermined: readonly InputKey[];
  /** Groups of free inputs that the measurements cannot tell apart. */
  readonly confounded: readonly (readonly InputKey[])[];
  /** Inputs that were not free, and could explain a desaturation that the fit chose to put down to the lungs. */
  readonly insteadOfLungs: readonly InputKey[];
}

const EXPECTED_ITERATIONS = 5;
/** A smaller fall in lung saturation, in points, explains nothing. */
const LEAST_DESATURATION = 0.5;

/** A fitted value as someone would type it. */
function typedValue({ key, limits, valueAt }: Coordinate, x: number): InputValue {
  const value = valueAt(x);
  if (INPUTS[key].words?.patent === 'patent' && value > 0.999 * limits[1]) return 'patent';
  // Under 1 % of a lesion is none, and would draw a warning about fractions.
  if (INPUTS[key].unit === 'percent' && value < 1) return Math.round(value);
  return Number(Number(value.toFixed(3)).toPrecision(3));
}

function checkRequest(patientCase: PatientCase, { free }: FitRequest): void {
  if (Object.keys(patientCase.measured).length === 0) {
    throw new InputError('There is nothing to fit: the case has no measured values, such as aortaSat=82.', [
      'measured',
    ]);
  }
  if (free?.length === 0)
    throw new InputError('No input is free. Choose at least one for the fit to adjust.', ['free']);
  for (const key of free ?? []) checkFree(key, patientCase);
}

function missedResults({ results, point }: Ending): ResultKey[] {
  return results.filter((_, row) => Math.abs(point.residuals[row]) > 1);
}

function strainedInputs({ coordinates, point }: Ending, { baseline }: PatientCase): InputKey[] {
  return coordinates
    .filter((each, at) => unusual(each.key, typedValue(each, point.x[at]), baseline.circulation))
    .map(({ key }) => key);
}

interface Attempt {
  readonly free: readonly InputKey[];
  /** Also those of wider fits that did no better. */
  readonly tried: readonly InputKey[];
  readonly ending: Ending | undefined;
}

/** Fewer misses, or else misses of half the size, or else fewer unusual values. */
function isBetter(wide: Ending, narrow: Ending, patientCase: PatientCase): boolean {
  const [misses, missesBefore] = [wide, narrow].map((ending) => missedResults(ending).length);
  if (misses !== missesBefore) return misses < missesBefore;
  if (misses > 0) return Math.hypot(...wide.point.residuals) < Math.hypot(...narrow.point.residuals) / 2;
  return strainedInputs(wide, patientCase).length < strainedInputs(narrow, patientCase).length;
}

/** The inputs still at their defaults that could mend a miss, or take over from an input with an unusual value. */
function helpfulInputs(ending: Ending, patientCase: PatientCase, withReserve: boolean): InputKey[] {
  const strained = withReserve ? [] : strainedInputs(ending, patientCase);
  const leansOnStrained = (key: ResultKey): boolean =>
    leversOf(key, patientCase, false).some((lever) => strained.includes(lever));
  return [...missedResults(ending), ...ending.results.filter(leansOnStrained)]
    .flatMap((key) => leversOf(key, patientCase, withReserve))
    .filter((key) => patientCase.baseline[key] === undefined);
}

/** One input for each measurement; then, if need be, the other telling defaults; then those in reserve. */
async function searchWidening(simulate: Simulate, patientCase: PatientCase): Promise<Attempt> {
  let free = chooseFree(patientCase);
  let tried = free;
  let ending = await search(simulate, patientCase, free);
  for (const withReserve of [false, true]) {
    if (!ending) break;
    const wanted: InputKey[] = [...tried, ...helpfulInputs(ending, patientCase, withReserve)];
    const wider = fittableInputs(patientCase).filter((key) => wanted.includes(key));
    if (wider.length === tried.length) continue;
    tried = wider;
    const wide = await search(simulate, patientCase, wider);
    if (wide && isBetter(wide, ending, patientCase)) [free, ending] = [wider, wide];
  }
  return { free, tried, ending };
}

export async function fit(
  engine: Engine,
  patientCase: PatientCase,
  request: FitRequest = {},
  control: Control = {},
): Promise<Fit> {
  const [planned] = planCase(patientCase);
  checkRequest(patientCase, request);
  const named = request.free && [...new Set(request.free)];

  const tick = searchProgress(EXPECTED_ITERATIONS * ((named ?? chooseFree(patientCase)).length + 1), control);
  const known = new Map<string, Promise<Outcome>>();
  const attempt = async (baseline: Baseline): Promise<Outcome> => {
    try {
      return await tryPlanned(engine, planBaseline(baseline), control).finally(tick);
    } catch (error) {
      // The search can propose inputs that contradict each other, such as SAP above MAP.
      if (error instanceof InputError) return failedOutcome(error);
      throw error;
    }
  };
  const simulate: Simulate = (baseline) => {
    const id = JSON.stringify(baseline);
    const outcome = known.get(id) ?? attempt(baseline);
    known.set(id, outcome);
    return outcome;
  };

  const [before, { free, tried, ending }] = await Promise.all([
    runPlanned(engine, planned, control),
    named
      ? search(simulate, patientCase, named).then((found) => ({ free: named, tried: named, ending: found }))
      : searchWidening(simulate, patientCase),
  ]);

  const adjusted =
    ending?.coordinates.map((each, at) => [each.key, typedValue(each, ending.point.x[at])] as const) ?? [];
  const fitted = { ...patientCase, baseline: { ...patientCase.baseline, ...Object.fromEntries(adjusted) } };
  const after = await runPlanned(engine, planBaseline(fitted.baseline), control);
  const measurements = RESULT_KEYS.flatMap((key): FittedMeasurement[] => {
    const measured = patientCase.measured[key];
    if (measured === undefined) return [];
    const tolerance = toleranceOf(key, measured);
    // A lesion that is absent matches a measurement of zero.
    const isMet = Math.abs((after.results[key] ?? 0) - measured) <= tolerance;
    const miss = isMet ? null : ending ? explainMiss(key, ending) : { reason: 'no nearer' as const };
    const suggested = miss
      ? leversOf(key, patientCase, miss.reason !== 'absent').filter((lever) => !tried.includes(lever))
      : [];
    return [
      { key, measured, before: before.results[key], after: after.results[key], tolerance, miss, suggested },
    ];
  });
  const faint = ending ? faintInputs(ending) : [];
  const blamesLungs = !named && before.inputs.lungSat - after.inputs.lungSat >= LEAST_DESATURATION;
  control.onProgress?.(1);
  return {
    fitted,
    matched: after.settled && measurements.every(({ miss }) => miss === null),
    before,
    after,
    measurements,
    inputs: free.map((key) => ({
      key,
      before: before.inputs[key],
      after: after.inputs[key],
      bounds: coordinateOf(key, before.inputs).limits,
    })),
    undetermined: ending
      ? free.filter((key) => faint.includes(key) || !adjusted.some(([moved]) => moved === key))
      : [],
    confounded: ending ? confoundedInputs(ending) : [],
    insteadOfLungs: blamesLungs ? unexcludedBypasses(patientCase).filter((key) => !free.includes(key)) : [],
  };
}
