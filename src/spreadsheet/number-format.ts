// What a workbook's number format adds to the meaning of a cell: a date, a percentage, or words such as a unit.
import { SSF } from '@e965/xlsx';

/** One part of a format between semicolons. */
interface Section {
  /** Such as [>=1000]. */
  readonly condition?: (value: number) => boolean;
  /** The placeholders and marks, without any literal text. */
  readonly code: string;
  /** The literal text before the first placeholder, among them, and after the last. */
  readonly before: string;
  readonly among: string;
  readonly after: string;
}

const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|General|E[+-]|./gisu;
const PLACEHOLDER = /^([\d#?@]|General|E[+-])$/i;
/** Padding, brackets and currency signs say nothing that the number needs. */
const MEANINGFUL = /[\p{L}%"'″′]/u;

function literalOf(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('\\')) return token.slice(1);
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
  return /^[_*.,%]/.test(token) || PLACEHOLDER.test(token) ? '' : token;
}

function conditionOf(token: string): Section['condition'] {
  const [, signs, limit] = /^\[([<>=]+)\s*(-?[\d.]+)\]$/.exec(token) ?? [];
  if (!signs) return undefined;
  return (value) => signs.includes(value < Number(limit) ? '<' : value > Number(limit) ? '>' : '=');
}

function sectionOf(tokens: readonly string[]): Section {
  const first = tokens.findIndex((token) => PLACEHOLDER.test(token));
  const last = tokens.findLastIndex((token) => PLACEHOLDER.test(token));
  const words = (from: number, to?: number): string => {
    const text = first < 0 ? '' : tokens.slice(from, to).map(literalOf).join('');
    return MEANINGFUL.test(text) ? text : '';
  };
  return {
    condition: tokens.map(conditionOf).find(Boolean),
    code: tokens.filter((token) => PLACEHOLDER.test(token) || /^[.,%]$/.test(token)).join(''),
    before: words(0, first),
    among: words(first, last),
    after: words(last + 1),
  };
}

function sectionsOf(format: string): Section[] {
  const parts: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? []) {
    if (token === ';') parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts.map(sectionOf);
}

function sectionFor(value: number, all: readonly Section[]): Section {
  const sections = all.filter(({ code }) => !code.includes('@'));
  const chosen = sections.some(({ condition }) => condition)
    ? sections.find(({ condition }) => condition?.(value) ?? true)
    : sections.at(value < 0 ? 1 : value === 0 ? 2 : 0);
  return chosen ?? sections.at(0) ?? all[0];
}

function dateText(serial: number, date1904: boolean): string {
  const format = serial < 1 ? 'hh:mm:ss' : Number.isInteger(serial) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
  return SSF.format(format, serial, { date1904 }) || '#DATE';
}

/** Spreadsheets keep 15 digits; the rest is binary noise. */
function plain(number: number): string {
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
}

function numberText(value: number, { code, before, among, after }: Section): string {
  // Each comma after the digits shows thousands, so that 0.0," kg" turns grams into kilograms.
  const thousands = before || after ? (/,*$/.exec(code)?.[0].length ?? 0) : 0;
  const digits = code.includes('%')
    ? `${plain(value * 100)}%`
    : /^00+$/.test(code) && Number.isInteger(value)
      ? SSF.format(code, value)
      : plain(value / 1000 ** thousands);
  return before + digits + among + after;
}

/** Writes a cell in full, not as `format` rounds it. The format counts only where it changes the meaning. */
export function formatter(format: string, date1904: boolean): (value: number | string) => string {
  const isDate = SSF.is_date(format);
  const sections = sectionsOf(format);
  const forText = sections.find(({ code }) => code.includes('@'));
  return (value) => {
    if (typeof value === 'string') return forText && value ? forText.before + value + forText.after : value;
    return isDate ? dateText(value, date1904) : numberText(value, sectionFor(value, sections));
  };
}
