// Levenberg-Marquardt within bounds. The residuals come from workers, and the ready-made optimisers cannot
// wait for a promise, so the outer loop is here; ml-matrix solves each linear least-squares step.
import { Matrix, solve } from 'ml-matrix';
import type { Range } from '../../vocabulary/inputs.js';

export interface Evaluation {
  readonly x: readonly number[];
  readonly residuals: readonly number[];
  /** No run at this point is flagged. The search never leaves such a point for a flagged one. */
  readonly unflagged: boolean;
}

export interface Problem {
  readonly bounds: readonly Range[];
  /** A weak penalty on the distance from this point decides whatever the residuals do not. */
  readonly prior: readonly number[];
  /** A quick search steps only to rounded points, so that its answer needs no further run. */
  rounded(x: readonly number[]): number[];
  /** Undefined where the residuals cannot be computed. */
  evaluate(x: readonly number[]): Promise<Evaluation | undefined>;
}

/** The derivative of each residual, by parameter and then by residual. */
export type Jacobian = readonly (readonly number[])[];

export interface Minimum {
  readonly point: Evaluation;
  /** At the point, or one short step before it. After a quick search, wherever they were last measured. */
  readonly jacobian: Jacobian;
  /** The way downhill leads to points that cannot be computed, or are flagged. */
  readonly isBlocked?: boolean;
}

/** A quick search updates the Jacobian instead of measuring it again. A rough one also stops sooner. */
export type Thoroughness = 'full' | 'quick' | 'rough';

/** Wide enough that the engine's own tolerances do not show in a derivative. */
const FINITE_DIFFERENCE = 0.03;
const PRIOR_WEIGHT = 0.04;
const LONGEST_STEP = 0.7;
const SHORTEST_STEP = 0.003;
const LEAST_GAIN = 0.005;
const MOST_ITERATIONS = 20;
const MOST_RETRIES = 4;
/** A search that is not full stops when its next step would gain less than this miss, in tolerances. */
const LEAST_USEFUL_GAIN = { full: 0, quick: 0.08, rough: 0.15 };
/** A quick search measures the Jacobian again when a step gains less than this share of what it predicted. */
const LEAST_GAIN_RATIO = 0.2;

function sumOfSquares(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value * value, 0);
}

/** The derivatives with respect to one parameter, by a difference from `point` to where it is `value`. */
export async function secant(
  { evaluate }: Problem,
  point: Evaluation,
  at: number,
  value: number,
): Promise<number[] | undefined> {
  const moved = await evaluate(point.x.with(at, value));
  if (!moved || (point.unflagged && !moved.unflagged)) return undefined;
  return moved.residuals.map((residual, row) => (residual - point.residuals[row]) / (value - point.x[at]));
}

/** `known` has those that need not be measured. */
export function jacobianAt(
  problem: Problem,
  point: Evaluation,
  known: readonly (Jacobian[number] | undefined)[] = [],
): Promise<Jacobian> {
  return Promise.all(
    point.x.map(async (value, at) => {
      if (known[at]) return known[at];
      const [low, high] = problem.bounds[at];
      for (const to of [value + FINITE_DIFFERENCE, value - FINITE_DIFFERENCE]) {
        const jacobian = to >= low && to <= high && (await secant(problem, point, at, to));
        if (jacobian) return jacobian;
      }
      return point.residuals.map(() => 0);
    }),
  );
}

/** The damped step's end. A parameter that would cross its bound is held there, and the rest solved again. */
function stepFrom({ bounds, prior }: Problem, { point, jacobian }: Minimum, damping: number): number[] {
  const { x, residuals } = point;
  const end = [...x];
  const weight = Math.hypot(PRIOR_WEIGHT, damping);
  for (let inside = [...x.keys()]; inside.length > 0;) {
    const held = [...x.keys()].filter((at) => !inside.includes(at));
    const system = new Matrix([
      ...residuals.map((_, row) => inside.map((at) => jacobian[at][row])),
      ...inside.map((own) => inside.map((at) => (at === own ? weight : 0))),
    ]);
    const wanted = Matrix.columnVector([
      ...residuals.map(
        (residual, row) => -held.reduce((sum, at) => sum + jacobian[at][row] * (end[at] - x[at]), residual),
      ),
      ...inside.map((at) => (PRIOR_WEIGHT ** 2 * (prior[at] - x[at])) / weight),
    ]);
    const steps = solve(system, wanted).getColumn(0);
    const room = inside.map((at, own) =>
      steps[own] === 0 ? 1 : (bounds[at][steps[own] < 0 ? 0 : 1] - x[at]) / steps[own],
    );
    const first = room.indexOf(Math.min(...room));
    if (room[first] >= 1) {
      inside.forEach((at, own) => (end[at] = x[at] + steps[own]));
      break;
    }
    end[inside[first]] = bounds[inside[first]][steps[first] < 0 ? 0 : 1];
    inside = inside.toSpliced(first, 1);
  }
  return end;
}

