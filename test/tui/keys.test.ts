import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { listenForKeys } from '../../src/tui/keys.js';

const SEQUENCES = {
  up: '\x1b[A',
  left: '\x1bOD',
  'shift+right': '\x1b[1;2C',
  delete: '\x1b[3~',
  pagedown: '\x1b[6~',
  backspace: '\x7f',
  enter: '\r',
  tab: '\t',
  space: ' ',
  'ctrl+n': '\x0e',
  U: 'U',
  7: '7',
  é: 'é',
  心: '心',
  '😀': '😀',
};

function keysFrom(chunks) {
  const input = new PassThrough();
  const keys = [];
  listenForKeys(input, (key) => keys.push(key));
  for (const chunk of chunks) input.emit('data', Buffer.from(chunk));
  return keys;
}

const namesFrom = (chunks) => keysFrom(chunks).map(({ name }) => name);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('keys read the same however their bytes are split or joined', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...Object.keys(SEQUENCES)), { minLength: 1 }),
      fc.uniqueArray(fc.nat(40)),
      (names, cuts) => {
        const bytes = Buffer.from(names.map((name) => SEQUENCES[name]).join(''));
        const ends = [0, ...cuts.sort((a, b) => a - b), bytes.length + 40];
        expect(namesFrom(ends.slice(1).map((end, at) => bytes.subarray(ends[at], end)))).toEqual(names);
      },
    ),
    { seed: 3, numRuns: 300 },
  );
});

test.each([
  ['\x1bq', ['esc', 'q']],
  ['\x1b\r', ['esc', 'enter']],
  ['\x1b\t', ['esc', 'tab']],
  ['\x1b\x1b[A', ['esc', 'up']],
  ['\x1b\x1bq', ['esc', 'esc', 'q']],
  ['\x1b\x1b\x1bq', ['esc', 'esc', 'esc', 'q']],
  ['\x1b\x1b\x1b[A', ['esc', 'esc', 'up']],
  ['1\r\n2\n', ['1', 'enter', '2', 'enter']],
])('%j in one burst is %j', (bytes, names) => {
  expect(namesFrom([bytes])).toEqual(names);
});

test('a paste is one piece of text, and never a shortcut', () => {
  expect(keysFrom(['\x1b[200~q 3\r', '\n\x1b[201~q'])).toEqual([
    { name: 'paste', text: 'q 3\n' },
    { name: 'q', text: 'q' },
  ]);
});
