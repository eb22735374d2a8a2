import { findCirculation } from '../../vocabulary/circulations.js';
import { fold } from '../../base/text.js';
import { findInputKey, findResultKey } from '../../grammar/names.js';
import { tidyHeading } from './column-options.js';
import type { Renaming } from './column-options.js';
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

/** What a cell would head, if it is a heading. */
type KeyOf = (cell: string) => string | undefined;

/** Whether a registry may keep the circulation under this heading. */
export function isStageHeading(heading: string): boolean {
  return /^(current|surgical|palliation|palliative)?stage(ofpalliation)?$/.test(fold(heading.slice(0, 40)));
}

function headerOf(row: Row, headings: readonly string[], keyOf: KeyOf): Header {
  const keys = new Set(headings.slice(0, MOST_COLUMNS).flatMap((cell) => keyOf(cell) ?? []));
  return { row, headings, known: keys.size, isSure: keys.has('circulation') };
}

/** The lower of two cells, unless it is only the unit of the upper. */
function stacked(upper: string, lower: string): string {
  const key = lower && !readHeading(lower) ? readHeading(upper)?.key : undefined;
  const hasUnit = key && isInput(key) && (unitOf(key, lower) || isUnit(lower));
  return hasUnit ? `${upper} (${withoutBrackets(lower)})` : lower || upper;
}

/** `row` as the lower half of a header, with its gaps filled from the row above. */
function joined(above: readonly string[], row: Row, keyOf: KeyOf): Header {
  const cells = row.cells();
  const headings = Array.from({ length: Math.max(above.length, cells.length) }, (_, at) =>
    stacked(above[at] ?? '', cells[at] ?? ''),
  );
  return headerOf(row, headings, keyOf);
}

/** The header, with the row above or below it if that names more of the columns. */
function widest(top: readonly Row[], header: Header, keyOf: KeyOf): Header {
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
            keyOf,
          ),
        ]
      : []),
    ...(below && !isPatient ? [joined(header.headings, below, keyOf)] : []),
  ].sort((a, b) => Number(b.isSure) - Number(a.isSure) || b.known - a.known)[0];
}

function bestHeader(top: readonly Row[], keyOf: KeyOf): Header | undefined {
  let best: Header | undefined;
  for (const row of top) {
    const header = headerOf(row, row.cells(), keyOf);
    // The first clear one, so that a wider table further down cannot hide the patients above it.
    if (header.isSure && header.known > 1) return widest(top, header, keyOf);
    if (header.known > 0 && (!best || (!best.isSure && (header.isSure || header.known > best.known))))
      best = header;
  }
  return best && widest(top, best, keyOf);
}

/** A weaker sign of a heading: any name of an input or a result. A site such as "Glenn" is more likely a patient's. */
function otherKey(cell: string): string | undefined {
  if (!/^\p{L}/u.test(cell)) return undefined;
  const name = cell.slice(0, 100).split(/[([]/)[0];
  if (isStageHeading(name)) return 'stage';
  const key = findInputKey(name) ?? findResultKey(name);
  return key && !findCirculation(name) ? key : undefined;
}

/** The header among a sheet's first rows, which may hold a title, notes or a row of group names. */
export function findHeader(top: readonly Row[], renamings: readonly Renaming[]): Header | undefined {
  const meanings = new Map(renamings.map(({ heading, meaning }) => [heading.toLowerCase(), meaning]));
  const keyOf: KeyOf = (cell) => {
    const meaning = meanings.size > 0 ? meanings.get(tidyHeading(cell).toLowerCase()) : undefined;
    return readHeading(meaning ?? cell)?.key ?? meaning;
  };
  const found = bestHeader(top, keyOf);
  return found?.isSure ? found : bestHeader(top, (cell) => keyOf(cell) ?? otherKey(cell));
}
