// The explanations of a low saturation, and what would decide between them.
import { INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { formatInputWithUnit } from '../../grammar/parse.js';
import { formatResult, RESULTS } from '../../vocabulary/results.js';
import { capitalised, listOf } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import { CAUSES, causeWords, isBypass } from '../../study/fit/causes.js';
import { closedInRuns, untypedInputs } from '../../study/fit/free-inputs.js';
import type { Alternative, Fit } from '../../study/fit/fit.js';
import { differ } from '../../study/fit/tell-apart.js';
import type { FurtherMeasurement } from '../../study/fit/tell-apart.js';
import type { Table } from '../table.js';
import { plainColumns, resultText, resultWords } from './words.js';

/** "Lung Sat 88%" */
export function alternativeValues({ inputs }: Alternative): string {
  return (Object.keys(inputs) as InputKey[])
    .map((key) => `${INPUTS[key].label} ${formatInputWithUnit(key, inputs[key])}`)
    .join(', ');
}

function testWords({ result, changes: { fio2, fenestration } }: FurtherMeasurement): {
  name: string;
  spoken: string;
} {
  const measured = resultWords(result);
  const short = result === 'pao2' ? 'PaO2' : 'Sat';
  if (fenestration !== undefined)
    return { name: 'Occluded', spoken: `${measured} in a test occlusion of the fenestration` };
  if (fio2 === undefined)
    return { name: RESULTS[result].label.replace('collateral flow', 'coll'), spoken: measured };
  return fio2 === 100
    ? { name: `${short} on O2`, spoken: `${measured} on 100% oxygen` }
    : { name: `${short} in air`, spoken: `${measured} in room air` };
}

/** "88% with lung disease, and 97% otherwise" */
function predictions({ result, values }: FurtherMeasurement, alternatives: readonly Alternative[]): string {
  const grouped = (by: 0 | -1): number[][] =>
    [...values.keys()]
      .sort((a, b) => values[a] - values[b])
      .reduce<number[][]>((groups, at) => {
        const last = groups.at(-1) ?? [];
        const joins = last.length > 0 && !differ(result, values[last.at(by) ?? at], values[at]);
        return joins ? groups.with(-1, [...last, at]) : [...groups, [at]];
      }, []);
  // Parted at the gaps between neighbours, unless the values rise by small steps all the way.
  const groups = grouped(-1).length > 1 ? grouped(-1) : grouped(0);
  const ordered = groups.toSorted((a, b) => a.length - b.length);
  const parts = ordered.map((group, place) => {
    const [low, high] = [values[group[0]], values[group[group.length - 1]]];
    const from =
      formatResult(result, low) === formatResult(result, high) ? '' : `${formatResult(result, low)} to `;
    const isRest = place === ordered.length - 1 && group.length > 1;
    const whose = isRest
      ? 'otherwise'
      : `with ${listOf(
          group.map((at) => alternatives[at].words),
          'or',
        )}`;
    return `${from}${resultText(result, high)} ${whose}`;
  });
  return parts.join('; ');
}

/** Flows alone can show that blood passes the lungs by, but not where. */
function bypassSentences({ inputs, measurements, fitted }: Fit): string[] {
  const open = untypedInputs(fitted).filter(
    (key) => isBypass(key) && !measurements.some((each) => each.key === CAUSES[key]?.flow),
  );
  const closed = closedInRuns(fitted);
  const taken = inputs.filter(
    ({ key, run, after }) => !run && open.includes(key) && !closed.includes(key) && Number(after) > 0,
  );
  const others = open.filter((key) => !inputs.some((each) => each.key === key));
  if (taken.length === 0 || others.length === 0) return [];
  const words = others.map((key) => causeWords([key]));
  return [
    `Some blood must pass the lungs by. The patient has ${causeWords(taken.map(({ key }) => key))}, but ${listOf(words, 'or')} might do the same.`,
  ];
}

export function alternativeSentences(fit: Fit): string[] {
  const { alternatives, tellApart, blamed, excluded } = fit;
  const worse = listOf(
    excluded.map((key) => causeWords([key])),
    'or',
  );
  const ruledOut = excluded.length > 0 ? [`The measurements fit less well with ${worse} as the cause.`] : [];
  if (blamed.length === 0) return bypassSentences(fit);
  if (alternatives.length === 0)
    return [`The low saturation is put down to ${causeWords(blamed)}.`, ...ruledOut];
  const isAlike = (a: number, b: number): boolean =>
    tellApart.every(({ result, values }) => !differ(result, values[a], values[b]));
  const alike = alternatives.filter((_, a) => alternatives.some((__, b) => a !== b && isAlike(a, b)));
  return [
    `The low saturation has ${alternatives.length} alternative explanations, which fit equally well: ${listOf(
      alternatives.map(({ words }) => words),
      'or',
    )}. The patient has the first, though nothing measured favours it.`,
    ...tellApart.map(
      (test, at) =>
        `${at === 0 ? 'To tell them apart, measure' : 'Then measure'} ${testWords(test).spoken}: ${predictions(test, alternatives)}.`,
    ),
    ...(alike.length > 0
      ? [`No one measurement in the model clearly parts ${listOf(alike.map(({ words }) => words))}.`]
      : []),
    ...ruledOut,
  ];
}

export function alternativesTables({ alternatives, tellApart }: Fit): Table[] {
  if (alternatives.length === 0) return [];
  const rows = alternatives.map((each, at) => ({
    label: capitalised(each.words.replace(/^a /, '')),
    spoken: capitalised(each.words),
    unit: 'none' as const,
    cells: [
      { text: alternativeValues(each) },
      ...tellApart.map(({ result, values }) => ({
        text: withUnit(formatResult(result, values[at]), RESULTS[result].unit),
        value: values[at],
      })),
    ],
  }));
  const columns = [
    ...plainColumns('Would be'),
    ...tellApart.map((test) => ({ ...testWords(test), flag: null })),
  ];
  return [{ title: 'Alternatives, and what each predicts', corner: 'Cause', columns, rows }];
}
