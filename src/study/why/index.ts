// Why a modified run's result differs from its baseline's.
import { planBaseline } from '../../case/patient-case.js';
import type { ModifiedRun, PatientCase } from '../../case/patient-case.js';
import type { ResultKey } from '../../vocabulary/results.js';
import type { Engine } from '../../engine/host/engine.js';
import { runPlanned } from '../control.js';
import type { Control } from '../control.js';
import { resultOf } from './quantities.js';
import { sentencesFor } from './sentences.js';
import { MOST_EXACT, routesTo, sharesOf } from './shares.js';
import type { Cause, Routes } from './shares.js';

export type { Cause, Routes };

/** What is explained when no result is named. Its story tells of saturation too. */
export const MAIN_RESULT = 'o2Delivery';

export interface Why {
  readonly run: string;
  readonly result: ResultKey;
  /** In the result's unit. Null, with no causes, if the baseline or the run has no such result. */
  readonly change: number | null;
  /** The effects add up to the change. */
  readonly causes: readonly { readonly input: Cause; readonly effect: number }[];
  readonly sentences: readonly string[];
  /** Reasons to doubt the shares. */
  readonly warnings: readonly string[];
}

/** All the runs that an explanation needs, of whichever result. */
export async function routesOf(
  engine: Engine,
  patientCase: Pick<PatientCase, 'baseline'>,
  modified: ModifiedRun,
  control: Control = {},
): Promise<Routes> {
  const baseline = await runPlanned(engine, planBaseline(patientCase.baseline), control);
  return routesTo(engine, baseline, modified, control);
}

export function explain(routes: Routes, result: ResultKey = MAIN_RESULT): Why {
  const { baseline, run, causes, orders } = routes;
  const shares = sharesOf(routes, (each) => resultOf(each, result));
  const doubtful = shares?.doubtful.length ?? 0;
  return {
    run: run.name,
    result,
    change: shares ? resultOf(run, result) - resultOf(baseline, result) : null,
    causes: shares?.effects.map((effect, at) => ({ input: causes[at], effect })) ?? [],
    sentences: sentencesFor(routes, result, shares),
    warnings: [
      ...(causes.length > MOST_EXACT
        ? [
            `With over ${MOST_EXACT} changes, the shares are averaged over ${orders.length} orders, not all. They still add up.`,
          ]
        : []),
      ...(doubtful > 0
        ? [
            `The shares rest on ${doubtful === 1 ? 'a flagged run' : `${doubtful} flagged runs`} with only some of the changes.`,
          ]
        : []),
    ],
  };
}

export async function why(
  engine: Engine,
  patientCase: Pick<PatientCase, 'baseline'>,
  modified: ModifiedRun,
  { result, ...control }: Control & { readonly result?: ResultKey } = {},
): Promise<Why> {
  return explain(await routesOf(engine, patientCase, modified, control), result);
}
