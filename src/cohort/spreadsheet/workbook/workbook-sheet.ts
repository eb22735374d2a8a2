import { InputError } from '../../../base/errors.js';
import { listOf, quote } from '../../../base/text.js';
import { TOP_ROWS } from '../sheet.js';
import type { Row, Sheet, SheetOptions } from '../sheet.js';
import type { Bytes } from '../source.js';
import { readBook, readShared } from './book.js';
import type { Book, SheetEntry, Shared } from './book.js';
import { inOrder, rowsOf } from './grid-rows.js';
import { readGrid } from './grid.js';
import type { Grid } from './grid.js';
import { damaged, openParts } from './parts.js';

function* inBatches(rows: Iterable<Row>): Generator<Row[], void> {
  let batch: Row[] = [];
  for (const row of rows) {
    if (batch.push(row) < TOP_ROWS) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

function sheetOf(grid: Grid, shared: Shared): Sheet {
  const [top] = inBatches(rowsOf(grid, shared));
  return {
    top,
    async *rows() {
      yield* inBatches(rowsOf(grid, shared));
    },
  };
}

function candidates({ sheets }: Book, wanted: string | undefined): SheetEntry[] {
  if (wanted === undefined) return sheets.filter(({ isHidden }) => !isHidden);
  const named = sheets.filter(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (named.length > 0) return named;
  const all = sheets.map(({ name }) => quote(name));
  throw new InputError(`--sheet: there is no sheet ${quote(wanted)}. Allowed: ${listOf(all, 'or')}.`);
}

/** The sheet that the options name, or else the first visible one with the table's header. */
export async function workbookSheet(bytes: Bytes, options: SheetOptions): Promise<Sheet> {
  const parts = await openParts(bytes);
  const book = await readBook(parts);
  const entries = candidates(book, options.sheet);
  const paths = entries.flatMap(({ path }) => path ?? []);
  if (paths.length === 0 || paths.length < entries.length) throw damaged();
  parts.checkRoom([...paths, ...[book.stringsPath, book.stylesPath].flatMap((path) => path ?? [])]);
  const shared = await readShared(parts, book);

  const sure: string[] = [];
  let best: { sheet: Sheet; grid: Grid; known: number } | undefined;
  for (const [at, path] of paths.entries()) {
    const grid = inOrder(await readGrid(parts, path, book, shared));
    const sheet = sheetOf(grid, shared);
    const header = paths.length > 1 ? options.findHeader(sheet.top) : undefined;
    const { known = 0, isSure } = header ?? {};
    if (sure.length === 0 && (isSure || !best || known > best.known)) best = { sheet, grid, known };
    if (isSure) sure.push(quote(entries[at].name));
  }
  if (!best) throw damaged();
  if (sure.length > 1)
    options.notify(
      `Only sheet ${sure[0]} is read, not ${listOf(sure.slice(1))}. Choose another with --sheet.`,
    );
  if (best.grid.hasFormulaValues && (book.isUncomputed || book.isManual))
    options.notify(
      'The workbook does not keep its formulas up to date, and their stored values are used. If in doubt, recalculate it in a spreadsheet and save it.',
    );
  return best.sheet;
}
