import { solveLinear } from './linear.js';

export interface FixedPointProblem {
  readonly map: (x: Float64Array) => Float64Array;
  /** Turns a change in each entry into a relative one. An entry of weight 0 is carried along, but not judged. */
  readonly weights: Float64Array;
  /** Whether an extrapolated point makes physical sense. */
  readonly allows: (x: Float64Array) => boolean;
  readonly tolerance: number;
  readonly mostIterations: number;
  readonly onResidual?: (residual: number) => void;
}

export interface FixedPoint {
  /** The last point at which the map was finite. */
  readonly x: Float64Array;
  readonly converged: boolean;
}

interface Iterate {
  readonly image: Float64Array;
  readonly residual: Float64Array;
}

const MEMORY = 8;
/** Further out than this the map is too far from linear to extrapolate. */
const LINEAR_WITHIN = 0.2;

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** The blend of past images whose residuals best cancel. Its weights add to 1, so it conserves blood volume. */
function extrapolate(past: readonly Iterate[], { image, residual }: Iterate): Float64Array {
  const changes = past.map((each) => residual.map((value, i) => value - each.residual[i]));
  const normal = changes.map((change, i) => {
    const row = new Float64Array(past.length + 1);
    changes.forEach((other, j) => (row[j] = dot(change, other)));
    row[i] *= 1 + 1e-10;
    row[past.length] = dot(change, residual);
    return row;
  });
  const blend = image.slice();
  solveLinear(normal).forEach((share, n) => {
    const other = past[n].image;
    for (let i = 0; i < blend.length; i++) blend[i] += share * (other[i] - image[i]);
  });
  return blend;
}

/** Finds x = map(x) by Anderson acceleration, which falls back on plain iteration wherever it does not help. */
export function findFixedPoint(start: Float64Array, problem: FixedPointProblem): FixedPoint {
  const { map, weights, allows, tolerance, mostIterations, onResidual } = problem;
  const judged = [...weights.keys()].filter((i) => weights[i] > 0);
  let past: Iterate[] = [];
  let [x, lastFinite, lastSize] = [start, start, Infinity];
  for (let iteration = 0; iteration < mostIterations; iteration++) {
    const image = map(x);
    const residual = new Float64Array(judged.length);
    judged.forEach((at, i) => (residual[i] = (image[at] - x[at]) * weights[at]));
    const size = Math.sqrt(dot(residual, residual));
    if (size < tolerance) return { x, converged: true };
    if (!Number.isFinite(size)) {
      if (past.length < 2) break;
      [x, past] = [past[past.length - 1].image, []];
      continue;
    }
    onResidual?.(size);
    if (size > 2 * lastSize || lastSize > LINEAR_WITHIN) past = [];
    const latest = { image, residual };
    const blend = past.length > 0 ? extrapolate(past, latest) : image;
    const sound = blend.every(Number.isFinite) && allows(blend);
    past = sound ? [...past.slice(1 - MEMORY), latest] : [latest];
    [lastFinite, lastSize, x] = [x, size, sound ? blend : image];
  }
  return { x: lastFinite, converged: false };
}
