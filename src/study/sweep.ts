// One modified run for each value of an input, or for each pair of values of two.
import { InputError } from '../case/errors.js';
import { INPUTS, usualRange } from '../case/inputs.js';
import type { Changes, InputKey, Inputs, Range } from '../case/inputs.js';
import { LIMITS } from '../case/limits.js';
import { readQuantity } from '../case/numbers.js';
import { inputName, parseInput, rangeText } from '../case/parse.js';
import { planBaseline, planRun } from '../case/patient-case.js';
import type { PatientCase } from '../case/patient-case.js';
import { overriddenBy, resolveRun } from '../case/resolve.js';
import type { ResultKey } from '../case/results.js';
import type { Run } from '../case/run.js';
import type { Notify } from '../case/settings.js';
import { compact, listOf, oneLine, quote } from '../case/text.js';
import { conversionFactor, withUnit } from '../case/units.js';
import type { Engine } from '../engine/host/engine.js';
import { mapOnWorkers, runPlanned, tryPlanned } from './control.js';
import type { Control } from './control.js';
import { checkRunInput, checkVaried, likelyRange } from './varied-input.js';

export interface SweepAxis {
  readonly key: InputKey;
  readonly values: readonly number[];
}

export interface SweepRequest {
  /** What every point changes besides the swept inputs. */
  readonly changes: Changes;
  readonly axes: readonly SweepAxis[];
}

export interface SweepPoint {
  /** One for each axis. */
  readonly values: readonly number[];
  /** Makes this point an ordinary modified run. */
  readonly changes: Changes;
  readonly run: Run;
}

export interface Sweep extends SweepRequest {
  readonly baseline: Run;
  /** The first axis varies slowest. */
  readonly points: readonly SweepPoint[];
}

const SUGGESTED_STEPS = 12;

/** Without the binary residue that makes 0.1 + 0.2 miss 0.3. */
function tidy(value: number): number {
  return Number(value.toFixed(10)) + 0;
}

function checkPointCount(count: number, keys: readonly InputKey[]): void {
  if (count <= LIMITS.sweepPoints) return;
  const shown = count < 1e12 ? count.toLocaleString('en') : 'far too many';
  throw new InputError(
    `The sweep of ${listOf(keys.map(inputName))} would have ${shown} points. The limit is ${LIMITS.sweepPoints.toLocaleString('en')}; take a larger step.`,
    keys,
  );
}

function parseEnd(key: InputKey, text: string): number {
  const { value } = parseInput(key, text, 'run');
  if (typeof value === 'number') return value;
  const allowed = rangeText(INPUTS[key].range, INPUTS[key].unit);
  throw new InputError(
    `${inputName(key)}: a sweep needs a number at each end, not ${quote(text)}. Allowed: ${allowed}.`,
    [key],
  );
}

/** The size of the step. A sweep downwards takes it with either sign. */
function parseStep(key: InputKey, text: string, span: number): number {
  const { unit, whole } = INPUTS[key];
  const size = tidy(Math.abs(span));
  const refuse = (fault: string): never => {
    const allowed = size > 0 ? `above 0, up to ${withUnit(String(size), unit)}` : 'any number above 0';
    throw new InputError(`${inputName(key)}: the step ${quote(text)} ${fault}. Allowed: ${allowed}.`, [key]);
  };
  const quantity = readQuantity(text, whole) ?? refuse('is not a number');
  const factor = conversionFactor(unit, quantity.unit) ?? refuse('is not a number in a known unit');
  if (quantity.readings[0] === 0) refuse('goes nowhere');
  if (quantity.readings[0] < 0 && span > 0) refuse('leads away from the end');
  const steps = quantity.readings
    .map((reading) => Math.abs(reading * factor))
    .filter((step) => size === 0 || tidy(step) <= size);
  if (steps.length === 0) refuse('is longer than the sweep');
  if (steps.length > 1 && size > 0) refuse(`could be ${listOf(steps.map(String), 'or')}`);
  return steps[0];
}

/** FROM, TO and STEP, with a unit that was typed on any of them given to each bare number. */
function shareUnit(key: InputKey, parts: readonly string[]): { shared: string[]; converted: boolean } {
  const quantities = parts.map((part) => readQuantity(part, INPUTS[key].whole));
  const spellings = new Map<number, string>();
  for (const quantity of quantities) {
    const factor = quantity?.unit ? conversionFactor(INPUTS[key].unit, quantity.unit) : undefined;
    if (quantity && factor !== undefined) spellings.set(factor, quantity.unit);
  }
  const units = [...spellings.values()];
  const converted = [...spellings.keys()].some((factor) => factor !== 1);
  const shared = parts.map((part, at) => {
    const quantity = quantities[at];
    // Zero is the same in any unit.
    if (!converted || quantity?.unit !== '' || quantity.readings[0] === 0) return part;
    if (units.length === 1) return `${part.trim()} ${units[0]}`;
    throw new InputError(
      `${inputName(key)}: ${quote(part.trim())} could be in ${oneLine(listOf(units, 'or'))}. Give it a unit too.`,
      [key],
    );
  });
  return { shared, converted };
}

