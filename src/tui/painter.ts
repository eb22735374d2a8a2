// Writes only the cells that differ from the last frame, so that a key costs a few hundred bytes over SSH.
import { toAscii } from './ascii.js';
import { charactersOf, isNarrow, widthOf } from './fit.js';

/** SGR parameters in force. */
interface Pen {
  readonly marks: string;
  readonly color: string;
  readonly background: string;
}

interface Painted {
  /** Empty in the second cell of a wide character. */
  readonly char: string;
  readonly pen: Pen;
}

/** Lines to lay over a frame. */
export interface Patch {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly lines: readonly string[];
}

const PLAIN: Pen = { marks: '', color: '', background: '' };
const BLANK: Painted = { char: ' ', pen: PLAIN };
/** Rewriting this many unchanged cells costs no more than moving the cursor past them. */
const GAP = 4;
const ENDS_MARK: Record<number, string> = { 22: '1', 24: '4', 27: '7' };

function changePen(pen: Pen, parameters: string): Pen {
  const code = Number.parseInt(parameters || '0');
  if (code === 0) return PLAIN;
  if (code < 10) return { ...pen, marks: [...new Set(pen.marks + code)].sort().join('') };
  if (code < 30) return { ...pen, marks: pen.marks.replace(ENDS_MARK[code], '') };
  const value = code % 10 === 9 ? '' : parameters;
  return code < 40 || (code >= 90 && code < 100) ? { ...pen, color: value } : { ...pen, background: value };
}

function cellsOf(line: string): Painted[] {
  const cells: Painted[] = [];
  let pen = PLAIN;
  line.split('\x1b[').forEach((part, at) => {
    const end = at === 0 ? -1 : part.indexOf('m');
    if (end >= 0) pen = changePen(pen, part.slice(0, end));
    const text = part.slice(end + 1);
    const narrow = isNarrow(text);
    for (const char of narrow ? text : charactersOf(text)) {
      const width = narrow ? 1 : widthOf(char);
      if (width > 0) cells.push({ char, pen });
      if (width > 1) cells.push({ char: '', pen });
    }
  });
  return cells;
}

function same(a: Painted, b: Painted): boolean {
  if (a === b) return true;
  if (a.char !== b.char || a.pen.background !== b.pen.background) return false;
  const invisible = a.char === ' ' && !/[47]/.test(a.pen.marks + b.pen.marks);
  return invisible || (a.pen.color === b.pen.color && a.pen.marks === b.pen.marks);
}

function penChange(from: Pen, to: Pen): string {
  const codes =
    from.marks === to.marks
      ? [
          from.color === to.color ? '' : to.color || '39',
          from.background === to.background ? '' : to.background || '49',
        ]
      : ['0', ...to.marks, to.color, to.background];
  const text = codes.filter(Boolean).join(';');
  return text && `\x1b[${text}m`;
}

export class Painter {
  readonly #ascii: boolean;
  #shown: Painted[][] | undefined;
  #parsed = new Map<string, Painted[]>();
  #pen = PLAIN;

  constructor(ascii: boolean) {
    this.#ascii = ascii;
  }

  /** Forgets the screen, so that the next frame is written whole. */
  reset(): void {
    this.#shown = undefined;
  }

  /** The text that turns the screen into this frame. Empty if nothing has changed. */
  paint(frame: string, patches: readonly Patch[], width: number, height: number): string {
    const rows = this.#compose(frame.split('\n'), patches, width, height);
    const shown = this.#shown;
    this.#shown = rows;
    this.#pen = PLAIN;
    const text = rows.map((row, y) => this.#paintRow(row, shown?.[y] ?? [], y)).join('');
    return (shown ? '' : '\x1b[0m\x1b[2J') + text + penChange(this.#pen, PLAIN);
  }

  #compose(lines: readonly string[], patches: readonly Patch[], width: number, height: number): Painted[][] {
    const known = this.#parsed;
    this.#parsed = new Map();
    const parse = (line = ''): Painted[] => {
      const cells = this.#parsed.get(line) ?? known.get(line) ?? cellsOf(this.#ascii ? toAscii(line) : line);
      this.#parsed.set(line, cells);
      return cells;
    };
    return Array.from({ length: height }, (_, y) => {
      const own = parse(lines[y]);
      const row = new Array<Painted>(width).fill(BLANK);
      for (let x = 0; x < Math.min(width, own.length); x++) row[x] = own[x];
      for (const patch of patches) {
        if (y < patch.y || y >= patch.y + patch.lines.length) continue;
        const cells = parse(patch.lines[y - patch.y]);
        for (let x = patch.x; x < Math.min(width, patch.x + patch.width); x++)
          row[x] = cells[x - patch.x] ?? BLANK;
      }
      // A patch may have cut a wide character in two.
      return row.map((cell, x) => {
        const halved =
          cell.char === ''
            ? x === 0 || widthOf(row[x - 1].char) < 2
            : cell.char > '\u10ff' && row[x + 1]?.char !== '' && widthOf(cell.char) > 1;
        return halved ? BLANK : cell;
      });
    });
  }

  #paintRow(row: readonly Painted[], before: readonly Painted[], y: number): string {
    const end = row.findLastIndex((cell) => !same(cell, BLANK)) + 1;
    const differs = (x: number): boolean => !same(row[x], before[x] ?? BLANK);
    let text = '';
    let cursor = -Infinity;
    const moveTo = (x: number): void => {
      if (x - cursor > GAP) text += cursor < 0 ? `\x1b[${y + 1};${x + 1}H` : `\x1b[${x + 1}G`;
      else for (let at = cursor; at < x; at++) write(at);
    };
    const write = (x: number): void => {
      const cell = row[x];
      if (!same(cell, { char: cell.char, pen: this.#pen })) {
        text += penChange(this.#pen, cell.pen);
        this.#pen = cell.pen;
      }
      // Terminals disagree on the width of some characters, so the column after a wide one is stated.
      text += cell.char === '' ? `\x1b[${x + 2}G` : cell.char;
    };
    for (let x = 0; x < end; x++) {
      if (
        !differs(x) &&
        !(row[x + 1]?.char === '' && differs(x + 1)) &&
        !(row[x].char === '' && cursor === x)
      )
        continue;
      moveTo(x);
      write(x);
      cursor = x + 1;
    }
    if (row.some((_, x) => x >= end && differs(x))) {
      moveTo(end);
      text += `${penChange(this.#pen, PLAIN)}\x1b[K`;
      this.#pen = PLAIN;
    }
    return text;
  }
}
