import { hasValidQuotes, takeRows } from './csv-rows.js';
import { linesOf } from './lines.js';
import type { TextOptions } from './lines.js';
import { TOP_ROWS } from './sheet.js';
import type { Row, Sheet, SheetOptions } from './sheet.js';
import type { Bytes } from './source.js';

type CsvOptions = TextOptions & SheetOptions;
const SEPARATORS = [',', ';', '\t', '|'];
/** The first line by which Excel is told the separator. */
const SEPARATOR_LINE = /^\ufeff?"?sep=([^\w\s"\\\]]|[\t ])"?[\s,;]*$/i;
const TOP_LINES = 2000;
const TOP_CHARACTERS = 500_000;

async function topLines(batches: AsyncIterable<string[]>): Promise<string[]> {
  const top: string[] = [];
  let size = 0;
  for await (const lines of batches) {
    for (const line of lines) {
      size += line.length;
      if (top.push(line) === TOP_LINES || size > TOP_CHARACTERS) return top;
    }
  }
  return top;
}

/** Text with separators. The separator is the one under which the header makes most sense. */
export async function csvSheet(bytes: Bytes, head: Buffer, options: CsvOptions): Promise<Sheet> {
  const lines = await topLines(linesOf(bytes, head, options));
  const declared = SEPARATOR_LINE.exec(lines[0] ?? '')?.[1];
  const isData = (row: Row): boolean => declared === undefined || row.line > 1;
  const topOf = (separator: string, isValid: boolean): Row[] =>
    takeRows(lines, 1, { ...options, separator, isValid }, !isValid)
      .rows.filter(isData)
      .slice(0, TOP_ROWS);
  const [{ separator }] = [...new Set([declared ?? ',', ...SEPARATORS])]
    .map((separator) => {
      const top = topOf(separator, false);
      const header = options.findHeader(top);
      const width = (header?.row ?? top[0])?.cells().length ?? 0;
      return { separator, known: header?.known ?? 0, width };
    })
    .sort((a, b) => b.known - a.known || b.width - a.width);
  const isValid = await hasValidQuotes(linesOf(bytes, head, options), separator, 2 * options.mostRows);
  const dialect = { ...options, separator, isValid };

  async function* rows(): AsyncGenerator<Row[]> {
    let waiting: string[] = [];
    let line = 1;
    const take = (final: boolean): Row[] => {
      const { rows, used } = takeRows(waiting, line, dialect, final);
      waiting = waiting.slice(used);
      line += used;
      return rows.filter(isData);
    };
    for await (const more of linesOf(bytes, head, options)) {
      waiting = waiting.concat(more);
      yield take(false);
    }
    yield take(true);
  }
  return { top: topOf(separator, isValid), separator, rows };
}
