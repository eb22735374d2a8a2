// Adjusts a baseline's inputs until its results meet the case's measurements.
import { InputError } from '../case/errors.js';
import { INPUTS } from '../case/inputs.js';
import type { Baseline, InputKey, InputValue, Range } from '../case/inputs.js';
import { planBaseline, planCase } from '../case/patient-case.js';
import type { PatientCase } from '../case/patient-case.js';
import { RESULT_KEYS } from '../case/results.js';
import type { ResultKey } from '../case/results.js';
import type { Outcome, Run } from '../case/run.js';
import { listOf } from '../case/text.js';
import type { Engine } from '../engine/engine.js';
import { failedOutcome, runPlanned, searchProgress, tryPlanned } from './control.js';
import type { Control } from './control.js';
import { confoundedInputs, explainMiss, faintInputs } from './fit-diagnosis.js';
import type { Ending, Miss } from './fit-diagnosis.js';
import { toleranceOf } from './fit-tolerance.js';
import { checkFree, chooseFree, coordinateOf, leversOf } from './free-inputs.js';
import type { Coordinate } from './free-inputs.js';
import { minimise, slopesAt } from './least-squares.js';
import type { Evaluation, Problem } from './least-squares.js';

export { chooseFree, fittableInputs } from './free-inputs.js';

export interface FitRequest {
  /** Left out: those of `chooseFree`, and then more of the defaults if they are not enough. */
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
}

/** An input with less slope than this at the start is left as it was. */
const NO_SLOPE = 0.03;
/** A miss of up to this many tolerances may be mended by spreading it over the other measurements. */
const NEAR_MISS = 1.6;
const EXPECTED_ITERATIONS = 5;

function worst({ residuals }: Evaluation): number {
  return Math.max(0, ...residuals.map(Math.abs));
}

type Simulate = (baseline: Baseline) => Promise<Outcome>;

function baselineAt(baseline: Baseline, coordinates: readonly Coordinate[], x: readonly number[]): Baseline {
  return {
    ...baseline,
    ...Object.fromEntries(coordinates.map(({ key, valueAt }, at) => [key, valueAt(x[at])])),
  };
}

function problemOf(
  simulate: Simulate,
  { baseline, measured }: PatientCase,
  coordinates: readonly Coordinate[],
  results: readonly ResultKey[],
): Problem {
  return {
    bounds: coordinates.map((each) => each.bounds),
    anchor: coordinates.map((each) => each.anchor),
    async evaluate(x) {
      const outcome = await simulate(baselineAt(baseline, coordinates, x));
      if (outcome.results.aortaMean === null) return undefined;
      const residuals = results.map((key) => {
        const wanted = measured[key] ?? 0;
        // The flow or gradient of a lesion that has shrunk to nothing is null.
        return ((outcome.results[key] ?? 0) - wanted) / toleranceOf(key, wanted);
      });
      return { x, residuals, trusted: outcome.flag === null };
    },
  };
}

/** Least squares can leave one measurement just outside its tolerance while the rest have room. Higher powers share it out. */
async function shareOutMiss(problem: Problem, ending: Ending): Promise<Ending> {
  const steepen = (point: Evaluation): Evaluation => ({
    ...point,
    residuals: point.residuals.map((residual) => residual ** 5),
  });
  const steep: Problem = {
    ...problem,
    evaluate: (x) => problem.evaluate(x).then((point) => point && steepen(point)),
  };
  const start = steepen(ending.point);
  const found = await minimise(steep, { point: start, slopes: await slopesAt(steep, start) });
  const point = await problem.evaluate(found.point.x);
  return point && worst(point) <= 1 ? { ...ending, point, slopes: await slopesAt(problem, point) } : ending;
}

