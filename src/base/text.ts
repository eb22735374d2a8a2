import { distance } from 'fastest-levenshtein';

// Control characters, and the bidirectional overrides that would reorder a line.
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a user or a file, made safe for one line of a terminal. */
export function oneLine(text: string): string {
  return text.replace(/\r\n|[\t\n\r]/g, ' ').replace(UNPRINTABLE, '?');
}

/** The same, keeping line breaks. */
export function safeLines(text: string): string {
  return text
    .split(/\r\n|[\n\r]/)
    .map(oneLine)
    .join('\n');
}

/** A value as an error message shows it. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  const text = String(value);
  return `"${oneLine(text.length > 60 ? `${text.slice(0, 60)}...` : text)}"`;
}

/** A name without its letter case, spacing and punctuation: "mB-T" and "mbt" fold alike. */
export function fold(name: string): string {
  // Plain text is nearly all, and a sheet's top rows may hold 200,000 cells of it.
  if (!/[^ -~]/.test(name)) return name.toLowerCase().replace(/[^a-z0-9]+/g, '');
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The known name that `typed` is probably a slip for. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const folded = fold(typed.slice(0, 100));
  let best: string | undefined;
  let least = Math.max(1, Math.ceil(folded.length / 3)) + 1;
  for (const name of known) {
    const edits = distance(folded, fold(name));
    if (edits < least) [best, least] = [name, edits];
  }
  return best ?? known.find((name) => folded.length > 2 && fold(name).startsWith(folded));
}

/** " Did you mean …?", or else the whole list. */
export function suggest(typed: string, known: readonly string[]): string {
  const near = nearest(typed, known);
  return near === undefined ? ` Allowed: ${known.join(', ')}.` : ` Did you mean "${near}"?`;
}

/** "a", "a or b", "a, b or c". */
export function listOf(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A number with a fixed count of decimals, and never "-0". */
export function fixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

/** The same with its sign, for a change. */
export function signed(value: number, decimals: number): string {
  const text = fixed(value, decimals);
  return Number(text) > 0 ? `+${text}` : text;
}

/** A number in as few digits as it needs, up to four significant ones. */
export function compact(value: number): string {
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A name in mid-sentence. */
export function lowerFirst(text: string): string {
  return /^[A-Z][a-z]/.test(text) && !/^(Glenn|Fontan|Sano|Hybrid|Kawashima)/.test(text)
    ? text[0].toLowerCase() + text.slice(1)
    : text;
}
