// A registry's -8 or 0 for "not known" passes the grammar's wide bounds, and a fit would chase it.
import { InputError } from '../../base/errors.js';
import { shown } from '../../grammar/field.js';
import type { Range } from '../../vocabulary/inputs.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';

const POSITIVE: Range = [Number.MIN_VALUE, Infinity];

/** What a living patient can have. A small gradient or flow may come out just below zero by measurement. */
// prettier-ignore
const POSSIBLE: readonly [range: Range, keys: readonly ResultKey[]][] = [
  [POSITIVE, [
    'aortaSys', 'aortaDia', 'aortaMean', 'ventricleSys', 'paMean', 'paMax', 'coi', 'qp', 'qs', 'qpQs', 'totalSvri',
    'totalPvri', 'o2Delivery', 'o2Consumption', 'edv', 'esv', 'edvi', 'strokeWork', 'omega', 'hbReached',
    'qsi', 'lactate', 'ph', 'paco2Reached', 'etco2', 'cerebralNirs', 'somaticNirs',
  ]],
  [[0, 60], ['atriumMean', 'atriumMax', 'wedgePressure', 'ventricleEdp', 'svcPressure', 'cavalPressure', 'liverPressure']],
  [[0, Infinity], ['tpg', 'coronaryPerfusion', 'svcFlow', 'ivcFlow', 'rpaFlow', 'lpaFlow']],
  [[-5, Infinity], ['atriumMin', 'paMin', 'coarctationGradient', 'rpaGradient', 'lpaGradient', 'septalGradient', 'outflowGradient']],
  [[-0.5, Infinity], [
    'shuntFlow', 'fenestrationFlow', 'apCollateralFlow', 'svcCollateralFlow', 'ivcCollateralFlow', 'cavalCollateralFlow', 'antegradeLungFlow',
  ]],
];
const RANGES = new Map(POSSIBLE.flatMap(([range, keys]) => keys.map((key) => [key, range] as const)));

export function checkPossible(measured: Measured): void {
  for (const [key, value] of Object.entries(measured) as [ResultKey, number][]) {
    const [low, high] = RANGES.get(key) ?? [-Infinity, Infinity];
    if (value < low || value > high)
      throw new InputError(
        `${RESULTS[key].label} (${key}): ${shown(value, RESULTS[key].unit)} is not possible in a patient.`,
      );
  }
}
