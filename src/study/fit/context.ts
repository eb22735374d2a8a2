// What stays the same through all the searches of one fit.
import { InputError } from '../../base/errors.js';
import type { Baseline, Changes, InputKey, Range, Settings } from '../../vocabulary/inputs.js';
import { planBaseline, planRun } from '../../case/patient-case.js';
import type { PatientCase, PlannedRun } from '../../case/patient-case.js';
import { RESULT_KEYS } from '../../vocabulary/results.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import type { Outcome, Simulation } from '../../vocabulary/run.js';
import type { Engine } from '../../engine/host/engine.js';
import { failedOutcome, tryPlanned } from '../control.js';
import type { Control } from '../control.js';
import { CATHETER_MMHG, toleranceOf } from './tolerance.js';

/** An input or a result: of the baseline, or of the modified run that is named. */
export interface InRun<Key> {
  readonly key: Key;
  readonly run?: string;
}

export type FreeInput = InRun<InputKey>;

export interface Target extends InRun<ResultKey> {
  readonly measured: number;
  /** How near counts as a match, in the result's unit. */
  readonly tolerance: number;
  /** A PA's peak or trough beside its mean. No input sets that pulse, so it is reported but not fitted. */
  readonly isPulse?: true;
}

export type Simulate = (baseline: Baseline, changes?: Changes) => Promise<Outcome>;

/** First estimates from a catheter sheet's arithmetic, which guide the fit. */
export interface Guide {
  /** Starting values, for whichever of these inputs are freed. */
  readonly start: Settings;
  /** Set in the baseline, but not by the user, so freed if a measurement is missed. */
  readonly held: readonly InputKey[];
  /** How far some of those may then move. */
  readonly limits: Partial<Record<InputKey, Range>>;
  /** Nominal sizes of devices, such as a shunt's, which are freed last. */
  readonly nominal: readonly InputKey[];
}

export interface FitContext {
  readonly patientCase: PatientCase;
  readonly targets: readonly Target[];
  readonly start: Settings;
  readonly guide?: Guide;
  readonly simulate: Simulate;
}

export function includes<Key>(list: readonly InRun<Key>[], { key, run }: InRun<Key>): boolean {
  return list.some((each) => each.key === key && each.run === run);
}

export function inBaseline(keys: readonly InputKey[]): FreeInput[] {
  return keys.map((key) => ({ key }));
}

/** Every measurement of a case, the baseline's first. */
export function targetsOf({ measured, runs }: PatientCase, guide?: Guide): Target[] {
  const among = (values: Measured, run?: string): Target[] =>
    RESULT_KEYS.flatMap((key) => {
      const value = values[key];
      if (value === undefined) return [];
      const tolerance = toleranceOf(key, value, guide && CATHETER_MMHG);
      const isPulse = guide && (key === 'paMax' || key === 'paMin') && values.paMean !== undefined;
      return { key, ...(run && { run }), measured: value, tolerance, ...(isPulse && { isPulse }) };
    });
  return [...among(measured), ...runs.flatMap((run) => among(run.measured ?? {}, run.name))];
}

export function changesIn({ runs }: PatientCase, run: string | undefined): Changes | undefined {
  return runs.find(({ name }) => name === run)?.changes;
}

export function plan(baseline: Baseline, changes?: Changes, name = 'Trial'): PlannedRun {
  const planned = planBaseline(baseline);
  return changes ? planRun(planned.inputs, { name, changes }) : planned;
}

/** Simulates each scenario once. `tick` is called after each. */
export function cachingEngine(engine: Engine, tick: () => void): Engine {
  const known = new Map<string, Promise<Simulation>>();
  return {
    jobs: engine.jobs,
    course: (request, signal) => engine.course(request, signal),
    close: () => engine.close(),
    simulate(scenario, request) {
      const id = JSON.stringify(scenario);
      const simulation = known.get(id) ?? engine.simulate(scenario, request).finally(tick);
      known.set(id, simulation);
      return simulation;
    },
  };
}

/** A search can propose inputs that contradict each other, such as SAP above MAP. They count as a run that failed. */
export function simulateOrFail(engine: Engine, control: Control): Simulate {
  return async (baseline, changes) => {
    try {
      return await tryPlanned(engine, plan(baseline, changes), control);
    } catch (error) {
      if (error instanceof InputError) return failedOutcome(error);
      throw error;
    }
  };
}
