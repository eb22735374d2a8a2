import { stringify } from 'csv-stringify/sync';
import { safeLines } from './text.js';

export type CsvValue = string | number | boolean | null | undefined;

const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const PLAIN_NUMBER = /^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/i;

function cell(value: CsvValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = safeLines(value);
  // A leading apostrophe makes a spreadsheet take the cell as text.
  return FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
}

/** Rows as CSV in which no cell runs as a formula or holds a control character. Numbers stay numbers. */
export function csvText(rows: readonly (readonly CsvValue[])[]): string {
  // Spreadsheets in much of Europe split on semicolons, which would set a formula free in mid-cell.
  return stringify(
    rows.map((row) => row.map(cell)),
    { quoted_match: /;/ },
  );
}
