// Cells that say "not known", by --missing or by a column's own codes. They are read as empty, and pass through as written.
import { InputError } from '../../base/errors.js';
import { readQuantity } from '../../grammar/numbers.js';
import { asCode } from '../header/codes.js';
import type { Layout } from '../header/layout.js';
import type { WithoutMissing } from './rules.js';

/** -8, -8.0 and −8 are one code. So is "-8 kg", which is what a workbook's format makes of it. */
function missingCode(cell: string): number | string {
  const quantity = readQuantity(cell);
  if (!quantity) return cell.toLowerCase();
  const {
    readings: [number],
    unit,
  } = quantity;
  return unit === '' || (number < 0 && /^[\p{L}%]/u.test(unit)) ? number : cell.toLowerCase();
}

export function parseMissing(lists: readonly string[]): Set<number | string> {
  // "-8 -9" is two codes, and "not done" is one.
  const codes = lists
    .flatMap((list) => list.split(/[,;]|(?<=\d)\s+(?=-?\d)/))
    .flatMap((code) => code.trim() || []);
  if (lists.length > 0 && codes.length === 0)
    throw new InputError('--missing needs the codes for "not known", such as "-8,-9" or "NA".');
  return new Set(codes.map(missingCode));
}

export function missingRule(layout: Layout, missing: ReadonlySet<number | string>): WithoutMissing {
  const { known, ownInputs, measured, pressures = [] } = layout;
  const inputs = [...known.values()].filter(({ key }) => key !== 'id');
  const columns = [...inputs, ...ownInputs, ...measured, ...pressures].filter(
    ({ codes }) => missing.size > 0 || codes,
  );
  if (columns.length === 0) return (cells) => cells;
  return (cells) => {
    const kept = [...cells];
    for (const { at, codes } of columns) {
      if (!cells[at]) continue;
      const code = missingCode(cells[at]);
      // What a column's own codes say comes first.
      const meaning = codes?.get(asCode(cells[at])) ?? codes?.get(code);
      if (meaning === undefined ? missing.has(code) : meaning === '') kept[at] = '';
    }
    return kept;
  };
}