function stepLength(from: readonly number[], to: readonly number[]): number {
  return Math.max(0, ...to.map((value, at) => Math.abs(value - from[at])));
}

/** The residuals that the Jacobian predicts at `to`. */
function predicted({ point, jacobian }: Minimum, to: readonly number[]): number[] {
  return point.residuals.map((residual, row) =>
    jacobian.reduce((sum, column, at) => sum + column[row] * (to[at] - point.x[at]), residual),
  );
}

/** Broyden's update: the least change to the Jacobian that would have predicted this step. */
function updated(from: Minimum, to: Evaluation): Jacobian {
  const step = to.x.map((value, at) => value - from.point.x[at]);
  const expected = predicted(from, to.x);
  return from.jacobian.map((column, at) =>
    column.map(
      (sensitivity, row) =>
        sensitivity + ((to.residuals[row] - expected[row]) * step[at]) / sumOfSquares(step),
    ),
  );
}

/** A quick search updates the Jacobian from each step, which costs no runs, and measures it only when it predicts badly. */
export async function minimise(
  problem: Problem,
  start: Minimum,
  thoroughness: Thoroughness,
): Promise<Minimum> {
  const isQuick = thoroughness !== 'full';
  const cost = ({ x, residuals }: Pick<Evaluation, 'x' | 'residuals'>): number =>
    sumOfSquares(residuals) + sumOfSquares(x.map((value, at) => PRIOR_WEIGHT * (value - problem.prior[at])));
  let { point, jacobian } = start;
  let measured = jacobian;
  let trustRadius = LONGEST_STEP;
  let isBlocked = false;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    let better: Evaluation | undefined;
    let predictedGain = 0;
    for (let retry = 0; retry <= MOST_RETRIES && !better; retry++) {
      // The least damping that keeps the step within the trust region.
      let end = stepFrom(problem, { point, jacobian }, 0);
      for (let damping = PRIOR_WEIGHT; stepLength(point.x, end) > trustRadius; damping *= 1.3) {
        end = stepFrom(problem, { point, jacobian }, damping);
      }
      const length = stepLength(point.x, end);
      predictedGain = cost(point) - cost({ x: end, residuals: predicted({ point, jacobian }, end) });
      const leastGain = Math.max(LEAST_USEFUL_GAIN[thoroughness] ** 2, 4 * LEAST_GAIN * cost(point));
      if (length < SHORTEST_STEP || (isQuick && predictedGain < leastGain)) break;
      if (isQuick) end = problem.rounded(end);
      if (stepLength(point.x, end) === 0) break;
      const tried = await problem.evaluate(end);
      if (tried && (tried.unflagged === point.unflagged ? cost(tried) < cost(point) : tried.unflagged))
        better = tried;
      if (isQuick && tried && (better || tried.unflagged)) jacobian = updated({ point, jacobian }, tried);
      if (!better) isBlocked = !tried || (point.unflagged && !tried.unflagged);
      trustRadius = better ? Math.min(LONGEST_STEP, 2 * trustRadius) : length / 3;
    }
    if (!better) break;
    const gain = cost(point) - cost(better);
    const stalled = better.unflagged === point.unflagged && gain < LEAST_GAIN * cost(point);
    const isStale = isQuick
      ? !stalled && gain < LEAST_GAIN_RATIO * predictedGain
      : stepLength(point.x, better.x) >= FINITE_DIFFERENCE;
    point = better;
    if (isStale) measured = jacobian = await jacobianAt(problem, point);
    if (stalled) break;
  }
  return { point, jacobian: measured, isBlocked };
}
