// A fit with one set of free inputs, put as a problem in least squares.
import type { PatientCase } from '../../case/patient-case.js';
import { baselineDefaults } from '../../case/resolve.js';
import { effectiveInputs } from '../../case/resolve-run.js';
import type { Outcome } from '../../vocabulary/run.js';
import { CAUSES } from './causes.js';
import { caseWith, coordinateOf, LUNG_SATS, typedValue } from './coordinates.js';
import type { Coordinate } from './coordinates.js';
import type { Ending } from './diagnosis.js';
import { minimise, secant, slopesAt } from './least-squares.js';
import type { Evaluation, Pace, Problem } from './least-squares.js';
import { changesIn, has, plan } from './trial.js';
import type { Target, Trial, Unknown } from './trial.js';

/** An input with less slope than this at the start is left as it was. */
const NO_SLOPE = 0.03;
/** A miss of up to this many tolerances may be mended by spreading it over the other measurements. */
const NEAR_MISS = 1.6;
/** On a coordinate's scale: half of the usual range. */
const UNDER_WAY = 0.5;

/** A guide's start is near enough for a quick search. */
function paceOf({ guide }: Trial): Pace {
  return guide ? 'quick' : 'full';
}

function worst({ residuals }: Evaluation): number {
  return Math.max(0, ...residuals.map(Math.abs));
}

export function caseAt(
  { patientCase }: Trial,
  coordinates: readonly Coordinate[],
  x: readonly number[],
): PatientCase {
  return caseWith(
    patientCase,
    coordinates,
    coordinates.map(({ valueAt }, at) => valueAt(x[at])),
  );
}

/** The case at the end of a search, rounded as someone would type it. */
export function typedCase({ patientCase }: Trial, { coordinates, point }: Ending): PatientCase {
  return caseWith(
    patientCase,
    coordinates,
    coordinates.map((each, at) => typedValue(each, point.x[at])),
  );
}

/** For each target, the outcome of its run. */
export function outcomesOf({ targets, simulate }: Trial, patientCase: PatientCase): Promise<Outcome[]> {
  return Promise.all(targets.map(({ run }) => simulate(patientCase.baseline, changesIn(patientCase, run))));
}

/** The same as `typedCase`, but unrounded where rounding would take it over the edge into a flagged state. */
export async function soundCase(trial: Trial, ending: Ending): Promise<PatientCase> {
  const typed = typedCase(trial, ending);
  const isOver = ending.point.trusted && (await outcomesOf(trial, typed)).some(({ flag }) => flag);
  return isOver ? caseAt(trial, ending.coordinates, ending.point.x) : typed;
}

/** In tolerances. The flow or gradient of a lesion that has shrunk to nothing is null. */
export function residualOf({ key, measured, tolerance, isPulse }: Target, { results }: Outcome): number {
  // The breathing rate only jumps about with heart rate, to hold whole beats, and would give false slopes.
  return key === 'rr' || isPulse ? 0 : ((results[key] ?? 0) - measured) / tolerance;
}

function problemOf(trial: Trial, coordinates: readonly Coordinate[], absent: readonly Target[]): Problem {
  return {
    bounds: coordinates.map((each) => each.bounds),
    anchor: coordinates.map((each) => each.anchor),
    rounded: (x) => coordinates.map((each, at) => each.rounded(x[at])),
    async evaluate(x) {
      const outcomes = await outcomesOf(trial, caseAt(trial, coordinates, x));
      if (outcomes.some(({ results }) => results.aortaMean === null)) return undefined;
      const residuals = trial.targets.map((target, row) =>
        absent.includes(target) ? 0 : residualOf(target, outcomes[row]),
      );
      return { x, residuals, trusted: outcomes.every(({ flag }) => flag === null) };
    },
  };
}

/** Least squares can leave one measurement just outside its tolerance while the rest have room. Higher powers share it out. */
export async function shareOutMiss(trial: Trial, ending: Ending): Promise<Ending> {
  const miss = worst(ending.point);
  if (miss <= 1 || miss > NEAR_MISS || trial.targets.length < 2) return ending;
  const problem = problemOf(trial, ending.coordinates, ending.absent);
  const steepen = (point: Evaluation): Evaluation => ({
    ...point,
    residuals: point.residuals.map((residual) => residual * (residual ** 2) ** 2),
  });
  const steep: Problem = {
    ...problem,
    evaluate: (x) => problem.evaluate(x).then((point) => point && steepen(point)),
  };
  const start = steepen(ending.point);
  const slopes = ending.slopes.map((column) =>
    column.map((slope, row) => 5 * (ending.point.residuals[row] ** 2) ** 2 * slope),
  );
  const found = await minimise(steep, { point: start, slopes }, paceOf(trial));
  const point = await problem.evaluate(found.point.x);
  return point && worst(point) <= 1 ? { ...ending, point } : ending;
}

