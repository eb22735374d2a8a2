// Shares a run's difference from its baseline among its changes. A change's share is what it adds when it is made,
// averaged over the orders in which the changes could be made: its Shapley value.
import { InputError } from '../../base/errors.js';
import { INPUT_KEYS } from '../../vocabulary/inputs.js';
import type { Changes, InputKey, Inputs } from '../../vocabulary/inputs.js';
import { planRun } from '../../case/patient-case.js';
import type { ModifiedRun } from '../../case/patient-case.js';
import { isReplumbed } from '../../case/resolve-run.js';
import type { Run } from '../../vocabulary/run.js';
import type { Engine } from '../../engine/host/engine.js';
import { mapOnWorkers, runPlanned, tryPlanned } from '../control.js';
import type { Control } from '../control.js';

export type Cause = InputKey | 'circulation';

/** Up to this many changes, every order is taken, in 2ⁿ runs. */
export const MOST_EXACT = 6;
/** With more, as many orders as about this many runs allow. */
const RUN_BUDGET = 100;

/** The runs on the way from a baseline to a modified run. */
export interface Routes {
  readonly baseline: Run;
  readonly run: Run;
  /** In the table's order, however they were typed. */
  readonly causes: readonly Cause[];
  readonly orders: readonly (readonly Cause[])[];
  /** The run with only these changes. Undefined where they cannot go together. */
  with(made: readonly Cause[]): Run | undefined;
}

/** The response says when the patient is looked at. It is no cause, so every run on the way has it. */
function causesOf(changes: Changes, baseline: Inputs): Cause[] {
  const converts = (changes.circulation ?? baseline.circulation) !== baseline.circulation;
  const inputs = INPUT_KEYS.filter((key) => key !== 'response' && changes[key] !== undefined);
  return converts ? ['circulation', ...inputs] : inputs;
}

function permutations(causes: readonly Cause[]): Cause[][] {
  if (causes.length === 0) return [[]];
  return causes.flatMap((first) =>
    permutations(causes.filter((cause) => cause !== first)).map((rest) => [first, ...rest]),
  );
}

/** A new operation's own parts, such as its fenestration, can be changed only after it. */
function operationFirst(order: readonly Cause[]): readonly Cause[] {
  const part = order.findIndex((cause) => cause !== 'circulation' && isReplumbed(cause));
  if (part < 0 || order.indexOf('circulation') < part) return order;
  return order.toSpliced(order.indexOf('circulation'), 1).toSpliced(part, 0, 'circulation');
}

function ordersOf(causes: readonly Cause[]): (readonly Cause[])[] {
  const count = causes.length;
  if (count <= MOST_EXACT) return permutations(causes).filter((order) => operationFirst(order) === order);
  // An order and its reverse together split what any two changes do jointly into exact halves.
  const pairs = Math.max(1, Math.floor(RUN_BUDGET / (2 * count)));
  return Array.from({ length: pairs }, (_, pair) => Math.floor((pair * count) / pairs))
    .map((start) => [...causes.slice(start), ...causes.slice(0, start)])
    .flatMap((order) => [order, order.toReversed()].map(operationFirst));
}

const keyOf = (made: readonly Cause[]): string => made.toSorted().join();

export async function routesTo(
  engine: Engine,
  baseline: Run,
  { name, changes }: ModifiedRun,
  control: Control,
): Promise<Routes> {
  const causes = causesOf(changes, baseline.inputs);
  const orders = ordersOf(causes);
  const run = await runPlanned(engine, planRun(baseline.inputs, { name, changes }), control);
  const runs = new Map<string, Run | undefined>([
    ['', baseline],
    [keyOf(causes), run],
  ]);
  const steps = orders.flatMap((order) => order.map((_, at) => order.slice(0, at + 1)));
  const wanted = [...new Map(steps.map((made) => [keyOf(made), made]))].filter(([key]) => !runs.has(key));

  async function runWith([key, made]: [string, Cause[]]): Promise<void> {
    const some = Object.entries(changes).filter(
      ([input]) => input === 'response' || made.includes(input as Cause),
    );
    try {
      const planned = planRun(baseline.inputs, { name, changes: Object.fromEntries(some) });
      runs.set(key, await tryPlanned(engine, planned, control));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  await mapOnWorkers(engine, wanted, runWith, control);
  return { baseline, run, causes, orders, with: (made) => runs.get(keyOf(made)) };
}

export interface Shares {
  /** One for each cause. They add up to the change. */
  readonly effects: readonly number[];
  /** The sets of changes, short of the whole, whose run is flagged. */
  readonly doubtful: readonly (readonly Cause[])[];
}

/** `valueOf` gives NaN for a run that has no such value. Undefined if the baseline or the whole run has none. */
export function sharesOf(routes: Routes, valueOf: (run: Run) => number): Shares | undefined {
  const { causes, orders, baseline, run } = routes;
  const [from, to] = [valueOf(baseline), valueOf(run)];
  if (!Number.isFinite(to - from)) return undefined;
  const doubtful = new Map<string, Cause[]>();
  const walks = orders.map((order) => {
    const values = order.map((_, at) => {
      const made = order.slice(0, at + 1);
      const step = routes.with(made);
      if (step?.flag && step !== run)
        doubtful.set(
          keyOf(made),
          causes.filter((cause) => made.includes(cause)),
        );
      return step ? valueOf(step) : NaN;
    });
    return { order, values };
  });
  // An order that passes through a run with no value is left out, unless all do.
  const whole = walks.filter(({ values }) => values.every(Number.isFinite));
  const taken = whole.length > 0 ? whole : walks;

  const effects = causes.map(() => 0);
  for (const { order, values } of taken) {
    let [known, value] = [0, from];
    values.forEach((next, at) => {
      if (!Number.isFinite(next)) return;
      // Changes with no value between them share their step equally.
      const made = order.slice(known, at + 1);
      for (const cause of made) effects[causes.indexOf(cause)] += (next - value) / made.length / taken.length;
      [known, value] = [at + 1, next];
    });
  }
  return { effects, doubtful: [...doubtful.values()].sort((a, b) => a.length - b.length) };
}
