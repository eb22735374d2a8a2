import { codeIn, isCoded, suspicionOf } from '../header/codes.js';
import type { Suspicion } from '../header/codes.js';
import type { KnownColumn } from '../header/column.js';

const MOST_CODES = 12;

/** Is shown every patient's cells, and then says which columns look like codes. */
export function codeFinder(columns: readonly KnownColumn[]): {
  see(cells: readonly string[]): void;
  found(): [KnownColumn, Suspicion][];
} {
  // A unit says that the numbers are measurements.
  const open = new Map(
    columns.filter((column) => !column.unit && !isCoded(column)).map((column) => [column, new Set<number>()]),
  );
  return {
    see(cells) {
      for (const [column, numbers] of open) {
        const cell = cells[column.at];
        if (!cell || !/^-?[\d.,]/.test(cell)) continue;
        const code = codeIn(cell);
        // So does any number that is not whole, though not a grade such as 2+ or 1-2.
        if (code === undefined ? !/^\d(\+|-\d)$/.test(cell) : numbers.add(code).size > MOST_CODES)
          open.delete(column);
      }
    },
    found: () =>
      [...open].flatMap(([column, numbers]) => {
        const suspicion = suspicionOf(column.key, numbers);
        return suspicion ? [[column, suspicion]] : [];
      }),
  };
}
