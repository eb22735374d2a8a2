import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { listenForKeys, plainLine } from '../../src/tui/keys.js';
import { edited, startEdit } from '../../src/tui/text-edit.js';

const KNOWN = Object.entries({
  up: ['\x1b[A', '\x1bOA', '\x1b[1;1:1A', '\x1b[57419u', '\x1b[1;129A'],
  home: ['\x1b[H', '\x1bOH', '\x1b[1~', '\x1b[7~'],
  end: ['\x1b[F', '\x1bOF', '\x1b[4~', '\x1b[8~', '\x1bOw'],
  f1: ['\x1bOP', '\x1b[11~', '\x1b[[A', '\x1b[P'],
  'shift+right': ['\x1b[1;2C', '\x1b[c', '\x1bO2C'],
  'shift+tab': ['\x1b[Z', '\x1b[9;2u', '\x1b[27;2;9~'],
  'shift+enter': ['\x1b[27;2;13~', '\x1b[13;2u'],
  'shift+delete': ['\x1b[3$', '\x1b[3;2~'],
  'ctrl+left': ['\x1b[1;5D', '\x1bOd', '\x1bO5D'],
  'alt+left': ['\x1bb', '\x1b[1;3D', '\x1b[1;9D', '\x1b\x1b[D', '\x1b\x1bOD', '\x1b[98;3u'],
  'alt+right': ['\x1bf', '\x1b[1;3C', '\x1b\x1b[C'],
  'alt+backspace': ['\x1b\x7f', '\x1b[127;3u'],
  'alt+q': ['\x1bq', '\x1b[113;3u'],
  'alt+é': ['\x1bé'],
  'alt+enter': ['\x1b\r'],
  esc: ['\x1b[27u', '\x1b[27;1;27~'],
  delete: ['\x1b[3~'],
  pagedown: ['\x1b[6~', '\x1b[[6~'],
  backspace: ['\x7f', '\b'],
  enter: ['\r', '\r\n', '\x1bOM', '\x1b[13u', '\x1b[57414u'],
  tab: ['\t'],
  space: [' '],
  'ctrl+c': ['\x03', '\x1b[99;5u', '\x1b[27;5;99~'],
  U: ['U', '\x1b[117;2u', '\x1b[27;2;85~'],
  '?': ['?', '\x1b[47:63;2u'],
  5: ['5', '\x1bOu', '\x1b[57404u'],
  '.': ['\x1bOn'],
  '-': ['\x1bOm', '\x1bOS'],
  '+': ['\x1bOk', '\x1bOl'],
  '*': ['\x1bOj', '\x1bOR'],
  é: ['é'],
  心: ['心'],
  '😀': ['😀'],
  paste: ['\x1b[200~q\x1b[A é\x1b[201~'],
}).flatMap(([name, spellings]) => spellings.map((bytes) => ({ bytes: Buffer.from(bytes), names: [name] })));

const NO_KEYS = [
  ...['\x1b[I', '\x1b[O', '\x1b[<0;12;7M', '\x1b[<0;12;7m', '\x1b[32;12;7M', '\x1b[M qb', '\x1b[M \xe9\xc3'],
  ...['\x1b[24;80R', '\x1b[?62;4c', '\x1b[>1;95;0c', '\x1b[?2004;1$y', '\x1b[8;24;80t', '\x1b[?1u'],
  ...[
    '\x1b]11;rgb:0000/0000/0000\x07',
    '\x1b]52;c;cXVpdA==\x1b\\',
    '\x1bP>|XTerm(390)\x1b\\',
    '\x1b_Gi=1;OK\x1b\\',
  ],
  ...[
    '\x1b[113;1:3u',
    '\x1b[57441u',
    '\x1b[99999999u',
    '\x1b[24~',
    '\x1b[[E',
    '\x1b[201~',
    '\x1b[1;2S',
    '\xff\x80\x80\x80',
  ],
].map((bytes) => ({ bytes: Buffer.from(bytes, 'latin1'), names: [] }));

/** A number among the chunks is a pause, in ms. */
function keysFrom(chunks) {
  const input = new PassThrough();
  const keys = [];
  listenForKeys(input, (key) => keys.push(key));
  for (const chunk of chunks)
    if (typeof chunk === 'number') vi.advanceTimersByTime(chunk);
    else input.emit('data', Buffer.from(chunk));
  return keys;
}

