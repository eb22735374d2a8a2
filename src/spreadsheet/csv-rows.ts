// csv-parse splits a row into cells. Where a row ends is decided here, since on its own the parser lets
// one stray quote swallow the records below it.
import { parse } from 'csv-parse/sync';
import { cleanCell, MOST_COLUMNS } from './sheet.js';
import type { Row, SheetOptions } from './sheet.js';

const MOST_LINES_IN_ROW = 200;
const MOST_CHARACTERS_IN_ROW = 1_000_000;
const UNCLOSED = 'A quotation mark (") opens a cell and never closes it. Remove it, or add the closing one.';

type Ending = 'closed' | 'open' | 'broken';

/** Whether a line ends inside quotes. `inside` says that it starts there. */
function endingOf(line: string, separator: string, inside: boolean): Ending {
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
      if (carried && at < line.length && line[at] !== separator) return 'broken';
    }
    at = line.indexOf(separator, at) + 1;
    if (at === 0) return 'closed';
  }
}

function splitCells(text: string, separator: string): string[] {
  if (text.includes('"')) {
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
function recordTest(first: string, separator: string, table: SheetOptions): (line: string) => boolean {
  const above = first.split(separator, MOST_COLUMNS);
  const at = above.findIndex(table.marksRecord);
  return (line) => {
    const below = at < 0 ? [] : line.split(separator, MOST_COLUMNS);
    return below.length === above.length && Boolean(table.marksRecord(below[at]));
  };
}

/** The rows that start in `lines`, and how many lines they use up. Unless `final`, an open row waits for more. */
export function takeRows(
  lines: readonly string[],
  firstLine: number,
  separator: string,
  final: boolean,
  table: SheetOptions,
): { rows: Row[]; used: number } {
  const filled = new RegExp(`[^\\s",;\\u200b${separator}]`);
  const rows: Row[] = [];
  let used = 0;
  while (used < lines.length) {
    const first = lines[used];
    let ending = first.includes('"') ? endingOf(first, separator, false) : 'closed';
    let text = first;
    let end = used + 1;
    const isRecord = ending === 'open' ? recordTest(first, separator, table) : undefined;
    for (; ending === 'open' && end < lines.length; end++) {
      text += `\n${lines[end]}`;
      const hopeless =
        end - used >= MOST_LINES_IN_ROW || text.length > MOST_CHARACTERS_IN_ROW || isRecord?.(lines[end]);
      ending = hopeless ? 'broken' : endingOf(lines[end], separator, true);
    }
    if (ending === 'open' && !final) break;
    const line = firstLine + used;
    if (ending === 'closed') {
      if (filled.test(text)) rows.push({ line, cells: () => splitCells(text, separator) });
      used = end;
    } else {
      rows.push({ line, cells: () => first.split(separator).map(cleanCell), fault: UNCLOSED });
      used++;
    }
  }
  return { rows, used };
}
