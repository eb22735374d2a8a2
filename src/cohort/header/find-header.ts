import { findCirculation } from '../../vocabulary/circulations.js';
import { isInput, readHeading } from './heading.js';
import { MOST_COLUMNS } from '../spreadsheet/sheet.js';
import type { Row } from '../spreadsheet/sheet.js';
import { isUnit, unitOf, withoutBrackets } from '../units/unit-text.js';

export interface Header {
  /** The lower one, if the header takes two rows. */
  readonly row: Row;
  readonly headings: readonly string[];
  /** How many different columns it names. */
  readonly known: number;
  /** It names the circulation, which every cohort needs. */
  readonly isSure: boolean;
}

function headerOf(row: Row, headings: readonly string[]): Header {
  const keys = new Set(headings.slice(0, MOST_COLUMNS).flatMap((cell) => readHeading(cell)?.key ?? []));
  return { row, headings, known: keys.size, isSure: keys.has('circulation') };
}

/** The lower of two cells, unless it is only the unit of the upper. */
function stacked(upper: string, lower: string): string {
  const key = lower && !readHeading(lower) ? readHeading(upper)?.key : undefined;
  const hasUnit = key && isInput(key) && (unitOf(key, lower) || isUnit(lower));
  return hasUnit ? `${upper} (${withoutBrackets(lower)})` : lower || upper;
}

/** `row` as the lower half of a header, with its gaps filled from the row above. */
function joined(above: readonly string[], row: Row): Header {
  const cells = row.cells();
  const headings = Array.from({ length: Math.max(above.length, cells.length) }, (_, at) =>
    stacked(above[at] ?? '', cells[at] ?? ''),
  );
  return headerOf(row, headings);
}

/** The header, with the row above or below it if that names more of the columns. */
function widest(top: readonly Row[], header: Header): Header {
  const [above, below] = [-1, 1].map((step) => top.find((row) => row.line === header.row.line + step));
  const isPatient = below
    ?.cells()
    .slice(0, MOST_COLUMNS)
    .some((cell) => findCirculation(cell));
  return [
    header,
    ...(above
      ? [
          joined(
            above.cells().map((cell) => (readHeading(cell) ? cell : '')),
            header.row,
          ),
        ]
      : []),
    ...(below && !isPatient ? [joined(header.headings, below)] : []),
  ].sort((a, b) => Number(b.isSure) - Number(a.isSure) || b.known - a.known)[0];
}

/** The header among a sheet's first rows, which may hold a title, notes or a row of group names. */
export function findHeader(top: readonly Row[]): Header | undefined {
  let best: Header | undefined;
  for (const row of top) {
    const header = headerOf(row, row.cells());
    // The first clear one, so that a wider table further down cannot hide the patients above it.
    if (header.isSure && header.known > 1) return widest(top, header);
    if (header.known > 0 && (!best || (!best.isSure && (header.isSure || header.known > best.known))))
      best = header;
  }
  return best && widest(top, best);
}
