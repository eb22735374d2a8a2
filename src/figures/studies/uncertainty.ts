import { INPUTS } from '../../vocabulary/inputs.js';
import type { Changes, Inputs } from '../../vocabulary/inputs.js';
import { rangeText } from '../../grammar/parse.js';
import { changedInputs } from '../../case/resolve-run.js';
import { formatResult, RESULT_GROUPS, RESULT_KEYS, RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { flaggedName } from '../../vocabulary/run.js';
import { compact, fixed, listOf, oneLine, plural, signed } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import type {
  Influence,
  RunUncertainty,
  Spread,
  Spreads,
  Uncertainty,
} from '../../study/uncertainty/uncertainty.js';
import { largestChanges } from '../changes.js';
import type { Sheet } from '../sheet.js';
import type { Table, TableCell } from '../table.js';
import {
  changesWords,
  flagWords,
  inputWords,
  plainColumns,
  resultText,
  resultWords,
  sharedWarnings,
} from './words.js';

export const UNCERTAINTY_NOTICE =
  "These ranges cover the guessed inputs only, not the model's own error. Typed inputs, the patient's size and the absence of other lesions are taken as known.";

const NAMED_RESULTS: readonly ResultKey[] = ['aortaSat', 'coi', 'paMean'];
const NAMED_INPUTS = 3;
const NAMED_CHANGES = 3;
/** An input that explains less of the variance than this is not named. */
const LEAST_SHARE = 0.05;
/** Under this, no one input stands out from chance as what a result rests on. */
const LEADING_SHARE = 0.15;
/** With fewer samples, the ends of a range rest on a handful of them. */
const ENOUGH_SAMPLES = 100;

function leading(influence: readonly Influence[]): string {
  const named = influence.filter(({ share }) => share >= LEAST_SHARE).slice(0, NAMED_INPUTS);
  return listOf(named.map(({ key }) => inputWords(key)));
}

function baselineFindings({ run, results, ranking }: RunUncertainty): string[] {
  const ranges = NAMED_RESULTS.flatMap((key) => {
    const spread = results[key];
    if (!spread) return [];
    const [low, high] = [formatResult(key, spread.p5), resultText(key, spread.p95)];
    const fixedByInputs = low === formatResult(key, spread.p95);
    return `${resultWords(key)} ${fixedByInputs ? `fixed at ${high}` : `from ${low} to ${high}`}`;
  });
  if (ranges.length === 0) return ['No sample of the baseline settled, so there are no ranges.'];
  const best = leading(ranking);
  return [
    `Taking what you typed as exact, in 9 samples of 10 the baseline${flagWords(run)} has ${listOf(ranges)}.`,
    ...(best ? [`Most worth measuring: ${best}.`] : []),
  ];
}

function changeWords(key: ResultKey, { p5, p95 }: Spread): string {
  const { unit, decimals } = RESULTS[key];
  const inUnit = (text: string): string => (unit === 'percent' ? `${text} points` : withUnit(text, unit));
  const [low, high] = [p5, p95].map((end) => Number(fixed(end, decimals)));
  if (low * high < 0)
    return `${resultWords(key)} could go either way (${inUnit(`${signed(low, decimals)} to ${signed(high, decimals)}`)})`;
  if (low === 0 && high === 0) return `${resultWords(key)} hardly changes`;
  const sizes = [low, high]
    .map(Math.abs)
    .sort((a, b) => a - b)
    .map((size) => (size === 0 ? 'up' : fixed(size, decimals)));
  return `${resultWords(key)} ${high > 0 ? 'rises' : 'falls'} by ${inUnit([...new Set(sizes)].join(' to '))}`;
}

function differences(inputs: Inputs, baseline: Inputs): Changes {
  const settings = Object.fromEntries(changedInputs(inputs, baseline).map((key) => [key, inputs[key]]));
  return inputs.circulation === baseline.circulation
    ? settings
    : { circulation: inputs.circulation, ...settings };
}

function runFinding({ run, change, ranking }: RunUncertainty, baseline: RunUncertainty): string {
  const name = oneLine(flaggedName(run));
  if (Object.keys(change ?? {}).length === 0) return `No sample of ${name} settled, so it has no ranges.`;
  const changes = largestChanges(run.results, baseline.run.results, NAMED_CHANGES).flatMap(({ key }) => {
    const spread = change?.[key];
    return spread ? [changeWords(key, spread)] : [];
  });
  if (changes.length === 0) return `${name} hardly differs from the baseline.`;
  const best = leading(ranking);
  const what = changesWords(differences(run.inputs, baseline.run.inputs));
  return `In ${name}${what && `, with ${what}`}, ${listOf(changes)}.${best ? ` Its changes depend most on ${best}.` : ''}`;
}

/** A run holds a value, so from a baseline that is only a guess its change is a different one in each sample. */
function guessedStarts({ inputs, patientCase }: Uncertainty): string[] {
  return inputs.flatMap(({ key, low, high }) => {
    const names = patientCase.runs
      .filter(({ changes }) => typeof changes[key] === 'number')
      .map(({ name }) => oneLine(name));
    if (names.length === 0) return [];
    return `${listOf(names)} ${names.length > 1 ? 'set' : 'sets'} ${inputWords(key)} to the same value in every sample, while the baseline's is a guess, ${rangeText([low, high], INPUTS[key].unit)}. To fix the size of that change, type the baseline's too.`;
  });
}

function fittedFinding({ patientCase: { fitted = [] } }: Uncertainty): string[] {
  if (fitted.length === 0) return [];
  return [`What a fit found is taken as known too: ${listOf(fitted.map(inputWords))}.`];
}

function countFinding({ samples, seed, inputs, runs }: Uncertainty): string {
  const counts = runs.flatMap(({ run, failed, unsurvivable, decompensated }) => {
    const place = runs.length > 1 ? ` in ${oneLine(run.name)}` : '';
    return [
      ...(failed > 0 ? [`${failed} failed${place}`] : []),
      ...(unsurvivable > 0
        ? [`${unsurvivable} ${unsurvivable === 1 ? 'was' : 'were'} not survivable${place}`]
        : []),
      ...(decompensated > 0 ? [`${decompensated} could not compensate${place}`] : []),
    ];
  });
  const noneFailed = runs.every(({ failed }) => failed === 0) ? ['none failed'] : [];
  return `Of ${samples} samples of ${plural(inputs.length, 'input')} (seed ${seed}), ${listOf([...noneFailed, ...counts])}.`;
}

function warningsOf({ samples, runs }: Uncertainty): string[] {
  return [
    ...sharedWarnings(runs.map(({ run }) => run)),
    ...runs.flatMap(({ run, failed, failure, unsurvivable, decompensated }) => [
      ...(failed > 0
        ? [
            `${oneLine(run.name)}: the ranges leave out ${plural(failed, 'failed sample')}, so they may be too narrow. The first: ${failure}`,
          ]
        : []),
      ...(unsurvivable > 0
        ? [
            `${oneLine(run.name)}: the ranges include ${plural(unsurvivable, 'sample')} that nobody would survive.`,
          ]
        : []),
      ...(decompensated > 0
        ? [
            `${oneLine(run.name)}: the ranges include ${plural(decompensated, 'sample')} in which the body cannot compensate.`,
          ]
        : []),
    ]),
    ...(samples < ENOUGH_SAMPLES
      ? [`With under ${ENOUGH_SAMPLES} samples, the ranges and the ranking are rough.`]
      : []),
  ];
}

function spreadsTable(title: string, { run }: RunUncertainty, spreads: Spreads, format: typeof fixed): Table {
  return {
    title,
    corner: 'Result',
    columns: [{ name: 'Value', flag: run.flag }, ...plainColumns('5%', '95%', 'Rests on')],
    rows: RESULT_GROUPS.flatMap((group) => RESULT_KEYS.filter((key) => RESULTS[key].group === group)).flatMap(
      (key) => {
        const spread = spreads[key];
        if (!spread) return [];
        const { label, spoken, unit, group, decimals } = RESULTS[key];
        const cell = (value: number | null): TableCell => ({
          text: value === null ? '-' : format(value, decimals),
          value,
        });
        const first = spread.influence.find(({ share }) => share >= LEADING_SHARE);
        const cells = [
          cell(spread.nominal),
          cell(spread.p5),
          cell(spread.p95),
          { text: first ? INPUTS[first.key].label : '-' },
        ];
        return [{ label, spoken, unit, group, cells }];
      },
    ),
  };
}

function inputsTable({ inputs, runs }: Uncertainty): Table {
  const shareOf = ({ ranking }: RunUncertainty, key: string): number | null =>
    ranking.find((each) => each.key === key)?.share ?? null;
  const ranked = inputs.toSorted((a, b) => (shareOf(runs[0], b.key) ?? 0) - (shareOf(runs[0], a.key) ?? 0));
  return {
    title: 'Sampled inputs, by their share of the spread in the main results',
    corner: 'Input',
    columns: [
      ...plainColumns('Default', 'From', 'To'),
      ...runs.map(({ run }) => ({ name: run.name, flag: run.flag })),
    ],
    rows: ranked.map((input) => {
      const { label, spoken, unit } = INPUTS[input.key];
      const cells = [
        ...[input.default, input.low, input.high].map((value) => ({ text: compact(value), value })),
        ...runs
          .map((each) => shareOf(each, input.key))
          .map((share) => ({ text: share === null ? '-' : `${fixed(100 * share, 0)}%`, value: share })),
      ];
      return { label, spoken, unit, cells };
    }),
  };
}

export function uncertaintySheet(uncertainty: Uncertainty): Sheet {
  const [baseline, ...modified] = uncertainty.runs;
  const tables = uncertainty.runs.flatMap((each) => {
    const name = oneLine(flaggedName(each.run));
    return [
      spreadsTable(`${name}: range of each result`, each, each.results, fixed),
      ...(each.change ? [spreadsTable(`${name}: change from the baseline`, each, each.change, signed)] : []),
    ];
  });
  return {
    title: 'Uncertainty from the inputs left at their defaults',
    findings: [
      ...baselineFindings(baseline),
      ...modified.map((each) => runFinding(each, baseline)),
      ...guessedStarts(uncertainty),
      ...fittedFinding(uncertainty),
      countFinding(uncertainty),
      UNCERTAINTY_NOTICE,
    ],
    warnings: warningsOf(uncertainty),
    tables: [inputsTable(uncertainty), ...tables.filter((table) => table.rows.length > 0)],
  };
}
