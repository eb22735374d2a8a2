// In text, one separator too many or too few moves every later cell under the wrong heading.
import { plural, quote } from '../../base/text.js';
import type { Layout } from '../header/layout.js';
import type { RowRules } from './rules.js';
import { columnLetter } from '../spreadsheet/sheet.js';
import type { Sheet } from '../spreadsheet/sheet.js';
import { looksSplit, splitFinder } from './split-number.js';

function commonest(numbers: readonly number[]): number | undefined {
  const count = (number: number): number => numbers.filter((each) => each === number).length;
  return numbers.toSorted((a, b) => count(b) - count(a) || a - b)[0];
}

export function misfitRule({ separator, top }: Sheet, layout: Layout): RowRules['misfit'] {
  const { headings, lastLine, known } = layout;
  if (separator === undefined) return () => undefined;
  const named = headings.findLastIndex(Boolean) + 1;
  const sample = top.filter((row) => row.line > lastLine).map((row) => row.cells());
  // Some programs end every row, but not the header, with a separator.
  const usual = commonest(sample.map((cells) => cells.length)) ?? named;
  const inputPlaces = [...known.values()].flatMap(({ key, at }) => (key === 'id' ? [] : at));
  const findSplit =
    separator === ',' && headings.length > named ? splitFinder(layout, named, sample) : undefined;

  return (cells) => {
    const counts = `The row has ${plural(cells.length, 'cell')} and the header has ${named}`;
    if (cells.length < named)
      return {
        message: `${counts}; the last are taken as empty. Check that none is missing before them.`,
        refused: false,
      };
    // A header that ends in separators leaves room for a row to slip without growing too long.
    const slip = cells[named] || cells.length > Math.max(named, usual) ? findSplit?.(cells) : undefined;
    if (slip !== undefined)
      return {
        message: `${counts}. If ${quote(`${cells[slip]},${cells[slip + 1]}`)} is one number, write it with a point or in quotes. If not, give column ${columnLetter(named)} a heading.`,
        refused: true,
      };
    if (cells.length <= headings.length) return undefined;
    const split = inputPlaces.find((at) => separator === ',' && looksSplit(cells, at));
    const number = split === undefined ? undefined : quote(`${cells[split]},${cells[split + 1]}`);
    const surplus = cells.slice(headings.length).find(Boolean);
    if (surplus === undefined && number === undefined) return undefined;
    const advice = number
      ? `If ${number} is one number, write it with a point or in quotes.`
      : `Put quotes around any cell that holds ${separator === '\t' ? 'a tab' : quote(separator)}.`;
    return {
      message: `${counts}${surplus === undefined ? '' : `, so ${quote(surplus)} has no column`}. ${advice}`,
      refused: surplus !== undefined || cells.length !== usual,
    };
  };
}
