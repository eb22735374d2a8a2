// An explanation as a sheet: its sentences, and each change's share.
import { INPUTS } from '../../vocabulary/inputs.js';
import { RESULTS } from '../../vocabulary/results.js';
import { oneLine, signed } from '../../base/text.js';
import type { Why } from '../../study/why/index.js';
import type { Sheet } from '../sheet.js';
import type { Table, TableRow } from '../table.js';
import { plainColumns, resultWords } from './words.js';

function sharesTable({ run, result, change, causes }: Why): Table {
  const { unit, decimals } = RESULTS[result];
  const row = (label: string, value: number | null): TableRow => ({
    label,
    spoken: label,
    unit,
    cells: [{ text: value === null ? '-' : signed(value, decimals + 1), value }],
  });
  return {
    title: `Each change's share of ${resultWords(result)} (${oneLine(run)})`,
    corner: 'Change',
    columns: plainColumns('Share'),
    rows: [
      ...causes.map(({ input, effect }) =>
        row(input === 'circulation' ? 'Operation' : INPUTS[input].spoken, effect),
      ),
      row('All together', change),
    ],
  };
}

function whyTitle({ run, result }: Why): string {
  return `Why: ${resultWords(result)} (${oneLine(run)})`;
}

/** Of one result, in one run or several. */
export function whySheet(answers: readonly Why[]): Sheet {
  const [first] = answers;
  const several = answers.length > 1;
  const named = (run: string, text: string): string => (several ? `${oneLine(run)}: ${text}` : text);
  return {
    title: several ? `Why: ${resultWords(first.result)}` : whyTitle(first),
    findings: several
      ? answers.flatMap(({ run, sentences }) => ['', named(run, sentences.join(' '))]).slice(1)
      : first.sentences,
    warnings: answers.flatMap(({ run, warnings }) => warnings.map((warning) => named(run, warning))),
    tables: answers.filter(({ causes }) => causes.length > 1).map(sharesTable),
  };
}
