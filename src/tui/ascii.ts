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
    d: 'Δ',
    "'": '‘’',
    '"': '“”',
  }).flatMap(([plain, fancy]) => [...fancy].map((char) => [char, plain] as const)),
);

function standIn(char: string): string {
  const width = widthOf(char);
  const bare = STAND_INS.get(char) ?? char.normalize('NFKD').replace(/\p{M}/gu, '');
  return /^\p{ASCII}*$/u.test(bare) && bare.length === width ? bare : '?'.repeat(width);
}

/** The same text in ASCII, at the same width. */
export function toAscii(text: string): string {
  return text.replace(/\P{ASCII}+/gu, (run) => charactersOf(run).map(standIn).join(''));
}
