// An explanation as a sheet: its sentences, and each change's share.
import { INPUTS } from '../../vocabulary/inputs.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { oneLine, signed } from '../../base/text.js';
import type { Why } from '../../study/why/index.js';
import type { Sheet } from '../sheet.js';
import type { Table, TableRow } from '../table.js';
import { plainColumns, resultWords } from './words.js';

export function sharesTable(
  result: ResultKey,
  shares: readonly (readonly [name: string, effect: number])[],
  change: number | null,
): Pick<Table, 'columns' | 'rows'> {
  const { unit, decimals } = RESULTS[result];
  const row = (label: string, value: number | null): TableRow => ({
    label,
    spoken: label,
    unit,
    cells: [{ text: value === null ? '-' : signed(value, decimals + 1), value }],
  });
  return {
    columns: plainColumns('Share'),
    rows: [...shares.map(([name, effect]) => row(name, effect)), row('All together', change)],
  };
}

function changesTable({ run, result, change, causes }: Why): Table {
  const shares = causes.map(
    ({ input, effect }) => [input === 'circulation' ? 'Operation' : INPUTS[input].spoken, effect] as const,
  );
  return {
    title: `Each change's share of ${resultWords(result)} (${oneLine(run)})`,
    corner: 'Change',
    ...sharesTable(result, shares, change),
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
    tables: answers.filter(({ causes }) => causes.length > 1).map(changesTable),
  };
}
