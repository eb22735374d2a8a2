// Tuning meets MAP and SAP whatever the lesions, so it can build a patient who hides their cost.
import { byVenousReturn, isDuctFed } from '../../vocabulary/circulations.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { lesionsIn } from '../../case/burdens.js';
import { formatInputWithUnit } from '../../grammar/parse.js';
import type { Results } from '../../vocabulary/results.js';
import { fixed, listOf } from '../../base/text.js';

/** What tuning had to build, if that is unusual. The thresholds are ours. */
function built(baseline: Inputs, results: Results): string | undefined {
  const result = (key: keyof Results): number => results[key] ?? 0;
  const { circulation } = baseline;
  const stroke = ((result('edv') - result('esv')) * result('hr')) / 1000;
  const usualLoad = byVenousReturn(circulation, isDuctFed(circulation) ? 2.4 : 2.15, 1, 1);
  const load = stroke / result('qs') / usualLoad;
  const obstruction =
    result('outflowGradient') + (isDuctFed(circulation) ? result('coarctationGradient') : 0);
  const dammed =
    byVenousReturn(circulation, 0, 1, 1) * Math.min(result('rpaGradient'), result('lpaGradient'));
  const congestion = dammed + result('septalGradient') + Math.max(0, -result('tcpcGradient'));
  if (load > 1.3) return `a heart that pumps ${fixed(load, 1)} times the usual load`;
  if (obstruction >= 15) return `a heart that raises ${fixed(obstruction, 0)} mmHg more than the arch gets`;
  return congestion >= 4
    ? `a patient who holds enough blood to push through ${fixed(congestion, 0)} mmHg of obstruction`
    : undefined;
}

/** A typed form factor is only approached where the wave cannot take that shape. */
function missedShape({ map, pulsePressure, formFactor }: Inputs, { aortaSys, aortaDia }: Results): string[] {
  if (pulsePressure === null || formFactor === null || aortaSys === null || aortaDia === null) return [];
  const diastolic = map - formFactor * pulsePressure;
  if (Math.abs(aortaDia - diastolic) <= 2) return [];
  const [typed, reached] = [
    [diastolic + pulsePressure, diastolic],
    [aortaSys, aortaDia],
  ].map((pair) => pair.map((each) => fixed(each, 0)).join('/'));
  return [
    `With a mean of ${fixed(map, 0)}, the pulse comes no nearer to ${typed} than ${reached}. If the mean was measured, type it too, as in ${typed} (${fixed(map + diastolic - aortaDia, 0)}).`,
  ];
}

export function unusualBuild(baseline: Inputs, results: Results): string[] {
  return [...builtRoundLesions(baseline, results), ...missedShape(baseline, results)];
}

function builtRoundLesions(baseline: Inputs, results: Results): string[] {
  const lesions = lesionsIn(baseline).map(
    (key) => `${INPUTS[key].label} ${formatInputWithUnit(key, baseline[key])}`,
  );
  const what = lesions.length > 0 && built(baseline, results);
  if (!what) return [];
  const it = lesions.length > 1 ? 'them' : 'it';
  return [
    `Tuning built ${what}, to meet MAP and SAP in spite of ${listOf(lesions)}. To see the cost, enter ${it} as a change instead.`,
  ];
}
