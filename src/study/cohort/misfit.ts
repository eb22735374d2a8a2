// In text, one separator too many or too few moves every later cell under the wrong heading.
import { plural, quote } from '../../case/text.js';
import type { Layout } from './layout.js';
import type { RowRules } from './patient.js';
import type { Sheet } from './sheet.js';

function commonest(numbers: readonly number[]): number | undefined {
  const count = (number: number): number => numbers.filter((each) => each === number).length;
  return numbers.toSorted((a, b) => count(b) - count(a) || a - b)[0];
}

export function misfitRule(
  { separator, top }: Sheet,
  { headings, lastLine, known }: Layout,
): RowRules['misfit'] {
  if (separator === undefined) return () => undefined;
  const named = headings.findLastIndex(Boolean) + 1;
  // Some programs end every row, but not the header, with a separator.
  const usual = commonest(top.filter((row) => row.line > lastLine).map((row) => row.cells().length));
  const inputPlaces = [...known.values()].flatMap(({ key, at }) => (key === 'id' ? [] : at));

  return (cells) => {
    const counts = `The row has ${plural(cells.length, 'cell')} and the header has ${named}`;
    if (cells.length < named)
      return {
        message: `${counts}; the last are taken as empty. Check that none is missing before them.`,
        refused: false,
      };
    if (cells.length <= headings.length) return undefined;
    const split = inputPlaces.find(
      (at) => separator === ',' && /^[+-]?\d+$/.test(cells[at]) && /^\d+(?![\d.])/.test(cells[at + 1]),
    );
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
