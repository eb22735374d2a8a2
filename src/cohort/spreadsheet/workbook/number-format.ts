// What a workbook's number format adds to the meaning of a cell: a date, a duration, a percentage, or words such as a unit.

export type Formatter = (value: number | string) => string;

/** The numbered formats that change a cell's meaning. Those from 27 up differ by country, but not in their kind. */
// prettier-ignore
const BUILT_IN: readonly [format: string, ...ranges: [first: number, last: number][]][] = [
  ['0%', [9, 10], [67, 68]],
  ['[h]', [46, 46], [79, 79]],
  ['h:mm', [18, 21], [32, 33], [45, 47], [75, 76], [78, 80]],
  ['yyyy', [14, 22], [27, 36], [50, 58], [71, 81]],
];

export function builtInFormat(id: number): string {
  const found = BUILT_IN.find(([, ...ranges]) => ranges.some(([first, last]) => id >= first && id <= last));
  return found?.[0] ?? 'General';
}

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

/** A section that opens with a word and has no digits: Standard, Estándar, Основной, G/標準. */
const OPENING_WORD =
  /((?:^|;)(?:"[^"]*"|[\\_*].|\[[^\]]*\]|[ -])*)(G\/\p{L}+|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{5,})(?![^;"]*[#?0])/giu;

/** Each language has its own word for General. A date's letters, as in ddmmyy, come in pairs. */
function inEnglish(format: string): string {
  return format.replace(OPENING_WORD, (whole, before: string, word: string) =>
    /([ymdhsg])\1/i.test(word) ? whole : `${before}General`,
  );
}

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

const SECONDS_A_DAY = 86_400;
/** 1 January 1970, as each of the two date systems numbers it. */
const UNIX_DAY = { 1900: 25_569, 1904: 24_107 };
const YEAR_10000 = 2_958_466;

/** Hours, minutes and seconds, however many hours there are. */
function durationText(days: number): string {
  const seconds = Math.round(Math.abs(days) * SECONDS_A_DAY);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
  return (days < 0 ? '-' : '') + parts.map((part) => String(part).padStart(2, '0')).join(':');
}

function dateText(serial: number, date1904: boolean): string {
  if (serial < 0 || serial >= YEAR_10000) return '#DATE';
  if (serial < 1) return durationText(serial);
  // The 1900 system counts a 29 February that 1900 did not have.
  const days = date1904 ? serial - UNIX_DAY[1904] : serial - UNIX_DAY[1900] + Number(serial < 60);
  const [date, time] = new Date(Math.round(days * SECONDS_A_DAY) * 1000).toISOString().split(/[T.]/);
  return Number.isInteger(serial) ? date : `${date} ${time}`;
}

/** What kind of time a format shows, if any. Its letters count only outside quotes and escapes. */
function timeKind(format: string): 'duration' | 'clock' | 'date' | undefined {
  const tokens = format.match(TOKEN) ?? [];
  if (tokens.some((token) => /^\[(h+|m+|s+|ช+)\]$/i.test(token))) return 'duration';
  if (tokens.some((token) => /^\[\$-(F[48]00|x-sys)/i.test(token))) return 'date';
  const [code] = tokens
    .filter((token) => token.length === 1)
    .join('')
    .split(';');
  // Beside digits, as in 0.0 kg, letters are a unit. Only seconds have decimals.
  if (/[#?0]/.test(code.replace(/[sท][.,]0+/i, '')) || /^General/i.test(format)) return undefined;
  if (/[ydegวดป]|a{3}|b{2}/i.test(code)) return 'date';
  return /[hsชนท]/i.test(code) ? 'clock' : /m/i.test(code) ? 'date' : undefined;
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
      ? (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(code.length, '0')
      : plain(value / Number(`1e${3 * thousands}`));
  return before + digits + among + after;
}

/** Writes a cell in full, not as its format rounds it. The format counts only where it changes the meaning. */
export function formatter(written: string, date1904: boolean): Formatter {
  const format = inEnglish(written);
  const kind = timeKind(format);
  const sections = sectionsOf(format);
  const forText = sections.find(({ code }) => code.includes('@'));
  return (value) => {
    if (typeof value === 'string') return forText && value ? forText.before + value + forText.after : value;
    // A time of day with a day or two before it is a length of time, not a moment in January 1900.
    if (kind === 'duration' || (kind === 'clock' && Math.abs(value) < 366)) return durationText(value);
    return kind ? dateText(value, date1904) : numberText(value, sectionFor(value, sections));
  };
}
