// What the slopes at the end of a fit say: why a measurement is missed, and what the data leave open.
// A slope is in tolerances of a measurement for a large change of an input.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Circulation } from '../../vocabulary/circulations.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { unusual } from '../../case/overlay.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { typedValue } from './coordinates.js';
import type { Coordinate } from './coordinates.js';
import type { Minimum } from './least-squares.js';
import type { Target } from './trial.js';

export type Miss =
  | { readonly reason: 'absent' }
  | { readonly reason: 'unaffected' | 'pulse' | 'flagged' | 'no nearer' }
  | { readonly reason: 'bound'; readonly inputs: readonly InputKey[] }
  | {
      readonly reason: 'conflict';
      readonly results: readonly ResultKey[];
      /** Given if the miss or any of them is a modified run's: the run of each, or null for the baseline. */
      readonly runs?: readonly (string | null)[];
    };

export interface Ending extends Minimum {
  readonly coordinates: readonly Coordinate[];
  /** One for each residual. */
  readonly targets: readonly Target[];
  /** Those that this circulation has no place for. Their residuals are 0. */
  readonly absent: readonly Target[];
}

/** Under this slope, an input hardly moves a measurement. */
const FAINT_SLOPE = 0.3;
/** Inputs cannot be told apart if some mix of them keeps less than this share of their effect. */
const LEAST_DISTINCT = 0.06;
/** How much of such a mix two inputs must share to be named together. */
const LEAST_SHARED = 0.05;
/** An influence is named if it is at least this share of the strongest. */
const WORTH_NAMING = 0.25;

function strongest<Key>(keys: readonly Key[], strengths: readonly number[]): Key[] {
  const most = Math.max(...strengths);
  return keys.filter((_, at) => strengths[at] > 0 && strengths[at] >= WORTH_NAMING * most);
}

export function explainMiss(
  target: Target,
  { coordinates, targets, absent, point, slopes, isBlocked }: Ending,
): Miss {
  if (absent.includes(target)) return { reason: 'absent' };
  if (target.isPulse) return { reason: 'pulse' };
  const row = targets.indexOf(target);
  const pulls = slopes.map((column) => -Math.sign(point.residuals[row]) * column[row]);
  const isHeld = coordinates.map(
    ({ bounds }, at) => Math.abs(point.x[at] - bounds[pulls[at] < 0 ? 0 : 1]) < 1e-6,
  );
  if (pulls.every((pull) => Math.abs(pull) < FAINT_SLOPE / 3)) return { reason: 'unaffected' };

  const held = strongest([...coordinates.keys()], pulls.map(Math.abs)).filter((at) => isHeld[at]);
  if (held.length > 0) return { reason: 'bound', inputs: held.map((at) => coordinates[at].key) };

  // How much worse each other measurement would get on a step that helps this one.
  const harms = targets.map((_, other) =>
    pulls.reduce(
      (sum, pull, at) => sum + (isHeld[at] ? 0 : pull * slopes[at][other] * point.residuals[other]),
      0,
    ),
  );
  const rivals = strongest(targets, harms);
  const runs = rivals.some(({ run }) => run ?? target.run) && { runs: rivals.map(({ run }) => run ?? null) };
  return rivals.length > 0 && Math.max(...harms) > -WORTH_NAMING * harms[row]
    ? { reason: 'conflict', results: rivals.map(({ key }) => key), ...runs }
    : { reason: isBlocked ? 'flagged' : 'no nearer' };
}

/** The inputs that hardly move any measurement, so that their fitted values mean little. */
export function faintInputs({ coordinates, slopes }: Ending): Coordinate[] {
  return coordinates.filter((_, at) => Math.hypot(...slopes[at]) < FAINT_SLOPE);
}

/** Groups of inputs in which a change of one can be undone by the others, leaving every measurement as it was. */
export function confoundedInputs(ending: Ending): Coordinate[][] {
  const faint = faintInputs(ending);
  const seen = ending.coordinates.flatMap((coordinate, at) =>
    faint.includes(coordinate) ? [] : [{ coordinate, slopes: ending.slopes[at] }],
  );
  if (seen.length < 2) return [];
  const effects = new Matrix(seen.map(({ slopes }) => slopes.map((slope) => slope / Math.hypot(...slopes))));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    effects.mmul(effects.transpose()),
    {
      assumeSymmetric: true,
    },
  );
  const mixes = realEigenvalues.flatMap((value, at) =>
    value < LEAST_DISTINCT ** 2 ? [eigenvectorMatrix.getColumn(at)] : [],
  );
  const linked = (a: number, b: number): boolean =>
    Math.abs(mixes.reduce((sum, mix) => sum + mix[a] * mix[b], 0)) > LEAST_SHARED;

  let groups: number[][] = [];
  for (const at of seen.keys()) {
    const joined = groups.filter((group) => group.some((other) => linked(at, other)));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), at]];
  }
  return groups
    .filter((group) => group.length > 1)
    .map((group) => group.sort((a, b) => a - b).map((at) => seen[at].coordinate));
}

export function missedTargets({ targets, point }: Ending, margin = 1): Target[] {
  return targets.filter((_, row) => Math.abs(point.residuals[row]) > margin);
}

/** The root of the sum of the squared residuals. */
export function misfit({ point }: Ending): number {
  return Math.hypot(...point.residuals);
}

/** The free inputs that have ended on an unusual value. */
export function strainedInputs({ coordinates, point }: Ending, circulation: Circulation): InputKey[] {
  return coordinates
    .filter((each, at) => unusual(each.key, typedValue(each, point.x[at]), circulation))
    .map(({ key }) => key);
}
