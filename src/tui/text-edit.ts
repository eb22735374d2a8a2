// Text being typed: a field, a prompt, or the notes.
import { oneLine, safeLines } from '../base/text.js';
import { charactersOf, widthOf } from './fit.js';
import type { Key } from './keys.js';
import { clamp } from '../base/maths.js';
import type { Line } from './spans.js';

export interface TextEdit {
  readonly text: string;
  /** An index into `text`. */
  readonly cursor: number;
  /** The text was offered, not typed, so typing replaces it. */
  readonly offered?: boolean;
}

/** No character that a reader sees as one is longer than this. */
const REACH = 32;

export const EDITING_KEYS = [
  'backspace',
  'delete',
  'left',
  'right',
  'home',
  'end',
  'ctrl+a',
  'ctrl+e',
  'ctrl+u',
  'ctrl+w',
  'alt+left',
  'alt+right',
  'ctrl+left',
  'ctrl+right',
  'alt+backspace',
  'alt+delete',
];

const IN_WORD = /[\p{L}\p{N}\p{M}]/u;

/** How far a move by one word goes over these characters: past any gap, then past the word. */
function wordLength(characters: readonly string[]): number {
  const start = characters.findIndex((char) => IN_WORD.test(char));
  const end = characters.findIndex((char, at) => start >= 0 && at > start && !IN_WORD.test(char));
  return characters.slice(0, end < 0 ? undefined : end).join('').length;
}

export function startEdit(text: string, offered = false): TextEdit {
  return { text, cursor: text.length, offered };
}

function splice({ text }: TextEdit, from: number, to: number, typed = ''): TextEdit {
  return { text: text.slice(0, from) + typed + text.slice(to), cursor: from + typed.length };
}

/** The text after a key. A key that means nothing here changes nothing. */
export function edited(edit: TextEdit, key: Key, multiline = false): TextEdit {
  const { text, cursor } = edit;
  const typed = multiline && key.name === 'enter' ? '\n' : key.text;
  if (typed !== undefined) {
    const clean = multiline ? safeLines(typed) : oneLine(key.name === 'paste' ? typed.trim() : typed);
    return edit.offered ? startEdit(clean) : splice(edit, cursor, cursor, clean);
  }
  const before = cursor - (charactersOf(text.slice(Math.max(0, cursor - REACH), cursor)).at(-1)?.length ?? 0);
  const after = cursor + (charactersOf(text.slice(cursor, cursor + REACH)).at(0)?.length ?? 0);
  const lineStart = text.slice(0, cursor).lastIndexOf('\n') + 1;
  const lineEnd = `${text}\n`.indexOf('\n', cursor);
  const wordStart = (): number => cursor - wordLength([...text.slice(0, cursor)].reverse());
  const wordEnd = (): number => cursor + wordLength([...text.slice(cursor)]);
  switch (key.name) {
    case 'alt+left':
    case 'ctrl+left':
      return { text, cursor: wordStart() };
    case 'alt+right':
    case 'ctrl+right':
      return { text, cursor: wordEnd() };
    case 'alt+backspace':
      return splice(edit, wordStart(), cursor);
    case 'alt+delete':
      return splice(edit, cursor, wordEnd());
    case 'backspace':
      return splice(edit, before, cursor);
    case 'delete':
      return edit.offered ? startEdit('') : splice(edit, cursor, after);
    case 'ctrl+u':
      return splice(edit, lineStart, cursor);
    case 'ctrl+w':
      return splice(edit, Math.max(lineStart, text.slice(0, cursor).trimEnd().lastIndexOf(' ') + 1), cursor);
    case 'left':
      return { text, cursor: before };
    case 'right':
      return { text, cursor: after };
    case 'home':
    case 'ctrl+a':
      return { text, cursor: lineStart };
    case 'end':
    case 'ctrl+e':
      return { text, cursor: lineEnd };
    default:
      return edit;
  }
}

function withCursor(before: string, after: string): Line {
  const [under = ' '] = charactersOf(after.slice(0, REACH));
  return [[before], [under, { inverse: true }], [after.slice(under.length)]];
}

/** One line of text, scrolled so that the cursor shows. */
export function editLine({ text, cursor, offered }: TextEdit, width: number): Line {
  const before = charactersOf(text.slice(Math.max(0, cursor - 4 * width), cursor));
  while (before.length > 0 && widthOf(before.join('')) > width - 2) before.shift();
  return offered && text !== ''
    ? [[before.join(''), { inverse: true }]]
    : withCursor(before.join(''), text.slice(cursor, cursor + 4 * width));
}

/** Where each row starts when the text is wrapped to the width. */
function rowStarts(text: string, width: number): number[] {
  const starts = [0];
  let [used, afterSpace, at] = [0, 0, 0];
  for (const char of text) {
    const cells = char < '\x7f' ? 1 : widthOf(char);
    if (char !== '\n' && used + cells > width) {
      const start = afterSpace > (starts.at(-1) ?? 0) ? afterSpace : at;
      starts.push(start);
      used = widthOf(text.slice(start, at));
    }
    at += char.length;
    used += cells;
    if (char === ' ') afterSpace = at;
    if (char !== '\n') continue;
    starts.push(at);
    used = 0;
  }
  return starts;
}

/** Wrapped text, and the row that the cursor is on. One cell of the width is left for the cursor. */
export function editLines({ text, cursor }: TextEdit, width: number): { lines: Line[]; row: number } {
  const starts = rowStarts(text, width - 1);
  const row = starts.findLastIndex((start) => start <= cursor);
  const lines = starts.map((start, at): Line => {
    const whole = text.slice(start, starts[at + 1]).replace(/\n$/, '');
    return at === row ? withCursor(whole.slice(0, cursor - start), whole.slice(cursor - start)) : [[whole]];
  });
  return { lines, row };
}

/** The cursor moved by rows of wrapped text. */
export function movedByRows({ text, cursor }: TextEdit, rows: number, width: number): TextEdit {
  const starts = rowStarts(text, width - 1);
  const from = starts.findLastIndex((start) => start <= cursor);
  const to = clamp(from + rows, 0, starts.length - 1);
  const column = charactersOf(text.slice(starts[from], cursor)).length;
  const row = charactersOf(text.slice(starts[to], starts[to + 1]));
  const kept = row.slice(0, Math.min(column, row.length - (to + 1 < starts.length ? 1 : 0)));
  return { text, cursor: starts[to] + kept.join('').length };
}
