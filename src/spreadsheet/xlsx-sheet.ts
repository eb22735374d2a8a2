import { read } from '@e965/xlsx';
import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { InputError } from '../case/errors.js';
import { listOf, quote } from '../case/text.js';
import { memo } from './memo.js';
import { formatter } from './number-format.js';
import { cleanCell, TOP_ROWS } from './sheet.js';
import type { Row, Sheet, SheetOptions } from './sheet.js';
import type { Bytes } from './source.js';
import { checkedWorkbook, DAMAGED } from './workbook-check.js';

const ERRORS: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
};

type Formatters = (format: string) => ReturnType<typeof formatter>;

function cellText({ t: type, v: value, z: format, f: formula }: CellObject, formatters: Formatters): string {
  if (type === 'e') return ERRORS[Number(value)] ?? '#ERROR!';
  // A program that writes formulas may leave their values out; that is not an empty cell.
  if (formula !== undefined && (type === 'z' || value === undefined)) return `=${formula}`;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return cleanCell(formatters(String(format ?? ''))(typeof value === 'number' ? value : String(value ?? '')));
}

function rowsOf(sheet: WorkSheet, date1904: boolean): Row[] {
  const formatters = memo((format) => formatter(format, date1904));
  // Sparse arrays, which `map` and `forEach` keep sparse: one far-off cell must not fill the memory.
  const grid = ((sheet['!data'] ?? []) as CellObject[][]).map((cells) =>
    cells.map((cell) => cellText(cell, formatters)),
  );
  // A cell merged downwards speaks for each of its rows.
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const text = grid[start.r]?.[start.c];
    for (let r = start.r + 1; text && r <= Math.min(end.r, grid.length - 1); r++)
      if (grid[r]?.some(Boolean)) grid[r][start.c] = text;
  }
  return grid.flatMap((cells, at) =>
    cells.some(Boolean) ? { line: at + 1, cells: () => Array.from(cells, (cell) => cell ?? '') } : [],
  );
}

function load(packed: Buffer): WorkBook {
  try {
    return read(packed, { dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true });
  } catch {
    throw new InputError(DAMAGED);
  }
}

/** The sheet that is `wanted`, or else the first visible one with the table's header. */
export async function xlsxSheet(bytes: Bytes, { sheet: wanted, ...table }: SheetOptions): Promise<Sheet> {
  const book = load(await checkedWorkbook(bytes));
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const names = book.SheetNames.filter((name, at) =>
    wanted === undefined
      ? !book.Workbook?.Sheets?.[at]?.Hidden
      : name.trim().toLowerCase() === wanted.trim().toLowerCase(),
  );
  if (wanted !== undefined && names.length === 0) {
    const all = listOf(book.SheetNames.map(quote), 'or');
    throw new InputError(`--sheet: there is no sheet ${quote(wanted)}. Allowed: ${all}.`);
  }
  if (names.length === 0 || names.some((name) => !book.Sheets[name])) throw new InputError(DAMAGED);

  const sheets = names.map((name) => {
    const all = rowsOf(book.Sheets[name], date1904);
    const top = all.slice(0, TOP_ROWS);
    return { name, all, top, header: table.findHeader(top) };
  });
  const sure = sheets.filter(({ header }) => header?.isSure);
  const [chosen, ...others] =
    sure.length > 0 ? sure : sheets.sort((a, b) => (b.header?.known ?? 0) - (a.header?.known ?? 0));
  if (sure.length > 1) {
    const left = listOf(others.map(({ name }) => quote(name)));
    table.notify(`Only sheet ${quote(chosen.name)} is read, not ${left}. Choose another with --sheet.`);
  }
  return sheetOf(chosen.all);
}

/** Apart from `xlsxSheet`, so that the rest of the workbook can be freed. */
function sheetOf(all: readonly Row[]): Sheet {
  return {
    top: all.slice(0, TOP_ROWS),
    async *rows() {
      yield all;
    },
  };
}
