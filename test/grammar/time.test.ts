import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { LIMITS } from '../../src/base/limits.js';
import { clockTime, formatTime, parseTime, spokenTime } from '../../src/grammar/time.js';

const SEEDED = { seed: 21, numRuns: 1000 };

// prettier-ignore
test.each([
  ['0', 0], ['90s', 90], ['2.5min', 150], ['2,5 min', 150], ['6h', 21_600], ['1h30min', 5400], ['1 hour and 30 minutes', 5400],
  [' 5 Minutes ', 300], ['5m', 300], ['1:30', 90], ['90:00', 5400], ['1:05:30', 3930], ['0.1h', 360], ['2 days', 172_800],
])('%j is %d seconds', (text, seconds) => {
  expect(parseTime(text)).toBe(seconds);
});

// prettier-ignore
test.each([
  ['', /missing/], ['5', /needs a unit: 5s, 5min or 5h/], ['-5min', /before the start/], ['49h', /up to 48 hours/], ['1:75', /not a time/],
  ['1:60:00', /not a time/], ['5ms', /not a time/], ['30min1h', /not a time/], ['1,500s', /not a time/], ['1e9s', /not a time/], ['soon', /90s/],
])('%j is refused', (text, message) => {
  expect(() => parseTime(text)).toThrow(message);
});

test('a time is written three ways', () => {
  const forms = (seconds: number) => [formatTime, clockTime, spokenTime].map((write) => write(seconds));
  expect(forms(3930.5)).toEqual(['1h5min30.5s', '1:05:30', '1 hour 5 minutes 30 seconds']);
  expect(forms(0)).toEqual(['0s', '0:00', '0 seconds']);
});

test('every way of writing a time reads back', () => {
  fc.assert(
    fc.property(fc.nat(1000 * LIMITS.courseSeconds), (milliseconds) => {
      const time = milliseconds / 1000;
      expect(parseTime(formatTime(time))).toBe(time);
      for (const write of [clockTime, spokenTime]) expect(parseTime(write(time))).toBe(Math.floor(time));
    }),
    SEEDED,
  );
});

test('any text is a time within the limit, or is refused as bad input', () => {
  const piece = fc.constantFrom(
    '1',
    '0',
    '59',
    '.',
    ',',
    ':',
    ' ',
    '-',
    'h',
    'min',
    's',
    'e',
    'and',
    '٣',
    '\n',
  );
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: piece }), fc.string()), (text) => {
      let time: number;
      try {
        time = parseTime(text);
      } catch (error) {
        return error instanceof InputError;
      }
      return time >= 0 && time <= LIMITS.courseSeconds;
    }),
    SEEDED,
  );
});
