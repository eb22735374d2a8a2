import { InputError, messageOf } from './errors.js';
import { LIMITS } from './limits.js';
import { oneLine, quote } from './text.js';

const BEFORE_COLON = /\s*:/y;
const NUMBER_VALUE = /\s*:\s*(-?\d[\d.e+-]*)/iy;

/** Where the string that opens at `start` closes. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++)
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
  return line;
}

/** Refuses what JSON.parse would take badly: nesting or a mass of values that eats memory, and a repeated key that it would drop. */
function checkStructure(text: string): void {
  const open: Set<string>[] = [];
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '{' || char === '[') {
      if (open.push(new Set()) > LIMITS.jsonDepth) {
        throw new InputError(`The JSON is nested more than ${LIMITS.jsonDepth} levels deep.`);
      }
    } else if (char === '}' || char === ']') open.pop();
    else if (char === '"') {
      const start = at;
      at = stringEnd(text, start);
      BEFORE_COLON.lastIndex = at + 1;
      if (!BEFORE_COLON.test(text)) continue;
      const key = text.slice(start + 1, at);
      if (open.at(-1)?.has(key))
        throw new InputError(`${quote(key)} is given twice (line ${lineAt(text, start)}). Keep one.`);
      open.at(-1)?.add(key);
    }
    if (open.length > 0 && (char === ',' || char === ':') && ++values > 2 * LIMITS.jsonValues) {
      throw new InputError(
        `The JSON holds over ${LIMITS.jsonValues.toLocaleString('en')} values, far more than a case can. The limit is ${LIMITS.runsInCase} modified runs.`,
      );
    }
  }
}

/** Slips that the parser's own message does not name. The first that fits is shown. */
const LIKELY_CAUSES: readonly [pattern: RegExp, hint: string][] = [
  [/^\s*```/, 'Remove the lines with ``` around it.'],
  [/^\{\\rtf/, 'It was saved as rich text (RTF); save it as plain text.'],
  [
    /^[^{[\n]{0,2000}circulation[^{[:=\n]{0,2000}[\r\n]/i,
    'It looks like CSV; for a cohort, use "svsim batch".',
  ],
  [/^[ \t]*(\/[/*]|#)|[,{[][ \t]*\/[/*]/m, 'JSON allows no comments; use "notes".'],
  [/[{,:]\s*[“”„]/, 'It has curly quotes, as a word processor makes; JSON needs straight ones (").'],
  [/[{,]\s*'/, 'JSON needs double quotes ("), not single ones.'],
  [/,\s*[}\]]/, 'Look for a comma before a closing bracket.'],
  [/":\s*-?\d+,\d/, 'A number with a decimal comma needs quotes around it: "3,5".'],
  [
    /":\s*(?!true|false|null)(-?[a-z]|-?[\d.]+ ?[a-df-z%/])/i,
    'A word, or a number with its unit, needs quotes around it.',
  ],
  [/[{[,:] *\u00a0/, 'It has no-break spaces, as text copied from a page does; type plain ones.'],
];

function likelyCause(text: string): string {
  const hint = LIKELY_CAUSES.find(([pattern]) => pattern.test(text))?.[1];
  return hint ? ` ${hint}` : '';
}

/** Valid JSON with quotes around each number that one of these keys has. */
function quoteNumbers(text: string, keys: readonly string[]): string {
  let quoted = '';
  let copied = 0;
  for (let start = text.indexOf('"'); start >= 0;) {
    const end = stringEnd(text, start);
    NUMBER_VALUE.lastIndex = end + 1;
    const number = keys.includes(text.slice(start + 1, end)) ? NUMBER_VALUE.exec(text)?.[1] : undefined;
    if (number !== undefined) {
      quoted += `${text.slice(copied, end + 1)}:"${number}"`;
      copied = NUMBER_VALUE.lastIndex;
    }
    start = text.indexOf('"', end + 1);
  }
  return quoted + text.slice(copied);
}

/**
 * JSON that a person may have written, with errors that say where to look.
 * A number under one of `textKeys` comes back as it was written, since 1.10 is another name than 1.1.
 */
export function parseJson(text: string, textKeys: readonly string[] = []): unknown {
  if (text.trim() === '') throw new InputError('The file is empty.');
  checkStructure(text);
  try {
    // The text as it was written goes first, so that an error quotes that.
    const data: unknown = JSON.parse(text);
    const quoted = quoteNumbers(text, textKeys);
    return quoted === text ? data : JSON.parse(quoted);
  } catch (error) {
    const [, reason, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(messageOf(error)) ?? [];
    const detail = position
      ? `${reason}, on line ${lineAt(text, Number(position))}`
      : messageOf(error).replace(/ is not valid JSON$/, '');
    throw new InputError(`This is not valid JSON: ${oneLine(detail)}.${likelyCause(text)}`);
  }
}

/** JSON for a terminal or a file. It also escapes the controls that JSON.stringify lets through. */
export function jsonText(data: unknown): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(data, null, 2).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, escape)}\n`;
}
