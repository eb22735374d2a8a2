import { solveLinear } from './linear.js';

/** How the image and the residual changed from one iterate to the next: a slope of the map along one direction. */
export interface Slope {
  readonly image: Float64Array;
  readonly residual: Float64Array;
}

export interface FixedPointProblem {
  readonly map: (x: Float64Array) => Float64Array;
  /** Turns a change in each entry into a relative one. An entry of weight 0 is carried along, but not judged. */
  readonly weights: Float64Array;
  /** Whether an extrapolated point makes physical sense. */
  readonly allows: (x: Float64Array) => boolean;
  readonly tolerance: number;
  readonly mostIterations: number;
  /** Slopes that were learnt on a like map. */
  readonly slopes?: readonly Slope[];
  readonly onResidual?: (residual: number) => void;
}

export interface FixedPoint {
  /** The last point at which the map was finite. */
  readonly x: Float64Array;
  /** The best guess at the fixed point, which has not been tried. */
  readonly next: Float64Array;
  readonly converged: boolean;
  readonly slopes: readonly Slope[];
}

const MEMORY = 10;
/** Further out than this the map is too far from linear to extrapolate. */
const LINEAR_WITHIN = 0.2;

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

function less(a: Float64Array, b: Float64Array): Float64Array {
  const difference = a.slice();
  for (let i = 0; i < a.length; i++) difference[i] -= b[i];
  return difference;
}

/** The image, moved along the slopes so as best to cancel its residual. No slope adds blood, so volume is conserved. */
function extrapolate(slopes: readonly Slope[], { image, residual }: Slope): Float64Array {
  const normal = slopes.map(() => new Float64Array(slopes.length + 1));
  slopes.forEach((slope, i) => {
    for (let j = 0; j <= i; j++) normal[i][j] = normal[j][i] = dot(slope.residual, slopes[j].residual);
    normal[i][i] *= 1 + 1e-10;
    normal[i][slopes.length] = dot(slope.residual, residual);
  });
  const blend = image.slice();
  solveLinear(normal).forEach((share, n) => {
    const change = slopes[n].image;
    for (let i = 0; i < blend.length; i++) blend[i] -= share * change[i];
  });
  return blend;
}

/** Finds x = map(x) by Anderson acceleration, which falls back on plain iteration wherever it does not help. */
export function findFixedPoint(start: Float64Array, problem: FixedPointProblem): FixedPoint {
  const { map, weights, allows, tolerance, mostIterations, onResidual } = problem;
  const judged: number[] = [];
  weights.forEach((weight, at) => weight > 0 && judged.push(at));
  let slopes = problem.slopes ?? [];
  let last: (Slope & { x: Float64Array; size: number }) | undefined;
  let x = start;
  for (let iteration = 0; iteration < mostIterations; iteration++) {
    const image = map(x);
    const residual = new Float64Array(judged.length);
    for (let i = 0; i < judged.length; i++)
      residual[i] = (image[judged[i]] - x[judged[i]]) * weights[judged[i]];
    const size = Math.sqrt(dot(residual, residual));
    if (!Number.isFinite(size)) {
      if (!last || x === last.image) break;
      [x, slopes] = [last.image, []];
      continue;
    }
    onResidual?.(size);
    if (last && (size > 2 * last.size || last.size > LINEAR_WITHIN)) slopes = [];
    else if (last)
      slopes = [
        ...slopes.slice(1 - MEMORY),
        { image: less(image, last.image), residual: less(residual, last.residual) },
      ];
    last = { x, image, residual, size };
    const blend = slopes.length > 0 ? extrapolate(slopes, last) : image;
    const sound = Number.isFinite(dot(blend, blend)) && allows(blend);
    if (size < tolerance) return { x, next: sound ? blend : image, converged: true, slopes };
    if (!sound) slopes = [];
    x = sound ? blend : image;
  }
  const end = last?.x ?? start;
  return { x: end, next: end, converged: false, slopes: [] };
}
