// What the Jacobian at the optimum says: why a measurement is missed, and which inputs the data do not identify.
// A sensitivity is in tolerances of a measurement for a large change of an input.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Circulation } from '../../vocabulary/circulations.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { unusual } from '../../case/overlay.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { roundedValue } from './parameters.js';
import type { Parameter } from './parameters.js';
import type { Minimum } from './least-squares.js';
import type { Target } from './context.js';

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

export interface Optimum extends Minimum {
  readonly parameters: readonly Parameter[];
  /** One for each residual. */
  readonly targets: readonly Target[];
  /** Those that this circulation has no place for. Their residuals are 0. */
  readonly absent: readonly Target[];
}

/** Under this sensitivity, an input hardly moves a measurement. */
const LEAST_SENSITIVITY = 0.3;
/** Inputs cannot be told apart if some combination of them keeps less than this share of their effect. */
const LEAST_DISTINCT = 0.06;
/** How much of such a combination two inputs must share to be named together. */
const LEAST_SHARED = 0.05;
/** An influence is named if it is at least this share of the strongest. */
const WORTH_NAMING = 0.25;

function strongest<Key>(keys: readonly Key[], strengths: readonly number[]): Key[] {
  const most = Math.max(...strengths);
  return keys.filter((_, at) => strengths[at] > 0 && strengths[at] >= WORTH_NAMING * most);
}

export function explainMiss(
  target: Target,
  { parameters, targets, absent, point, jacobian, isBlocked }: Optimum,
): Miss {
  if (absent.includes(target)) return { reason: 'absent' };
  if (target.isPulse) return { reason: 'pulse' };
  const row = targets.indexOf(target);
  const gradients = jacobian.map((column) => -Math.sign(point.residuals[row]) * column[row]);
  const isAtBound = parameters.map(
    ({ bounds }, at) => Math.abs(point.x[at] - bounds[gradients[at] < 0 ? 0 : 1]) < 1e-6,
  );
  if (gradients.every((gradient) => Math.abs(gradient) < LEAST_SENSITIVITY / 3))
    return { reason: 'unaffected' };

  const held = strongest([...parameters.keys()], gradients.map(Math.abs)).filter((at) => isAtBound[at]);
  if (held.length > 0) return { reason: 'bound', inputs: held.map((at) => parameters[at].key) };

  // How much worse each other measurement would get on a step that helps this one.
  const tradeOffs = targets.map((_, other) =>
    gradients.reduce(
      (sum, gradient, at) =>
        sum + (isAtBound[at] ? 0 : gradient * jacobian[at][other] * point.residuals[other]),
      0,
    ),
  );
  const rivals = strongest(targets, tradeOffs);
  const runs = rivals.some(({ run }) => run ?? target.run) && { runs: rivals.map(({ run }) => run ?? null) };
  return rivals.length > 0 && Math.max(...tradeOffs) > -WORTH_NAMING * tradeOffs[row]
    ? { reason: 'conflict', results: rivals.map(({ key }) => key), ...runs }
    : { reason: isBlocked ? 'flagged' : 'no nearer' };
}

/** The inputs that hardly move any measurement, so that their fitted values mean little. */
export function insensitiveInputs({ parameters, jacobian }: Optimum): Parameter[] {
  return parameters.filter((_, at) => Math.hypot(...jacobian[at]) < LEAST_SENSITIVITY);
}

/** Groups of inputs in which a change of one can be undone by the others, leaving every measurement as it was. */
export function confoundedInputs(optimum: Optimum): Parameter[][] {
  const insensitive = insensitiveInputs(optimum);
  const seen = optimum.parameters.flatMap((parameter, at) =>
    insensitive.includes(parameter) ? [] : [{ parameter, jacobian: optimum.jacobian[at] }],
  );
  if (seen.length < 2) return [];
  const effects = new Matrix(
    seen.map(({ jacobian }) => jacobian.map((sensitivity) => sensitivity / Math.hypot(...jacobian))),
  );
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    effects.mmul(effects.transpose()),
    {
      assumeSymmetric: true,
    },
  );
  const nullDirections = realEigenvalues.flatMap((value, at) =>
    value < LEAST_DISTINCT ** 2 ? [eigenvectorMatrix.getColumn(at)] : [],
  );
  const linked = (a: number, b: number): boolean =>
    Math.abs(nullDirections.reduce((sum, direction) => sum + direction[a] * direction[b], 0)) > LEAST_SHARED;

  let groups: number[][] = [];
  for (const at of seen.keys()) {
    const joined = groups.filter((group) => group.some((other) => linked(at, other)));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), at]];
  }
  return groups
    .filter((group) => group.length > 1)
    .map((group) => group.sort((a, b) => a - b).map((at) => seen[at].parameter));
}

export function missedTargets({ targets, point }: Optimum, margin = 1): Target[] {
  return targets.filter((_, row) => Math.abs(point.residuals[row]) > margin);
}

/** The root of the sum of the squared residuals. */
export function misfit({ point }: Optimum): number {
  return Math.hypot(...point.residuals);
}

/** The free inputs that have ended on an unusual value. */
export function unusualInputs({ parameters, point }: Optimum, circulation: Circulation): InputKey[] {
  return parameters
    .filter((each, at) => unusual(each.key, roundedValue(each, point.x[at]), circulation))
    .map(({ key }) => key);
}
