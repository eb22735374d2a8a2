// Levenberg-Marquardt within bounds. The residuals come from workers, and the ready-made optimisers cannot
// wait for a promise, so the outer loop is here; ml-matrix solves each linear least-squares step.
import { Matrix, solve } from 'ml-matrix';
import type { Range } from '../../vocabulary/inputs.js';

export interface Evaluation {
  readonly x: readonly number[];
  readonly residuals: readonly number[];
  /** The search never leaves a trusted point for an untrusted one. */
  readonly trusted: boolean;
}

export interface Problem {
  readonly bounds: readonly Range[];
  /** A faint pull towards this point settles whatever the residuals leave open. */
  readonly anchor: readonly number[];
  /** A quick search steps only to rounded points, so that its answer needs no further run. */
  rounded(x: readonly number[]): number[];
  /** Undefined where the residuals cannot be computed. */
  evaluate(x: readonly number[]): Promise<Evaluation | undefined>;
}

/** The slope of each residual, by coordinate and then by residual. */
export type Slopes = readonly (readonly number[])[];

export interface Minimum {
  readonly point: Evaluation;
  /** At the point, or one short step before it. After a quick search, wherever they were last measured. */
  readonly slopes: Slopes;
  /** The way downhill leads to points that cannot be computed or trusted. */
  readonly isBlocked?: boolean;
}

/** A rough search is a quick one that stops sooner, as befits one of several rivals. */
export type Pace = 'full' | 'quick' | 'rough';

/** Wide enough that the engine's own tolerances do not show in a slope. */
const DIFFERENCE = 0.03;
const ANCHOR_WEIGHT = 0.04;
const LONGEST_STEP = 0.7;
const SHORTEST_STEP = 0.003;
const LEAST_GAIN = 0.005;
const MOST_ITERATIONS = 20;
const MOST_RETRIES = 4;
/** A search that is not full stops when its next step would gain less than this miss, in tolerances. */
const NOT_WORTH_A_STEP = { full: 0, quick: 0.08, rough: 0.15 };
/** A quick search measures its slopes again when a step gains less than this share of what they promised. */
const LEAST_KEPT_PROMISE = 0.2;

function sumOfSquares(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value * value, 0);
}

/** The slopes along one coordinate, from `point` to where it is `value`. */
export async function secant(
  { evaluate }: Problem,
  point: Evaluation,
  at: number,
  value: number,
): Promise<number[] | undefined> {
  const moved = await evaluate(point.x.with(at, value));
  if (!moved || (point.trusted && !moved.trusted)) return undefined;
  return moved.residuals.map((residual, row) => (residual - point.residuals[row]) / (value - point.x[at]));
}

/** `known` has those that need not be measured. */
export function slopesAt(
  problem: Problem,
  point: Evaluation,
  known: readonly (Slopes[number] | undefined)[] = [],
): Promise<Slopes> {
  return Promise.all(
    point.x.map(async (value, at) => {
      if (known[at]) return known[at];
      const [low, high] = problem.bounds[at];
      for (const to of [value + DIFFERENCE, value - DIFFERENCE]) {
        const slopes = to >= low && to <= high && (await secant(problem, point, at, to));
        if (slopes) return slopes;
      }
      return point.residuals.map(() => 0);
    }),
  );
}

/** The damped step's end. A coordinate that would cross its bound is held there, and the rest solved again. */
function stepFrom({ bounds, anchor }: Problem, { point, slopes }: Minimum, damping: number): number[] {
  const { x, residuals } = point;
  const end = [...x];
  const weight = Math.hypot(ANCHOR_WEIGHT, damping);
  for (let loose = [...x.keys()]; loose.length > 0;) {
    const held = [...x.keys()].filter((at) => !loose.includes(at));
    const system = new Matrix([
      ...residuals.map((_, row) => loose.map((at) => slopes[at][row])),
      ...loose.map((own) => loose.map((at) => (at === own ? weight : 0))),
    ]);
    const wanted = Matrix.columnVector([
      ...residuals.map(
        (residual, row) => -held.reduce((sum, at) => sum + slopes[at][row] * (end[at] - x[at]), residual),
      ),
      ...loose.map((at) => (ANCHOR_WEIGHT ** 2 * (anchor[at] - x[at])) / weight),
    ]);
    const steps = solve(system, wanted).getColumn(0);
    const room = loose.map((at, own) =>
      steps[own] === 0 ? 1 : (bounds[at][steps[own] < 0 ? 0 : 1] - x[at]) / steps[own],
    );
    const first = room.indexOf(Math.min(...room));
    if (room[first] >= 1) {
      loose.forEach((at, own) => (end[at] = x[at] + steps[own]));
      break;
    }
    end[loose[first]] = bounds[loose[first]][steps[first] < 0 ? 0 : 1];
    loose = loose.toSpliced(first, 1);
  }
  return end;
}