const namesFrom = (chunks) => keysFrom(chunks).map(({ name }) => name);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function cut(bytes, cuts) {
  const ends = [0, ...cuts.toSorted((a, b) => a - b), Infinity];
  return ends.slice(1).map((end, at) => bytes.subarray(ends[at], end));
}

test('every spelling of a key gives its name, and a report or an unknown key gives nothing', () => {
  for (const { bytes, names } of [...KNOWN, ...NO_KEYS])
    expect(namesFrom([bytes, 'x']), JSON.stringify(bytes.toString())).toEqual([...names, 'x']);
});

test('keys read the same however their bytes are split or joined', () => {
  const unknown = fc
    .stringMatching(/^\[[<=>?][0-9;:]{0,12}[ -/]?[@-~]$/)
    .map((text) => ({ bytes: Buffer.from(`\x1b${text}`), names: [] }));
  const sent = fc.array(fc.oneof(fc.constantFrom(...KNOWN), fc.constantFrom(...NO_KEYS), unknown));
  fc.assert(
    fc.property(sent, fc.uniqueArray(fc.nat(60)), (parts, cuts) => {
      const chunks = cut(Buffer.concat(parts.map(({ bytes }) => bytes)), cuts);
      expect(namesFrom(chunks.flatMap((chunk) => [chunk, 5]))).toEqual(parts.flatMap(({ names }) => names));
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('no bytes make it throw, type a control character, or stay deaf', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\x1b\x1b\x1b[[O];:19u~M')));
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 40 }), fc.uniqueArray(fc.nat(40)), (bytes, cuts) => {
      const keys = keysFrom([...cut(Buffer.from(bytes), cuts), 1000, 'x']);
      expect(keys.at(-1)).toEqual({ name: 'x', text: 'x' });
      for (const { text = '' } of keys) expect(text).not.toMatch(/[\p{Cc}\ufffd]/u);
    }),
    { seed: 4, numRuns: 1000 },
  );
});

test.each([
  [['\x1b', 200], ['esc']],
  [
    ['\x1b', 80, 'q'],
    ['esc', 'q'],
  ],
  [['\x1b', 150, '[A'], ['up']],
  [['\x1b[1;', 800, '5D'], ['ctrl+left']],
  [
    ['\x1b\x1b', 200],
    ['esc', 'esc'],
  ],
  [['\x1b[', 1000, 'q'], ['q']],
  [['\x1b[1;\x1b[B'], ['down']],
  [['\x1b]11;rg\x03'], ['ctrl+c']],
  [['\x1b\x03'], ['ctrl+c']],
  [['\x1b[200~q', 5000, 'b\x1b[201~'], ['paste']],
  [
    ['\x1b[200~never ends', '\x03', 'q'],
    ['ctrl+c', 'q'],
  ],
  [['1\r\n2\n'], ['1', 'enter', '2', 'enter']],
])('%j is %j', (chunks, names) => {
  expect(namesFrom(chunks)).toEqual(names);
});

test('Option with an arrow moves by a word, and with Backspace deletes one', () => {
  const after = (bytes) =>
    keysFrom([bytes]).reduce((edit, key) => edited(edit, key), startEdit('ward/bébé 2.html'));
  expect(after('\x1bb\x1bb\x1bbX').text).toBe('ward/Xbébé 2.html');
  expect(after('\x01\x1bf\x1b[1;5CX').text).toBe('ward/bébéX 2.html');
  expect(after('\x1b\x7f\x1bOu').text).toBe('ward/bébé 2.5');
  expect(after('\x01\x1bd\x1bq\x1b[27;2;13~').text).toBe('/bébé 2.html');
});

test('a line loses its sequences and keeps its words', () => {
  expect(plainLine('\x1bquit')).toBe('quit');
  expect(plainLine('hb \x1b[A1\x1bOu é\x1b')).toBe('hb 15 é');
});

test('a paste is one piece of text, and never a shortcut', () => {
  expect(keysFrom(['\x1b[200~q 3\r', '\n\x1b[201~q'])).toEqual([
    { name: 'paste', text: 'q 3\n' },
    { name: 'q', text: 'q' },
  ]);
});

test.each([
  ['set pvri \x1bOS20%', 'set pvri -20%'],
  ['set hb 9\x1bOw', 'set hb 9'],
  ['set hb \x1bOq\x1bOw', 'set hb 17'],
])("PuTTY's keys in the line %j give %j", (typed, line) => {
  expect(plainLine(typed)).toBe(line);
});
