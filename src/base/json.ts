import { visit } from 'jsonc-parser';
import { InputError, messageOf } from './errors.js';
import { LIMITS } from './limits.js';
import { oneLine, quote } from './text.js';

/**
 * The text with quotes around each number that one of `textKeys` has. It refuses what JSON.parse would take badly:
 * nesting or a mass of values that eats memory, and a repeated key that it would drop.
 */
function checked(text: string, textKeys: readonly string[]): string {
  const open: Set<string>[] = [];
  let [values, key, quoted, copied] = [0, '', '', 0];
  const count = (): void => {
    if (++values > 2 * LIMITS.jsonValues)
      throw new InputError(
        `The JSON holds over ${LIMITS.jsonValues.toLocaleString('en')} values, far more than a case can. The limit is ${LIMITS.runsInCase} modified runs.`,
      );
  };
  const enter = (): void => {
    key = '';
    if (open.push(new Set()) > LIMITS.jsonDepth)
      throw new InputError(`The JSON is nested more than ${LIMITS.jsonDepth} levels deep.`);
  };
  const leave = (): void => void open.pop();
  visit(text, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onSeparator: count,
    onObjectProperty(name, _offset, _length, line) {
      if (open.at(-1)?.has(name))
        throw new InputError(`${quote(name)} is given twice (line ${line + 1}). Keep one.`);
      open.at(-1)?.add((key = name));
    },
    onLiteralValue(value, offset, length) {
      if (typeof value === 'number' && textKeys.includes(key)) {
        quoted += `${text.slice(copied, offset)}"${text.slice(offset, offset + length)}"`;
        copied = offset + length;
      }
      key = '';
    },
    // JSON.parse then fails there too, and names the fault.
    onError: () => void JSON.parse(text),
  });
  return quoted + text.slice(copied);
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

/**
 * JSON that a person may have written, with errors that say where to look.
 * A number under one of `textKeys` comes back as it was written, since 1.10 is another name than 1.1.
 */
export function parseJson(text: string, textKeys: readonly string[] = []): unknown {
  if (text.trim() === '') throw new InputError('The file is empty.');
  try {
    return JSON.parse(checked(text, textKeys));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const [, reason, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(messageOf(error)) ?? [];
    const detail = position
      ? `${reason}, on line ${text.slice(0, Number(position)).split(/\r\n?|\n/).length}`
      : messageOf(error).replace(/ is not valid JSON$/, '');
    throw new InputError(`This is not valid JSON: ${oneLine(detail)}.${likelyCause(text)}`);
  }
}

/** JSON for a terminal or a file. It also escapes the controls that JSON.stringify lets through. */
export function jsonText(data: unknown): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(data, null, 2).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, escape)}\n`;
}
