// Results go to standard output; progress, warnings and errors go to standard error.
import { safeLines } from '../../base/text.js';
import { toAscii } from '../../tui/ascii.js';

export const EXIT = { done: 0, failed: 1, badInput: 2 } as const;

let ascii = false;

export function setAscii(wanted: boolean): void {
  ascii = wanted;
}

/** Prints text for a person to read. JSON and CSV go straight to `process.stdout`, always in UTF-8. */
export function print(text: string): void {
  process.stdout.write(`${ascii ? toAscii(text) : text}\n`);
}

/** Prints a remark, a warning or an error. */
export function tell(text: string): void {
  const safe = safeLines(text);
  process.stderr.write(`${ascii ? toAscii(safe) : safe}\n`);
}

export function warn(text: string): void {
  tell(`Warning: ${text}`);
}
