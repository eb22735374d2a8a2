import { expect, test } from 'vitest';
import { detectTheme } from '../../src/tui/detect-theme.js';
import { padEnd, shortenedRun, widthOf, wrap } from '../../src/tui/fit.js';
import { lineText } from '../../src/tui/spans.js';
import { tableLayout } from '../../src/tui/table-lines.js';
import { edited, editLines, movedByRows, startEdit } from '../../src/tui/text-edit.js';

const plain = (line) => line.map(([text]) => text).join('');

test("a compared run's name gives up its case first", () => {
  expect(shortenedRun('Example 1: Norwood to Glenn: Wider shunt', true, 22)).toBe('Example 1: Wider shunt');
});

test('text fits its cells, wide characters included', () => {
  expect(padEnd('心臓の患者', 6)).toBe('心臓… ');
  expect(wrap('one two threefourfive', 8)).toEqual(['one two', 'threefou', 'rfive']);
  expect(widthOf(lineText([['患者😀'], ['abcdef']], 9, { colors: 0, ascii: false }))).toBe(9);
});

test('no control character in a line reaches the terminal', () => {
  expect(lineText([['a\x1b[2Jb\x07\x9b']], 8, { colors: 0, ascii: false })).toBe('a?[2Jb??');
});

test('typing replaces offered text, and Backspace edits it by whole characters', () => {
  expect(edited(startEdit('120', true), { name: '9', text: '9' }).text).toBe('9');
  expect(edited(startEdit('a👍🏽', true), { name: 'backspace' }).text).toBe('a');
});

test('notes wrap between words, and the cursor moves by wrapped rows', () => {
  const edit = startEdit('alpha beta gamma\nend');
  expect(editLines(edit, 13).lines.map(plain)).toEqual(['alpha beta ', 'gamma', 'end ']);
  expect(movedByRows(edit, -1, 13).cursor).toBe('alpha beta gam'.length);
});

test('a table of 30 runs scrolls under its header and beside its first column', () => {
  const columns = Array.from({ length: 30 }, (_, at) => ({
    name: `Run ${at}`,
    flag: at === 29 ? 'unsurvivable' : null,
  }));
  const rows = Array.from({ length: 50 }, (_, row) => ({
    label: `Row ${row}`,
    spoken: '',
    unit: 'mmHg',
    cells: columns.map((__, at) => ({ text: `${row}.${at}` })),
  }));
  const { lines, position } = tableLayout(
    { title: '', corner: 'Result', columns, rows },
    { row: 99, column: 99 },
    60,
    10,
  );
  const text = lines.map(plain);
  expect(text).toHaveLength(10);
  expect(text[0]).toMatch(/^Result .* Run 29/);
  expect(text[1]).toContain('! not survivable');
  expect(text[9]).toMatch(/^Row 49 +mmHg .* 49\.29/);
  expect(position).toMatch(/30 of 30$/);
});

test.each([
  [
    { TERM: 'xterm-256color', COLORTERM: 'truecolor', LANG: 'en_GB.UTF-8' },
    { colors: 'truecolor', ascii: false },
  ],
  [
    { TERM: 'screen-256color', LANG: 'de_DE.utf8' },
    { colors: 256, ascii: false },
  ],
  [
    { TERM: 'linux', LANG: 'en_GB.UTF-8', LC_ALL: 'C' },
    { colors: 16, ascii: true },
  ],
  [
    { TERM: 'xterm-256color', NO_COLOR: '1' },
    { colors: 0, ascii: true },
  ],
])('%j gives %j', (env, theme) => {
  expect(detectTheme({}, env)).toEqual(theme);
});
