// A fit with one set of free inputs, put as a problem in least squares.
import type { PatientCase } from '../../case/patient-case.js';
import { baselineDefaults } from '../../case/resolve.js';
import { effectiveInputs } from '../../case/resolve-run.js';
import type { Outcome } from '../../vocabulary/run.js';
import { CAUSES } from './causes.js';
import { caseWith, parameterOf, LUNG_SATS, roundedValue } from './parameters.js';
import type { Parameter } from './parameters.js';
import type { Optimum } from './diagnosis.js';
import { minimise, secant, jacobianAt } from './least-squares.js';
import type { Evaluation, Thoroughness, Problem } from './least-squares.js';
import { changesIn, includes, plan } from './context.js';
import type { Target, FitContext, FreeInput } from './context.js';

/** An input to which the measurements are less sensitive than this is left as it was. */
const NO_SENSITIVITY = 0.03;
/** A miss of up to this many tolerances may be mended by spreading it over the other measurements. */
const NEAR_MISS = 1.6;
/** The size at which an added cause starts, on a parameter's scale: half of its usual range. */
const STARTING_SIZE = 0.5;

/** A catheter sheet's estimates are near enough for a quick search. */
function thoroughnessOf({ guide }: FitContext): Thoroughness {
  return guide ? 'quick' : 'full';
}

function worst({ residuals }: Evaluation): number {
  return Math.max(0, ...residuals.map(Math.abs));
}

export function caseAt(
  { patientCase }: FitContext,
  parameters: readonly Parameter[],
  x: readonly number[],
): PatientCase {
  return caseWith(
    patientCase,
    parameters,
    parameters.map(({ valueAt }, at) => valueAt(x[at])),
  );
}

/** The case at the end of a search, rounded as someone would type it. */
export function roundedCase({ patientCase }: FitContext, { parameters, point }: Optimum): PatientCase {
  return caseWith(
    patientCase,
    parameters,
    parameters.map((each, at) => roundedValue(each, point.x[at])),
  );
}

/** For each target, the outcome of its run. */
export function outcomesOf({ targets, simulate }: FitContext, patientCase: PatientCase): Promise<Outcome[]> {
  return Promise.all(targets.map(({ run }) => simulate(patientCase.baseline, changesIn(patientCase, run))));
}

/** The same as `roundedCase`, but unrounded where rounding would get a run flagged. */
export async function unflaggedCase(context: FitContext, optimum: Optimum): Promise<PatientCase> {
  const typed = roundedCase(context, optimum);
  const isOver = optimum.point.unflagged && (await outcomesOf(context, typed)).some(({ flag }) => flag);
  return isOver ? caseAt(context, optimum.parameters, optimum.point.x) : typed;
}

/** In tolerances. The flow or gradient of a lesion that has shrunk to nothing is null. */
export function residualOf({ key, measured, tolerance, isPulse }: Target, { results }: Outcome): number {
  // The breathing rate only jumps about with heart rate, to hold whole beats, and would give false derivatives.
  return key === 'rr' || isPulse ? 0 : ((results[key] ?? 0) - measured) / tolerance;
}

function problemOf(
  context: FitContext,
  parameters: readonly Parameter[],
  absent: readonly Target[],
): Problem {
  return {
    bounds: parameters.map((each) => each.bounds),
    prior: parameters.map((each) => each.prior),
    rounded: (x) => parameters.map((each, at) => each.rounded(x[at])),
    async evaluate(x) {
      const outcomes = await outcomesOf(context, caseAt(context, parameters, x));
      if (outcomes.some(({ results }) => results.aortaMean === null)) return undefined;
      const residuals = context.targets.map((target, row) =>
        absent.includes(target) ? 0 : residualOf(target, outcomes[row]),
      );
      return { x, residuals, unflagged: outcomes.every(({ flag }) => flag === null) };
    },
  };
}

