import { readHeading } from './heading.js';
import type { Row } from './sheet.js';

export const MOST_COLUMNS = 2000;

export interface Header {
  readonly row: Row;
  /** How many different columns it names. */
  readonly known: number;
  /** It names the circulation, which every cohort needs. */
  readonly isSure: boolean;
}

/** The header among a sheet's first rows, which may hold a title, notes or a row of group names. */
export function findHeader(top: readonly Row[]): Header | undefined {
  let best: Header | undefined;
  for (const row of top) {
    const cells = row.cells().slice(0, MOST_COLUMNS);
    const keys = new Set(cells.flatMap((cell) => readHeading(cell)?.key ?? []));
    const header = { row, known: keys.size, isSure: keys.has('circulation') };
    // The first clear one, so that a wider table further down cannot hide the patients above it.
    if (header.isSure && header.known > 1) return header;
    if (header.known > 0 && (!best || (!best.isSure && (header.isSure || header.known > best.known))))
      best = header;
  }
  return best;
}
