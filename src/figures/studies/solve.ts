import { INPUTS } from '../../vocabulary/inputs.js';
import { rangeText } from '../../grammar/parse.js';
import { HEADLINE_RESULTS, RESULTS } from '../../vocabulary/results.js';
import { FLAGS } from '../../vocabulary/run.js';
import { capitalised, compact, listOf } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import type { Solution } from '../../study/solve/solve.js';
import { changeSentence, largestChanges } from '../changes.js';
import type { Sheet } from '../sheet.js';
import type { Table } from '../table.js';
import {
  changesWords,
  flagWords,
  inputWords,
  resultCell,
  resultText,
  resultWords,
  runWarnings,
  settingWords,
} from './words.js';

const SIDE_EFFECTS = 3;
const NAMED_ALTERNATIVES = 3;

function wantedWords({ request, wanted, baseline }: Solution): string {
  return request.value === 'baseline'
    ? `the baseline's ${resultText(request.target, wanted)}${flagWords(baseline)}`
    : withUnit(compact(wanted), RESULTS[request.target].unit);
}

function obstacleSentence({ obstacle, request: { vary, target } }: Solution): string {
  const { range, unit } = INPUTS[vary];
  if (obstacle === 'no effect')
    return `Changing ${inputWords(vary)} does not move ${resultWords(target)}; vary another input.`;
  if (obstacle === 'range') return `It gets no nearer within the allowed range, ${rangeText(range, unit)}.`;
  if (obstacle === 'turning point')
    return 'That is a turning point: on either side it moves away from the target.';
  if (obstacle === 'jump') return 'There it jumps past the target.';
  return 'Beyond that, runs do not settle, cannot compensate or are not survivable.';
}

function answer(solution: Solution): string[] {
  const { request, value, run, reached, alternatives } = solution;
  const { vary, target } = request;
  const setting = settingWords(vary, value);
  if (reached) {
    const others = alternatives
      .slice(0, NAMED_ALTERNATIVES)
      .map((other) => withUnit(String(other), INPUTS[vary].unit));
    return [
      `${capitalised(setting)} brings ${resultWords(target)} to ${wantedWords(solution)}${run.flag ? `, but that run ${run.flag === 'unsurvivable' ? 'is ' : ''}${FLAGS[run.flag]}` : ''}.`,
      ...(others.length > 0 ? [`Further from the present value, so does ${listOf(others, 'or')}.`] : []),
    ];
  }
  const opening = `No value of ${inputWords(vary)} brings ${resultWords(target)} to ${wantedWords(solution)}.`;
  if (!run.settled || run.results[target] === null) return [opening, 'No run that was tried can be trusted.'];
  return [
    opening,
    `The nearest is ${resultText(target, run.results[target])}, with ${setting}${flagWords(run)}.`,
    obstacleSentence(solution),
  ];
}

function comparison({ request, baseline, run, reached }: Solution): Table {
  const keys = [...new Set([request.target, ...HEADLINE_RESULTS])];
  return {
    title: reached ? 'The run that reaches the target' : 'The nearest run',
    corner: 'Result',
    columns: [baseline, run].map(({ name, flag }) => ({ name, flag })),
    rows: keys.map((key) => {
      const { label, spoken, unit } = RESULTS[key];
      const [from, to] = [baseline, run].map(({ results }) => resultCell(key, results[key]));
      return { label, spoken, unit, cells: [from, { ...to, changed: to.text !== from.text }] };
    }),
  };
}

export function solveSheet(solution: Solution): Sheet {
  const { request, baseline, run } = solution;
  const shared = { ...request.changes };
  Reflect.deleteProperty(shared, request.vary);
  const also = changesWords(shared);
  const effects = largestChanges(run.results, baseline.results, SIDE_EFFECTS + 1)
    .filter(({ key }) => key !== request.target && run.settled && baseline.settled)
    .slice(0, SIDE_EFFECTS);
  return {
    title: `Solve for ${inputWords(request.vary)}`,
    findings: [
      ...answer(solution),
      ...(also ? [`The run also has ${also}.`] : []),
      ...effects.map(changeSentence),
    ],
    warnings: [baseline, run].flatMap(runWarnings),
    tables: [comparison(solution)],
  };
}
