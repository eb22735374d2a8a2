// What a modified run changed, in plain words.
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey, Inputs } from '../vocabulary/inputs.js';
import { formatInputWithUnit } from '../grammar/parse.js';
import { changedInputs } from '../case/resolve-run.js';
import { formatResult, HEADLINE_RESULTS, RESULTS } from '../vocabulary/results.js';
import type { ResultKey, Results } from '../vocabulary/results.js';
import { withUnit } from '../vocabulary/units.js';
import { WHEN } from '../study/responses.js';

export interface ResultChange {
  readonly key: ResultKey;
  readonly from: number;
  readonly to: number;
}

const WATCHED: readonly ResultKey[] = [
  ...HEADLINE_RESULTS,
  'aortaDia',
  'aortaSys',
  'inferiorO2',
  'superiorO2',
];

/** A change of 10 points in a saturation matters about as much as one of 40 % in a flow. */
const POINTS_OF_FULL_CHANGE = 25;

function weight({ key, from, to }: ResultChange): number {
  const { unit } = RESULTS[key];
  if (unit === 'percent') return Math.abs(to - from) / (key === 'ef' ? 50 : POINTS_OF_FULL_CHANGE);
  // Venous pressures are small numbers, so a share of themselves would overrate them.
  return Math.abs(to - from) / Math.max(Math.abs(from), unit === 'mmHg' ? 15 : 0.1);
}

/** SVC pressure follows the caval pressure, or in a Glenn the PA's. It is news only where a narrowing lifts it. */
function svcStandsApart(...runs: Results[]): boolean {
  return runs.some(({ svcPressure, paMean, cavalPressure }) =>
    [paMean, cavalPressure].every((other) => Math.abs((svcPressure ?? 0) - (other ?? 0)) > 1.5),
  );
}

const bsaOf = ({ edv, edvi }: Results): number => (edv ?? NaN) / (edvi ?? NaN);

/** The changes that a clinician would name, largest first. One too small to show after rounding is left out. */
export function largestChanges(results: Results, baseline: Results, count: number): ResultChange[] {
  const watched: readonly ResultKey[] = svcStandsApart(results, baseline)
    ? [...WATCHED, 'svcPressure']
    : WATCHED;
  // In a child who has grown, a flow that is not indexed rises whatever else happens.
  const grew = Math.abs(bsaOf(results) / bsaOf(baseline) - 1) > 0.01;
  const largest = watched
    .filter((key) => !grew || RESULTS[key].unit !== 'flow')
    .flatMap((key) => {
      const [from, to] = [baseline[key], results[key]];
      return from === null || to === null || formatResult(key, from) === formatResult(key, to)
        ? []
        : [{ key, from, to }];
    })
    .filter((change) => weight(change) >= 0.01)
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, count);
  return withDelivery(largest, results, baseline, count);
}

/** Pinker is not always better, so oxygen delivery follows any change in saturation. */
function withDelivery(
  changes: ResultChange[],
  results: Results,
  baseline: Results,
  count: number,
): ResultChange[] {
  const [from, to] = [baseline.o2Delivery, results.o2Delivery];
  if (from === null || to === null || !changes.some(({ key }) => key === 'aortaSat')) return changes;
  const paired = changes.flatMap((change): ResultChange[] =>
    change.key === 'aortaSat'
      ? [change, { key: 'o2Delivery', from, to }]
      : change.key === 'o2Delivery'
        ? []
        : [change],
  );
  const spare = paired.findLast(({ key }) => key !== 'aortaSat' && key !== 'o2Delivery');
  return paired.length > count ? paired.filter((change) => change !== spare) : paired;
}

/** "Aortic saturation rises from 74 to 81%." */
export function changeSentence({ key, from, to }: ResultChange): string {
  const { spoken, unit } = RESULTS[key];
  if (formatResult(key, from) === formatResult(key, to))
    return `${spoken} stays at ${withUnit(formatResult(key, to), unit)}.`;
  return `${spoken} ${to > from ? 'rises' : 'falls'} from ${formatResult(key, from)} to ${withUnit(formatResult(key, to), unit)}.`;
}

/**
 * The inputs that a run changes, other than its response. One that it sets to the baseline's own value counts,
 * if it is among those `held`, since no reflex can then move it.
 */
export function changedKeys(inputs: Inputs, baseline: Inputs, held: readonly InputKey[] = []): InputKey[] {
  const changed = changedInputs(inputs, baseline);
  return INPUT_KEYS.filter((key) => key !== 'response' && (changed.includes(key) || held.includes(key)));
}

/** "Glenn, PVRI 3 WU·m², weeks later": how a run differs from its baseline. Empty if it does not. */
export function changesLine(inputs: Inputs, baseline: Inputs, held: readonly InputKey[] = []): string {
  const changed = changedInputs(inputs, baseline);
  const parts = [
    ...(inputs.circulation === baseline.circulation ? [] : [CIRCULATIONS[inputs.circulation].label]),
    ...changedKeys(inputs, baseline, held).map(
      (key) =>
        `${INPUTS[key].label} ${changed.includes(key) ? '' : 'held at '}${formatInputWithUnit(key, inputs[key])}`,
    ),
  ];
  return [...parts, ...(parts.length > 0 && inputs.response !== 'fixed' ? [WHEN[inputs.response]] : [])].join(
    ', ',
  );
}