/** Least squares can leave one measurement just outside its tolerance while the rest have room. Minimising higher powers evens them out. */
export async function minimiseWorstMiss(context: FitContext, optimum: Optimum): Promise<Optimum> {
  const miss = worst(optimum.point);
  if (miss <= 1 || miss > NEAR_MISS || context.targets.length < 2) return optimum;
  const problem = problemOf(context, optimum.parameters, optimum.absent);
  const toFifthPower = (point: Evaluation): Evaluation => ({
    ...point,
    residuals: point.residuals.map((residual) => residual * (residual ** 2) ** 2),
  });
  const steep: Problem = {
    ...problem,
    evaluate: (x) => problem.evaluate(x).then((point) => point && toFifthPower(point)),
  };
  const start = toFifthPower(optimum.point);
  const jacobian = optimum.jacobian.map((column) =>
    column.map((sensitivity, row) => 5 * (optimum.point.residuals[row] ** 2) ** 2 * sensitivity),
  );
  const found = await minimise(steep, { point: start, jacobian }, thoroughnessOf(context));
  const point = await problem.evaluate(found.point.x);
  return point && worst(point) <= 1 ? { ...optimum, point } : optimum;
}

/** The present values, or the defaults if only they give unflagged runs. A flagged run's results can be missing or insensitive. */
async function startingPoint(
  context: FitContext,
  parameters: readonly Parameter[],
  present: number[],
): Promise<number[]> {
  const isUnflagged = async (x: readonly number[]): Promise<boolean> =>
    (await outcomesOf(context, caseAt(context, parameters, x))).every(({ flag }) => flag === null);
  if (await isUnflagged(present)) return present;
  const usual = baselineDefaults(context.patientCase.baseline);
  const defaults = parameters.map((each, at) => (each.run ? present[at] : parameterOf(each, usual).start));
  return (await isUnflagged(defaults)) ? defaults : present;
}

/** A run's own input starts from what it would inherit at the end of the earlier search. */
function parametersOf(context: FitContext, free: readonly FreeInput[], earlier?: Optimum): Parameter[] {
  const { inputs } = plan(context.patientCase.baseline);
  const latest = earlier ? caseAt(context, earlier.parameters, earlier.point.x) : context.patientCase;
  return free.map(
    (freeInput) =>
      earlier?.parameters.find((each) => includes([each], freeInput)) ??
      (freeInput.run
        ? parameterOf(
            freeInput,
            effectiveInputs(plan(latest.baseline, changesIn(latest, freeInput.run)).inputs, inputs),
          )
        : parameterOf(freeInput, inputs, context.start[freeInput.key], context.guide?.limits[freeInput.key])),
  );
}

/** The case that a first search with these inputs starts from. */
export function startingCase(context: FitContext, free: readonly FreeInput[]): PatientCase {
  const parameters = parametersOf(context, free);
  return caseAt(
    context,
    parameters,
    parameters.map(({ start }) => start),
  );
}

/**
 * Undefined if the patient cannot be computed where the search starts.
 * A quick search goes on from the earlier one, with its Jacobian, and stops as soon as little is left to gain.
 */
export async function search(
  context: FitContext,
  free: readonly FreeInput[],
  earlier?: Optimum,
  thoroughness = thoroughnessOf(context),
): Promise<Optimum | undefined> {
  const isQuick = thoroughness !== 'full';
  const parameters = parametersOf(context, free, earlier);
  const shared = parameters.map((each) => (isQuick && earlier ? earlier.parameters.indexOf(each) : -1));
  // An added cause starts at its estimate, or else at a moderate size. Its derivatives come from the run without it, which is cached.
  const added = parameters.findLastIndex(
    ({ key }, at) => isQuick && earlier && shared[at] < 0 && CAUSES[key],
  );
  const present = parameters.map(({ key, start, prior, unfreed, rounded }, at) =>
    at === added && prior === unfreed
      ? rounded(unfreed + (LUNG_SATS.includes(key) ? -STARTING_SIZE : STARTING_SIZE))
      : (earlier?.point.x[shared[at]] ?? start),
  );
  const x = await startingPoint(context, parameters, present);
  const first = await outcomesOf(context, caseAt(context, parameters, x));
  const absent = context.targets.filter(({ key }, row) => first[row].results[key] === null);
  const problem = problemOf(context, parameters, absent);
  const point = await problem.evaluate(x);
  if (!point) return undefined;
  const known = shared.map((at) => earlier?.jacobian[at]);
  if (added >= 0 && x[added] !== parameters[added].unfreed)
    known[added] = await secant(problem, point, added, parameters[added].unfreed);
  const jacobian = await jacobianAt(problem, point, known);
  const influential = free.filter((_, at) => Math.hypot(...jacobian[at]) >= NO_SENSITIVITY);
  if (influential.length < free.length) return search(context, influential, earlier, thoroughness);
  return {
    parameters,
    targets: context.targets,
    absent,
    ...(await minimise(problem, { point, jacobian }, thoroughness)),
  };
}
