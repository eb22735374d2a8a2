// The fewest further measurements that would tell several explanations apart, as the model predicts them.
import type { Baseline, Changes } from '../../vocabulary/inputs.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { ROOM_AIR } from '../../vocabulary/blood.js';
import { toleranceOf } from './tolerance.js';
import type { FitContext } from './context.js';

export interface FurtherMeasurement {
  readonly result: ResultKey;
  /** What is done to the patient first. Empty at rest. */
  readonly changes: Changes;
  /** What each alternative predicts, in their order. */
  readonly values: readonly number[];
}

type Test = Omit<FurtherMeasurement, 'values'>;
type Pair = readonly [number, number];

const atRest = (...results: ResultKey[]): Test[] => results.map((result) => ({ result, changes: {} }));
/** Above this FiO2 (%), the test of oxygen is to take it away. */
const HIGH_FIO2 = 60;

/** Those of the catheter laboratory, then those that need imaging. Of two that tell as much, the earlier is named. */
function testsFor(baselines: readonly Baseline[]): Test[][] {
  const fio2 = Number(baselines[0].fio2) > HIGH_FIO2 ? ROOM_AIR : 100;
  const occlusion: Test[] = baselines.some(({ fenestration }) => fenestration)
    ? [{ result: 'aortaSat', changes: { fenestration: 0 } }]
    : [];
  // prettier-ignore
  return [
    [...atRest('lpvSat', 'rpvSat'), { result: 'aortaSat', changes: { fio2 } }, { result: 'pao2', changes: { fio2 } }, ...occlusion, ...atRest('svcSat', 'ivcSat', 'paSat', 'paMean', 'o2Consumption')],
    atRest('qp', 'qs', 'fenestrationFlow', 'svcCollateralFlow', 'ivcCollateralFlow', 'cavalCollateralFlow'),
  ];
}

/** Whether two predictions are further apart than a measurement's margin. */
export function differ(result: ResultKey, a: number, b: number): boolean {
  return Math.abs(a - b) > toleranceOf(result, Math.max(Math.abs(a), Math.abs(b)));
}

async function predict(
  { simulate }: FitContext,
  baselines: readonly Baseline[],
  test: Test,
): Promise<FurtherMeasurement[]> {
  const outcomes = await Promise.all(
    baselines.map((baseline) => {
      const acts = 'fenestration' in test.changes ? baseline.fenestration : Object.keys(test.changes).length;
      return simulate(baseline, acts ? test.changes : undefined);
    }),
  );
  const values = outcomes.flatMap(({ flag, results }) => (flag ? [] : (results[test.result] ?? [])));
  return values.length === baselines.length ? [{ ...test, values }] : [];
}

export async function tellApart(
  context: FitContext,
  baselines: readonly Baseline[],
): Promise<FurtherMeasurement[]> {
  let left = baselines.flatMap((_, a) => baselines.slice(0, a).map((__, b): Pair => [a, b]));
  const chosen: FurtherMeasurement[] = [];
  for (const tests of left.length > 0 ? testsFor(baselines) : []) {
    const predictions = (await Promise.all(tests.map((test) => predict(context, baselines, test)))).flat();
    for (;;) {
      const unsplit = predictions.map(({ result, values }) =>
        left.filter(([a, b]) => !differ(result, values[a], values[b])),
      );
      const best = unsplit.findIndex(({ length }) => unsplit.every((other) => length <= other.length));
      if (best < 0 || unsplit[best].length === left.length) break;
      chosen.push(predictions[best]);
      left = unsplit[best];
    }
  }
  return chosen;
}
