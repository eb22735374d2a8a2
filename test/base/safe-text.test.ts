import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvText } from '../../src/base/csv.js';
import { jsonText } from '../../src/base/json.js';
import { fixed, oneLine, quote } from '../../src/base/text.js';

const settings = { seed: 5, numRuns: 1000 };
const hostile = fc.string({ unit: fc.constantFrom(...'=+-@＝ \t\r\n",;1a\x1b\x9b\u202e\u2028') });

test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '\r=1', ' =1', '＝1', "=cmd|' /C calc'!A0"])(
  '%j is no formula in CSV',
  (text) => {
    expect(parse(csvText([[text]]))[0][0]).toMatch(/^'/);
  },
);

test('negative numbers stay numbers, and what does not apply is empty', () => {
  expect(csvText([[-4, '-4.5', -1e-7, null, undefined, true]])).toBe('-4,-4.5,-1e-7,,,true\n');
});

test('any text stays in its own cell, with no control character and no formula', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const [[before, cell, after], ...more] = parse(csvText([['a', text, 'z']]));
      expect([before, after, more]).toEqual(['a', 'z', []]);
      expect(cell.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
      if (/^\s*[=+\-@＝]/.test(cell)) expect(Number(cell.replace(',', '.'))).not.toBeNaN();
    }),
    settings,
  );
});

test('any text is safe for a terminal, and JSON still holds it exactly', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(oneLine(text) + quote(text) + jsonText(text).trimEnd()).not.toMatch(/[\p{Cc}\u202e\u2028]/u);
      expect(JSON.parse(jsonText(text))).toBe(text);
    }),
    settings,
  );
});

test('a tiny negative number is not shown as -0', () => {
  expect(fixed(-0.004, 2)).toBe('0.00');
});