/** Reads FROM:TO:STEP. The last value is TO if a step lands on it, and never lies beyond it. */
export function parseSweepAxis(key: InputKey, text: string, notify?: Notify): SweepAxis {
  checkRunInput(key);
  const parts = text.split(':');
  if (parts.length !== 3 || parts.some((part) => part.trim() === '')) {
    throw new InputError(
      `${inputName(key)}: ${quote(text)} should have the form FROM:TO:STEP, such as ${roundSweep(key, usualRange(key, 'tcpc-child'))}.`,
      [key],
    );
  }
  const { shared, converted } = shareUnit(key, parts);
  const [from, to] = [parseEnd(key, shared[0]), parseEnd(key, shared[1])];
  const step = parseStep(key, shared[2], to - from);
  const count = Math.floor(Math.abs(to - from) / step + 1e-9) + 1;
  checkPointCount(count, [key]);
  const values = Array.from({ length: count }, (_, at) => tidy(from + Math.sign(to - from) * at * step));
  if (converted) {
    const range = rangeText([from, to], INPUTS[key].unit);
    notify?.(`${inputName(key)}: ${oneLine(text.trim())} is ${range} in steps of ${compact(step)}.`);
  }
  return { key, values };
}

/** FROM:TO:STEP in round numbers: inside the given range, but taking in `now` as far as is allowed. */
function roundSweep(key: InputKey, [low, high]: Range, now = (low + high) / 2): string {
  const rough = (high - low) / SUGGESTED_STEPS;
  const decade = 10 ** Math.floor(Math.log10(rough));
  // A step that lands on the present value is worth being a little off.
  const misfit = (step: number): number =>
    Math.abs(Math.log(step / rough)) + (Number.isInteger(tidy(now / step)) ? 0 : 0.3);
  const [step] = [1, 2, 2.5, 5, 10].map((each) => each * decade).sort((a, b) => misfit(a) - misfit(b));
  const { range } = INPUTS[key];
  const stepsUpTo = (value: number): number => Math.floor(tidy(value / step));
  const stepsFrom = (value: number): number => Math.ceil(tidy(value / step));
  const from = Math.max(Math.min(stepsFrom(low), stepsUpTo(now)), stepsFrom(range[0])) * step;
  const to = Math.min(Math.max(stepsUpTo(high), stepsFrom(now)), stepsUpTo(range[1])) * step;
  return [from, to, step].map(tidy).join(':');
}

/** A good FROM:TO:STEP for a run with these inputs. */
export function suggestSweep(key: InputKey, inputs: Inputs): string {
  const now = inputs[key];
  return roundSweep(key, likelyRange(key, inputs), typeof now === 'number' ? now : undefined);
}

const TELLING_RESULTS: Partial<Record<InputKey, ResultKey>> = {
  shunt: 'o2Delivery',
  hb: 'o2Delivery',
  fenestration: 'aortaSat',
  vo2: 'svcSat',
  lungSat: 'aortaSat',
  svcCollateral: 'aortaSat',
  ivcCollateral: 'aortaSat',
  pvri: 'paMean',
  pumpRpm: 'cavalPressure',
  coarctation: 'aortaSys',
  aorticCompliance: 'aortaSys',
  rpaStenosis: 'rpaFlow',
  lpaStenosis: 'lpaFlow',
  svcStenosis: 'svcPressure',
  ivcStenosis: 'liverPressure',
  stiffness: 'ventricleEdp',
};

/** The result to show first when this input is swept. */
export function suggestResult(key: InputKey): ResultKey {
  return TELLING_RESULTS[key] ?? 'coi';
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

function pointName(axes: readonly SweepAxis[], values: readonly number[]): string {
  return axes
    .map(({ key }, at) => `${INPUTS[key].label} ${withUnit(String(values[at]), INPUTS[key].unit)}`)
    .join(', ');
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
  const changesAt = (values: readonly number[]): Changes => ({
    ...changes,
    ...Object.fromEntries(axes.map(({ key }, at) => [key, values[at]])),
  });

  const unswept = resolveRun(planned.inputs, changes).inputs;
  for (const { key } of axes) checkVaried(key, unswept);
  const grid = axes.reduce<number[][]>(
    (heads, axis) => heads.flatMap((head) => axis.values.map((value) => [...head, value])),
    [[]],
  );
  const resolved = grid.map((values) => resolveRun(planned.inputs, changesAt(values)).inputs);
  // One swept input can override the other, as a pump closes a fenestration.
  for (const { key } of axes)
    if (resolved.every((inputs) => overriddenBy(key, inputs))) checkVaried(key, resolved[0]);

  const runPoint = async (values: readonly number[]): Promise<SweepPoint> => {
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
