import { InputError, messageOf } from './errors.js';
import { LIMITS } from './limits.js';
import { oneLine, quote } from './text.js';

function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}

/** Refuses what JSON.parse would take badly: nesting that eats memory, and a repeated key that it would drop. */
function checkStructure(text: string): void {
  const open: Set<string>[] = [];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '{' || char === '[') {
      if (open.push(new Set()) > LIMITS.jsonDepth) {
        throw new InputError(`The JSON is nested more than ${LIMITS.jsonDepth} levels deep.`);
      }
    } else if (char === '}' || char === ']') open.pop();
    else if (char === '"') {
      const start = at++;
      while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
      if (!/^\s*:/.test(text.slice(at + 1, at + 20))) continue;
      const key = text.slice(start + 1, at);
      if (open.at(-1)?.has(key))
        throw new InputError(`${quote(key)} is given twice (line ${lineAt(text, start)}). Keep one.`);
      open.at(-1)?.add(key);
    }
  }
}

function likelyCause(text: string): string {
  if (/[{,]\s*[“”„]/.test(text))
    return ' It has curly quotes, as a word processor makes; JSON needs straight ones (").';
  if (/,\s*[}\]]/.test(text)) return ' Look for a comma before a closing bracket.';
  if (/:\s*-?\d+,\d/.test(text)) return ' A number with a decimal comma needs quotes around it: "3,5".';
  return '';
}

/** JSON that a person may have written, with errors that say where to look. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('The file is empty.');
  checkStructure(text);
  try {
    return JSON.parse(text);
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
