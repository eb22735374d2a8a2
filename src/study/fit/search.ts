// A fit with one set of free inputs, put as a problem in least squares.
import type { Baseline, InputKey } from '../../case/inputs.js';
import { planBaseline } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { baselineDefaults } from '../../case/resolve.js';
import { RESULT_KEYS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import type { Outcome } from '../../case/run.js';
import type { Ending } from './diagnosis.js';
import { toleranceOf } from './tolerance.js';
import { coordinateOf } from './free-inputs.js';
import type { Coordinate } from './free-inputs.js';
import { minimise, slopesAt } from './least-squares.js';
import type { Evaluation, Problem } from './least-squares.js';

/** An input with less slope than this at the start is left as it was. */
const NO_SLOPE = 0.03;
/** A miss of up to this many tolerances may be mended by spreading it over the other measurements. */
const NEAR_MISS = 1.6;

function worst({ residuals }: Evaluation): number {
  return Math.max(0, ...residuals.map(Math.abs));
}

export type Simulate = (baseline: Baseline) => Promise<Outcome>;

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
        // It only jumps about with heart rate, to hold whole beats, and would give false slopes.
        if (key === 'rr') return 0;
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

/** The present values, unless they give a flagged run, whose results can be level or missing, and the defaults do not. */
async function startingPoint(
  simulate: Simulate,
  baseline: Baseline,
  coordinates: readonly Coordinate[],
): Promise<number[]> {
  const isSound = async (x: readonly number[]): Promise<boolean> =>
    (await simulate(baselineAt(baseline, coordinates, x))).flag === null;
  const present = coordinates.map((each) => each.start);
  if (await isSound(present)) return present;
  const defaults = coordinates.map(({ key }) => coordinateOf(key, baselineDefaults(baseline)).start);
  return (await isSound(defaults)) ? defaults : present;
}

/** Undefined if the baseline cannot be computed where the search starts. */
export async function search(
  simulate: Simulate,
  patientCase: PatientCase,
  free: readonly InputKey[],
): Promise<Ending | undefined> {
  const { inputs } = planBaseline(patientCase.baseline);
  const coordinates = free.map((key) => coordinateOf(key, inputs));
  const x = await startingPoint(simulate, patientCase.baseline, coordinates);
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