/** Undefined if the baseline cannot be computed where the search starts. */
async function search(
  simulate: Simulate,
  patientCase: PatientCase,
  free: readonly InputKey[],
): Promise<Ending | undefined> {
  const { inputs } = planBaseline(patientCase.baseline);
  const coordinates = free.map((key) => coordinateOf(key, inputs));
  const x = coordinates.map((each) => each.start);
  const first = await simulate(baselineAt(patientCase.baseline, coordinates, x));
  const results = RESULT_KEYS.filter(
    (key) => patientCase.measured[key] !== undefined && first.results[key] !== null,
  );
  const problem = problemOf(simulate, patientCase, coordinates, results);
  const point = await problem.evaluate(x);
  if (!point) return undefined;
  const slopes = await slopesAt(problem, point);
  const felt = free.filter((_, at) => Math.hypot(...slopes[at]) >= NO_SLOPE);
  if (felt.length < free.length) return search(simulate, patientCase, felt);

  const ending = { coordinates, results, ...(await minimise(problem, { point, slopes })) };
  const miss = worst(ending.point);
  return miss > 1 && miss <= NEAR_MISS && results.length > 1 ? shareOutMiss(problem, ending) : ending;
}

/** A fitted value as someone would type it. */
function typedValue({ key, limits, valueAt }: Coordinate, x: number): InputValue {
  const value = valueAt(x);
  if (INPUTS[key].words?.patent === 'patent' && value > 0.999 * limits[1]) return 'patent';
  // Under 1 % of a lesion is none, and would draw a warning about fractions.
  if (INPUTS[key].unit === 'percent' && value < 1) return Math.round(value);
  return Number(Number(value.toFixed(3)).toPrecision(3));
}

function freeInputs(patientCase: PatientCase, { free }: FitRequest): InputKey[] {
  const measured = RESULT_KEYS.filter((key) => patientCase.measured[key] !== undefined);
  if (measured.length === 0) {
    throw new InputError('There is nothing to fit: the case has no measured values, such as aortaSat=82.', [
      'measured',
    ]);
  }
  const keys = free ? [...new Set(free)] : chooseFree(patientCase);
  for (const key of keys) checkFree(key, patientCase);
  if (free?.length === 0)
    throw new InputError('No input is free. Choose at least one for the fit to adjust.', ['free']);
  if (keys.length > 0) return keys;
  const levers = [...new Set(measured.flatMap((key) => leversOf(key, patientCase)))];
  throw new InputError(
    `No input that is left at its default moves ${listOf(measured, 'or')}. Name the inputs that are free to change${levers.length > 0 ? `, such as ${listOf(levers, 'or')}` : ''}.`,
    ['free'],
  );
}

/** The free inputs, and every other default that moves a measurement which they missed. */
function widen(free: readonly InputKey[], patientCase: PatientCase, { results, point }: Ending): InputKey[] {
  const missed = results.filter((_, row) => Math.abs(point.residuals[row]) > 1);
  const more = missed
    .flatMap((key) => leversOf(key, patientCase))
    .filter((key) => patientCase.baseline[key] === undefined);
  return [...new Set([...free, ...more])];
}

export async function fit(
  engine: Engine,
  patientCase: PatientCase,
  request: FitRequest = {},
  control: Control = {},
): Promise<Fit> {
  const [planned] = planCase(patientCase);
  let free = freeInputs(patientCase, request);

  const tick = searchProgress(EXPECTED_ITERATIONS * (free.length + 1), control);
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

  const [before, narrow] = await Promise.all([
    runPlanned(engine, planned, control),
    search(simulate, patientCase, free),
  ]);
  let ending = narrow;
  const wider = narrow && !request.free ? widen(free, patientCase, narrow) : free;
  if (narrow && wider.length > free.length) {
    const wide = await search(simulate, patientCase, wider);
    const missCount = ({ point }: Ending): number =>
      point.residuals.filter((residual) => Math.abs(residual) > 1).length;
    if (wide && missCount(wide) < missCount(narrow)) [ending, free] = [wide, wider];
  }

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
    return [{ key, measured, before: before.results[key], after: after.results[key], tolerance, miss }];
  });
  const faint = ending ? faintInputs(ending) : [];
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
  };
}
