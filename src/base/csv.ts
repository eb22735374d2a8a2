import { stringify } from 'csv-stringify/sync';
import { safeLines } from './text.js';

export type CsvValue = string | number | boolean | null | undefined;

const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const PLAIN_NUMBER = /^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/i;

/** Most text is a word or a name, which needs no care. */
const HARMLESS = /^(\w[\w ./-]*)?$/;

function cell(value: CsvValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  if (HARMLESS.test(value)) return value;
  const text = safeLines(value);
  // A leading apostrophe makes a spreadsheet take the cell as text.
  const inert = FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
  // Spreadsheets in much of Europe split on semicolons, which would set a formula free in mid-cell.
  return stringify([[inert]], { quoted_match: /;/, eof: false });
}

/** Rows as CSV in which no cell runs as a formula or holds a control character. Numbers stay numbers. */
export function csvText(rows: readonly (readonly CsvValue[])[]): string {
  return rows.map((row) => `${row.map(cell).join(',')}\n`).join('');
}
