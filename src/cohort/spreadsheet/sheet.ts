/** The columns of a merged cell, counting from 0. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** A row of a sheet that is not blank. */
export interface Row {
  /** Where it starts, as an editor or a spreadsheet numbers it. */
  readonly line: number;
  /** Trimmed. They may be split only on demand, so that counting rows stays quick. */
  cells(): string[];
  /** Why the cells cannot be trusted to lie under their headings. */
  readonly fault?: string;
  /** Why it may not be what its writer meant, though it is read as it stands. */
  readonly doubt?: string;
  /** Its merged cells. `cells` has each in its first column alone, since a title or a heading is not meant twice. */
  readonly spans?: readonly Span[];
}

/** A grid of text, whatever kind of file it came from. */
export interface Sheet {
  /** Its first rows, among which the header should be. */
  readonly top: readonly Row[];
  /** Left out for a workbook, whose cells cannot slip sideways. */
  readonly separator?: string;
  /** Every row from the top, in batches. */
  rows(): AsyncIterable<readonly Row[]>;
}

/** How to read a file, and what the caller knows of the table in it. */
export interface SheetOptions {
  readonly encoding?: string;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  /** More rows than this will be refused, so no check needs to look further. */
  readonly mostRows: number;
  notify(note: string): void;
  findHeader(top: readonly Row[]): { row: Row; known: number; isSure: boolean } | undefined;
  /** Whether a cell is of the kind that every record has. */
  marksRecord(cell: string): unknown;
}

/** How many rows are searched for the header. */
export const TOP_ROWS = 100;
export const MOST_COLUMNS = 2000;

/** A row's cells, with each merged one repeated in those of `columns` that it covers. */
export function spreadCells(row: Row, columns: readonly number[]): string[] {
  const cells = row.cells();
  for (const { first, last } of row.spans ?? []) {
    for (const at of last > first ? columns : []) {
      if (at <= first || at > last) continue;
      while (cells.length < at) cells.push('');
      cells[at] = cells[first];
    }
  }
  return cells;
}

/** A, B… Z, AA: a column as a spreadsheet names it, counting from 0. */
export function columnLetter(at: number): string {
  return (at >= 26 ? columnLetter(Math.floor(at / 26) - 1) : '') + String.fromCharCode(65 + (at % 26));
}

/** A cell without the padding, invisible marks and split accents that depend on how it was saved. */
export function cleanCell(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/\r\n?/g, '\n')
    .trim()
    .normalize('NFC');
}
