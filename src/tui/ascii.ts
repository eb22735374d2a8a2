import { charactersOf, widthOf } from './fit.js';

// One cell for one cell, so that nothing moves.
const STAND_INS = new Map<string, string>(
  Object.entries({
    '-': '─━╌–—−',
    '|': '│┃╎▏',
    '+': '┌┐└┘├┤┬┴┼╭╮╰╯±',
    '>': '›→▸▶»',
    '<': '‹←◂◀«',
    '^': '↑▴▲',
    v: '↓▾▼',
    '.': '·░',
    '~': '…≈',
    '*': '•●■✓',
    '#': '█▓',
    x: '×',
    o: '°',
    d: 'Δ',
    "'": '‘’',
    '"': '“”',
  }).flatMap(([plain, fancy]) => [...fancy].map((char) => [char, plain] as const)),
);

function standIn(char: string): string {
  // A line of braille keeps its shape: each cell becomes a mark at the height of its highest dot.
  const dots = (char.codePointAt(0) ?? 0) - 0x2800;
  if (dots > 0 && dots < 256) return dots & 0x09 ? '^' : dots & 0x12 ? '-' : dots & 0x24 ? '.' : '_';
  const width = widthOf(char);
  const bare = STAND_INS.get(char) ?? char.normalize('NFKD').replace(/\p{M}/gu, '');
  return /^\p{ASCII}*$/u.test(bare) && bare.length === width ? bare : '?'.repeat(width);
}

/** The same text in ASCII, at the same width. */
export function toAscii(text: string): string {
  return text.replace(/\P{ASCII}+/gu, (run) => charactersOf(run).map(standIn).join(''));
}