function stepLength(from: readonly number[], to: readonly number[]): number {
  return Math.max(0, ...to.map((value, at) => Math.abs(value - from[at])));
}

/** The residuals that the slopes promise at `to`. */
function promised({ point, slopes }: Minimum, to: readonly number[]): number[] {
  return point.residuals.map((residual, row) =>
    slopes.reduce((sum, column, at) => sum + column[row] * (to[at] - point.x[at]), residual),
  );
}

/** Broyden's update: the least change to the slopes that would have foretold this step. */
function updated(from: Minimum, to: Evaluation): Slopes {
  const step = to.x.map((value, at) => value - from.point.x[at]);
  const expected = promised(from, to.x);
  return from.slopes.map((column, at) =>
    column.map((slope, row) => slope + ((to.residuals[row] - expected[row]) * step[at]) / sumOfSquares(step)),
  );
}

/** A quick search updates its slopes from each step, which costs no runs, and measures them only when they mislead. */
export async function minimise(problem: Problem, start: Minimum, pace: Pace): Promise<Minimum> {
  const isQuick = pace !== 'full';
  const cost = ({ x, residuals }: Pick<Evaluation, 'x' | 'residuals'>): number =>
    sumOfSquares(residuals) +
    sumOfSquares(x.map((value, at) => ANCHOR_WEIGHT * (value - problem.anchor[at])));
  let { point, slopes } = start;
  let measured = slopes;
  let reach = LONGEST_STEP;
  let isBlocked = false;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    let better: Evaluation | undefined;
    let promise = 0;
    for (let retry = 0; retry <= MOST_RETRIES && !better; retry++) {
      // The least damping that keeps the step within the region where the slopes are believed.
      let end = stepFrom(problem, { point, slopes }, 0);
      for (let damping = ANCHOR_WEIGHT; stepLength(point.x, end) > reach; damping *= 1.3) {
        end = stepFrom(problem, { point, slopes }, damping);
      }
      const length = stepLength(point.x, end);
      promise = cost(point) - cost({ x: end, residuals: promised({ point, slopes }, end) });
      const leastPromise = Math.max(NOT_WORTH_A_STEP[pace] ** 2, 4 * LEAST_GAIN * cost(point));
      if (length < SHORTEST_STEP || (isQuick && promise < leastPromise)) break;
      if (isQuick) end = problem.rounded(end);
      if (stepLength(point.x, end) === 0) break;
      const tried = await problem.evaluate(end);
      if (tried && (tried.trusted === point.trusted ? cost(tried) < cost(point) : tried.trusted))
        better = tried;
      if (isQuick && tried && (better || tried.trusted)) slopes = updated({ point, slopes }, tried);
      if (!better) isBlocked = !tried || (point.trusted && !tried.trusted);
      reach = better ? Math.min(LONGEST_STEP, 2 * reach) : length / 3;
    }
    if (!better) break;
    const gain = cost(point) - cost(better);
    const stalled = better.trusted === point.trusted && gain < LEAST_GAIN * cost(point);
    const isStale = isQuick
      ? !stalled && gain < LEAST_KEPT_PROMISE * promise
      : stepLength(point.x, better.x) >= DIFFERENCE;
    point = better;
    if (isStale) measured = slopes = await slopesAt(problem, point);
    if (stalled) break;
  }
  return { point, slopes: measured, isBlocked };
}
