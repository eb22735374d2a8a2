// One sheet's XML to the cells that hold something. What it claims of its size, and its empty cells, cost nothing.
import { MOST_COLUMNS } from '../sheet.js';
import type { Book, Shared } from './book.js';
import { textGatherer } from './cell-text.js';
import { damaged, tooLarge } from './parts.js';
import type { Attributes, Parts } from './parts.js';

/** Every column past the limit counts as one, so that a row or a header that reaches there is still seen to. */
export const WIDTH = MOST_COLUMNS + 1;
/** Many cells can refer to one long text, so the file's size does not bound this. */
const MOST_CHARACTERS = 200_000_000;

/** A place is line * WIDTH + column, with lines from 1 and columns from 0. */
export interface Grid {
  /** One item a cell in each, as the file orders them. */
  readonly places: number[];
  readonly values: (number | string)[];
  /** -1 for a text that no format changes. */
  readonly styles: number[];
  /** The last place of each merged range, by its first. */
  readonly merges: Map<number, number>;
  /** Some value is one that a formula left behind. */
  hasFormulaValues: boolean;
}

export const lineOf = (place: number): number => Math.floor(place / WIDTH);

function placeOf(reference: string): number {
  const [, letters, line] = /^\$?([a-z]{1,3})\$?(\d{1,7})$/i.exec(reference) ?? [];
  if (!letters) throw damaged();
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + (letters.charCodeAt(at) & 31);
  return Number(line) * WIDTH + Math.min(column - 1, MOST_COLUMNS);
}

/** The first and last places of B2:C5, or of whole columns or rows such as B:C. */
function cornersOf(range: string): [first: number, last: number] {
  const [from, to = from] = range.replaceAll('$', '').split(':');
  const whole = (part: string, column: string, line: string): number =>
    placeOf(/^\d/.test(part) ? column + part : /\d$/.test(part) ? part : part + line);
  const [a, b] = [whole(from, 'A', '1'), whole(to, 'XFD', '1048576')];
  const corner = (pick: typeof Math.min): number =>
    pick(lineOf(a), lineOf(b)) * WIDTH + pick(a % WIDTH, b % WIDTH);
  return [corner(Math.min), corner(Math.max)];
}

function storedValue(type: string, text: string, { strings }: Shared): number | string {
  if (text === '') return type === 'e' ? '#ERROR!' : '';
  if (type === 'b') return text === '1' || text === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'd')
    return text
      .replace(/(T00:00(:00(\.0+)?)?|\.\d+)?Z?$/, '')
      .replace('T', ' ')
      .trim();
  if (type === 'n') return /^[\d.e+-]+$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
  if (type !== 's') return text;
  const shared: string | undefined = strings[Number(text)];
  if (shared === undefined) throw damaged();
  return shared;
}

export async function readGrid(parts: Parts, path: string, book: Book, shared: Shared): Promise<Grid> {
  const grid: Grid = { places: [], values: [], styles: [], merges: new Map(), hasFormulaValues: false };
  const gatherers = ['v', 't', 'f'].map(textGatherer);
  const [stored, inline, formula] = gatherers;
  /** For each column, the last line that an array formula fills. Only its first cell holds the formula. */
  const arrayEnds = new Int32Array(WIDTH);
  let cell: Attributes = {};
  let [line, column, characters, hasFormula, hasValue] = [0, -1, 0, false, false];

  const finishCell = (): void => {
    const { t: type = 'n', s: style = 0 } = cell;
    // Some writers save a value both ways, and the cell's type says which counts.
    const [plain, rich] = [stored.take(), inline.take()];
    let value = storedValue(type, type === 'inlineStr' ? rich || plain : plain || rich, shared);
    let isFormatted = type !== 'b' && type !== 'e' && type !== 'd';
    if (hasFormula || line <= arrayEnds[column]) {
      const written = formula.take();
      // A program that writes formulas stores no value, or else a 0 and a request to compute them all.
      const isMissing = value === '' && !(hasValue && type === 'str');
      const isStandIn = book.isUncomputed && [0, '0', '', 'FALSE'].includes(value);
      if (isMissing || isStandIn) [value, isFormatted] = [`=${written || '...'}`, false];
      else grid.hasFormulaValues = true;
    }
    if (value === '') return;
    if (typeof value === 'string' && (characters += value.length) > MOST_CHARACTERS)
      throw tooLarge(`The cells hold over ${MOST_CHARACTERS / 1e6} million characters`);
    grid.places.push(line * WIDTH + column);
    grid.values.push(value);
    grid.styles.push(isFormatted ? Number(style) | 0 : -1);
  };

  await parts.walk(path, {
    open(name, attributes, parent) {
      if (name === 'c' && parent === 'row') {
        const place = attributes.r
          ? placeOf(attributes.r)
          : line * WIDTH + Math.min(column + 1, MOST_COLUMNS);
        line = lineOf(place);
        column = place % WIDTH;
        cell = attributes;
        hasFormula = hasValue = false;
      } else if (parent === 'c' || parent === 'rPr' || name === 't') {
        for (const each of gatherers) each.open(name, attributes, parent);
        hasValue ||= name === 'v';
        hasFormula ||= name === 'f';
        if (name !== 'f' || attributes.t !== 'array' || !attributes.ref) return;
        const [first, last] = cornersOf(attributes.ref);
        arrayEnds.fill(lineOf(last), first % WIDTH, (last % WIDTH) + 1);
      } else if (name === 'row' && parent === 'sheetData') {
        line = attributes.r ? lineOf(placeOf(`A${attributes.r}`)) : line + 1;
        column = -1;
      } else if (name === 'mergeCell' && attributes.ref) grid.merges.set(...cornersOf(attributes.ref));
    },
    text(text) {
      for (const each of gatherers) each.text(text);
    },
    close(name) {
      for (const each of gatherers) each.close(name);
      if (name === 'c' && column >= 0) finishCell();
    },
  });
  return grid;
}
