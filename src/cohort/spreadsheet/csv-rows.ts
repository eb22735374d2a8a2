// csv-parse splits a row into cells. Where a row ends is decided here: as the standard says in a file that keeps
// to it, and with care in one that does not, where one stray quote would swallow the records below it.
import { parse } from 'csv-parse/sync';
import { InputError } from '../../base/errors.js';
import { cleanCell, MOST_COLUMNS } from './sheet.js';
import type { Row, SheetOptions } from './sheet.js';

const MOST_LINES_IN_ROW = 200;
const MOST_CHARACTERS_IN_ROW = 1_000_000;
const UNCLOSED = 'A quotation mark (") opens a cell and never closes it. Remove it, or add the closing one.';

type Ending = 'closed' | 'open' | 'broken';

export interface Dialect extends Pick<SheetOptions, 'marksRecord'> {
  readonly separator: string;
  /** Every quotation mark in the file is where RFC 4180 allows one. */
  readonly isValid: boolean;
}

/** Whether a line ends inside quotes. `inside` says that it starts there; `strict` allows no mark in mid-cell. */
function endingOf(line: string, separator: string, inside: boolean, strict = false): Ending {
  if (!line.includes('"')) return inside ? 'open' : 'closed';
  const pastSpaces = (from: number): number => {
    while (line[from] === ' ') from++;
    return from;
  };
  let carried = inside;
  for (let at = 0; ; carried = false) {
    at = pastSpaces(at);
    if (carried || line[at] === '"') {
      at = line.indexOf('"', carried ? at : at + 1);
      while (at >= 0 && line[at + 1] === '"') at = line.indexOf('"', at + 2);
      if (at < 0) return 'open';
      at = pastSpaces(at + 1);
      if ((carried || strict) && at < line.length && line[at] !== separator) return 'broken';
    }
    const end = line.indexOf(separator, at);
    if (strict && line.slice(at, end < 0 ? undefined : end).includes('"')) return 'broken';
    if (end < 0) return 'closed';
    at = end + 1;
  }
}

/** Whether a file's quotation marks are all in order, as far as its first `mostRows` rows. */
export async function hasValidQuotes(
  batches: AsyncIterable<readonly string[]>,
  separator: string,
  mostRows: number,
): Promise<boolean> {
  let [rows, inside] = [0, false];
  for await (const lines of batches) {
    for (const line of lines) {
      const ending = endingOf(line, separator, inside, true);
      if (ending === 'broken') return false;
      inside = ending === 'open';
      if (line !== '' && ++rows > mostRows) return !inside;
    }
  }
  return !inside;
}

/** The cells of a row whose quotes each enclose a whole cell. Starting the parser costs ten times as much. */
function plainlyQuoted(text: string, separator: string): string[] | undefined {
  const cells: string[] = [];
  for (let at = 0, end = 0; end < text.length; at = end + 1) {
    const isQuoted = text[at] === '"';
    end = isQuoted ? text.indexOf('"', at + 1) + 1 : text.indexOf(separator, at);
    if (end < 0) end = text.length;
    const cell = isQuoted ? text.slice(at + 1, end - 1) : text.slice(at, end);
    if ((isQuoted && end === 0) || cell.includes('"') || (end < text.length && text[end] !== separator))
      return undefined;
    cells.push(cleanCell(cell));
  }
  return cells;
}

function splitCells(text: string, separator: string): string[] {
  if (text.includes('"')) {
    const cells = plainlyQuoted(text, separator);
    if (cells) return cells;
    // Trimming allows spaces around quotes, but refuses text after them, as in "Bob" Smith.
    for (const rtrim of [true, false]) {
      try {
        const options = {
          delimiter: separator,
          record_delimiter: '\0',
          relax_quotes: true,
          ltrim: true,
          rtrim,
        };
        return parse(text, options)[0].map(cleanCell);
      } catch {
        continue;
      }
    }
  }
  return text.split(separator).map(cleanCell);
}

/** Tells a line that is laid out like `first`, with its mark in the same place: a record, not part of a note. */
function recordTest(first: string, { separator, marksRecord }: Dialect): (line: string) => boolean {
  const above = first.split(separator, MOST_COLUMNS);
  const at = above.findIndex((cell) => marksRecord(cell));
  return (line) => {
    const below = at < 0 ? [] : line.split(separator, MOST_COLUMNS);
    if (below.length !== above.length || !marksRecord(below[at])) return false;
    // Prose has a space after each comma.
    return above[at].startsWith(' ') || !below.slice(1).every((cell) => cell.startsWith(' ')) || at === 0;
  };
}

/** The rows that start in `lines`, and how many lines they use up. Unless `final`, an open row waits for more. */
export function takeRows(
  lines: readonly string[],
  firstLine: number,
  dialect: Dialect,
  final: boolean,
): { rows: Row[]; used: number } {
  const { separator, isValid } = dialect;
  const filled = new RegExp(`[^\\s",;\\u200b${separator}]`);
  const rows: Row[] = [];
  let used = 0;
  while (used < lines.length) {
    const [first, line] = [lines[used], firstLine + used];
    let ending = endingOf(first, separator, false);
    let text = first;
    let end = used + 1;
    let doubt: string | undefined;
    const isRecord = ending === 'open' ? recordTest(first, dialect) : undefined;
    for (; ending === 'open' && end < lines.length; end++) {
      text += `\n${lines[end]}`;
      const isTooLong = text.length > MOST_CHARACTERS_IN_ROW;
      if (isTooLong && isValid)
        throw new InputError(
          `The row on line ${line} is over ${MOST_CHARACTERS_IN_ROW.toLocaleString('en')} characters long. Check its quotation marks.`,
        );
      if (!doubt && isRecord?.(lines[end]))
        doubt = `Line ${firstLine + end} is inside quotation marks, so it is part of this row. If it is a row of its own, remove them.`;
      const isHopeless = !isValid && (isTooLong || end - used >= MOST_LINES_IN_ROW || doubt);
      ending = isHopeless ? 'broken' : endingOf(lines[end], separator, true);
    }
    if (ending === 'open' && !final) break;
    if (ending === 'closed') {
      // A row of units may hold nothing but the mark for inches.
      if (filled.test(text) || text.split(separator).includes('""""'))
        rows.push({ line, cells: () => splitCells(text, separator), doubt });
      used = end;
    } else {
      rows.push({ line, cells: () => first.split(separator).map(cleanCell), fault: UNCLOSED });
      used++;
    }
  }
  return { rows, used };
}
