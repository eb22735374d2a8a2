// An unquoted 2,5 is two cells. Where unheaded columns take up the slack, only the cells themselves can show that.
import { findCirculation } from '../../vocabulary/circulations.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import { readQuantity } from '../../grammar/numbers.js';
import { isInput } from '../header/heading.js';
import type { ColumnKey } from '../header/heading.js';
import type { Layout } from '../header/layout.js';
import { factorOf } from '../units/unit-text.js';

type Cells = readonly string[];

const isNumber = (cell: string): boolean => readQuantity(cell)?.unit === '';

/** Whether a cell and the next could be the two halves of a number. */
export function looksSplit(cells: Cells, at: number): boolean {
  return /^[+-]?\d+$/.test(cells[at]) && /^\d+(?![\d.])/.test(cells[at + 1]);
}

function couldBe(key: ColumnKey, cell: string): boolean {
  if (!isInput(key)) return key === 'id' || findCirculation(cell) !== undefined;
  if (cell === '' || Object.hasOwn(INPUTS[key].words ?? {}, cell.toLowerCase())) return true;
  const unit = readQuantity(cell)?.unit;
  return unit !== undefined && (/^\/\s*\d+$/.test(unit) || factorOf(key, unit) !== undefined);
}

/**
 * Finds a cell that may be the first half of a number, with every later cell fitting the heading to its left.
 * `named` counts the columns up to the last heading, and `sample` shows what the user's own columns hold.
 */
export function splitFinder(
  { known }: Layout,
  named: number,
  sample: readonly Cells[],
): (cells: Cells) => number | undefined {
  const keys = new Map([...known.values()].map(({ at, key }) => [at, key]));
  const lastInput = Math.max(-1, ...[...keys].flatMap(([at, key]) => (isInput(key) ? at : [])));
  const places = Array.from({ length: named }, (_, at) => at);
  const starts = places.filter((at) => at <= lastInput && keys.get(at) !== 'id');
  const isPair = (cells: Cells, at: number): boolean => {
    if (!looksSplit(cells, at)) return false;
    const key = keys.get(at);
    return key ? couldBe(key, `${cells[at]},${cells[at + 1]}`) : isNumber(cells[at + 1]);
  };

  const sound = sample.filter((cells) => !cells[named] || !starts.some((at) => isPair(cells, at)));
  const holdsNumbers = places.map((at) => {
    const filled = sound.flatMap((cells) => cells[at] || []);
    return filled.length > 0 && filled.every(isNumber);
  });
  const fits = (at: number, cell = ''): boolean => {
    const key = keys.get(at);
    return key ? couldBe(key, cell) : cell === '' || !holdsNumbers[at] || isNumber(cell);
  };
  return (cells) =>
    starts.find(
      (start) => isPair(cells, start) && places.every((at) => at <= start || fits(at, cells[at + 1])),
    );
}
