// One modified run for each value of an input, or for each pair of values of two.
import { InputError } from '../../base/errors.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { Changes, InputKey, InputValue } from '../../vocabulary/inputs.js';
import { inputName, parseInput } from '../../grammar/parse.js';
import { planBaseline, planRun } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { overriddenBy, resolveRun } from '../../case/resolve-run.js';
import type { ResultKey } from '../../vocabulary/results.js';
import type { Run } from '../../vocabulary/run.js';
import type { Engine } from '../../engine/host/engine.js';
import { mapOnWorkers, runPlanned, tryPlanned } from '../control.js';
import type { Control } from '../control.js';
import { checkPointCount, sweptText } from './axis.js';
import type { SweepAxis } from './axis.js';
import { checkVaried } from '../varied-input.js';

export interface SweepRequest {
  /** What every point changes besides the swept inputs. */
  readonly changes: Changes;
  readonly axes: readonly SweepAxis[];
}

export interface SweepPoint {
  /** One for each axis. */
  readonly values: readonly InputValue[];
  /** Makes this point an ordinary modified run. */
  readonly changes: Changes;
  readonly run: Run;
}

export interface Sweep extends SweepRequest {
  readonly baseline: Run;
  /** The first axis varies slowest. */
  readonly points: readonly SweepPoint[];
}

/** The result to show first when this input is swept. */
export function suggestResult(key: InputKey): ResultKey {
  return INPUTS[key].showsIn ?? 'coi';
}

function checkAxes(axes: readonly SweepAxis[]): void {
  const keys = axes.map((axis) => axis.key);
  if (keys.length < 1 || keys.length > 2) {
    throw new InputError(`A sweep takes one input for a curve, or two for a heat map, not ${keys.length}.`);
  }
  if (keys[0] === keys[1]) {
    throw new InputError(`${inputName(keys[0])} is swept twice. Choose two different inputs.`, [keys[0]]);
  }
  checkPointCount(
    axes.reduce((count, axis) => count * axis.values.length, 1),
    keys,
  );
  for (const { key, values } of axes) for (const value of values) parseInput(key, value, 'run');
}

function pointName(axes: readonly SweepAxis[], values: readonly InputValue[]): string {
  return axes.map(({ key }, at) => `${INPUTS[key].label} ${sweptText(key, values[at])}`).join(', ');
}

export async function sweep(
  engine: Engine,
  patientCase: PatientCase,
  { changes: given, axes }: SweepRequest,
  control: Control = {},
): Promise<Sweep> {
  checkAxes(axes);
  const planned = planBaseline(patientCase.baseline);
  const changes: Changes = { ...given };
  for (const { key } of axes) Reflect.deleteProperty(changes, key);
  const changesAt = (values: readonly InputValue[]): Changes => ({
    ...changes,
    ...Object.fromEntries(axes.map(({ key }, at) => [key, values[at]])),
  });

  const unswept = resolveRun(planned.inputs, changes).inputs;
  for (const { key } of axes) checkVaried(key, unswept);
  const grid = axes.reduce<InputValue[][]>(
    (heads, axis) => heads.flatMap((head) => axis.values.map((value) => [...head, value])),
    [[]],
  );
  const resolved = grid.map((values) => resolveRun(planned.inputs, changesAt(values)).inputs);
  // One swept input can override the other, as a pump closes a fenestration.
  for (const { key } of axes)
    if (resolved.every((inputs) => overriddenBy(key, inputs))) checkVaried(key, resolved[0]);

  const runPoint = async (values: readonly InputValue[]): Promise<SweepPoint> => {
    const modified = { name: pointName(axes, values), changes: changesAt(values) };
    const run = await tryPlanned(engine, planRun(planned.inputs, modified), control);
    return { values, changes: modified.changes, run };
  };
  const [baseline, points] = await Promise.all([
    runPlanned(engine, planned, control),
    mapOnWorkers(engine, grid, runPoint, control),
  ]);
  return { changes, axes, baseline, points };
}