/** The present values, unless they give a flagged run, whose results can be level or missing, and the defaults do not. */
async function startingPoint(
  trial: Trial,
  coordinates: readonly Coordinate[],
  present: number[],
): Promise<number[]> {
  const isSound = async (x: readonly number[]): Promise<boolean> =>
    (await outcomesOf(trial, caseAt(trial, coordinates, x))).every(({ flag }) => flag === null);
  if (await isSound(present)) return present;
  const usual = baselineDefaults(trial.patientCase.baseline);
  const defaults = coordinates.map((each, at) => (each.run ? present[at] : coordinateOf(each, usual).start));
  return (await isSound(defaults)) ? defaults : present;
}

/** A run's own input starts from what it would inherit at the end of the earlier search. */
function coordinatesOf(trial: Trial, free: readonly Unknown[], earlier?: Ending): Coordinate[] {
  const { inputs } = plan(trial.patientCase.baseline);
  const latest = earlier ? caseAt(trial, earlier.coordinates, earlier.point.x) : trial.patientCase;
  return free.map(
    (unknown) =>
      earlier?.coordinates.find((each) => has([each], unknown)) ??
      (unknown.run
        ? coordinateOf(
            unknown,
            effectiveInputs(plan(latest.baseline, changesIn(latest, unknown.run)).inputs, inputs),
          )
        : coordinateOf(unknown, inputs, trial.start[unknown.key], trial.guide?.limits[unknown.key])),
  );
}

/** The case that a first search with these inputs starts from. */
export function startingCase(trial: Trial, free: readonly Unknown[]): PatientCase {
  const coordinates = coordinatesOf(trial, free);
  return caseAt(
    trial,
    coordinates,
    coordinates.map(({ start }) => start),
  );
}

/**
 * Undefined if the patient cannot be computed where the search starts.
 * A quick search goes on from the earlier one, with its slopes, and stops as soon as little is left to gain.
 */
export async function search(
  trial: Trial,
  free: readonly Unknown[],
  earlier?: Ending,
  pace = paceOf(trial),
): Promise<Ending | undefined> {
  const isQuick = pace !== 'full';
  const coordinates = coordinatesOf(trial, free, earlier);
  const shared = coordinates.map((each) => (isQuick && earlier ? earlier.coordinates.indexOf(each) : -1));
  // A cause that is added starts at its guess or else well under way, and its slopes come from the patient without it, who has been run.
  const added = coordinates.findLastIndex(
    ({ key }, at) => isQuick && earlier && shared[at] < 0 && CAUSES[key],
  );
  const present = coordinates.map(({ key, start, anchor, rest, rounded }, at) =>
    at === added && anchor === rest
      ? rounded(rest + (LUNG_SATS.includes(key) ? -UNDER_WAY : UNDER_WAY))
      : (earlier?.point.x[shared[at]] ?? start),
  );
  const x = await startingPoint(trial, coordinates, present);
  const first = await outcomesOf(trial, caseAt(trial, coordinates, x));
  const absent = trial.targets.filter(({ key }, row) => first[row].results[key] === null);
  const problem = problemOf(trial, coordinates, absent);
  const point = await problem.evaluate(x);
  if (!point) return undefined;
  const known = shared.map((at) => earlier?.slopes[at]);
  if (added >= 0 && x[added] !== coordinates[added].rest)
    known[added] = await secant(problem, point, added, coordinates[added].rest);
  const slopes = await slopesAt(problem, point, known);
  const felt = free.filter((_, at) => Math.hypot(...slopes[at]) >= NO_SLOPE);
  if (felt.length < free.length) return search(trial, felt, earlier, pace);
  return {
    coordinates,
    targets: trial.targets,
    absent,
    ...(await minimise(problem, { point, slopes }, pace)),
  };
}
